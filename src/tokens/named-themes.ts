// Detects themes of any name: `.sepia` is a theme if it sets the same tokens as `.dark`, or many of those of `:root`.
import { groupBy } from '../base/collections.ts'
import type { Declaration } from './declarations.ts'

const LONE_MARK = /^(?:\.([\w-]+)|\[[\w-]+=["']?([\w-]+)["']?\])$/
const ROOT = /^(?::root|html|body)$/
const SHARE = 0.8
/** A rule must override this many `:root` tokens to count as a theme, as a component often overrides one or two. */
const FEWEST_OF_THE_ROOT = 5

function markOf({ kind, theme, context }: Declaration): string | undefined {
  const selectors = context.filter((head) => !head.startsWith('@layer'))
  const marks = kind === 'property' && theme === '' && selectors.length === 1 ? selectors[0]!.split(',') : []
  const names = marks.map((mark) => LONE_MARK.exec(mark.trim()))
  return names.every(Boolean) ? (names[0]?.[1] ?? names[0]?.[2]) : undefined
}

export function withNamedThemes(declarations: Declaration[]): Declaration[] {
  const namesWhere = (test: (declaration: Declaration) => boolean) =>
    new Set(declarations.filter(test).map(({ name }) => name))
  // Skip descendant selectors such as `.dark .card`, which theme only one component.
  const themed = namesWhere(
    ({ theme, context }) => theme !== '' && context.length === 1 && !/[^,]\s+[.#\w]/.test(context[0]!),
  )
  const rooted = namesWhere(({ context }) => ROOT.test(context.at(-1) ?? ''))
  const isTheme = (block: Declaration[]) => {
    const covers = (known: Set<string>) => block.filter(({ name }) => known.has(name)).length >= SHARE * block.length
    const isVariant = (known: Set<string>) => block.length >= Math.min(FEWEST_OF_THE_ROOT, known.size) && covers(known)
    return isVariant(themed) || (block.length >= FEWEST_OF_THE_ROOT && covers(rooted))
  }
  const themes = new Set(
    [...groupBy(declarations, markOf)].flatMap(([mark, block]) => (mark && isTheme(block) ? mark : [])),
  )
  return declarations.map((declaration) => {
    const mark = markOf(declaration)
    return mark && themes.has(mark) ? { ...declaration, theme: mark, isPageWide: true } : declaration
  })
}
