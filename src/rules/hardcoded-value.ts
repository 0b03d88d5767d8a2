import valueParser from 'postcss-value-parser'
import { groupBy, memoize, memoizeWeakly, unique } from '../base/collections.ts'
import type { ColorLiteral, StyleDeclaration, StyleRule } from '../extract/facts.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'
import { equalsStep, replacedStep } from '../proofs/values.ts'
import type { Declaration } from '../tokens/declarations.ts'
import { tokensIn } from '../tokens/references.ts'
import { scaleOf, type ScaleName } from '../tokens/scales.ts'
import { spell } from '../tokens/spelling.ts'
import { isSameValue } from '../tokens/values.ts'
import { factsNear, isHabit, SOMETIMES } from './habit.ts'
import { tokensReplacedBy } from './replaced-tokens.ts'
import { lineAt, literalProblem, type History, type Judgement, type Rule } from './rule.ts'

/** Nearby CSS must use tokens at least this often for that to count as the convention. */
const FEWEST_READS = 5
const FEWEST_STEPS = 3
/** A length, time or z-index that a token could replace. Excludes 0, `1px`, percentages and z-indexes 1 and 2. */
const LITERAL = /^(?!0*\.?0*[a-z]*$|1px$|[12]$)[\d.]+(?:px|r?em|m?s|)$/

export const hardcodedValue: Rule = {
  id: 'hardcoded-value',
  find: (project, { files }) =>
    files
      .filter((file) => project.getsFindings(file))
      .flatMap((file) =>
        project.files.facts(file).rules.flatMap((rule) =>
          rule.declarations.flatMap((declaration) =>
            literalsOf(project, file, rule, declaration).map((literal) => ({
              ...literalProblem(
                'hardcoded-value',
                'value',
                literal,
                `${scaleOf(literal.property)} ${literal.text}`,
                (history) => judge(project, literal, history),
              ),
              site: [...literal.context, literal.property].join(' '),
            })),
          ),
        ),
      ),
}

/** The parts of a value that a token could replace. A shadow counts as one part. */
function partsOf({ property, value }: StyleDeclaration): string[] {
  if (scaleOf(property) === 'shadow') return tokensIn(value).length === 0 && /\d/.test(value) ? [value] : []
  const isOnScale = (word: string) => LITERAL.test(word) && (property === 'z-index') === /\d$/.test(word)
  return /\d/.test(value)
    ? valueParser(value).nodes.flatMap(({ type, value: word }) => (type === 'word' && isOnScale(word) ? word : []))
    : []
}

function literalsOf(
  { files }: Project,
  file: string,
  rule: StyleRule,
  declaration: StyleDeclaration,
): Placed<ColorLiteral>[] {
  const parts = scaleOf(declaration.property) ? partsOf(declaration) : []
  if (parts.length === 0) return []
  const written = files.textOf({ ...declaration, file })
  const dialect =
    /\blang=["'](s[ac]ss|less)/.exec(files.family(file) === 'style' ? '' : files.rawText(file))?.[1] ??
    files.language(file)
  const syntax = dialect === 'less' ? 'less' : /^s[ac]ss$/.test(dialect) ? 'scss' : 'css'
  const context = [...rule.conditions, ...(rule.selectors.length > 0 ? [rule.selectors.join(', ')] : [])]
  let from = 0
  return parts.flatMap((text) => {
    const at = ` ${written} `.replace(/[:;,]/g, ' ').indexOf(` ${text.replace(/[:;,]/g, ' ')} `, from)
    from = at + text.length
    const start = declaration.start + at
    return at < 0
      ? []
      : { text, property: declaration.property, context, syntax, file, start, end: start + text.length }
  })
}

/** A property's group: `margin` for `margin-top`, and `gap` for `row-gap`. */
const rootOf = (property: string) => (property.endsWith('gap') ? 'gap' : property.split('-')[0]!)

/** The tokens that CSS near a file uses for a scale (such as spacing), and whether it nearly always uses tokens. */
export const habitOf = memoizeWeakly((project: Project) =>
  memoize((scale: ScaleName) =>
    memoize((file: string) => {
      const holders = new Set(project.prefilters.styleHolders())
      const valuesIn = (other: string) =>
        (holders.has(other) ? project.files.facts(other).rules : [])
          .flatMap(({ declarations }) => declarations.filter(({ property }) => scaleOf(property) === scale))
          .flatMap((one) =>
            [...tokensIn(one.value), ...partsOf(one)].map((name) => ({ name, root: rootOf(one.property) })),
          )
      const reads: { name: string; root: string }[] = []
      const isLiteral = (part: (typeof reads)[number]) => !(/^[-$@][\w-]+$/.test(part.name) && reads.push(part))
      const hasLiterals = isHabit(factsNear(project, file, valuesIn), isLiteral, SOMETIMES)
      return { reads, isKept: !hasLiterals && reads.length >= FEWEST_READS }
    }),
  ),
)

/** A token's name without its step: `--space-` for `--space-4`. */
export const scaleStemOf = (name: string) => name.replace(/(?<=\w[-_])[a-z\d]+$/i, '')

/** The tokens of the scale `stem`, such as `--space-`. Empty if there are fewer than three: that is no scale. */
function stepsOf({ tokens }: Project, stem: string, file: string): Declaration[] {
  const members = tokens
    .declarations()
    .filter((one) => [scaleStemOf(one.name), `${one.name}-`].includes(stem) && tokens.isVisible(one, file))
  const steps = [...groupBy(members, ({ name }) => name).values()].filter(
    (all) => /\d|var\(/.test(all[0]!.value) && unique(all.map(({ value }) => value)).length === 1,
  )
  return steps.length >= FEWEST_STEPS ? steps.flat() : []
}

function judge(project: Project, literal: Placed<ColorLiteral>, history: History | undefined): Judgement | undefined {
  const { text, file, property } = literal
  const scale = scaleOf(property)!
  const replaced = history ? tokensReplacedBy(project, literal, history) : []
  const habit = habitOf(history?.base ?? project)(scale)(history?.basePathOf(file) ?? file)
  if (replaced.length === 0 && !habit.isKept) return undefined
  const { tokens } = project
  const stemsOf = (reads: typeof habit.reads) => unique(reads.map(({ name }) => name)).map(scaleStemOf)
  // A project may keep one scale for gaps and another for margins.
  const own = stemsOf(habit.reads.filter(({ root }) => root === rootOf(property)))
  const stems = habit.isKept ? unique([...own, ...stemsOf(habit.reads)]) : []
  const steps = stems.flatMap((stem) => stepsOf(project, stem, file))
  const candidates = [...replaced.flatMap((name) => tokens.named(name)), ...steps]
  for (const declaration of candidates.filter((token) => token.keys.length === 0 && tokens.isVisible(token, file))) {
    const { text: value, through } = tokens.resolve(declaration, declaration.theme)
    const wasRead = replaced.includes(declaration.name)
    const token =
      isSameValue(text, value, property) &&
      spell(project, { declaration, aliased: through.map(({ name }) => name) }, literal, undefined, wasRead)?.text
    if (!token) continue
    const data = { literal: text, token, tokenAt: lineAt(project, 'head', declaration), scale }
    return { proved: (wasRead ? replacedStep : equalsStep)(data), suggestion: token }
  }
  return undefined
}
