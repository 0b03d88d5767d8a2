import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import postcss from 'postcss'
import { compile } from 'tailwindcss'
import tailwind3 from 'tailwindcss3'
import { expect, test } from 'vitest'
import { PROOFS } from '../../src/proofs/index.ts'
import { limeJson } from '../support/lime.ts'
import { repositoryWith, ROOT } from '../support/repository.ts'
import { CONFIRMED } from './confirmed.ts'
import { builtStylesOf, usePage } from './site.ts'

const chromium = usePage()

/** Tailwind's utilities without its resets, which differ between versions. */
async function withUtilities(files) {
  const [css, html] = [files['site.css'] ?? '', files['index.html']]
  if (!css.includes('tailwind')) return files
  if (css.startsWith('@tailwind'))
    return {
      ...files,
      'site.css': (await postcss(tailwind3({ content: [{ raw: html }] })).process(css, { from: undefined })).css,
    }
  const theme = readFileSync(join(ROOT, 'node_modules/tailwindcss/theme.css'), 'utf8')
  const compiler = await compile(css.replace('@import "tailwindcss";', `${theme}\n@tailwind utilities;`))
  return { ...files, 'site.css': compiler.build(html.match(/[\w-]+/g)) }
}

const stylesOf = async (files) => builtStylesOf(chromium, repositoryWith(await withUtilities(files), {}).folder)

test.each(Object.entries(CONFIRMED))('%s fails the build or changes the page', async (proof, [base, change]) => {
  const { findings } = await limeJson(repositoryWith(base, change).folder, ['diff'])
  const { severity } = PROOFS.find(({ id }) => id === proof)
  expect(findings).toContainEqual(expect.objectContaining({ proof, severity }))

  const head = Object.fromEntries(Object.entries({ ...base, ...change }).filter(([, text]) => text !== null))
  expect(await stylesOf(head).catch(() => 'the build fails')).not.toBe(await stylesOf(base))
})
