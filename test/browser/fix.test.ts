import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { lime } from '../support/lime.ts'
import { repositoryWith } from '../support/repository.ts'
import { pagesOf, siteFiles, usePage } from './site.ts'

const chromium = usePage()

/** A hash of the computed style of each element, with its `::before` and `::after`. */
async function stylesOf(html, css, width) {
  await chromium.page.setViewportSize({ width, height: 800 })
  await chromium.page.setContent(html.replace('</head>', () => `<style>${css}</style></head>`))
  return chromium.page.evaluate(() => {
    for (const animation of document.getAnimations()) animation.cancel()
    const names = [...getComputedStyle(document.body)].filter((name) => !name.startsWith('--'))
    return [...document.querySelectorAll('html, body, body *')].map((element) => {
      let hash = 0
      for (const style of [null, '::before', '::after'].map((pseudo) => getComputedStyle(element, pseudo))) {
        if (style.content !== 'none')
          for (const char of names.map((name) => style.getPropertyValue(name)).join())
            hash = (hash * 31 + char.charCodeAt(0)) | 0
      }
      return hash
    })
  })
}

test('after lime fix --all, every element of a real site has the same computed style', async () => {
  const site = siteFiles()
  const linked = pagesOf(site).map((name) => [
    name,
    site[name].replace('</head>', '<link rel="stylesheet" href="site.css"></head>'),
  ])
  const { folder } = repositoryWith(site, Object.fromEntries(linked))
  await lime(folder, ['fix', '--all'])
  const read = (name) => readFileSync(join(folder, name), 'utf8')
  const [before, after] = [site['site.css'], read('site.css')].map((css) => Buffer.byteLength(css))
  console.log(`The stylesheet went from ${before} to ${after} bytes.`)
  // Most of what stays is unused steps of scales such as `.mt-1` to `.mt-5`, which Lime keeps whole.
  expect(after).toBeLessThan((before * 2) / 3)
  for (const name of pagesOf(site)) {
    for (const width of [375, 1440])
      expect(await stylesOf(read(name), read('site.css'), width), `${name} at ${width}`).toEqual(
        await stylesOf(site[name], site['site.css'], width),
      )
  }
  expect(await stylesOf(site['login.html'], '', 375)).not.toEqual(
    await stylesOf(site['login.html'], site['site.css'], 375),
  )
  expect((await lime(folder, ['fix', '--all'])).stdout).toMatch(/^Nothing to fix/)
})
