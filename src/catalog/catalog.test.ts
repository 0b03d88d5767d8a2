import { describe, expect, it } from 'vitest'
import { isEverywhere, LIBRARIES, librariesNamed } from './catalog.ts'
import { DESCRIBED } from './described/index.ts'
import { Edition } from './edition.ts'
import { oneOf } from './one-of.ts'

const words = (list: string) => list.split(' ')
const broughtBy = (dependency: string) => [...librariesNamed(dependency), ...LIBRARIES.filter(isEverywhere)]
const editionsOf = (dependency: string) => broughtBy(dependency).map((library) => new Edition(library))
const isSet = (dependency: string, name: string) => editionsOf(dependency).some((edition) => edition.sets(name))
const isKnown = (dependency: string, name: string) =>
  isSet(dependency, name) || editionsOf(dependency).some((edition) => edition.defines(name))

describe('oneOf', () => {
  it('matches whole names, with wildcards, numbers and literal dots', () => {
    const pattern = oneOf(`
      a.css col-# (x|y)-*
    `)
    expect(words('a.css col-12 y-z abcss col-a col-1a zx-a').filter((name) => pattern.test(name))).toEqual(
      words('a.css col-12 y-z'),
    )
  })
})

describe('the table of libraries', () => {
  it('names each library once, and says something of it', () => {
    expect(new Set(LIBRARIES.map(({ name }) => name)).size).toBe(LIBRARIES.length)
    expect(
      LIBRARIES.filter((one) => !(one.sets ?? one.defines ?? one.properties ?? one.isBroad ?? one.list ?? one.wraps)),
    ).toEqual([])
  })

  it('names the source of every pattern', () => {
    const unchecked = DESCRIBED.filter((one) => (one.sets ?? one.defines ?? one.properties) && !one.source?.trim())
    expect(unchecked.map(({ name }) => name)).toEqual([])
  })

  it('has only stateless marks', () => {
    const patterns = LIBRARIES.flatMap(({ marks = [] }) => marks.flatMap(({ path, holds }) => [path, holds ?? path]))
    expect(patterns.filter(({ global, sticky }) => global || sticky)).toEqual([])
  })

  it('has only anchored, stateless patterns that do not match everything', () => {
    const patterns = LIBRARIES.flatMap(({ packages, sets, defines, properties }) =>
      [packages, sets, defines, properties].flatMap((pattern) => pattern ?? []),
    )
    for (const pattern of patterns) {
      expect(pattern.source).toMatch(/^\^\(\?:.*\)\$$/)
      expect(pattern.flags).toBe('')
      for (const name of ['', 'harbour', 'harbour-map', 'harbour__map', '--harbour-map'])
        expect(name).not.toMatch(pattern)
    }
  })

  it('takes no plain word of a manifest, or package of a like name, for a broad framework', () => {
    const lookalikes = words('foundation semantic pure carbon element material spectre skeleton mini turbo')
    expect(lookalikes.filter((word) => broughtBy(word).some(({ isBroad }) => isBroad))).toEqual([])
  })

  it.each([
    ['bootstrap', 'show collapsing modal-backdrop tooltip-inner --bs-body-bg', 'btn-primary card d-flex'],
    ['django-crispy-forms', 'asteriskField div_id_email', 'card navbar'],
    ['@mui/material', 'MuiButton-root Mui-selected --mui-palette-primary-main', 'Muig button'],
    ['@angular/material', 'mat-mdc-button cdk-overlay-pane --mat-sys-primary', 'matrix material-card'],
    ['@angular/forms', 'ng-invalid ng-touched', 'ng-card'],
    ['nuxt', '__nuxt page-enter-active router-link-active v-leave-to', 'page-header v-card'],
    ['@codemirror/view', 'cm-gutters CodeMirror-line', 'cms-page'],
    ['react-select', 'react-select__menu picker__control--is-focused', 'card__menu card__option'],
    ['rouge', 'highlight k s1 nf', 'nav btn'],
    ['hugo', 'chroma lntd kd s2 TableOfContents', 'rouge-code linenos'],
    ['wordpress', 'single-post category-travel tag-new-york format-aside', 'category-list tag-card-title status-badge'],
    ['gscan', 'post-template tag-hash-wide nav-about kg-width-wide', 'page-header nav-toggle author-card'],
    ['@radix-ui/colors', '--slate-12 --blue-a3', '--space-4'],
    ['django', 'errorlist id_email field-email', 'field-error error'],
    ['htmx.org', 'htmx-request', 'htmx-requets'],
    ['nothing', 'ExternalClass outlook grecaptcha-badge', 'active hljs cm-line h-card'],
  ])('knows what %s sets', (dependency, set, others) => {
    expect([...words(set), ...words(others)].filter((name) => isSet(dependency, name))).toEqual(words(set))
  })

  it.each([
    [
      'bootstrap',
      'btn-outline-dark d-md-none col-xs-6 mt-n2 me-auto',
      'btn-checkout card-fancy btn-primry mt-6 col-13',
    ],
    ['bulma', 'is-primary has-text-centered navbar-burger', 'is-sold-out navbar-promo'],
    ['@fortawesome/fontawesome-free', 'fas fa-solid fa-user', 'fab-button fade fa-chekc'],
    ['@tailwindcss/typography', 'prose md:prose-lg dark:prose-invert prose-a:underline', 'prose-card'],
    ['nothing', 'h-card u-url p-name dt-published g-recaptcha', 'sr-only h-full u-hidden p-4'],
  ])('knows what %s defines', (dependency, known, others) => {
    expect([...words(known), ...words(others)].filter((name) => isKnown(dependency, name))).toEqual(words(known))
  })
})
