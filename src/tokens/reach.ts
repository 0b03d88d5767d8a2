// Whether the elements of a rule inherit a custom property.
import type { ColorLiteral } from '../extract/facts.ts'
import type { Files, Placed } from '../project/files.ts'
import type { Declaration } from './declarations.ts'
import { surroundingsOf } from './themes.ts'
import type { Tokens } from './tokens.ts'

const LONGEST_RULE = 2000

/** The declarations beside a literal, up to the nearest braces. None, for one in an attribute. */
export function siblingsOf(files: Files, { file, start, end, context, utility }: Placed<ColorLiteral>): string {
  if (context.length === 0 || utility) return ''
  const { text } = files.lines(file)
  const before = text.slice(Math.max(0, start - LONGEST_RULE), start)
  const from = Math.max(before.lastIndexOf('{'), before.lastIndexOf('}')) + 1
  return before.slice(from) + text.slice(start, end) + /^[^{}]*/.exec(text.slice(end, end + LONGEST_RULE))![0]
}

/** By the selectors alone. */
export function isInherited({ context, file, isPageWide }: Declaration, literal: Placed<ColorLiteral>): boolean {
  if (isPageWide) return true
  if (
    context.some(
      (head) => /^@(?:mixin|keyframes|container|media(?!.*scheme))/.test(head) && !literal.context.includes(head),
    )
  )
    return false
  const isSameFile = file === literal.file
  const isLocal = /\.module\.\w+$|\.(?:vue|svelte|astro)$/.test(file)
  const required = surroundingsOf(context).map((names) =>
    isSameFile ? names.filter((part) => part !== ':host') : names,
  )
  const isMet = (around: string[]) =>
    required.some(
      (names) =>
        names.length === 0 ||
        ((isSameFile || !isLocal) && !names.includes(':host') && names.every((part) => around.includes(part))),
    )
  return surroundingsOf(literal.context).every(isMet)
}

/** The rule is for a part of the component whose root has the token: it relies on that root already, or is named for it. */
export function isPartOfOwner(
  { files, tokens }: { files: Files; tokens: Tokens },
  declaration: Declaration,
  literal: Placed<ColorLiteral>,
): boolean {
  const isBeside = (other: Declaration) =>
    other.file === declaration.file && other.context.join() === declaration.context.join()
  const read = siblingsOf(files, literal).match(/(?<=var\(\s*)--[\w-]+(?=\s*\))/g) ?? []
  if (read.some((name) => tokens.named(name).length > 0 && tokens.named(name).every(isBeside))) return true
  const [root, nested] = declaration.context
  return (
    !nested &&
    /^\.[\w-]+$/.test(root ?? '') &&
    literal.context.some((head) => head.split(',').every((one) => one.includes(`${root}__`)))
  )
}
