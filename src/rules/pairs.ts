// Pairs an unused rule with a similar undefined class. Together they are one mistake, which a rename fixes.
import { find, groupBy, once, unique } from '../base/collections.ts'
import { wordsOf } from '../base/text.ts'
import type { Definition, NameKind, Use } from '../extract/facts.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'
import * as proofs from '../proofs/mismatches.ts'
import { lostUsesOf } from './dead-css/lost-uses.ts'
import { mayApply, showElement } from './elements.ts'
import { hasSameLead, nearMiss } from './near-miss.ts'
import { wordsNear } from './near-words.ts'
import { useInPlaceOf } from './renames.ts'
import { lineAt, spell, type History, type Judgement, type Problem } from './rule.ts'
import { occurrencesOf } from './selectors.ts'
import { outOfScope } from '../proofs/dead-css.ts'
import { CLASSES } from '../proofs/undefined-names.ts'
import { namesOf } from '../model/structure.ts'

/** One half of a possible pair: all the problems for one unused or undefined name in one scope. */
interface Half {
  problems: Problem[]
  name: string
  judgement: Judgement
}

/** Reports each unused and undefined pair as one mistake: an error where the rename belongs, a notice at the other. */
export function withPairs(project: Project, all: Problem[], history: History | undefined): Problem[] {
  const problems = all.map((problem) => {
    const judgement = once(() => problem.judge(history))
    return { ...problem, judge: () => judgement() }
  })
  const halvesOf = (isWanted: (problem: Problem) => boolean): Half[] =>
    [...groupBy(problems.filter(isWanted), ({ kind, name, scope }) => `${kind} ${name} ${scope}`).values()].flatMap(
      (same) => {
        const judgement = same[0]!.judge()
        // Pair a name up unless there is a concrete sign that a library or other code has it.
        return judgement?.proved && (judgement.doubts ?? []).every(({ isGuess }) => isGuess)
          ? { problems: same, name: same[0]!.name, judgement }
          : []
      },
    )
  const dead = halvesOf(({ rule, kind }) => rule === 'dead-css' && /^(?:class|id|property)$/.test(kind))
  const orphans =
    dead.length > 0 ? halvesOf(({ rule, kind }) => rule.startsWith('undefined-') && kind !== 'variable') : []
  const rejudged = new Map<Problem, Judgement>()
  for (const half of dead.filter(({ judgement }) => judgement.suggestion === undefined)) {
    const { name, file, start } = half.problems[0]!
    const definition = project.names
      .definitionsIn(file)
      .named(name)
      .find((one) => one.start === start)!
    if (half.judgement.proved!.proof.id === outOfScope.id) {
      const proved = CLASSES.notFound({ kind: 'class', name: `.${name}` })
      settle(
        orphans.find((other) => other.name === name),
        `${name} ${file}`,
        () => ({ proved }),
      )
      settle(half, `${name} ${file}`, (problem) => problem.judge()!)
      continue
    }
    if (project.links.isAlive(definition)) continue
    const inReach = (other: Half) =>
      other.problems.some((problem) => isInReach(project, useOf(project, problem), definition))
    // Leave out undefined names that are already paired, or already explained as a typo of some other name.
    const near = orphans.filter(
      ({ problems: [first], judgement: { suggestion = name } }) => !rejudged.has(first!) && suggestion === name,
    )
    // Being the only two is weak evidence. It does not count for a nested rule, or one whose own element was removed.
    const isAlone = () =>
      half.problems[0]!.scope !== undefined &&
      definition.within.length === 0 &&
      lostUsesOf(project, definition, history).all.length === 0 &&
      dead.filter((other) => other.problems[0]!.scope === half.problems[0]!.scope).length === 1
    const isUnstyled = ({ problems: [first] }: Half) => {
      const use = useOf(project, first!)
      const isStyled = (one: string) => project.links.definitionsOf({ ...use, name: one }).length > 0
      return (use.module !== undefined || use.element !== undefined) && !use.element?.classes.some(isStyled)
    }
    const only = () =>
      isAlone() && near.filter(inReach).length === 1 ? near.filter(inReach).find(isUnstyled) : undefined
    const orphan =
      near.find(({ judgement }) => judgement.suggestion === name) ??
      near.find(
        (other) =>
          history?.isAdded(definition) !== false && areAlike(other.name, name, history !== undefined) && inReach(other),
      )
    const meant =
      constantTargetOf(project, definition, history) ??
      (orphan ? undefined : (replacementOf(project, definition, history) ?? typoTargetOf(project, definition, history)))
    const partner = orphan ?? (meant ? near.find((other) => other.name === meant.name && inReach(other)) : only())
    const isProved = partner?.judgement.suggestion === name && partner.judgement.proved!.proof.severity === 'error'
    // Outside a diff, two similar names are a coincidence half of the time, so pairing them needs more evidence.
    const isSure = meant ? !('isDoubtful' in meant) : history !== undefined || isProved || partner?.name === name
    const other = meant ?? partner?.problems[0]
    if (other && !isSure) keepRule(half, definition, spell(other.kind as NameKind, other.name))
    else if (meant) renameRule(half, definition, meant, partner)
    else if (partner) renameUses(partner, definition, half, { isAlike: orphan !== undefined, isProved })
  }
  return problems.map((problem) =>
    rejudged.has(problem) ? { ...problem, judge: () => rejudged.get(problem) } : problem,
  )

  function settle(half: Half | undefined, group: string, judge: (problem: Problem) => Judgement): void {
    for (const problem of half?.problems ?? []) rejudged.set(problem, { ...judge(problem), group })
  }

  function keepRule(half: Half, { kind, name, file }: Placed<Definition>, other: string): void {
    settle(half, `${name} ${file}`, () => ({
      proved: proofs.otherHalf('dead-css')({ name: spell(kind, name), other }),
    }))
  }

  function renameRule(
    half: Half,
    definition: Placed<Definition>,
    use: Placed<Use> & { wasReplaced?: true },
    other: Half | undefined,
  ): void {
    const { kind, name, file } = definition
    const data = {
      name: spell(kind, name),
      meant: spell(use.kind as NameKind, use.name),
      at: lineAt(project, 'head', use),
      element: kind === 'property' ? undefined : showElement(use.element, use.name, use.kind),
      loses: kind === 'property' ? [] : propertiesOf(project, definition),
    }
    const proved = (use.wasReplaced ? proofs.elementRenamed : proofs.selectorTypo)(data)
    // Suggest no replacement for a nested suffix such as `&-title`: a whole name cannot be written there.
    const isWrittenOut = (problem: Problem) => project.files.textOf(problem) === name
    settle(half, `${name} ${file}`, (problem) => ({ proved, suggestion: isWrittenOut(problem) ? use.name : undefined }))
    settle(other, `${name} ${file}`, (problem) => ({
      proved: proofs.otherHalf(problem.rule)({ name: data.meant, other: data.name }),
    }))
  }

  function renameUses(
    orphan: Half,
    definition: Placed<Definition>,
    half: Half,
    { isAlike, isProved }: Record<'isAlike' | 'isProved', boolean>,
  ): void {
    const { kind, name, file } = definition
    const [written, meant] = [spell(orphan.problems[0]!.kind as NameKind, orphan.name), spell(kind, name)]
    if (!isProved && orphan.problems[0]!.kind !== 'class') return
    if (kind !== orphan.problems[0]!.kind) return renameKind(orphan, definition, half)
    settle(orphan, `${name} ${file}`, (problem) => {
      if (isProved) return problem.judge()!
      const element = showElement(useOf(project, problem).element, problem.name)
      const data = {
        name: written,
        meant,
        at: lineAt(project, 'head', definition),
        element,
        loses: propertiesOf(project, definition),
      }
      const isIdentifier =
        project.files.lines(problem.file).text[problem.start - 1] === '.' && problem.scope !== undefined
      const respelled = isIdentifier &&
        name.includes('-') && { suggestion: `["${name}"]`, replaces: { start: problem.start - 1, end: problem.end } }
      const proof = isAlike || problem.scope !== undefined ? proofs.mismatchedName : proofs.likelyMismatch
      return { proved: proof(data), suggestion: name, ...respelled }
    })
    keepRule(half, definition, written)
  }

  /** Fixes a selector that says `#name` where the markup has the class `name`. */
  function renameKind(orphan: Half, definition: Placed<Definition>, half: Half): void {
    renameRule(half, definition, useOf(project, orphan.problems[0]!), orphan)
    for (const problem of half.problems)
      Object.assign(rejudged.get(problem)!, {
        suggestion: `.${orphan.name}`,
        replaces: { start: problem.start - 1, end: problem.end },
      })
  }
}

const useOf = ({ names }: Project, { file, name, start }: Problem) =>
  names
    .usesIn(file)
    .named(name)
    .find((use) => use.start === start)!

/** Whether the rule would apply to this use if their names matched. `#a` against a class `a` counts too. */
const isInReach = ({ links, scopes }: Project, use: Placed<Use>, definition: Placed<Definition>) =>
  scopes.isNear(use, definition) &&
  links.reaches(
    { ...use, name: definition.name, ...(use.name === definition.name && { kind: definition.kind }) },
    definition,
  )

const propertiesOf = (project: Project, definition: Placed<Definition>) =>
  unique(
    occurrencesOf(project, definition).flatMap(({ rule, steps, at }) =>
      at === steps.length - 1 ? rule.declarations.map(({ property }) => property) : [],
    ),
  )

/** Whether one name is the other plus up to two words, with the same last word: `user-card-list` and `user-list`. */
function areAlike(a: string, b: string, isOneChange: boolean): boolean {
  const [fewer, more] = [wordsOf(a), wordsOf(b)].sort((x, y) => x.length - y.length) as [string[], string[]]
  let found = 0
  for (const word of more) if (word === fewer[found]) found++
  // Across a whole project, two-word names are often alike by chance, so require three words there.
  return (
    hasSameLead(a, b) &&
    fewer.length >= (isOneChange ? 2 : 3) &&
    found === fewer.length &&
    more.length - found <= 2 &&
    fewer.at(-1) === more.at(-1)
  )
}

/** The use that the change wrote in place of this name's last use, if the new name has no definition. */
function replacementOf(project: Project, definition: Placed<Definition>, history: History | undefined) {
  const { links, thirdParty, tailwind } = project
  for (const lost of lostUsesOf(project, definition, history).real) {
    const use = useInPlaceOf(project, lost, history!)
    const isDefined =
      use &&
      (links.definitionsOf(use).length > 0 ||
        thirdParty.definerOf(use.name, use.file) ||
        tailwind.knows(use.name, use.file) ||
        tailwind.hasProperty(use.name, use.file))
    if (use && !isDefined && use.element?.tag === lost.element?.tag) return { ...use, wasReplaced: true as const }
  }
  return undefined
}

/** A use of the name that this selector is a typo of. A selector that was used before the change is no typo. */
function typoTargetOf(
  project: Project,
  definition: Placed<Definition>,
  history: History | undefined,
): (Placed<Use> & { isDoubtful?: true }) | undefined {
  const { names, scopes, links } = project
  const { kind, name, file } = definition
  if (kind === 'property' || lostUsesOf(project, definition, history).all.length > 0) return undefined
  const isScoped = scopes.reachOf(definition).kind !== 'global'
  const known = isScoped || kind === 'class' ? names.definitionsIn(file).names() : wordsNear(project, name)
  const useNamed = (other: string) =>
    find(
      links.usesOf({ ...definition, name: other }, 'source'),
      ({ evidence, role }) => evidence === 'exact' && role === 'sets',
    )
  const miss = nearMiss(name, [known], (other) => useNamed(other) !== undefined)
  // Two rules that set the same property are two utilities, as `.w100p` and `.w100px` are.
  const isRival = (other: Placed<Definition>) =>
    definition.isBare &&
    other.isBare &&
    propertiesOf(project, other).some((one) => propertiesOf(project, definition).includes(one))
  if (miss && names.definitions(miss.name).some(isRival)) return undefined
  const isTypo =
    miss?.isTypo || (kind === 'id' && miss && !miss.isOtherWord && names.definitions(miss.name).length === 0)
  const use = isTypo ? useNamed(miss!.name) : undefined
  if (!use) return undefined
  // Check that the rename would make the rule apply: an old rule with a typo is often outdated in other ways too.
  const isInFile = (other: string) => other.slice(1) === name || project.files.includes(use.file, other.slice(1))
  const wouldApply = occurrencesOf(project, definition).some(({ rule, steps, at }) =>
    history
      ? steps
          .slice(at + 1)
          .flatMap(namesOf)
          .every(isInFile)
      : rule.selectors.length === 1 && at === steps.length - 1 && steps.flatMap(namesOf).every(isInFile),
  )
  const isSure = wouldApply && mayApply(definition, use.element) && (history !== undefined || !miss!.isRespelling)
  return isSure ? use : { ...use, isDoubtful: true }
}

/** A class in a constant, named like this new rule. Other names may be built from the constant, so rename the rule. */
function constantTargetOf(project: Project, definition: Placed<Definition>, history: History | undefined) {
  const { names, links } = project
  if (!history?.isAdded(definition)) return undefined
  return history
    .judged('head')
    .flatMap((file) => (project.getsFindings(file) ? names.usesIn(file).all : []))
    .find(
      (use) =>
        use.isHeld &&
        use.element &&
        areAlike(use.name, definition.name, true) &&
        isInReach(project, use, definition) &&
        links.definitionsOf(use).length === 0,
    )
}
