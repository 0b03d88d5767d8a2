import { elementsOf } from '../markup/elements.ts'
import { markup } from '../markup/markup.ts'
import type { Language } from '../reading.ts'
import { slice, textOf, type Fragment } from '../value.ts'
import { BraceScanner } from './braces.ts'
import { readKeysIfComputed, readWithExpressions, type Expression } from './expressions.ts'

const KEYWORD = /^\{\s*(?:(:else\s+if\b|[#:/@][a-z]+\b)|\.\.\.)?/
const ROLES: Record<string, Expression['role']> = { '#': 'open', ':': 'branch', '/': 'close' }

const html = markup({
  // Svelte scopes only the top-level `<style>`. One inside an element, such as `<svelte:head>`, stays global.
  styleScope: (attribute, { parent }) =>
    attribute('global') !== undefined || (parent && parent.end > parent.content.start) ? 'sheet' : 'component',
})

export const svelte: Language = {
  read(source, reading) {
    const expressions = new BraceScanner(source.text, 'svelte')
      .markup()
      .code.map(({ start, end }) =>
        expressionOf(slice(source, { start: source.start + start, end: source.start + end })),
      )
    readWithExpressions(html, source, expressions, reading)
    if (!reading.facts.computesClasses) return
    for (const { name, content } of elementsOf(source))
      if (name === 'script') readKeysIfComputed(slice(source, content), reading)
  },
}

function expressionOf(tag: Fragment): Expression {
  const [opening = '', keyword = ''] = KEYWORD.exec(tag.text) ?? []
  const span = { start: tag.start, end: tag.start + tag.text.length }
  const inner = { start: span.start + opening.length, end: span.end - Number(tag.text.endsWith('}')) }
  // In `{#each a as b}` and `{#await a then b}`, only `a` is an expression. The rest declares variables.
  const names = /^#(?:each|await)$/.test(keyword) ? textOf(tag, inner).search(/\s(?:as|then|catch)\s/) : -1
  const code = slice(tag, names < 0 ? inner : { start: inner.start, end: inner.start + names })
  return { ...span, role: keyword === ':else' ? 'else' : (ROLES[keyword[0] ?? ''] ?? 'value'), code }
}
