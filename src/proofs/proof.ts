// A proof is a named kind of finding: the evidence that it needs, the severity that it has earned, and its wording.
import type { Related, RuleId, Severity } from '../base/report.ts'
import { code } from '../base/text.ts'

export type ProofId = `${RuleId}/${string}`

/** A line on one side of a change. */
export type Line = Omit<Related, 'message'>

/** Text from the repository must be inside a code span. */
export interface Telling {
  /** What is wrong. */
  message: string
  /** Why, when there is more to say than that the change wrote the line. */
  cause?: string | undefined
  /** What to do. */
  fix: string
  /** The first is the place that the cause speaks of. */
  related?: Related[]
  /** What happened, with no name in it. Findings of one rule that have the same summary are one mistake. */
  summary?: string | undefined
}

export interface ProofRow {
  id: ProofId
  /** The default. `docs/accuracy.md` says how labelled findings decide it. */
  severity: Severity
  /** What a rule must have found to return it. */
  evidence: string
}

export interface Proved {
  proof: ProofRow
  tell(): Telling
}

/** Call it with a finding's data. */
export type Proof<Data> = ProofRow & ((data: Data) => Proved)

export function proof<Data>({ tell, ...row }: ProofRow & { tell(data: Data): Telling }): Proof<Data> {
  return Object.assign((data: Data) => ({ proof: row, tell: () => tell(data) }), row)
}

export const where = ({ file, line }: Line) => code(`${file}:${line}`)

export const noted = (line: Line | undefined, message: string): Related[] => (line ? [{ ...line, message }] : [])

export const anyMore = (wasSo: unknown) => (wasSo ? ' any more' : '')

/** Up to three things by name, as in "`a`, `b` and 2 more". */
export function listOf(texts: string[]): string {
  const shown = [...texts.slice(0, 3).map(code), ...(texts.length > 3 ? [`${texts.length - 3} more`] : [])]
  return [shown.slice(0, -1).join(', '), shown.at(-1)].filter(Boolean).join(' and ')
}

/** A sentence such as "`<a class="chip">` loses `display` and `padding`." It is empty if there are no properties. */
export const lossOf = (element: string, properties: string[], verb = 'loses') =>
  properties.length > 0 ? `${code(element)} ${verb} ${listOf([...new Set(properties)])}.` : ''
