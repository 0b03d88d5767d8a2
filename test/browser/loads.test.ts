import { expect, test } from 'vitest'
import { limeJson } from '../support/lime.ts'
import { Random, seeds } from '../support/random.ts'
import { repositoryWith } from '../support/repository.ts'
import { builtStylesOf, usePage } from './site.ts'

const chromium = usePage()

/** Each gives a stylesheet and the markup that goes with it. Some are needed and some are not, for different reasons. */
const KINDS = {
  used: (name) => [`.${name} { margin-left: 7px }`, `<p class="${name}"></p>`],
  unused: (name) => [`.${name} { margin-left: 7px }`, '<p></p>'],
  otherTag: (name) => [`a.${name} { margin-left: 7px }`, `<p class="${name}"></p>`],
  ancestorGone: (name) => [`.gone-${name} .${name} { margin-left: 7px }`, `<p class="${name}"></p>`],
  ancestorThere: (name) => [`.page .${name} { margin-left: 7px }`, `<p class="${name}"></p>`],
  addsToShared: () => ['.page { padding-top: 3px }', ''],
  tagThere: () => ['kbd { margin-left: 7px }', '<kbd></kbd>'],
  tagAbsent: () => ['marquee { margin-left: 7px }', ''],
  token: (name) => [`:root { --${name}: 7px }`, `<p style="margin-left: var(--${name})"></p>`],
  unreadToken: (name) => [`:root { --${name}: 7px }`, ''],
}
/** Each gives the stylesheet's path, the file that loads it, and the line that does. */
const WAYS = [
  (name) => [`src/${name}.css`, `src/${name}.js`, `import './${name}.css'`],
  (name) => [`src/${name}.css`, 'src/main.js', `import './${name}.css'`],
  (name) => [`src/parts/_${name}.scss`, 'src/main.scss', `@use 'parts/${name}';`],
  (name) => [`src/${name}.css`, 'src/base.css', `@import './${name}.css';`],
  (name) => [`src/${name}.css`, 'index.html', `<link rel="stylesheet" href="/src/${name}.css">`],
]

function randomApp(random) {
  const files = {
    'package.json': '{ "private": true, "type": "module", "devDependencies": { "vite": "*", "sass": "*" } }',
    'index.html':
      '<!doctype html><html><head>\n/*loads*/</head><body class="page"><script type="module" src="/src/main.js"></script></body></html>',
    'src/main.js': "import './main.scss'\nimport './base.css'\n/*loads*/",
    'src/main.scss': '/*loads*/.page { margin: 0 }\n',
    'src/base.css': '/*loads*/html { line-height: 2 }\n',
  }
  const loads = []
  for (const [kind, make] of Object.entries(KINDS)) {
    const name = `part-${kind.toLowerCase()}`
    const [css, html] = make(name)
    const [sheet, loader, line] = random.pick(WAYS)(name)
    files[`src/${name}.js`] =
      `/*loads*/document.body.append(document.createRange().createContextualFragment('${html}'))\n`
    files['src/main.js'] += `import './${name}.js'\n`
    files[sheet] = `${css}\n`
    loads.push({ sheet, loader, line })
    if (random.chance(0.25)) loads.push({ sheet, loader: 'src/main.js', line: `import '../${sheet}'` })
  }
  const withLoads = (kept) => {
    const linesOf = (path) => kept.flatMap(({ loader, line }) => (loader === path ? `${line}\n` : [])).join('')
    return Object.fromEntries(
      Object.entries(files).map(([path, text]) => [path, text.replace('/*loads*/', () => linesOf(path))]),
    )
  }
  return { loads, withLoads }
}

test.each(seeds(3))('a removed load is reported exactly when it changes a computed style (seed %i)', async (seed) => {
  const { loads, withLoads } = randomApp(new Random(seed))
  const before = await builtStylesOf(chromium, repositoryWith(withLoads(loads), {}).folder)
  const [changed, reported] = [[], []]
  for (const removed of loads) {
    const { folder } = repositoryWith(withLoads(loads), withLoads(loads.filter((load) => load !== removed)))
    if ((await builtStylesOf(chromium, folder)) !== before) changed.push(`error ${removed.sheet}`)
    const { findings } = await limeJson(folder, ['diff'])
    reported.push(
      ...findings
        .filter(({ rule }) => rule === 'unloaded-stylesheet')
        .map(({ severity, file }) => `${severity} ${file}`),
    )
  }
  expect(reported).toEqual(changed)
  expect(changed.length).toBeGreaterThan(0)
  expect(changed.length).toBeLessThan(loads.length)
})
