// A class from another major version of a library: one that an upgrade took away, or that is written from habit.
import { code } from '../../base/text.ts'
import type { Edition } from '../../catalog/edition.ts'
import { successorOf } from '../../catalog/successors.ts'
import type { Claim } from '../doubts/doubt.ts'
import { relate, where, type Verdict } from '../rule.ts'

/** The library whose list had the class at the base, as it was then and as it is now, if it is still there. */
export function formerListerOf({
  project,
  history,
  name,
  file,
}: Claim): { before: Edition; after?: Edition | undefined } | undefined {
  const before = history?.base.thirdParty.listerOf(name, history.basePathOf(file) ?? file)
  return (
    before && { before, after: project.libraries.editionsFor(file).find(({ library }) => library === before.library) }
  )
}

function withSuccessor(edition: Edition, name: string, message: string): Pick<Verdict, 'message' | 'suggestion'> {
  const suggestion = successorOf(edition.library.name, name, (other) => edition.lists(other))
  return { message: suggestion ? `${message} Its successor is ${code(suggestion)}.` : message, suggestion }
}

export function verdictOfOutdated(claim: Claim): Verdict | undefined {
  const { project, history, name, file } = claim
  const shown = code(`.${name}`)
  const signsOf = ({ library }: Edition) =>
    project.libraries.signsFor(file).filter((sign) => sign.library === library && sign.version)
  const { before, after } = formerListerOf(claim) ?? {}
  if (history && before?.majors.length && after?.isListed() && before.has('styles', name)) {
    const signs = signsOf(after)
    const sign = signs.find((place) => history.isAdded(place)) ?? signs[0]!
    const related = [relate(project, 'head', sign, `This asks for ${after.title}.`)]
    return {
      severity: 'error',
      ...withSuccessor(after, name, `${after.title} has no ${shown}, so it has no effect here any more.`),
      cause: `This change went from ${before.title} to ${after.title}, at ${where(related[0]!)}.`,
      isCauseShared: true,
      related,
    }
  }
  // A plain word such as `media` or `close` is as likely the project's own name for an element.
  const edition = name.includes('-')
    ? project.libraries.editionsFor(file).find((one) => one.lastToStyle(name))
    : undefined
  if (!edition) return undefined
  const related = [relate(project, 'head', signsOf(edition)[0]!, `This asks for ${edition.title}.`)]
  const last = `${edition.library.name} ${edition.lastToStyle(name)}`
  return {
    severity: 'warning',
    ...withSuccessor(edition, name, `${shown} is from ${last}. ${edition.title} has none, so it has no effect here.`),
    cause: `The project has ${edition.title}, by ${where(related[0]!)}.`,
    related,
  }
}
