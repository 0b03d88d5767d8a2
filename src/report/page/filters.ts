import { unique } from '../../base/collections.ts'
import type { PageData, ShownFinding } from '../../base/overview.ts'
import { byId, element } from './dom.ts'

export interface Filters {
  /** The search text, in lower case. */
  search: string
  rule: string
  severity: string
  /** The folder's path, with a trailing slash. */
  folder: string
}

const form = byId('filters') as HTMLFormElement
const field = (name: keyof Filters) => form.elements.namedItem(name) as HTMLInputElement | HTMLSelectElement

export function readFilters(): Filters {
  return {
    search: field('search').value.trim().toLowerCase(),
    rule: field('rule').value,
    severity: field('severity').value,
    folder: field('folder').value,
  }
}

export const mentions = ({ search }: Filters, ...texts: string[]) =>
  search === '' || texts.some((text) => text.toLowerCase().includes(search))

export function passes(filters: Filters, { rule, severity, file, name, message }: ShownFinding): boolean {
  return (
    (filters.severity ? severity === filters.severity : severity !== 'notice') &&
    (filters.rule === '' || rule === filters.rule) &&
    file.startsWith(filters.folder) &&
    mentions(filters, name, file, message)
  )
}

export function chooseFolder(folder: string): void {
  field('folder').value = folder
  form.dispatchEvent(new Event('input'))
}

export function setUpFilters({ findings, sheets }: PageData, onChange: () => void): void {
  for (const rule of unique(findings.map((finding) => finding.rule)).sort())
    field('rule').append(element('option', { value: rule }, rule))
  const foldersOf = (file: string) => [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index + 1))
  const folders = unique(unique([...findings, ...sheets].map(({ file }) => file)).flatMap(foldersOf))
  for (const folder of folders.sort()) field('folder').append(element('option', { value: folder }, folder))
  form.addEventListener('input', onChange)
  form.addEventListener('submit', (event) => event.preventDefault())
  // The `reset` event fires before the fields are cleared, so wait a tick.
  form.addEventListener('reset', () => setTimeout(onChange))
}
