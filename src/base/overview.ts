// What the HTML report shows besides the findings.
import type { Reach } from './report.ts'

export interface LinePlace {
  file: string
  line: number
}

/** A stylesheet, or the styles inside a component. */
export interface Sheet {
  file: string
  bytes: number
  deadBytes: number
  /** Absent for the styles inside a component, which come with it. */
  status?: 'loaded' | 'unloaded' | 'unknown'
  loadedBy: (LinePlace & { how: string })[]
}

export interface PaletteToken extends LinePlace {
  name: string
  /** Its colours in hex, each with the themes or selectors that it has it under. The empty string is the default. */
  swatches: { color: string; themes: string[] }[]
  /** Null when a script reads it in ways that Lime does not follow. */
  uses: number | null
  literals: { color: string; isEqual: boolean; places: LinePlace[] }[]
}

export interface Overview {
  sheets: Sheet[]
  palette: PaletteToken[]
}

export interface ShownFinding extends LinePlace {
  rule: string
  severity: 'error' | 'warning' | 'notice'
  name: string
  message: string
  /** The cause, in a report of a change, and what to do. */
  advice: string
  isFixable: boolean
  /** The line before, its own line cut around it, and the line after. */
  code: [previous: string, before: string, marked: string, after: string, next: string]
}

/** All that the page's script is given. */
export interface PageData extends Overview {
  findings: ShownFinding[]
  /** Only for a change. */
  reach: Reach[] | undefined
}
