// Collects the project's colour tokens, and the hardcoded colours that are equal or close to them.
import { compareText, groupBy, unique } from '../base/collections.ts'
import type { LinePlace, PaletteToken } from '../base/overview.ts'
import { code, count } from '../base/text.ts'
import { isInTailwindTheme } from '../extract/style/context.ts'
import type { Project } from '../model/project.ts'
import type { Place } from '../project/files.ts'
import { colorOfLiteral, distance, hexOf, keyOf, NEAR, type Color } from '../tokens/color.ts'
import { labelOf, propertyOf, type Declaration } from '../tokens/declarations.ts'
import { surroundingsOf } from '../tokens/themes.ts'
import type { ColorToken } from '../tokens/tokens.ts'
import { mayHaveFindings } from './reporting.ts'

export interface ColorExplanation {
  kind: 'color'
  /** The colour in hex notation. */
  name: string
  reason: string
  tokens: (LinePlace & { name: string; themes: string[] })[]
  literals: (LinePlace & { written: string })[]
}

type Themed = ColorToken & { theme: string }

const placeOf = ({ files }: Project, place: Place): LinePlace => ({ file: place.file, line: files.lineOf(place) })

function literalsOf(project: Project): (Place & { text: string; color: Color })[] {
  return mayHaveFindings(project, project.files.paths).flatMap((file) =>
    project.files.facts(file).colors.flatMap((literal) => {
      const color = colorOfLiteral(literal)
      return color ? { ...literal, file, color } : []
    }),
  )
}

/** Lists each colour token with its default value, and again for each theme that gives it another value. */
function themedTokensOf({ tokens }: Project): Themed[] {
  const defaults = new Map(tokens.colorsIn('').map(({ declaration, color }) => [declaration, keyOf(color)]))
  const isOwn = ({ declaration, color, theme }: Themed) =>
    declaration.theme === theme || defaults.get(declaration) !== keyOf(color)
  return unique(['', ...tokens.declarations().map(({ theme }) => theme)])
    .flatMap((theme) => tokens.colorsIn(theme).map((token) => ({ ...token, theme })))
    .filter(isOwn)
    .map((token) => ({ ...token, theme: token.theme || selectorOf(token.declaration) }))
    .sort((a, b) => Number(isDefault(b)) - Number(isDefault(a)))
}

const isDefault = ({ theme }: Themed) => theme === '' || theme === 'light'

/** Returns the selector that a token is limited to, or an empty string if it is page-wide or in a known theme. */
function selectorOf({ context, theme }: Declaration): string {
  const around = surroundingsOf(context)
  return theme || around.some((names) => names.length === 0) ? '' : (around[0]?.join(' ') ?? '')
}

export function explainColor(project: Project, wanted: Color): ColorExplanation {
  const isIt = ({ color }: { color: Color }) => keyOf(color) === keyOf(wanted)
  const tokens = [...groupBy(themedTokensOf(project).filter(isIt), ({ declaration }) => declaration)].map(
    ([declaration, all]) => ({
      ...placeOf(project, declaration),
      name: labelOf(declaration),
      themes: all.map(({ theme }) => theme).filter(Boolean),
    }),
  )
  const literals = literalsOf(project)
    .filter(isIt)
    .map((literal) => ({ ...placeOf(project, literal), written: literal.text }))
  const name = hexOf(wanted)
  const holders = count(unique(tokens.map((token) => token.name)).length, 'token')
  const reason = `${code(name)} is the value of ${holders}, and is written out in ${count(literals.length, 'other place')}.`
  return { kind: 'color', name, reason, tokens, literals }
}

/** A read of a custom property or of a Sass or Less variable, or the colour of a Tailwind utility. */
const REFERENCE =
  /(?<=\(\s*["']?)--[\w-]+|[$@][\w-]+(?![\w-]|\s*:)|\b(?:bg|text|border(?:-[trblxyse])?|ring|fill|stroke|outline|from|via|to|divide|decoration|accent|caret|shadow)-([a-z][\w-]*)/g

function countReferences({ files, roles }: Project): Map<string, number> {
  const counts = new Map<string, number>()
  for (const file of files.paths.filter((path) => !files.isText(path) && roles.of(path) === 'source'))
    for (const [reference, utility = reference] of files.rawText(file).matchAll(REFERENCE))
      counts.set(utility, (counts.get(utility) ?? 0) + 1)
  return counts
}

/** Returns the names by which code refers to a token, such as `--color-brand`, or `brand` in a Tailwind utility. */
function referencesTo(declaration: Declaration): string[] {
  const { kind, name, keys, context } = declaration
  if (kind === 'tailwind') return [keys.filter((key) => key !== 'DEFAULT').join('-')]
  if (kind === 'data' || kind === 'script') return [propertyOf(declaration)]
  return isInTailwindTheme(context) ? [name, name.replace('--color-', '')] : [name]
}

export function paletteOf(project: Project): PaletteToken[] {
  const references = countReferences(project)
  const literals = [...groupBy(literalsOf(project), ({ color }) => keyOf(color)).values()]
  const byToken = groupBy(
    themedTokensOf(project),
    ({ declaration }) => `${labelOf(declaration)} ${project.packages.homeOf(declaration.file)}`,
  )
  const palette = [...byToken.values()].map((all): PaletteToken => {
    const { declaration, color: own } = all[0]!
    const uses = unique(referencesTo(declaration)).reduce((sum, word) => sum + (references.get(word) ?? 0), 0)
    const isNear = (color: Color) => Math.abs(color.alpha - own.alpha) < 0.02 && distance(color, own) <= NEAR
    const alike = literals.flatMap((copies) => {
      const { color } = copies[0]!
      const places = isNear(color) ? copies.filter(({ file }) => project.packages.meet(declaration.file, file)) : []
      const isEqual = keyOf(color) === keyOf(own)
      return places.length > 0 ? { color: hexOf(color), isEqual, places: places.map((at) => placeOf(project, at)) } : []
    })
    return {
      ...placeOf(project, declaration),
      name: labelOf(declaration),
      swatches: [...groupBy(all, ({ color }) => hexOf(color))].map(([color, same]) => ({
        color,
        themes: unique(same.map(({ theme }) => theme)),
      })),
      uses: uses === 0 && /^(?:data|script)$/.test(declaration.kind) ? null : uses,
      literals: alike.sort((a, b) => Number(b.isEqual) - Number(a.isEqual)),
    }
  })
  return palette.sort((a, b) => (b.uses ?? 0) - (a.uses ?? 0) || compareText(a.name, b.name))
}
