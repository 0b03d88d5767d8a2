// Classes that worked with an earlier version or configuration of Tailwind or of a CSS library.
import type { Edition } from '../../catalog/edition.ts'
import { successorOf } from '../../catalog/successors.ts'
import type { Use } from '../../extract/facts.ts'
import type { Place, Placed } from '../../project/files.ts'
import type { Proved } from '../../proofs/proof.ts'
import { libraryUpgrade, lostUtility, olderVersion, unscannedUtility } from '../../proofs/outdated-classes.ts'
import { CLASSES } from '../../proofs/undefined-names.ts'
import { OTHER_DEFINERS } from '../doubts/definers.ts'
import { mayMake, type Pattern } from '../doubts/patterns.ts'
import { weigh } from '../doubts/weigh.ts'
import { earlierSideOf, lineAt, type Claim, type Judgement } from '../rule.ts'
import { defaultCompiler } from '../../tailwind/tailwind.ts'

interface Outdated {
  proved: Proved
  suggestion?: string | undefined
}

export function judgeOutdated(claim: Claim, use: Placed<Use>, all: Pattern[]): Judgement | undefined {
  const outdated = outdatedUtility(claim) ?? outdatedLibraryClass(claim, claim.history?.isAdded(use) === true)
  if (!outdated) return undefined
  const patterns = all.filter((pattern) => mayMake(claim.project, pattern, claim.name))
  const { verdict, doubts } = weigh(
    { ...claim, use, lacks: 'definition', patterns, removed: [], hasOtherEvidence: () => true },
    OTHER_DEFINERS,
  )
  if (verdict === 'dismissed') return { doubts }
  const notice = CLASSES.notFound({ kind: 'class', name: `.${claim.name}` })
  return { ...outdated, ...(verdict !== 'clear' && { proved: notice }), doubts }
}

function outdatedUtility(claim: Claim): Outdated | undefined {
  const { project, history, name, file } = claim
  const { tailwind, libraries } = project
  const [setup] = tailwind.setupsFor(file)
  const source = setup && (setup.configFile ?? setup.file)
  if (source && tailwind.knows(name, file)) return { proved: unscannedUtility({ name, setup: source }) }
  const earlier = earlierSideOf(claim).file
  if (!history?.base.tailwind.knows(name, earlier) || (tailwind.setups().length > 0 && !setup)) return undefined
  const [former] = history.base.tailwind.setupsFor(earlier)
  // Blame a Tailwind upgrade only for built-in utilities, not for those from the project's own theme.
  if (!setup || !former || former.recipe.version === setup.recipe.version || !defaultCompiler(former).has(name))
    return { proved: lostUtility({ name, setup: source }) }
  const successor = tailwind.successorOf(name, file)
  const place = libraries.versionOf('tailwindcss', setup.file) ?? { file: setup.file, start: 0, end: 0 }
  const [before, after] = [former, setup].map(({ recipe }) => `Tailwind ${recipe.version}`) as [string, string]
  const version = lineAt(project, 'head', place)
  return { proved: libraryUpgrade({ name, before, after, version, successor }), suggestion: successor }
}

/** The known library that provided the class before the change, if any. */
export const formerListerOf = (claim: Claim) =>
  claim.history?.base.thirdParty.listerOf(claim.name, earlierSideOf(claim).file)

function outdatedLibraryClass(claim: Claim, isAdded: boolean): Outdated | undefined {
  const { project, history, name, file } = claim
  const editions = project.libraries.editionsFor(file)
  const describe = (proof: typeof olderVersion, before: string, edition: Edition): Outdated => {
    const signs = project.libraries.signsFor(file).filter((sign) => sign.library === edition.library && sign.version)
    const sign: Place = signs.find((place) => history?.isAdded(place)) ?? signs[0]!
    const successor = successorOf(edition.library.name, name, (other) => edition.lists(other))
    const data = { name: `.${name}`, before, after: edition.title, version: lineAt(project, 'head', sign), successor }
    return { proved: proof(data), suggestion: successor }
  }
  const former = formerListerOf(claim)
  const upgraded = editions.find(({ library }) => library === former?.library)
  if (!isAdded && former?.majors.length && upgraded?.isListed() && former.has('styles', name))
    return describe(libraryUpgrade, former.title, upgraded)
  // A plain word such as `media` or `close` is as likely the project's own name for an element.
  const isNewUse = !former || !history || isAdded
  const edition = isNewUse && name.includes('-') ? editions.find((one) => one.lastToStyle(name)) : undefined
  return edition && describe(olderVersion, `${edition.library.name} ${edition.lastToStyle(name)}`, edition)
}
