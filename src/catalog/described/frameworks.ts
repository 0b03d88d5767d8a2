import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

const PHASE = '(enter|leave|appear)(-from|-active|-to)?'

/** Client-side frameworks and routers. */
export const FRAMEWORKS: Library[] = [
  {
    name: 'Vue',
    packages: oneOf('vue nuxt vitepress @vue/runtime-dom'),
    source: '@vue/runtime-dom@3',
    sets: oneOf(`v-${PHASE} v-move`),
    shipsNoCss: true,
  },
  {
    name: 'Vue Router',
    packages: oneOf('vue-router nuxt'),
    source: 'vue-router@5',
    sets: oneOf('router-link-(exact-)?active'),
    shipsNoCss: true,
  },
  {
    name: 'Nuxt',
    packages: oneOf('nuxt'),
    source: 'nuxt@4, @nuxt/vue-app@2; nuxt/nuxt packages/config/src/config/_app.js',
    sets: oneOf(`
      __nuxt __layout nuxt-(link-(exact-)?active|loading-indicator|progress|route-announcer) (page|layout)-${PHASE}
    `),
    shipsNoCss: true,
  },
  {
    name: 'Nuxt Color Mode',
    packages: oneOf('@nuxtjs/color-mode'),
    source: '@nuxtjs/color-mode@3, @nuxtjs/color-mode@4',
    sets: oneOf('(light|dark)(-mode)?'),
    shipsNoCss: true,
  },
  {
    name: 'a theme switcher',
    packages: oneOf('next-themes mode-watcher remix-themes @nuxt/ui'),
    source: 'next-themes@0.4',
    sets: oneOf('light dark'),
    shipsNoCss: true,
  },
  {
    name: 'Next.js',
    packages: oneOf('next'),
    source: 'next@16',
    sets: oneOf('__next __next-route-announcer__'),
    shipsNoCss: true,
  },
  {
    name: 'Gatsby',
    packages: oneOf('gatsby'),
    source: 'gatsby-plugin-image@3, gatsby-remark-images@7, gatsby-remark-prismjs@7, gatsby@5',
    sets: oneOf('___gatsby gatsby-(focus-wrapper|announcer|image-wrapper*|highlight*|resp-*)'),
  },
  {
    name: 'React Router',
    packages: oneOf('react-router(-dom)? @remix-run/react'),
    source: 'react-router@8',
    sets: oneOf('active pending transitioning'),
    shipsNoCss: true,
  },
  {
    name: 'a router',
    packages: oneOf('@tanstack/(react|solid)-router @solidjs/router ember-source'),
    source: '@solidjs/router@2, @tanstack/react-router@1, ember-source@7',
    sets: oneOf('active'),
    shipsNoCss: true,
  },
  {
    name: 'Ember',
    packages: oneOf('ember-source'),
    source: 'ember-power-select@9, ember-source@7',
    sets: oneOf(`
      ember-(view|application|text-field|text-area|checkbox|testing*|transitioning-(in|out))
      ember-(basic-dropdown|power-select)*
    `),
  },
  {
    name: 'Angular',
    packages: oneOf('@angular/(core|forms|router) angular(js)?'),
    source: '@angular/animations@22, @angular/forms@22, angular@1',
    sets: oneOf(`
      ng-(valid|invalid)(-*)?
      ng-(pending|pristine|dirty|touched|untouched|submitted|star-inserted|animating|trigger(-*)?)
      ng-(hide|enter|leave|move|animate)(-*)? ng-(cloak|scope|binding|empty|not-empty)
    `),
    defines: oneOf('ng-(hide|cloak)'),
    shipsNoCss: true,
  },
  {
    name: 'Svelte',
    packages: oneOf('svelte @sveltejs/kit'),
    source: '@sveltejs/kit@3',
    sets: oneOf('svelte-announcer'),
  },
  {
    name: 'Astro',
    packages: oneOf('astro'),
    source: 'astro@7',
    sets: oneOf('astro-(code(-*)?|route-announcer)'),
    properties: oneOf('--astro-code-*'),
  },
  {
    name: 'Turbo',
    packages: oneOf('@hotwired/turbo(-rails)? turbo-rails turbolinks ux-turbo'),
    source: '@hotwired/turbo@8, turbolinks@5',
    sets: oneOf('turbo(links)?-progress-bar'),
  },
  {
    name: 'htmx',
    packages: oneOf('htmx(.org)? django-htmx'),
    source: 'htmx.org@4',
    sets: oneOf('htmx-(request|added|settling|swapping)'),
    defines: oneOf('htmx-indicator'),
    shipsNoCss: true,
  },
  {
    name: 'Phoenix LiveView',
    packages: oneOf('phoenix(_live_view)?'),
    source: 'phoenix_live_view@1',
    sets: oneOf('phx-*'),
    defines: oneOf('(*:)?phx-*'),
    shipsNoCss: true,
  },
  { name: 'Unpoly', packages: oneOf('unpoly(-rails)?'), source: 'unpoly@3', sets: oneOf('up-*') },
  {
    name: 'Swup',
    packages: oneOf('swup @swup/astro'),
    source: 'swup@4',
    sets: oneOf('swup-enabled is-(animating|changing|leaving|rendering|popstate)'),
    defines: oneOf('transition-*'),
    shipsNoCss: true,
  },
  {
    name: 'jQuery Validation',
    packages: oneOf('jquery[.-]validat(e|ion)(-unobtrusive)?'),
    source: 'jquery-validation@1',
    sets: oneOf('error valid'),
    shipsNoCss: true,
  },
  {
    name: 'Modernizr',
    packages: oneOf('modernizr(-custom|-rails)?'),
    source: 'modernizr@3',
    sets: oneOf(`
      js
      (no-)?(touch|touchevents|flexbox|flexwrap|svg|inlinesvg|webp|webgl|canvas|rgba|boxshadow|borderradius|objectfit)
      (no-)?(backgroundsize|generatedcontent|localstorage)
      (no-)?css(animations|columns|gradients|grid|transforms(3d)?|transitions)
    `),
    shipsNoCss: true,
  },
  {
    name: 'the focus-visible polyfill',
    packages: oneOf('focus-visible postcss-focus-visible'),
    source: 'focus-visible@5',
    sets: oneOf('(js-)?focus-visible'),
    shipsNoCss: true,
  },
  {
    name: 'Web Font Loader',
    packages: oneOf('webfont(loader)? use.typekit.net'),
    source: 'webfontloader@1',
    sets: oneOf('wf-(*-)?(loading|active|inactive)'),
    shipsNoCss: true,
  },
]
