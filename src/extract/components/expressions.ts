import { once, partitionPoint } from '../../base/collections.ts'
import type { Span } from '../../base/lines.ts'
import { readWords } from '../names.ts'
import type { Language, Reading } from '../reading.ts'
import { endOf, mask, UNKNOWN, type Fragment, type Slot } from '../value.ts'

/** An expression in a component's markup, such as Svelte's `{a}` or `{#if a}`. */
export interface Expression extends Span {
  role: Slot['role']
  code: Fragment
}

const CLASS_ATTRIBUTE = /\sclass\s*=\s*(?:"[^"]*"?|'[^']*'?|\uFFFC+)/g
const OBJECT_KEY = /(?<=[{,])(\s*)([A-Za-z_]\w*)(?=\s*[:,}])/g

/** Reads markup with its expressions masked. They are evaluated lazily, after the `<script>` blocks that they use. */
export function readWithExpressions(
  html: Language,
  source: Fragment,
  expressions: Expression[],
  reading: Reading,
): void {
  const placeholders = expressions.map(({ start, end, role }): Slot => ({ start, end, role, value: UNKNOWN }))
  const { text } = mask(source, placeholders)
  const classes = [...text.matchAll(CLASS_ATTRIBUTE)].map(({ 0: attribute, index }) => ({
    start: source.start + index,
    end: source.start + index + attribute.length,
  }))
  const isInClass = (offset: number) =>
    (classes[partitionPoint(classes, ({ end }) => end <= offset)]?.start ?? offset) < offset
  const values = expressions.map(({ start, code }) =>
    once(() => {
      if (endOf(code) < endOf(source)) return reading.evaluate(isInClass(start) ? 'binding' : 'expression', code)
      // An unclosed brace swallows the rest of the file, which is not code, so only record its words.
      readWords(reading.facts, code.text, code.start)
      return UNKNOWN
    }),
  )
  const slots = expressions.map(({ start, end, role }, index): Slot => ({
    start,
    end,
    role,
    get value() {
      return values[index]!()
    },
  }))
  html.read(mask(source, slots), reading)
  for (const evaluate of values) evaluate()
}

/** If a component has a fully dynamic class, records each object key in its script as a possible class name. */
export function readKeysIfComputed({ text, start }: Fragment, { facts }: Reading): void {
  if (!facts.computesClasses) return
  for (const { 1: space = '', 2: key = '', index } of text.matchAll(OBJECT_KEY)) {
    if (!facts.words.has(key)) readWords(facts, key, start + index + space.length)
  }
}
