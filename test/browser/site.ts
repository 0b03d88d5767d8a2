import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { afterAll, beforeAll } from 'vitest'
import { launchChromium } from '../support/chromium.ts'
import { ROOT } from '../support/repository.ts'

const SITE = join(ROOT, 'node_modules/startbootstrap-sb-admin-2')

/** The pages of SB Admin 2, as a static site whose one stylesheet is its own: no scripts, no links, no banner. */
export function siteFiles() {
  const read = (path) => readFileSync(join(SITE, path), 'utf8')
  const pages = readdirSync(SITE).filter((name) => name.endsWith('.html'))
  return {
    'site.css': read('css/sb-admin-2.css').replace(/\/\*![^]*?\*\//g, ''),
    ...Object.fromEntries(pages.map((name) => [name, read(name).replace(/<script[^]*?<\/script>|<link[^>]*>/g, '')])),
  }
}

export const pagesOf = (files) => Object.keys(files).filter((name) => name.endsWith('.html'))

/** A page of Chromium for the tests of one file. It loads nothing from anywhere. */
export function usePage() {
  const holder = {}
  beforeAll(async () => {
    holder.browser = await launchChromium()
    holder.page = await holder.browser.newPage({ offline: true })
    await holder.page.route('**', (route) => route.abort())
  })
  afterAll(() => holder.browser.close())
  return holder
}

/** Builds an app with Vite, and gives the computed style of each element. */
export async function builtStylesOf(chromium, root) {
  const { output } = await build({ root, configFile: false, logLevel: 'silent', build: { write: false } })
  const served = new Map(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]))
  const page = await chromium.browser.newPage()
  await page.route('**', (route) => {
    const { pathname } = new URL(route.request().url())
    const contentType = { js: 'text/javascript', css: 'text/css' }[pathname.split('.').at(-1)] ?? 'text/html'
    return route.fulfill({ body: Buffer.from(served.get(pathname) ?? ''), contentType })
  })
  await page.goto('http://127.0.0.1/index.html')
  const styles = await page.evaluate(() =>
    [...document.querySelectorAll('html, body, body *')].map((element) => {
      const style = getComputedStyle(element)
      return [...style].flatMap((name) => (name.startsWith('--') ? [] : style.getPropertyValue(name))).join()
    }),
  )
  await page.close()
  return styles.join('\n')
}
