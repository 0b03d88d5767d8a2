import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'
import { releases } from './releases.ts'

/** CSS frameworks. One named with a common word is matched as `pure.css`, as `pure` may be in a manifest by chance. */
export const FRAMEWORKS: Library[] = [
  {
    name: 'Bulma',
    packages: oneOf('bulma(-rails)? buefy react-bulma-components django-bulma crispy-bulma'),
    list: {
      id: 'bulma',
      releases: releases('bulma', '0.7', '0.8', '0.9', 1),
      styles: ['css/bulma.css'],
      versionedAs: oneOf('bulma-rails'),
    },
    isConfigurable: true,
    properties: oneOf('--bulma-*'),
  },
  {
    name: 'Foundation',
    packages: oneOf('foundation-(sites|rails) foundation(.min)?.css'),
    list: {
      id: 'foundation',
      releases: releases('foundation-sites', 6),
      styles: ['dist/css/foundation{,-float,-prototype}.css'],
      scripts: ['js/*.js'],
      versionedAs: oneOf('foundation(-rails)?'),
    },
    isConfigurable: true,
  },
  {
    name: 'UIkit',
    packages: oneOf('uikit'),
    list: { id: 'uikit', releases: releases('uikit', 3), styles: ['dist/css/uikit.css'] },
    sets: oneOf('uk-*'),
    properties: oneOf('--uk-*'),
  },
  {
    name: 'Semantic UI',
    packages: oneOf('semantic-ui(-css|-less|-sass)? semantic(.min)?.css'),
    list: {
      id: 'semantic-ui',
      releases: releases('semantic-ui-css', 2),
      styles: ['semantic.css'],
      scripts: ['components/{dimmer,dropdown,modal,popup,sidebar,transition}.js'],
    },
    isConfigurable: true,
  },
  {
    name: 'Fomantic UI',
    packages: oneOf('fomantic-ui(-css|-less|-sass)?'),
    list: {
      id: 'fomantic-ui',
      releases: releases('fomantic-ui-css', 2),
      styles: ['semantic.css'],
      scripts: ['components/{dimmer,dropdown,modal,popup,sidebar,transition}.js'],
    },
    isConfigurable: true,
  },
  {
    name: 'Materialize',
    packages: oneOf('materialize(-css|-sass)?'),
    list: {
      id: 'materialize',
      releases: releases('materialize-css', '0.100', 1),
      styles: ['dist/css/materialize.css'],
      scripts: ['js/*.js'],
      versionedAs: oneOf('materialize(-sass)?'),
    },
    isConfigurable: true,
  },
  {
    name: 'Material Design Lite',
    packages: oneOf('material-design-lite code.getmdl.io'),
    list: {
      id: 'material-design-lite',
      releases: releases('material-design-lite', 1),
      styles: ['material.css'],
      scripts: ['src/*/*.js'],
    },
    sets: oneOf('mdl-js-* is-upgraded'),
  },
  {
    name: 'Pico',
    packages: oneOf('@picocss/pico picocss pico(.*)?.css'),
    list: { id: 'pico', releases: releases('@picocss/pico', 1, 2), styles: ['css/pico{,.colors}.css'] },
    properties: oneOf('--pico-*'),
  },
  {
    name: 'Pure',
    packages: oneOf('purecss pure(-min)?.css'),
    list: { id: 'pure', releases: releases('purecss', 1, 2, 3), styles: ['build/{pure,grids-responsive}.css'] },
  },
  {
    name: 'Spectre',
    packages: oneOf('spectre.css spectre-css spectre(-exp|-icons)?.min.css'),
    list: { id: 'spectre', releases: releases('spectre.css', '0.5'), styles: ['dist/spectre{,-exp,-icons}.css'] },
    isConfigurable: true,
  },
  {
    name: 'Tachyons',
    packages: oneOf('tachyons(-sass)?'),
    list: { id: 'tachyons', releases: releases('tachyons', 4), styles: ['css/tachyons.css'] },
  },
  {
    name: 'Basscss',
    packages: oneOf('basscss'),
    list: { id: 'basscss', releases: releases('basscss', 8), styles: ['css/basscss.css'] },
  },
  {
    name: 'Milligram',
    packages: oneOf('milligram(.min)?(.css)?'),
    list: { id: 'milligram', releases: releases('milligram', 1), styles: ['dist/milligram.css'] },
  },
  {
    name: 'PrimeFlex',
    packages: oneOf('primeflex'),
    list: { id: 'primeflex', releases: releases('primeflex', 2, 3, 4), styles: ['primeflex.css'] },
  },
  {
    name: 'Primer CSS',
    packages: oneOf('@primer/css primer-css'),
    list: { id: 'primer', releases: releases('@primer/css', 20, 21, 22), styles: ['dist/primer.css'] },
    isConfigurable: true,
  },
  {
    name: 'GitHub Markdown CSS',
    packages: oneOf('github-markdown-css'),
    list: { id: 'github-markdown', releases: releases('github-markdown-css', 5), styles: ['github-markdown.css'] },
  },
  {
    name: 'USWDS',
    packages: oneOf('(@uswds/)?uswds'),
    list: { id: 'uswds', releases: releases('@uswds/uswds', 3), styles: ['dist/css/uswds.css'] },
    sets: oneOf('usa-*'),
    isConfigurable: true,
  },
  {
    name: 'Open Props',
    packages: oneOf('open-props'),
    list: {
      id: 'open-props',
      releases: releases('open-props', 1),
      styles: [
        '{open-props,normalize,buttons,colors-hsl,palette,oklch-hues,gray-oklch,media,theme.light.switch}.min.css',
      ],
    },
  },
  {
    name: 'Animate.css',
    packages: oneOf('animate.css animate-css animate(.compat)?(.min)?.css'),
    list: {
      id: 'animate',
      releases: releases('animate.css', 3, 4),
      styles: ['animate.css'],
      implied: { 3: oneOf('animate.compat(.min)?.css') },
    },
  },
  {
    name: 'Hint.css',
    packages: oneOf('hint.css'),
    list: { id: 'hint', releases: releases('hint.css', 2, 3), styles: ['hint.css'] },
  },
  {
    name: 'NES.css',
    packages: oneOf('nes.css'),
    list: { id: 'nes', releases: releases('nes.css', 2), styles: ['css/nes.css'] },
  },
]
