import { unique } from '../../base/collections.ts'
import { camelCase } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import { spelledNamesOf } from '../../model/vocabulary.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { nearMiss } from '../near-miss.ts'
import type { History, Judgement } from '../rule.ts'
import { lossSince, nothingLost } from './class-claim.ts'
import { judgeUndefined } from './judge.ts'

/** The properties whose custom identifiers Lightning CSS exports too: https://lightningcss.dev/css-modules.html */
const NAMES_SOMETHING = /^(?:grid|container|view-transition|list-style|counter)/
const USES_LIGHTNING_CSS = ['parcel', 'lightningcss']

/** Decides what to report when code uses a class, such as `styles.card`, that its CSS Module does not define. */
export function judgeMember(
  project: Project,
  use: Placed<Use>,
  module: string,
  history: History | undefined,
): Judgement | undefined {
  const { files, names, imports, bundlers, resolver } = project
  const { name, file } = use
  const parts = [...imports.withParts(module)]
  const isIdentifier = parts
    .flatMap((part) => files.facts(part).rules.flatMap(({ declarations }) => declarations))
    .some(({ property, value }) => NAMES_SOMETHING.test(property) && value.split(/[^\w-]+/).includes(name))
  if (isIdentifier && USES_LIGHTNING_CSS.some((tool) => resolver.isDependency(tool, file))) return undefined
  const loss = lossSince(project, use, [], history)
  if (loss?.removed.length === 0 && !history!.isAdded(use)) return nothingLost(use)

  const members = parts
    .flatMap((part) => names.definitionsIn(part).all)
    .filter((member) => member.scope !== 'pierce')
    .flatMap(spelledNamesOf)
  const isAfterDot = /^\w+$/.test(name) && files.lines(file).text[use.start - 1] === '.'
  const respell = (member: string) => (isAfterDot && bundlers.mayCamelCase(file) ? camelCase(member) : member)
  const judgement = judgeUndefined(project, history, {
    ...{ use, kind: 'class', module, patterns: [], removed: [], respell },
    ...loss,
    nearMiss: () => nearMiss(name, [unique(members.map(respell))]),
  })
  // A name with a dash needs brackets: `styles["a-b"]`, not `styles.a-b`.
  if (!isAfterDot || !judgement.suggestion?.includes('-')) return judgement
  return { ...judgement, suggestion: `["${judgement.suggestion}"]`, replaces: { start: use.start - 1, end: use.end } }
}
