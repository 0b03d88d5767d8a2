import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Icon fonts, and icon components that put a class on each picture. */
export const ICONS: Library[] = [
  {
    name: 'Font Awesome Pro',
    packages: oneOf(
      '@fortawesome/(fontawesome-)?(pro|sharp)* (kit|pro).fontawesome.com @awesome.me/kit-* font-?awesome-pro*',
    ),
    defines: oneOf('fa[srlbdtk]? fa-*'),
    properties: oneOf('--fa-*'),
  },
  {
    name: 'Font Awesome SVG',
    packages: oneOf('@fortawesome/(fontawesome-svg-core|*-fontawesome) kit.fontawesome.com'),
    sets: oneOf('svg-inline--fa fa-*'),
    defines: oneOf('fa[srlbdtk]?'),
    properties: oneOf('--fa-*'),
  },
  {
    name: 'Material Icons',
    packages: oneOf(`
      material-(icons|symbols|design-icons(-iconfont)?) material[+](icons|symbols)*
      @material-(symbols|design-icons)/* @fontsource(-variable)?/material-* @angular/material
    `),
    sets: oneOf('material-(icons|symbols)(-outlined|-round|-rounded|-sharp|-two-tone)?'),
  },
  {
    name: 'material-design-icons-iconfont',
    packages: oneOf('material-design-icons-iconfont'),
    // Each icon is a class of its bare name, such as `home`.
    defines: /^(?:[a-z\d]+(?:_[a-z\d]+)+)$/,
    definesBeside: 'material-icons',
  },
  // Their SVG is pasted into pages, classes and all.
  { name: 'an SVG icon set', defines: oneOf('icons?-tabler(-*)? feather(-*)? lucide(-*)? svg-inline--fa') },
  { name: 'Ionicons', packages: oneOf('ionicons'), defines: oneOf('ion-* ionicon') },
  {
    name: 'Tabler Icons SVG',
    packages: oneOf('@tabler/icons(-(?!webfont)*)? tabler-icons'),
    sets: oneOf('tabler-icon(-*)? icon-tabler(-*)?'),
    defines: oneOf('ti ti-*'),
  },
  { name: 'Lucide', packages: oneOf('lucide(-*)? @lucide/*'), sets: oneOf('lucide(-*)?') },
  { name: 'Lucide font', packages: oneOf('lucide-static'), defines: oneOf('icon-*') },
  { name: 'Feather', packages: oneOf('feather-icons'), sets: oneOf('feather(-*)?') },
  { name: 'Octicons', packages: oneOf('@primer/octicons(-react)? octicons(_helper)?'), sets: oneOf('octicon(-*)?') },
  { name: 'Iconify', packages: oneOf('@iconify/(react|vue|svelte|iconify) @nuxt/icon'), sets: oneOf('iconify(--*)?') },
  { name: 'Devicon', packages: oneOf('devicons?'), defines: oneOf('devicon-* colored') },
  { name: 'Twemoji', packages: oneOf('twemoji @(twemoji|discordapp)/(api|twemoji)'), sets: oneOf('emoji') },
]
