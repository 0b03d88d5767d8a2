import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Carousels, dragging, scrolling and lazy loading. */
export const MOTION: Library[] = [
  {
    name: 'Splide',
    packages: oneOf('@splidejs/*'),
    sets: oneOf('splide(__*|--*)? is-(active|visible|prev|next|initialized|rendered|overflow|focus-in)'),
  },
  {
    name: 'a carousel',
    packages: oneOf(`
      owl.carousel owlcarousel2 flickity @glidejs/glide keen-slider tiny-slider react-multi-carousel vue3-carousel
    `),
    sets: oneOf('owl-* flickity-* glide(__*|--*)? keen-slider* tns-* react-multi(ple)?-carousel* carousel__*'),
  },
  {
    name: 'SortableJS',
    packages: oneOf('(react-|ngx-)?sortablejs vuedraggable vue-draggable-plus sortable.min.js'),
    sets: oneOf('sortable-(ghost|chosen|drag|fallback|selected|swap-highlight)'),
  },
  { name: 'Dragula', packages: oneOf('(*-)?dragula'), sets: oneOf('gu-(mirror|hide|unselectable|transit)') },
  {
    name: 'a draggable layout',
    packages: oneOf('react-(draggable|resizable|grid-layout) gridstack @shopify/draggable split.js splitpanes'),
    sets: oneOf(`
      react-(draggable|resizable|grid)(-*)? grid-stack* draggable(-*)?--* draggable-mirror
      gutter(-horizontal|-vertical)? splitpanes*
    `),
  },
  {
    name: 'a scrollbar library',
    packages: oneOf('simplebar(-*)? (*-)?perfect-scrollbar overlayscrollbars(-*)?'),
    sets: oneOf('simplebar-* ps(__*|--*)? os-(scrollbar|theme|host|viewport|content)*'),
    properties: oneOf('--os-*'),
  },
  {
    name: 'a smooth scroller',
    packages: oneOf('lenis @studio-freight/lenis locomotive-scroll'),
    sets: oneOf('lenis(-*)? has-scroll-* is-inview c-scrollbar*'),
  },
  { name: 'Headroom', packages: oneOf('headroom(.js)? react-headroom'), sets: oneOf('headroom(--*|-wrapper)?') },
  { name: 'AOS', packages: oneOf('aos'), sets: oneOf('aos-(init|animate)') },
  { name: 'WOW', packages: oneOf('wow.?js wow.min.js'), sets: oneOf('animated'), defines: oneOf('wow') },
  { name: 'GSAP', packages: oneOf('gsap'), sets: oneOf('pin-spacer* gsap-marker-*') },
  { name: 'lazysizes', packages: oneOf('lazysizes'), sets: oneOf('lazy(load|loaded|loading|preview|autosizes) ls-*') },
  { name: 'a lazy image', packages: oneOf('react-lazy-load-image-component'), sets: oneOf('lazy-load-image-*') },
  {
    name: 'Typed.js',
    packages: oneOf('typed.js typewriter-effect'),
    sets: oneOf('typed-(cursor*|fade-out) Typewriter__*'),
  },
  {
    name: 'a virtual list',
    packages: oneOf('react-virtualized vue-virtual-scroller'),
    sets: oneOf('ReactVirtualized__* vue-recycle-scroller*'),
  },
  { name: 'React Tabs', packages: oneOf('react-tabs'), sets: oneOf('react-tabs*') },
  {
    name: 'a skeleton loader',
    packages: oneOf('react-loading-skeleton'),
    sets: oneOf('react-loading-skeleton'),
    properties: oneOf('--(base|highlight)-color'),
  },
]
