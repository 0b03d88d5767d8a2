// Finds a script's selector, or an attribute such as `for`, that names a class or an id that no element has.
import { isPlainWord, wordsOf } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import { isPattern } from '../../extract/pattern.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { brokenLookup, doubtfulLookup } from '../../proofs/selectors.ts'
import { OTHER_SETTERS, type LookupClaim } from '../doubts/setters.ts'
import { weigh } from '../doubts/weigh.ts'
import { nearMiss } from '../near-miss.ts'
import { useInPlaceOf, useReplacedBy } from '../renames.ts'
import { lineAt, spell, type History, type Judgement, type Problem } from '../rule.ts'
import { isProjectWord, wordsNear } from '../near-words.ts'

type Wanted = Pick<Placed<Use>, 'kind' | 'name' | 'file'>

/** A place that puts this class or id on an element, in the same app as the file that looks it up. */
function setterOf(
  { names, roles, packages, files }: Project,
  { kind, name, file }: Wanted,
  isSure = false,
): Placed<Use> | undefined {
  const isNear = (other: string) =>
    files.family(other) !== 'style' &&
    (isSure ? roles.of(other) === 'source' : /source|foreign/.test(roles.of(other))) &&
    (packages.meet(other, file) || packages.meet(file, other))
  const sets = (use: Use) =>
    use.role === 'sets' && use.kind === kind && use.module === undefined && (!isSure || use.evidence === 'exact')
  for (const user of names.users(name, isNear)) {
    const use = names.usesIn(user).named(name).find(sets)
    if (use) return use
  }
  return undefined
}

export function lookupProblems(project: Project, use: Placed<Use>): Problem[] {
  const { kind, name, file, start, end } = use
  const isCertain = use.evidence === 'exact' && !use.isHeld && (kind === 'class' || kind === 'id')
  if (!isCertain || !project.getsFindings(file) || setterOf(project, use)) return []
  return [
    { rule: 'unmatched-selector', kind, name, file, start, end, judge: (history) => judge(project, use, history) },
  ]
}

function judge(project: Project, use: Placed<Use>, history: History | undefined): Judgement | undefined {
  const { name, file } = use
  const removed = history && setterOf(history.base, { ...use, file: history.basePathOf(file) ?? file }, true)
  const isFresh = !history || history.isAdded(use)
  // A name that the project already had is shared, and would make the lookup find other elements too.
  const ifUnique = (other?: Placed<Use>) =>
    other && !setterOf(history!.base, other, true) && !history!.base.links.isPlainlyDefined(other) ? other : undefined
  const typo = !removed && isFresh ? typoTargetOf(project, use, history !== undefined) : undefined
  const former = !removed && isFresh && !typo && history ? formerTargetOf(project, use, history) : undefined
  if (!removed && !typo && !former) return undefined
  // A lookup that was pointed at an unrelated name wants another element, so its old target is no fix.
  const isAlike = former && wordsOf(former.name).some((word) => wordsOf(name).includes(word))
  const meant = removed ? ifUnique(useInPlaceOf(project, removed, history)) : isAlike ? former : typo
  const wasOwn = removed !== undefined
  const patterns = patternsFor(project, use)
  const claim: LookupClaim = {
    project,
    history,
    name,
    file,
    use,
    lacks: 'use',
    removed,
    meant: meant ?? former,
    patterns,
    wasOwn,
    hasOtherEvidence: () => true,
  }
  const { verdict, doubts } = weigh(claim, OTHER_SETTERS)
  if (verdict === 'dismissed') return { doubts }
  const better = meant && spell(meant.kind!, meant.name)
  const hasSigil = /[.#]/.test(project.files.lines(file).text.charAt(use.start - 1))
  const hint =
    meant &&
    (meant.kind === use.kind
      ? { suggestion: meant.name }
      : hasSigil && { suggestion: better, replaces: { start: use.start - 1, end: use.end } })
  // In `.a, .b` the rest of the list may still find what the script needs.
  const proved = (verdict === 'doubted' || use.lookup === 'among' ? doubtfulLookup : brokenLookup)({
    name: spell(use.kind!, name),
    lostAt: removed && lineAt(history.base, 'base', removed),
    meant: meant && { name: better!, at: lineAt(project, 'head', meant) },
  })
  return { proved, doubts, ...hint }
}

/** The computed names, such as `tab-${kind}`, that may put this class or id on an element. */
function patternsFor({ names, roles, files }: Project, { kind, name }: Use): Placed<Use>[] {
  return [...names.usesAnywhere(name)].filter(
    (other) =>
      isPattern(other.name) &&
      (other.kind ?? kind) === kind &&
      other.module === undefined &&
      (other.role === 'sets' || other.role === 'mentions') &&
      roles.of(other.file) === 'source' &&
      files.family(other.file) !== 'style',
  )
}

/** An element with the name that this lookup used before the change, if one still exists. */
function formerTargetOf(project: Project, use: Placed<Use>, history: History): Placed<Use> | undefined {
  const former = useReplacedBy(project, use, history)
  return former && setterOf(project, { ...former, file: use.file }, true)
}

/** An element whose name the lookup is a typo of, or that has the name as an id instead of a class, or the reverse. */
function typoTargetOf(project: Project, use: Placed<Use>, isNew: boolean): Placed<Use> | undefined {
  const { kind, name, file, start } = use
  // `href="#save"` is often a placeholder on a link that a script handles.
  const isInSelector = /(?<!href=["']?)[.#]$/.test(
    project.files.textOf({ file, start: Math.max(0, start - 7), end: start }),
  )
  const otherKind =
    isInSelector && !isPlainWord(name) && setterOf(project, { ...use, kind: kind === 'id' ? 'class' : 'id' }, true)
  if (otherKind) return otherKind
  const isSet = (other: string) => setterOf(project, { ...use, name: other }, true) !== undefined
  const miss = nearMiss(name, [wordsNear(project, name)], isSet)
  return miss?.isTypo && (isNew || !miss.isRespelling) && !isProjectWord(project, use, miss)
    ? setterOf(project, { ...use, name: miss.name }, true)
    : undefined
}
