import type { Range } from './lines.ts'

export const RULE_IDS = [
  'dead-css',
  'undefined-class',
  'hardcoded-color',
  'undefined-token',
  'off-scale-breakpoint',
  'unloaded-stylesheet',
  'missing-stylesheet',
  'theme-gap',
  'unmatched-selector',
  'leaking-rule',
  'unused-ignore',
  'low-contrast',
  'hardcoded-value',
] as const
export type RuleId = (typeof RULE_IDS)[number]

export const isRuleId = (word: string): word is RuleId => (RULE_IDS as readonly string[]).includes(word)

/** The most severe first. */
export const SEVERITIES = ['error', 'warning', 'notice'] as const
export type Severity = (typeof SEVERITIES)[number]

export const FAIL_ON = ['error', 'warning', 'never'] as const
export type FailOn = (typeof FAIL_ON)[number]

export const SIDES = ['base', 'head'] as const
export type Side = (typeof SIDES)[number]

export const bySide = <T>(valueAt: (side: Side) => T): Record<Side, T> => ({
  base: valueAt('base'),
  head: valueAt('head'),
})

export interface Related {
  file: string
  line: number
  side: Side
  message: string
}

/** What a suggestion replaces. That may be more than the name, as in Tailwind's `bg-[#fff]`. */
export interface Fix extends Range {
  /** It changes nothing that any theme shows, so it may be applied unasked. */
  safe: boolean
}

/** In its sentences, text from the repository is always inside a code span. */
export interface Finding extends Range {
  rule: RuleId
  /** The kind of finding within its rule, as `RULE/KIND`. */
  proof: string
  kind: string
  name: string
  severity: Severity
  file: string

  message: string
  cause: string
  /** What to do about it. */
  advice: string
  /** What happened, in words that hold for every finding of its `group`. */
  summary?: string
  /** The first entry, if any, is the place that the cause speaks of. */
  related: Related[]
  suggestion?: string
  /** Comes with `suggestion`. */
  fix?: Fix
  /** For dead CSS: nothing could use it, so `lime fix` deletes it. */
  removable?: true
  /** Why `lime fix` leaves dead CSS or a colour. */
  risk?: string
  /** With the project's packages installed, Lime could clear it or confirm it. */
  needsInstall?: true
  /** The ids of the doubts that Lime has about it. */
  doubts: string[]
  /** For a colour, its value in hex. */
  color?: string
  /** Findings with one cause share it. */
  group: string
  fingerprint: string
}

export interface Skipped {
  file: string
  reason: string
  /** A busy machine or an unfinished fetch caused it, so another run may read the file. */
  transient?: true
}

/** An existing rule or token whose declarations the change edited. */
export interface Reach {
  /** As a stylesheet writes it. */
  name: string
  file: string
  line: number
  /** How many files can get it. */
  files: number
  /** Those of them that are whole pages, and the others that are no stylesheets. */
  pages: number
  components: number
  /** Those of them that the change does not touch. */
  outside: number
  /** The first few of them, those outside the change first. */
  users: { file: string; line: number }[]
  changes: ValueChange[]
}

/** With the variables written out. A side that has no value is null. */
export interface ValueChange {
  /** Absent for a token. */
  property?: string
  /** For a rule, its selector and at-rules, if they say more than its name. */
  selector?: string
  /** Absent for the default, which is every theme that has no entry of its own. */
  theme?: string
  before: string | null
  after: string | null
}

export interface SettingsChange {
  /** The config, the queries, and the files that gained an ignore comment. */
  edited: { file: string; kind: 'config' | 'query' | 'ignore' }[]
  /** The errors and warnings that those edits removed or lowered. Null when the base's settings cannot be read. */
  hidden: number | null
}

export interface Debt {
  /** The size of the dead selectors, rules and keyframes. */
  deadBytes: number
  /** Those with the most errors and warnings. */
  files: { file: string; findings: number }[]
}

export interface Report {
  version: 1
  /** A commit id, or null when there is no comparison. */
  base: string | null
  /** A commit id, or null for the working tree. */
  head: string | null
  findings: Finding[]
  /** Findings of the base that the change ended, at their place in the base. */
  fixed: Finding[]
  skipped: Skipped[]
  /** Only when it was asked for. */
  reach?: Reach[]
  /** Only when the change edits what tells Lime to look away. */
  settings?: SettingsChange
  /** Only when it was asked for: a patch with what `lime fix` would mend. */
  patch?: string
  /** Only from `lime check`. */
  debt?: Debt
  /** Only with a baseline: the findings that it holds and so hides, and its entries that no finding needs any more. */
  baseline?: { known: number; stale: number }
  stats: { files: number; changedFiles: number; errors: number; warnings: number; notices: number; fixed: number }
}

export function mostSevereFirst(findings: Finding[]): Finding[] {
  return findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
}

/** Whether mending a finding provably changes nothing that a page shows, so that `lime fix` does. */
export const isFixable = ({ fix, removable, kind }: Finding) =>
  fix?.safe === true || (removable === true && kind !== 'property')

export function fails({ stats }: Report, failOn: FailOn): boolean {
  return failOn !== 'never' && stats.errors + (failOn === 'warning' ? stats.warnings : 0) > 0
}
