import type { Library } from '../library.ts'
import { BOOTSTRAP } from './bootstrap.ts'
import { FRAMEWORKS } from './frameworks.ts'
import { ICONS } from './icons.ts'
import { KITS } from './kits.ts'
import { WIDGETS } from './widgets.ts'

/** Libraries whose lists of names are generated from their npm packages by `npm run catalog`. */
export const LISTED: Library[] = [...BOOTSTRAP, ...FRAMEWORKS, ...ICONS, ...KITS, ...WIDGETS]
