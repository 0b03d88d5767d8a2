// Finds a package's version in a manifest, a lock file or a URL. It uses regexes rather than parsers, because a finding
// needs the version's position in the file.
import { foldersAbove, folderOf, nameOf } from '../base/paths.ts'
import { escapeRegExp } from '../base/text.ts'
import type { Files, Place } from '../project/files.ts'

export interface Version extends Place {
  /** Such as `5`, `5.3` or `5.3.2`. */
  version: string
}

const NUMBER = String.raw`(?<version>\d+(?:\.\d+){0,2})`
/** For each lock file, the text before the version of package `NAME`. npm's nested copies are skipped. */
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
/** The text between name and version in `"a": "^1"`, `gem "a", "~> 1"`, `a==1`, `a@1`, `g:a:1` and XML. */
const BEFORE_VERSION = String.raw`(?:["']?\s*[:,@]?\s*["'(]?|"\s+Version="|</artifactId>\s*<version>|" # @|":\s*"(?:npm:[\w@/.-]+@|[\w:/.+-]+#(?:semver:)?))`

function versionsMatching(files: Files, file: string, pattern: string): Version[] {
  return [...files.lines(file).text.matchAll(new RegExp(pattern, 'dgm'))].map(({ groups, indices }) => {
    const [start, end] = indices!.groups!.version!
    return { file, start, end, version: groups!.version! }
  })
}

/** The version that a manifest asks for, if its range allows only one major version, unlike `>=4` or `^4 || ^5`. */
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

/** A dependency's versions, exact if a lock file has them. Located in the manifest if that pins the major version. */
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
