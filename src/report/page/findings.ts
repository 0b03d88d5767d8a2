import { compareText, groupBy } from '../../base/collections.ts'
import type { ShownFinding } from '../../base/overview.ts'
import { SEVERITIES } from '../../base/report.ts'
import { count, element, fill, folded, muted, paged, prose, type Child } from './dom.ts'

export const countOf = (findings: ShownFinding[], level: string) =>
  findings.filter(({ severity }) => severity === level).length

function codeOf({ line, code: [previous, before, marked, after, next] }: ShownFinding): HTMLElement {
  const row = (at: number, ...parts: Child[]) => element('div', {}, muted(`${at}`), element('code', {}, ...parts))
  return element(
    'div',
    { className: 'code' },
    previous !== '' && row(line - 1, previous),
    row(line, before, element('mark', {}, marked), after),
    next !== '' && row(line + 1, next),
  )
}

function findingOf(finding: ShownFinding): HTMLElement {
  const { severity, rule, message, advice, isFixable } = finding
  return element(
    'div',
    { className: 'finding' },
    element('p', {}, element('b', { className: severity }, severity), ' ', muted(rule), ' ', ...prose(message)),
    codeOf(finding),
    element('p', { className: 'muted' }, ...prose(isFixable ? '`lime fix` fixes this.' : advice)),
  )
}

export function listOf(findings: ShownFinding[]): HTMLElement {
  const rankOf = ({ severity }: ShownFinding) => SEVERITIES.indexOf(severity)
  return paged(
    findings.toSorted((a, b) => rankOf(a) - rankOf(b) || a.line - b.line),
    25,
    findingOf,
  )
}

export function showFindings(findings: ShownFinding[]): void {
  const files = [...groupBy(findings, ({ file }) => file)]
    .map(([file, own]) => ({ file, own, errors: countOf(own, 'error') }))
    .sort((a, b) => b.errors - a.errors || b.own.length - a.own.length || compareText(a.file, b.file))
  const fileOf = ({ file, own }: (typeof files)[number]) => {
    const counts = SEVERITIES.filter((level) => countOf(own, level) > 0).map((level) =>
      element('b', { className: level }, count(countOf(own, level), level)),
    )
    return folded([element('code', {}, file), ...counts], () => listOf(own), findings.length <= 5 || files.length === 1)
  }
  fill(
    'matches',
    files.length > 0
      ? `${count(findings.length, 'finding')} in ${count(files.length, 'file')}.`
      : 'No finding matches.',
  )
  fill('findings-view', paged(files, 12, fileOf, 'rows'))
}
