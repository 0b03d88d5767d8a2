import type { Library } from './library.ts'
import { oneOf } from './one-of.ts'

const SIZE = '(xs|sm|md|lg|xl|xxl)'
const AT = `(-${SIZE})?`
const TONE = '(default|primary|secondary|success|danger|warning|info|light|dark)'
const SIDE = '(top|bottom|left|right|start|end)'
const GRID = `container(-fluid|-${SIZE})? row row-cols${AT}-(#|auto) (row-)?no-gutters col${AT}(-#|-auto)?
  col-${SIZE}-(offset|pull|push)-# offset${AT}-# g[xy]?${AT}-#`
const FORMS = `btn btn-(outline-)?${TONE} btn-(${SIZE}|block|check|close|close-white|link|toolbar)
  btn-group(-${SIZE}|-justified|-toggle|-vertical)? form-check(-inline|-input|-label|-reverse)?
  form-control(-${SIZE}|-color|-feedback|-file|-plaintext|-range|-static)? form-(group|select)${AT}
  form-(floating|horizontal|inline|label|range|row|switch|text) col-form-label${AT} control-label help-block
  input-group(-${SIZE}|-addon|-append|-btn|-prepend|-text)? input-(sm|lg) (checkbox|radio)(-inline)?
  custom-(checkbox|radio|range|switch|select${AT}) custom-(control|file)(-inline|-input|-label)? was-validated
  is-(in)?valid (in)?valid-(feedback|tooltip) has-(error|success|warning|feedback|validation)
  alert(-${TONE}|-dismiss[ai]ble|-heading|-link)?`
const COMPONENTS = `accordion(-body|-button|-collapse|-flush|-header|-item)? active disabled badge(-${TONE}|-pill)?
  breadcrumb(-item)? card card-(body|columns|deck|footer|group|link|subtitle|text|title) caret close fade
  card-header(-pills|-tabs)? card-img(-bottom|-overlay|-top)? carousel(-caption|-dark|-fade|-indicators|-inner)?
  carousel-item carousel-control(-(next|prev)(-icon)?)? slide collapse-horizontal drop(down|up)(-center)?
  drop(start|end|left|right) dropdown-(divider|header|item|item-text|toggle|toggle-split)
  dropdown-menu(-dark|${AT}-${SIDE})? figure(-caption|-img)? jumbotron(-fluid)? label-${TONE}
  list-group(-flush|-numbered|-horizontal${AT})? list-group-item(-${TONE}|-action|-heading|-text)?
  media(-body|-heading|-list|-middle|-object|-${SIDE})? modal(-${SIZE}|-body|-content|-footer|-header|-title)?
  modal-dialog(-centered|-scrollable)? modal-fullscreen(-${SIZE}-down)? nav nav-tabs(-justified)? tab-(content|pane)
  nav-(divider|fill|item|justified|link|pills|stacked|underline) navbar navbar-(${TONE}|expand${AT}|nav(-scroll)?)
  navbar-(brand|btn|collapse|form|header|inverse|left|link|right|text|toggler?|toggler-icon|(fixed|static)-${SIDE})
  offcanvas(-${SIZE}|-${SIDE}|-body|-header|-title)? page-(header|item|link) pager pagination${AT}
  panel-(${TONE}|body|collapse|footer|group|heading|title) placeholder(-${SIZE}|-glow|-wave)? well${AT}
  progress(-stacked|-striped)? progress-bar(-${TONE}|-animated|-striped)? spinner-(border|grow)(-sm)?
  table(-${TONE}|-sm|-active|-bordered|-borderless|-condensed|-group-divider|-hover|-striped(-columns)?)?
  table-responsive${AT} thead-(light|dark) toast(-body|-container|-header)?`
const STATES = `active show showing hiding collapse collapsed collapsing fade pointer-event affix(-top|-bottom)?
  modal-(backdrop|open|static|scrollbar-measure) (offcanvas|dropdown)-backdrop tooltip(-arrow|-inner)?
  popover(-arrow|-body|-content|-header|-title)? bs-(tooltip|popover)-(auto|${SIDE})
  carousel-item-(next|prev|${SIDE})`
const UTILITIES = `[mp][trblxyse]?${AT}-(n?#|auto) d(-${SIZE}|-print)?-(none|inline|(inline-)?(block|flex|grid))
  d(-${SIZE}|-print)?-table(-cell|-row)? flex${AT}-(fill|nowrap|(row|column|wrap)(-reverse)?|(grow|shrink)-[01])
  (justify-content|align-(content|items|self))${AT}-(start|end|center|between|around|evenly|baseline|stretch|auto)
  align-(baseline|middle|(text-)?(top|bottom)) order${AT}-(#|first|last) (row-|column-)?gap${AT}-# [hv]stack vr
  float${AT}-(none|${SIDE}) pull-(left|right) clearfix center-block (text|bg|border|link)-${TONE}(-subtle|-emphasis)?
  (text|bg|border)-(black|white)(-50)? (text|bg|link)-body(-secondary|-tertiary|-emphasis)? bg-(gradient|transparent)
  ((text|bg|border|link|link-underline)-)?opacity-#(-hover)? text-bg-${TONE} text${AT}-(center|${SIDE})
  text-(break|capitalize|hide|justify|lowercase|monospace|muted|nowrap|reset|truncate|uppercase|wrap)
  text-decoration-(line-through|none|underline) link-offset-#(-hover)? (link-underline|focus-ring)(-${TONE})?
  border(-${SIDE})?(-#)? rounded(-${SIDE})?(-#|-sm|-lg|-circle|-pill)? shadow(-sm|-lg|-none)? [mv]?[wh]-(#|auto)
  min-v[wh]-100 position-(absolute|fixed|relative|static|sticky) (top|bottom|start|end)-# z-n?# fixed-(top|bottom)
  sticky${AT}-(top|bottom) translate-middle(-[xy])? overflow(-[xy])?-(auto|hidden|scroll|visible) pe-none
  object-fit${AT}-(contain|cover|fill|none|scale) user-select-(all|auto|none) fs-# fst-(italic|normal) h[1-6]
  (fw|font-weight)-(bold|bolder|light|lighter|medium|normal|semibold) font-(italic|monospace) lh-(1|base|sm|lg)
  display-# lead small mark initialism blockquote(-footer|-reverse)? list-(inline|inline-item|unstyled) caption-top
  dl-horizontal pre-scrollable img-(circle|fluid|responsive|rounded|thumbnail) ratio(-#x#)? stretched-link
  embed-responsive(-#by#|-item)? (sr-only|visually-hidden)(-focusable)? (in)?visible hidden-(${SIZE}|print)
  visible-(${SIZE}|print)(-block|-inline|-inline-block)? icon-(bar|link|link-hover|next|prev) glyphicon(-*)?`
const FORM_BUILDERS = `(django-)?crispy-(forms|bootstrap#) django-bootstrap-?# bootstrap_form bootstrap-flask
  flask-bootstrap @ngx-formly/bootstrap`
const WRAPPERS = `react-bootstrap reactstrap @ng-bootstrap/ng-bootstrap ngx-bootstrap bootstrap-vue(-next|-3)?
  (@sveltestrap/)?sveltestrap ember-bootstrap angular-ui-bootstrap`

/** Bootstrap 3 to 5, and the libraries that write its markup. */
export const BOOTSTRAP: Library[] = [
  {
    name: 'Bootstrap',
    isConfigurable: true,
    packages: oneOf(`
      (twitter-)?bootstrap([@-]?#(.*)?|-sass|-scss|.native)? bootswatch twitter-bootstrap-rails ${WRAPPERS}
      ${FORM_BUILDERS}
    `),
    sets: oneOf(`${STATES}`),
    defines: oneOf(`${GRID} ${FORMS} ${COMPONENTS} ${UTILITIES}`),
    properties: oneOf('--bs-*'),
  },
  {
    name: 'Bootstrap 3',
    // Later versions dropped these plain words, which projects often take for themselves.
    packages: oneOf('bootstrap[@-]?3(.*)? bootstrap-sass django-bootstrap3 (maxcdn|netdna).bootstrapcdn.com'),
    sets: oneOf('in open focus (top|bottom)(-left|-right)? left right next prev arrow'),
    defines: oneOf('item label panel thumbnail caption divider previous hide hidden success info warning danger'),
  },
  {
    name: 'a Bootstrap wrapper',
    packages: oneOf(`${WRAPPERS}`),
    sets: oneOf(`
      ${GRID} ${FORMS} ${COMPONENTS} ngb-*
      b-(form|table|avatar|toast|sidebar|overlay|icon|calendar|skeleton)(er)?(-*)?
    `),
  },
  {
    name: 'a Bootstrap form builder',
    packages: oneOf(`${FORM_BUILDERS}`),
    sets: oneOf(`${GRID} ${FORMS} asteriskField requiredField (div|hint|error_#)_id_*`),
  },
  {
    name: 'a Bootstrap theme',
    packages: oneOf(`
      admin-?lte startbootstrap-* @tabler/core @coreui/(coreui|react|vue|angular) mdb-(react-|vue-)?ui-kit
      mdbootstrap
    `),
    sets: oneOf(`${STATES}`),
    defines: oneOf(`${GRID} ${FORMS} ${COMPONENTS} ${UTILITIES}`),
    isBroad: true,
    properties: oneOf('--(bs|tblr|cui|mdb|lte)-*'),
  },
]
