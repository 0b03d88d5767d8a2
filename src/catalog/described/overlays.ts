import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Tooltips, toasts, dialogs and tours. */
export const OVERLAYS: Library[] = [
  {
    name: 'a tooltip library',
    packages: oneOf('react-tooltip floating-vue v-tooltip tooltipster'),
    sets: oneOf('react-tooltip* v-popper* tooltipster-*'),
    properties: oneOf('--rt-*'),
  },
  {
    name: 'Toastify',
    packages: oneOf('toastify-js vue-toastification'),
    sets: oneOf('toastify(-*)? Vue-Toastification__*'),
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
    packages: oneOf('sweetalert'),
    sets: oneOf('swal-* sweet-(alert|overlay)'),
  },
  {
    name: 'React Modal',
    packages: oneOf('react-(responsive-)?modal'),
    sets: oneOf('ReactModal* react-responsive-modal-*'),
  },
  {
    name: 'a lightbox',
    packages: oneOf(`
      @fancyapps/* (jquery.)?fancybox (jquery.)?magnific-popup(.js)? glightbox lightbox2 lightgallery
      medium-zoom yet-another-react-lightbox
    `),
    sets: oneOf(`
      fancybox* mfp-* glightbox* gslide* lb-* lightbox(Overlay)?
      lg-(outer|backdrop|toolbar|item|sub-html|thumb*) medium-zoom-* yarl__*
    `),
    properties: oneOf('--(fancybox|f|yarl)[-_]*'),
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
