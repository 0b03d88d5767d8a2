import type { LanguageRow } from '../reading.ts'
import { markdown } from './markdown.ts'
import { svg } from './svg.ts'

export const PROSE_LANGUAGES: Record<string, LanguageRow> = {
  markdown: { extensions: ['md', 'markdown', 'mdoc'], family: 'markup', ...markdown('page') },
  mdx: { extensions: ['mdx'], family: 'markup', ...markdown('jsx') },
  mdsvex: { extensions: ['svx'], family: 'markup', ...markdown('svelte') },
  svg: { extensions: ['svg'], family: 'markup', ...svg },
}
