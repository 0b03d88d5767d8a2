// Reads files from `node_modules`, only as text: Lime never runs them.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { attempt } from '../base/errors.ts'
import { LIMITS } from '../base/limits.ts'
import { decode } from './decode.ts'

/** Reads a file of an installed package, by its path from the repository's root. */
export type ReadInstalled = (path: string) => string | undefined

/** Resolves symlinks in a `node_modules` path. Returns undefined if it is missing or leads outside the repository. */
export function realInstalledPath(root: string | undefined, path: string): string | undefined {
  if (!root || !path.split('/').includes('node_modules') || !existsSync(join(root, path))) return undefined
  const real = attempt(() => realpathSync(join(root, path)))
  return real?.startsWith(root + sep) ? relative(root, real).split(sep).join('/') : undefined
}

export function installedBytes(root: string, path: string): Buffer | undefined {
  return attempt(() => {
    const stats = statSync(join(root, path))
    return stats.isFile() && stats.size <= LIMITS.readBytes ? readFileSync(join(root, path)) : undefined
  })
}

export function installedReader(root: string | undefined): ReadInstalled {
  return (path) => {
    const real = realInstalledPath(root, path)
    const bytes = real === undefined ? undefined : installedBytes(root!, real)
    return bytes && bytes.length <= LIMITS.parsedBytes ? decode(bytes) : undefined
  }
}

const REACHES_A_PAGE = /(?<!\.d|\.test|\.spec|\.stories)\.(?:[cm]?[jt]sx?|vue|svelte|astro|html|p?css|s[ac]ss|less)$/
const NOT_SHIPPED = /^(?:node_modules|tests?|__\w+__|examples?|demos?|coverage)$/

/** A package's scripts, templates and stylesheets. Duplicate builds (CommonJS, minified) are skipped. */
export function filesOfPackage(root: string, folder: string): string[] {
  const entries = attempt(() => readdirSync(join(root, folder), { withFileTypes: true })) ?? []
  const names = new Set(entries.map(({ name }) => name))
  const isSecondBuild = (name: string) =>
    /^(?:cjs|umd|commonjs)$/.test(name)
      ? names.has('esm') || names.has('es')
      : [name.replace('.min.', '.'), name.replace(/\.cjs$/, '.js'), name.replace(/\.c?js$/, '.mjs')].some(
          (twin) => twin !== name && names.has(twin),
        )
  return entries
    .filter(({ name }) => !isSecondBuild(name))
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`
      if (entry.isDirectory()) return NOT_SHIPPED.test(entry.name) ? [] : filesOfPackage(root, path)
      return entry.isFile() && REACHES_A_PAGE.test(entry.name) ? path : []
    })
    .sort()
}
