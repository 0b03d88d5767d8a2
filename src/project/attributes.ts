// Reads which files `.gitattributes` marks as `linguist-vendored` or `linguist-generated`.
import { folderOf, isInside } from '../base/paths.ts'
import { code } from '../base/text.ts'
import { pathMatcher } from '../config/globs.ts'
import type { Files } from './files.ts'

interface Mark {
  folder: string
  matches: (path: string) => boolean
  name: string | undefined
  isSet: boolean
}

/** Every vendored or generated attribute, lowest precedence first: later lines and deeper files win. */
export function marksIn(files: Files): Mark[] {
  return files
    .named('.gitattributes')
    .toSorted((a, b) => a.length - b.length)
    .flatMap((file) =>
      (files.snapshot.text(file) ?? '').split(/\r?\n/).flatMap((line) => {
        const [, quoted, bare] = /^\s*(?:"([^"]+)"|([^\s#!]\S*))/.exec(line) ?? []
        const glob = quoted ?? bare
        // Skip globs like `*.css`: they only hide a language from GitHub's statistics, and it is not really vendored.
        if (!glob || /^\s*\*(?:\.\w+)?\s+linguist-vendored(?!=false)/.test(line)) return []
        return [...line.matchAll(/\s([-!]?)linguist-(vendored|generated)(?:=(\w+))?/g)].map(
          ([, unset, name, value]) => ({
            folder: folderOf(file),
            // In git, `web/*` matches only the files directly in `web`, not those in its subfolders.
            matches: pathMatcher([glob], code(file), { below: !glob.endsWith('*') }),
            name,
            isSet: !unset && value !== 'false',
          }),
        )
      }),
    )
}

/** Whether `.gitattributes` marks a file as vendored or generated. Returns undefined if no line matches it. */
export function isMarkedForeign(all: Mark[], path: string): boolean | undefined {
  const marks = all.filter(
    (mark) => isInside(path, mark.folder) && mark.matches(path.slice(mark.folder.length).replace(/^\//, '')),
  )
  const latest = ['vendored', 'generated'].map((name) => marks.findLast((mark) => mark.name === name)?.isSet)
  return latest.includes(true) || (latest.includes(false) ? false : undefined)
}
