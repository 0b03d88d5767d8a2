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

/** The range that a finding's `suggestion` replaces. It may cover more than the name, as in Tailwind's `bg-[#fff]`. */
export interface Fix extends Range {
  /** The replacement looks the same in every theme, so it can be applied automatically. */
  safe: boolean
}

/** One reported problem. In its messages, text from the repository is always inside a Markdown code span. */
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
  /** How to fix the finding. */
  advice: string
  /** A description of the cause that is true for every finding in the same `group`. */
  summary?: string
  /** Related locations. The first, if any, is the one that `cause` refers to. */
  related: Related[]
  suggestion?: string
  /** Where to apply `suggestion`. */
  fix?: Fix
  /** Set on dead CSS that certainly has no use, so that it is safe to delete. */
  removable?: true
  /** Why `lime fix` will not fix this dead CSS or hardcoded colour automatically. */
  risk?: string
  /** Set if installing the project's dependencies would let Lime confirm or dismiss the finding. */
  needsInstall?: true
  /** The ids of the reasons why this finding may be a false positive. */
  doubts: string[]
  /** For a finding about a colour, the colour in hex. */
  color?: string
  /** A key shared by all findings that have the same cause. */
  group: string
  fingerprint: string
}

export interface Skipped {
  file: string
  reason: string
  /** Set if the cause was a timeout or an incomplete fetch, so that another run may read the file. */
  transient?: true
}

/** The impact of editing an existing CSS rule or design token: what changed, and which files it affects. */
export interface Reach {
  /** The name in CSS syntax, such as `.card` or `--accent`. */
  name: string
  file: string
  line: number
  /** How many files the edit can affect. */
  files: number
  /** How many affected files are full pages. `components` counts the rest, except stylesheets. */
  pages: number
  components: number
  /** How many affected files are not part of the change. */
  outside: number
  /** The first few affected files, starting with those that are not part of the change. */
  users: { file: string; line: number }[]
  changes: ValueChange[]
}

/** A CSS value before and after the pull request, with variables resolved. Null means that there was, or is, no value. */
export interface ValueChange {
  /** The CSS property that changed. Absent if a token's own value changed. */
  property?: string
  /** The rule's selector and at-rules, if they are more specific than its name alone. */
  selector?: string
  /** Absent for the default theme, which covers every theme that has no entry of its own. */
  theme?: string
  before: string | null
  after: string | null
}

export interface SettingsChange {
  /** The edited config and query files, and the files that gained a `lime-ignore` comment. */
  edited: { file: string; kind: 'config' | 'query' | 'ignore' }[]
  /** How many errors and warnings those edits hid or downgraded. Null if the base's settings cannot be read. */
  hidden: number | null
}

export interface Debt {
  /** The size of the dead selectors, rules and keyframes. */
  deadBytes: number
  /** The files with the most errors and warnings. */
  files: { file: string; findings: number }[]
}

export interface Report {
  version: 1
  /** A commit id, or null when there is no comparison. */
  base: string | null
  /** A commit id, or null for the working tree. */
  head: string | null
  findings: Finding[]
  /** The findings that the change fixed, with their locations in the base commit. */
  fixed: Finding[]
  skipped: Skipped[]
  /** What the edited rules and tokens affect. Present only on request, as with `--reach`. */
  reach?: Reach[]
  /** Present only if the change edits Lime's config or queries, or adds a `lime-ignore` comment. */
  settings?: SettingsChange
  /** A patch with the edits that `lime fix` would make. Present only on request. */
  patch?: string
  /** Totals for the whole project. Present only in `lime check`. */
  debt?: Debt
  /** With a baseline file: how many findings it hides, and how many of its entries no longer match a finding. */
  baseline?: { known: number; stale: number }
  stats: { files: number; changedFiles: number; errors: number; warnings: number; notices: number; fixed: number }
}

export function mostSevereFirst(findings: Finding[]): Finding[] {
  return findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
}

/** Whether `lime fix` fixes a finding, which it does only if that provably changes nothing on any page. */
export const isFixable = ({ fix, removable, kind }: Finding) =>
  fix?.safe === true || (removable === true && kind !== 'property')

export function fails({ stats }: Report, failOn: FailOn): boolean {
  return failOn !== 'never' && stats.errors + (failOn === 'warning' ? stats.warnings : 0) > 0
}
