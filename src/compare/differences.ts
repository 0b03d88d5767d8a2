import { append, unique } from '../base/collections.ts'
import type { Facts, Import } from '../extract/facts.ts'

/** The names whose definitions or uses differ between two versions of a file. Moving within the file does not count. */
export interface Differences {
  defined: string[]
  /** Names that are used in different ways than before. */
  used: string[]
  /** Names that are used in the same ways, but more or less often. */
  recounted: string[]
}

/** With `all`, every name counts as differing. */
export function differencesOf(before: Facts, after: Facts, all: boolean): Differences {
  const [oldUses, newUses] = [usesByName(before), usesByName(after)]
  const isRecounted = (name: string) =>
    !all && symmetricDifference(oldUses.get(name) ?? [], newUses.get(name) ?? []).size === 0
  const used = differing(oldUses, newUses, all)
  const words = all
    ? [...before.words.keys(), ...after.words.keys()]
    : [...symmetricDifference(before.words.keys(), after.words.keys())]
  return {
    defined: differing(definitionsByName(before), definitionsByName(after), all),
    used: [...used.filter((name) => !isRecounted(name)), ...words.filter((word) => !word.startsWith('.'))],
    recounted: used.filter(isRecounted),
  }
}

export function importKey({ kind, specifier }: Import): string {
  return `${kind} ${specifier}`
}

function definitionsByName({ definitions }: Facts): Map<string, string[]> {
  const byName = new Map<string, string[]>()
  for (const { name, kind, scope, passive, inMixin, leads, isBare, expansions = [], isExpanded } of definitions)
    for (const made of [name, ...expansions])
      append(byName, made, `${kind} ${scope} ${passive} ${inMixin} ${leads !== undefined} ${isBare} ${isExpanded}`)
  return byName
}

function usesByName({ uses }: Facts): Map<string, string[]> {
  const byName = new Map<string, string[]>()
  for (const { name, kind, evidence, role, module, stays, owner, optional, element } of uses) {
    const key = `${kind} ${evidence} ${role} ${module} ${stays} ${owner?.name} ${optional} ${element?.content}`
    append(byName, name, key)
  }
  return byName
}

function differing(before: Map<string, string[]>, after: Map<string, string[]>, all: boolean): string[] {
  return unique([...before.keys(), ...after.keys()]).filter(
    (name) => all || before.get(name)?.sort().join() !== after.get(name)?.sort().join(),
  )
}

export function symmetricDifference(a: Iterable<string>, b: Iterable<string>): Set<string> {
  const [left, right] = [new Set(a), new Set(b)]
  return new Set([...[...left].filter((item) => !right.has(item)), ...[...right].filter((item) => !left.has(item))])
}
