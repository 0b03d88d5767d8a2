import type { LanguageRow } from '../reading.ts'

export const CODE_LANGUAGES: Record<string, LanguageRow> = {}
