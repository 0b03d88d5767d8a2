import { BOOTSTRAP } from './bootstrap.ts'
import { COMPONENTS } from './components.ts'
import { CONTENT } from './content.ts'
import { CONVENTIONS } from './conventions.ts'
import { CSS_FRAMEWORKS } from './css-frameworks.ts'
import { DISPLAYS } from './displays.ts'
import { EDITORS } from './editors.ts'
import { FRAMEWORKS } from './frameworks.ts'
import { GENERATORS } from './generators.ts'
import { HIGHLIGHTERS } from './highlighters.ts'
import { ICONS } from './icons.ts'
import { INPUTS } from './inputs.ts'
import type { Library } from '../library.ts'
import { MOTION } from './motion.ts'
import { OVERLAYS } from './overlays.ts'
import { PLATFORMS } from './platforms.ts'
import { SERVERS } from './servers.ts'

/** Libraries and platforms whose names are described by hand-written patterns, because no list can be generated. */
export const DESCRIBED: Library[] = [
  ...BOOTSTRAP,
  ...CSS_FRAMEWORKS,
  ...COMPONENTS,
  ...FRAMEWORKS,
  ...EDITORS,
  ...INPUTS,
  ...OVERLAYS,
  ...MOTION,
  ...DISPLAYS,
  ...ICONS,
  ...HIGHLIGHTERS,
  ...CONTENT,
  ...GENERATORS,
  ...PLATFORMS,
  ...SERVERS,
  ...CONVENTIONS,
]
