// Finds the files that a bundler's glob import, such as `import.meta.glob` or `require.context`, matches.
import { folderOf, join } from '../base/paths.ts'
import { withinTime } from '../base/watchdog.ts'
import { pathMatcher } from '../config/globs.ts'
import type { GlobFilter } from '../extract/glob-imports.ts'

const REG_EXP_MILLISECONDS = 1000

export function matchedByGlob(paths: string[], glob: string, filter: GlobFilter, file: string): string[] {
  const { except = [], regExp, include, exclude } = filter
  const matcherOf = (globs: string[]) =>
    pathMatcher(
      globs.map((one) => `/${rooted(one, folderOf(file).replace(/[()[\]{}]/g, '\\$&'))}`),
      file,
      { below: false },
    )
  const [isTaken, isExcepted] = [matcherOf([glob]), matcherOf(except)]
  const taken = paths.filter((path) => isTaken(path) && !isExcepted(path))
  if (taken.length === 0 || !(regExp ?? include ?? exclude)) return taken
  const folder = `/${rooted(glob, folderOf(file))}`.replace(/^\/\*\*|(?:\*\*\/)?\*$/g, '')
  const passes = (path: string) =>
    (test(regExp, `./${path.slice(path.indexOf(folder) + folder.length)}`) ?? true) &&
    (test(include, path) ?? true) &&
    !test(exclude, path)
  try {
    const matching = () => taken.filter((path) => passes(`/${path}`))
    return withinTime(REG_EXP_MILLISECONDS, matching, () => new Error('Too slow'))
  } catch {
    // If a filter regex is invalid or too slow, keep every file that the glob matched.
    return taken
  }
}

/** Resolves a relative glob against `folder`. An aliased or absolute glob has no known root, so it matches anywhere. */
const rooted = (glob: string, folder: string) =>
  /^\.\.?\//.test(glob) ? join(folder, glob) : `**/${glob.replace(/^(?:[~@$#][\w-]*|\*\*)?\//, '')}`

function test(literal: string | undefined, text: string): boolean | undefined {
  const end = literal?.lastIndexOf('/') ?? 0
  return literal === undefined ? undefined : new RegExp(literal.slice(1, end), literal.slice(end + 1)).test(text)
}
