import type { Library } from './library.ts'
import { oneOf } from './one-of.ts'

/** Tooltips, toasts, dialogs and tours. */
export const OVERLAYS: Library[] = [
  { name: 'Tippy', packages: oneOf('tippy(.js)? @tippyjs/react vue-tippy'), sets: oneOf('tippy-*') },
  {
    name: 'a tooltip library',
    packages: oneOf('react-tooltip floating-vue v-tooltip tooltipster hint.css'),
    sets: oneOf('react-tooltip* v-popper* tooltipster-*'),
    defines: oneOf('hint--*'),
    properties: oneOf('--rt-*'),
  },
  {
    name: 'Toastify',
    packages: oneOf('(react|vue3)-toastify toastify-js vue-toastification'),
    sets: oneOf('Toastify* toastify(-*)? Vue-Toastification__*'),
    properties: oneOf('--toastify-*'),
  },
  {
    name: 'toastr',
    packages: oneOf('(ngx-)?toastr(.js|-rails)?'),
    sets: oneOf(`
      ngx-toastr toast
      toast-(container|success|error|info|warning|title|message|close-button|progress|(top|bottom)-*)
    `),
  },
  {
    name: 'a toast library',
    packages: oneOf('notyf noty izitoast notistack'),
    sets: oneOf('notyf* noty_* iziToast* notistack-*'),
  },
  {
    name: 'Sonner',
    packages: oneOf('(*-)?sonner'),
    sets: oneOf('sonner-*'),
    properties: oneOf('--(normal|success|error|warning|info)-(bg|text|border)'),
  },
  {
    name: 'SweetAlert',
    packages: oneOf('sweetalert2?(-react-content)?'),
    sets: oneOf('swal2?-* sweet-(alert|overlay)'),
    properties: oneOf('--swal2-*'),
  },
  {
    name: 'React Modal',
    packages: oneOf('react-(responsive-)?modal'),
    sets: oneOf('ReactModal* react-responsive-modal-*'),
  },
  {
    name: 'a lightbox',
    packages: oneOf(`
      photoswipe @fancyapps/* (jquery.)?fancybox (jquery.)?magnific-popup(.js)? glightbox lightbox2 lightgallery
      medium-zoom yet-another-react-lightbox
    `),
    sets: oneOf(`
      pswp* fancybox* mfp-* glightbox* gslide* lb-* lightbox(Overlay)?
      lg-(outer|backdrop|toolbar|item|sub-html|thumb*) medium-zoom-* yarl__*
    `),
    properties: oneOf('--(pswp|fancybox|f|yarl)[-_]*'),
  },
  {
    name: 'a guided tour',
    packages: oneOf('(*-)?shepherd(.js)? intro.js driver.js react-joyride'),
    sets: oneOf('shepherd-* introjs-* driver-(popover*|overlay|active*) react-joyride__*'),
  },
  {
    name: 'NProgress',
    packages: oneOf('nprogress nextjs-toploader next-nprogress-bar @inertiajs/*'),
    sets: oneOf('nprogress(-*)? bar peg spinner(-icon)?'),
  },
  { name: 'Pace', packages: oneOf('pace-(js|progress) pace.min.js'), sets: oneOf('pace(-*)?') },
  {
    name: 'a cookie banner',
    packages: oneOf('(vanilla-)?cookieconsent klaro'),
    sets: oneOf('cc-(main|window|banner|btn|link|message|revoke|compliance) (cm|pm)(__*)? klaro'),
    properties: oneOf('--cc-*'),
  },
]
