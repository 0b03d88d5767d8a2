import type { Language } from '../reading.ts'
import { ejs, erb } from './dialects/embedded.ts'
import { go } from './dialects/go.ts'
import { handlebars } from './dialects/handlebars.ts'
import { jinja } from './dialects/jinja.ts'
import { php } from './dialects/php.ts'
import { smarty } from './dialects/smarty.ts'
import { maskTags, type Dialect } from './masker.ts'
import { readUnknownCode } from './unknown-code.ts'

/**
 * Regexes that detect each template language, grouped by shared delimiters. In each group the first match wins.
 * The Jinja reader also handles the `{{ … }}` interpolations of Angular and Vue.
 */
const SIGNS: [RegExp, Dialect][][] = [
  [[/<\?(?:php\b|=)/, php]],
  [
    [/<%-?\s*end\s*-?%>|<%=\s*(?:@|[a-z_]+ [:"'@])|["'] (?:if|unless) [^%\n]{1,200}%>/, erb],
    [/<%/, ejs],
  ],
  [
    [/\{%/, jinja],
    [/\{\{-?\s*(?:end\s*-?\}\}|(?:range|define|template|partial|with|block) |\.[A-Z }]|\$\w*(?:\.[A-Z]| :=)|\/\*)/, go],
    [/\{\{~?(?:[#/>^{]\s*\w|!--|(?:if|unless) )|\{\{![^}?&|]{0,500}\}\}/, handlebars],
    [/\{[{#]/, jinja],
  ],
  [[/(?<![{$])\{(?:\$[a-z_]\w*[}|.[+-]|\/(?:if|foreach|loop)\}(?!\}))/i, smarty]],
]

/** Reads an `.html` file or markup in a string, detecting its template language. It may use two at once. */
export const page: Language = {
  read(source, reading) {
    const dialects = SIGNS.flatMap((group) => group.find(([sign]) => sign.test(source.text))?.[1] ?? [])
    const dialect = { ...dialects[0], delimiters: dialects.flatMap(({ delimiters }) => delimiters) }
    const { problem } = reading.facts
    const masked = maskTags(source, dialect, reading)
    reading.read('html', masked)
    readUnknownCode(masked, reading.facts)
    // Markup in a string may be incomplete, so an error in its `<style>` must not mark the whole file as unparsed.
    if (!problem && source.text.length < reading.text.length) delete reading.facts.problem
  },
}
