import { memoize, memoizeWeakly } from '../../base/collections.ts'
import { code } from '../../base/text.ts'
import { declarationAt } from '../../extract/style/rules.ts'
import type { Project } from '../../model/project.ts'
import { unseen, type Doubt } from '../doubts/weigh.ts'
import { AT_ALL, factsNear, isHabit } from '../habit.ts'
import { earlierSideOf } from '../rule.ts'
import { tokensIn } from '../../tokens/references.ts'
import { colorOfLiteral, opaqueKeyOf } from '../../tokens/color.ts'

/** Shadows are left out, as few projects have tokens for them. */
const PAINTS =
  /^(?:color|background(?:-color)?|(?:border|outline)(?:-(?:top|right|bottom|left|block|inline))?(?:-color)?|fill|stroke)$/

/** Whether the CSS in and near a file hardcodes colours often enough for that to be the convention. */
const hardcodes = memoizeWeakly((project: Project) =>
  memoize((file: string) => {
    const { files, prefilters } = project
    const holders = new Set(prefilters.styleHolders())
    const colorsIn = (other: string): boolean[] => {
      if (other !== file && !holders.has(other)) return []
      const facts = files.facts(other)
      const literals = new Set(facts.colors.map(({ start }) => declarationAt(facts, start)?.declaration))
      return facts.rules
        .flatMap(({ declarations }) => declarations)
        .filter((one) => PAINTS.test(one.property) && (literals.has(one) || tokensIn(one.value).length > 0))
        .map((one) => literals.has(one))
    }
    return isHabit(factsNear(project, file, colorsIn), (isLiteral) => isLiteral, AT_ALL)
  }),
)

/** Whether a file has several colours that match no token, which suggests that it has its own palette on purpose. */
function hasOwnPalette({ files, tokens }: Project, file: string): boolean {
  const known = new Set(tokens.colorsIn('').map(({ color }) => opaqueKeyOf(color)))
  const colors = files.facts(file).colors.flatMap((literal) => colorOfLiteral(literal) ?? [])
  return isHabit(new Set(colors.map(opaqueKeyOf)), (key) => !known.has(key), AT_ALL)
}

export const literalsByHabit: Doubt = {
  id: 'no-habit-of-tokens',
  raise(claim) {
    const { project, file } = earlierSideOf(claim)
    const isNew = claim.history !== undefined && claim.history.basePathOf(claim.file) === undefined
    const isUsual = hardcodes(project)(file) || (isNew && hasOwnPalette(claim.project, claim.file))
    return isUsual && unseen(`The CSS in and around ${code(claim.file)} hardcodes other colours too.`)
  },
}
