import type { LanguageRow } from '../reading.ts'
import { page } from './page.ts'

export const TEMPLATE_LANGUAGES: Record<string, LanguageRow> = {
  page: { extensions: ['html', 'htm', 'xhtml', 'shtml'], family: 'markup', ...page },
}
