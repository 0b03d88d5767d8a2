import type { LanguageRow } from '../reading.ts'
import { stylesheet } from '../style/stylesheet.ts'

export const INDENTED_LANGUAGES: Record<string, LanguageRow> = {
  sass: { extensions: ['sass'], family: 'style', ...stylesheet('sass') },
  stylus: { extensions: ['styl', 'stylus'], family: 'style', ...stylesheet('stylus') },
}
