import { unique } from '../../base/collections.ts'
import { camelCase, code } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import { spelledNamesOf } from '../../model/vocabulary.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { weigh, type Doubt } from '../doubts/doubt.ts'
import { nearMiss } from '../near-miss.ts'
import type { History, Judgement } from '../rule.ts'
import { isProven, type ClassClaim } from './claim.ts'
import { explain, removedDefinitions } from './explain.ts'

/** A CSS Module lacks this member. */
interface MemberClaim extends ClassClaim {
  /** The module and all that it takes in. */
  parts: string[]
}

const DOUBTS: Doubt<MemberClaim>[] = [
  {
    id: 'optional-member',
    atMost: 'warning',
    raise: (claim) => claim.use.optional && !isProven(claim) && 'It may be meant as a global class.',
  },
  {
    id: 'unread-stylesheet',
    atMost: 'notice',
    raise(claim) {
      const { files, resolver } = claim.project
      const [outside] = claim.parts.flatMap((file) =>
        files
          .facts(file)
          .imports.filter(({ kind, specifier }) => kind === 'style' && !resolver.file(specifier, file))
          .filter(({ specifier }) => !/^(?:sass:|tailwindcss)/.test(specifier)),
      )
      const isOpen = !claim.use.optional && !isProven(claim)
      return outside && isOpen && `${code(outside.specifier)}, which Lime cannot read, may define it.`
    },
  },
  {
    id: 'camel-cased',
    atMost: 'notice',
    isSaidOnce: true,
    raise({ project, history, name, file, miss }) {
      const { names, links, files } = history?.base ?? project
      const isRespelled = (other: Placed<Use>) =>
        other.module !== undefined &&
        other.name !== name &&
        /[A-Z]/.test(other.name) &&
        links.definitionsOf(other).length === 0
      const isHabit = () =>
        files.has(file) &&
        unique(
          names
            .usesIn(file)
            .all.filter(isRespelled)
            .map((other) => other.name),
        ).length > 1
      return (
        miss() &&
        camelCase(miss()!.name) === name &&
        isHabit() &&
        'Other members are written so too, so the build may rename them.'
      )
    },
  },
  {
    id: 'guessed-module',
    atMost: 'warning',
    raise: ({ project, use: { module, file } }) =>
      module &&
      project.resolver.resolve(module, file).kind === 'guess' &&
      `Lime had to guess what ${code(module)} means.`,
  },
  {
    id: 'unparsed-stylesheet',
    atMost: 'notice',
    raise({ project: { files, imports }, parts }) {
      const broken = parts.find((file) => files.facts(file).problem ?? imports.problemOf(file))
      return broken && `Lime could not read all of ${code(broken)}, which may define it.`
    },
  },
]

export function judgeMember(
  project: Project,
  use: Placed<Use>,
  module: string,
  history: History | undefined,
): Judgement {
  const { name, file } = use
  const parts = [...project.imports.withParts(module)]
  const members = parts
    .flatMap((part) => project.names.definitionsIn(part).all)
    .filter((member) => member.scope !== 'pierce')
    .flatMap(spelledNamesOf)
  const isAfterDot = /^\w+$/.test(name) && project.files.lines(file).text[use.start - 1] === '.'
  const spell = (member: string) => (isAfterDot && project.bundlers.mayCamelCase(file) ? camelCase(member) : member)
  const miss = nearMiss(name, [unique(members.map(spell))])
  const removed = removedDefinitions(use, history)
  const message = `${code(module)} has no class ${code(name)}, so this gives \`undefined\` and no style.`
  const claim = { project, history, name, file, use, parts, removed: () => removed, miss: () => miss }
  return weigh(claim, DOUBTS, () => {
    const verdict = explain(project, use, { severity: 'error', message }, removed, miss, history, spell)
    // No dot can take a name with a dash.
    if (!isAfterDot || !verdict.suggestion?.includes('-')) return verdict
    return { ...verdict, suggestion: `["${verdict.suggestion}"]`, replaces: { start: use.start - 1, end: use.end } }
  })
}
