// The findings for hardcoded colours and values, off-scale breakpoints, missing theme values and low contrast.
import { code } from '../base/text.ts'
import { anyMore, listOf, noted, proof, where, type Line, type Wording } from './proof.ts'

export interface Swap {
  literal: string
  /** The text that should replace the hardcoded colour, such as `var(--ink)`. */
  token: string
  tokenAt: Line
  /** The first theme in which the token has a different colour. Empty if it varies outside any named theme. */
  otherTheme: string | undefined
  /** Other tokens that fit equally well. */
  alternatives: string[]
}

function swap({ token, tokenAt, alternatives }: Swap, message: string, fix = `Use ${code(token)} instead.`): Wording {
  return {
    message,
    cause: `The token is defined at ${where(tokenAt)}.`,
    related: noted(tokenAt, 'The token is defined here.'),
    fix: alternatives.length > 0 ? `${fix} The same colour is also in ${listOf(alternatives)}.` : fix,
  }
}

function divergence({ literal, otherTheme }: Swap): string {
  if (otherTheme === undefined) return ''
  const change = otherTheme ? `in the ${code(otherTheme)} theme` : 'from place to place'
  return ` The token changes ${change}, and ${code(literal)} will not.`
}

const sameColor = (data: Swap) => `${code(data.literal)} is the same colour as ${code(data.token)}.${divergence(data)}`

export const replacedToken = proof({
  id: 'hardcoded-color/replaced-token',
  severity: 'error',
  evidence: 'The change replaced a token in a declaration with its hardcoded value.',
  describe: (data: Swap) => ({
    ...swap(data, sameColor(data)),
    cause: `This change replaced that token, which is defined at ${where(data.tokenAt)}, with its value.`,
  }),
})

export const equalsToken = proof({
  id: 'hardcoded-color/equals-token',
  severity: 'error',
  evidence:
    'The colour equals a token that suits this place and that no theme or script changes, in CSS that uses tokens.',
  describe: (data: Swap) => swap(data, sameColor(data)),
})

export const translucentToken = proof({
  id: 'hardcoded-color/translucent-token',
  severity: 'warning',
  evidence: 'The colour is a translucent form of a token that suits this place, never changes and is not grey.',
  describe: (data: Swap) =>
    swap(data, `${code(data.literal)} is a token's colour, made translucent.${divergence(data)}`),
})

export const nearToken = proof({
  id: 'hardcoded-color/near-token',
  severity: 'warning',
  evidence: 'The eye cannot tell the colour from a token that suits this place, where nearly all colours are tokens.',
  describe: (data: Swap & { distance: number }) =>
    swap(
      { ...data, alternatives: [] },
      `${code(data.literal)} is almost the same colour as ${code(data.token)} (ΔE ${data.distance.toFixed(1)}).${divergence(data)}`,
    ),
})

export const offPalette = proof({
  id: 'hardcoded-color/off-palette',
  severity: 'warning',
  evidence: 'The change hardcoded a colour with no token, where nearly all colours use one.',
  describe: ({ literal }: { literal: string }) => ({
    message: `${code(literal)} is hardcoded, while the CSS around it takes its colours from tokens.`,
    fix: 'Use one of the tokens, or add a token for this colour.',
  }),
})

export const otherColor = proof({
  id: 'hardcoded-color/other-literal',
  severity: 'notice',
  evidence: 'Any other colour that is written out in a project that has colour tokens.',
  describe: (data: Swap | { literal: string }): Wording =>
    'token' in data
      ? swap(
          data,
          `${code(data.literal)} is hardcoded, and the nearest token is ${code(data.token)}.${divergence(data)}`,
          `Use ${code(data.token)} only if this colour should follow that token.`,
        )
      : {
          message: `${code(data.literal)} is hardcoded, and no token that applies here is meant for it.`,
          fix: 'Add a token if this colour is part of the design.',
        },
})

interface Width {
  literal: string
  step: { name: string; text: string; at: Line | undefined }
}

const offScale = ({ literal, step }: Width, fix: string): Wording => ({
  message: `${code(literal)} is not one of the project's breakpoints. The nearest is ${code(step.name)}, at ${code(step.text)}.`,
  cause: step.at && `That breakpoint is declared at ${where(step.at)}.`,
  related: noted(step.at, `${code(step.name)} is declared here.`),
  fix,
})

export const nearBreakpoint = proof({
  id: 'off-scale-breakpoint/near-a-step',
  severity: 'warning',
  evidence:
    "The width is within a tenth of a breakpoint, where nearly all other queries use the project's breakpoints.",
  describe: (data: Width) => offScale(data, `Use ${code(data.step.text)}, or add this width to the breakpoints.`),
})

export const otherWidth = proof({
  id: 'off-scale-breakpoint/other-width',
  severity: 'notice',
  evidence: "Any other width that is not one of the project's breakpoints.",
  describe: (data: Width) => offScale(data, 'Use a breakpoint, unless this width is fitted to the content.'),
})

interface Gap {
  name: string
  /** The themes that lack a value, worded for a message. */
  themes: string
  /** The value that the token falls back to in those themes, if any. */
  fallback: string | undefined
  /** The value that the change removed, or else another token's value for the theme. */
  at: Line
}

const gap = ({ name, themes, fallback }: Gap, wasSet: boolean) => ({
  message: `${code(name)} has no value for ${themes}${anyMore(wasSet)}, so it ${fallback ? `stays ${code(fallback)}` : 'is unset'} there.`,
  fix: `Give it a value for ${themes}, or make it an alias of a token that has one.`,
})

export const lostThemeValue = proof({
  id: 'theme-gap/lost-its-value',
  severity: 'warning',
  evidence: "The change removed a colour token's value for one theme, and left its other value as it was.",
  describe: (data: Gap) => ({
    ...gap(data, true),
    cause: `This change removed that value, at ${where(data.at)}.`,
    related: noted(data.at, 'It had a value for the theme here.'),
  }),
})

export const unthemedToken = proof({
  id: 'theme-gap/never-themed',
  severity: 'warning',
  evidence: 'A colour that suits only a light or a dark page has no value for a theme, though nearly all beside it do.',
  describe: (data: Gap) => ({
    ...gap(data, false),
    cause: `The colour tokens beside it have a value for that theme, as at ${where(data.at)}.`,
    related: noted(data.at, 'Another token has a value for the theme here.'),
  }),
})

export interface Pair {
  selector: string
  at: Line
  /** The theme, worded for a message. Empty in a project with one theme. */
  theme: string
  text: string
  background: string
  ratio: number
  /** The contrast ratio before the change. */
  formerRatio: number | undefined
}

const APART = 'Choose colours that differ more in lightness.'

const showRatio = (ratio: number) => `${Math.floor(ratio * 10) / 10}:1`

function unreadable({ name, pairs }: { name: string; pairs: Pair[] }, fix: string): Wording {
  const [{ selector, at, theme, text, background, ratio, formerRatio }, ...others] = pairs as [Pair, ...Pair[]]
  const more = others.length > 0 ? ` The same goes for ${listOf(others.map((pair) => pair.selector))}.` : ''
  return {
    message: `With ${code(name)}, the text of ${code(selector)} is ${code(text)} on ${code(background)}${theme && ` in ${theme}`}: a contrast of ${showRatio(ratio)}, where 3:1 is the least that is readable.`,
    cause: `${formerRatio ? `That rule, at ${where(at)}, had ${showRatio(formerRatio)} before.` : `That rule, at ${where(at)}, is readable in another theme.`}${more}`,
    related: pairs
      .slice(0, 5)
      .flatMap((pair) => noted(pair.at, `This text has a contrast of ${showRatio(pair.ratio)}.`)),
    fix,
  }
}

export const lostContrast = proof({
  id: 'low-contrast/lost-contrast',
  severity: 'warning',
  evidence: 'The contrast of some text with its background was 3:1 or more before the change, and is less now.',
  describe: (data: { name: string; pairs: Pair[] }) => unreadable(data, APART),
})

export const faintInOneTheme = proof({
  id: 'low-contrast/in-one-theme',
  severity: 'warning',
  evidence: 'The change paired two colours that have less than 3:1 in one theme, and more in another.',
  describe: (data: { name: string; pairs: Pair[] }) =>
    unreadable(
      data,
      /^[-$@]/.test(data.name) ? APART : 'Take both colours from tokens that change with the theme, or neither.',
    ),
})

interface Step {
  literal: string
  token: string
  tokenAt: Line
  /** What the scale is for, such as `spacing`. */
  scale: string
}

const step = ({ literal, token, tokenAt }: Step, cause: string): Wording => ({
  message: `${code(literal)} is the same value as ${code(token)}.`,
  cause: `${cause} The token is defined at ${where(tokenAt)}.`,
  related: noted(tokenAt, 'The token is defined here.'),
  fix: `Use ${code(token)} instead.`,
})

export const replacedStep = proof({
  id: 'hardcoded-value/replaced-token',
  severity: 'warning',
  evidence: 'The change replaced a token in a declaration with its hardcoded value.',
  describe: (data: Step) => step(data, 'This change replaced that token with its value.'),
})

export const equalsStep = proof({
  id: 'hardcoded-value/equals-a-step',
  severity: 'warning',
  evidence:
    'The value equals a step of a scale of tokens, and the CSS around it nearly always takes it from that scale.',
  describe: (data: Step) => step(data, `The CSS around it nearly always takes its ${data.scale} from tokens.`),
})
