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
  /** Whether anything loads the stylesheet. Absent for styles inside a component, which load with it. */
  status?: 'loaded' | 'unloaded' | 'unknown'
  loadedBy: (LinePlace & { how: string })[]
}

export interface PaletteToken extends LinePlace {
  name: string
  /** The token's hex colours, each with the themes or selectors where it applies. `''` is the default theme. */
  swatches: { color: string; themes: string[] }[]
  /** How often the token is used. Null if a script reads it in a way that Lime cannot count. */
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
  /** How to fix the finding. In a report on a change, it also says what caused it. */
  advice: string
  isFixable: boolean
  /** A code excerpt: the previous line, the finding's line split around the highlight, and the next line. */
  code: [previous: string, before: string, marked: string, after: string, next: string]
}

/** The data embedded in the HTML report for its script to render. */
export interface PageData extends Overview {
  findings: ShownFinding[]
  /** What the edited rules and tokens affect. Undefined unless the report is on a change. */
  reach: Reach[] | undefined
}
