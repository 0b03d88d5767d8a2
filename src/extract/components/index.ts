import type { LanguageRow } from '../reading.ts'
import { templateCode } from '../script/script.ts'
import { astro } from './astro.ts'
import { glimmer } from './glimmer.ts'
import { svelte } from './svelte.ts'
import { vue } from './vue.ts'

export const COMPONENT_LANGUAGES: Record<string, LanguageRow> = {
  vue: { extensions: ['vue'], family: 'markup', ...vue },
  svelte: { extensions: ['svelte'], family: 'markup', ...svelte },
  astro: { extensions: ['astro'], family: 'markup', ...astro },
  glimmer: { extensions: ['gjs', 'gts'], family: 'code', ...glimmer },
  binding: { extensions: [], family: 'code', ...templateCode('binding') },
  expression: { extensions: [], family: 'code', ...templateCode('expression') },
}
