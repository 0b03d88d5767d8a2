import picomatch from 'picomatch'

/** A glob covers what it matches and all below it. One without a slash matches at any depth, as in `.gitignore`. */
export function pathMatcher(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false
  const patterns = globs.flatMap((glob) => {
    const trimmed = glob.replace(/\/$/, '')
    const anchored = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`
    return [anchored, `${anchored}/**`]
  })
  const matches = picomatch(patterns, { dot: true })
  return (path) => matches(path)
}
