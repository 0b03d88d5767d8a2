// Tells a mistake in one sentence, which has each name and each suggestion once.
import type { Finding, RuleId } from '../base/report.ts'
import { code, count } from '../base/text.ts'
import type { NameKind } from '../extract/facts.ts'
import { spell } from '../rules/rule.ts'
import { namesOf, type Mistake } from './mistakes.ts'
import { fixOf, RULE_WORDING } from './wording.ts'

const CODE_SPAN = /(`+)[^]*?(?<!`)\1(?!`)/g

const masked = (text: string) => text.replace(CODE_SPAN, (span) => '`'.repeat(span.length))

/** A full stop inside a code span ends none. */
function sentencesOf(text: string): string[] {
  return [...masked(text).matchAll(/\S.*?(?:[.?](?= [A-Z`])|$)/g)].map(({ 0: { length }, index }) =>
    text.slice(index, index + length),
  )
}

const shownNameOf = ({ kind, name }: Finding) =>
  code(/^(?:class|id|attribute|keyframes)$/.test(kind) ? spell(kind as NameKind, name) : name)

/** What the change did, when it did more than write the line that the finding is on. */
function deedOf(finding: Finding): string | undefined {
  const deed = /\b[Tt]his change (?!uses|added|reads).*/.exec(masked(finding.cause))
  return deed ? `t${finding.cause.slice(deed.index + 1).replace(shownNameOf(finding), 'it')}` : undefined
}

/** Comments draw a swatch beside a code span that holds a colour in six hex digits. */
function withSwatch({ name, color }: Finding, sentence: string): string {
  const needsOne = color?.length === 7 && color !== name.toLowerCase()
  return needsOne ? sentence.replace(code(name), (span) => `${span} (${code(color)})`) : sentence
}

const EFFECTS: Partial<Record<RuleId, string>> = { 'dead-css': 'unused', 'unmatched-selector': 'unmatched' }

/** What happened and why. Any doubts follow it. */
export function storyOf(mistake: Mistake): string {
  const { lead, own } = mistake
  const names = namesOf(mistake)
  if (names.size > 1) {
    const cause = own.every((finding) => finding.cause === lead.cause)
      ? lead.cause.slice(0, -1)
      : `This change deleted ${code(lead.related[0]!.file)}`
    return `${cause}, which leaves ${count(names.size, 'name')} ${EFFECTS[lead.rule] ?? 'undefined'}.`
  }
  const [first = '', ...rest] = sentencesOf(lead.message).filter(
    (sentence) => !/^(?:Did you mean|Its successor is) /.test(sentence),
  )
  const deed = deedOf(lead)
  return [withSwatch(lead, deed ? `${first.slice(0, -1)}: ${deed}` : first), ...rest].join(' ')
}

export function remedyOf(mistake: Mistake): string {
  const { lead, own, consequences } = mistake
  if (namesOf(mistake).size > 1)
    return own.some(({ suggestion }) => suggestion)
      ? 'Write the successor of each name, and remove or restyle the rest.'
      : RULE_WORDING[lead.rule].fix
  const isNamed =
    lead.suggestion !== undefined &&
    [lead.suggestion, `.${lead.suggestion}`].some((name) => storyOf(mistake).includes(code(name)))
  return (
    (isNamed ? 'Write that instead.' : fixOf(lead)) + (consequences.length > 0 ? ' Its rule is unused until then.' : '')
  )
}
