import { HOLE } from '../pattern.ts'
import type { Language, Reading } from '../reading.ts'
import { mask, slice, UNKNOWN, type Fragment, type Slot } from '../value.ts'

const COMMENT_STRING_OR_TEMPLATE =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|<template>([^]*?)(?:<\/template>|$)/g

/** Ember's `.gjs` and `.gts`: a script in which `<template>` holds Handlebars. */
export const glimmer: Language = {
  read(source, reading) {
    const slots: Slot[] = []
    const templates: Fragment[] = []
    for (const { 0: whole, 1: content, index } of source.text.matchAll(COMMENT_STRING_OR_TEMPLATE)) {
      if (content === undefined) continue
      const start = source.start + index
      // Once masked, the `<template>` parses as an identifier, which is valid both as a value and as a class field.
      slots.push({ start, end: start + whole.length, role: 'value', value: UNKNOWN })
      const from = start + '<template>'.length
      templates.push(slice(source, { start: from, end: from + content.length }))
    }
    reading.read('typescript', mask(source, slots))
    for (const template of templates) {
      reading.read('handlebars', template)
      readMembers(template, reading)
    }
  },
}

/** Records uses such as `styles.card` in a template, where `styles` is a CSS Module that the script imported. */
function readMembers(template: Fragment, { moduleBindings, facts }: Reading): void {
  if (moduleBindings.size === 0) return
  for (const { 0: path, 1: name = '', 2: member, index } of template.text.matchAll(
    /(?<=[\s{(=])([\w$]+)(?:\.([\w-]+))?/g,
  )) {
    const module = moduleBindings.get(name)
    if (module === undefined) continue
    const end = template.start + index + path.length
    const span = { start: end - (member ?? name).length, end }
    const evidence = member ? 'exact' : 'pattern'
    facts.uses.push({ kind: 'class', name: member ?? HOLE, ...span, evidence, role: 'sets', module })
  }
}
