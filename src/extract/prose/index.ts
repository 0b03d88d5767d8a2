import type { LanguageRow } from '../reading.ts'

export const PROSE_LANGUAGES: Record<string, LanguageRow> = {}
