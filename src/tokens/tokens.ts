import { groupBy, memoize, memoizeWeakly, once, unique } from '../base/collections.ts'
import { LIMITS } from '../base/limits.ts'
import type { Documents } from '../pages/documents.ts'
import type { Pages } from '../pages/pages.ts'
import { findAppliedThemes } from './applied-themes.ts'
import { keyOf, parseColor, type Color } from './color.ts'
import { findDeclarations, type Declaration, type DeclarationParts } from './declarations.ts'
import { atIncludes } from './included.ts'
import { withNamedThemes } from './named-themes.ts'
import { themeOf } from './themes.ts'

type Needs = DeclarationParts & { pages: Pages; documents: Documents }

/** A declaration whose value is a colour, in one theme. */
export interface ColorToken {
  declaration: Declaration
  color: Color
  /** For bare channels such as `37, 99, 235`: the function that takes them. */
  channels?: 'rgb' | 'hsl'
  /** The tokens that its value goes through. */
  aliased: string[]
}

const REFERENCE =
  /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)|#\{\s*(?:[\w-]+\.)?(\$[\w-]+)\s*\}|(?:[\w-]+\.)?([$@][\w-]+)|^\{([^{}]+)\}$/g
const CHANNELS = /^[\d.]+(?:deg)?[\s,]+[\d.]+(%?)[\s,]+[\d.]+%?$/
const LONGEST_VALUE = 500

/** The project's design tokens, and what each is worth in each theme. */
export class Tokens {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  readonly declarations = once(() =>
    withNamedThemes([
      ...findDeclarations(this.#parts).flatMap((declaration) => atIncludes(this.#parts.files, declaration)),
      ...findAppliedThemes(this.#parts),
    ]),
  )
  readonly #namedThemes = once(() =>
    unique(this.declarations().flatMap(({ theme, isPageWide }) => (isPageWide ? theme : []))),
  )
  readonly #byName = once(() => groupBy(this.declarations(), ({ name }) => name))

  named(name: string): Declaration[] {
    return this.#byName().get(name) ?? []
  }

  /** A declaration's colour in its own theme. */
  readonly colorOf = memoizeWeakly((declaration: Declaration) => this.#colorOf(declaration, declaration.theme)?.color)

  /** One token's colours, in every theme. */
  colorsOf(name: string): ColorToken[] {
    return this.named(name).flatMap((declaration) => this.#colorOf(declaration, declaration.theme) ?? [])
  }

  /** The colour tokens as they are in a theme. Of a custom property, the theme's own declarations hide the others. */
  readonly colorsIn = memoize((theme: string): ColorToken[] =>
    [...this.#byName().values()]
      .flatMap((declarations) => inForce(declarations, theme))
      .flatMap((declaration) => this.#colorOf(declaration, theme) ?? []),
  )

  /** The theme of a rule. A class like `.light` marks one only if the tokens switch on that class too. */
  themeAt(context: string[], file: string): string {
    const marks = context.join(' ').match(/(?<=[.="'])[\w-]+/g) ?? []
    const theme = themeOf(context, file) || (marks.find((mark) => this.#namedThemes().includes(mark)) ?? '')
    const isMarked = (heads: string[]) => heads.some((head) => head.includes(`.${theme}`))
    const isOnRoot = context.some((head) => /(?::root|html|body)\./.test(head))
    const isLocal =
      theme !== '' &&
      isMarked(context) &&
      !isOnRoot &&
      !this.declarations().some((declaration) => isMarked(declaration.context))
    return isLocal ? themeOf([], file) : theme
  }

  /** The themes in which a token has another colour than this one. */
  otherThemesOf({ declaration, color, aliased }: ColorToken): string[] {
    if (declaration.kind !== 'property' && !aliased.some((name) => name.startsWith('--'))) return []
    const related = [declaration.name, ...aliased]
      .flatMap((name) => this.#byName().get(name) ?? [])
      .filter((other) => this.isVisible(other, declaration.file))
    const themes = unique([
      ...related.map(({ theme }) => theme),
      ...(related.some(({ value }) => value.includes('light-dark(')) ? ['dark'] : []),
    ])
    const differs = (theme: string) =>
      inForce(
        related.filter(({ name, keys }) => name === declaration.name && keys.join() === declaration.keys.join()),
        theme,
      ).some((other) => {
        const token = this.#colorOf(other, theme)
        return !token || keyOf(token.color) !== keyOf(color)
      })
    return themes.filter(differs)
  }

  /** Whether a token's file and another are sure to be on the same page. */
  isVisible({ file: home }: Declaration, file: string): boolean {
    return this.#visibility(home)(file)
  }

  readonly #visibility = memoize((home: string) =>
    memoize((file: string) => {
      const { pages, documents } = this.#parts
      return home === file || (pages.surelyMeet(home, file) && !documents.paintsBefore(file, home))
    }),
  )

  /** A value with the variables in it written out. */
  expand(declaration: Declaration, theme: string, passed: string[] = [], depth = 0): string {
    const expanded = declaration.value.replace(
      REFERENCE,
      (whole, property, fallback, ...names: (string | undefined)[]) => {
        const name = (property as string | undefined) ?? names.slice(0, 3).find(Boolean)!
        const known = (this.#byName().get(name) ?? []).filter(
          (other) => other !== declaration && (other.kind !== 'sass' || other.keys.length === 0),
        )
        const candidates = inForce(known, theme)
        const sameFile = candidates.filter(({ file }) => file === declaration.file)
        const target =
          sameFile.find(({ context }) => context.join() === declaration.context.join()) ??
          sameFile[0] ??
          candidates.find((other) => this.isVisible(other, declaration.file))
        if (!target || depth > LIMITS.importDepth || passed.length > LIMITS.selectorExpansion)
          return (fallback as string | undefined)?.trim() ?? whole
        passed.push(name)
        return this.expand(target, theme, passed, depth + 1)
      },
    )
    return expanded.length > LONGEST_VALUE ? '' : expanded
  }

  #colorOf(declaration: Declaration, theme: string): ColorToken | undefined {
    const aliased: string[] = []
    const value = this.expand(declaration, theme, aliased)
      .replace('<alpha-value>', '1')
      .replace(/^light-dark\(((?:[^,()]|\([^()]*\))+),(.*)\)$/s, (_, light: string, dark: string) =>
        theme === 'dark' ? dark : light,
      )
    const bare = declaration.kind === 'property' ? CHANNELS.exec(value) : null
    const channels = bare && this.#isUsedAsChannels(declaration) ? (bare[1] ? 'hsl' : 'rgb') : undefined
    const color = parseColor(channels ? `${channels}(${value})` : value)
    return color && color.alpha > 0 ? { declaration, color, aliased, ...(channels && { channels }) } : undefined
  }

  #isUsedAsChannels({ name, value }: Declaration): boolean {
    const { files } = this.#parts
    return (
      /rgb|hsl|channel/i.test(name) ||
      value.includes('%') ||
      files.withWord(name).some((file) => ['rgb', 'rgba'].some((fn) => files.includes(file, `${fn}(var(${name})`)))
    )
  }
}

function inForce(declarations: Declaration[], theme: string): Declaration[] {
  // Where no theme is the default, the first of several is taken for it.
  const themes = unique(declarations.map((declaration) => declaration.theme))
  const first = themes.length > 1 ? themes.find((other) => !/dark|night/i.test(other)) : undefined
  for (const wanted of [theme, '', 'light', first]) {
    const found = declarations.filter((declaration) => declaration.theme === wanted)
    if (found.length > 0) return found
  }
  return []
}
