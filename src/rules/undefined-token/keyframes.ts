import { unique } from '../../base/collections.ts'
import { code, escapeRegExp } from '../../base/text.ts'
import type { Definition, Use } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import { spelledNamesOf } from '../../model/vocabulary.ts'
import type { Placed } from '../../project/files.ts'
import { only, weigh, type Claim, type Doubt } from '../doubts/doubt.ts'
import { foreignBase, unparsedFile, unreadableStylesheet } from '../doubts/unread.ts'
import { nearMiss, type NearMiss } from '../near-miss.ts'
import { renamedTo } from '../renames.ts'
import { relate, spell, where, type History, type Problem, type Verdict } from '../rule.ts'
import { removedDefinitions } from '../undefined-class/explain.ts'

/** No `@keyframes` has this animation's name. */
interface AnimationClaim extends Claim {
  removed: Placed<Definition> | undefined
  miss: NearMiss | undefined
}

const isProven = ({ removed, miss }: AnimationClaim) => removed !== undefined || miss?.isTypo === true

/** Those of Tailwind's default theme. */
const OF_TAILWIND = /^(?:spin|ping|pulse|bounce)$/

const DOUBTS: Doubt<AnimationClaim>[] = [
  {
    id: 'defined-by-library',
    atMost: 'nothing',
    raise({ project: { libraries, thirdParty, tailwind }, name, file }) {
      const source =
        libraries.editionsFor(file).find((edition) => edition.has('keyframes', name))?.title ??
        thirdParty.around(file).installed.find((other) => other.kind === 'keyframes' && other.name === name)?.file ??
        (OF_TAILWIND.test(name) && tailwind.setupsFor(file).length > 0 && 'Tailwind')
      return source && `${code(source)} defines it.`
    },
  },
  {
    id: 'generated',
    atMost: 'notice',
    raise({ project: { files, roles }, name }) {
      // A mixin or a config may make keyframes of a name that it is given.
      const given = new RegExp(
        `keyframes[^;]{0,2000}?(?<![\\w-])${escapeRegExp(name)}["']?\\s*[:,)]|@include[^;{]*[("' ]${escapeRegExp(name)}(?![\\w-])`,
        'i',
      )
      const maker = files.withWord(name).find((file) => roles.of(file) !== 'test' && given.test(files.rawText(file)))
      return maker && `${code(maker)} may generate it.`
    },
  },
  {
    id: 'unread-stylesheet',
    atMost: 'notice',
    raise(claim) {
      const { thirdParty, tailwind, packages } = claim.project
      const { file } = claim
      const unread =
        !isProven(claim) &&
        (thirdParty.around(file).unread[0] ?? tailwind.unreadFor(file) ?? packages.publishedAs(file))
      return unread && `${code(unread)}, or what uses it, may define it.`
    },
  },
  {
    id: 'was-vendored',
    atMost: 'warning',
    raise: ({ history, removed }) =>
      removed && history?.base.roles.of(removed.file) === 'foreign' && 'A build or a dependency may supply it now.',
  },
  only<AnimationClaim>((claim) => !isProven(claim), foreignBase('has styles that may define it')),
  unreadableStylesheet,
  unparsedFile,
]

export function animationProblems(project: Project, use: Placed<Use>): Problem[] {
  const { name, file, start, end } = use
  if (project.links.definitionsOf(use).length > 0) return []
  const judge = (history?: History) => {
    const [removed] = removedDefinitions(use, history)
    const known = project.files
      .withWord('keyframes')
      .flatMap((holder) => project.names.definitionsIn(holder).all)
      .filter((other) => other.kind === 'keyframes' && project.links.reaches(use, other))
    const miss = nearMiss(name, [unique(known.flatMap(spelledNamesOf))])
    return weigh({ project, history, name, file, removed, miss }, DOUBTS, verdictOf)
  }
  return [{ rule: 'undefined-token', kind: 'keyframes', name, file, start, end, judge }]
}

function verdictOf(claim: AnimationClaim): Verdict {
  const { project, history, name, removed, miss } = claim
  const shown = code(spell('keyframes', name))
  const suggestion =
    (history && removed && renamedTo(project, [removed], history)?.name) ??
    (!removed || miss?.isTypo ? miss?.name : undefined)
  const related = history && removed ? [relate(history.base, 'base', removed, `${shown} was here.`)] : []
  return {
    severity: isProven(claim) ? 'error' : 'warning',
    message: `There is no ${shown}${removed ? ' any more' : ''}, so nothing moves.${suggestion ? ` Did you mean ${code(suggestion)}?` : ''}`,
    cause: related[0] ? `This change removed it, at ${where(related[0])}.` : `Lime found no ${shown}.`,
    related,
    suggestion,
  }
}
