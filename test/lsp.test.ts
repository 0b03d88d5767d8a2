import { expect, onTestFinished, test } from 'vitest'
import { startEditor } from './support/editor.ts'
import { temporaryFolder, writeFiles } from './support/repository.ts'

const FILES = {
  'site.css':
    ':root { --ink: #111827; }\r\n/* 😀 */ .page-card { color: var(--ink); }\r\n.tone-calm { top: 0; }\r\n@custom-media --wide (min-width: 60em);\r\n',
  'index.html': '<h1>Hi</h1>\r\n<p title="😀" class="page-card"></p>\r\n',
  'a.js': 'node.className = `tone-${mood}`\ndocument.querySelector(".page-card")\n',
}
const span = ({ start, end }) => `${start.line}:${start.character}-${end.character}`

async function editorOn(files = FILES, subfolders = undefined, capabilities = {}) {
  const editor = await startEditor(writeFiles(temporaryFolder(), files), subfolders, capabilities)
  onTestFinished(async () => expect(await editor.stop()).toBe(0))
  return editor
}

test('an unsaved edit gives diagnostics there and in another open file, and a quick fix mends it', async () => {
  const editor = await editorOn({ ...FILES, 'a.js': 'node.className = "tone-calm"' })
  expect([await editor.open('site.css'), await editor.open('index.html')]).toEqual([[], []])
  const inStylesheet = editor.nextDiagnostics('site.css')
  const [typo] = await editor.edit('index.html', FILES['index.html'].replace('page-card', 'page-crad'))
  expect([typo.code, typo.severity, span(typo.range)]).toEqual(['undefined-class', 1, '1:21-30'])
  const [dead] = await inStylesheet
  expect([dead.code, span(dead.range)]).toEqual(['dead-css', '1:10-19'])

  const actionsFor = (path, diagnostic) =>
    editor.ask('codeAction', path, 0, 0, { range: diagnostic.range, context: { diagnostics: [diagnostic] } })
  const [replace] = await actionsFor('index.html', typo)
  expect(replace.edit.changes[editor.uriOf('index.html')]).toEqual([{ range: typo.range, newText: 'page-card' }])
  expect((await actionsFor('site.css', dead)).map(({ title }) => title)).toEqual(['Ignore dead-css here'])
})

test('offers to remove a rule only where lime fix would', async () => {
  const titlesWith = async (page) => {
    const editor = await editorOn({ 'site.css': '.ribbon { top: 0 }\n', 'index.html': page })
    const [dead] = await editor.open('site.css')
    const actions = await editor.ask('codeAction', 'site.css', 0, 0, {
      range: dead.range,
      context: { diagnostics: [dead] },
    })
    return actions.map(({ title }) => title)
  }
  const link = '<link rel="stylesheet" href="site.css">'
  expect(await titlesWith(link)).toEqual(['Remove the unused ribbon', 'Ignore dead-css here'])
  expect(await titlesWith(`${link}{{{ body }}}`)).toEqual(['Ignore dead-css here'])
})

test('completes classes, tokens with swatches, and custom media', async () => {
  const editor = await editorOn()
  await editor.open('new.html', '<p class="pa')
  expect((await editor.ask('completion', 'new.html', 0, 12)).map(({ label }) => label)).toEqual([
    'page-card',
    'tone-calm',
  ])
  await editor.open('new.css', 'a { color: var(--\n@media (')
  expect(await editor.ask('completion', 'new.css', 0, 17)).toMatchObject([
    { label: '--ink', kind: 16, detail: '#111827', documentation: '#111827' },
  ])
  expect(await editor.ask('completion', 'new.css', 1, 8)).toMatchObject([
    { label: '--wide', detail: '(min-width: 60em)' },
  ])
})

test('hover, definition and references lead between selector and content', async () => {
  const editor = await editorOn()
  const { contents } = await editor.ask('hover', 'index.html', 1, 23)
  expect(contents.value).toContain('.page-card { color: var(--ink); }')
  expect(contents.value).toContain('2 uses in 2 files')
  const places = (locations) => locations.map(({ uri, range }) => `${uri.split('/').pop()} ${span(range)}`)
  expect(places(await editor.ask('definition', 'index.html', 1, 23))).toEqual(['site.css 1:10-19'])
  expect(places(await editor.ask('references', 'site.css', 1, 12, { context: { includeDeclaration: false } }))).toEqual(
    ['a.js 1:25-34', 'index.html 1:21-30'],
  )
})

test('renames a class everywhere, and refuses when a pattern could make it', async () => {
  const editor = await editorOn()
  const { changes } = await editor.ask('rename', 'index.html', 1, 23, { newName: 'sheet' })
  expect(
    Object.entries(changes)
      .map(
        ([uri, edits]) => `${uri.split('/').pop()} ${edits.map(({ range, newText }) => `${span(range)} ${newText}`)}`,
      )
      .sort(),
  ).toEqual(['a.js 1:25-34 sheet', 'index.html 1:21-30 sheet', 'site.css 1:10-19 sheet'])
  await expect(editor.ask('rename', 'site.css', 2, 3, { newName: 'calm' })).rejects.toThrow(
    '`a.js:1` has the pattern `tone-*`',
  )
  await expect(editor.ask('rename', 'index.html', 1, 23, { newName: 'tone-calm' })).rejects.toThrow('already defined')
})

test('a bad config is shown, not swallowed', async () => {
  const editor = await editorOn({ ...FILES, 'lime.config.json': '{ "rule": {} }' })
  const message = editor.nextMessage()
  void editor.open('site.css')
  expect(await message).toContain('Did you mean `rules`?')
})

/** The completions at the end of a text. */
async function completionsOf(editor, path, text) {
  await editor.open(path, text)
  const lines = text.split('\n')
  return editor.ask('completion', path, lines.length - 1, lines.at(-1).length)
}
const labelsOf = async (...args) => (await completionsOf(...args)).map(({ label }) => label)

test("offers only a module's own classes for its members, as the build spells them", async () => {
  const editor = await editorOn({
    ...FILES,
    'package.json': '{ "devDependencies": { "vite": "7" } }',
    'a.module.css': '.top-bar {top:0} .title {top:0} :global(.other) {top:0}',
  })
  const start = 'import styles from "./a.module.css"\nconst a = <p className={styles'
  expect(await labelsOf(editor, 'a.jsx', `${start}["`)).toEqual(['top-bar', 'title'])
  expect(await completionsOf(editor, 'b.jsx', `${start}.t`)).toMatchObject([
    { textEdit: { newText: '["top-bar"]' }, additionalTextEdits: [{ newText: '' }] },
    { textEdit: { newText: 'title' } },
  ])
})

test("offers the classes of the page, of the component and of the project's libraries", async () => {
  const page = (sheet) => `<!doctype html><html><head><link rel="stylesheet" href="${sheet}"></head><body>`
  const pages = await editorOn({ 'a.css': '.only-a {top:0}', 'b.css': '.only-b {top:0}', 'b.html': page('b.css') })
  expect(await labelsOf(pages, 'a.html', `${page('a.css')}<p class="`)).toEqual(['only-a'])

  const app = await editorOn({
    'package.json': '{ "dependencies": { "bootstrap": "5.3.3" } }',
    'B.vue': '<style scoped>.theirs {top:0}</style>',
  })
  const items = await completionsOf(app, 'A.vue', '<style scoped>.mine {top:0}</style>\n<template><p class="')
  const labels = items.map(({ label }) => label)
  expect(['mine', 'ms-2', 'theirs', 'ml-2'].map((name) => labels.includes(name))).toEqual([true, true, false, false])
  expect(items.find(({ label }) => label === 'ms-2').detail).toBe('Bootstrap 5')
})

test('renames a custom property in every language, and refuses when a pattern could make it', async () => {
  const editor = await editorOn({
    'a.css':
      ':root { --ink: #111; --ink-soft: #333; --tone-calm: red }\n.a--ink { color: var(--ink) }\n@property --ink { syntax: "*" }\n',
    'a.html': '<p style="color: var(--ink, red)">',
    'a.js': 'node.style.setProperty("--ink", value)\nnode.style.color = `var(--tone-${mood})`\n',
  })
  const { changes } = await editor.ask('rename', 'a.css', 0, 11, { newName: '--text' })
  expect(Object.values(changes).map((edits) => edits.map(({ range, newText }) => `${span(range)} ${newText}`))).toEqual(
    [['0:8-13 --text', '1:21-26 --text', '2:10-15 --text'], ['0:21-26 --text'], ['0:24-29 --text']],
  )
  await expect(editor.ask('rename', 'a.css', 0, 11, { newName: '--ink-soft' })).rejects.toThrow('already defined')
  await expect(editor.ask('rename', 'a.css', 0, 43, { newName: '--calm' })).rejects.toThrow('pattern `--tone-*`')
})

test('draws a swatch for each read of a colour token, and keeps the token until another colour is picked', async () => {
  const editor = await editorOn({
    'a.scss':
      '$brand: #00f;\n:root { --ink: #f00; --gap: 1px }\na { color: var(--ink); top: var(--gap); fill: $brand } // var(--ink)\n',
  })
  const swatches = await editor.ask('documentColor', 'a.scss')
  expect(swatches.map(({ range, color }) => [span(range), color])).toEqual([
    ['2:11-21', { red: 1, green: 0, blue: 0, alpha: 1 }],
    ['2:46-52', { red: 0, green: 0, blue: 1, alpha: 1 }],
  ])
  const pick = (color) => editor.ask('colorPresentation', 'a.scss', 0, 0, { range: swatches[0].range, color })
  expect([await pick(swatches[0].color), await pick(swatches[1].color)]).toEqual([
    [{ label: 'var(--ink)' }],
    [{ label: '#0000ff' }],
  ])
})

test('serves every workspace folder as a project of its own, also one that is added later', async () => {
  const names = ['one', 'two', 'three']
  const files = names.flatMap((name) => [
    [`${name}/a.css`, `.in-${name} {top:0} .spare-${name} {top:0}`],
    [`${name}/a.html`, `<p class="in-${name}">`],
  ])
  const editor = await editorOn(Object.fromEntries(files), ['one', 'two'])
  const counts = []
  for (const name of names) counts.push((await editor.open(`${name}/a.css`)).length)
  expect(counts).toEqual([1, 1, 0])
  expect(await labelsOf(editor, 'two/b.html', '<p class="')).toEqual(['in-two', 'spare-two'])
  const added = editor.nextDiagnostics('three/a.css')
  await editor.addFolder('three')
  expect(await added).toMatchObject([{ code: 'dead-css' }])
})

const SASS = {
  '_size.scss': '$gap: 4px !default;\n$edge: 1px;\n',
  '_other.scss': '$gap: 9px;\n$far: 2px;\n',
  'site.scss': '@use "size" with ($gap: 8px);\n@use "other";\np { top: size.$gap; left: other.$gap }\n',
}

test("a Sass variable has hover, definition, references and completion, by its module's namespace", async () => {
  const editor = await editorOn(SASS)
  const places = (locations) => locations.map(({ uri, range }) => `${uri.split('/').pop()} ${span(range)}`)
  expect((await editor.ask('hover', 'site.scss', 2, 16)).contents.value).toContain('$gap: 4px')
  expect(places(await editor.ask('definition', 'site.scss', 2, 34))).toEqual(['_other.scss 0:0-4'])
  const context = { includeDeclaration: false }
  expect(places(await editor.ask('references', '_size.scss', 0, 2, { context }))).toEqual([
    'site.scss 0:18-22',
    'site.scss 2:14-18',
  ])
  expect((await labelsOf(editor, 'new.scss', '@use "size";\np { top: size.$')).sort()).toEqual(['$edge', '$gap'])
})

test("completion ranks the tokens of the property's scale first", async () => {
  const reads = Array.from(
    { length: 6 },
    (_, at) => `.a${at} { margin: var(--space-${at % 2}); border-radius: var(--round-1) }`,
  )
  const editor = await editorOn({
    'site.css': `:root { --ink: #111; --round-1: 2px; --space-0: 4px; --space-1: 8px }\n${reads.join('\n')}`,
  })
  const ranked = async (text) =>
    (await completionsOf(editor, 'new.css', text))
      .sort((a, b) => a.sortText.localeCompare(b.sortText))
      .map(({ label }) => label)
  expect(await ranked('p { padding: var(--')).toEqual(['--space-0', '--space-1', '--ink', '--round-1'])
  expect((await ranked('p { border-radius: var(--'))[0]).toBe('--round-1')
  expect((await ranked('p { color: var(--'))[0]).toBe('--ink')
})

test("a package that already reads another's tokens gets them as completions", async () => {
  const editor = await editorOn({
    'server/static/theme.css': ':root { --ink: #111; --paper: #fff; --edge: #ddd; --link: #00f }',
    'server/package.json': '{ "name": "server", "private": true }',
    'app/package.json': '{ "name": "app", "private": true }',
    'app/a.css': 'p { color: var(--ink); background: var(--paper); border-color: var(--edge) }',
  })
  expect(await labelsOf(editor, 'app/b.css', 'a { color: var(--')).toContain('--link')
})

test("hover shows a Tailwind utility's declarations, and definitions come nearest first", async () => {
  const editor = await editorOn({
    'package.json': '{ "devDependencies": { "tailwindcss": "4" } }',
    'app.css': '@import "tailwindcss";\n.card { top: 0 }',
    'shop/cart.css': '.card { left: 0 }',
    'shop/cart.html': '<p class="flex card">',
  })
  expect((await editor.ask('hover', 'shop/cart.html', 0, 11)).contents.value).toContain('display: flex')
  const found = await editor.ask('definition', 'shop/cart.html', 0, 17)
  expect(found.map(({ uri }) => uri.split('/').pop())).toEqual(['cart.css', 'app.css'])
})

test("follows the client's hover format, the kinds of action that it asks for, and a column past a line's end", async () => {
  const capabilities = { textDocument: { hover: { contentFormat: ['plaintext'] } } }
  const editor = await editorOn(
    { 'a.css': 'p { top: 0 }\n.page-card { top: 0 }\n', 'a.html': '<p class="page-crad">' },
    undefined,
    capabilities,
  )
  const { contents } = await editor.ask('hover', 'a.css', 1, 3)
  expect(contents).toEqual({ kind: 'plaintext', value: expect.not.stringContaining('```') })
  expect(await editor.ask('hover', 'a.css', 0, 16)).toBe(null)

  const [{ range }] = await editor.open('a.html')
  const countOf = async (only) =>
    (await editor.ask('codeAction', 'a.html', 0, 0, { range, context: { diagnostics: [], only } })).length
  expect([await countOf(['source.fixAll']), await countOf(['refactor', 'quickfix'])]).toEqual([0, 2])
})
