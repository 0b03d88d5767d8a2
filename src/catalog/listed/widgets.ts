import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'
import { releases } from './releases.ts'

/** Editors, highlighters and widgets, which render their own markup. */
export const WIDGETS: Library[] = [
  {
    name: 'Prism',
    isCarried: true,
    packages: oneOf(`
      prism(js|-react-renderer|-themes)? *-prism(js|-plus)? refractor react-syntax-highlighter @docusaurus/core
      @11ty/eleventy-plugin-syntaxhighlight @astrojs/prism ngx-markdown
    `),
    list: {
      id: 'prism',
      releases: releases('prismjs', 1),
      styles: [
        'themes/prism{,-coy,-dark,-funky,-okaidia,-solarizedlight,-tomorrow,-twilight}.css',
        'plugins/{line-numbers,line-highlight,toolbar,diff-highlight,command-line}/*[^n].css',
      ],
      writesMarkup: true,
    },
    sets: oneOf('language-* token-line prism-code'),
  },
  {
    name: 'highlight.js',
    isCarried: true,
    packages: oneOf(`
      highlight.?js(-*)? @highlightjs/* highlight.min.js (rehype|marked|ngx|svelte)-highlight(js)? lowlight
      markdown-it-highlightjs react-syntax-highlighter book.toml
    `),
    list: {
      id: 'highlight',
      releases: releases('highlight.js', 9, 10, 11),
      styles: ['styles/{default,github,atom-one-dark,vs,monokai}.css'],
      writesMarkup: true,
    },
    sets: oneOf('hljs(-*)? language-* nohighlight'),
  },
  {
    name: 'CodeMirror',
    isCarried: true,
    packages: oneOf('*codemirror*'),
    list: {
      id: 'codemirror',
      releases: releases('codemirror', 5),
      styles: ['lib/codemirror.css', 'addon/**/*.css'],
      writesMarkup: true,
    },
    sets: oneOf('cm-* CodeMirror(-*)?'),
  },
  {
    name: 'ProseMirror',
    isCarried: true,
    packages: oneOf('prosemirror-* @tiptap/* tiptap @milkdown/* remirror'),
    list: {
      id: 'prosemirror',
      releases: releases('prosemirror-view', 1),
      styles: ['style/prosemirror.css'],
      writesMarkup: true,
    },
    sets: oneOf('ProseMirror(-*)?'),
  },
  {
    name: 'Quill',
    packages: oneOf('quill (react|ngx|vue)-quill(-*)? @vueup/vue-quill'),
    list: {
      id: 'quill',
      releases: releases('quill', 1, 2),
      styles: ['dist/quill.{snow,bubble}.css'],
      writesMarkup: true,
    },
    sets: oneOf('ql-* quill'),
  },
  {
    name: 'Trix',
    packages: oneOf('trix (@rails/)?actiontext rails'),
    list: { id: 'trix', releases: releases('trix', 1, 2), styles: ['dist/trix.css'], writesMarkup: true },
    sets: oneOf('trix-* attachment(--*|__*|-gallery*)?'),
  },
  {
    name: 'EasyMDE',
    packages: oneOf('(easy|simple)mde react-simplemde-editor'),
    list: { id: 'easymde', releases: releases('easymde', 2), styles: ['dist/easymde.min.css'], writesMarkup: true },
    sets: oneOf('CodeMirror(-*)? cm-*'),
  },
  {
    name: 'xterm.js',
    packages: oneOf('xterm @xterm/*'),
    list: { id: 'xterm', releases: releases('@xterm/xterm', 5), styles: ['css/xterm.css'], writesMarkup: true },
    sets: oneOf('xterm(-*)? terminal'),
  },
  {
    name: 'KaTeX',
    isCarried: true,
    packages: oneOf('(*[-_])?katex'),
    list: { id: 'katex', releases: releases('katex', '0.16'), styles: ['dist/katex.css'], writesMarkup: true },
    sets: oneOf('katex(-*)?'),
  },
  {
    name: 'Leaflet',
    packages: oneOf('(*[-/])?leaflet([.-]*)?'),
    list: { id: 'leaflet', releases: releases('leaflet', 1), styles: ['dist/leaflet.css'], writesMarkup: true },
    sets: oneOf('leaflet-*'),
  },
  {
    name: 'flatpickr',
    packages: oneOf('(*-)?flatpickr(-*)?'),
    list: { id: 'flatpickr', releases: releases('flatpickr', 4), styles: ['dist/flatpickr.css'], writesMarkup: true },
    sets: oneOf('flatpickr(-*)?'),
  },
  {
    name: 'Select2',
    packages: oneOf('(django-)?select2(-rails)?'),
    list: { id: 'select2', releases: releases('select2', 4), styles: ['dist/css/select2.css'], writesMarkup: true },
    sets: oneOf('select2(-*)?'),
  },
  {
    name: 'Tom Select',
    packages: oneOf('tom-select'),
    list: {
      id: 'tom-select',
      releases: releases('tom-select', 2),
      styles: ['dist/css/tom-select.css'],
      writesMarkup: true,
    },
    sets: oneOf('tomselected plugin-*'),
  },
  {
    name: 'Choices',
    packages: oneOf('choices.js choices.min.(js|css)'),
    list: {
      id: 'choices',
      releases: releases('choices.js', 9, 10, 11),
      styles: ['public/assets/styles/choices.css'],
      writesMarkup: true,
    },
    sets: oneOf('choices(__*)?'),
  },
  {
    name: 'noUiSlider',
    packages: oneOf('nouislider'),
    list: {
      id: 'nouislider',
      releases: releases('nouislider', 15),
      styles: ['dist/nouislider.css'],
      writesMarkup: true,
    },
    sets: oneOf('noUi-*'),
  },
  {
    name: 'Cropper',
    packages: oneOf('cropper(js)? react-cropper'),
    list: { id: 'cropper', releases: releases('cropperjs', 1), styles: ['dist/cropper.css'], writesMarkup: true },
    sets: oneOf('cropper-*'),
  },
  {
    name: 'React Datepicker',
    packages: oneOf('react-datepicker'),
    list: {
      id: 'react-datepicker',
      releases: releases('react-datepicker', 4, 8),
      styles: ['dist/react-datepicker.css'],
      writesMarkup: true,
    },
    sets: oneOf('react-datepicker*'),
  },
  {
    name: 'jQuery UI',
    packages: oneOf('jquery-?ui(-dist|-rails)?'),
    list: { id: 'jquery-ui', releases: releases('jquery-ui-dist', 1), styles: ['jquery-ui.css'], writesMarkup: true },
    sets: oneOf('ui-*'),
  },
  {
    name: 'Swiper',
    packages: oneOf('swiper vue-awesome-swiper'),
    list: { id: 'swiper', releases: releases('swiper', 8, 11), styles: ['swiper-bundle.css'], writesMarkup: true },
    sets: oneOf('swiper(-*)?'),
    properties: oneOf('--swiper-*'),
  },
  {
    name: 'Slick',
    packages: oneOf('slick-carousel react-slick slick(-theme)?(.min)?.(js|css)'),
    list: {
      id: 'slick',
      releases: releases('slick-carousel', 1),
      styles: ['slick/slick{,-theme}.css'],
      writesMarkup: true,
    },
    sets: oneOf('slick-*'),
  },
  {
    name: 'Video.js',
    packages: oneOf('video.js video-js videojs(-*)? vjs.zencdn.net'),
    list: { id: 'video-js', releases: releases('video.js', 7, 8), styles: ['dist/video-js.css'], writesMarkup: true },
    sets: oneOf('vjs-* *-dimensions'),
  },
  {
    name: 'Plyr',
    packages: oneOf('plyr(-react)? cdn.plyr.io'),
    list: { id: 'plyr', releases: releases('plyr', 3), styles: ['dist/plyr.css'], writesMarkup: true },
    sets: oneOf('plyr(__*|--*)?'),
    properties: oneOf('--plyr-*'),
  },
  {
    name: 'PhotoSwipe',
    packages: oneOf('photoswipe'),
    list: {
      id: 'photoswipe',
      releases: releases('photoswipe', 4, 5),
      styles: ['dist/photoswipe.css', 'dist/default-skin/default-skin.css'],
      writesMarkup: true,
    },
    sets: oneOf('pswp*'),
    properties: oneOf('--pswp-*'),
  },
  {
    name: 'Tippy',
    packages: oneOf('tippy(.js)? @tippyjs/react vue-tippy'),
    list: {
      id: 'tippy',
      releases: releases('tippy.js', 6),
      styles: ['dist/{tippy,svg-arrow,backdrop}.css'],
      writesMarkup: true,
    },
  },
  {
    name: 'toastr',
    packages: oneOf('(ngx-)?toastr(.js|-rails)?'),
    list: { id: 'toastr', releases: releases('toastr', 2), styles: ['build/toastr.css'], writesMarkup: true },
    sets: oneOf('ngx-toastr'),
  },
  {
    name: 'React-Toastify',
    packages: oneOf('(react|vue3)-toastify'),
    list: {
      id: 'react-toastify',
      releases: releases('react-toastify', 9, 10, 11),
      styles: ['dist/ReactToastify.css'],
      writesMarkup: true,
    },
    sets: oneOf('Toastify*'),
    properties: oneOf('--toastify-*'),
  },
  {
    name: 'SweetAlert2',
    packages: oneOf('sweetalert2(-react-content)?'),
    list: {
      id: 'sweetalert2',
      releases: releases('sweetalert2', 11),
      styles: ['dist/sweetalert2.css'],
      writesMarkup: true,
    },
    sets: oneOf('swal2-*'),
    properties: oneOf('--swal2-*'),
  },
  {
    name: 'DocSearch',
    packages: oneOf('@docsearch/* docsearch(.js)? @docusaurus/preset-classic vitepress'),
    list: {
      id: 'docsearch',
      releases: releases('@docsearch/css', 3, 4),
      styles: ['dist/style.css'],
      writesMarkup: true,
    },
    sets: oneOf('DocSearch(-*)?'),
    properties: oneOf('--docsearch-*'),
  },
]
