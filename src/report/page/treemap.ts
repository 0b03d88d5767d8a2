import { hierarchy, treemap, type HierarchyRectangularNode } from 'd3-hierarchy'
import { groupBy } from '../../base/collections.ts'
import type { Sheet } from '../../base/overview.ts'
import { byId, count, element, fill, muted, percent, size } from './dom.ts'
import { chooseFolder } from './filters.ts'

/** A node of the treemap: a folder, or a tile for one stylesheet or for several small ones. */
interface Part {
  label: string
  sheets: Sheet[]
  folder?: string
  children?: Part[]
}

/** The share of dead CSS at which a tile gets each stronger shade. */
const SHADES = [0.0001, 0.05, 0.15, 0.4]
const LEGEND = ['none dead', 'under 5%', '5 to 15%', '15 to 40%', 'over 40%']
const MAIN_SHARE = 0.9
const FOLDER_BAR = 24
/** Minimum areas in square pixels. Anything smaller is too small to click or label, so it is merged with others. */
const SMALLEST = { tile: 1200, folder: 9000 }

export const sum = (sheets: Sheet[], key: 'bytes' | 'deadBytes') =>
  sheets.reduce((total, sheet) => total + sheet[key], 0)
export const deadShareOf = (sheets: Sheet[]) => sum(sheets, 'deadBytes') / (sum(sheets, 'bytes') || 1)
export const describe = (sheets: Sheet[]) => `${size(sum(sheets, 'bytes'))}, ${percent(deadShareOf(sheets))} dead`

/** The deepest folder that contains 90% of the stylesheets' bytes, with a trailing slash. */
function mainFolderOf(sheets: Sheet[], within = ''): string {
  const inner = subfoldersOf(sheets, within).find(
    ([name, own]) => name !== undefined && sum(own, 'bytes') >= MAIN_SHARE * sum(sheets, 'bytes'),
  )
  return inner ? mainFolderOf(sheets, within + inner[0]) : within
}

function subfoldersOf(sheets: Sheet[], folder: string): [name: string | undefined, Sheet[]][] {
  const nameOf = ({ file }: Sheet) =>
    file.startsWith(folder) ? /^[^/]*\//.exec(file.slice(folder.length))?.[0] : undefined
  return [...groupBy(sheets, nameOf)]
}

function tilesOf(sheets: Sheet[], areaOfByte: number): Part[] {
  const isSmall = ({ bytes }: Sheet) => bytes * areaOfByte < SMALLEST.tile
  // Merge small stylesheets into two tiles, with and without dead CSS, so that the dead CSS stays visible.
  const tiles = groupBy(sheets, (sheet) => (isSmall(sheet) ? sheet.deadBytes > 0 : sheet))
  return [...tiles.values()].map((own) => ({
    label: own.length > 1 ? count(own.length, 'small file') : own[0]!.file.replace(/.*\//, ''),
    sheets: own,
  }))
}

function partsOf(sheets: Sheet[], area: number): Part {
  const [top, areaOfByte] = [mainFolderOf(sheets), area / sum(sheets, 'bytes')]
  const groups = subfoldersOf(sheets, top)
  const isFolder = ([name, own]: (typeof groups)[number]) =>
    name !== undefined && own.length > 1 && sum(own, 'bytes') * areaOfByte >= SMALLEST.folder
  const folders = groups
    .filter(isFolder)
    .map(([name, own]): Part => ({ label: name!, folder: top + name, sheets: own, children: tilesOf(own, areaOfByte) }))
  const loose = groups.flatMap((group) => (isFolder(group) ? [] : group[1]))
  return { label: top, sheets, children: [...folders, ...tilesOf(loose, areaOfByte)] }
}

function buttonOf(
  { data, x0, x1, y0, y1 }: HierarchyRectangularNode<Part>,
  open: (sheets: Sheet[]) => void,
): HTMLElement {
  const { label, folder, sheets } = data
  const [width, height] = [x1 - x0, folder ? FOLDER_BAR : y1 - y0]
  const share = deadShareOf(sheets)
  const title = `${folder ?? (sheets.length > 1 ? label : sheets[0]!.file)}: ${describe(sheets)}`
  const hasRoom = width > 44 && height > 22
  const button = element(
    'button',
    {
      type: 'button',
      className: folder ? 'folder' : `tile shade-${SHADES.filter((least) => share >= least).length}`,
      title,
      ariaLabel: `${label} ${describe(sheets)}`,
      tabIndex: -1,
      onclick: () => (folder ? enter(folder) : open(sheets)),
    },
    hasRoom && element('span', {}, label),
    ' ',
    width > 96 && height > 42 && element('small', {}, describe(sheets)),
  )
  Object.assign(button.style, { left: `${x0}px`, top: `${y0}px`, width: `${width}px`, height: `${height}px` })
  return button
}

function enter(folder: string): void {
  chooseFolder(folder)
  byId('sheets-view').querySelector('button')?.focus()
}

/** A roving tabindex: the treemap is a single tab stop, and the arrow keys move between its tiles. */
function moveByArrows(map: HTMLElement, buttons: HTMLElement[]): void {
  buttons[0]!.tabIndex = 0
  map.addEventListener('keydown', (event) => {
    const at = buttons.indexOf(event.target as HTMLElement)
    const targets: Record<string, number> = {
      ArrowRight: at + 1,
      ArrowDown: at + 1,
      ArrowLeft: at - 1,
      ArrowUp: at - 1,
      Home: 0,
      End: buttons.length - 1,
    }
    const next = buttons[targets[event.key] ?? -1]
    if (!next) return
    event.preventDefault()
    for (const button of buttons) button.tabIndex = button === next ? 0 : -1
    next.focus()
  })
}

export function showTreemap(sheets: Sheet[], open: (sheets: Sheet[]) => void): void {
  if (sheets.length === 0) return fill('sheets-view', element('p', {}, 'No stylesheet matches.'))
  const width = byId('sheets-view').clientWidth
  const height = Math.min(460, 120 + 40 * sheets.length)
  const root = hierarchy(partsOf(sheets, width * height))
    .sum((part) => (part.children ? 0 : sum(part.sheets, 'bytes')))
    .sort((a, b) => b.value! - a.value!)
  const layout = treemap<Part>().size([width, height]).round(true)
  layout.paddingInner(({ depth }) => (depth === 0 ? 4 : 2)).paddingTop(({ depth }) => (depth === 1 ? FOLDER_BAR : 0))
  const buttons = layout(root)
    .children!.flatMap((node) => node.descendants())
    .map((node) => buttonOf(node, open))
  const map = element('div', { className: 'map', role: 'group', ariaLabel: 'Stylesheets by size' }, ...buttons)
  map.style.height = `${height}px`
  moveByArrows(map, buttons)
  const keys = LEGEND.map((text, at) => element('li', {}, element('i', { className: `shade-${at}` }), muted(text)))
  fill('sheets-view', map, element('ul', { className: 'legend' }, ...keys))
}
