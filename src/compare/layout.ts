import { unique } from '../base/collections.ts'
import { SIDES } from '../base/report.ts'
import type { Project } from '../model/project.ts'
import { isManifest } from '../pages/dependencies.ts'
import { mayConfigureBundler } from '../project/bundlers.ts'
import type { Change } from './change.ts'
import { symmetricDifference } from './differences.ts'
import { editedSettings, redirectedBy } from './load-changes.ts'

/** Whether the change moved the borders between scopes, so that any name at all may be affected. */
export function changesLayout(change: Change): boolean {
  const edited = editedSettings(change)
  return (
    edited.some((path) => path.endsWith('.gitattributes')) ||
    redirectedBy(change).length > 0 ||
    ((edited.length > 0 || mayMoveBorders(change)) && bordersOf(change.base) !== bordersOf(change.head)) ||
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

function bordersOf({ manifests, packages }: Project): string {
  const all = [...manifests.byFolder().values()]
  if (all.length <= 2) return ''
  return all
    .map(
      (found) =>
        `${found.folder} ${packages.hasMarkup(found)} ${[...packages.reachedBy(found)].map(({ folder }) => folder).sort()}`,
    )
    .join('\n')
}

function tailwindOf({ tailwind, manifests }: Project): string {
  return JSON.stringify(
    tailwind.setups().map(({ file, recipe, sources }) => [manifests.of(file).folder, recipe, sources]),
  )
}
