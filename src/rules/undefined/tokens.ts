import { unique } from '../../base/collections.ts'
import type { Use } from '../../extract/facts.ts'
import { spells } from '../../model/links.ts'
import type { Project } from '../../model/project.ts'
import { spelledNamesOf } from '../../model/vocabulary.ts'
import type { Placed } from '../../project/files.ts'
import { nearMiss, type NearMiss } from '../near-miss.ts'
import { identityOf, type History, type Problem, type Rule } from '../rule.ts'
import { judgeUndefined } from './judge.ts'
import { listedNearMiss } from './listed-near-miss.ts'
import { oneThemeProblems } from './one-theme.ts'
import { removedSourcesOf, sourcesOf } from './sources.ts'
import { undefinedVariables } from '../variables.ts'
import { wrongFormProblems } from './wrong-form.ts'

export const undefinedToken: Rule = {
  id: 'undefined-token',
  find: (project, subjects) => [
    ...subjects.uses
      .filter(
        (use) => use.role === 'reads' && use.evidence === 'exact' && !use.optional && project.getsFindings(use.file),
      )
      .flatMap((use) =>
        use.kind === 'property' || use.kind === 'keyframes' ? problemsOf(project, use, use.kind) : [],
      ),
    ...undefinedVariables(project, subjects),
    ...(subjects.history ? wrongFormProblems(project, subjects.history) : []),
  ],
}

function problemsOf(project: Project, use: Placed<Use>, kind: 'property' | 'keyframes'): Problem[] {
  const { name, file, start, end } = use
  const sources = sourcesOf(project, use)
  if (kind === 'keyframes' && sources.length > 0) return []
  if (sources.some((source) => spells(source, name))) return oneThemeProblems(project, use, sources)
  if (project.tailwind.hasProperty(name, file)) return []
  const judge = (history?: History) =>
    judgeUndefined(project, history, {
      use,
      kind,
      patterns: sources,
      removed: removedSourcesOf(use, sources, history),
      nearMiss: () => (kind === 'property' ? nearProperty : nearKeyframes)(project, use),
    })
  return [{ rule: 'undefined-token', kind, name, file, start, end, judge, ...identityOf(name, sources) }]
}

function nearProperty(project: Project, use: Placed<Use>): NearMiss | undefined {
  const isSet = (other: string) =>
    sourcesOf(project, { ...use, name: other }).length > 0 ||
    project.names.definitions(other).length > 0 ||
    project.thirdParty.around(use.file).installed.some((definition) => definition.name === other)
  const own = nearMiss(use.name, project.vocabulary.propertiesFor(use.file), isSet)
  return (own?.isTypo ? own : (listedNearMiss(project, use, 'properties') ?? withItsPrefix(project, use))) ?? own
}

/** The library variable that is this name plus a prefix: Bootstrap 5 renamed `--info` to `--bs-info`. */
function withItsPrefix({ vocabulary }: Project, { name, file }: Placed<Use>): NearMiss | undefined {
  const listed = vocabulary.listedFor(file, 'properties').flat()
  const meant = listed.find((other) => other.replace(/^--[a-z]+-/, '--') === name)
  return meant === undefined ? undefined : { name: meant, isTypo: true, isListed: true }
}

function nearKeyframes({ files, names, links }: Project, use: Placed<Use>): NearMiss | undefined {
  const known = files
    .withWord('keyframes')
    .flatMap((holder) => names.definitionsIn(holder).all)
    .filter((other) => other.kind === 'keyframes' && links.reaches(use, other))
  return nearMiss(use.name, [unique(known.flatMap(spelledNamesOf))])
}
