import type { Span } from '../base/lines.ts'
import type { RuleId, Side } from '../base/report.ts'
import type { Definition, NameKind, Use } from '../extract/facts.ts'
import type { Place, Placed } from '../project/files.ts'
import type { Project } from '../model/project.ts'
import type { Load } from '../pages/loads.ts'
import type { Line, Proved } from '../proofs/proof.ts'

/** What the rules look at: everything, or only what a change could have affected. */
export interface Subjects {
  definitions: Placed<Definition>[]
  uses: Placed<Use>[]
  /** The uses that look elements up, such as `querySelector(".a")` or `for="a"`. */
  lookups: Placed<Use>[]
  /** The definitions in compound selectors, such as `a.cta` or `.tab.active`. */
  compounds: Placed<Definition>[]
  /** Which tokens to check for missing theme values: those in `files`, all, or none if undefined. */
  themes?: 'files' | 'all' | undefined
  files: string[]
  /** The files to check for import and link problems: unloaded stylesheets, and paths that lead to no file. */
  loadFiles: string[]
  /** The imports and links of stylesheets that the change removed. */
  removedLoads: Load[]
  /** Set only when checking the code after a change. Some problems exist only as a difference from the code before. */
  history?: History | undefined
  /** Set when checking the code before or after a change, rather than a whole project on its own. */
  isOfChange?: true
}

/** What a change did to the loading of stylesheets. */
export interface LoadChanges {
  /** The stylesheet imports and links that exist only before the change (`base`) or only after it (`head`). */
  only: Record<Side, Load[]>
  /** The stylesheets that may have gained or lost a load, and the files whose loads may now lead elsewhere. */
  files: Record<Side, string[]>
}

/** The change being checked. `base` is the project before the change, and "head" is the project after it. */
export interface History {
  base: Project
  /** A file's path after the change, following renames. Returns undefined if it was deleted. */
  headPathOf(basePath: string): string | undefined
  basePathOf(headPath: string): string | undefined
  /** The changed files, as they are before (`base`) or after (`head`) the change. Test files are left out. */
  judged(side: Side): string[]
  loads(): LoadChanges
  isAdded(place: Place): boolean
  /** Whether the change removed this place, given as a position in the code before the change. */
  isRemoved(place: Place): boolean
}

/** A suspected finding, before the reasons to doubt it are checked. Each rule adds the fields that it needs. */
export interface Claim {
  project: Project
  history: History | undefined
  name: string
  file: string
  /** The change removed the project's own use (of a now unused name) or definition (of a now undefined one). */
  wasOwn?: boolean
  /** Whether there is evidence beyond an empty search, such as a likely typo. A function, as it may be slow. */
  hasOtherEvidence?(): boolean
}

export const hasEvidence = (claim: Claim) => claim.wasOwn === true || claim.hasOtherEvidence?.() === true

export interface RaisedDoubt {
  id: string
  reason: string
  /** The doubt has no concrete evidence: it only says that Lime cannot see all the code. */
  isGuess?: boolean
  /** Lime could confirm or rule out this doubt if the project's packages were installed. */
  needsInstall?: boolean
}

export interface Judgement {
  /** The kind of finding and its wording. Absent when the problem turned out not to be worth reporting. */
  proved?: Proved
  /** The reasons that the finding may be wrong, the strongest first. */
  doubts?: RaisedDoubt[]
  suggestion?: string | undefined
  /** Findings with the same `group` are reported as one mistake. */
  group?: string
  /** What the suggestion replaces, when that is not the problem's own span. */
  replaces?: Span | undefined
  /** Set if `lime fix` can edit this. Returns how the edit might change a page, or undefined if it is safe. */
  riskOfFix?: () => string | Omit<RaisedDoubt, 'id'> | undefined
}

/**
 * Something wrong at one place. Finding it is cheap and needs no history, so both sides of a change are searched;
 * only the problems that are new are then judged.
 */
export interface Problem extends Place {
  rule: RuleId
  kind: string
  name: string
  /** The key that matches problems before and after a change, if not the name: a colour's value in any notation. */
  identity?: string
  /** For a name that is not global, the file that it belongs to. */
  scope?: string | undefined
  /** The selectors and property around the problem. Unlike a line number, they survive edits nearby. */
  site?: string
  /** The colour in hex, for a problem about a colour. */
  color?: string
  /** A hardcoded value, which counts as new only on a line that the change added. */
  isLiteral?: true
  /** Decides what to report. Returns undefined if a closer look shows nothing wrong. */
  judge(history?: History): Judgement | undefined
}

export interface Rule {
  id: RuleId
  find(project: Project, subjects: Subjects): Problem[]
}

const SIGILS: Record<NameKind, [string, string]> = {
  class: ['.', ''],
  id: ['#', ''],
  attribute: ['[', ']'],
  keyframes: ['@keyframes ', ''],
  property: ['', ''],
  variable: ['', ''],
}

/** A name in CSS syntax, such as `.card`, `#main` or `@keyframes spin`. */
export function spell(kind: NameKind, name: string): string {
  return SIGILS[kind].join(name)
}

export function lineAt({ files }: Project, side: Side, place: Place): Line {
  return { file: place.file, line: files.lineOf(place), side }
}

/** The project and the file's path before the change, or the current ones if there is no change. */
export const earlierSideOf = ({ project, history, file }: Pick<Claim, 'project' | 'history' | 'file'>) => ({
  project: history?.base ?? project,
  file: history?.basePathOf(file) ?? file,
})

/** What the change did to a use or definition: deleted its file, removed it, or left it out of scope (`cut-off`). */
export const fateOf = (place: Place, history: History) =>
  history.headPathOf(place.file) === undefined ? 'file-deleted' : history.isRemoved(place) ? 'removed' : 'cut-off'

/** Builds the problem for a hardcoded value. Values with the same `identity` count as copies of one problem. */
export function literalProblem(
  rule: RuleId,
  kind: string,
  { text: name, file, start, end }: Placed<Span & { text: string }>,
  identity: string,
  judge: Problem['judge'],
): Problem {
  return { rule, kind, name, identity, file, start, end, isLiteral: true, judge }
}

/** A separate identity for a name that computed names still match, so a diff reports it once they are removed. */
export const identityOf = (name: string, patterns: unknown[]) => patterns.length > 0 && { identity: `${name} *` }
