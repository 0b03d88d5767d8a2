import { memoize, once } from '../base/collections.ts'
import { nameOf } from '../base/paths.ts'
import type { Place } from '../project/files.ts'
import type { Parts } from '../project/codebase.ts'
import type { Tailwind } from '../tailwind/tailwind.ts'
import { labelOf } from './declarations.ts'
import { referencePattern } from './references.ts'
import type { Tokens } from './tokens.ts'

type Needs = Parts<'files' | 'roles' | 'prefilters' | 'config' | 'packages' | 'imports'> & {
  tailwind: Tailwind
  tokens: Tokens
}

export interface Step {
  name: string
  text: string
  pixels: number
  /** Where the breakpoint is declared. Undefined if it comes from Lime's config or from Tailwind. */
  place?: Place
  /** Whether the breakpoint is declared with `@custom-media`. */
  isQuery?: true
}

/** In a media query, `em` and `rem` are the browser's default font size, whatever the page sets. */
const PIXELS_PER_EM = 16
const NAMES_A_BREAKPOINT =
  /break-?points?|(?:^|[^a-z])(?:bps?|mq|screens?|viewports?)(?:[^a-z]|$)|^[$@](?:mobile|phone|tablet|laptop|desktop)(?:-(?:width|min|max))*$/i

const NO_VIEWPORT_WIDTH = /height|offset|padding|margin|gap|gutter|inset|spacing|radius|font/i
const WIDTH_VARIABLE = /(?<=@media[^{;]{0,200}width\s*[:<>=]+\s*(?:#\{|\()?(?:[\w-]+\.)?)[$@][\w-]+/g

const QUERY = /@media[^{;]*|@include\s+[\w.-]*(?:break|media|mq|respond)[^{;]*/g
const queriesIn = (text: string): string[] => text.match(QUERY) ?? []

export function pixelsOf(text: string): number | undefined {
  const [, amount, unit] = /^(\d*\.?\d+)(px|r?em)$/i.exec(text.trim()) ?? []
  return amount === undefined ? undefined : Number(amount) * (unit!.toLowerCase() === 'px' ? 1 : PIXELS_PER_EM)
}

const widthsIn = (query: string) => (query.match(/[\d.]+(?:px|r?em)/g) ?? []).flatMap((text) => pixelsOf(text) ?? [])

function stepsOf(name: string, text: string, place?: Place): Step[] {
  const pixels = pixelsOf(text)
  return pixels ? [{ name, text, pixels, ...(place && { place }) }] : []
}

/** The viewport widths that a project has declared as its breakpoints. */
export class Breakpoints {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  readonly stepsFor = memoize((file: string): Step[] => {
    const { config, files, packages, tailwind, imports } = this.#parts
    const configured = Object.entries(config.breakpoints).flatMap(([name, text]) => stepsOf(name, text))
    if (configured.length > 0) return configured
    const isApart = /^(?:less|s[ac]ss)$/.test(files.language(file)) && !tailwind.compiles(file, 3)
    const screens = (isApart ? [] : tailwind.screensFor(file)).flatMap(([name, text]) => stepsOf(name, text))
    // A Sass or Less variable is a breakpoint for other files only if its file is a partial or is imported.
    const isShared = ({ name, place }: Step) =>
      !/^[$@]/.test(name) ||
      place!.file === file ||
      nameOf(place!.file).startsWith('_') ||
      imports.of(place!.file).some(({ kind }) => kind === 'style')
    const steps = [
      ...this.#declared().filter((step) => packages.meet(step.place!.file, file) && isShared(step)),
      ...screens,
    ]
    // A single width variable does not make a breakpoint scale, but a single `@custom-media` does.
    return new Set(steps.map(({ pixels }) => pixels)).size > 1 || steps.some(({ isQuery }) => isQuery) ? steps : []
  })

  readonly #declared = once((): Step[] => {
    const { files, roles, tokens, prefilters } = this.#parts
    const inQueries = new Set(
      prefilters.styleHolders().flatMap((file) => files.rawText(file).match(WIDTH_VARIABLE) ?? []),
    )
    const customMedia = files
      .withWord('custom-media')
      .filter((file) => roles.of(file) === 'source')
      .flatMap((file) =>
        files
          .facts(file)
          .widths.flatMap((width) => (width.declares ? stepsOf(width.declares, width.text, { ...width, file }) : [])),
      )
      .map((step): Step => ({ ...step, isQuery: true }))
    const variables = tokens.declarations().flatMap((declaration) => {
      const name = labelOf(declaration)
      return (NAMES_A_BREAKPOINT.test(declaration.name) || inQueries.has(declaration.name)) &&
        !NO_VIEWPORT_WIDTH.test(name)
        ? stepsOf(name, tokens.expand(declaration, ''), declaration)
        : []
    })
    const [properties, compiled] = [true, false].map((is) =>
      variables.filter(({ name }) => name.startsWith('--') === is),
    )
    return [customMedia, properties!, compiled!].flatMap((steps) => (steps.some(this.#isInUse) ? steps : []))
  })

  /** Whether a media query uses a breakpoint: by its name, by its value (within 1px), or through a mixin. */
  readonly #isInUse = ({ name, pixels }: Step): boolean => {
    const { files, prefilters } = this.#parts
    const [variable = ''] = name.split(' ')
    const isCompiled = !variable.startsWith('--')
    const takes = (query: string) =>
      query.includes(variable) || widthsIn(query).some((width) => Math.abs(width - pixels) <= 1)
    return prefilters.styleHolders().some((file) => {
      const queries = files.look(file, queriesIn)
      const isThroughMixin = () =>
        queries.some((query) => query.startsWith('@include')) || referencePattern(variable).test(files.rawText(file))
      return queries.some(takes) || (isCompiled && queries.length > 0 && isThroughMixin())
    })
  }
}
