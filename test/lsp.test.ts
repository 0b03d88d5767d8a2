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

async function editorOn(files = FILES) {
  const editor = await startEditor(writeFiles(temporaryFolder(), files))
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
