import type { Language, Reading } from '../reading.ts'
import type { GrammarName } from '../tree/grammars.ts'
import { Parsed, wrapped, type Code } from '../tree/parsed.ts'
import { readTree, type TreeHooks } from '../tree/read-tree.ts'
import { UNKNOWN, type Fragment } from '../value.ts'
import { readModuleUses } from './modules.ts'

/** JavaScript and its dialects. The first grammar that reads the source without an error is used. */
export function script(grammars: GrammarName[]): Language {
  const parse = (source: Fragment, reading: Reading, code?: Code): Parsed => {
    for (const name of grammars.slice(0, -1)) {
      const parsed = new Parsed(name, source, reading, code)
      if (!parsed.root.hasError) return parsed
      parsed.dispose()
    }
    return new Parsed(grammars.at(-1)!, source, reading, code)
  }
  const hooksFor = (parsed: Parsed, reading: Reading): TreeHooks => ({
    prepare: (matches, evaluator) => readModuleUses(parsed, matches, evaluator, reading),
  })
  return {
    read(source, reading) {
      const parsed = parse(source, reading)
      readTree(parsed, reading, hooksFor(parsed, reading))
    },
    evaluate(source, reading) {
      const mayHoldNames =
        /["'`{]/.test(source.text) || [...reading.moduleBindings.keys()].some((name) => source.text.includes(name))
      if (!mayHoldNames) return UNKNOWN
      const parsed = parse(source, reading, wrapped(source, '(', '\n)'))
      const result = parsed.root.hasError ? undefined : parsed.root.firstNamedChild?.firstNamedChild
      return readTree(parsed, reading, { ...hooksFor(parsed, reading), result })
    },
  }
}
