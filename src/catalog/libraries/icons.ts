import type { Library } from './library.ts'
import { oneOf } from './one-of.ts'

/** Icon fonts, and icon components that put a class on each picture. */
export const ICONS: Library[] = [
  {
    name: 'Font Awesome',
    packages: oneOf(`
      font-?awesome(-*)? @fortawesome/* (kit|use).fontawesome.com fork-awesome django-fontawesome* fontawesomefree
    `),
    defines: oneOf('fa[srlbdtk]? fa-*'),
    properties: oneOf('--fa-*'),
  },
  {
    name: 'Font Awesome SVG',
    packages: oneOf('@fortawesome/(fontawesome-svg-core|*-fontawesome) kit.fontawesome.com'),
    sets: oneOf('svg-inline--fa fa-*'),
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
  { name: 'Bootstrap Icons', packages: oneOf('(react-)?bootstrap-icons'), defines: oneOf('bi bi-*') },
  {
    name: 'Material Design Icons',
    packages: oneOf('@mdi/font materialdesignicons materialdesign-webfont'),
    defines: oneOf('mdi mdi-*'),
  },
  { name: 'Remix Icon', packages: oneOf('remixicon'), defines: oneOf('ri-*') },
  { name: 'Ionicons', packages: oneOf('ionicons'), defines: oneOf('ion-* ionicon') },
  {
    name: 'Tabler Icons',
    packages: oneOf('@tabler/icons(-*)? tabler-icons'),
    sets: oneOf('tabler-icon(-*)? icon-tabler(-*)?'),
    defines: oneOf('ti ti-*'),
  },
  { name: 'Lucide', packages: oneOf('lucide(-*)? @lucide/*'), sets: oneOf('lucide(-*)?') },
  { name: 'Lucide font', packages: oneOf('lucide-static'), defines: oneOf('icon-*') },
  { name: 'Feather', packages: oneOf('feather-icons'), sets: oneOf('feather(-*)?') },
  { name: 'Phosphor', packages: oneOf('@phosphor-icons/web phosphor-icons'), defines: oneOf('ph ph-*') },
  { name: 'Boxicons', packages: oneOf('boxicons'), defines: oneOf('bx bx[sl]?-*') },
  { name: 'Line Awesome', packages: oneOf('line-awesome'), defines: oneOf('la[srb]? la-*') },
  { name: 'PrimeIcons', packages: oneOf('primeicons'), defines: oneOf('pi pi-*') },
  { name: 'Octicons', packages: oneOf('@primer/octicons(-react)? octicons(_helper)?'), sets: oneOf('octicon(-*)?') },
  { name: 'Codicons', packages: oneOf('@vscode/codicons'), defines: oneOf('codicon(-*)?') },
  { name: 'Iconify', packages: oneOf('@iconify/(react|vue|svelte|iconify) @nuxt/icon'), sets: oneOf('iconify(--*)?') },
  { name: 'flag-icons', packages: oneOf('flag-icons? flag-icon-css'), defines: oneOf('fi[sb]? fi-* flag-icon(-*)?') },
  { name: 'Devicon', packages: oneOf('devicons?'), defines: oneOf('devicon-* colored') },
  { name: 'Academicons', packages: oneOf('academicons'), defines: oneOf('ai ai-*') },
  { name: 'Twemoji', packages: oneOf('twemoji @(twemoji|discordapp)/(api|twemoji)'), sets: oneOf('emoji') },
]
