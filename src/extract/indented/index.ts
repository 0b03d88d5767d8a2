import type { LanguageRow } from '../reading.ts'

export const INDENTED_LANGUAGES: Record<string, LanguageRow> = {}
