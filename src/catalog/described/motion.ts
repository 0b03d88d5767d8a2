import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Carousels, dragging, scrolling and lazy loading. */
export const MOTION: Library[] = [
  {
    name: 'Splide',
    packages: oneOf('@splidejs/*'),
    source: '@splidejs/splide@4',
    sets: oneOf('splide(__*|--*)? is-(active|visible|prev|next|initialized|rendered|overflow|focus-in)'),
  },
  {
    name: 'a carousel',
    packages: oneOf(`
      owl.carousel owlcarousel2 flickity @glidejs/glide keen-slider tiny-slider react-multi-carousel
    `),
    source: '@glidejs/glide@3, flickity@3, keen-slider@6, owl.carousel@2, react-multi-carousel@2, tiny-slider@2',
    sets: oneOf('owl-* flickity-* glide(__*|--*)? keen-slider* tns-* react-multi(ple)?-carousel*'),
  },
  {
    name: 'Vue 3 Carousel',
    packages: oneOf('vue3-carousel'),
    source: 'vue3-carousel@0.17',
    sets: oneOf('carousel__*'),
  },
  {
    name: 'SortableJS',
    packages: oneOf('(react-|ngx-)?sortablejs vuedraggable vue-draggable-plus sortable.min.js'),
    source: 'sortablejs@1',
    sets: oneOf('sortable-(ghost|chosen|drag|fallback|selected|swap-highlight)'),
    shipsNoCss: true,
  },
  {
    name: 'Dragula',
    packages: oneOf('(*-)?dragula'),
    source: 'dragula@3',
    sets: oneOf('gu-(mirror|hide|unselectable|transit)'),
  },
  {
    name: 'a draggable layout',
    packages: oneOf('react-(draggable|resizable|grid-layout) gridstack @shopify/draggable splitpanes'),
    source: '@shopify/draggable@1, gridstack@14, react-grid-layout@2, splitpanes@4',
    sets: oneOf(`
      react-(draggable|resizable|grid)(-*)? grid-stack* draggable(-*)?--* draggable-mirror splitpanes*
    `),
  },
  {
    name: 'Split.js',
    packages: oneOf('split.js'),
    source: 'split.js@1',
    sets: oneOf('gutter(-horizontal|-vertical)?'),
    shipsNoCss: true,
  },
  {
    name: 'a scrollbar library',
    packages: oneOf('simplebar(-*)? (*-)?perfect-scrollbar overlayscrollbars(-*)?'),
    source: 'overlayscrollbars@1, overlayscrollbars@2, perfect-scrollbar@1, simplebar@6',
    sets: oneOf('simplebar-* ps(__*|--*)? os-(scrollbar|theme|host|viewport|content)*'),
    properties: oneOf('--os-*'),
  },
  {
    name: 'a smooth scroller',
    packages: oneOf('lenis @studio-freight/lenis locomotive-scroll'),
    source: 'lenis@1, locomotive-scroll@4, locomotive-scroll@5',
    sets: oneOf('lenis(-*)? has-scroll-* is-inview c-scrollbar*'),
  },
  {
    name: 'Headroom',
    packages: oneOf('headroom(.js)? react-headroom'),
    source: 'headroom.js@0.12',
    sets: oneOf('headroom(--*|-wrapper)?'),
    shipsNoCss: true,
  },
  { name: 'AOS', packages: oneOf('aos'), source: 'aos@2', sets: oneOf('aos-(init|animate)') },
  {
    name: 'WOW',
    packages: oneOf('wow.?js wow.min.js'),
    source: 'wowjs@1',
    sets: oneOf('animated'),
    defines: oneOf('wow'),
  },
  { name: 'GSAP', packages: oneOf('gsap'), source: 'gsap@3', sets: oneOf('pin-spacer* gsap-marker-*') },
  {
    name: 'lazysizes',
    packages: oneOf('lazysizes'),
    source: 'lazysizes@5',
    sets: oneOf('lazy(load|loaded|loading|preload|autosizes) ls-*'),
    shipsNoCss: true,
  },
  {
    name: 'a lazy image',
    packages: oneOf('react-lazy-load-image-component'),
    source: 'react-lazy-load-image-component@1',
    sets: oneOf('lazy-load-image-*'),
  },
  {
    name: 'Typed.js',
    packages: oneOf('typed.js typewriter-effect'),
    source: 'typed.js@3, typewriter-effect@2',
    sets: oneOf('typed-(cursor*|fade-out) Typewriter__*'),
  },
  {
    name: 'a virtual list',
    packages: oneOf('react-virtualized vue-virtual-scroller'),
    source: 'react-virtualized@10, vue-virtual-scroller@3',
    sets: oneOf('ReactVirtualized__* vue-recycle-scroller*'),
  },
  { name: 'React Tabs', packages: oneOf('react-tabs'), source: 'react-tabs@6', sets: oneOf('react-tabs*') },
  {
    name: 'a skeleton loader',
    packages: oneOf('react-loading-skeleton'),
    source: 'react-loading-skeleton@3',
    sets: oneOf('react-loading-skeleton'),
    properties: oneOf('--(base|highlight)-color'),
  },
]
