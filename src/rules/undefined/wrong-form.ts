// Finds a `var()` whose value makes its declaration invalid, such as a whole colour inside `hsl(var(--a))`.
import { reachable, unique } from '../../base/collections.ts'
import type { Use } from '../../extract/facts.ts'
import { declarationAt } from '../../extract/style/rules.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { wrongForm } from '../../proofs/undefined-names.ts'
import { parseColor } from '../../tokens/color.ts'
import { isValid } from '../../tokens/values.ts'
import { editedTokens } from '../replaced-tokens.ts'
import { lineAt, type History, type Problem } from '../rule.ts'

const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\(\s*var\([^()]*\)[^()]*\)$/
const CHANNELS = /^[\d.]+(?:deg)?[\s,]+[\d.]+%?[\s,]+[\d.]+%?$/

export function wrongFormProblems(project: Project, history: History): Problem[] {
  const { names, tokens } = project
  const edited = editedTokens(project, history)
  const readers = [...edited].flatMap((name) => (name.startsWith('--') ? tokens.readsOf(name) : []))
  return unique([...history.judged('head'), ...readers.map(({ file }) => file)])
    .flatMap((file) => (project.getsFindings(file) ? names.usesIn(file).all : []))
    .filter((use) => use.kind === 'property' && use.role === 'reads' && use.evidence === 'exact')
    .flatMap((use) =>
      edited.has(use.name) || history.isAdded(use) ? problemOf(project, history, use, edited.has(use.name)) : [],
    )
}

function problemOf(project: Project, history: History, use: Placed<Use>, isEdited: boolean): Problem[] {
  const { name, file, start, end, context = [] } = use
  const { property: written = '', value = '' } = declarationAt(project.files.facts(file), start)?.declaration ?? {}
  const isInColor = COLOR_FUNCTION.test(value)
  // A custom property takes any value, and fails only where it is read.
  const property = isInColor ? 'color' : written
  const isColor = value === `var(${name})` && /color$|^(?:fill|stroke|background)$/.test(property)
  const mayBeWrong =
    isEdited || ((isInColor || isColor) && valuesOf(project, name).some((one) => CHANNELS.test(one) !== isInColor))
  if (!mayBeWrong || property.startsWith('--') || !value.includes(`var(${name}`)) return []
  const { tokens } = project
  const source = { value, file, context }
  const own = tokens.themeAt(context, file)
  for (const theme of own ? [own] : tokens.themesOf(source)) {
    const resolved = tokens.resolve(source, theme)
    if (isValid(property, resolved.text) !== false || !tokens.isSettled(resolved, source, theme)) continue
    const earlier = history.base.tokens.resolve({ ...source, file: history.basePathOf(file) ?? file }, theme).text
    const token = tokens.resolve({ ...source, value: `var(${name})` }, theme)
    // Lightning CSS rejects some valid values, so also require a known mistake, such as a colour for bare channels.
    const hasOtherForm = isInColor ? parseColor(token.text) !== undefined : CHANNELS.test(resolved.text)
    const wasThere = history.base.files.includes(history.basePathOf(file) ?? '', value)
    const wasValid = isValid(property, earlier)
    if (wasThere ? wasValid !== true || (!hasOtherForm && !isMismatch(property, resolved.text)) : !hasOtherForm)
      continue
    if (project.links.setterOf(use)) return []
    const proved = wrongForm({
      name,
      property: written,
      value: resolved.text,
      setAt: lineAt(project, 'head', token.through.at(-1)!),
    })
    return [
      {
        rule: 'undefined-token',
        kind: 'property',
        name,
        identity: `${name} form`,
        file,
        start,
        end,
        judge: () => ({ proved }),
      },
    ]
  }
  return []
}

/** Every value that a custom property may have, following `var()` aliases. */
function valuesOf({ names, files }: Project, token: string): string[] {
  const own = (name: string) =>
    names
      .definers(name)
      .flatMap((file) => files.facts(file).variables.flatMap((one) => (one.name === name ? one.value : [])))
  const aliasOf = (value: string) => /^var\((--[\w-]+)\)$/.exec(value)?.[1] ?? []
  return [...reachable([token], (name) => own(name).flatMap(aliasOf))]
    .flatMap(own)
    .filter((value) => aliasOf(value).length === 0)
}

/** Whether the value is a plain number, length or hex colour, for which Lightning CSS's "invalid" can be trusted. */
const isMismatch = (property: string, value: string) =>
  /^(?:-?[\d.]+[a-z%]*|#[\da-f]+)$/i.test(value) && !property.startsWith('-')
