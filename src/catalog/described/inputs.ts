import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Selects, pickers and other form controls. */
export const INPUTS: Library[] = [
  {
    name: 'Selectize',
    packages: oneOf('selectize(.js|-rails)? @selectize/selectize'),
    source: '@selectize/selectize@0.15',
    sets: oneOf('selectize(d|-*) optgroup(-header)? has-items (dropdown|input)-active plugin-*'),
  },
  {
    name: 'Chosen',
    packages: oneOf('chosen-(js|rails) chosen.(jquery.)?min.(js|css)'),
    source: 'chosen-js@1',
    sets: oneOf('chosen-* (active|no)-results? search-(choice*|field)'),
  },
  {
    name: 'bootstrap-select',
    packages: oneOf('bootstrap-select'),
    source: 'bootstrap-select@1',
    sets: oneOf('bootstrap-select bs-(searchbox|actionsbox|placeholder|caret) filter-option(-*)?'),
    defines: oneOf('selectpicker'),
  },
  {
    name: 'React Select',
    packages: oneOf('react-select'),
    source: 'react-select@5',
    // The project chooses the class prefix (`classNamePrefix`), so match any.
    sets: oneOf(`
      *__(control|value-container|(single|multi)-value)
      *__(indicators|(dropdown|clear|loading)-indicator|indicator-separator)
      *__(control|option|value-container)--(is|menu-is|has)-*
      *__(menu-(list|notice|portal)|multi-value__*|input-container) (react-)?[sS]elect__*
    `),
  },
  {
    name: 'ng-select',
    packages: oneOf('@ng-select/ng-select'),
    source: '@ng-select/ng-select@24',
    sets: oneOf('ng-(select|dropdown|option|optgroup|value|placeholder|input|arrow|clear|has-value)(-*)?'),
  },
  {
    name: 'Vue Select',
    packages: oneOf('vue-(multi)?select @vueform/multiselect'),
    source: '@vueform/multiselect@2, vue-multiselect@3, vue-select@3',
    sets: oneOf('v-select vs(__|--)* multiselect([_-]*)?'),
    properties: oneOf('--(vs|ms)-*'),
  },
  {
    name: 'a date picker',
    packages: oneOf(`
      react-date(-picker|-range|s) react-calendar react-day-picker @vuepic/vue-datepicker pikaday
      air-datepicker litepicker v-calendar
    `),
    source: `
      @vuepic/vue-datepicker@11, @vuepic/vue-datepicker@14, air-datepicker@3, litepicker@2, pikaday@1,
      react-calendar@6, react-date-picker@12, react-date-range@2, react-dates@21, react-day-picker@10, v-calendar@3
    `,
    sets: oneOf(`
      react-(date-picker|calendar)* rdp(-*)? rdr[A-Z]* (DayPicker|DateRangePicker|CalendarDay|DateInput)*
      dp(__|--)* pika-* air-datepicker* litepicker vc-*
    `),
    properties: oneOf('--(rdp|dp|adp|vc|litepicker)-*'),
  },
  {
    name: 'a Bootstrap date picker',
    packages: oneOf(`
      *bootstrap-date(time|range)?picker* daterangepicker vanillajs-datepicker @eonasdan/tempus-dominus
    `),
    source: `
      @eonasdan/tempus-dominus@6, bootstrap-datepicker@1, daterangepicker@3, eonasdan-bootstrap-datetimepicker@4
    `,
    sets: oneOf('date(time|range)?picker(-*)? bootstrap-datetimepicker-widget tempus-dominus-widget drp-*'),
  },
  {
    name: 'a react-component control',
    packages: oneOf('rc-* @rc-component/*'),
    source: 'rc-slider@11',
    sets: oneOf('rc-*'),
  },
  {
    name: 'a colour picker',
    packages: oneOf('react-colorful @simonwep/pickr spectrum-colorpicker#? @melloware/coloris'),
    source: '@melloware/coloris@0.25, @simonwep/pickr@1, react-colorful@5, spectrum-colorpicker2@2',
    sets: oneOf('react-colorful* pickr pcr-* sp-(container|replacer|preview|picker*|palette*) clr-(picker|field)'),
  },
  {
    name: 'Emoji Mart',
    packages: oneOf('emoji-mart(-vue*)? @emoji-mart/* @ctrl/ngx-emoji-mart emoji-picker-react'),
    source: 'emoji-mart@5, emoji-picker-react@5',
    sets: oneOf('emoji-mart(-*)? EmojiPickerReact epr-*'),
    properties: oneOf('--(em|epr)-* --rgb-(accent|background|color|input)'),
  },
  {
    name: 'Textcomplete',
    packages: oneOf('(jquery-)?textcomplete @textcomplete/*'),
    source: '@textcomplete/core@0.1',
    sets: oneOf('textcomplete-*'),
    shipsNoCss: true,
  },
  {
    name: 'an autocomplete',
    packages: oneOf(`
      tributejs awesomplete typeahead.js corejs-typeahead react-autosuggest @yaireo/tagify
    `),
    source: '@yaireo/tagify@4, awesomplete@1, corejs-typeahead@1, react-autosuggest@10, tributejs@5',
    sets: oneOf('tribute-container awesomplete tt-* twitter-typeahead react-autosuggest__* tagify*'),
  },
  {
    name: 'Accessible autocomplete',
    packages: oneOf('accessible-autocomplete'),
    source: 'accessible-autocomplete@3',
    sets: oneOf('autocomplete__*'),
  },
  {
    name: 'intl-tel-input',
    packages: oneOf('intl-tel-input'),
    source: 'intl-tel-input@29',
    sets: oneOf('iti([_-]*)?'),
    properties: oneOf('--iti-*'),
  },
  {
    name: 'a file uploader',
    packages: oneOf('dropzone (*-)?filepond @uppy/* uppy'),
    source: '@uppy/core@6, dropzone@6, filepond@4',
    sets: oneOf('dz-* filepond(--*)? uppy-*'),
    defines: oneOf('dropzone'),
  },
  {
    name: 'an image cropper',
    packages: oneOf('react-(image-crop|easy-crop)'),
    source: 'react-easy-crop@6, react-image-crop@11',
    sets: oneOf('ReactCrop* reactEasyCrop_*'),
  },
  { name: 'Parsley', packages: oneOf('parsley(js|.js)'), source: 'parsleyjs@2', sets: oneOf('parsley-*') },
  {
    name: 'FormKit',
    packages: oneOf('@formkit/(vue|nuxt|themes)'),
    source: '@formkit/themes@2',
    sets: oneOf('formkit-*'),
    properties: oneOf('--fk-*'),
  },
  {
    name: 'Pagefind',
    packages: oneOf('pagefind @pagefind/* pagefind-ui astro-pagefind'),
    source: '@pagefind/default-ui@1, @pagefind/modular-ui@1',
    sets: oneOf('pagefind-(ui|modular)*'),
    properties: oneOf('--pagefind-*'),
  },
  {
    name: 'InstantSearch',
    packages: oneOf('*instantsearch* @algolia/autocomplete-*'),
    source: '@algolia/autocomplete-theme-classic@1, instantsearch.css@8',
    sets: oneOf('(ais|aa)-*'),
    properties: oneOf('--aa-*'),
  },
]
