import { folderOf, nameOf } from '../base/paths.ts'
import { wordsOf } from '../base/text.ts'

const NAMED_THEME =
  /\[data-[\w-]*(?:theme|mode|scheme)[\w-]*\s*[~^*]?=\s*["']?([\w-]+)|\.theme-+([\w-]+)|\.([\w-]+?)-theme\b|(?::root|html|body)(\.[\w-]+|\[[^\]]+\])/i
const PAGE = /^(?:(?::root|html|body|\*|::?backdrop|&)(?![\w-]))/i

const withoutNegations = (text: string) => text.replace(/:not\((?:[^()]|\([^()]*\))*\)|\bnot\s[^{]*/g, '')

/** Infers a rule's theme from its selectors and at-rules, else from its file path. Returns `''` if it has none. */
export function themeOf(context: string[], file: string): string {
  // `:root, [data-theme=dark]` is for every theme.
  const isForAll = (head: string) =>
    head.includes(',') &&
    head.split(',').some((selector) => /^(?::root|html|body)(?::not\([^()]*\))?$/.test(selector.trim()))
  const heads = withoutNegations(context.filter((head) => !isForAll(head)).join(' '))
  // `body.dark` is a theme, but `.btn-dark` is only a component's variant.
  const scheme =
    /(?:scheme:\s*|[=.]\s*["']?|(?:theme|mode|scheme)[-(]*|\.is-?|^|variant\s)(dark|light)(?:-?(?:mode|theme))?(?![\w-])/i.exec(
      heads,
    )?.[1]
  const [, ...marks] = NAMED_THEME.exec(heads) ?? []
  // A named theme may have its own dark or light form, which gives a two-word name such as `moss dark`.
  const family = scheme && marks.slice(0, 3).find((mark) => mark && !/dark|light|auto|system|default/i.test(mark))
  const named = family ? `${family} ${scheme}` : (scheme ?? marks.find(Boolean))
  if (named) return named.toLowerCase()
  const stem = nameOf(file)
    .replace(/^_|\..*/g, '')
    .toLowerCase()
  const inFolder = /(?:^|\/)themes\/_?([\w-]+)(?:\/[^/]+|\.\w+)$/.exec(file)?.[1]?.toLowerCase()
  const byFile =
    /^(?:theme[-_]|colou?rs?[-_])?(dark|light)(?:[-_](?:theme|mode))?$/.exec(stem)?.[1] ??
    inFolder ??
    schemeOfFolder(file) ??
    ''
  return /^(?:default|base|common|index|shared|variables)$/.test(byFile) ? '' : byFile
}

/** Infers a theme from a folder's name: `theme-dark` gives `dark`, and `theme-dark-blue` gives `dark-blue`. */
function schemeOfFolder(file: string): string | undefined {
  const words = folderOf(file)
    .split('/')
    .map(wordsOf)
    .findLast((parts) => parts.includes('theme') && parts.some((word) => /^(?:dark|light)$/.test(word)))
  return words?.filter((word) => !/^(?:theme|extension|plugin|package)$/.test(word)).join('-')
}

/** Whether a rule is in a print or high-contrast media query, where colours are meant not to follow the theme. */
export function isOutsideThemes(context: string[]): boolean {
  return context.some(
    (head) =>
      /^@media\b.*\b(?:print|forced-colors|high-contrast)\b/i.test(withoutNegations(head)) && !head.includes('screen,'),
  )
}

/**
 * For each selector of a rule, lists the classes, ids, tags and attributes that an element or its ancestors need for
 * the rule to apply. An empty list means the whole page, as for `:root`.
 */
export function surroundingsOf(context: string[]): string[][] {
  // The root selector of an `@scope` counts as an ancestor of every rule in it.
  const selectors = context.flatMap((head) =>
    head.startsWith('@') ? (/^@scope\s*\(((?:[^()]|\([^()]*\))*)\)/.exec(head)?.[1] ?? []) : head,
  )
  const isThemeMark = (part: string) => themeOf([part], '') !== ''
  return selectors.reduce<string[][]>(
    (outer, head) =>
      withoutNegations(head)
        .replace(/:(?:where|is|global)\(((?:[^()]|\([^()]*\))*)\)/g, '$1')
        .split(',')
        .slice(0, 20)
        .map((selector) =>
          selector
            .trim()
            .split(/[\s>+~]+/)
            .flatMap((compound) =>
              PAGE.test(compound) && !compound.startsWith('&')
                ? []
                : (compound.match(/\[[^\]]*\]?|[.#:&]*[\w-]+/g) ?? []),
            )
            .filter((part) => !isThemeMark(part)),
        )
        .flatMap((own) => outer.map((names) => [...names, ...own]))
        .slice(0, 100),
    [[]],
  )
}
