import type { Span } from '../../base/lines.ts'
import type { Reading } from '../reading.ts'
import { SINKS, type Capture } from '../tree/captures.ts'
import { alternativesOf, textsOf, type Value } from '../value.ts'

export interface Entry {
  /** Empty when it is computed. */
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

/** The strings of a script whose meaning is settled in code, so that queries do not take them for loose strings too. */
export class Claims {
  readonly spans: Span[] = []
  readonly reading: Reading

  constructor(reading: Reading) {
    this.reading = reading
  }

  /** Does what capturing the value under this name would do. */
  capture(name: string, value: Value, settings: Capture['settings'] = {}): void {
    SINKS[name]!({ value, reading: this.reading, stays: false, settings })
    // The strings in the holes of markup or a style still need reading on their own.
    const isWhole = /^(?:class|id|import)/.test(name)
    for (const option of alternativesOf(value)) this.settle(isWhole ? option : (textsOf(option)[0] ?? option))
  }

  settle(value: Value): void {
    // A string's node starts at its quote, and a key's at its first letter.
    for (const { start } of textsOf(value)) if (start >= 0) this.spans.push({ start: start - 1, end: start + 1 })
  }
}
