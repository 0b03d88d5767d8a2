import type { Color, ColorInformation, ColorPresentation } from 'vscode-languageserver'
import { blankComments } from '../extract/style/comments.ts'
import type { Project } from '../model/project.ts'
import { hexOf } from '../tokens/color.ts'
import { rangeOf } from './ranges.ts'

const REFERENCE = /var\(\s*(--[\w-]+)\s*\)|(?<=var\(\s*)--[\w-]+|(?<![\w-])(?:[\w-]+\.)?([$@][\w-]+)(?![\w-]|\s*:)/g

const clamped = (channel: number) => Math.min(1, Math.max(0, channel))

/** Returns a swatch for each use of a colour token. The editor's own CSS support already draws them for literals. */
export function swatchesIn(project: Project, file: string): ColorInformation[] {
  const { files, tokens } = project
  const { text } = files.lines(file)
  const searched = files.family(file) === 'style' ? blankComments(text) : text
  const hasVariables = files.family(file) !== 'code' && files.language(file) !== 'css'
  return [...searched.matchAll(REFERENCE)].flatMap(({ 0: written, 1: property, 2: variable, index }) => {
    const name = property ?? variable ?? written
    const visible = (variable && !hasVariables ? [] : tokens.colorsOf(name)).filter(
      ({ declaration }) => declaration.keys.length === 0 && tokens.isVisible(declaration, file),
    )
    const defaults = visible.filter(({ declaration }) => /^(?:light)?$/.test(declaration.theme))
    const token = defaults.find(({ declaration }) => declaration.file === file) ?? defaults[0] ?? visible[0]
    if (!token) return []
    const { r, g, b, alpha } = token.color
    const range = rangeOf(project, { file, start: index, end: index + written.length })
    return { range, color: { red: clamped(r), green: clamped(g), blue: clamped(b), alpha } }
  })
}

/** Returns the text that the colour picker inserts. The token is kept unless the user picks a different colour. */
export function presentationsOf(written: string, before: Color | undefined, picked: Color): ColorPresentation[] {
  const hex = ({ red, green, blue, alpha }: Color) => hexOf({ r: red, g: green, b: blue, alpha })
  // In `var(--a, red)` the swatch covers only `--a`, and a colour in that position would be invalid.
  const staysAsItIs = written.startsWith('--') || (before !== undefined && hex(before) === hex(picked))
  return [{ label: staysAsItIs ? written : hex(picked) }]
}
