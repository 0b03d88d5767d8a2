// Renders a rule's section of docs/rules.md for the terminal, as `lime explain` shows it.
import { Lexer, type MarkedToken, type Token } from 'marked'
import picocolors from 'picocolors'
import type { RuleId } from '../base/report.ts'
import { PROOFS, ruleOf } from '../proofs/index.ts'
import type { ProofId } from '../proofs/proof.ts'

const WIDTH = 100

function inline(tokens: Token[]): string {
  const textOf = (token: Token) => ('tokens' in token && token.tokens ? inline(token.tokens) : token.raw)
  return tokens.map(textOf).join('')
}

function wrapped(text: string, first = ''): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - first.length - 1}}(?=\\s|$)|\\S+`, 'g')) ?? []
  return first + lines.join(`\n${' '.repeat(first.length)}`)
}

const renderRow = ([id, severity, evidence = '']: string[]) => `${id} (${severity})\n${wrapped(evidence, '  ')}`

export function renderRulePage(markdown: string, id: RuleId | ProofId, color: boolean): string {
  const [rule, proof] = [ruleOf(id), PROOFS.find((one) => one.id === id)]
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
        return proof ? '' : token.rows.map((cells) => renderRow(cells.map((cell) => inline(cell.tokens)))).join('\n')
      default:
        return ''
    }
  }
  const section = markdown.split(/^## /m).find((text) => text.startsWith(`\`${rule}\``))!
  const blocks = (Lexer.lex(section.slice(rule.length + 2)) as MarkedToken[]).map(render).filter(Boolean)
  const own = proof
    ? [
        `This proof is ${proof.severity === 'error' ? 'an' : 'a'} ${proof.severity} by default. ${proof.evidence}`,
        `About \`${rule}\`:`,
      ]
    : []
  const settings = `To keep one finding as it is, put a comment with \`lime-ignore ${id}: your reason\` on the line above it. To turn them all off, put \`{ "rules": { "${id}": "off" } }\` in lime.config.json; "error", "warning" and "notice" set the severity.`
  return `${[colors.bold(id), ...own.map((text) => wrapped(text)), ...blocks, wrapped(settings)].join('\n\n')}\n`
}
