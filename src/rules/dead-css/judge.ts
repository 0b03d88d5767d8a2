import { memoize, memoizeWeakly } from '../../base/collections.ts'
import type { Definition, StyleRule, Use } from '../../extract/facts.ts'
import { isPattern } from '../../extract/pattern.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { isModuleFile } from '../../project/scopes.ts'
import * as proofs from '../../proofs/dead-css.ts'
import { mayBeForAClass } from '../doubts/patterns.ts'
import { OTHER_USERS, type UnusedClaim } from '../doubts/users.ts'
import { weigh, type Weighed } from '../doubts/weigh.ts'
import { fateOf, lineAt, spell, type History, type Judgement } from '../rule.ts'
import { stepsByRule } from '../selectors.ts'
import { judgeInChild } from './frameworks.ts'
import { UNUSED_BY_HABIT } from './habits.ts'
import { lostUsesOf, type LostUses } from './lost-uses.ts'
import { isUnimported, riskOfDeleting } from './risk.ts'

const DOUBTS = [...OTHER_USERS, ...UNUSED_BY_HABIT]

/** Collects reasons that an unused name may be in use. `looseUses` are strings like `tab-${x}` that still match it. */
function weighUnused(
  project: Project,
  definition: Placed<Definition>,
  looseUses: Placed<Use>[],
  history: History | undefined,
): LostUses & Weighed {
  const { name, file } = definition
  const lost = lostUsesOf(project, definition, history)
  const wasOwn = lost.real.length > 0
  const patterns = looseUses.filter((use) => !wasOwn || mayBeForAClass(project, use, name))
  const isScoped = project.scopes.reachOf(definition).kind !== 'global'
  const claim: UnusedClaim = {
    project,
    history,
    name,
    file,
    definition,
    lacks: 'use',
    isScoped,
    wasOwn,
    patterns,
    formerUsers: lost.real.map((use) => use.file),
  }
  return { ...lost, ...weigh(claim, DOUBTS) }
}

export function judgeUnused(
  project: Project,
  definition: Placed<Definition>,
  looseUses: Placed<Use>[],
  history: History | undefined,
): Judgement | undefined {
  const { kind, name, file } = definition
  if (isTakenByStaleImport(project, definition)) return undefined
  const { verdict, doubts, real, suggestive, all, isOld } = weighUnused(project, definition, looseUses, history)
  if (verdict === 'dismissed') return { doubts }
  const inChild = history && judgeInChild(project, definition, real, history)
  if (inChild) return inChild
  const reach = project.scopes.reachOf(definition).kind
  if (isOld && all.length === 0) return undefined
  const unused: proofs.Unused = {
    name: spell(kind, name),
    scope: kind === 'property' || kind === 'keyframes' ? 'read' : reach,
    deadFile: isWhollyDead(project)(history)(file) ? file : undefined,
  }
  const lost = (uses: Placed<Use>[]): proofs.Lost => ({
    ...unused,
    uses: uses.map((use) => lineAt(history!.base, 'base', use)),
    how: fateOf(uses[0]!, history!),
  })
  // Skip an existing global rule that lost no real use in this change: it only looked used by coincidence.
  const isUnexplained = history && !history.isAdded(definition) && real.length + suggestive.length === 0
  if (isUnexplained && (reach === 'global' || all.length === 0)) return undefined
  const proved =
    verdict === 'doubted' || isUnexplained
      ? proofs.noUseFound(unused)
      : real.length > 0
        ? (verdict === 'clear' ? proofs.lostLastUse : proofs.lostLastKnownUse)(lost(real))
        : suggestive.length > 0
          ? proofs.lostLastMention(lost(suggestive))
          : (reach === 'global' || isUnimported(project, definition) ? proofs.neverUsed : proofs.unusedInScope)(unused)
  return { proved, doubts, riskOfFix: () => riskOfDeleting(project, definition, real) }
}

/** Whether code still uses this CSS Module's class through a wrong import path. The import is then the mistake. */
function isTakenByStaleImport(project: Project, definition: Placed<Definition>): boolean {
  const isStale = (use: Placed<Use>) => use.module !== undefined && project.links.definitionsOf(use).length === 0
  return isUnimported(project, definition) && [...project.names.exactUses(definition.name)].some(isStale)
}

/** Whether a whole stylesheet can go: each rule needs a name that is surely unused, and it exports nothing. */
const isWhollyDead = memoizeWeakly((project: Project) =>
  memoize((history: History | undefined) =>
    memoize((file: string): boolean => {
      const { files, names, links } = project
      const { rules, variables, imports, mixinCalls } = files.facts(file)
      const givesMore =
        imports.some(({ namespace }) => namespace === undefined) ||
        [...variables, ...mixinCalls].some(({ context }) => context.length === 0)
      if (files.family(file) !== 'style' || (givesMore && !isModuleFile(file))) return false
      const needsAName = (rule: StyleRule) =>
        rule.conditions.some((condition) => /^@(?:-\w+-)?keyframes/.test(condition)) ||
        (rule.selectors.length > 0 &&
          stepsByRule(rule).every((steps) => steps.some(({ id, classes }) => id ?? classes.length > 0)))
      const definitions = names.definitionsIn(file).all.filter(({ passive, name }) => !passive || isPattern(name))
      const isSure = (definition: Placed<Definition>) =>
        !definition.inMixin && !definition.passive && weighUnused(project, definition, [], history).verdict === 'clear'
      return !definitions.some((one) => links.isAlive(one)) && rules.every(needsAName) && definitions.every(isSure)
    }),
  ),
)
