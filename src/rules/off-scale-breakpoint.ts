import type { Width } from '../extract/facts.ts'
import type { Placed } from '../project/files.ts'
import type { Project } from '../model/project.ts'
import { nearBreakpoint, otherWidth } from '../proofs/values.ts'
import { pixelsOf, type Step } from '../tokens/breakpoints.ts'
import { unseen, weigh, type Doubt } from './doubts/weigh.ts'
import { factsNear, isHabit, SOMETIMES } from './habit.ts'
import {
  earlierSideOf,
  lineAt,
  literalProblem,
  type Claim,
  type History,
  type Judgement,
  type Problem,
  type Rule,
} from './rule.ts'
import { find } from '../base/collections.ts'

/** Allow 1px beside a breakpoint: for `768px`, queries use `767px` or `767.98px` below it and `769px` above it. */
const MEETING_GAP = 1.001

/** A width more than 10% away from every breakpoint is probably chosen for its content, and not a mistake. */
const NEAR_A_STEP = 0.1

function isOnScale({ text, bound }: Width, steps: Step[]): boolean {
  const gaps = steps.map((step) => (step.pixels - pixelsOf(text)!) * (bound === 'max' ? 1 : -1))
  return gaps.some((gap) => gap > -0.001 && gap <= MEETING_GAP)
}

export const otherWidthsByHabit: Doubt = {
  id: 'own-scale',
  raise(claim: Claim) {
    const { project, file } = earlierSideOf(claim)
    const { files, prefilters } = project
    const steps = claim.project.breakpoints.stepsFor(claim.file)
    const widths = () =>
      factsNear(project, file, (other) =>
        files.includes(other, '@media') && prefilters.mayHaveFindings(other)
          ? files.facts(other).widths.filter(({ text, declares }) => !declares && pixelsOf(text))
          : [],
      )
    const isFree =
      claim.project.documents.standaloneKindOf(claim.file) === 'email' ||
      isHabit(widths(), (width) => !isOnScale(width, steps), SOMETIMES) ||
      // A framework's default breakpoints count only if the project's own media queries use at least one.
      (Object.keys(claim.project.config.breakpoints).length === 0 &&
        steps.every(({ place }) => !place) &&
        !find(widths(), (width) => isOnScale(width, steps)))
    return isFree && unseen('The media queries around it use other widths than the breakpoints too.')
  },
}

export const offScaleBreakpoint: Rule = {
  id: 'off-scale-breakpoint',
  find: (project, { files }) =>
    files
      .filter((file) => project.getsFindings(file))
      .flatMap((file) =>
        project.files.facts(file).widths.flatMap((width): Problem[] => {
          const pixels = pixelsOf(width.text)
          if (!pixels || width.declares) return []
          const placed = { ...width, file }
          const judge = (history?: History) => judgeWidth(project, placed, pixels, history)
          return [literalProblem('off-scale-breakpoint', 'width', placed, `${pixels}`, judge)]
        }),
      ),
}

function judgeWidth(
  project: Project,
  width: Placed<Width>,
  pixels: number,
  history: History | undefined,
): Judgement | undefined {
  const { text, file } = width
  const steps = project.breakpoints.stepsFor(file)
  const [nearest] = steps.toSorted((a, b) => Math.abs(a.pixels - pixels) - Math.abs(b.pixels - pixels))
  if (!nearest || isOnScale(width, steps)) return undefined
  const data = { literal: text, step: { ...nearest, at: nearest.place && lineAt(project, 'head', nearest.place) } }
  const isNear = Math.abs(nearest.pixels - pixels) <= NEAR_A_STEP * nearest.pixels
  const { doubts } = weigh({ project, history, name: text, file }, isNear ? [otherWidthsByHabit] : [])
  return {
    proved: (isNear && doubts.length === 0 ? nearBreakpoint : otherWidth)(data),
    doubts,
    suggestion: nearest.text,
  }
}
