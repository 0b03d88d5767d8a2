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
  /** The uses that look for elements. */
  lookups: Placed<Use>[]
  /** The definitions whose selectors ask more of an element than one name. */
  compounds: Placed<Definition>[]
  /** Whether tokens are held against the themes, in `files` or everywhere. */
  themes?: 'files' | 'all' | undefined
  files: string[]
  /** The stylesheets whose loads are looked for, and the files whose loads are followed. */
  loadFiles: string[]
  /** The loads of the base that the change removed. */
  removedLoads: Load[]
  /** For the head of a change. Some problems exist only as a difference from the base. */
  history?: History | undefined
  /** They are one side of a change, which can prove more than a tree alone. */
  isOfChange?: true
}

/** What a change did to the loading of stylesheets. */
export interface LoadChanges {
  /** The loads that only one side has. */
  only: Record<Side, Load[]>
  /** The stylesheets that may have gained or lost a load, and the files whose loads may now lead elsewhere. */
  files: Record<Side, string[]>
}

/** The change that led to a project. */
export interface History {
  base: Project
  /** The path that a file of the base has at head, unless it was deleted. */
  headPathOf(basePath: string): string | undefined
  basePathOf(headPath: string): string | undefined
  /** The changed files on one side, without tests. */
  judged(side: Side): string[]
  loads(): LoadChanges
  isAdded(place: Place): boolean
  /** For a place in the base. */
  isRemoved(place: Place): boolean
}

/** What every claim has. Each rule adds the evidence that it needs. */
export interface Claim {
  project: Project
  history: History | undefined
  name: string
  file: string
  /** At the base the project itself had the other half of the name, and the change took that away. */
  wasOwn?: boolean
  /** Something else speaks for the claim than a search that found nothing, such as a typo. It may be slow to find. */
  hasOtherEvidence?(): boolean
}

export const hasEvidence = (claim: Claim) => claim.wasOwn === true || claim.hasOtherEvidence?.() === true

export interface RaisedDoubt {
  id: string
  reason: string
  /** It says only that Lime cannot see everything. */
  isGuess?: boolean
  /** Lime could settle it if the project's packages were installed. */
  needsInstall?: boolean
}

export interface Judgement {
  /** Absent when a doubt dismissed the claim. */
  proved?: Proved
  /** The one that decided comes first. */
  doubts?: RaisedDoubt[]
  suggestion?: string | undefined
  /** The findings that have the same one are one mistake. */
  group?: string
  /** What the suggestion replaces, when that is not the problem's own span. */
  replaces?: Span | undefined
  /** For what `lime fix` may edit: how that could change what a page shows, or nothing if it cannot. */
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
  /** What makes two problems the same, when it is not the name: a colour's value, however it is spelled. */
  identity?: string
  /** The file that a local name belongs to. */
  scope?: string | undefined
  /** Where it stands, in words that an edit of its line leaves alone: a rule's selectors and a property. */
  site?: string
  /** For a colour, its value in hex. */
  color?: string
  /** It is new only on a line that the change added. */
  isLiteral?: true
  /** Nothing, when the rule has no claim to make there after all. */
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

/** A name as a stylesheet writes it. */
export function spell(kind: NameKind, name: string): string {
  return SIGILS[kind].join(name)
}

export function lineAt({ files }: Project, side: Side, place: Place): Line {
  return { file: place.file, line: files.lineOf(place), side }
}

/** The project that habits are read from, and the path that the claim's file has there: the base, if there is one. */
export const earlierSideOf = ({ project, history, file }: Pick<Claim, 'project' | 'history' | 'file'>) => ({
  project: history?.base ?? project,
  file: history?.basePathOf(file) ?? file,
})

/** How a change took a place of the base away from something that still needs it. */
export const fateOf = (place: Place, history: History) =>
  history.headPathOf(place.file) === undefined ? 'file-deleted' : history.isRemoved(place) ? 'removed' : 'cut-off'

/** The problem of a value that is written out. Copies are the same problem when their `identity` is. */
export function literalProblem(
  rule: RuleId,
  kind: string,
  { text: name, file, start, end }: Placed<Span & { text: string }>,
  identity: string,
  judge: Problem['judge'],
): Problem {
  return { rule, kind, name, identity, file, start, end, isLiteral: true, judge }
}

/** A name that only computed names match is another problem than one that nothing matches, so losing them is new. */
export const identityOf = (name: string, patterns: unknown[]) => patterns.length > 0 && { identity: `${name} *` }
