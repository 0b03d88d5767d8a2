import { append, groupBy, memoize, memoizeWeakly, once, reachable, unique } from '../base/collections.ts'
import { LIMITS } from '../base/limits.ts'
import type { Documents } from '../pages/documents.ts'
import type { Pages } from '../pages/pages.ts'
import { findAppliedThemes } from './applied-themes.ts'
import { keyOf, nearnessIndex, parseColor, type Color } from './color.ts'
import { findDeclarations, type Declaration, type DeclarationParts } from './declarations.ts'
import { atIncludes } from './included.ts'
import { withNamedThemes } from './named-themes.ts'
import { themeOf } from './themes.ts'
import type { Parts } from '../project/codebase.ts'
import { referencePattern, tokensIn } from './references.ts'
import type { Place } from '../project/files.ts'

type Needs = DeclarationParts & Parts<'packages'> & { pages: Pages; documents: Documents }

/** A declaration whose value is a colour, in one theme. */
export interface ColorToken {
  declaration: Declaration
  color: Color
  /** If the value is bare channels such as `37, 99, 235`, the colour function that they must be wrapped in. */
  channels?: 'rgb' | 'hsl'
  /** The names of the other tokens that this token's value refers to, directly or not. */
  aliased: string[]
}

/** A value with its file and enclosing selectors, which determine what its variables resolve to. */
export type Written = Pick<Declaration, 'value' | 'file' | 'context'>

export interface Resolved {
  /** The value with every variable replaced by its own value. */
  text: string
  through: Declaration[]
}

const LIGHT_DARK = /light-dark\(((?:[^,()]|\([^()]*\))+),((?:[^()]|\([^()]*\))*)\)/g
const REFERENCE =
  /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)|#\{\s*(?:[\w-]+\.)?(\$[\w-]+)\s*\}|(?:[\w-]+\.)?([$@][\w-]+)|^\{([^{}]+)\}$/g
const CHANNELS = /^[\d.]+(?:deg)?[\s,]+[\d.]+(%?)[\s,]+[\d.]+%?$/
const LONGEST_VALUE = 500
const MOST_PROBED = 50

/** The project's design tokens, and the value of each in each theme. */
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

  /** Returns the colour tokens with their values in a theme. The theme's own declarations override the defaults. */
  readonly colorsIn = memoize((theme: string): ColorToken[] =>
    [...this.#byName().values()]
      .flatMap((declarations) => inForce(declarations, theme))
      .flatMap((declaration) => this.#colorOf(declaration, theme) ?? []),
  )

  readonly colorsNear = memoize((theme: string) => nearnessIndex(this.colorsIn(theme)))

  /** Returns a rule's theme. A class like `.light` counts only if it is on the root or tokens are declared under it. */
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

  /** Returns the themes in which a token resolves to a different colour. */
  readonly otherThemesOf = memoizeWeakly(({ declaration, color, aliased }: ColorToken): string[] => {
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
  })

  /** Whether a token is available in a file: they surely share a page, or the file's package reads such tokens. */
  isVisible({ file: home }: { file: string }, file: string): boolean {
    return this.#visibility(home)(file)
  }

  readonly #visibility = memoize((home: string) =>
    memoize((file: string) => {
      const { pages, documents, packages } = this.#parts
      if (home === file) return true
      if (pages.surelyMeet(home, file)) return !documents.paintsBefore(file, home)
      const [own, other] = [packages.homeOf(home), packages.homeOf(file)]
      return own !== other && !documents.standaloneKindOf(file) && this.#readers(home).has(other)
    }),
  )

  /** Returns the other packages that read a file's custom properties without defining them. */
  readonly #readers = memoize((home: string) => {
    const { files, packages } = this.#parts
    const homes = files
      .facts(home)
      .variables.slice(0, MOST_PROBED)
      .flatMap(({ name }) => {
        const setters = this.named(name).map(({ file }) => packages.homeOf(file))
        return files
          .withWord(name)
          .filter((file) => files.includes(file, `var(${name})`) && packages.meet(home, file))
          .flatMap((file) => (setters.includes(packages.homeOf(file)) ? [] : packages.homeOf(file)))
      })
    return new Set(homes)
  })

  /** Returns the given token names, plus every token whose value refers to one of them, directly or not. */
  withAliases(names: string[]): Set<string> {
    return reachable(names, (name) => this.#aliases().get(name) ?? [])
  }

  readonly #aliases = once(() => {
    const aliases = new Map<string, string[]>()
    for (const { name, value } of this.declarations()) for (const read of tokensIn(value)) append(aliases, read, name)
    return aliases
  })

  /** The first read of a token in each file that has one. */
  readsOf(name: string): Place[] {
    const { files, roles } = this.#parts
    return unique(files.withWord(name.replace(/^[$@]/, ''))).flatMap((file) => {
      const start = roles.of(file) === 'source' ? files.lines(file).text.search(referencePattern(name)) : -1
      return start < 0 ? [] : { file, start, end: start + name.length }
    })
  }

  /** Returns the themes in which a value may resolve differently. The empty string is the default theme. */
  themesOf(written: Written): string[] {
    const themesAt = (theme: string) => {
      const through: Declaration[] = []
      const text = this.expand(written, theme, through)
      const versions = through.flatMap(({ name }) =>
        this.named(name).filter((one) => this.isVisible(one, written.file)),
      )
      return [...versions.map((one) => one.theme), ...(text.includes('light-dark(') ? ['dark'] : [])]
    }
    return [...reachable([''], themesAt)]
  }

  resolve(written: Written, theme: string): Resolved {
    const through: Declaration[] = []
    const text = this.expand(written, theme, through)
      .replace(LIGHT_DARK, (_, light: string, dark: string) => (/\bdark\b/.test(theme) ? dark : light).trim())
      .replace(/\s*!(?:important|default)/g, '')
    return { text, through }
  }

  /** Whether each token that a value refers to has a single value in the theme, with no override in another rule. */
  isSettled({ through }: Resolved, { file }: Written, theme: string): boolean {
    const valuesOf = ({ name }: Declaration) =>
      inForce(
        this.named(name).filter((one) => this.isVisible(one, file)),
        theme,
      ).map(({ value }) => value)
    return through.every((declaration) => unique(valuesOf(declaration)).length === 1)
  }

  /** Replaces the variables in a value with their values in a theme, and adds each declaration used to `passed`. */
  expand(declaration: Written, theme: string, passed: Declaration[] = [], depth = 0): string {
    const expanded = declaration.value.replace(
      REFERENCE,
      (whole, property, fallback, ...names: (string | undefined)[]) => {
        const name = (property as string | undefined) ?? names.slice(0, 3).find(Boolean)!
        const known = (this.#byName().get(name) ?? []).filter(
          (other) => other !== declaration && (other.kind !== 'sass' || other.keys.length === 0),
        )
        const visible = known.filter((other) => this.isVisible(other, declaration.file))
        const candidates = inForce(visible, theme)
        const sameFile = candidates.filter(({ file }) => file === declaration.file)
        const target =
          sameFile.find(({ context }) => context.join() === declaration.context.join()) ?? sameFile[0] ?? candidates[0]
        if (!target || depth > LIMITS.importDepth || passed.length > LIMITS.selectorExpansion)
          return (fallback as string | undefined)?.trim() ?? whole
        passed.push(target)
        return this.expand(target, theme, passed, depth + 1)
      },
    )
    return expanded.length > LONGEST_VALUE ? '' : expanded
  }

  #colorOf(declaration: Declaration, theme: string): ColorToken | undefined {
    const { text, through } = this.resolve(declaration, theme)
    const [value, aliased] = [text.replace('<alpha-value>', '1'), through.map(({ name }) => name)]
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

/** Picks the declarations that apply in a theme. `moss dark` falls back on `moss`, then `dark`, then the default. */
export function inForce(declarations: Declaration[], theme: string): Declaration[] {
  // If there is no default or light theme, fall back on the first theme that is not dark.
  const themes = unique(declarations.map((declaration) => declaration.theme))
  const first = themes.length > 1 ? themes.find((other) => !/dark|night/i.test(other)) : undefined
  for (const wanted of [theme, ...theme.split(' '), '', 'light', first]) {
    const found = declarations.filter((declaration) => declaration.theme === wanted)
    if (found.length > 0) return found
  }
  return []
}
