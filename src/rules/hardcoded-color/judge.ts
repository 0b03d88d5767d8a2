import type { ColorLiteral, StyleRule, Variable } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import type { Proved } from '../../proofs/proof.ts'
import * as proofs from '../../proofs/values.ts'
import { isGrey, isShade, keyOf, type Color } from '../../tokens/color.ts'
import { declarationsBeside } from '../../tokens/reach.ts'
import { isOutsideThemes } from '../../tokens/themes.ts'
import type { ColorToken } from '../../tokens/tokens.ts'
import { weigh } from '../doubts/weigh.ts'
import { lineAt, type History, type Judgement } from '../rule.ts'
import { roleOfProperty } from './fit.ts'
import { literalsByHabit } from './habits.ts'
import { fits, matchesOf, type Match } from './matches.ts'
import { tokensIn } from '../../tokens/references.ts'
import { tokensReplacedBy } from '../replaced-tokens.ts'
import { riskOfSwap } from './safety.ts'
import { declarationAt } from '../../extract/style/rules.ts'
import { themeNameOf } from '../../base/paths.ts'
import { groupBy, memoizeWeakly } from '../../base/collections.ts'

/** A stylesheet with this many rules and no token may be a palette of its own, as a highlighter's theme is. */
const RULES_OF_A_PALETTE = 10

export function judgeColor(
  project: Project,
  written: Placed<ColorLiteral>,
  color: Color,
  history: History | undefined,
): Judgement | undefined {
  const { file, context, text: name, property } = written
  if (project.documents.isNative(file) && !written.utility) return undefined
  const theme = project.tokens.themeAt(context, file)
  const isVisible = ({ declaration }: ColorToken) => project.tokens.isVisible(declaration, file)
  if (!project.tokens.colorsIn(theme).some(isVisible) || isOutsideThemes(context)) return undefined
  const tokens = project.tokens.colorsNear(theme)(color).filter(isVisible)
  const beside = declarationsBeside(project.files, written)
  if (isFallback(project, written)) return undefined
  // With a mask, the background colours an icon's shape, so treat it as `fill`.
  const isMasked = beside.some((other) => /mask(?:-image)?$/.test(other.property) && other.value !== 'none')
  const literal = isMasked && property.startsWith('background') ? { ...written, property: 'fill' } : written
  const replaced = history ? tokensReplacedBy(project, literal, history) : []
  // The author may have copied a token's value from another theme.
  const inOtherThemes = replaced
    .flatMap((token) => project.tokens.colorsOf(token))
    .filter((token) => keyOf(token.color) === keyOf(color))
  const matches = matchesOf(project, literal, color, [...tokens, ...inOtherThemes], theme, replaced)
  const [best] = matches
  const swap = best?.spelling && (fits(best) || !isShade(color)) ? swapOf(project, literal, matches) : undefined
  const proof = swap && proofOfSwap(project, literal, color, best!)
  const { verdict, doubts } = weigh(
    { project, history, name, file, hasOtherEvidence: () => proof?.needsNoHabit === true },
    proof?.prove === proofs.replacedToken || project.config.reportAllColors ? [] : [literalsByHabit],
  )
  // Report a colour with no token only if it is new, and not black, white or a shadow: few projects have such tokens.
  const isOffPalette =
    project.config.reportAllColors ||
    (history !== undefined && !best && !isShade(color) && roleOfProperty(property) !== 'shadow')
  const proved =
    verdict === 'clear' && proof
      ? proof.prove(swap)
      : verdict === 'clear' && isOffPalette
        ? proofs.offPalette({ literal: name })
        : proofs.otherColor(swap ?? { literal: name })
  if (!swap) return { proved, doubts }
  const riskOfFix = () =>
    proved.proof.id !== proofs.equalsToken.id && proved.proof.id !== proofs.replacedToken.id
      ? 'Lime cannot prove that the token is meant here and always has this colour.'
      : riskOfSwap(project, literal, best!)
  return { proved, doubts, suggestion: swap.token, replaces: best!.spelling!.span, riskOfFix }
}

function swapOf(project: Project, literal: ColorLiteral, [best, ...others]: Match[]): proofs.Swap {
  const { spelling, token, likeness, roleScore, otherThemes } = best!
  return {
    literal: literal.text,
    token: spelling!.text,
    tokenAt: lineAt(project, 'head', token.declaration),
    otherTheme: otherThemes.find(Boolean) ?? otherThemes[0],
    alternatives: others
      .filter((other) => other.likeness === likeness && other.roleScore >= Math.min(1, roleScore))
      .flatMap((other) => other.spelling?.text ?? []),
  }
}

/** Picks the kind of finding for a colour that matches a token. Returns undefined if the match may be a coincidence. */
function proofOfSwap(
  project: Project,
  literal: Placed<ColorLiteral>,
  color: Color,
  match: Match,
): { prove(swap: proofs.Swap): Proved; needsNoHabit: boolean } | undefined {
  const { likeness, isReplaced, otherThemes, isNamedColor, roleScore, spelling, distance, token } = match
  if (isReplaced && !literal.isHalf) return { prove: proofs.replacedToken, needsNoHabit: true }
  // Skip the colours of a gradient, a mix or `light-dark()`: they are chosen as a set, not one by one.
  if (!fits(match) || literal.isBlended || literal.isHalf) return undefined
  // A script that computes custom property names may override this token at runtime.
  const mayBeSet = token.declaration.context.length > 0 && project.propertyBuilders.setterNear(literal.file)
  const varies = otherThemes.length > 0 || Boolean(project.links.setterOf(token.declaration) ?? mayBeSet)
  // Black or white needs a clear match: a token named after the colour, or one for this property that is no alias.
  const isPlainly = (roleScore === 2 && token.aliased.length === 0) || isNamedColor
  const isShadow = roleOfProperty(literal.property) === 'shadow'
  // A deliberately fixed colour often equals a themed token, so skip those. `low-contrast` reports the harmful cases.
  if (varies || (isShade(color) && (likeness !== 'equal' || isShadow || !isPlainly))) return undefined
  if (likeness === 'near') return { prove: (swap) => proofs.nearToken({ ...swap, distance }), needsNoHabit: false }
  // If the file already uses tokens, there is no need to check whether nearby files do.
  const { rules } = project.files.facts(literal.file)
  const readsTokens = rules.some(({ declarations }) => declarations.some(({ value }) => tokensIn(value).length > 0))
  const needsNoHabit = readsTokens && (isNamedColor || !isShade(color))
  if (likeness === 'alpha') return isGrey(color) ? undefined : { prove: proofs.translucentToken, needsNoHabit }
  // The same grey is often chosen by coincidence, so the token's name or an existing use must tie it to this rule.
  if (isGrey(color) && roleScore < 2 && !isNamedColor && !match.isNearby && match.sharedWords === 0) return undefined
  const theme = themeNameOf(token.declaration.file)
  const mayLackIt =
    !readsTokens && (rules.length >= RULES_OF_A_PALETTE || (theme && theme !== themeNameOf(literal.file)))
  if (mayLackIt || spelling?.isAssumed || !isShared(project, token, literal.file)) return undefined
  return { prove: proofs.equalsToken, needsNoHabit }
}

/** Whether a token is available in `file`: it already reads a variable of the token's stylesheet, or loads with it. */
function isShared({ files, pages, loads, names }: Project, { declaration }: ColorToken, file: string): boolean {
  const { file: home, kind } = declaration
  const isRead = ({ name }: Variable) => names.usesIn(file).named(name).length > 0
  const hasOwner = kind === 'property' && (files.family(home) === 'markup' || loads.of(home).length > 0)
  return home === file || !hasOwner || files.facts(home).variables.some(isRead) || pages.alwaysHas(file, home)
}

/** Whether the colour is a fallback for old browsers: `color: #111; color: var(--ink)`, or an `@supports` override. */
function isFallback({ files }: Project, { file, start, property }: Placed<ColorLiteral>): boolean {
  const own = declarationAt(files.facts(file), start)?.rule
  return (own ? [own, ...(overridesIn(files.facts(file).rules).get(String(own.selectors)) ?? [])] : [])
    .flatMap(({ declarations }) => declarations)
    .some((other) => other.property === property && other.start > start && other.value.includes('var(--'))
}

const overridesIn = memoizeWeakly((rules: StyleRule[]) =>
  groupBy(
    rules.filter(({ conditions }) => conditions.at(-1)?.startsWith('@supports')),
    ({ selectors }) => String(selectors),
  ),
)
