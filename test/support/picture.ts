import { join } from 'node:path'
import { marked } from 'marked'
import { launchChromium } from './chromium.ts'
import { ROOT } from './repository.ts'

/** Shows Markdown much as GitHub would. */
export async function savePicture(markdown, path) {
  const browser = await launchChromium()
  const page = await browser.newPage({ viewport: { width: 900, height: 400 }, deviceScaleFactor: 2 })
  const frame = 'padding: 16px 20px; border: 1px solid #d1d9e0; border-radius: 6px; font-size: 14px'
  await page.setContent(`<article class="markdown-body" style="${frame}">${marked.parse(markdown)}</article>`)
  await page.addStyleTag({ path: join(ROOT, 'node_modules/github-markdown-css/github-markdown-light.css') })
  await page.locator('article').screenshot({ path })
  await browser.close()
}
