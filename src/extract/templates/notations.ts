import { withPlaceholders } from '../tree/format.ts'
import { NOTHING, UNKNOWN, type Value } from '../value.ts'
import { split, wordOf, type Term } from './lexer.ts'

/** Evaluates a template expression to the text that it may output. Unrecognised syntax gives `UNKNOWN`. */
export type Notation = (terms: Term[]) => Value

export const choice = (options: Value[]): Value => ({ kind: 'choice', options })
const sequence = (parts: Value[]): Value => ({ kind: 'sequence', parts })

/** Longer expressions are not evaluated: they are usually data, and their conditions could nest too deeply. */
const MOST_TERMS = 200
const KEEPS_TEXT = /^(?:safe|safeHTML|safeHTMLAttr|raw|e|escape|trim|strip)$/

export function valueOfTerm(term: Term | undefined, notation: Notation): Value {
  if (!term) return NOTHING
  if (term.kind === 'word') return /^(?:nil|null|none|None|false)$/.test(term.text) ? NOTHING : UNKNOWN
  if (term.kind === 'string') {
    const parts = term.parts.map((part) => (part.kind === 'group' ? notation(part.terms) : part))
    return parts.length === 1 ? parts[0]! : sequence(parts)
  }
  if (term.bracket === '(') return notation(term.terms)
  const items = split(term.terms, ',')
  if (term.bracket === '[') return choice(items.map(notation))
  return choice(items.map(([key]) => (key?.kind === 'word' ? { ...key, kind: 'text' } : valueOfTerm(key, notation))))
}

/** Evaluates infix expressions, as in Jinja, Django, Twig, Liquid, C#, Elixir, and Vue's or Angular's `{{ … }}`. */
export const infix: Notation = (terms) => {
  if (terms.length <= 1) return valueOfTerm(terms[0], infix)
  if (terms.length > MOST_TERMS) return UNKNOWN
  const words = terms.map(wordOf)
  if (words[0] === 'if' || words[0] === 'unless') return keywordCondition(terms.slice(1))
  const [ifAt, elseAt, askAt] = [words.indexOf('if'), words.indexOf('else'), words.indexOf('?')]
  if (ifAt > 0) return choice([infix(terms.slice(0, ifAt)), elseAt > ifAt ? infix(terms.slice(elseAt + 1)) : NOTHING])
  if (askAt > 0) {
    const colon = words.indexOf(':', askAt)
    if (colon < 0) return choice([infix(terms.slice(askAt + 1)), NOTHING])
    return choice([infix(terms.slice(askAt + 1, colon)), infix(terms.slice(colon + 1))])
  }
  const either = split(terms, 'or', '||', '??', '?:')
  if (either.length > 1) return choice(either.map(infix))
  const both = split(terms, 'and', '&&')
  if (both.length > 1) return choice([infix(both.at(-1)!), NOTHING])
  if (words.some((word) => /^(?:[=!<>]=|[<>=]|in|is|not)$/.test(word))) return UNKNOWN
  const joined = split(terms, '~', '+', '<>')
  if (joined.length > 1) return sequence(joined.map(infix))
  const [subject = [], ...filters] = split(terms, '|')
  if (filters.length > 0) return filters.reduce(filtered, infix(subject))
  const [, call] = terms
  const isList = terms.length === 2 && call?.kind === 'group' && /^(?:loop\.cycle|html_classes)$/.test(words[0]!)
  return isList ? choice(split(call.terms, ',').map(infix)) : UNKNOWN
}

/** Elixir's `if(a, do: "b", else: "c")`. */
function keywordCondition(terms: Term[]): Value {
  const [only] = terms
  const [, ...branches] = split(terms.length === 1 && only?.kind === 'group' ? only.terms : terms, ',')
  if (branches.length === 0) return UNKNOWN
  return choice([infix(branches[0]!.slice(2)), infix(branches[1]?.slice(2) ?? [])])
}

function filtered(value: Value, [filter, ...rest]: Term[]): Value {
  const name = wordOf(filter)
  const argument = infix(wordOf(rest[0]) === ':' ? rest.slice(1) : rest)
  if (KEEPS_TEXT.test(name)) return value
  if (/^(?:default|default_if_none|d)$/.test(name)) return choice([value, argument])
  if (name === 'append' || name === 'add') return sequence([value, argument])
  if (name === 'prepend') return sequence([argument, value])
  if (name === 'format') return withPlaceholders(value)
  if (argument.kind !== 'text') return UNKNOWN
  if (name === 'join' && argument.text === ' ') return value
  if (name !== 'yesno') return UNKNOWN
  const answers = [...argument.text.matchAll(/(?<=^|,)[^,]*/g)]
  return choice(answers.map(({ 0: text, index }) => ({ kind: 'text', text, start: argument.start + index })))
}

/** Evaluates prefix expressions such as `concat "a" b`, as in Handlebars and Go templates. */
export const prefix: Notation = (terms) => {
  if (terms.length <= 1) return valueOfTerm(terms[0], prefix)
  const [call = [], ...pipeline] = split(terms, '|')
  if (pipeline.length > 0) {
    if (pipeline.length > MOST_TERMS) return UNKNOWN
    return pipeline.reduce((value, [name, fallback]) => {
      if (wordOf(name) === 'default') return choice([value, valueOfTerm(fallback, prefix)])
      return KEEPS_TEXT.test(wordOf(name)) ? value : UNKNOWN
    }, prefix(call))
  }
  const name = wordOf(terms[0])
  const values = terms.slice(1).map((term) => valueOfTerm(term, prefix))
  if (/^(?:if|unless|cond)$/.test(name)) return choice([values[1] ?? UNKNOWN, values[2] ?? NOTHING])
  if (name === 'or' || name === 'default') return choice(values)
  if (name === 'concat' || name === 'print') return sequence(values)
  return name === 'printf' ? withPlaceholders(values[0]!) : UNKNOWN
}
