// Reports a removed import of a library's stylesheet. That file is not in the repository, so the markup is flagged.
import { groupBy } from '../../base/collections.ts'
import { nameOf } from '../../base/paths.ts'
import { librariesNamed } from '../../catalog/catalog.ts'
import { Edition } from '../../catalog/edition.ts'
import type { Library } from '../../catalog/library.ts'
import type { Use } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import { partsOfAddress } from '../../pages/dependencies.ts'
import { isCertain, type Load } from '../../pages/loads.ts'
import type { Placed } from '../../project/files.ts'
import { packageNameOf } from '../../project/resolver.ts'
import type { Problem } from '../rule.ts'
import { judgeUnloaded, problemAt } from './judge.ts'

const namesOf = ({ path }: Load) =>
  path.includes('//') ? partsOfAddress(path) : [packageNameOf(path), ...partsOfAddress(nameOf(path))]
const librariesOf = (load: Load): Library[] => namesOf(load).flatMap(librariesNamed)
const sourceOf = (load: Load) => librariesOf(load)[0]?.name ?? packageNameOf(load.path)

export function droppedThirdParty(project: Project, removedLoads: Load[]): Problem[] {
  const isStylesheet = (load: Load) => load.match === 'outside' && isCertain(load) && load.how !== 'side-effect'
  return [...groupBy(removedLoads.filter(isStylesheet), sourceOf).values()].flatMap(([load]): Problem[] => {
    const use = isStillLoaded(project, load!) ? undefined : firstNeed(project, load!)
    if (!use) return []
    const claim = { project, name: nameOf(load!.path), file: use.file, lostLoad: load, mentions: [] }
    const need = { what: `.${use.name}`, place: use }
    return [problemAt(use, claim.name, (history) => judgeUnloaded({ ...claim, history }, need))]
  })
}

/** Whether any stylesheet of the same library is still loaded or mentioned, from a package, a URL or a local copy. */
function isStillLoaded({ files, loads, packages, roles }: Project, lost: Load): boolean {
  const source = sourceOf(lost)
  const words = namesOf(lost).filter((name) => librariesNamed(name).length > 0 || name === source)
  const holders = [...words.flatMap((word) => files.withWordAnywhere(word)), ...files.stylesheets()]
  const isOfLibrary = (load: Load) =>
    sourceOf(load) === source ||
    partsOfAddress(load.path)
      .flatMap(librariesNamed)
      .some(({ name }) => name === source)
  return holders.some(
    (file) =>
      roles.of(file) !== 'test' &&
      packages.meet(file, lost.file) &&
      loads.in(file).some((load) => load.how !== 'side-effect' && isOfLibrary(load)),
  )
}

/** The first use of a class that only the removed library styles. Plain words need the package installed to count. */
function firstNeed(project: Project, lost: Load): Placed<Use> | undefined {
  const { files, names, links, tailwind, resolver, thirdParty, documents, packages, prefilters } = project
  const target = resolver.resolve(lost.path, lost.file)
  const installed = new Set(
    target.kind === 'installed' ? thirdParty.definitionsIn([target.path]).map(({ name }) => name) : [],
  )
  const libraries = librariesOf(lost).filter(({ list, defines }) => defines ?? (list && !list.writesMarkup))
  const editions = libraries.map((library) => new Edition(library))
  const isOfLibrary = (name: string) =>
    installed.size > 0
      ? installed.has(name)
      : editions.some((edition) => edition.has('styles', name) || edition.library.defines?.test(name))
  if (installed.size === 0 && libraries.length === 0) return undefined
  const isOtherwiseDefined = ({ name, file }: Placed<Use>) =>
    project.libraries.editionsFor(file).some((other) => !libraries.includes(other.library) && other.defines(name))
  const needs = (use: Placed<Use>) =>
    use.kind === 'class' &&
    use.role === 'sets' &&
    use.evidence === 'exact' &&
    use.module === undefined &&
    (installed.size > 0 || use.name.includes('-')) &&
    isOfLibrary(use.name) &&
    links.definitionsOf(use).length === 0 &&
    !tailwind.knows(use.name, use.file) &&
    !isOtherwiseDefined(use)
  // Other files can depend on the link only if it was in a layout, and not in a deleted or fully static page.
  const isLayout =
    files.has(lost.file) &&
    !(documents.namesItsStyles(lost.file) && !/\{[{%]|<[%?]|<script/.test(files.rawText(lost.file)))
  const mayNeed = (file: string) =>
    file === lost.file ||
    (isLayout && packages.surelyMeet(lost.file, file) && !documents.isWhole(file) && !documents.standaloneKindOf(file))
  const users = files.paths.filter(
    (file) =>
      project.getsFindings(file) && files.family(file) !== 'style' && prefilters.mayHaveFindings(file) && mayNeed(file),
  )
  for (const file of users.toSorted((a, b) => Number(b === lost.file) - Number(a === lost.file))) {
    const use = names.usesIn(file).all.find(needs)
    if (use) return use
  }
  return undefined
}
