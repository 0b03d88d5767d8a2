import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Icon fonts, and icon components that put a class on each icon. */
export const ICONS: Library[] = [
  {
    name: 'Font Awesome Pro',
    packages: oneOf(
      '@fortawesome/(fontawesome-)?(pro|sharp)* (kit|pro).fontawesome.com @awesome.me/kit-* font-?awesome-pro*',
    ),
    source: '@fortawesome/fontawesome-svg-core@7',
    defines: oneOf('fa[srlbdtk]? fa-*'),
    properties: oneOf('--fa-*'),
  },
  {
    name: 'Font Awesome SVG',
    packages: oneOf('@fortawesome/(fontawesome-svg-core|*-fontawesome) kit.fontawesome.com'),
    source: '@fortawesome/fontawesome-svg-core@7',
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
    source: 'material-icons@1, material-symbols@0.47',
    sets: oneOf('material-icons(-outlined|-round|-sharp|-two-tone)? material-symbols-(outlined|rounded|sharp)'),
  },
  {
    name: 'material-design-icons-iconfont',
    packages: oneOf('material-design-icons-iconfont'),
    source: 'material-design-icons-iconfont@6',
    // Each icon is a class of its bare name, such as `home`.
    defines: /^(?:[a-z\d]+(?:_[a-z\d]+)+)$/,
    definesBeside: 'material-icons',
  },
  // People paste these icons into pages as SVG, so their classes count as known even if no package is installed.
  {
    name: 'an SVG icon set',
    source: "lucide-static@1, feather-icons@4, @fortawesome/fontawesome-svg-core@7; public copies of Tabler's SVG",
    defines: oneOf('icons?-tabler(-*)? feather(-*)? lucide(-*)? svg-inline--fa'),
  },
  { name: 'Ionicons', packages: oneOf('ionicons'), source: 'ionicons@4', defines: oneOf('ion-* ionicon') },
  {
    name: 'Tabler Icons SVG',
    packages: oneOf('@tabler/icons(-(?!webfont)*)?'),
    source: "@tabler/icons-react@3; public copies of Tabler's SVG",
    sets: oneOf('tabler-icon(-*)? icon-tabler(-*)?'),
  },
  { name: 'Lucide', packages: oneOf('lucide(-*)? @lucide/*'), source: 'lucide-static@1', sets: oneOf('lucide(-*)?') },
  { name: 'Lucide font', packages: oneOf('lucide-static'), source: 'lucide-static@1', defines: oneOf('icon-*') },
  { name: 'Feather', packages: oneOf('feather-icons'), source: 'feather-icons@4', sets: oneOf('feather(-*)?') },
  {
    name: 'Octicons',
    packages: oneOf('@primer/octicons(-react)? octicons(_helper)?'),
    source: '@primer/octicons@19',
    sets: oneOf('octicon(-*)?'),
  },
  {
    name: 'Iconify',
    packages: oneOf('@iconify/(react|vue|svelte|iconify) @nuxt/icon'),
    source: '@iconify/react@6',
    sets: oneOf('iconify(--*)?'),
  },
  { name: 'Devicon', packages: oneOf('devicons?'), source: 'devicon@2', defines: oneOf('devicon-* colored') },
  {
    name: 'Twemoji',
    packages: oneOf('twemoji @(twemoji|discordapp)/(api|twemoji)'),
    source: 'twemoji@14',
    sets: oneOf('emoji'),
    shipsNoCss: true,
  },
]
