import { code } from '../base/text.ts'
import type { Width } from '../extract/facts.ts'
import type { Placed } from '../project/files.ts'
import type { Project } from '../model/project.ts'
import { pixelsOf } from '../tokens/scale.ts'
import { weigh, type Claim, type Doubt } from './doubts/doubt.ts'
import {
  literalProblem,
  relate,
  where,
  type History,
  type Judgement,
  type Problem,
  type Rule,
  type Verdict,
} from './rule.ts'

/** Two ranges meet without overlap at `767px`, `767.98px` or `47.99em` below `768px`, and at `769px` above it. */
const MEETING_GAP = 1.001

/** A width that so many other queries have is a step of the scale in all but name. */
const QUERIES_OF_A_HABIT = 3

type WidthClaim = Claim & { pixels: number }

const established: Doubt<WidthClaim> = {
  id: 'convention',
  atMost: 'notice',
  isSaidOnce: true,
  raise({ project, history, pixels }) {
    const others = history ? history.base.scale.queriesAt(pixels) : project.scale.queriesAt(pixels) - 1
    return others >= QUERIES_OF_A_HABIT && `Other queries have long had ${pixels}px too.`
  },
}

const inAnEmail: Doubt<WidthClaim> = {
  id: 'own-scale',
  atMost: 'notice',
  isSaidOnce: true,
  raise: ({ project, file }) =>
    project.documents.standaloneKindOf(file) === 'an email' &&
    'An email is laid out for mail programs, by widths of its own.',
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
  { text, bound, file }: Placed<Width>,
  pixels: number,
  history: History | undefined,
): Judgement | undefined {
  const steps = project.scale.stepsFor(file)
  const gaps = steps.map((step) => (bound === 'max' ? step.pixels - pixels : pixels - step.pixels))
  const [nearest] = steps.toSorted((a, b) => Math.abs(a.pixels - pixels) - Math.abs(b.pixels - pixels))
  if (!nearest || gaps.some((gap) => gap > -0.001 && gap <= MEETING_GAP)) return undefined
  const related = nearest.place
    ? [relate(project, 'head', nearest.place, `${code(nearest.name)} is declared here.`)]
    : []
  const origin = history ? `This change added ${code(text)}` : `${code(text)} is written out`
  const verdict: Verdict = {
    severity: 'warning',
    message: `${code(text)} is not one of the project's breakpoints. The nearest is ${code(nearest.name)}, at ${code(nearest.text)}.`,
    cause: related[0] ? `${origin}; that step is at ${where(related[0])}.` : `${origin}.`,
    related,
    suggestion: nearest.text,
  }
  return weigh({ project, history, name: text, file, pixels }, [established, inAnEmail], () => verdict)
}
