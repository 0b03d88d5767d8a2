import { memoize, unique } from '../base/collections.ts'
import { SIDES, type Side } from '../base/report.ts'
import type { Project } from '../model/project.ts'
import { isManifest } from '../pages/dependencies.ts'
import { mayConfigureBundler } from '../project/bundlers.ts'
import type { Change } from './change.ts'
import { symmetricDifference } from './differences.ts'
import { editedSettings, redirectedBy } from './load-changes.ts'
import type { Package } from '../project/manifests.ts'

/** Whether the change altered project-wide structure (packages, aliases, Tailwind), so any name may be affected. */
export function changesLayout(change: Change): boolean {
  const { base, head } = change
  const edited = editedSettings(change)
  const gainsVue3 = (path: string) => isManifest(path) && !base.libraries.hasVue3(path) && head.libraries.hasVue3(path)
  const changesCamelCase = (path: string) =>
    mayConfigureBundler(path) && base.bundlers.mayCamelCase(path) !== head.bundlers.mayCamelCase(path)
  return (
    edited.some((path) => path.endsWith('.gitattributes')) ||
    redirectedBy(change).length > 0 ||
    ((edited.length > 0 || mayMoveBorders(change)) && bordersOf(change, 'base') !== bordersOf(change, 'head')) ||
    appBordersOf(base) !== appBordersOf(head) ||
    base.roles.buildSettings() !== head.roles.buildSettings() ||
    movesTestBorder(change) ||
    change.judged('head').some(gainsVue3) ||
    tailwindOf(base) !== tailwindOf(head) ||
    change.judged('head').some(changesCamelCase)
  )
}

/** Whether a file in a test folder now counts as production code because of an import, or no longer does. */
function movesTestBorder({ base, head }: Change): boolean {
  const moved = symmetricDifference(base.roles.productInTestFolders(), head.roles.productInTestFolders())
  return [...moved].some((path) => base.files.has(path) && head.files.has(path))
}

/** A cheap prefilter for `bordersOf`: whether the packages, their dependencies or imports between them changed. */
function mayMoveBorders(change: Change): boolean {
  const [before, after] = SIDES.map((side) => {
    const { manifests, packages } = change[side]
    const all = [...manifests.byFolder().values()]
    if (all.length <= 2) return ''
    const declared = all.map((found) => [
      found.folder,
      packages.hasMarkup(found),
      packages.declaredBy(found).map(({ folder }) => folder),
    ])
    const imported = change.files.flatMap((file) =>
      file[side] === undefined ? [] : packages.undeclaredImportsOf(file[side]),
    )
    return JSON.stringify([declared, unique(imported).sort()])
  })
  return before !== after
}

function appBordersOf({ apps }: Project): string {
  const manifests = [...apps.byFolder().values()].map(({ manifest }) => manifest)
  return manifests.flatMap((a) => manifests.flatMap((b) => (apps.areApart(a, b) ? `${a} ${b}` : []))).join('\n')
}

/** Serializes which packages depend on which. An added or deleted package counts only if it connects two others. */
function bordersOf(change: Change, side: Side): string {
  const [{ manifests, packages }, other] = [change[side], change[side === 'base' ? 'head' : 'base']]
  const all = [...manifests.byFolder().values()]
  const stays = memoize((found: Package) => packages.filesOf(found).some((file) => other.files.has(file)))
  if (all.length <= 2) return ''
  const reachOf = (found: Package) => [...packages.reachedBy(found)].filter(stays)
  const joinsTwo = (found: Package) =>
    !all.some((app) => stays(app) && reachOf(found).every((one) => packages.reachedBy(app).has(one)))
  return all
    .filter((found) => stays(found) || joinsTwo(found))
    .map(
      (found) =>
        `${found.folder} ${packages.hasMarkup(found)} ${reachOf(found)
          .map(({ folder }) => folder)
          .sort()}`,
    )
    .join('\n')
}

/** Serializes the Tailwind set-ups without plain theme values, as only a theme's names decide which utilities exist. */
function tailwindOf({ tailwind, manifests }: Project): string {
  const setups = tailwind
    .setups()
    .map(({ file, recipe: { version, css, config }, sources }) => [
      [manifests.of(file).folder, version, sources],
      css.replace(/(?<=--[\w-]+:)\s*(?!initial)(?:(?!var\()[^;{}])*;/g, ';'),
      JSON.stringify(config).replace(/"(?:#[\da-f]+|[\d.]+\w*)"(?=[,}\]])/gi, '0'),
    ])
  return JSON.stringify(setups)
}
