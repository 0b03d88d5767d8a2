import { unique } from '../base/collections.ts'
import { nameOf } from '../base/paths.ts'
import { SIDES } from '../base/report.ts'
import type { Project } from '../model/project.ts'
import { mayConfigureBundler } from '../project/bundlers.ts'
import type { Change } from './change.ts'
import { symmetricDifference } from './differences.ts'

const SETTINGS = /^(?:[jt]sconfig[\w.-]*\.json|package\.json|pnpm-workspace\.yaml|\.gitattributes)$/

/** Whether the change moved the borders between scopes, so that any name at all may be affected. */
export function changesLayout(change: Change): boolean {
  const settings = change.files
    .flatMap(({ base, head }) => [base ?? [], head ?? []].flat())
    .filter((path) => SETTINGS.test(nameOf(path)))
  const edited = settings.filter(
    (path) => resolutionSettingsIn(change.base, path) !== resolutionSettingsIn(change.head, path),
  )
  return (
    edited.some((path) => !path.endsWith('.json')) ||
    (edited.length > 0 && redirectsLoads(change)) ||
    ((edited.length > 0 || mayMoveBorders(change)) && bordersOf(change.base) !== bordersOf(change.head)) ||
    appBordersOf(change.base) !== appBordersOf(change.head) ||
    change.base.roles.buildSettings() !== change.head.roles.buildSettings() ||
    movesTestBorder(change) ||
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

/** The part of a settings file that bears on what a specifier means, or on which files get findings. */
function resolutionSettingsIn({ files, manifests }: Project, path: string): string {
  if (!path.endsWith('.json'))
    return (
      files.snapshot
        .text(path)
        ?.match(/.*linguist-.*/g)
        ?.join() ?? ''
    )
  const { name, imports, exports, extends: bases, compilerOptions } = manifests.json(path)
  const { baseUrl, paths } = (compilerOptions ?? {}) as Record<string, unknown>
  return JSON.stringify([name, imports, exports, bases, baseUrl, paths])
}

/** Whether an address in a file that did not change now leads to another stylesheet. */
function redirectsLoads({ base, head }: Change): boolean {
  const holders = unique(['css', 'scss', 'sass', 'less', 'use', 'forward'].flatMap((word) => head.files.withWord(word)))
  return [...holders, ...head.files.stylesheets()].some(
    (file) =>
      base.files.snapshot.files.get(file) === head.files.snapshot.files.get(file) &&
      head.roles.of(file) === 'source' &&
      head.loads
        .addressesIn(file)
        .some(
          ({ path, how }) =>
            how === 'import' &&
            JSON.stringify(base.resolver.resolve(path, file)) !== JSON.stringify(head.resolver.resolve(path, file)),
        ),
  )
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
