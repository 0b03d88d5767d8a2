import { escapeRegExp } from '../base/text.ts'
import { outlineOf } from '../extract/style/outline.ts'
import { withDescendants, type StyleNode } from '../extract/style/style-node.ts'
import { BROWSER_FUNCTIONS } from '../extract/style/values.ts'
import { plainFragment } from '../extract/value.ts'
import type { Files } from '../project/files.ts'

/** Whether a mixin outputs its arguments without computing on them, so `var()` is safe to pass. False if not found. */
export function onlyPrintsArguments(files: Files, mixin: string): boolean {
  const head = String.raw`(?:@mixin\s+|=|\.)${escapeRegExp(mixin)}\s*\(`
  const definitions = files
    .withWord(mixin)
    .filter(
      (file) =>
        files.family(file) === 'style' && new RegExp(head).test(files.rawText(file)) && !files.facts(file).problem,
    )
    .flatMap((file) => withDescendants(outlineOf(plainFragment(files.lines(file).text), files.language(file)).nodes))
    .filter((node) => node.children && new RegExp(`^${head}`).test(node.head))
  return definitions.length > 0 && definitions.every(isPlain)
}

function isPlain({ head, children = [] }: StyleNode): boolean {
  const parameters = head.slice(head.indexOf('(')).match(/[$@][\w-]+/g) ?? []
  const prints = ({ kind, head: statement }: StyleNode) =>
    kind === 'declaration' &&
    !/^[$@]/.test(statement) &&
    !/\s[*+-]\s/.test(statement) &&
    [...statement.matchAll(/([\w.-]*)\(/g)].every(([, name = '']) => name === 'var' || BROWSER_FUNCTIONS.test(name))
  return (
    !/\swhen\s/.test(head) &&
    withDescendants(children).every((node) => !parameters.some((name) => node.head.includes(name)) || prints(node))
  )
}
