import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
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
