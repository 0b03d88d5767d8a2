import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'
import { releases } from './releases.ts'

/** Component kits and themes. `sets` covers their whole prefix, as they also render classes that they do not style. */
export const KITS: Library[] = [
  {
    name: 'Vuetify',
    packages: oneOf('vuetify(-nuxt-module)? @nuxtjs/vuetify'),
    list: { id: 'vuetify', releases: releases('vuetify', 2, 3), styles: ['dist/vuetify.css'] },
    sets: oneOf('v-* theme--(light|dark)'),
    properties: oneOf('--v-*'),
    isBroad: true,
  },
  {
    name: 'Quasar',
    packages: oneOf('quasar'),
    list: { id: 'quasar', releases: releases('quasar', 2), styles: ['dist/quasar{,.addon}.css'] },
    sets: oneOf('q-* body--(light|dark)'),
    properties: oneOf('--q-*'),
  },
  {
    name: 'Element Plus',
    packages: oneOf('element-plus'),
    list: {
      id: 'element-plus',
      releases: releases('element-plus', 2),
      styles: ['dist/index.css', 'theme-chalk/display.css'],
    },
    sets: oneOf('el-* is-(active|disabled|checked|focus|error|required|opened|selected)'),
    properties: oneOf('--el-*'),
  },
  {
    name: 'Element UI',
    packages: oneOf('element-ui'),
    list: {
      id: 'element-ui',
      releases: releases('element-ui', 2),
      styles: ['lib/theme-chalk/{index,display}.css'],
      writesMarkup: true,
    },
    sets: oneOf('el-*'),
  },
  {
    name: 'Vant',
    packages: oneOf('vant'),
    list: { id: 'vant', releases: releases('vant', 4), styles: ['lib/index.css'] },
    sets: oneOf('van-*'),
    properties: oneOf('--van-*'),
  },
  {
    name: 'Blueprint',
    packages: oneOf('@blueprintjs/*'),
    list: { id: 'blueprint', releases: releases('@blueprintjs/core', 4, 5, 6), styles: ['lib/css/blueprint.css'] },
    sets: oneOf('bp#-*'),
  },
  {
    name: 'Mantine',
    packages: oneOf('@mantine/*'),
    list: { id: 'mantine', releases: releases('@mantine/core', 7, 8), styles: ['styles.css'] },
    sets: oneOf('mantine-*'),
    properties: oneOf('--mantine-* --app-shell-*'),
  },
  {
    name: 'Radix Themes',
    packages: oneOf('@radix-ui/themes'),
    list: { id: 'radix-themes', releases: releases('@radix-ui/themes', 3), styles: ['{tokens,components}.css'] },
    sets: oneOf('rt-* radix-themes (light|dark)(-theme)?'),
  },
  {
    name: 'Infima',
    packages: oneOf('@docusaurus/* infima'),
    list: {
      id: 'infima',
      releases: releases('infima', '0.2'),
      styles: ['dist/css/default/default.css'],
      writesMarkup: true,
    },
    properties: oneOf('--ifm-*'),
  },
]
