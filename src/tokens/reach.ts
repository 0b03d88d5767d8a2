// Whether the elements of a rule inherit a custom property.
import { contains } from '../base/lines.ts'
import type { ColorLiteral, StyleDeclaration, Use } from '../extract/facts.ts'
import { declarationAt } from '../extract/style/rules.ts'
import type { Files, Place, Placed } from '../project/files.ts'
import type { Declaration } from './declarations.ts'
import { surroundingsOf } from './themes.ts'
import type { Tokens } from './tokens.ts'

/** Returns all declarations of the rule or inline style that contains a place. */
export function declarationsBeside(files: Files, { file, start }: Place): StyleDeclaration[] {
  return declarationAt(files.facts(file), start)?.rule.declarations ?? []
}

/** Returns the `var()` reads in the rule or inline style that contains a hardcoded value. */
export function readsBeside(files: Files, literal: Place): Use[] {
  const declarations = declarationsBeside(files, literal)
  const isBeside = (use: Use) => declarations.some((declaration) => contains(declaration, use.start))
  return files
    .facts(literal.file)
    .uses.filter((use) => use.kind === 'property' && use.role === 'reads' && isBeside(use))
}

/** Whether a custom property is inherited where a colour is hardcoded, judging only by the selectors of both. */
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

/**
 * Whether a hardcoded colour's rule is inside the component that declares a token: the rule already reads a token that
 * only this component declares, or is named as its BEM element (`.card__title` for `.card`).
 */
export function isPartOfOwner(
  { files, tokens }: { files: Files; tokens: Tokens },
  declaration: Declaration,
  literal: Placed<ColorLiteral>,
): boolean {
  const isBeside = (other: Declaration) =>
    other.file === declaration.file && other.context.join() === declaration.context.join()
  const read = readsBeside(files, literal).flatMap(({ name, optional }) => (optional ? [] : name))
  if (read.some((name) => tokens.named(name).length > 0 && tokens.named(name).every(isBeside))) return true
  const [root, nested] = declaration.context
  return (
    !nested &&
    /^\.[\w-]+$/.test(root ?? '') &&
    literal.context.some((head) => head.split(',').every((one) => one.includes(`${root}__`)))
  )
}
