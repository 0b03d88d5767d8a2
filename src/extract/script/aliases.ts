// A class helper under a name of the script's own, as in `import join from "clsx"`.
import type { Evaluator } from '../tree/evaluator.ts'
import type { Parsed } from '../tree/parsed.ts'
import type { Value } from '../value.ts'
import type { Claims } from './claims.ts'
import { importsOf } from './imported.ts'
import { argumentsOf, referencesTo } from './references.ts'

/** `queries/javascript/helpers.scm` knows these names wherever they stand. */
const HELPER = /^(?:cx|cn|clsx|class[nN]ames|twMerge|twJoin|classMap)$/
const PACKAGE = /^(?:clsx(?:\/lite)?|classnames(?:\/dedupe)?|classcat|obj-str)$/
const MAY_HAVE_ALIAS = /clsx|classnames|classcat|obj-str|\b(?:cx|cn|twMerge|twJoin|classMap) as\b/
const REQUIRED = /\b([\w$]+)\s*=\s*require\(["']([\w/-]+)["']\)/g

export const mayAliasHelper = (text: string) => MAY_HAVE_ALIAS.test(text)

export function readAliasedHelpers(parsed: Parsed, evaluator: Evaluator, claims: Claims): void {
  const { text } = parsed.code
  if (!MAY_HAVE_ALIAS.test(text)) return
  const imported = importsOf(parsed).filter(({ name, specifier }) => HELPER.test(name) || PACKAGE.test(specifier))
  const required = [...text.matchAll(REQUIRED)].flatMap(({ 1: name = '', 2: specifier = '', index }) =>
    PACKAGE.test(specifier) ? (parsed.root.descendantForIndex(index, index + name.length) ?? []) : [],
  )
  const aliases = [...imported.map(({ local }) => local), ...required].filter((local) => !HELPER.test(local.text))
  // Inner calls come later in the text, and must have their value before the outer ones ask for it.
  for (const reference of aliases.flatMap((alias) => referencesTo(alias.text, parsed, alias)).reverse()) {
    const list = argumentsOf(reference)
    if (!list) continue
    const value: Value = { kind: 'choice', options: list.map((argument) => evaluator.evaluate(argument)) }
    evaluator.assume(reference.parent!, value)
    claims.capture('class', value)
  }
}
