import * as culori from 'culori/fn'
import type { CssColor } from 'lightningcss'
import { groupBy, memoize, memoizeWeakly } from '../base/collections.ts'
import type { ColorLiteral } from '../extract/facts.ts'
import { isColorName, isHexColor } from '../extract/style/color-syntax.ts'
import { minify } from './lightning.ts'

/** An sRGB colour with channels from 0 to 1. A colour of a wider gamut has channels outside that range. */
export interface Color {
  r: number
  g: number
  b: number
  alpha: number
}

const toRgb = culori.useMode(culori.modeRgb)
for (const mode of [
  culori.modeA98,
  culori.modeHsl,
  culori.modeHwb,
  culori.modeLab,
  culori.modeLab65,
  culori.modeLch,
  culori.modeLrgb,
  culori.modeOklab,
  culori.modeOklch,
  culori.modeP3,
  culori.modeProphoto,
  culori.modeRec2020,
  culori.modeXyz50,
  culori.modeXyz65,
]) {
  culori.useMode(mode as typeof culori.modeLab)
}
const difference = culori.differenceCiede2000()

/** Parses a CSS colour in any syntax. Returns undefined if the text is not a colour. */
export const parseColor = memoize((written: string): Color | undefined => {
  const text = written.trim().toLowerCase()
  const isPlain = isHexColor(text) || isColorName(text)
  if (!isPlain && !/^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix)\([^;{}$@]*\)$/.test(text)) return undefined
  const parsed = toRgb(culori.parse(isPlain ? text : (simplified(text) ?? '')))
  return parsed && { r: parsed.r || 0, g: parsed.g || 0, b: parsed.b || 0, alpha: parsed.alpha ?? 1 }
})

/** Validates a colour with Lightning CSS as a browser would, and evaluates `calc()`, mixes and relative colours. */
function simplified(text: string): string | undefined {
  let color: CssColor | undefined
  const keep = (declaration: { property: string; value: unknown }) =>
    void (color = declaration.property === 'color' ? (declaration.value as CssColor) : undefined)
  if (minify(`color:${text}`, { Declaration: { color: keep } }) === undefined) return undefined
  if (typeof color !== 'object' || color.type === 'currentcolor' || color.type === 'light-dark') return undefined
  const { type, alpha, ...channels } = color
  const values = Object.values(channels).map((value) => value || 0)
  if (type === 'rgb') return `rgb(${values.join(' ')} / ${alpha || 0})`
  if (type === 'hsl' || type === 'hwb') return `${type}(${values[0]} ${values[1]}% ${values[2]}% / ${alpha || 0})`
  return `${/l(?:ab|ch)$/.test(type) ? `${type}(` : `color(${type} `}${values.join(' ')} / ${alpha || 0})`
}

/** A key for comparing colours: two are equal if they round to the same 8-bit channels and alpha. */
export function keyOf(color: Color): string {
  return `${opaqueKeyOf(color)} ${Math.round(color.alpha * 255)}`
}

export function opaqueKeyOf({ r, g, b }: Color): string {
  return [r, g, b].map((channel) => Math.round(channel * 255) + 0).join(' ')
}

/** A colour counts as grey if its RGB channels differ by less than this. */
const GREY = 0.05

export const isGrey = ({ r, g, b }: Color) => Math.max(r, g, b) - Math.min(r, g, b) < GREY

/** Whether a colour is black, white or a translucent grey. These are common, and often equal a token by chance. */
export const isShade = (color: Color) =>
  isGrey(color) && (color.alpha < 1 || /^(?:0 0 0|255 255 255)$/.test(opaqueKeyOf(color)))

const labOf = memoizeWeakly((color: Color) => culori.convertRgbToLab65(color))

/** The perceptual difference (CIEDE2000) of two colours, ignoring alpha. About 1 is the least that an eye can see. */
export function distance(a: Color, b: Color): number {
  return difference(labOf(a), labOf(b))
}

/** The `distance` below which most people cannot tell two colours apart, even side by side. */
export const NEAR = 2.5

/** The size of a grid cell in CIELAB's L, a and b. Colours within `NEAR` lie in the same or in adjacent cells. */
const CELL = [5, 22, 22]
const STEPS = [-1, 0, 1].flatMap((l) => [-1, 0, 1].flatMap((a) => [-1, 0, 1].map((b) => (l * 100 + a) * 100 + b)))

function cellOf(color: Color): number {
  const { l, a, b } = labOf(color)
  return [l, a, b].reduce((cell, channel, at) => cell * 100 + Math.floor(channel / CELL[at]!), 0)
}

/** Builds a function that finds the items within `NEAR` of a colour, using a grid to avoid measuring every item. */
export function nearnessIndex<T extends { color: Color }>(items: T[]): (color: Color) => T[] {
  const cells = groupBy(items.keys(), (at) => cellOf(items[at]!.color))
  return (color) => {
    const cell = cellOf(color)
    const isClose = (at: number) => distance(items[at]!.color, color) <= NEAR
    return STEPS.flatMap((step) => cells.get(cell + step)?.filter(isClose) ?? [])
      .sort((a, b) => a - b)
      .map((at) => items[at]!)
  }
}

const clipped = ({ r, g, b }: Color) => culori.clampRgb({ mode: 'rgb', r, g, b } as const)

/** The WCAG 2 contrast ratio, from 1 to 21. A translucent text colour is first blended onto the background. */
export function contrastOf(text: Color, background: Color): number {
  return culori.wcagContrast(
    culori.blend([clipped(background), { ...clipped(text), alpha: text.alpha }]),
    clipped(background),
  )
}

/** Formats a colour as hex, clipped to sRGB. */
export function hexOf({ r, g, b, alpha }: Color): string {
  return (alpha < 1 ? culori.formatHex8 : culori.formatHex)({ mode: 'rgb', r, g, b, alpha })
}

/** Parses a hardcoded colour. In a Tailwind utility such as `bg-[rgb(0_0_0)]`, `_` stands for a space. */
export const colorOfLiteral = ({ text, utility }: ColorLiteral) =>
  parseColor(utility ? text.replaceAll('_', ' ') : text)
