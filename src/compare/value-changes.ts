// Finds the tokens and rules that exist at both base and head, and whose values differ once variables are resolved.
import { groupBy, unique } from '../base/collections.ts'
import { bySide, SIDES, type Side, type ValueChange } from '../base/report.ts'
import type { StyleRule } from '../extract/facts.ts'
import { showPattern } from '../extract/pattern.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'
import { labelOf, type Declaration } from '../tokens/declarations.ts'
import { surroundingsOf } from '../tokens/themes.ts'
import { inForce, type Written } from '../tokens/tokens.ts'
import { canonical, isSameValue, shownValue } from '../tokens/values.ts'
import type { Change } from './change.ts'

export interface EditedToken {
  token: Declaration
  changes: ValueChange[]
}

export interface EditedRule {
  rule: Placed<StyleRule>
  selector: string
  changes: ValueChange[]
}

type WrittenIn = (side: Side, theme: string) => Written | undefined

/** Lists a value's before and after by theme. A theme is listed only if it differs from the default theme. */
function changesOf(change: Change, themes: string[], writtenIn: WrittenIn, property?: string): ValueChange[] {
  const valueAt = (side: Side, theme: string) => {
    const written = writtenIn(side, theme)
    const text = written && change[side].tokens.resolve(written, theme).text
    return text === undefined ? null : shownValue(text.replace(/\s+/g, ' ').replace(/\uFFFC+/g, '…'))
  }
  const all = themes.map((theme) => ({ theme, before: valueAt('base', theme), after: valueAt('head', theme) }))
  const differs = ({ before, after }: (typeof all)[number]) =>
    before === null || after === null ? before !== after : !isSameValue(before, after, property)
  const keyOf = ({ before, after }: (typeof all)[number]) => `${before}\0${after}`
  // If the default only repeats a light theme and other themes differ, list the light theme instead.
  const isUniform = unique(all.map(keyOf)).length === 1
  const named = all.filter(({ theme }) => theme !== '')
  const hasDefault =
    isUniform || !themes.includes('') || !named.some((one) => /light/.test(one.theme) && keyOf(one) === keyOf(all[0]!))
  return all
    .filter((one) => (one.theme === '' ? hasDefault : !hasDefault || themes[0] !== '' || keyOf(one) !== keyOf(all[0]!)))
    .filter(differs)
    .map(({ theme, before, after }) => ({ ...(property && { property }), ...(theme && { theme }), before, after }))
}

/** A key that is the same for a token in all themes, but differs under a media query or a component's selector. */
const identityOf = (token: Declaration) =>
  [
    labelOf(token),
    surroundingsOf(token.context),
    token.context.filter((head) => /^@(?:media(?!.*scheme)|container|supports)/.test(head)),
  ].join('\0')

export function editedTokensOf(change: Change): EditedToken[] {
  const isEdited = (side: Side) => (file: string) =>
    change[side].files.isText(file) || change[side].files.family(file) === 'code'
      ? /token|theme|colou?r|palette|tailwind/i.test(file)
      : change[side].files.facts(file).variables.length > 0
  if (!SIDES.some((side) => change.judged(side).some(isEdited(side)))) return []
  const changed = bySide((side) => new Set(change.judged(side)))
  const all = bySide((side) => change[side].tokens.declarations())
  const touched = [
    ...all.head.filter((token) => changed.head.has(token.file) && change.isAdded(token)),
    ...all.base.filter((token) => changed.base.has(token.file) && change.isRemoved(token)),
  ]
  const homeOf = ({ file }: Declaration) => change.head.packages.homeOf(file)
  return [...groupBy(touched, (token) => `${identityOf(token)} ${homeOf(token)}`).values()].flatMap(([first]) => {
    const versions = bySide((side) => {
      const same = change[side].tokens
        .named(first!.name)
        .filter((one) => identityOf(one) === identityOf(first!) && homeOf(one) === homeOf(first!))
      // Several files may each have a private variable of the same name, so prefer the one in this file.
      const isHere = ({ file }: Declaration) =>
        [file, change.headPathOf(file), change.basePathOf(file)].includes(first!.file)
      return (theme: string) => {
        const found = inForce(same, theme)
        return found.findLast(isHere) ?? (unique(found.map(({ value }) => value)).length === 1 ? found[0] : undefined)
      }
    })
    const [old, now] = SIDES.map((side) =>
      change[side].tokens.named(first!.name).filter((one) => identityOf(one) === identityOf(first!)),
    )
    const token = now!.find((one) => one === first) ?? versions.head(first!.theme)
    if (!token || !versions.base(first!.theme)) return []
    const own = [...old!, ...now!].filter((one) => homeOf(one) === homeOf(first!)).map(({ theme }) => theme)
    const themes = unique([
      '',
      ...own,
      ...SIDES.flatMap((side) => themesAt(change[side], versions[side](first!.theme))),
    ])
    const changes = changesOf(change, themes, (side, theme) => versions[side](theme)).filter(
      ({ before, after }) => before !== null && after !== null,
    )
    return changes.length > 0 ? { token, changes } : []
  })
}

const themesAt = ({ tokens }: Project, written: Written | undefined) =>
  written && /var\(|light-dark\(/.test(written.value) ? tokens.themesOf(written) : []

/** Groups the changed files' rules by selector. Only scoped rules are also keyed by file, so global ones can move. */
function rulesBySelector(change: Change, side: Side) {
  const { files, names, scopes } = change[side]
  const entries = change.judged(side).flatMap((file) => {
    const isScoped = () => names.definitionsIn(file).all.some((one) => scopes.reachOf(one).kind !== 'global')
    const rules =
      change[side].getsFindings(file) || (change.head.files.has(file) && change.head.getsFindings(file))
        ? files.facts(file).rules
        : []
    const scope = rules.length > 0 && isScoped() ? (side === 'base' ? change.headPathOf(file) : file) : ''
    return rules.flatMap((rule) => {
      const isFrame = rule.conditions.some((head) => head.includes('keyframes'))
      const placed = { ...rule, file }
      const selectors = isFrame ? [files.textOf(placed).split('{')[0]!.trim()] : rule.selectors
      const conditions = rule.conditions.filter((head) => !head.startsWith('@layer'))
      return selectors.map((selector) => ({
        rule: placed,
        selector,
        key: [scope, ...conditions, selector].join('\0').replace(/\s*([>+~:])\s*|["']/g, '$1'),
      }))
    })
  })
  return groupBy(entries, ({ key }) => key)
}

type Keyed = { rule: Placed<StyleRule>; selector: string }

/** Pairs a selector's rules at base and head by file. Leftover rules are paired together, as they may have moved. */
function groupsOf(change: Change, before: Keyed[], after: Keyed[]): Record<Side, Keyed[]>[] {
  const homeOf = (side: Side, { rule }: Keyed) => (side === 'base' ? change.headPathOf(rule.file) : rule.file)
  const kept = new Set(
    before.map((one) => homeOf('base', one)).filter((home) => after.some(({ rule }) => rule.file === home)),
  )
  const isMoved = (side: Side, one: Keyed) => !kept.has(homeOf(side, one))
  const moved = {
    base: before.filter((one) => isMoved('base', one)),
    head: after.filter((one) => isMoved('head', one)),
  }
  const stayed = [...kept].map((home) => ({
    base: before.filter((one) => homeOf('base', one) === home),
    head: after.filter(({ rule }) => rule.file === home),
  }))
  return moved.head.length > 0 ? [...stayed, moved] : stayed
}

export function editedRulesOf(change: Change): EditedRule[] {
  const rules = bySide((side) => rulesBySelector(change, side))
  return [...rules.head]
    .flatMap(([key, everywhere]) => groupsOf(change, rules.base.get(key) ?? [], everywhere))
    .flatMap((same) => {
      const now = same.head
      const byProperty = bySide((side) => {
        const all = same[side].flatMap(({ rule }) => rule.declarations.map((declaration) => ({ ...declaration, rule })))
        return groupBy(
          all.filter(({ property }) => !property.startsWith('--')),
          ({ property }) => property,
        )
      })
      const writtenIn = (side: Side, property: string): Written | undefined => {
        const all = byProperty[side].get(property)
        const value = property[0] === '@' ? all?.map((one) => one.value).join('; ') : all?.at(-1)!.value
        return (
          all && { value: value!, file: all.at(-1)!.rule.file, context: [...all[0]!.rule.conditions, now[0]!.selector] }
        )
      }
      const properties = unique(SIDES.flatMap((side) => [...byProperty[side].keys()]))
      const edited = properties.filter(
        (property) => writtenIn('base', property)?.value !== writtenIn('head', property)?.value,
      )
      const blockAt = (side: Side) =>
        canonical(
          edited
            .flatMap((property) => (writtenIn(side, property) ? `${property}:${writtenIn(side, property)!.value}` : []))
            .join(';'),
        )
      // Skip rewrites that keep the meaning: longhands merged into a shorthand, or a Sass file converted to CSS.
      const [old, language] = SIDES.map((side) => same[side][0] && change[side].files.language(same[side][0].rule.file))
      if (old !== language || edited.length === 0 || blockAt('base') === blockAt('head')) return []
      const { rule, selector } =
        now.find((one) =>
          one.rule.declarations.some((declaration) => change.isAdded({ ...declaration, file: one.rule.file })),
        ) ?? now[0]!
      const own = change.head.tokens.themeAt([...rule.conditions, selector], rule.file)
      const changes = edited.flatMap((property) => {
        const themes = own
          ? [own]
          : unique(['', ...SIDES.flatMap((side) => themesAt(change[side], writtenIn(side, property)))])
        const found = changesOf(change, themes, (side) => writtenIn(side, property), property)
        // The rule's selector already names its theme, so leave the theme out of each change.
        return own ? found.map(({ theme: _, ...rest }) => rest) : found
      })
      return changes.length > 0 ? { rule, selector: showPattern(selector), changes } : []
    })
}
