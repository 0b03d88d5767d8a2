// A proof is a kind of finding, such as `dead-css/typo`: its required evidence, default severity and wording.
import type { Related, RuleId, Severity } from '../base/report.ts'
import { code } from '../base/text.ts'

export type ProofId = `${RuleId}/${string}`

/** A line of a file, before (`base`) or after (`head`) the change. */
export type Line = Omit<Related, 'message'>

/** The text of a finding. Anything quoted from the repository must be inside a code span. */
export interface Wording {
  message: string
  /** Why it happened. Omit it if the only cause is that the change wrote this line. */
  cause?: string | undefined
  /** What to do. */
  fix: string
  /** Other places to show. The first is the one that `cause` refers to. */
  related?: Related[]
  /** The cause without this finding's name. A rule's findings with the same summary are grouped as one mistake. */
  summary?: string | undefined
}

export interface ProofRow {
  id: ProofId
  /** The default severity, chosen from measured precision: see `docs/accuracy.md`. */
  severity: Severity
  /** One sentence for users on what Lime must have found to report this kind of finding. */
  evidence: string
}

export interface Proved {
  proof: ProofRow
  describe(): Wording
}

/** A kind of finding: its id and severity, and a function that builds one finding from its data. */
export type Proof<Data> = ProofRow & ((data: Data) => Proved)

export function proof<Data>({ describe, ...row }: ProofRow & { describe(data: Data): Wording }): Proof<Data> {
  return Object.assign((data: Data) => ({ proof: row, describe: () => describe(data) }), row)
}

export const where = ({ file, line }: Line) => code(`${file}:${line}`)

export const noted = (line: Line | undefined, message: string): Related[] => (line ? [{ ...line, message }] : [])

export const anyMore = (wasSo: unknown) => (wasSo ? ' any more' : '')

/** Lists up to three items and counts the rest, as in "`a`, `b`, `c` and 2 more". */
export function listOf(texts: string[]): string {
  const shown = [...texts.slice(0, 3).map(code), ...(texts.length > 3 ? [`${texts.length - 3} more`] : [])]
  return [shown.slice(0, -1).join(', '), shown.at(-1)].filter(Boolean).join(' and ')
}

/** A sentence such as "`<a class="chip">` loses `display` and `padding`." It is empty if there are no properties. */
export const lossOf = (element: string, properties: string[], verb = 'loses') =>
  properties.length > 0 ? `${code(element)} ${verb} ${listOf([...new Set(properties)])}.` : ''
