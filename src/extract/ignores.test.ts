import { expect, test } from 'vitest'
import { Ignores } from './ignores.ts'

const covered = (text: string) => new Ignores(text).found.map(({ start, end }) => text.slice(start, end))

const COMMENTS = [
  '/* @ */',
  '/** @ */',
  '/*\n * Why.\n * @\n */',
  '/* @: a reason\n   on two lines */',
  '// @',
  '# @',
  '{/* @ */}',
  '<!-- @ -->',
  '<!--@-->',
  '<!--\n  @\n-->',
  '-# @',
  '-# @\n  a reason',
  '-#\n  @',
  '//- @',
  '/ @',
  '/! @',
  '{# @ #}',
  '{#- @ -#}',
  '{{! @ }}',
  '{{!-- @ --}}',
  '{{-- @ --}}',
  '{{/* @ */}}',
  '{{- /* @ */ -}}',
  '<%# @ %>',
  '<% # @ -%>',
  '<% /* @ */ %>',
  '<%!-- @ --%>',
  '<%-- @ --%>',
  '{% # @ %}',
  '{% comment %} @ {% endcomment %}',
  '{%- comment -%}\n@\n{%- endcomment -%}',
  '<?php // @ ?>',
  '<?php /* @ */ ?>',
  '[//]: # (@)',
].map((comment) => comment.replace('@', 'lime-ignore'))

test.each([...COMMENTS, '@* lime-ignore *@'])('%j covers what comes next', (comment) => {
  for (const lineEnd of ['\n', '\r\n']) {
    const text = `before\n${comment}\n\nnext\nlater`.replaceAll('\n', lineEnd)
    expect(new Ignores(text).targets).toEqual([text.indexOf('next')])
    expect(covered(text)).toEqual([expect.stringMatching(/lime-ignore[^]*next$/)])
  }
})

test('a comment beside code covers only its line', () => {
  expect(covered('a { /* lime-ignore */\nb')).toEqual(['a { /* lime-ignore */'])
  expect(covered('/* lime-ignore */ a\nb')).toEqual(['/* lime-ignore */ a'])
})

test('stacked comments all cover the block after them', () => {
  const text = '/* lime-ignore dead-css */\n// Why.\n// lime-ignore hardcoded-color, undefined-token: old\n#a {\n}\nb'
  const ignores = new Ignores(text)
  ignores.offer({ start: text.indexOf('#a'), end: text.indexOf('\nb') })
  expect(ignores.found).toMatchObject([
    { rules: ['dead-css'], end: text.indexOf('\nb') },
    { rules: ['hardcoded-color', 'undefined-token'], end: text.indexOf('\nb') },
  ])
})

test('the words are no directive outside a comment', () => {
  expect(covered('"lime-ignore"\n/* a */\nlime-ignore-file\n// lime-ignored\n// not lime-ignore')).toEqual([])
})

test('a long stack is read in linear time', () => {
  expect(new Ignores(`${'// lime-ignore\n'.repeat(20_000)}a`).targets).toHaveLength(1)
})
