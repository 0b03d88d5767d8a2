import { readFileSync } from 'node:fs'
import { assetPath } from '../base/assets.ts'
import { memoize, once, unique } from '../base/collections.ts'
import { attempt } from '../base/errors.ts'
import { lazy } from '../base/lazy.ts'

/** The input for a Tailwind compiler. It is plain data, so none of the repository's code can run. */
export interface Recipe {
  version: 3 | 4
  /** For version 4, the at-rules that add or remove utilities, such as `@theme` and `@utility`. */
  css: string
  config: Record<string, unknown>
}

export interface Compiler {
  has(candidate: string): boolean
  /** Returns the CSS that a class generates, or an empty string if it is not a utility. */
  cssOf(candidate: string): string
  /** The utilities without variants or arbitrary values. */
  classes(): string[]
  hasProperty(name: string): boolean
  /** The theme variables that a utility, without its prefix, reads at run time. `@theme inline` leaves none. */
  variablesOf(utility: string): string[]
  /** Breakpoints by name. */
  screens: [string, string][]
}

/** The parts of the `tailwindcss` package that a config may import as data. */
export const tailwindData = lazy(async (): Promise<Record<string, unknown>> => {
  const [colors, theme] = await Promise.all([import('tailwindcss3/colors.js'), import('tailwindcss3/defaultTheme.js')])
  // Skip Tailwind's deprecated colour names: they are getters that print a warning.
  const current = Object.entries(Object.getOwnPropertyDescriptors(colors.default)).flatMap(([name, { value }]) =>
    value ? [[name, value]] : [],
  )
  return {
    'tailwindcss/colors': Object.fromEntries(current),
    'tailwindcss/defaultTheme': JSON.parse(JSON.stringify(theme.default)),
  }
})

/** Exposes a CommonJS module's exports by name. A bundler does that for these files, but Node does not. */
const exportsOf = <T extends object>(module: T): T => ({ ...(module as { default?: T }).default, ...module })

async function loadVersion3({ config }: Recipe): Promise<Compiler> {
  const [{ createContext }, { generateRules }, { default: resolveConfig }, { default: log }] = await Promise.all([
    import('tailwindcss3/lib/lib/setupContextUtils.js').then(exportsOf),
    import('tailwindcss3/lib/lib/generateRules.js').then(exportsOf),
    import('tailwindcss3/resolveConfig.js'),
    import('tailwindcss3/lib/util/log.js'),
  ])
  const quiet = () => {}
  Object.assign(log.default ?? log, { info: quiet, warn: quiet, risk: quiet })
  const resolved = resolveConfig({ ...config, content: [] }) as unknown as {
    corePlugins: string[]
    theme: { screens?: object }
  }
  const context = createContext({
    ...resolved,
    corePlugins: resolved.corePlugins.filter((plugin) => plugin !== 'preflight'),
  })
  return {
    has: (candidate) => generateRules(new Set([candidate]), context).length > 0,
    cssOf: (candidate) =>
      generateRules(new Set([candidate]), context)
        .map(([, rule]) => String(rule))
        .join('\n'),
    classes: () => context.getClassList(),
    hasProperty: () => false,
    variablesOf: () => [],
    screens: Object.entries(resolved.theme.screens ?? {}).flatMap(([name, screen]) =>
      (JSON.stringify(screen).match(/[\d.]+(?:px|r?em)/g) ?? []).map((width): [string, string] => [name, width]),
    ),
  }
}

async function loadVersion4({ css, config }: Recipe): Promise<Compiler> {
  const { __unstable__loadDesignSystem: loadDesignSystem } = await import('tailwindcss')
  const theme = readFileSync(assetPath('tailwind-theme.css'), 'utf8')
  const system = await loadDesignSystem(Object.keys(config).length > 0 ? `${css}\n@config "config";` : css, {
    loadStylesheet: async (path, base) => ({
      path,
      base,
      content: /^tailwindcss(?:\/(?:theme|index)(?:\.css)?)?$/.test(path) ? theme : '',
    }),
    loadModule: async (path, base) => ({ path, base, module: config }),
  })
  const { prefix } = system.theme
  const hasProperty = (name: string) => {
    const start = prefix ? `--${prefix}-` : '--'
    return name.startsWith(start) && system.resolveThemeValue(`--${name.slice(start.length)}`) !== undefined
  }
  return {
    has: (candidate) => system.candidatesToCss([candidate])[0] !== null,
    cssOf: (candidate) => system.candidatesToCss([candidate])[0]?.trim() ?? '',
    classes: () => system.getClassList().map(([name]) => name),
    hasProperty,
    variablesOf(utility) {
      const [compiled] = system.candidatesToCss([prefix ? `${prefix}:${utility}` : utility])
      return unique(compiled?.match(/(?<=var\()--[\w-]+/g) ?? []).filter(hasProperty)
    },
    screens: [...system.theme.namespace('--breakpoint')].map(([name, width]) => [name ?? '', width]),
  }
}

const loaders = memoize((json: string) =>
  lazy(async (): Promise<Compiler | undefined> => {
    const recipe = JSON.parse(json) as Recipe
    const compiler = await (recipe.version === 3 ? loadVersion3 : loadVersion4)(recipe).catch(() => undefined)
    return (
      compiler && {
        ...compiler,
        // Tailwind throws for a known utility with an invalid value, so a throw counts as "exists".
        has: memoize((name: string) => attempt(() => compiler.has(name)) ?? true),
        cssOf: (name: string) => attempt(() => compiler.cssOf(name)) ?? '',
        variablesOf: memoize((name: string) => attempt(() => compiler.variablesOf(name)) ?? []),
        classes: once(compiler.classes),
      }
    )
  }),
)

/** Returns Tailwind's own compiler for a set-up's CSS and config, or undefined if Tailwind rejects them. */
export function compilerFor(recipe: Recipe): Compiler | undefined {
  return loaders(JSON.stringify(recipe))()
}
