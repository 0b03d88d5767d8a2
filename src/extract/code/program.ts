import type { QueryMatch } from 'web-tree-sitter'
import type { Language, Reading } from '../reading.ts'
import { SINKS } from '../tree/captures.ts'
import { captured } from '../tree/evaluator.ts'
import type { GrammarName } from '../tree/grammars.ts'
import { Parsed, wrapped, type Code } from '../tree/parsed.ts'
import { readTree, type TreeHooks } from '../tree/read-tree.ts'
import { UNKNOWN, type Fragment } from '../value.ts'

export interface ProgramSyntax {
  grammar: GrammarName
  /** Matches code that may contain a string literal. Other code is not parsed. */
  literal: RegExp
  /** Text to put around the code of a template tag so that it parses as a program. */
  wrapping?: [before: string, after: string]
  /** Makes half a statement, such as ERB's `<% if a %>`, parse on its own. It must keep the code's length. */
  standalone?(code: string): string
}

/** Reads a server-side language, where names occur only in literals. `evaluate` takes the code of a template tag. */
export function program({ grammar, literal, wrapping = ['', ''], standalone }: ProgramSyntax): Language {
  const codeOf = (source: Fragment, text = source.text): Code => wrapped({ ...source, text }, ...wrapping)
  return {
    read(source, reading) {
      if (literal.test(source.text)) readTree(new Parsed(grammar, source, reading), reading, hooks(reading, false))
    },
    evaluate(source, reading) {
      if (!literal.test(source.text)) return UNKNOWN
      let parsed = new Parsed(grammar, source, reading, codeOf(source))
      const isWhole = !parsed.root.hasError
      if (!isWhole && standalone) {
        parsed.dispose()
        parsed = new Parsed(grammar, source, reading, codeOf(source, standalone(source.text)))
      }
      const statements = parsed.root.namedChildren.filter((node) => node && !node.isExtra && node.type !== 'php_tag')
      const [result, ...others] = statements.filter((node) => node!.text !== ';')
      return readTree(parsed, reading, {
        ...hooks(reading, true),
        result: isWhole && others.length === 0 ? result : undefined,
      })
    },
  }
}

function hooks(reading: Reading, isInTemplate: boolean): TreeHooks {
  return {
    prepare(matches, evaluator) {
      for (const match of matches) {
        if (isInTemplate) promoteTemplateCaptures(match)
        // Tree-sitter marks a heredoc's body as an "extra" node, like a comment, so `readTree` would skip it.
        const heredoc = captured(match, 'heredoc')
        if (heredoc) SINKS.string!({ value: evaluator.evaluate(heredoc), reading, stays: false, settings: {} })
      }
      return []
    },
  }
}

/** Renames captures such as `@template.class` to `@class`. Outside a template tag they are not renamed, and ignored. */
function promoteTemplateCaptures({ captures }: QueryMatch): void {
  for (const capture of captures) capture.name = capture.name.replace(/^template\./, '')
}
