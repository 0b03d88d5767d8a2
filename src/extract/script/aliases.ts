// Reads calls to a class helper that is imported under another name, as in `import join from "clsx"`.
import type { Evaluator } from '../tree/evaluator.ts'
import type { Parsed } from '../tree/parsed.ts'
import type { Value } from '../value.ts'
import type { Claims } from './claims.ts'
import { importsOf } from './imported.ts'
import { argumentsOf, referencesTo } from './references.ts'

/** The usual helper names, which `queries/javascript/helpers.scm` already matches in any file. */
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
  // Go in reverse source order, so that a nested call is evaluated before the call that contains it.
  for (const reference of aliases.flatMap((alias) => referencesTo(alias.text, parsed, alias)).reverse()) {
    const list = argumentsOf(reference)
    if (!list) continue
    const value: Value = { kind: 'choice', options: list.map((argument) => evaluator.evaluate(argument)) }
    evaluator.assume(reference.parent!, value)
    claims.capture('class', value)
  }
}
