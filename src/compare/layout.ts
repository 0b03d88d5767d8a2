import { memoize, unique } from '../base/collections.ts'
import { SIDES, type Side } from '../base/report.ts'
import type { Project } from '../model/project.ts'
import { isManifest } from '../pages/dependencies.ts'
import { mayConfigureBundler } from '../project/bundlers.ts'
import type { Change } from './change.ts'
import { symmetricDifference } from './differences.ts'
import { editedSettings, redirectedBy } from './load-changes.ts'
import type { Package } from '../project/manifests.ts'

/** Whether the change moved the borders between scopes, so that any name at all may be affected. */
export function changesLayout(change: Change): boolean {
  const edited = editedSettings(change)
  return (
    edited.some((path) => path.endsWith('.gitattributes')) ||
    redirectedBy(change).length > 0 ||
    ((edited.length > 0 || mayMoveBorders(change)) && bordersOf(change, 'base') !== bordersOf(change, 'head')) ||
    appBordersOf(change.base) !== appBordersOf(change.head) ||
    change.base.roles.buildSettings() !== change.head.roles.buildSettings() ||
    movesTestBorder(change) ||
    change
      .judged('head')
      .some(
        (path) => isManifest(path) && !change.base.libraries.hasVue3(path) && change.head.libraries.hasVue3(path),
      ) ||
    tailwindOf(change.base) !== tailwindOf(change.head) ||
    change
      .judged('head')
      .some(
        (path) =>
          mayConfigureBundler(path) &&
          change.base.bundlers.mayCamelCase(path) !== change.head.bundlers.mayCamelCase(path),
      )
  )
}

/** Whether an import made product code of a file in a test folder, or the reverse. */
function movesTestBorder({ base, head }: Change): boolean {
  const moved = symmetricDifference(base.roles.productInTestFolders(), head.roles.productInTestFolders())
  return [...moved].some((path) => base.files.has(path) && head.files.has(path))
}

/** Telling the borders searches every package, and only these changes can move them. */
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

/** A package that comes or goes with all its files moves no border between the others, unless it joins two. */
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

/** Which utilities exist depends on a theme's names, and not on its plain values. */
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
