import { attributeOf, elementsOf, type Element } from '../markup/elements.ts'
import { markup, readResource, type MarkupDialect } from '../markup/markup.ts'
import { readQuotedWords } from '../names.ts'
import type { Language, Reading } from '../reading.ts'
import { endOf, mask, slice, UNKNOWN, type Fragment, type Slot } from '../value.ts'
import { readKeysIfComputed } from './expressions.ts'

/** Tags that render no element of their own. */
const WRAPPER = /^(?:template|transition|keep-?alive|suspense|client-?only)$/i
const BLOCK_START = /<!--[^]*?(?:-->|$)|<[A-Za-z]/g
const LONGEST_START_TAG = 2000

const dialect: MarkupDialect = {
  styleScope: (attribute) =>
    attribute('module') !== undefined ? 'module' : attribute('scoped') !== undefined ? 'component' : 'sheet',
  // The parent's scoped styles also apply to a root element. In Vue 2, a child's also apply to slot content.
  isExposed(element) {
    let parent = element.parent
    while (parent && WRAPPER.test(parent.name)) parent = parent.parent
    return !parent || /[A-Z-]/.test(parent.name)
  },
}
const html = markup(dialect)

export const vue: Language = {
  read(source, reading) {
    const blocks = blocksOf(source)
    const named = (name: string) => blocks.filter((block) => block.name === name)
    for (const style of named('style')) {
      const module = attributeOf(source, style, 'module')
      if (module) reading.moduleBindings.set(module.text || '$style', attributeOf(source, style, 'src')?.text ?? '')
    }
    for (const block of [...named('script'), ...named('style')]) {
      reading.block(block)
      readResource(block, source, reading, dialect)
    }
    for (const template of named('template')) readTemplate(template, source, reading)
    for (const script of named('script')) readKeysIfComputed(slice(source, script.content), reading)
    // Custom blocks such as `<i18n>` and `<route>` may contain class names. `<docs>` only describes them.
    for (const { name, content } of blocks) {
      if (!/^(?:template|script|style|docs?)$/.test(name))
        readQuotedWords(reading.facts, slice(source, content).text.replaceAll('\\"', '  '), content.start)
    }
  },
}

function readTemplate(template: Element, source: Fragment, reading: Reading): void {
  const address = attributeOf(source, template, 'src')
  if (address) {
    const { text: specifier, start } = address
    reading.facts.imports.push({ kind: 'component-template', specifier, start, end: start + specifier.length })
  }
  const content = slice(source, template.content)
  const language = languageOf(template, source)
  if (language !== 'html') return reading.read(language === 'jade' ? 'pug' : language, content)
  const slots = interpolationsOf(content)
  for (const { start, end } of slots) reading.evaluate('expression', slice(content, { start: start + 2, end: end - 2 }))
  html.read(mask(content, slots), reading)
}

function languageOf(template: Element, source: Fragment): string {
  return attributeOf(source, template, 'lang')?.text.toLowerCase() || 'html'
}

function interpolationsOf({ text, start }: Fragment): Slot[] {
  const slots: Slot[] = []
  const opening = /<!--|\{\{/g
  for (let found; (found = opening.exec(text));) {
    const isComment = found[0] === '<!--'
    const end = text.indexOf(isComment ? '-->' : '}}', opening.lastIndex)
    if (end < 0) break
    if (!isComment) slots.push({ start: start + found.index, end: start + end + 2, role: 'value', value: UNKNOWN })
    opening.lastIndex = end + 2
  }
  return slots
}

/** The top-level blocks of a `.vue` file. Only an HTML `<template>` nests; other blocks end at their first end tag. */
function blocksOf(source: Fragment): Element[] {
  const blocks: Element[] = []
  let hasTemplate = false
  const starts = new RegExp(BLOCK_START)
  for (let found; (found = starts.exec(source.text));) {
    if (found[0].startsWith('<!')) continue
    const start = source.start + found.index
    let [block] = elementsOf(slice(source, { start, end: start + LONGEST_START_TAG }))
    if (!block) {
      starts.lastIndex += LONGEST_START_TAG
      continue
    }
    if (!hasTemplate && block.name === 'template' && languageOf(block, source) === 'html') {
      hasTemplate = true
      const rest = slice(source, { start, end: endOf(source) })
      block = elementsOf(mask(rest, interpolationsOf(rest)))[0] ?? block
    } else if (source.text[block.content.start - source.start - 2] !== '/') {
      const close = source.text.indexOf(`</${block.name}`, block.content.start - source.start)
      block.end = block.content.end = close < 0 ? endOf(source) : source.start + close
    }
    blocks.push(block)
    starts.lastIndex = block.content.end - source.start
  }
  return blocks
}
