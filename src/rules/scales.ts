// Names that are the steps of one scale, by their look.
import type { Definition } from '../extract/facts.ts'

const STEP =
  /^(?:\d*x*[sl]|sm|md|lg|\d+|base|tiny|small|medium|large|huge|(?:slow|fast|light|dark)(?:er|est)?|narrow|normal|wide|thin|bold|tight|loose|low|high)$/
const FEWEST_STEPS = 3
const FEWEST_COLUMNS = 6

/** `--sea-` of `--sea-500`. */
export const beforeNumber = (name: string) => /^(.*[a-z][-_]*)\d+$/i.exec(name)?.[1]

/** `--gap` for `--gap-2xl`, `--gap-4` and `--gap`. */
const withoutSteps = (name: string) =>
  name
    .split(/(?<=\w)[-_]+/)
    .filter((word) => !STEP.test(word.replace(/^-+/, '')))
    .join('-')

/** What a name shares with the other sizes, speeds or shades of a token, or with the other columns of a grid. */
export function scaleAmong(definitions: () => Definition[], { kind, name }: Definition): string | undefined {
  const scale = withoutSteps(name)
  const isStep = kind === 'property' ? name.split(/[-_]+/).some((word) => STEP.test(word)) : /-\d+$/.test(name)
  const steps = isStep ? definitions().filter((other) => other.kind === kind && withoutSteps(other.name) === scale) : []
  const count = new Set([name, ...steps.map((step) => step.name)]).size
  return count >= (kind === 'property' ? FEWEST_STEPS : FEWEST_COLUMNS) ? `${scale}-` : undefined
}
