import { unique } from '../base/collections.ts'
import { nameOf } from '../base/paths.ts'
import { SIDES, type Side } from '../base/report.ts'
import type { Load } from '../pages/loads.ts'
import type { Project } from '../model/project.ts'
import { ALIAS_CONFIGS, aliasesIn } from '../project/bundlers.ts'
import type { History, LoadChanges } from '../rules/rule.ts'
import type { ChangedFile } from './changed-files.ts'
import { symmetricDifference } from './differences.ts'

type Sides = Record<Side, Project> & History & { files: ChangedFile[]; nonTests(): ChangedFile[] }

const SETTINGS = /^(?:[jt]sconfig[\w.-]*\.json|package\.json)$/

/** Extracts the part of a settings file that affects import resolution, or which files Lime reports on. */
function settingsIn({ files, manifests }: Project, path: string): unknown {
  if (ALIAS_CONFIGS.includes(nameOf(path))) return files.look(path, aliasesIn).join()
  if (nameOf(path) === '.gitattributes') return String(files.rawText(path).match(/.*linguist-.*/g))
  if (!SETTINGS.test(nameOf(path))) return undefined
  const { name, imports, exports, extends: bases, compilerOptions } = manifests.json(path)
  const { baseUrl, paths } = (compilerOptions ?? {}) as Record<string, unknown>
  return JSON.stringify([name, imports, exports, bases, baseUrl, paths])
}

export const editedSettings = (change: Sides) =>
  change.files
    .flatMap(({ base, head }) => [base ?? [], head ?? []].flat())
    .filter((path) => settingsIn(change.base, path) !== settingsIn(change.head, path))

/** Returns the files with an import that resolves differently because an alias or another setting changed. */
export function redirectedBy(change: Sides): string[] {
  if (editedSettings(change).length === 0) return []
  const { files, roles, loads } = change.head
  const holders = ['css', 'scss', 'sass', 'less', 'use', 'forward'].flatMap((word) => files.withWord(word))
  const differs = (path: string, file: string) =>
    unique(SIDES.map((side) => JSON.stringify(change[side].resolver.resolve(path, file)))).length > 1
  return unique([...holders, ...files.stylesheets()])
    .filter((file) => change.base.files.has(file) && roles.of(file) === 'source')
    .filter((file) => loads.addressesIn(file).some(({ path, how }) => how === 'import' && differs(path, file)))
}

/** Finds the stylesheet imports and links that were added or removed. Only files where they differ are resolved. */
export function loadChangesOf(change: Sides): LoadChanges {
  const only: LoadChanges['only'] = { base: [], head: [] }
  const touched: LoadChanges['files'] = { base: [], head: redirectedBy(change) }
  for (const file of change.nonTests()) {
    const keyOf = ({ path, how, filter, isOptional, isReference }: Omit<Load, 'file' | 'sheets' | 'match'>) =>
      JSON.stringify([isReference ?? how, path, filter, isOptional])
    const [before = [], after = []] = SIDES.map((side) =>
      file[side] === undefined ? [] : change[side].loads.addressesIn(file[side]).map(keyOf),
    )
    const isMoved = file.base !== file.head
    const differing = symmetricDifference(before, after)
    for (const side of SIDES) {
      const [path, { loads, files }] = [file[side], change[side]]
      if (path === undefined) continue
      if (isMoved ? before.length + after.length > 0 : differing.size > 0) {
        const changed = loads.in(path).filter((load) => isMoved || differing.has(keyOf(load)))
        only[side].push(...changed)
        touched[side].push(path, ...changed.flatMap(({ sheets }) => sheets))
      }
      if (isMoved && files.family(path) === 'style')
        touched[side].push(path, ...loads.of(path).map((load) => load.file))
    }
  }
  const head = unique([...touched.head, ...touched.base.flatMap((path) => change.headPathOf(path) ?? [])]).sort()
  const base = unique([...touched.base, ...touched.head.flatMap((path) => change.basePathOf(path) ?? [])]).sort()
  return { only, files: { base, head } }
}
