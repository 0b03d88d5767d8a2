import { compareText } from '../../base/collections.ts'
import type { Definition, Use } from '../../extract/facts.ts'
import { hasFixedPart } from '../../extract/pattern.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { runsIntoAWord } from '../doubts/patterns.ts'
import type { History } from '../rule.ts'

const EVIDENCE_ORDER = ['exact', 'pattern', 'string', 'word']
const SHOWCASE = /(?:^|\/)(?:docs?|demos?|examples?|site|website|playground)\/|\.html?$/i

export interface LostUses {
  /** Every use that the definition had before the change. Removed uses sort first, then by strength of evidence. */
  all: Placed<Use>[]
  /** The uses in which the project's own code put the name on an element, or read it with `var()` or `animation`. */
  real: Placed<Use>[]
  /** Removed uses that are weaker evidence, such as a string or a `querySelector` with the name. */
  suggestive: Placed<Use>[]
  /** The change moved the definition here from another file. */
  isOld: boolean
}

export function lostUsesOf(project: Project, definition: Placed<Definition>, history: History | undefined): LostUses {
  if (!history) return { all: [], real: [], suggestive: [], isOld: false }
  const { base } = history
  const { kind, name, file } = definition
  const isGlobal = project.scopes.reachOf(definition).kind === 'global'
  const earlier = base.names
    .definitions(name)
    .filter((old) => old.kind === kind && !old.passive)
    .filter(
      (old) =>
        history.headPathOf(old.file) === file ||
        (isGlobal && history.isRemoved(old) && base.scopes.reachOf(old).kind === 'global'),
    )
  const keyOf = (use: Placed<Use>) => `${use.file}:${base.files.lineOf(use)}:${use.role === 'mentions'}`
  const rank = (use: Placed<Use>) =>
    (history.isRemoved(use) ? 0 : 10) + EVIDENCE_ORDER.indexOf(use.evidence) + (use.role === 'selects' ? 4 : 0)
  const all = [
    ...new Map(earlier.flatMap((old) => [...base.links.liveUsesOf(old)]).map((use) => [keyOf(use), use])).values(),
  ].sort((a, b) => rank(a) - rank(b) || compareText(a.file, b.file) || a.start - b.start)
  // An email has its own styles, whatever classes it shares with the site.
  const isOnItsPages = ({ file: user, module }: Placed<Use>) =>
    module !== undefined ||
    base.documents.standaloneKindOf(user) !== 'email' ||
    earlier.some((old) => base.pages.surelyMeet(old.file, user))
  // A published package's classes are for its consumers, so a use in its demo or docs does not count.
  const isDemo = ({ file: user }: Placed<Use>) =>
    isGlobal &&
    project.packages.publishedAs(file) &&
    (SHOWCASE.test(user) || base.manifests.of(user).name !== project.packages.publishedAs(file))
  const own = all.filter((use) => base.roles.of(use.file) === 'source' && isOnItsPages(use) && !isDemo(use))
  const isRead = kind === 'property' || kind === 'keyframes'
  const isReal = ({ role, name: written, module }: Use) =>
    (isRead ? role === 'reads' : role === 'sets' || role === 'applies' || role === 'variant' || module !== undefined) &&
    hasFixedPart(written) &&
    !runsIntoAWord(written, name)
  // A plain word like `open` is in many strings by chance, and an `@extend` does not show that markup used the class.
  const isSuggestive = (use: Placed<Use>) =>
    history.isRemoved(use) &&
    hasFixedPart(use.name) &&
    use.role !== 'reads' &&
    (use.role !== 'mentions' || /[-_\d]|[a-z][A-Z]/.test(name))
  return {
    all,
    real: own.filter(isReal),
    suggestive: own.filter(isSuggestive),
    isOld: isGlobal && earlier.some((old) => old.file !== file),
  }
}
