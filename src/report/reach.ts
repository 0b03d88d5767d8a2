// Renders the "What this changes" section, which lists edited tokens and rules, as Markdown and as terminal text.
import { groupBy } from '../base/collections.ts'
import type { Reach, ValueChange } from '../base/report.ts'
import { code, count, printable } from '../base/text.ts'
import { details, type Link } from './markdown-item.ts'

/** An edit is wide when it reaches this many files that the change does not touch. */
const WIDE = 10
const EDITS_IN_SIGHT = 5
const CHANGES_IN_SIGHT = 3
const LONGEST_VALUE = 60

export const isWide = ({ outside }: Reach) => outside >= WIDE

/** GitHub draws a swatch beside a code span that holds only a colour. */
const valueOf = (text: string) => code(text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text)

/** Formats `before → after`. For two long values, shows only the words that differ, which truncation might hide. */
function describeEdit(before: string, after: string): string {
  const [was, is] = [before, after].map((text) => text.split(' ')) as [string[], string[]]
  const [gone, come] = [was.filter((word) => !is.includes(word)), is.filter((word) => !was.includes(word))]
  const isLong = Math.min(before.length, after.length) > LONGEST_VALUE && gone.length > 0 && come.length > 0
  return (isLong ? [gone, come].map((words) => `… ${words.join(' ')}`) : [before, after]).map(valueOf).join(' → ')
}

/** If all of an edit's changes have the same selector, uses that selector as its title. */
function titled(reach: Reach): Reach {
  const [{ selector, property }] = reach.changes as [ValueChange]
  if (!selector || !property || reach.changes.some((one) => one.selector !== selector)) return reach
  return { ...reach, name: selector, changes: reach.changes.map(({ selector: _, ...rest }) => rest) }
}

/** One phrase for each changed value. Themes with the same change share a phrase. */
function describeChanges(changes: ValueChange[]): string[] {
  const groups = [...groupBy(changes, ({ theme, ...rest }) => JSON.stringify([rest, !theme])).values()]
  return groups.map((same, at) => {
    const [{ property, selector, theme, before, after }] = same as [ValueChange]
    const values =
      before === null
        ? `${valueOf(after!)} added`
        : after === null
          ? `${valueOf(before)} removed`
          : describeEdit(before, after)
    const themes =
      theme &&
      (same.length > 3 ? `in ${count(same.length, 'theme')}` : `in ${same.map((one) => code(one.theme!)).join(', ')}`)
    const isNewSelector = selector !== undefined && selector !== groups[at - 1]?.[0]!.selector
    return [isNewSelector && `for ${valueOf(selector)},`, property && code(property), values, themes]
      .filter(Boolean)
      .join(' ')
  })
}

function describeUsers({ files, outside, pages, components, users }: Reach, link: Link): string {
  if (files === 0) return 'Lime found nothing that uses it.'
  const amounts = Object.entries({ page: pages, component: components, stylesheet: files - pages - components })
  const who = amounts.flatMap(([noun, amount]) => (amount > 0 ? count(amount, noun) : [])).join(', ')
  const share = outside === 0 ? 'in' : outside === files ? 'outside' : undefined
  const where = share ? `${files > 1 ? 'all ' : ''}${share} this change` : `${outside} of them outside this change`
  // The files outside the change come first, and the sentence promises only those.
  const meant = outside || files
  const links = users.slice(0, meant).map(({ file, line }) => link(file, line, 'head'))
  return `Reaches ${who}, ${where}: ${links.join(', ')}${meant > links.length ? ', …' : ''}`
}

export function renderReachMarkdown(all: Reach[], listed: number, link: Link): string[] {
  const item = (edit: Reach) => {
    const reach = titled(edit)
    const changes = describeChanges(reach.changes)
    const more = changes.length > CHANGES_IN_SIGHT ? `; and ${changes.length - CHANGES_IN_SIGHT} more` : ''
    const name = `${valueOf(reach.name)} at ${link(reach.file, reach.line, 'head')}`
    return `- ${name}: ${changes.slice(0, CHANGES_IN_SIGHT).join('; ')}${more}\\\n  ${describeUsers(reach, link)}`
  }
  // Highlight only edits that affect files outside the change: the reviewer already sees the rest in the diff.
  const shown = all.filter(({ outside }) => outside > 0).slice(0, Math.min(listed, EDITS_IN_SIGHT))
  const rest = all.slice(shown.length)
  const folded = [
    ...rest.slice(0, listed).map(item),
    ...(rest.length > listed ? [`- and ${rest.length - listed} more`] : []),
  ]
  const summary =
    shown.length > 0
      ? count(rest.length, 'narrower edit')
      : `What this changes: ${count(rest.length, 'edit')} to rules and tokens`
  return [
    ...(shown.length > 0 ? ['#### What this changes', shown.map(item).join('\n')] : []),
    ...(rest.length > 0 ? [details(summary, folded.join('\n'))] : []),
  ]
}

export function renderReachText(all: Reach[], limit: number): string {
  if (all.length === 0) return 'This change gives no existing rule or token another value.'
  const blocks = all
    .slice(0, limit)
    .map(titled)
    .map((reach) => {
      const lines = [
        ...describeChanges(reach.changes),
        describeUsers(reach, (file, line) => printable(`${file}:${line}`)),
      ]
      return [printable(`${reach.file}:${reach.line} ${reach.name}`), ...lines].join('\n  ')
    })
  const rest = all.length > limit ? [`And ${all.length - limit} more; --limit all lists them.`] : []
  return ['What this changes:', ...blocks, ...rest].join('\n\n')
}
