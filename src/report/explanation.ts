import type { Explanation } from '../analysis/lookup.ts'
import { printable } from '../base/text.ts'

export function renderExplanation({ reason, definitions, uses, name }: Explanation): string {
  const section = (title: string, rows: [place: { file: string; line: number }, note: string][]) =>
    rows.length === 0
      ? []
      : ['', title, ...rows.map(([{ file, line }, note]) => printable(`  ${file}:${line}  ${note}`))]
  return [
    reason,
    ...section(
      'Defined at:',
      definitions.map((definition) => [definition, `${definition.scope}${definition.alive ? '' : ', dead'}`]),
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
    '',
  ].join('\n')
}
