import type { LanguageRow } from '../reading.ts'

export const COMPONENT_LANGUAGES: Record<string, LanguageRow> = {}
