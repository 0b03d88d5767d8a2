import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Selects, pickers and other controls of forms. */
export const INPUTS: Library[] = [
  {
    name: 'Selectize',
    packages: oneOf('selectize(.js|-rails)? @selectize/selectize'),
    sets: oneOf('selectize(d|-*) optgroup(-header)? has-items (dropdown|input)-active plugin-*'),
  },
  {
    name: 'Chosen',
    packages: oneOf('chosen-(js|rails) chosen.(jquery.)?min.(js|css)'),
    sets: oneOf('chosen-* (active|no)-results? search-(choice*|field)'),
  },
  {
    name: 'bootstrap-select',
    packages: oneOf('bootstrap-select'),
    sets: oneOf('bootstrap-select bs-(searchbox|actionsbox|placeholder|caret) filter-option(-*)?'),
    defines: oneOf('selectpicker'),
  },
  {
    name: 'React Select',
    packages: oneOf('react-select'),
    // The prefix is the project's choice.
    sets: oneOf(`
      *__(control|value-container|(single|multi)-value|indicators|(dropdown|clear|loading)-indicator|indicator-separator)
      *__(control|option|value-container)--(is|menu-is|has)-*
      *__(menu-(list|notice|portal)|multi-value__*|input-container) (react-)?[sS]elect__*
    `),
  },
  {
    name: 'ng-select',
    packages: oneOf('@ng-select/ng-select'),
    sets: oneOf('ng-(select|dropdown|option|optgroup|value|placeholder|input|arrow|clear|has-value)(-*)?'),
  },
  {
    name: 'Vue Select',
    packages: oneOf('vue-(multi)?select @vueform/multiselect'),
    sets: oneOf('v-select vs(__|--)* multiselect([_-]*)?'),
    properties: oneOf('--(vs|ms)-*'),
  },
  {
    name: 'a date picker',
    packages: oneOf(`
      react-date(picker|-picker|-range|s) react-calendar react-day-picker @vuepic/vue-datepicker pikaday
      air-datepicker litepicker v-calendar
    `),
    sets: oneOf(`
      react-(datepicker|date-picker|calendar)* rdp(-*)? rdr[A-Z]* (DayPicker|DateRangePicker|CalendarDay|DateInput)*
      dp__* pika-* air-datepicker* litepicker vc-*
    `),
    properties: oneOf('--(rdp|dp|adp|vc|litepicker)-*'),
  },
  {
    name: 'a Bootstrap date picker',
    packages: oneOf(`
      *bootstrap-date(time|range)?picker* daterangepicker vanillajs-datepicker @eonasdan/tempus-dominus
    `),
    sets: oneOf('date(time|range)?picker(-*)? bootstrap-datetimepicker-widget tempus-dominus-widget drp-*'),
  },
  { name: 'a react-component control', packages: oneOf('rc-* @rc-component/*'), sets: oneOf('rc-*') },
  {
    name: 'a colour picker',
    packages: oneOf('react-colorful @simonwep/pickr spectrum-colorpicker#? @melloware/coloris'),
    sets: oneOf('react-colorful* pickr pcr-* sp-(container|replacer|preview|picker*|palette*) clr-(picker|field)'),
  },
  {
    name: 'Emoji Mart',
    packages: oneOf('emoji-mart(-vue*)? @emoji-mart/* @ctrl/ngx-emoji-mart emoji-picker-react'),
    sets: oneOf('emoji-mart(-*)? EmojiPickerReact epr-*'),
    properties: oneOf('--(em|epr)-* --rgb-(accent|background|color|input)'),
  },
  { name: 'Textcomplete', packages: oneOf('(jquery-)?textcomplete @textcomplete/*'), sets: oneOf('textcomplete-*') },
  {
    name: 'an autocomplete',
    packages: oneOf(`
      tributejs awesomplete typeahead.js corejs-typeahead react-autosuggest accessible-autocomplete @yaireo/tagify
    `),
    sets: oneOf('tribute-container awesomplete tt-* twitter-typeahead react-autosuggest__* autocomplete__* tagify*'),
  },
  {
    name: 'a phone input',
    packages: oneOf('intl-tel-input react-phone-number-input'),
    sets: oneOf('iti([_-]*)? PhoneInput*'),
    properties: oneOf('--iti-* --PhoneInput*'),
  },
  {
    name: 'a file uploader',
    packages: oneOf('dropzone (*-)?filepond @uppy/* uppy'),
    sets: oneOf('dz-* filepond(--*)? uppy-*'),
    defines: oneOf('dropzone'),
  },
  {
    name: 'an image cropper',
    packages: oneOf('react-(image-crop|easy-crop)'),
    sets: oneOf('ReactCrop* reactEasyCrop_*'),
  },
  { name: 'Parsley', packages: oneOf('parsley(js|.js)'), sets: oneOf('parsley-*') },
  {
    name: 'FormKit',
    packages: oneOf('@formkit/(vue|nuxt|themes)'),
    sets: oneOf('formkit-*'),
    properties: oneOf('--fk-*'),
  },
  {
    name: 'Pagefind',
    packages: oneOf('pagefind @pagefind/* pagefind-ui astro-pagefind @astrojs/starlight'),
    sets: oneOf('pagefind-(ui|modular|highlight)*'),
    properties: oneOf('--pagefind-*'),
  },
  {
    name: 'InstantSearch',
    packages: oneOf('*instantsearch* @algolia/autocomplete-*'),
    sets: oneOf('(ais|aa)-*'),
    properties: oneOf('--aa-*'),
  },
]
