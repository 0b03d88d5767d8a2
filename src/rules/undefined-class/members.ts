import { unique } from '../../base/collections.ts'
import { camelCase, code } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import { isPattern } from '../../extract/pattern.ts'
import type { Placed } from '../../project/files.ts'
import type { Project } from '../../project/project.ts'
import { nearMiss } from '../near-miss.ts'
import { doubted, type History, type Verdict } from '../rule.ts'
import { explain, removedDefinitions } from './explain.ts'

export function judgeMember(
  project: Project,
  use: Placed<Use>,
  module: string,
  history: History | undefined,
): Verdict | undefined {
  const parts = [...project.imports.withParts(module)]
  const members = parts
    .flatMap((file) => project.names.definitionsIn(file).all)
    .filter((member) => member.scope !== 'pierce' && !isPattern(member.name))
  const spell = (name: string) =>
    /^\w+$/.test(use.name) && project.files.lines(use.file).text[use.start - 1] === '.' ? camelCase(name) : name
  const miss = nearMiss(use.name, unique(members.map((member) => spell(member.name))))
  const message = `${code(module)} has no class ${code(use.name)}, so this gives \`undefined\` and no style.`
  const removed = removedDefinitions(use, history)
  const verdict = explain(project, use, { severity: 'error', message }, removed, miss, history, spell)
  if (use.optional && removed.length === 0 && !miss?.isTypo)
    return doubted(verdict, 'It may be meant as a global class.')
  const outside = parts.flatMap((file) =>
    project.files
      .facts(file)
      .imports.filter(
        ({ kind, specifier }) =>
          kind === 'style' &&
          !project.resolver.file(specifier, file) &&
          !specifier.startsWith('sass:') &&
          !specifier.startsWith('tailwindcss'),
      ),
  )[0]
  if (outside && removed.length === 0 && !miss?.isTypo)
    return doubted(verdict, `${code(outside.specifier)}, which Lime cannot read, may define it.`, 'notice')
  if (use.module && project.resolver.resolve(use.module, use.file).kind === 'guess')
    return doubted(verdict, `Lime had to guess what ${code(use.module)} means.`)
  const broken = parts.find((file) => project.files.facts(file).problem ?? project.imports.problemOf(file))
  return doubted(verdict, broken && `Lime could not read all of ${code(broken)}, which may define it.`, 'notice')
}
