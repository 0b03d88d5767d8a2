import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import axe from 'axe-core'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../support/chromium.ts'
import { lime } from '../support/lime.ts'
import { repositoryWith, temporaryFolder, writeFiles } from '../support/repository.ts'

const HOSTILE = '</script><img src=x onerror=alert(1)>'
const FILES = {
  'index.html': `<!doctype html><html><head><link rel="stylesheet" href="css/site.css"></head><body>
<p class="page card mystery">${HOSTILE}</p></body></html>`,
  'css/site.css': `@import "card.css";
:root { --link: #1a5fb4; }
.dark { --link: #99c1f1; }
.page { color: var(--link); }
a { color: #1a5fb4; } b { color: #1b60b5; }
`,
  'css/card.css': `.card { margin: 0; }\n.ribbon { content: "${HOSTILE}"; }\n`,
  'css/<i>old.css': '.relic { margin: 0; padding: 0; border: 0; }\n',
}

let browser
beforeAll(async () => (browser = await launchChromium()))
afterAll(() => browser.close())

/** Opens a report from the disk. When the test ends, it must have made no request and logged nothing. */
async function open(folder, command = 'check', options = {}) {
  const file = join(temporaryFolder(), 'report.html')
  writeFileSync(file, (await lime(folder, [command, '--format', 'html'])).stdout)
  const page = await browser.newPage(options)
  const incidents = []
  page.on('request', (request) => request.isNavigationRequest() || incidents.push(request.url()))
  for (const event of ['console', 'pageerror', 'dialog'])
    page.on(event, (what) => incidents.push(what.text?.() ?? String(what)))
  await page.goto(pathToFileURL(file).href)
  onTestFinished(() => expect(incidents).toEqual([]))
  return page
}

/** A sample of text has the project's colours, however faint they are. */
async function violationsOf(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(`axe.run({ exclude: ['.sample'] }, { preload: false })`)
  return violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)
}

test.each([
  ['light', 1280],
  ['dark', 375],
])('in %s mode at %i pixels it filters, opens a file, and passes axe', async (colorScheme, width) => {
  const page = await open(writeFiles(temporaryFolder(), FILES), 'check', {
    colorScheme,
    viewport: { width, height: 800 },
  })
  const status = () => page.getByRole('status').textContent()
  expect(await violationsOf(page)).toEqual([])
  expect(await page.evaluate('document.documentElement.scrollWidth <= innerWidth')).toBe(true)
  expect(await page.evaluate('getComputedStyle(document.body).backgroundColor')).toMatch(
    colorScheme === 'dark' ? /^rgb\(\d\d,/ : /^rgb\(2\d\d,/,
  )
  expect(await page.locator('#palette-view').innerText()).toMatch(
    /--link\s+1 use\s+#1a5fb4\s+default\s+#99c1f1\s+dark\s+#1a5fb4\s*equal, 1 literal\s+#1b60b5\s*near/,
  )
  expect(await page.locator('#loads-view').innerText()).toMatch(
    /Nothing loads these \(1\)\s+css\/<i>old.css[^]*index.html\s*loads 2 stylesheets/,
  )

  await page.getByLabel('Rule').selectOption('undefined-class')
  expect(await status()).toBe('1 finding in 1 file.')
  await page.getByLabel('Folder').selectOption('css/')
  expect(await status()).toBe('No finding matches.')
  await page.getByLabel('Rule').selectOption('')
  await page.getByLabel('Severity').selectOption('warning')
  expect(await page.locator('#findings-view').innerText()).toContain('dead-css')
  await page.getByLabel('Severity').selectOption('')
  await page.getByLabel('Search').fill('RIBBON')
  expect(await status()).toBe('1 finding in 1 file.')

  await page.getByRole('button', { name: /^card.css/ }).click()
  expect(await page.locator('dialog mark').textContent()).toBe('ribbon')
  expect(await page.getByRole('dialog').innerText()).toContain(HOSTILE)
  expect(await page.locator('img').count()).toBe(0)
  expect(await violationsOf(page)).toEqual([])
})

test('works by keyboard alone', async () => {
  const page = await open(writeFiles(temporaryFolder(), FILES))
  const focused = () => page.evaluate('document.activeElement.title')
  await page.getByRole('button', { name: 'Clear' }).focus()
  await page.keyboard.press('Tab')
  expect(await focused()).toMatch(/^css\/site.css/)
  await page.keyboard.press('ArrowRight')
  await page.keyboard.press('Enter')
  expect(await page.locator('#dialog-title').textContent()).toBe('css/card.css')
  await page.keyboard.press('Escape')
  expect(await focused()).toMatch(/^css\/card.css/)
})

test('the page of a change has only what is new, with its cause', async () => {
  const { folder } = repositoryWith(FILES, { 'index.html': FILES['index.html'].replace(' card ', ' ') })
  const page = await open(folder, 'diff')
  expect(await page.getByRole('status').textContent()).toMatch(/ in 1 file\.$/)
  expect(await page.locator('header').innerText()).toContain('merge base with main')
  expect(await page.locator('#findings-view mark').allTextContents()).toEqual(['card'])
})

test('with 20,000 findings it draws only what is in sight, and still finds one', async () => {
  const files = Array.from({ length: 200 }, (_, part) => [
    [`p${part % 10}/c${part}.jsx`, `import s from './c${part}.module.css'\nexport default <p className={s.root} />`],
    [
      `p${part % 10}/c${part}.module.css`,
      ['.root{top:0}', ...Array.from({ length: 100 }, (_rule, at) => `.n${part}x${at}z{top:0}`)].join('\n'),
    ],
  ])
  const page = await open(writeFiles(temporaryFolder(), Object.fromEntries(files.flat())))
  expect(await page.getByRole('status').textContent()).toBe('20,000 findings in 200 files.')
  expect(await page.locator('*').count()).toBeLessThan(2000)
  await page.getByLabel('Search').fill('n177x42z')
  expect(await page.locator('#findings-view mark').allTextContents()).toEqual(['n177x42z'])
})

test('a diff shows each edited value before and after, with swatches and sample text', async () => {
  const edited = { 'css/site.css': FILES['css/site.css'].replace('#99c1f1', '#3584e4') }
  const page = await open(repositoryWith(FILES, edited).folder, 'diff')
  expect(await page.locator('#changes-view').innerText()).toMatch(/--link[^]*in dark\s+#99c1f1[^]*→\s+#3584e4/)
  const colors = await page
    .locator('#changes-view .sample')
    .evaluateAll((samples) => samples.map((sample) => getComputedStyle(sample).color))
  expect(colors).toEqual(['rgb(153, 193, 241)', 'rgb(53, 132, 228)'])
  expect(await violationsOf(page)).toEqual([])
})
