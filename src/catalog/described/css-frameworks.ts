import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

const TONE = '(primary|secondary|accent|neutral|info|success|warning|error)'
const SIZE = '(xs|sm|md|lg|xl)'

/** CSS frameworks. One named with a common word is matched as `mini.css`, as `mini` may be in a manifest by chance. */
export const CSS_FRAMEWORKS: Library[] = [
  {
    name: 'Primer',
    packages: oneOf('@primer/(react|view-components) primer_view_components'),
    source: '@primer/react@38',
    sets: oneOf('(Box|Button|Label|ActionList|Overlay|UnderlineNav|FormControl)(-*)? prc-*'),
    isBroad: true,
    properties: oneOf(`
      --(fgColor|bgColor|borderColor|borderRadius|borderWidth|base-size|fontStack)-* --color-(fg|canvas|accent)-*
    `),
  },
  {
    name: 'Primer tooltips',
    packages: oneOf('primer-tooltips'),
    source: 'primer-tooltips@2',
    defines: oneOf('tooltipped(-*)?'),
  },
  {
    name: 'GOV.UK Frontend',
    packages: oneOf('govuk[-_](frontend(-jinja)?|components|publishing_components|design_system_formbuilder)'),
    source: 'govuk-frontend@4, govuk-frontend@6',
    sets: oneOf('govuk-* js-enabled'),
    properties: oneOf('--govuk-*'),
  },
  {
    name: 'Carbon',
    packages: oneOf('@carbon/(react|styles|web-components|vue|charts*) carbon-components(-*)?'),
    source: '@carbon/styles@1',
    sets: oneOf('(cds|bx)--*'),
    properties: oneOf('--cds-*'),
  },
  {
    name: 'PatternFly',
    packages: oneOf('@patternfly/*'),
    source: '@patternfly/patternfly@6',
    sets: oneOf('pf-(v#-)?[clum]-* pf-v#-theme-*'),
    properties: oneOf('--pf-*'),
  },
  {
    name: 'daisyUI',
    packages: oneOf('daisyui'),
    source: 'daisyui@4, daisyui@5',
    defines: oneOf(`
      (btn|badge|input|select|textarea)(-${TONE}|-${SIZE}|-ghost)? (checkbox|radio|range|toggle)(-${TONE}|-${SIZE})?
      (progress|link|step|tooltip|divider)(-${TONE})? alert(-info|-success|-warning|-error)?
      btn-(active|block|circle|disabled|link|outline|soft|square|wide) card(-actions|-body|-title)? join(-item)?
      modal(-action|-backdrop|-box|-open)? navbar(-start|-center|-end)? menu(-title)? dropdown(-content|-end)?
      collapse(-arrow|-content|-plus|-title)? drawer(-content|-overlay|-side|-toggle)? tabs? table(-zebra)? avatar
      (*:)?(bg|text|border)-(base-(#|content)|${TONE}-content)(/#)?
    `),
    isBroad: true,
    properties: oneOf(`
      --color-(base-(#|content)|${TONE}(-content)?) --(radius|size)-(field|selector) --radius-box
      --rounded-(box|btn|badge) --(p|s|a|n|in|su|wa|er)c? --b[123c] --(border|depth|noise)
    `),
  },
  {
    name: 'Flowbite',
    packages: oneOf('flowbite(-react|-svelte|-vue)?'),
    source: 'flowbite-datepicker@2, flowbite@4',
    sets: oneOf('datepicker(-*)?'),
    defines: oneOf('tooltip-arrow'),
  },
  {
    name: 'Tailwind Typography',
    packages: oneOf('@tailwindcss/typography'),
    source: '@tailwindcss/typography@0.5',
    defines: oneOf(`
      not-prose (*:)?prose(-(sm|base|lg|2?xl|invert|gray|slate|zinc|neutral|stone|red|orange|amber|yellow|lime|green))?
      (*:)?prose-(emerald|teal|cyan|sky|blue|indigo|violet|purple|fuchsia|pink|rose) (*:)?prose-[a-z0-9]+:* lead
    `),
    properties: oneOf('--tw-prose-*'),
  },
  {
    name: 'Tailwind Forms',
    packages: oneOf('@tailwindcss/forms'),
    source: '@tailwindcss/forms@0.5',
    defines: oneOf('(*:)?form-(input|textarea|select|multiselect|checkbox|radio)'),
  },
  {
    name: 'Tailwind Animate',
    packages: oneOf('tailwindcss-animate tw-animate-css'),
    source: 'tw-animate-css@1',
    defines: oneOf(`
      (*:)?animate-(in|out|(accordion|collapsible)-(up|down)|caret-blink) (*:)?(fade|zoom|spin|blur)-(in|out)(-#)?
      (*:)?slide-(in-from|out-to)-(top|bottom|left|right|start|end)(-*)? (*:)?fill-mode-* (*:)?(running|paused)
    `),
    properties: oneOf('--tw-(enter|exit|animation)-*'),
  },
  {
    name: 'UnoCSS',
    packages: oneOf('unocss @unocss/(nuxt|astro|runtime|preset-(uno|mini|wind#?)) windicss *-windicss'),
    isBroad: true,
    source: '@unocss/preset-mini@66',
    properties: oneOf('--un-*'),
  },
  {
    name: 'UnoCSS icons',
    packages: oneOf('unocss @unocss/preset-icons @iconify/tailwind#? @egoist/tailwindcss-icons'),
    source: '@iconify/tailwind4@1, @unocss/preset-icons@66',
    defines: oneOf('i-[a-z]*[-:]* icon-[[]* iconify'),
  },
  {
    name: 'a utility stylesheet',
    packages: oneOf(`
      skeleton-css mini.css papercss foundation-emails @materializecss/materialize semantic-ui-(react|vue)
      (98|xp|7).css w3(-css|.css)
      @skeletonlabs/skeleton @salesforce-ux/design-system vanilla-framework beercss @trussworks/react-uswds
      startbootstrap-* @coreui/(react|vue|angular) mdb-(react-|vue-)?ui-kit mdbootstrap
    `),
    isBroad: true,
  },
]
