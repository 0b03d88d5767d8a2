// Whether the elements of a rule inherit a custom property.
import { contains } from '../base/lines.ts'
import type { ColorLiteral, StyleDeclaration, Use } from '../extract/facts.ts'
import { declarationAt } from '../extract/style/rules.ts'
import type { Files, Place, Placed } from '../project/files.ts'
import type { Declaration } from './declarations.ts'
import { surroundingsOf } from './themes.ts'
import type { Tokens } from './tokens.ts'

/** The declarations of a literal's rule or inline style, its own included. */
export function declarationsBeside(files: Files, { file, start }: Place): StyleDeclaration[] {
  return declarationAt(files.facts(file), start)?.rule.declarations ?? []
}

/** The reads of custom properties in those declarations. */
export function readsBeside(files: Files, literal: Place): Use[] {
  const declarations = declarationsBeside(files, literal)
  const isBeside = (use: Use) => declarations.some((declaration) => contains(declaration, use.start))
  return files
    .facts(literal.file)
    .uses.filter((use) => use.kind === 'property' && use.role === 'reads' && isBeside(use))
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
  const read = readsBeside(files, literal).flatMap(({ name, optional }) => (optional ? [] : name))
  if (read.some((name) => tokens.named(name).length > 0 && tokens.named(name).every(isBeside))) return true
  const [root, nested] = declaration.context
  return (
    !nested &&
    /^\.[\w-]+$/.test(root ?? '') &&
    literal.context.some((head) => head.split(',').every((one) => one.includes(`${root}__`)))
  )
}
