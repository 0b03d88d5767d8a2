import { groupBy } from '../base/collections.ts'
import type { Project } from '../model/project.ts'
import type { Problem } from '../rules/rule.ts'
import type { Change } from './change.ts'

type Key = (problem: Problem) => string | undefined

/**
 * Matches the problems at the head with those at the base, by the strictest key first. Unmatched problems are new if at
 * the head, and fixed if at the base. So of two duplicates, the one on the added line is reported.
 */
export function unpaired(atBase: Problem[], atHead: Problem[], change: Change): { added: Problem[]; fixed: Problem[] } {
  const { base, head } = change
  const what = ({ rule, kind, name, identity }: Problem) => `${rule}\0${kind}\0${identity ?? name}`
  const wording = (project: Project, problem: Problem) =>
    project.files.lines(problem.file).textOf(project.files.lineOf(problem)).slice(0, 500).replace(/\s+/g, '')
  const moved = (path: string | undefined) => path && (change.headPathOf(path) ?? `\0${path}`)

  const rounds: [Key, Key][] = [
    [
      (old) => `${moved(old.scope)}\0${moved(old.file)}\0${base.files.lineOf(old)}`,
      (now) => `${now.scope}\0${now.file}\0${change.baseLineOf(now)}`,
    ],
    [
      (old) => `${moved(old.scope)}\0${moved(old.file)}\0${wording(base, old)}`,
      (now) => `${now.scope}\0${now.file}\0${wording(head, now)}`,
    ],
    [(old) => old.site && `${moved(old.file)}\0${old.site}`, (now) => now.site && `${now.file}\0${now.site}`],
    [(old) => `${moved(old.scope)}\0${moved(old.file)}`, (now) => `${now.scope}\0${now.file}`],
    [(old) => `${moved(old.scope)}\0${wording(base, old)}`, (now) => `${now.scope}\0${wording(head, now)}`],
    [(old) => `${moved(old.scope)}`, (now) => `${now.scope}`],
    // Last resort: match a removed line with an added one, as an old problem may move to another component or module.
    [(old) => (change.isRemoved(old) ? '' : undefined), (now) => (change.isAdded(now) ? '' : undefined)],
  ]
  let [fixed, added] = [atBase, atHead]
  for (const [keyAtBase, keyAtHead] of rounds) {
    const waiting = groupBy(fixed.toReversed(), (old) => `${what(old)}\0${keyAtBase(old) ?? 'base'}`)
    const paired = new Set<Problem>()
    added = added.filter((now) => {
      const old = waiting.get(`${what(now)}\0${keyAtHead(now) ?? 'head'}`)?.pop()
      return !(old && paired.add(old))
    })
    fixed = fixed.filter((old) => !paired.has(old))
  }
  return {
    added: added.filter((now) => !now.isLiteral || change.isAdded(now)),
    fixed: fixed.filter((old) => !old.isLiteral || change.isRemoved(old)),
  }
}
