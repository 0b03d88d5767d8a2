import type { Span } from '../../base/lines.ts'
import type { Reading } from '../reading.ts'
import { SINKS, type Capture } from '../tree/captures.ts'
import { alternativesOf, textsOf, type Value } from '../value.ts'

export interface Entry {
  /** The key's text, or empty if the key is computed. */
  name: string
  key: Value
  value: Value
}

/** The entries of an object, or of each object in an array. */
export function entriesOf(value: Value): Entry[] {
  return alternativesOf(value)
    .flatMap((option) => (option.kind === 'record' ? option.entries : []))
    .map(({ key, value: read }) => ({ name: key.kind === 'text' ? key.text : '', key, value: read() }))
}

/** Tracks the strings of a script that are already handled, so that queries do not record them a second time. */
export class Claims {
  readonly spans: Span[] = []
  readonly reading: Reading

  constructor(reading: Reading) {
    this.reading = reading
  }

  /** Records a value as if a query had captured it as `@name`, such as `@class`, and marks it as handled. */
  capture(name: string, value: Value, settings: Capture['settings'] = {}): void {
    SINKS[name]!({ value, reading: this.reading, stays: false, settings })
    // For markup and styles, mark only the outer string: strings inside its interpolations must still be read.
    const isWhole = /^(?:class|id|import)/.test(name)
    for (const option of alternativesOf(value)) this.settle(isWhole ? option : (textsOf(option)[0] ?? option))
  }

  settle(value: Value): void {
    // Cover two offsets, because a string's node starts at its quote and an object key's at its first letter.
    for (const { start } of textsOf(value)) if (start >= 0) this.spans.push({ start: start - 1, end: start + 1 })
  }
}
