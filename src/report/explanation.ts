import type { Explanation } from '../analysis/named.ts'
import type { ColorExplanation } from '../analysis/palette.ts'
import { printable } from '../base/text.ts'
import type { StylesheetExplanation } from '../analysis/stylesheet-lookup.ts'
import { groupBy } from '../base/collections.ts'

function section(title: string, rows: [place: { file: string; line: number }, note: string][]): string[] {
  return rows.length === 0
    ? []
    : ['', title, ...rows.map(([{ file, line }, note]) => printable(`  ${file}:${line}  ${note}`))]
}

export function renderStylesheetExplanation({ reason, loads, opening }: StylesheetExplanation): string {
  const sections = [...groupBy(loads, ({ stylesheet }) => stylesheet)].flatMap(([stylesheet, own]) =>
    section(
      printable(`${stylesheet} is loaded or named at:`),
      own.map((load) => [load, `${load.how} ${load.written}`]),
    ),
  )
  const closure =
    opening === null ? 'It is closed: it styles no markup from outside this repository.' : `It is open: ${opening}.`
  return [reason, closure, ...sections, ''].join('\n')
}

export function renderExplanation({ reason, definitions, uses, doubts, name }: Explanation): string {
  return [
    reason,
    ...section(
      'Defined at:',
      definitions.map(({ scope, alive, selector, sets, ...place }) => [
        place,
        `${scope}${alive ? '' : ', dead'}${selector && `  ${selector} { ${sets.join(', ')} }`}`,
      ]),
    ),
    ...section(
      'Used at:',
      uses.map((use) => [
        use,
        [
          use.evidence + (use.written === name ? '' : ` ${use.written}`),
          use.role,
          ...(use.inTest ? ['in a test'] : []),
        ].join(', '),
      ]),
    ),
    ...(doubts.length > 0 ? ['', 'Doubts:', ...doubts.map((doubt) => `  ${doubt.id}  ${doubt.reason}`)] : []),
    '',
  ].join('\n')
}

export function renderColorExplanation({ reason, tokens, literals }: ColorExplanation): string {
  const themesOf = (themes: string[]) => (themes.length > 0 ? `, in ${themes.join(', ')}` : '')
  return [
    reason,
    ...section(
      'Tokens:',
      tokens.map((token) => [token, token.name + themesOf(token.themes)]),
    ),
    ...section(
      'Written out at:',
      literals.map((literal) => [literal, literal.written]),
    ),
    '',
  ].join('\n')
}
