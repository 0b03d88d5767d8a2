import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

const PHASE = '(enter|leave|appear)(-from|-active|-to)?'

/** Frameworks and routers of the browser. */
export const FRAMEWORKS: Library[] = [
  { name: 'Vue', packages: oneOf('vue nuxt vitepress @vue/runtime-dom'), sets: oneOf(`v-${PHASE} v-move`) },
  { name: 'Vue Router', packages: oneOf('vue-router nuxt'), sets: oneOf('router-link-(exact-)?active') },
  {
    name: 'Nuxt',
    packages: oneOf('nuxt'),
    sets: oneOf(`
      __nuxt __layout nuxt-(link-(exact-)?active|loading-indicator|progress|route-announcer) (page|layout)-${PHASE}
    `),
  },
  { name: 'Nuxt Color Mode', packages: oneOf('@nuxtjs/color-mode'), sets: oneOf('(light|dark)(-mode)?') },
  {
    name: 'a theme switcher',
    packages: oneOf('next-themes mode-watcher remix-themes @nuxt/ui'),
    sets: oneOf('light dark'),
  },
  { name: 'Next.js', packages: oneOf('next'), sets: oneOf('__next __next-route-announcer__') },
  {
    name: 'Gatsby',
    packages: oneOf('gatsby'),
    sets: oneOf('___gatsby gatsby-(focus-wrapper|announcer|image-wrapper*|highlight*|resp-*|code-title)'),
  },
  {
    name: 'React Router',
    packages: oneOf('react-router(-dom)? @remix-run/react'),
    sets: oneOf('active pending transitioning'),
  },
  {
    name: 'a router',
    packages: oneOf('@tanstack/(react|solid)-router @solidjs/router ember-source'),
    sets: oneOf('active'),
  },
  {
    name: 'Ember',
    packages: oneOf('ember-source'),
    sets: oneOf(`
      ember-(view|application|text-field|text-area|checkbox|testing*|transitioning-(in|out)|(basic-dropdown|power-select)*)
    `),
  },
  {
    name: 'Angular',
    packages: oneOf('@angular/(core|forms|router) angular(js)?'),
    sets: oneOf(`
      ng-(valid|invalid)(-*)?
      ng-(pending|pristine|dirty|touched|untouched|submitted|star-inserted|animating|trigger(-*)?)
      ng-(hide|enter|leave|move|animate)(-*)? ng-(cloak|scope|binding|empty|not-empty)
    `),
  },
  { name: 'Svelte', packages: oneOf('svelte @sveltejs/kit'), sets: oneOf('svelte-announcer') },
  {
    name: 'Astro',
    packages: oneOf('astro'),
    sets: oneOf('astro-(code(-*)?|route-announcer)'),
    properties: oneOf('--astro-code-* --shiki-*'),
  },
  {
    name: 'Turbo',
    packages: oneOf('@hotwired/turbo(-rails)? turbo-rails turbolinks ux-turbo'),
    sets: oneOf('turbo(links)?-progress-bar'),
  },
  {
    name: 'htmx',
    packages: oneOf('htmx(.org)? django-htmx'),
    sets: oneOf('htmx-(request|added|settling|swapping)'),
    defines: oneOf('htmx-indicator'),
  },
  {
    name: 'Phoenix LiveView',
    packages: oneOf('phoenix(_live_view)?'),
    sets: oneOf('phx-*'),
    defines: oneOf('(*:)?phx-*'),
  },
  {
    name: 'Livewire',
    packages: oneOf('livewire'),
    sets: oneOf('nprogress livewire-error'),
    properties: oneOf('--livewire-*'),
  },
  { name: 'Unpoly', packages: oneOf('unpoly(-rails)?'), sets: oneOf('up-*') },
  {
    name: 'Swup',
    packages: oneOf('swup @swup/astro'),
    sets: oneOf('swup-enabled is-(animating|changing|leaving|rendering|popstate)'),
    defines: oneOf('transition-*'),
  },
  { name: 'jQuery Validation', packages: oneOf('jquery[.-]validat(e|ion)(-unobtrusive)?'), sets: oneOf('error valid') },
  {
    name: 'Modernizr',
    packages: oneOf('modernizr(-custom|-rails)?'),
    sets: oneOf(`
      js
      (no-)?(touch|touchevents|flexbox|flexwrap|svg|inlinesvg|webp|webgl|canvas|rgba|boxshadow|borderradius|objectfit)
      (no-)?(backgroundsize|generatedcontent|localstorage|css(animations|columns|gradients|grid|transforms(3d)?|transitions))
    `),
  },
  {
    name: 'the focus-visible polyfill',
    packages: oneOf('focus-visible postcss-focus-visible'),
    sets: oneOf('(js-)?focus-visible'),
  },
  {
    name: 'Web Font Loader',
    packages: oneOf('webfont(loader)? use.typekit.net'),
    sets: oneOf('wf-(*-)?(loading|active|inactive)'),
  },
]
