// What `.gitattributes` files mark as vendored or generated.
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

/** In the order in which they apply: a later line and a deeper file win. */
export function marksIn(files: Files): Mark[] {
  return files
    .named('.gitattributes')
    .toSorted((a, b) => a.length - b.length)
    .flatMap((file) =>
      (files.snapshot.text(file) ?? '').split(/\r?\n/).flatMap((line) => {
        const [, quoted, bare] = /^\s*(?:"([^"]+)"|([^\s#!]\S*))/.exec(line) ?? []
        const glob = quoted ?? bare
        // A whole language is marked as vendored to keep it out of GitHub's statistics.
        if (!glob || /^\s*\*(?:\.\w+)?\s+linguist-vendored(?!=false)/.test(line)) return []
        return [...line.matchAll(/\s([-!]?)linguist-(vendored|generated)(?:=(\w+))?/g)].map(
          ([, unset, name, value]) => ({
            folder: folderOf(file),
            // To git, `web/*` is the files in `web`, and not those further down.
            matches: pathMatcher([glob], code(file), { below: !glob.endsWith('*') }),
            name,
            isSet: !unset && value !== 'false',
          }),
        )
      }),
    )
}

/** Undefined where no mark speaks of the file. */
export function isMarkedForeign(all: Mark[], path: string): boolean | undefined {
  const marks = all.filter(
    (mark) => isInside(path, mark.folder) && mark.matches(path.slice(mark.folder.length).replace(/^\//, '')),
  )
  const latest = ['vendored', 'generated'].map((name) => marks.findLast((mark) => mark.name === name)?.isSet)
  return latest.includes(true) || (latest.includes(false) ? false : undefined)
}
