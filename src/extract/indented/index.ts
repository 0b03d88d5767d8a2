import type { LanguageRow } from '../reading.ts'
import { stylesheet } from '../style/stylesheet.ts'
import { haml } from './haml.ts'
import { pug } from './pug.ts'
import { slim } from './slim.ts'

export const INDENTED_LANGUAGES: Record<string, LanguageRow> = {
  sass: { extensions: ['sass'], family: 'style', ...stylesheet('sass') },
  stylus: { extensions: ['styl', 'stylus'], family: 'style', ...stylesheet('stylus') },
  haml: { extensions: ['haml'], family: 'markup', ...haml },
  slim: { extensions: ['slim'], family: 'markup', ...slim },
  pug: { extensions: ['pug', 'jade'], family: 'markup', ...pug },
}
