import ignore from 'ignore'
import { guardedMatcher } from '../base/glob-guard.ts'
import { code } from '../base/text.ts'

/** Returns a test of whether one `.gitignore` ignores a path. The test returns undefined if no line matches. */
export function gitignoreMatcher(text: string, file: string): (path: string) => boolean | undefined {
  const lines = text.split(/\r?\n/).filter((line) => !line.startsWith('#'))
  return guardedMatcher(lines, code(file), () => {
    const rules = ignore({ ignorecase: false }).add(text)
    return (path) => {
      const { ignored = false, unignored = false } = ignore.isPathValid(path) ? rules.test(path) : {}
      return ignored || unignored ? ignored : undefined
    }
  })
}
