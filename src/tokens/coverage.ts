// Tracks which themes define each custom property. The theme `''` is the default, which all others fall back on.
import { groupBy, memoize, memoizeWeakly, once, unique } from '../base/collections.ts'
import { code } from '../base/text.ts'
import type { Parts } from '../project/codebase.ts'
import type { Declaration } from './declarations.ts'
import type { Tokens } from './tokens.ts'

type Needs = Parts<'packages'> & { tokens: Tokens }

export class Coverage {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  readonly properties = once(() => this.#parts.tokens.declarations().filter(({ kind }) => kind === 'property'))

  readonly #blocks = once(() => groupBy(this.properties(), blockOf))

  /** Returns the other custom properties that are declared in the same rule. */
  siblingsOf(declaration: Declaration): Declaration[] {
    return (this.#blocks().get(blockOf(declaration)) ?? []).filter(({ name }) => name !== declaration.name)
  }

  /** Returns all declarations of a token in the packages that can share a page with `file`. */
  versionsOf({ name, file }: Pick<Declaration, 'name' | 'file'>): Declaration[] {
    const { tokens, packages } = this.#parts
    return tokens.named(name).filter((other) => packages.meet(other.file, file) || packages.meet(file, other.file))
  }

  readonly themesOf = memoizeWeakly(
    (declaration: Declaration) =>
      new Set(
        this.versionsOf(declaration).flatMap(({ theme, value }) =>
          value.includes('light-dark(') ? [theme, 'light', 'dark'] : theme,
        ),
      ),
  )

  /** Returns the themes that lack this token, although they define another token from the same rule. */
  lackedBy(declaration: Declaration): string[] {
    const own = this.themesOf(declaration)
    // The default counts as the light theme if a dark one exists. A token in two or more themes needs no default.
    const isCovered = (theme: string) =>
      own.has(theme) ||
      (theme.endsWith(' light') && own.has(theme.split(' ')[0]!)) ||
      (theme.includes(' ') && own.has(theme.split(' ')[1]!)) ||
      (theme === 'light' && own.has('') && !this.#isDarkByDefault(declaration)) ||
      (theme === '' && own.size > 1)
    return this.#themesOfBlock(blockOf(declaration)).filter((theme) => !isCovered(theme))
  }

  #isDarkByDefault(declaration: Declaration): boolean {
    return !this.#themesOfBlock(blockOf(declaration)).includes('dark')
  }

  readonly #themesOfBlock = memoize((block: string) =>
    unique((this.#blocks().get(block) ?? []).flatMap((member) => [...this.themesOf(member)])).sort(),
  )

  /** Returns a token's declaration if only one theme defines it, while other tokens of its rule have more themes. */
  onlyThemeOf(token: Pick<Declaration, 'name' | 'file'>): Declaration | undefined {
    const [first] = this.versionsOf(token)
    const isOutside = (theme: string) => !theme.startsWith(`${first!.theme} `)
    return first?.theme && this.themesOf(first).size === 1 && this.lackedBy(first).some(isOutside) ? first : undefined
  }

  /** Returns the names of the tokens that only one theme defines, as `onlyThemeOf` decides. */
  inOneTheme(): string[] {
    return this.properties().flatMap((declaration) =>
      declaration.theme && this.onlyThemeOf(declaration) ? declaration.name : [],
    )
  }
}

const blockOf = ({ file, context, theme }: Declaration) => `${file}\0${context.join('\0')}\0${theme}`

export const showThemes = (themes: string[]) =>
  themes.length > 3
    ? `${themes.length} themes`
    : `the ${themes.map((theme) => (theme ? code(theme) : 'default')).join(' and ')} theme${themes.length > 1 ? 's' : ''}`
