import { groupBy, unique } from '../../base/collections.ts'
import type { StyleRule } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Place } from '../../project/files.ts'
import { faintInOneTheme, lostContrast, type Pair } from '../../proofs/values.ts'
import { contrastOf, hexOf, parseColor } from '../../tokens/color.ts'
import { showThemes } from '../../tokens/coverage.ts'
import type { Declaration } from '../../tokens/declarations.ts'
import { tokensIn } from '../../tokens/references.ts'
import type { Written } from '../../tokens/tokens.ts'
import { shownValue } from '../../tokens/values.ts'
import { editedTokens } from '../replaced-tokens.ts'
import { lineAt, type History, type Problem, type Rule } from '../rule.ts'
import { occurrencesOf } from '../selectors.ts'
import { paintedBy, roleOf, type Paint, type Painted } from './paints.ts'

/** WCAG 2's minimum contrast for large text. Less than this is too little for text of any size. */
const READABLE = 3

type Blamed = Place & { name: string }

export const lowContrast: Rule = {
  id: 'low-contrast',
  find(project, { history }) {
    if (!history) return []
    const { files, tokens } = project
    const edited = editedTokens(project, history)
    const holders = unique([
      ...history.judged('head'),
      ...[...edited].flatMap((name) => tokens.readsOf(name).map(({ file }) => file)),
    ])
    const isTouched = (file: string) => (rule: StyleRule) =>
      rule.declarations.some(
        (one) =>
          roleOf(one) && (history.isAdded({ ...one, file }) || tokensIn(one.value).some((name) => edited.has(name))),
      )
    const found = holders
      .filter((file) => project.getsFindings(file))
      .flatMap((file) =>
        files
          .facts(file)
          .rules.filter(isTouched(file))
          .flatMap((rule) => faintPairsOf(project, history, file, rule)),
      )
    return [...groupBy(found, ({ blamed }) => `${blamed.file} ${blamed.start}`).values()].map((all): Problem => {
      const { name, file, start, end } = all[0]!.blamed
      const worstFirst = all.map(({ pair }) => pair).sort((a, b) => a.ratio - b.ratio)
      const pairs = [...groupBy(worstFirst, ({ selector }) => selector).values()].map(([worst]) => worst!)
      const proved = (pairs[0]!.formerRatio ? lostContrast : faintInOneTheme)({ name, pairs })
      return { rule: 'low-contrast', kind: 'color', name, scope: file, file, start, end, judge: () => ({ proved }) }
    })
  },
}

const writtenOf = ({ value, file, rule }: Paint): Written => ({
  value,
  file,
  context: [...rule.conditions, String(rule.selectors)],
})

/** The contrast of a text and background pair in each theme in which both colours are known. */
export function contrastsOf(project: Project, { selector, subject, text, background }: Painted) {
  const { tokens, links, names } = project
  const own = tokens.themeAt([...text.rule.conditions, selector], text.file)
  const sides = [text, background].map(writtenOf)
  const named = (subject.classes.length > 0 ? subject.classes : [subject.id ?? '']).flatMap(names.definitions)
  // Skip themes that have their own colour rule for the element, since that overrides this pair.
  const overridden = [
    ...named.flatMap((one) => occurrencesOf(project, one).map(({ rule }) => ({ rule, file: one.file }))),
    ...(named.length > 0 ? [] : project.files.facts(text.file).rules.map((rule) => ({ rule, file: text.file }))),
  ]
    .filter(({ rule }) => rule.declarations.some(roleOf))
    .map(({ rule, file }) => tokens.themeAt([...rule.conditions, ...rule.selectors.slice(0, 1)], file))
  const themes = own
    ? [own]
    : unique(sides.flatMap((side) => tokens.themesOf(side))).filter((theme) => !theme || !overridden.includes(theme))
  return themes.flatMap((theme) => {
    const resolved = sides.map((side) => tokens.resolve(side, theme))
    const [front, back] = resolved.map((one) => parseColor(one.text))
    const through = resolved.flatMap((one) => one.through)
    const isKnown =
      front?.alpha && back?.alpha === 1 && resolved.every((one, at) => tokens.isSettled(one, sides[at]!, theme))
    if (!isKnown || through.some((token) => /disabled/i.test(token.name) || links.setterOf(token))) return []
    return { theme, through, text: hexOf(front), background: hexOf(back), ratio: contrastOf(front, back) }
  })
}

function faintPairsOf(
  project: Project,
  history: History,
  file: string,
  rule: StyleRule,
): { blamed: Blamed; pair: Pair }[] {
  const { base } = history
  return paintedBy(project, file, rule).flatMap((painted) => {
    const { selector, text, background } = painted
    const all = contrastsOf(project, painted)
    // Text with the same value as its background is hidden on purpose, like a spoiler.
    if (
      shownValue(text.value) === shownValue(background.value) ||
      all.every(({ ratio }) => ratio >= READABLE) ||
      !painted.showsText()
    )
      return []
    const isIt = (old: StyleRule) =>
      old.selectors.includes(selector)
        ? String(old.conditions) === String(rule.conditions)
        : String(valuesOf(old)) === String(valuesOf(rule))
    const home = history.basePathOf(file)
    const olds = unique([home ?? [], history.judged('base')].flat()).flatMap((path) =>
      base.files
        .facts(path)
        .rules.filter((old) => isIt(old) && old.declarations.some(roleOf))
        .map((old) => ({ path, pairs: paintedBy(base, path, old) })),
    )
    // The rule came from another file where one of its two colours is unknown, so its earlier contrast is unknown too.
    if (olds.some(({ path, pairs }) => path !== home && pairs.length === 0)) return []
    const before = olds.flatMap(({ pairs }) => pairs.flatMap((old) => contrastsOf(base, old)))
    const formerIn = (theme: string) => {
      const ratios = before.filter((old) => old.theme === theme).map(({ ratio }) => ratio)
      return ratios.length > 0 ? Math.min(...ratios) : undefined
    }
    const best = Math.max(...all.map(({ ratio }) => ratio))
    const harmed = all.filter(({ theme, ratio }) => ratio < READABLE && (formerIn(theme) ?? best) >= READABLE)
    return harmed.flatMap(({ theme, through, ...colors }) => {
      const blamed = blame(project, history, [text, background], through)
      // Do not report the default theme separately when a named theme has the same contrast.
      if (!blamed || (theme === '' && harmed.some((other) => other.theme && other.ratio === colors.ratio))) return []
      const at = lineAt(project, 'head', { ...rule, file })
      const shown = all.length > 1 || theme ? showThemes([theme]) : ''
      return { blamed, pair: { ...colors, selector, at, formerRatio: formerIn(theme), theme: shown } }
    })
  })
}

const valuesOf = ({ declarations }: StyleRule) => declarations.filter(roleOf).map(({ value }) => value)

/** Where to report low contrast: the declaration that the change wrote, or else the token that it edited. */
function blame({ files }: Project, history: History, paints: Paint[], through: Declaration[]): Blamed | undefined {
  const wasThere = ({ file, property, value, rule }: Paint) =>
    history.base.files
      .facts(history.basePathOf(file) ?? '')
      .rules.some(
        (old) =>
          String(old.selectors) === String(rule.selectors) &&
          old.declarations.some((one) => one.property === property && one.value === value),
      )
  const written = paints.filter((paint) => history.isAdded(paint) && !wasThere(paint))
  const paint = written.find(({ value }) => tokensIn(value).length === 0) ?? written[0]
  const isEdited = (token: Declaration) =>
    history.isAdded(token) &&
    !history.base.tokens.named(token.name).some((old) => old.theme === token.theme && old.value === token.value)
  if (!paint) return through.find(isEdited)
  const name = tokensIn(paint.value)[0] ?? paint.value.replace(/\s*!important/, '')
  const start = paint.start + Math.max(0, files.textOf(paint).lastIndexOf(name))
  return { name, file: paint.file, start, end: Math.min(paint.end, start + name.length) }
}
