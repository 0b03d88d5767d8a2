// Finds a package's version in a manifest of any ecosystem, a lock file or a URL. Each answer has its place, which a
// finding gives as its cause, so these files are searched and not parsed.
import { foldersAbove, folderOf, nameOf } from '../base/paths.ts'
import { escapeRegExp } from '../base/text.ts'
import type { Files, Place } from '../project/files.ts'

export interface Version extends Place {
  /** Such as `5`, `5.3` or `5.3.2`. */
  version: string
}

const NUMBER = String.raw`(?<version>\d+(?:\.\d+){0,2})`
/** How each lock file records the package `NAME`. Under npm, not a copy that only another package sees. */
const LOCKED: [file: RegExp, entry: string][] = [
  [/\.json$/, String.raw`^ {4}"(?:(?:(?!node_modules)[^"])*node_modules/)?NAME": \{\s*"version": "`],
  [/^yarn/, String.raw`^"?NAME@.*:\s+version:? "?`],
  [/^pnpm/, String.raw`^ {2}'?/?NAME[@/]`],
  [/^bun/, String.raw`"NAME": \["NAME@`],
  [/^Gemfile/, String.raw`^ {4}NAME \(`],
  [/^composer/, String.raw`"name": "NAME",\s*"version": "v?`],
  [/^(?:poetry|uv)/, String.raw`^name = "NAME"\s+version = "`],
]
/** The lock files that go with each manifest. */
const LOCKS: [manifest: RegExp, lock: RegExp][] = [
  [/^package\.json$/, /^(?:package|npm|yarn|pnpm|bun)/],
  [/^Gemfile$|\.gemspec$/, /^Gemfile/],
  [/^composer/, /^composer/],
  [/^pyproject/, /^(?:poetry|uv)/],
]
/** What stands between a name and its version in `"a": "^1"`, `gem "a", "~> 1"`, `a==1`, `a@1`, `g:a:1` and XML. */
const BEFORE_VERSION = String.raw`(?:["']?\s*[:,@]?\s*["'(]?|"\s+Version="|</artifactId>\s*<version>|" # @|":\s*"(?:npm:[\w@/.-]+@|[\w:/.+-]+#(?:semver:)?))`

function versionsMatching(files: Files, file: string, pattern: string): Version[] {
  return [...files.lines(file).text.matchAll(new RegExp(pattern, 'dgm'))].map(({ groups, indices }) => {
    const [start, end] = indices!.groups!.version!
    return { file, start, end, version: groups!.version! }
  })
}

/** The version that a manifest asks for, if it holds the package to one major version. `>=4` and `^4 || ^5` do not. */
function pinnedVersion(files: Files, manifest: string, name: string): Version | undefined {
  const range = String.raw`(?:[\^~v]|~[>=]|==?)?\s*${NUMBER}(?![^"'\n]*\|)`
  return versionsMatching(files, manifest, `(?<![\\w@/.-])${escapeRegExp(name)}${BEFORE_VERSION}${range}`)[0]
}

function lockedVersions(files: Files, manifest: string, name: string): Version[] {
  const isOfManifest = (lock: string) =>
    LOCKS.some(([manifests, locks]) => manifests.test(nameOf(manifest)) && locks.test(nameOf(lock)))
  const all = [...files.snapshot.locks.keys()].filter(isOfManifest)
  const folder = foldersAbove(manifest).find((above) => all.some((lock) => folderOf(lock) === above))
  if (folder === undefined) return []
  files.snapshot.loadLocks()
  return all
    .filter((lock) => folderOf(lock) === folder)
    .flatMap((lock) => {
      const [, entry] = LOCKED.find(([file]) => file.test(nameOf(lock)))!
      return versionsMatching(files, lock, entry.replaceAll('NAME', escapeRegExp(name)) + NUMBER)
    })
}

/** The lock file gives the exact version. The place is the manifest's where that settles the major one. */
export function versionsInManifest(files: Files, manifest: string, name: string): Version[] {
  const [pinned, locked] = [pinnedVersion(files, manifest, name), lockedVersions(files, manifest, name)]
  if (!pinned) return locked
  const major = /^(?:0\.)?\d+/.exec(pinned.version)![0]
  return [
    { ...pinned, version: locked.find(({ version }) => version.startsWith(`${major}.`))?.version ?? pinned.version },
  ]
}

/** The version after a name in `npm/bootstrap@5/…`, `libs/bootstrap/4.6.0/…` or `use.fontawesome.com/releases/v5.1/…`. */
export function versionInAddress(address: string, name: string): string | undefined {
  return new RegExp(`${escapeRegExp(name)}(?:@[\\^~]?|/(?:releases/)?|-)v?${NUMBER}(?=[/?-]|$)`).exec(address)?.groups
    ?.version
}
