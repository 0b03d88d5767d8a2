// Finds every occurrence of a Sass or Less variable in a file.
import type { Span } from '../../base/lines.ts'
import { blank, blankComments } from './comments.ts'

export interface VariablePlace extends Span {
  /** Includes the `$` or `@`, but not the namespace. */
  name: string
  namespace: string | undefined
  /** `binds`: a parameter, a loop's variable, or anything before a colon. `configures`: in `@use … with (…)`. */
  role: 'reads' | 'binds' | 'configures'
}

const EMBEDDED = /(<style\b[^>]*\blang=["'](s[ac]ss|less)["'][^>]*>)([^]*?)<\/style>/g
/** Strings and URLs, in which only an interpolated variable counts. Sass's `url($path)` is code, so it is excluded. */
const TEXT =
  /"(?:[^"\\\n#]|\\.|#(?:\{[^}\n]*\})?)*"|'(?:[^'\\\n#]|\\.|#(?:\{[^}\n]*\})?)*'|url\((?![$@]|\s*["']|[\w.-]*[$(])[^()]*\)/g
const SASS = /(?:([a-z][\w-]*)\.)?(\$[a-z_-][\w-]*)/gi
const LESS = /()@\{?[\w-]+/g
const SASS_BINDS = /(?:@(?:mixin|function)\s|\busing\s*|^\s*=)[^{;]*[(,]\s*$|@(?:each|for)\s+(?:\$[\w-]+\s*,\s*)*$/m
const LESS_BUILT_IN = /^@(?:arguments|rest|value|key|index)$/

export function variablePlacesIn(text: string, language: string): VariablePlace[] {
  if (/^(?:s[ac]ss|less)$/.test(language)) return placesIn(text, 0, language === 'less')
  return [...text.matchAll(EMBEDDED)].flatMap(({ 1: tag = '', 2: dialect, 3: styles = '', index }) =>
    placesIn(styles, index + tag.length, dialect === 'less'),
  )
}

function placesIn(written: string, offset: number, isLess: boolean): VariablePlace[] {
  const text = blankComments(written).replace(TEXT, (string) =>
    string.replace(/[#@]\{[^}]*\}|[^]/g, (part) => (part.length > 1 ? part : blank(part))),
  )
  return [...text.matchAll(isLess ? LESS : SASS)].flatMap(
    ({ 0: whole, 1: namespace, 2: sassName, index }): VariablePlace[] => {
      const end = index + whole.length
      const [before, after] = [text.slice(Math.max(0, index - 400), index), text.slice(end, end + 400)]
      const hasColon = /^\s*:(?!:)/.test(after)
      if (isLess) {
        const name = whole.replace('{', '')
        const isAtRule =
          whole === name &&
          /(?:^|[{};])\s*$/.test(before) &&
          !hasColon &&
          !/^\(\s*\)/.test(after) &&
          !/\([^(){}]*;\s*$/.test(before)
        const isParameter =
          /[.#][\w-]+\s*\([^(){}]*$/.test(before) &&
          /^[^{}]*?\)\s*(?:when[^{;]*)?\{/.test(after.replace(/\)\s*;[^]*/, ''))
        const place = { name, namespace: undefined, start: offset + index, end: offset + end + Number(whole !== name) }
        return isAtRule || LESS_BUILT_IN.test(name)
          ? []
          : [{ ...place, role: hasColon || isParameter ? 'binds' : 'reads' }]
      }
      // Drop trailing dashes from the name: `$a-$b` is a subtraction.
      const name = sassName!.replace(/-+$/, '')
      const start = offset + end - sassName!.length
      const isSetting =
        hasColon &&
        /^\s*@(?:use|forward)\b[^(]*\bwith\s*\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*$/.test(
          text.slice(text.lastIndexOf(';', index) + 1, index),
        )
      const role = isSetting
        ? 'configures'
        : !namespace && (hasColon || SASS_BINDS.test(before.slice(before.search(/[^{};]*$/))))
          ? 'binds'
          : 'reads'
      return [{ name, namespace, role, start, end: start + name.length }]
    },
  )
}
