// A rule's section of docs/rules.md, for a terminal.
import { Lexer, type MarkedToken, type Token } from 'marked'
import picocolors from 'picocolors'
import type { RuleId } from '../base/report.ts'

const WIDTH = 100

function inline(tokens: Token[]): string {
  const textOf = (token: Token) => ('tokens' in token && token.tokens ? inline(token.tokens) : token.raw)
  return tokens.map(textOf).join('')
}

function wrapped(text: string, first = ''): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - first.length - 1}}(?=\\s|$)|\\S+`, 'g')) ?? []
  return first + lines.join(`\n${' '.repeat(first.length)}`)
}

export function renderRulePage(markdown: string, rule: RuleId, color: boolean): string {
  const colors = picocolors.createColors(color)
  const paints: Record<string, (line: string) => string> = { '+': colors.green, '-': colors.red, '#': colors.dim }
  const render = (token: MarkedToken): string => {
    switch (token.type) {
      case 'paragraph':
        return wrapped(inline(token.tokens))
      case 'code':
        return token.text.replace(/^.+/gm, (line) => `  ${paints[line[0]!]?.(line) ?? line}`)
      case 'list':
        return token.items.map((item) => wrapped(inline(item.tokens), '- ')).join('\n')
      case 'table':
        return token.rows
          .map(([head, ...cells]) =>
            [wrapped(inline(head!.tokens)), ...cells.map((cell) => wrapped(inline(cell.tokens), '  '))].join('\n'),
          )
          .join('\n')
      default:
        return ''
    }
  }
  const section = markdown.split(/^## /m).find((text) => text.startsWith(`\`${rule}\``))!
  const blocks = (Lexer.lex(section.slice(rule.length + 2)) as MarkedToken[]).map(render).filter(Boolean)
  const silence = `To keep one as it is, put a comment with \`lime-ignore ${rule}: your reason\` on the line above it. To turn the rule off, put \`{ "rules": { "${rule}": "off" } }\` in lime.config.json.`
  return `${[colors.bold(rule), ...blocks, wrapped(silence)].join('\n\n')}\n`
}
