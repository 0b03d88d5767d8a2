import type { Finding, Side } from '../base/report.ts'
import { code, count } from '../base/text.ts'
import { namesOf, type Mistake } from './mistakes.ts'
import { remedyOf, storyOf } from './telling.ts'

export type Link = (file: string, line: number, side: Side) => string

export const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' }
/** A mistake with more locations than this lists them in a collapsed `<details>`. */
const PLACES_IN_SIGHT = 3

export function details(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`
}

/** A Markdown table. Every `|` is escaped, because it ends a cell even inside a code span. */
export function table(head: string[], rows: string[][]): string {
  const escaped = (cell: string) => cell.replace(/\\(?=\\*\|)/g, '⧵').replaceAll('|', '\\|')
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.map(escaped).join(' | ')} |`).join('\n')
}

export function placesOf(findings: Finding[], most: number, link: Link): string {
  const places = [...new Map(findings.map((finding) => [`${finding.line} ${finding.file}`, finding])).values()]
  const shown = places.slice(0, most).map(({ file, line }) => link(file, line, 'head'))
  return shown.join(', ') + (places.length > most ? ` and ${places.length - most} more` : '')
}

/** One mistake as a Markdown list item. `listed` is the maximum length of its lists of names and locations. */
export function renderMistake(mistake: Mistake, listed: number, link: Link): string {
  const { severity, lead, own } = mistake
  const [origin] = lead.related
  const told = storyOf(mistake)
  const story = origin
    ? told.replace(code(`${origin.file}:${origin.line}`), () => link(origin.file, origin.line, origin.side))
    : told
  const names = [...namesOf(mistake).values()].sort((a, b) => b.length - a.length)
  const isFolded = names.length > 1 || own.length > PLACES_IN_SIGHT
  const where = isFolded ? `in ${count(own.length, 'place')}` : `at ${placesOf(own, PLACES_IN_SIGHT, link)}`
  const item = `- ${ICONS[severity]} ${story}\\\n  **Fix** ${where}: ${remedyOf(mistake)} <sub>${lead.proof}</sub>`
  if (!isFolded) return item
  const folded = names.length > 1 ? tableOfNames(names, listed, link) : placesOf(own, listed, link)
  return `${item}\n\n${details('Where', folded).replace(/^(?=.)/gm, '  ')}\n`
}

function tableOfNames(names: Finding[][], listed: number, link: Link): string {
  const hasSuccessors = names.some(([first]) => first!.suggestion)
  const rows = names.slice(0, listed).map((findings) => {
    const [{ name, suggestion }] = findings as [Finding]
    return [
      code(name),
      ...(hasSuccessors ? [suggestion ? code(suggestion) : ''] : []),
      placesOf(findings, PLACES_IN_SIGHT, link),
    ]
  })
  const rest = names.length > listed ? `\n\nAnd ${count(names.length - listed, 'more name')}.` : ''
  return table(['Name', ...(hasSuccessors ? ['Successor'] : []), 'Places'], rows) + rest
}
