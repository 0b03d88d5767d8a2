// Builds the sentences that describe a mistake (a group of findings): what is wrong, why, and how to fix it.
import type { Finding } from '../base/report.ts'
import { code, count } from '../base/text.ts'
import { namesOf, type Mistake } from './mistakes.ts'

/** Adds the hex value after a colour's name, because GitHub draws a swatch beside a six-digit hex code span. */
function withSwatch({ name, color }: Finding, sentence: string): string {
  const needsOne = color?.length === 7 && color !== name.toLowerCase()
  return needsOne ? sentence.replace(code(name), (span) => `${span} (${code(color)})`) : sentence
}

/** Why a mistake happened. Returns undefined if the cause names no location or shared event, and so adds nothing. */
export function causeOf(mistake: Mistake): string | undefined {
  const { rule, cause, summary, related } = mistake.lead
  const { size } = namesOf(mistake)
  if (size > 1) return `${summary} That leaves ${count(size, 'name')} ${rule === 'dead-css' ? 'unused' : 'undefined'}.`
  return related.length > 0 || summary === cause ? cause : summary
}

/** A mistake's message followed by its cause. */
export function storyOf(mistake: Mistake): string {
  const { lead } = mistake
  return [namesOf(mistake).size === 1 && withSwatch(lead, lead.message), causeOf(mistake)].filter(Boolean).join(' ')
}

export function remedyOf(mistake: Mistake): string {
  const { lead, own } = mistake
  if (own.some(({ suggestion }) => suggestion !== lead.suggestion))
    return 'Use the new name where the list gives one, and remove or restyle the rest.'
  return lead.advice
}
