import type { Library } from './library.ts'
import { oneOf } from './one-of.ts'

const TONE = '(primary|secondary|accent|neutral|info|success|warning|error|ghost|xs|sm|md|lg|xl)'
const BULMA_HUE = '(primary|link|info|success|warning|danger|light|dark|white|black|grey|text)'

/** Stylesheets with a vocabulary. A name that is a plain word counts only as a file, since manifests hold prose. */
export const CSS_FRAMEWORKS: Library[] = [
  {
    name: 'Bulma',
    packages: oneOf('bulma(-rails)? buefy react-bulma-components django-bulma crispy-bulma'),
    defines: oneOf(`
      block box breadcrumb buttons? cell checkbox(es)? columns? container content control delete footer grid help
      fixed-grid card(-content|-footer(-item)?|-header(-icon|-title)?|-image)?
      dropdown(-content|-divider|-item|-menu|-trigger)? field(-body|-label)? file(-cta|-icon|-input|-label|-name)?
      hero(-body|-buttons|-foot|-head|-video)? icon(-text)? image input label level(-item|-left|-right)? loader
      media(-content|-left|-right)? menu(-item|-label|-list)? message(-body|-header)?
      modal(-background|-close|-content|-card(-body|-foot|-head|-title)?)? notification progress
      navbar(-brand|-burger|-content|-divider|-dropdown|-end|-item|-link|-menu|-start|-tabs)? radios? section select
      pagination(-ellipsis|-link|-list|-next|-previous)? panel(-block|-heading|-icon|-list|-tabs)?
      skeleton-(block|lines) (sub)?title table(-container)? tabs tags? textarea tile heading theme-(light|dark)
      [mp][trblxy]?-([0-6]|auto)
      is-(${BULMA_HUE}|active|small|normal|medium|large|loading|outlined|rounded|inverted|selected|fullwidth|centered|#)
      is-(hidden|flex|block|inline|size|offset|pulled|justify|align|half|one|two|three|narrow|mobile|tablet|desktop)(-*)?
      has-(text|background|icons|addons|dropdown|navbar)(-*)?
    `),
    // Its other modifiers are too many to list, and projects name their own states `is-…` too.
    isBroad: true,
    properties: oneOf('--bulma-*'),
  },
  {
    name: 'Foundation',
    packages: oneOf('foundation-(sites|rails|emails) foundation(.min)?.css'),
    sets: oneOf(`
      is-(active|open|stuck|anchored|invalid-(input|label)|reveal-open) is-(dropdown|drilldown|accordion)-*
      reveal-overlay js-off-canvas-* sticky-container
    `),
    defines: oneOf(`
      grid-(x|y|container|(margin|padding)-[xy]) cell row columns? (small|medium|large)-(#|(up|offset|order)-#)
      button callout (show|hide)-for-* top-bar(-left|-right)? menu
    `),
    isBroad: true,
  },
  { name: 'UIkit', packages: oneOf('uikit'), sets: oneOf('uk-*'), properties: oneOf('--uk-*') },
  {
    name: 'Semantic UI',
    packages: oneOf('(semantic|fomantic)-ui(-css|-less|-sass|-react|-vue)? semantic(.min)?.css'),
    sets: oneOf('ui active visible hidden transition animating dimmed dimmable dimmer selected filtered'),
    isBroad: true,
  },
  {
    name: 'Materialize',
    packages: oneOf('materialize(-css|-sass)? @materializecss/materialize'),
    sets: oneOf(`
      waves-* sidenav-overlay modal-overlay material-tooltip select-(wrapper|dropdown) dropdown-content
      toast(-container)?
    `),
    defines: oneOf(`
      row col [sml]# xl# btn(-flat|-floating|-large|-small)? card(-content|-title|-action|-panel|-image)?
      input-field z-depth-# (lighten|darken|accent)-# container
    `),
    isBroad: true,
  },
  {
    name: 'Pico',
    packages: oneOf('@picocss/pico picocss pico(.*)?.css'),
    defines: oneOf(`
      container(-fluid)? grid contrast secondary outline striped dropdown close overflow-auto
      modal-is-(open|opening|closing) headings pico(-color-*|-background-*)?
    `),
    properties: oneOf('--pico-*'),
  },
  { name: 'Pure', packages: oneOf('purecss pure(-min)?.css'), defines: oneOf('pure-*') },
  {
    name: 'Spectre',
    packages: oneOf('spectre.css spectre-css spectre(-exp|-icons)?.min.css'),
    defines: oneOf(`
      btn(-primary|-link|-sm|-lg|-action|-block)? columns? col-(#|auto|(xs|sm|md|lg|xl)-#)
      form-(group|input|label|select)
    `),
    isBroad: true,
  },
  {
    name: 'Tachyons',
    packages: oneOf('tachyons(-sass)?'),
    defines: oneOf(`
      ([mp][atrblvh]|[fwh]|fw|mw|br|bw)#(-ns|-m|-l)? (d[nib]|dib|fl|fr|t[lrc]|b[atrbl]|flex)(-ns|-m|-l)?
    `),
    isBroad: true,
  },
  {
    name: 'Primer',
    packages: oneOf('@primer/(css|react|view-components) primer(-css|_view_components)'),
    sets: oneOf('(Box|Button|Label|ActionList|Overlay|UnderlineNav|FormControl)(-*)? prc-*'),
    defines: oneOf('color-(fg|bg|border)-* markdown-body'),
    isBroad: true,
    properties: oneOf(`
      --(fgColor|bgColor|borderColor|borderRadius|borderWidth|base-size|fontStack)-* --color-(fg|canvas|accent)-*
    `),
  },
  { name: 'Primer tooltips', packages: oneOf('primer-tooltips'), defines: oneOf('tooltipped(-*)?') },
  {
    name: 'GOV.UK Frontend',
    packages: oneOf('govuk[-_](frontend(-jinja)?|components|publishing_components|design_system_formbuilder)'),
    sets: oneOf('govuk-* js-enabled'),
    properties: oneOf('--govuk-*'),
  },
  { name: 'USWDS', packages: oneOf('(@uswds/)?uswds @trussworks/react-uswds'), sets: oneOf('usa-*'), isBroad: true },
  {
    name: 'Carbon',
    packages: oneOf('@carbon/(react|styles|web-components|vue|charts*) carbon-components(-*)?'),
    sets: oneOf('(cds|bx)--*'),
    properties: oneOf('--cds-*'),
  },
  {
    name: 'PatternFly',
    packages: oneOf('@patternfly/*'),
    sets: oneOf('pf-(v#-)?[clum]-* pf-(v#-)?theme-*'),
    properties: oneOf('--pf-*'),
  },
  {
    name: 'Open Props',
    packages: oneOf('open-props'),
    properties: oneOf(`
      --(gray|stone|red|pink|purple|violet|indigo|blue|cyan|teal|green|lime|yellow|orange|choco|brown|sand|camo|jungle)-#(-hsl)?
      --(size|radius|border-size|(inner-)?shadow|gradient|layer|noise|noise-filter|color|surface|text)-#
      --size-((fluid|content|header|px|relative)-#|x?x?[sl]|sm|md|lg) --radius-(round|(blob|conditional|drawn)-#)
      --font-((size|size-fluid|weight|lineheight|letterspacing)-#|sans|serif|mono*|system-ui|*humanist|*grotesque)
      --font-(antique|didone|handwritten|industrial|old-style|rounded-sans|slab-serif|transitional) --ease-*
      --animation-* --ratio-* --shadow-(color|strength(-#)?) --inner-shadow-highlight --layer-important
      --gradient-space --palette-*
    `),
  },
  {
    name: 'Animate.css',
    packages: oneOf('animate.css animate-css animate(.compat)?(.min)?.css'),
    defines: oneOf(`
      animate__* animated infinite (bounce|fade|flip|rotate|slide|zoom|back|roll|lightSpeed)(In|Out)([A-Z]*)? bounce
      flip flash pulse rubberBand shake[XY]? headShake swing tada wobble jello heartBeat hinge jackInTheBox
    `),
    properties: oneOf('--animate-(duration|delay|repeat)'),
  },
  {
    name: 'daisyUI',
    packages: oneOf('daisyui'),
    defines: oneOf(`
      (btn|badge|alert|input|select|textarea|checkbox|radio|range|toggle|progress|link|step|tooltip|divider)(-${TONE})?
      btn-(active|block|circle|disabled|link|outline|soft|square|wide) card(-actions|-body|-title)? join(-item)?
      modal(-action|-backdrop|-box|-open)? navbar(-start|-center|-end)? menu(-title)? dropdown(-content|-end)?
      collapse(-arrow|-content|-plus|-title)? drawer(-content|-overlay|-side|-toggle)? tabs? table(-zebra)? avatar
      (*:)?(bg|text|border)-(base-(#|content)|${TONE}-content)(/#)?
    `),
    isBroad: true,
    properties: oneOf(`
      --color-(base-(#|content)|${TONE}(-content)?) --(radius|size)-(box|field|selector) --rounded-(box|btn|badge)
      --(p|s|a|n|in|su|wa|er)c? --b[123c] --(border|depth|noise)
    `),
  },
  {
    name: 'Flowbite',
    packages: oneOf('flowbite(-react|-svelte|-vue)?'),
    sets: oneOf('datepicker(-*)?'),
    defines: oneOf('tooltip-arrow'),
  },
  {
    name: 'Tailwind Typography',
    packages: oneOf('@tailwindcss/typography'),
    defines: oneOf(`
      (*:)?(not-)?prose(-(sm|base|lg|2?xl|invert|gray|slate|zinc|neutral|stone|red|orange|amber|yellow|lime|green))?
      (*:)?prose-(emerald|teal|cyan|sky|blue|indigo|violet|purple|fuchsia|pink|rose) (*:)?prose-[a-z0-9]+:* lead
    `),
    properties: oneOf('--tw-prose-*'),
  },
  {
    name: 'Tailwind Forms',
    packages: oneOf('@tailwindcss/forms'),
    defines: oneOf('(*:)?form-(input|textarea|select|multiselect|checkbox|radio)'),
  },
  {
    name: 'Tailwind Animate',
    packages: oneOf('tailwindcss-animate tw-animate-css'),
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
    properties: oneOf('--un-*'),
  },
  {
    name: 'UnoCSS icons',
    packages: oneOf('unocss @unocss/preset-icons @iconify/tailwind#? @egoist/tailwindcss-icons'),
    defines: oneOf('i-[a-z]*[-:]* icon-[[]* iconify'),
  },
  {
    name: 'a utility stylesheet',
    packages: oneOf(`
      primeflex basscss milligram(.min)?.css skeleton-css mini.css papercss nes.css (98|xp|7).css w3(-css|.css)
      @skeletonlabs/skeleton @salesforce-ux/design-system vanilla-framework material-design-lite beercss
    `),
    isBroad: true,
  },
]
