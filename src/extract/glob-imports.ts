// The calls with which a bundler imports many files at once: Vite's `import.meta.glob`, and webpack's
// `require.context` and `import.meta.webpackContext`.
import { posix } from 'node:path'
import type { Span } from '../base/lines.ts'

/** The options that narrow which files a bundler's glob import matches. */
export interface GlobFilter {
  /** Vite's negated globs, without the `!`. */
  except?: string[]
  /** Webpack's regex literals. `regExp` tests the path relative to the folder; the other two test the whole path. */
  regExp?: string | undefined
  include?: string | undefined
  exclude?: string | undefined
}

const STRING = /"[^"\n]*"|'[^'\n]*'|`[^`\n]*`/g
const REG_EXP = String.raw`/(?![*/])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+/[a-z]*`
const COMMENT = String.raw`//[^\n]*\n|/\*(?:[^*]|\*(?!/))*\*/`
export const GLOB_CALL = new RegExp(
  String.raw`\b(?:import\.meta\.(glob\w*)|import\.meta\.webpackContext|require\.context)(?:<[^()]{0,200}>)?\(` +
    String.raw`((?:${STRING.source}|${COMMENT}|${REG_EXP}|[^"'\x60/()]){1,2000})`,
  'dg',
)
const STRING_OR_COMMENT = new RegExp(`${STRING.source}|${REG_EXP}|(${COMMENT})`, 'g')
/** A glob whose last segment has no extension, or has an extension that could be a stylesheet's. */
const MAY_MATCH_STYLES = /(?:^|\/)[^./]*$|\.(?:[^./]*(?:css|sass|less|styl|\*)[^./]*)$/

/** The globs in `import.meta.glob`, `require.context` and similar calls that may match a stylesheet. */
export function* globImportsIn(text: string): Generator<Span & { path: string; filter: GlobFilter }> {
  for (const { 1: isVite, 2: written = '', indices } of text.matchAll(GLOB_CALL)) {
    const call = written.replace(STRING_OR_COMMENT, (whole, comment) => (comment ? ' '.repeat(whole.length) : whole))
    const valueAfter = (lead: string, value: string) => new RegExp(`${lead}\\s*(${value})`).exec(call)?.[1]
    const first = new RegExp(String.raw`^\s*(?:${STRING.source}|\[(?:${STRING.source}|[\s,])*)`).exec(call)?.[0] ?? ''
    const base = valueAfter(String.raw`\bbase\s*:`, STRING.source)?.slice(1, -1)
    const globs = [...first.matchAll(STRING)].map(({ 0: quoted, index }) => {
      const start = indices![2]![0] + index + 1
      const path = quoted.slice(1, -1).replace(/(?<=^!?)\.\.?\/.*/, (glob) => (base ? under(base, glob) : glob))
      return { path, start, end: start + quoted.length - 2 }
    })
    if (isVite) {
      const except = globs.flatMap(({ path }) => (path.startsWith('!') ? path.slice(1) : []))
      for (const glob of globs)
        if (!glob.path.startsWith('!') && MAY_MATCH_STYLES.test(glob.path)) yield { ...glob, filter: { except } }
    } else if (globs[0]) {
      const folder = globs[0].path.replace(/^.*!|\/$/g, '')
      const isFlat = /^[^,]*,\s*false\b|\brecursive\s*:\s*false/.test(call)
      const [regExp, include, exclude] = ['(?:regExp\\s*:|,)', 'include\\s*:', 'exclude\\s*:'].map((lead) =>
        valueAfter(lead, REG_EXP),
      )
      yield { ...globs[0], path: `${folder}/${isFlat ? '' : '**/'}*`, filter: { regExp, include, exclude } }
    }
  }
}

const under = (base: string, glob: string) => posix.join(base, glob).replace(/^(?![./])/, './')
