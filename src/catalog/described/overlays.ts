import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Tooltips, toasts, dialogs and tours. */
export const OVERLAYS: Library[] = [
  {
    name: 'a tooltip library',
    packages: oneOf('react-tooltip floating-vue v-tooltip tooltipster'),
    source: 'floating-vue@5, react-tooltip@6, tooltipster@4',
    sets: oneOf('react-tooltip* v-popper* tooltipster-*'),
    properties: oneOf('--rt-*'),
  },
  {
    name: 'Toastify',
    packages: oneOf('toastify-js vue-toastification'),
    source: 'toastify-js@1, vue-toastification@1',
    sets: oneOf('toastify(-*)? Vue-Toastification__*'),
  },
  {
    name: 'a toast library',
    packages: oneOf('notyf noty izitoast notistack'),
    source: 'izitoast@1, notistack@3, noty@3, notyf@3',
    sets: oneOf('notyf* noty_* iziToast* notistack-*'),
  },
  {
    name: 'Sonner',
    packages: oneOf('(*-)?sonner'),
    source: 'sonner@2',
    sets: oneOf('sonner-*'),
    properties: oneOf('--(normal|success|error|warning|info)-(bg|text|border)'),
  },
  {
    name: 'SweetAlert',
    packages: oneOf('sweetalert'),
    source: 'sweetalert@1, sweetalert@2',
    sets: oneOf('swal-* sweet-(alert|overlay)'),
  },
  {
    name: 'React Modal',
    packages: oneOf('react-(responsive-)?modal'),
    source: 'react-modal@3, react-responsive-modal@7',
    sets: oneOf('ReactModal* react-responsive-modal-*'),
  },
  {
    name: 'a lightbox',
    packages: oneOf(`
      @fancyapps/* (jquery.)?fancybox (jquery.)?magnific-popup(.js)? glightbox lightbox2 lightgallery
      medium-zoom yet-another-react-lightbox
    `),
    source: `
      @fancyapps/ui@6, glightbox@3, lightbox2@2, lightgallery@2, magnific-popup@1, medium-zoom@1,
      yet-another-react-lightbox@3
    `,
    sets: oneOf(`
      fancybox* mfp-* glightbox* gslide* lb-* lightbox(Overlay)?
      lg-(outer|backdrop|toolbar|item|sub-html|thumb*) medium-zoom-* yarl__*
    `),
    properties: oneOf('--(fancybox|f|yarl)[-_]*'),
  },
  {
    name: 'a guided tour',
    packages: oneOf('(*-)?shepherd(.js)? intro.js driver.js react-joyride'),
    source: 'driver.js@1, intro.js@8, react-joyride@3, shepherd.js@15',
    sets: oneOf('shepherd-* introjs-* driver-(popover*|overlay|active*) react-joyride__*'),
  },
  {
    name: 'NProgress',
    packages: oneOf('nprogress nextjs-toploader next-nprogress-bar @inertiajs/*'),
    source: 'nprogress@0.2',
    sets: oneOf('nprogress(-*)? bar peg spinner(-icon)?'),
  },
  { name: 'Pace', packages: oneOf('pace-(js|progress) pace.min.js'), source: 'pace-js@1', sets: oneOf('pace(-*)?') },
  {
    name: 'a cookie banner',
    packages: oneOf('(vanilla-)?cookieconsent klaro'),
    source: 'cookieconsent@3, klaro@0.7, vanilla-cookieconsent@3',
    sets: oneOf('cc-(main|window|banner|btn|link|message|revoke|compliance) (cm|pm)(__*)? klaro'),
    properties: oneOf('--cc-*'),
  },
]
