import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { brief, checkFiles } from './support/lime.ts'
import { ROOT } from './support/repository.ts'

const STYLES = { 'site.css': '.panel { margin: 0 }', 'index.html': '<p class="panel">' }

test('the example in the docs works', async () => {
  const page = readFileSync(join(ROOT, 'docs/queries.md'), 'utf8')
  const blocks = [...page.matchAll(/```(?:scheme|html)\n((?:; |<!-- )(\S+)[^]*?)```/g)]
  const { findings } = await checkFiles({
    ...STYLES,
    ...Object.fromEntries(blocks.map(([, text, path]) => [path, text])),
  })
  expect(findings).toMatchObject([{ severity: 'error', name: 'panle', file: 'home.view', suggestion: 'panel' }])
})

test('a folder that the config names teaches a helper to JavaScript and TypeScript', async () => {
  const { findings } = await checkFiles({
    ...STYLES,
    'lime.config.json': '{ "queries": ["tools/lime"] }',
    'tools/lime/javascript/paint.scm':
      '(call_expression function: (identifier) @_f arguments: (arguments (_) . (_) @class) (#eq? @_f "paint"))',
    'tools/lime/scss/skins.scm': '; extensions: .skin',
    'a.ts': 'paint(<Node>node, "panle"); paint(node, "dusk")',
    'b.skin': '.dusk { &-spare { margin: 0 } margin: 0 }',
  })
  expect(brief(findings)).toEqual(['error undefined-class panle a.ts:1', 'warning dead-css dusk-spare b.skin:1'])
})

test.each([
  ['html/a.scm', '; Ours\n\n(atribute) @class', /html\/a.scm:3: .*Bad node name 'atribute'/],
  ['html/a.scm', '(attribute) @class\n(attribute) @clas', /a.scm:2: unknown capture `@clas`. Did you mean `@class`/],
  ['html/a.scm', '\n((attribute) @class (#lua-match? @class "a"))', /a.scm:2: unknown predicate/],
  ['html/a.scm', '\n\n((attribute) @class (#match? @class "(a"))', /a.scm:3: .*Invalid regular expression/],
  ['javascript/a.scm', '(string) @class\n(string @class', /a.scm:2: .*Bad syntax/],
  ['cobol/a.scm', '(a) @class', /a.scm:1: `cobol` is not a grammar that Lime includes/],
])('a bad query in %s names its line', async (path, text, message) => {
  await expect(checkFiles({ ...STYLES, [`.lime/queries/${path}`]: text })).rejects.toThrow(message)
})
