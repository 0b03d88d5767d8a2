import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'
import { releases } from './releases.ts'

/** Icon fonts. `defines` is the fallback for versions that have no generated list. */
export const ICONS: Library[] = [
  {
    name: 'Font Awesome',
    packages: oneOf(`
      font-?awesome(-rails|-sass|-free|free)? @fortawesome/fontawesome-free (components|fortawesome)/font-awesome
      use.fontawesome.com django-fontawesome* v4-shims
    `),
    list: {
      id: 'font-awesome',
      releases: [...releases('font-awesome', 4), ...releases('@fortawesome/fontawesome-free', 5, 6, 7)],
      styles: ['css/{font-awesome,all}.css'],
      versionedAs: oneOf('(*/)?font-?awesome(-rails|-sass|-free|free)? use.fontawesome.com'),
      implied: { 4: oneOf('v4-shims') },
    },
    sets: oneOf('svg-inline--fa'),
    defines: oneOf('fa[srlbdtk]? fa-*'),
    properties: oneOf('--fa-*'),
  },
  {
    name: 'Fork Awesome',
    packages: oneOf('fork-awesome'),
    list: { id: 'fork-awesome', releases: releases('fork-awesome', 1), styles: ['css/fork-awesome.css'] },
    defines: oneOf('fa fa-*'),
  },
  {
    name: 'Bootstrap Icons',
    packages: oneOf('bootstrap-icons'),
    list: { id: 'bootstrap-icons', releases: releases('bootstrap-icons', 1), styles: ['font/bootstrap-icons.css'] },
    defines: oneOf('bi bi-*'),
  },
  {
    name: 'Material Design Icons',
    packages: oneOf('@mdi/font materialdesignicons materialdesign-webfont'),
    list: {
      id: 'mdi',
      releases: releases('@mdi/font', 5, 6, 7),
      styles: ['css/materialdesignicons.css'],
      versionedAs: oneOf('materialdesign-webfont'),
    },
    defines: oneOf('mdi mdi-*'),
  },
  {
    name: 'Remix Icon',
    packages: oneOf('remixicon'),
    list: { id: 'remixicon', releases: releases('remixicon', 2, 3, 4), styles: ['fonts/remixicon.css'] },
    defines: oneOf('ri-*'),
  },
  {
    name: 'Tabler Icons',
    packages: oneOf('@tabler/icons-webfont'),
    list: {
      id: 'tabler-icons',
      releases: releases('@tabler/icons-webfont', 3),
      styles: ['dist/tabler-icons{,-filled}.css', 'tabler-icons.css'],
    },
    defines: oneOf('ti ti-*'),
  },
  {
    name: 'Phosphor',
    packages: oneOf('@phosphor-icons/web'),
    list: {
      id: 'phosphor',
      releases: releases('@phosphor-icons/web', 2),
      styles: ['src/{regular,bold,fill,light,thin,duotone}/style.css'],
    },
    defines: oneOf('ph ph-*'),
  },
  {
    name: 'Boxicons',
    packages: oneOf('boxicons'),
    list: { id: 'boxicons', releases: releases('boxicons', 2), styles: ['css/boxicons.css'] },
    defines: oneOf('bx bx[sl]?-*'),
  },
  {
    name: 'Line Awesome',
    packages: oneOf('line-awesome'),
    list: {
      id: 'line-awesome',
      releases: releases('line-awesome', 1),
      styles: ['dist/line-awesome/css/line-awesome.css'],
    },
    defines: oneOf('la[srb]? la-*'),
  },
  {
    name: 'PrimeIcons',
    packages: oneOf('primeicons'),
    list: { id: 'primeicons', releases: releases('primeicons', 5, 6, 7), styles: ['primeicons.css'] },
    defines: oneOf('pi pi-*'),
  },
  {
    name: 'Codicons',
    packages: oneOf('@vscode/codicons'),
    list: { id: 'codicons', releases: releases('@vscode/codicons', '0.0'), styles: ['dist/codicon.css'] },
    defines: oneOf('codicon(-*)?'),
  },
  {
    name: 'flag-icons',
    packages: oneOf('flag-icons'),
    list: { id: 'flag-icons', releases: releases('flag-icons', 6, 7), styles: ['css/flag-icons.css'] },
    defines: oneOf('fi[sb]? fi-*'),
  },
  {
    name: 'Academicons',
    packages: oneOf('academicons'),
    list: { id: 'academicons', releases: releases('academicons', 1), styles: ['css/academicons.css'] },
    defines: oneOf('ai ai-*'),
  },
]
