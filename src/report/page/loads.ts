import { compareText, groupBy, reachable, unique } from '../../base/collections.ts'
import type { Sheet } from '../../base/overview.ts'
import { count, element, fill, folded, muted, paged, size, type Child } from './dom.ts'

/** Shows which files load which stylesheets. `wanted` are those that pass the filters; `all` has their importers. */
export function showLoads(all: Sheet[], wanted: Sheet[]): void {
  const loadersOf = (sheet: Sheet) =>
    unique(sheet.loadedBy.filter(({ how }) => how !== 'mention').map(({ file }) => file))
  const byFile = new Map(all.map((sheet) => [sheet.file, sheet]))
  const loaded = wanted.filter(({ status }) => status === 'loaded').map(({ file }) => file)
  const onTheWay = [...reachable(loaded, (file) => (byFile.has(file) ? loadersOf(byFile.get(file)!) : []))]
  const edges = onTheWay
    .flatMap((file) => byFile.get(file) ?? [])
    .flatMap((sheet) => loadersOf(sheet).map((loader) => ({ loader, sheet })))
  const byLoader = groupBy(edges, ({ loader }) => loader)
  const sheetsOf = (loader: string) => (byLoader.get(loader) ?? []).map(({ sheet }) => sheet.file)
  const totalOf = (loader: string) => reachable([loader], sheetsOf).size - 1

  const nodeOf = (file: string): Child => {
    const sheet = byFile.get(file)
    const name = element('code', {}, file)
    if (!byLoader.has(file)) return element('p', { className: 'leaf' }, name, sheet && muted(size(sheet.bytes)))
    return folded([name, muted(`loads ${count(totalOf(file), 'stylesheet')}`)], () =>
      paged(sheetsOf(file), 50, nodeOf, 'branch'),
    )
  }
  const entries = [...byLoader.keys()]
    .filter((file) => !byFile.has(file) || loadersOf(byFile.get(file)!).length === 0)
    .map((file) => ({ file, total: totalOf(file) }))
    .sort((a, b) => b.total - a.total || compareText(a.file, b.file))
  const group = (title: string, files: string[]) =>
    files.length > 0 ? [element('h3', {}, `${title} (${files.length})`), paged(files, 8, nodeOf, 'rows')] : []
  const having = (status: Sheet['status']) => wanted.filter((sheet) => sheet.status === status).map(({ file }) => file)
  const groups = [
    ...group('Nothing loads these', having('unloaded')),
    ...group('Lime found no import or link, but a build or a platform may load these', having('unknown')),
    ...group(
      'Entries',
      entries.map(({ file }) => file),
    ),
  ]
  fill('loads-view', ...(groups.length > 0 ? groups : [element('p', {}, 'No stylesheet matches.')]))
}
