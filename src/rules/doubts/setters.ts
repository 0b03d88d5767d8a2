// Reasons that a script's selector may still find an element, though no markup has its class or id.
import { find } from '../../base/collections.ts'
import { code, escapeRegExp, wordsOf } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import type { Placed } from '../../project/files.ts'
import { foreignBaseClass, unreadableFile, type NameClaim } from './anyone.ts'
import { computedName, type PatternClaim } from './patterns.ts'
import { certain, probable, type Doubt } from './weigh.ts'

export interface LookupClaim extends NameClaim, PatternClaim {
  use: Placed<Use>
  /** Where an element got the class or id before the change. */
  removed: Placed<Use> | undefined
  /** The name that was probably meant: a replacement or a near match. It may be an id for a class, or the reverse. */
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

/** Whether a string outside a selector may set the name. A removed common word counts only in changed files. */
function mayName({ project: { files, roles }, history, name, removed }: LookupClaim, other: Placed<Use>): boolean {
  if (other.role !== 'mentions' || other.name !== name || !/source|foreign/.test(roles.of(other.file))) return false
  if (files.family(other.file) === 'style' || (removed && roles.isBuilt(other.file))) return false
  if (removed && !/[-_\d]|[a-z][A-Z]/.test(name) && !history?.judged('head').includes(other.file)) return false
  return new RegExp(`(?<![\\w.#-])${escapeRegExp(name)}(?![\\w-])`).test(files.rawText(other.file))
}

const CALLS_A_HELPER = /\{[{%]|<%|<\?|<[A-Z]|<[a-z]+-|@Html|asp-for/

/** The file where a form helper replaced the element: `{{ form.email }}` renders an input with the id `id_email`. */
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
