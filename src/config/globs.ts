import picomatch from 'picomatch'
import { guardedMatcher } from '../base/glob-guard.ts'

const CONFIG_SOURCE = "Lime's config"

/**
 * Matches paths against globs, including everything inside a matched folder unless `below` is false. As in
 * `.gitignore`, a glob without a slash matches at any depth.
 */
export function pathMatcher(
  globs: readonly string[],
  source = CONFIG_SOURCE,
  { below = true } = {},
): (path: string) => boolean {
  if (globs.length === 0) return () => false
  const patterns = globs.flatMap((glob) => {
    const trimmed = glob.replace(/\/$/, '')
    const anchored = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`
    return below ? [anchored, `${anchored}/**`] : anchored
  })
  return guardedMatcher(globs, source, () => {
    const matches = picomatch(patterns, { dot: true })
    return (path) => matches(path)
  })
}
