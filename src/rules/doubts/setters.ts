// Who else may give an element a name that a script looks for, and that no markup has?
import { find } from '../../base/collections.ts'
import { code, escapeRegExp, wordsOf } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import type { Placed } from '../../project/files.ts'
import { foreignBaseClass, unreadableFile, type NameClaim } from './anyone.ts'
import { computedName, type PatternClaim } from './patterns.ts'
import { certain, probable, type Doubt } from './weigh.ts'

export interface LookupClaim extends NameClaim, PatternClaim {
  use: Placed<Use>
  /** What gave an element the name at the base. */
  removed: Placed<Use> | undefined
  /** What an element has in its place, or nearly. It may be of the other kind. */
  meant: Placed<Use> | undefined
}

export const OTHER_SETTERS: Doubt<LookupClaim>[] = [
  computedName,
  {
    id: 'set-by-library',
    raise({ project: { thirdParty }, name, file }) {
      const setter = thirdParty.setterOf(name, file) ?? thirdParty.dependencyByPrefix(name, file)
      return setter && certain(`${code(setter)} may set it.`)
    },
  },
  {
    id: 'named-by-script',
    raise(claim) {
      const holder =
        find(claim.project.names.usesAnywhere(claim.name), (other) => mayName(claim, other))?.file ?? helperOf(claim)
      return holder && probable(`A string or a helper in ${code(holder)} may give an element the name.`)
    },
  },
  foreignBaseClass,
  unreadableFile,
]

/** A string that has the name, other than in a selector. A plain word is in many by chance, so it must be a new one. */
function mayName({ project: { files, roles }, history, name, removed }: LookupClaim, other: Placed<Use>): boolean {
  if (other.role !== 'mentions' || other.name !== name || !/source|foreign/.test(roles.of(other.file))) return false
  if (files.family(other.file) === 'style' || (removed && roles.isBuilt(other.file))) return false
  if (removed && !/[-_\d]|[a-z][A-Z]/.test(name) && !history?.judged('head').includes(other.file)) return false
  return new RegExp(`(?<![\\w.#-])${escapeRegExp(name)}(?![\\w-])`).test(files.rawText(other.file))
}

const CALLS_A_HELPER = /\{[{%]|<%|<\?|<[A-Z]|<[a-z]+-|@Html|asp-for/

/** The file in which a helper took an element's place: `{{ form.email }}` gives its input the id `id_email`. */
function helperOf({ project: { files }, history, name, use, removed, meant }: LookupClaim): string | undefined {
  const file = use.kind === 'id' && removed && !meant ? history?.headPathOf(removed.file) : undefined
  if (file === undefined) return undefined
  const lines = files.lines(file)
  const field = new RegExp(`[.:"']\\w*${escapeRegExp(wordsOf(name).at(-1) ?? name)}\\b`, 'gi')
  const isInHelper = ({ index: start }: RegExpExecArray) => {
    const { line } = lines.positionOf(start)
    const isLookup = file === use.file && line === files.lineOf(use)
    return !isLookup && CALLS_A_HELPER.test(lines.textOf(line)) && history!.isAdded({ file, start, end: start })
  }
  return [...lines.text.matchAll(field)].some(isInHelper) ? file : undefined
}
