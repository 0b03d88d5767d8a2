import { groupBy } from '../../base/collections.ts'
import type { PageData, Sheet, ShownFinding } from '../../base/overview.ts'
import { byId, element, fill, folded, muted, number, paged, percent, size } from './dom.ts'
import { mentions, passes, readFilters, setUpFilters } from './filters.ts'
import { countOf, listOf, showFindings } from './findings.ts'
import { showLoads } from './loads.ts'
import { showPalette } from './palette.ts'
import { deadShareOf, describe, showTreemap, sum } from './treemap.ts'
import { showChanges } from './changes.ts'

const data = JSON.parse(byId('data').textContent) as PageData

function showTotals(findings: ShownFinding[], sheets: Sheet[]): void {
  const totals = {
    Errors: number(countOf(findings, 'error')),
    Warnings: number(countOf(findings, 'warning')),
    'Safe for lime fix': number(findings.filter(({ isFixable }) => isFixable).length),
    [`Dead, of ${size(sum(sheets, 'bytes'))}`]: `${size(sum(sheets, 'deadBytes'))} · ${percent(deadShareOf(sheets))}`,
  }
  fill(
    'totals',
    ...Object.entries(totals).map(([label, value]) =>
      element('div', {}, element('dt', {}, label), element('dd', {}, value)),
    ),
  )
}

function openSheets(sheets: Sheet[], findingsByFile: Map<string, ShownFinding[]>): void {
  const contentOf = (sheet: Sheet) => {
    const findings = findingsByFile.get(sheet.file)
    const [load, ...others] = sheet.loadedBy
    const loading = load
      ? `${load.how === 'mention' ? 'Named' : 'Loaded'} at ${load.file}:${load.line}${others.length > 0 ? ` and ${others.length} more` : ''}.`
      : sheet.status && 'Lime found no import or link of it.'
    const summary = element('p', { className: 'muted' }, `${describe([sheet])}. `, loading)
    return element(
      'div',
      {},
      summary,
      findings ? listOf(findings) : element('p', {}, 'No finding of this file matches.'),
    )
  }
  const rowOf = (sheet: Sheet) =>
    folded([element('code', {}, sheet.file), muted(describe([sheet]))], () => contentOf(sheet))
  const isOne = sheets.length === 1
  fill('dialog-title', isOne ? sheets[0]!.file : `${sheets.length} small files`)
  fill(
    'dialog-view',
    isOne
      ? contentOf(sheets[0]!)
      : paged(
          sheets.toSorted((a, b) => b.deadBytes - a.deadBytes),
          25,
          rowOf,
          'rows',
        ),
  )
  document.querySelector('dialog')!.showModal()
}

let redrawMap: () => void

function show(): void {
  const filters = readFilters()
  const findings = data.findings.filter((finding) => passes(filters, finding))
  const byFile = groupBy(findings, ({ file }) => file)
  const isForFindings = filters.rule !== '' || filters.severity !== ''
  const sheets = data.sheets.filter(
    ({ file }) => byFile.has(file) || (!isForFindings && file.startsWith(filters.folder) && mentions(filters, file)),
  )
  showTotals(findings, sheets)
  showFindings(findings)
  showPalette(data.palette, filters)
  showLoads(data.sheets, sheets)
  redrawMap = () => showTreemap(sheets, (opened) => openSheets(opened, byFile))
  redrawMap()
}

if (data.reach) showChanges(data.reach)
setUpFilters(data, show)
show()

let width = byId('sheets-view').clientWidth
addEventListener('resize', () => {
  // Redraw only if the width changed. A phone's toolbar changes the height, and a redraw would lose keyboard focus.
  if (width === byId('sheets-view').clientWidth) return
  width = byId('sheets-view').clientWidth
  redrawMap()
})
