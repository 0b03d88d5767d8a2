import { describe, expect, test } from 'vitest'
import { renamed } from './support/rename.ts'

/** In a sample, `«old→new»` is an edit. All else has to stay. */
const side = (files, index) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.replace(/«(.*?)→(.*?)»/gs, (...parts) => parts[index])]),
  )
async function expectEdits(files, marker = 'active', newName = 'is-on') {
  expect(await renamed(side(files, 1), marker, newName)).toEqual(side(files, 2))
}
const N = '«active→is-on»'
const KEY = "«active→'is-on'»"
const SHORT = "«active→'is-on': active»"
const SHEET = { 'a.css': `.${N} { top: 0 }` }
const MODULE = { 'a.module.css': `.${N} { top: 0 }` }
const IMPORT = "import styles from './a.module.css'\n"
const VITE = { 'package.json': '{ "devDependencies": { "vite": "7" } }' }
const TAILWIND = {
  'package.json': '{ "devDependencies": { "tailwindcss": "4" } }',
  'app.css': '@import "tailwindcss";',
}

describe('a class is written in the syntax of its place', () => {
  test.each([
    ['a.jsx', `clsx({ ${KEY}: on, other }, { '${N}': active }, { ${SHORT} }, on && '${N}')`],
    ['a.jsx', `clsx({\n  // why\n  ${SHORT}, // so\n  b,\n}, { /* c */ ${SHORT} /* d */ })`],
    [
      'a.tsx',
      `const a = <p className={\`a ${N} \${active}\`} classList={{ ${KEY}: active }} title="active">active</p>`,
    ],
    ['a.vue', `<template><p :class="{ ${KEY}: active }" /><p :class="[{ ${SHORT} }, '${N}']" /></template>`],
    ['a.vue', `<template><p :class='{ «active→"is-on"»: on }' /></template>`],
    [
      'a.vue',
      `<template><p :class="{ ${SHORT} }" /></template><script>export default { props: ['active'], data: () => ({ active: true }) }</script>`,
    ],
    ['a.vue', `<template lang="pug">\np.${N}(:class="{ ${KEY}: on }")\n</template>`],
    ['a.html', `<p x-data="{ active: false }" :class="{ ${SHORT} }" class=${N}>active</p><!-- active -->`],
    [
      'a.svelte',
      `<p class:«active→is-on={active}» /><p class:${N}={on} /><p class:«active→is-on={active}»>{active}</p>`,
    ],
    ['a.svelte', `<p class={{ ${SHORT} }} /><p class="a {on ? '${N}' : ''}" />`],
    ['a.astro', `---\nconst active = 1\n---\n<p class:list={['${N}', { ${SHORT} }, { ${KEY}: 1 }]} />`],
    ['a.component.html', `<p [class.${N}]="active" [ngClass]="{ ${KEY}: active }" routerLinkActive="${N}"></p>`],
    [
      'a.ts',
      `@Component({ template: \`<p [ngClass]="{${KEY}: on}"></p>\`, host: { '[class.${N}]': 'active' } })\nclass A { @HostBinding('class.${N}') active = true }`,
    ],
    ['a.ts', `html\`<p class=\${classMap({ ${KEY}: this.active })}></p>\``],
    ['a.haml', `%p.${N}{ class: [:«active→"is-on"», '${N}'] } active\n.${N}#b`],
    ['a.slim', `li.${N}: a class="${N}" active`],
    ['a.pug', `li.${N}: a(class={${KEY}: active}) active`],
    ['a.html.erb', `<p class="<%= class_names(${KEY}: on, :«active→"is-on"» => on) %>"><%= tag.p class: %i[a ${N}] %>`],
    ['a.rb', `class_names(%w{${N}}, { «active:→'is-on': active» })`],
    ['a.blade.php', `<p @class(['${N}' => $active]) class="{{ $on ? '${N}' : '' }}">`],
    ['a.twig', `<p class="a {% if active %}${N}{% endif %}">`],
    ['b.scss', `@use 'a';\n.b { @extend .${N}; &.${N}:not(.${N}) { background: url(img/active.png) } } // .active`],
    ['b.less', `.b { .${N}; &:extend(.${N} all); .${N}(); }`],
    ['b.sass', `.b\n  @extend .${N}\n  &.${N}\n    top: 0`],
    ['b.css', `@scope (.${N}) to (.b) { a { top: 0 } } #active { animation: active 1s }`],
    ['a.js', `document.querySelector('a.${N} > b, .${N}'); $('.${N}'); el.classList.toggle('${N}', active)`],
    ['a.js', `$(document).on('click', '.${N}', go); const ITEM = 'li.${N}'; el.closest(ITEM); $(state.active)`],
    ['a.js', `el.innerHTML = '<p class="a ${N}">'`],
    [
      'a.jsx',
      `const ON = '${N}'\nel.classList.add(ON)\nconst a = <p className={on ? ON : ''} activeClassName="${N}" />`,
    ],
    ['a.js', `const classes = clsx({ ${KEY}: a === b }); h('p', { class: { ${SHORT} } })`],
    ['a.js', `const state = on ? '${N}' : 'idle'\nel.classList.add(state)`],
    ['a.html', `<a href="/active" id="active" data-target=".${N}" onclick="this.classList.add('${N}')">`],
    ['a.test.js', `expect(page.locator('.${N}')).toHaveClass('${N}')`],
  ])('%s: %s', (path, text) => expectEdits({ ...SHEET, [path]: text }))

  test('a name that is an identifier needs no quotes, but keeps the variable', () =>
    expectEdits(
      { 'a.css': '.«isOpen→shown» {}', 'a.js': 'clsx({ «isOpen→shown: isOpen» }, { «isOpen→shown»: 1 })' },
      'isOpen',
      'shown',
    ))

  test('escapes', () =>
    expectEdits(
      {
        'a.css': '.«sm\\:w-1\\/2→half» { top: 0 }',
        'a.html': '<p class="«sm:w-1/2→half»">',
        'a.js': "document.querySelector('.«sm\\\\:w-1\\\\/2→half»')",
      },
      'sm',
      'half',
    ))

  test('an escaped digit', () =>
    expectEdits(
      { 'a.css': '.«\\33 d-box→cube» .b { top: 0 }', 'a.html': '<p class="«3d-box→cube»">' },
      'd-box',
      'cube',
    ))

  test("Tailwind's variants", () =>
    expectEdits({
      'a.css': `@import "tailwindcss"; .${N} { top: 0 } .b { @apply ${N} md:${N} }`,
      'package.json': TAILWIND['package.json'],
      'a.html': `<p class="md:${N} [&_.${N}]:p-2 group-[.${N}]:p-2">`,
    }))

  test("a file that has it only in Tailwind's brackets", () =>
    expectEdits({ ...SHEET, ...TAILWIND, 'a.html': `<p class="[&_.${N}]:p-2">` }))

  test('a class that no stylesheet defines', () =>
    expectEdits({ 'a.html': `<p class="${N}">`, 'a.js': `$('.${N}'); localStorage.getItem('active')` }))
})

describe('a member of a CSS Module', () => {
  test.each([
    [
      'a.jsx',
      `${IMPORT}f(styles«.active→['is-on']», styles?.«active→['is-on']», styles["${N}"], other.active, 'active')`,
    ],
    [
      'a.tsx',
      `${IMPORT}f(styles!«.active→['is-on']», styles\n  «.active→['is-on']» ?? '', { [styles«.active→['is-on']»]: on })`,
    ],
    ['a.jsx', `${IMPORT}const { ${SHORT} } = styles\nf(active)`],
    ['a.jsx', `${IMPORT}const { ${KEY}: a } = styles\n{ const { b, ${SHORT} = '' } = styles }`],
    ['a.jsx', `${IMPORT}const cx = classNames.bind(styles)\ncx('${N}', { ${SHORT} }, { ${KEY}: on })`],
    [
      'a.vue',
      `<script setup>\n${IMPORT}</script><template><p :class="styles«.active→['is-on']»" class="active" /></template>`,
    ],
    ['b.module.css', `.b { composes: ${N} from './a.module.css' } .active { top: 0 }`],
  ])('%s: %s', (path, text) => expectEdits({ ...MODULE, 'z.js': `${IMPORT}styles.z`, [path]: text }))

  test("not the module's global class of that name", () =>
    expectEdits({
      'a.module.css': `.${N} { top: 0 } .b { composes: c ${N} } :global(.active) { top: 0 }`,
      'a.jsx': `${IMPORT}<p className={styles«.active→['is-on']»}><b className="active" /></p>`,
    }))

  test('a named import keeps its local name, and needs an identifier', async () => {
    const files = {
      'a.module.css': '.«card→tile» { top: 0 }',
      'a.js': "import { «card→tile as card», «card→tile» as c } from './a.module.css'\nf(card, c)",
      'b.js': "import * as styles from './a.module.css'\nf(styles.«card→tile»)",
    }
    await expectEdits(files, 'card', 'tile')
    expect(await renamed(side({ ...files, 'b.js': '' }, 1), 'card', 'a-b')).toContain('`a.js:1` imports it by name')
    expect(await renamed(side({ ...files, 'a.js': '' }, 1), 'card', 'a-b')).toContain('`b.js:2` imports it by name')
  })

  test('stays in camel case, where the bundler gives it so', async () => {
    const sheet = { 'a.module.css': '.«sum-row→top-bar» { top: 0 }' }
    const script = `${IMPORT}f(styles.«sumRow→topBar», styles['«sum-row→top-bar»'])\nconst { «sumRow→topBar: sumRow» } = styles`
    await expectEdits({ ...sheet, 'a.js': script }, 'sum', 'top-bar')
    await expectEdits({ ...sheet, ...VITE, 'a.js': `${IMPORT}styles.sumRow` }, 'sum', 'top-bar')
    const config = { 'vite.config.js': "export default { css: { modules: { localsConvention: 'camelCaseOnly' } } }" }
    await expectEdits({ ...MODULE, ...VITE, ...config, 'a.js': `${IMPORT}styles.«active→isOn»` })
  })
})

describe('scoped styles', () => {
  const component = (name) =>
    `<template><div><p class="${name}" /></div></template><style scoped>.${name} { top: 0 }</style>`
  const first = (name) =>
    `<style scoped>.${name} { top: 0 }</style><template><div><p class="${name}" /></div></template>`

  test("another component's class stays", () => expectEdits({ 'A.vue': first(N), 'B.vue': component('active') }))

  test('a global rule for the same element follows, with its other uses', () =>
    expectEdits({ 'A.vue': first(N), ...SHEET, 'a.html': `<p class="${N}">` }))

  test('a script that may look for it is in the way', async () => {
    const files = { 'Tabs.vue': first('active'), 'other.js': "document.querySelector('.active')" }
    expect(await renamed(files, 'active', 'is-on')).toContain('`other.js:1`')
    await expectEdits({ 'Tabs.vue': first(N), 'Tabs.test.js': `import Tabs from './Tabs.vue'\nwrapper.find('.${N}')` })
  })
})

test.each([
  "localStorage.getItem('active'); sessionStorage.setItem(\"active\", '1'); localStorage['active']",
  "localStorage?.getItem('active'); go('a.html?active=1'); throw new Error('It is not active')",
  "const KEY = 'active'\nlocalStorage.getItem(KEY)",
  "fetch('/api/active'); go('https://a.test/?tab=active', 'users/active', 'active.png', '#active', `${base}/active`)",
  "el.addEventListener('active', go); bus.emit('active'); new CustomEvent('active'); bus.on('tab:active', go)",
  "import active from './active.js'; params.active; el.getAttribute('active') // 'active'",
])('a string that is no class stays: %s', (text) =>
  expectEdits({ ...SHEET, 'a.js': `el.classList.add('${N}')\n${text}`, 'b.js': text }),
)

test.each([
  ['a.js', "el.classList.add('active')\nif (state === 'active') go()"],
  ['a.js', "localStorage.getItem('active')\nlocalStorage.setItem('tab', 'active')"],
  ['a.js', '\nsave({ active: true })'],
  ['a.js', "\nconst classes = { active: 'p-2' }\nf(classes.active)"],
  ['a.js', "\nconst NAME = 'active'\nel.classList.add(NAME)\nlocalStorage.getItem(NAME)"],
  ['a.js', "\nconst ON_CLASS = 'active'\nel.classList.add(ON_CLASS)\nlocalStorage.getItem(ON_CLASS)"],
  ['a.jsx', "\nconst ON = 'active'\nconst a = <p className={state === ON ? ON : ''} />"],
  ['a.js', "\nexport const ON = 'active'\nel.classList.add(ON)"],
  ['a.jsx', "const B = 'active'\nconst a = <p className={`${B} ${B}-title`} />"],
  ['a.js', "\nel.className = 'act' + 'ive'"],
  ['a.js', "el.classList.add('active')\nel.className.replace(/\\bactive\\b/, '')"],
  ['a.jsx', '\nconst a = <CSSTransition classNames="active" />'],
  ['a.ts', '\n@Component({ template: \'<p [ngClass]="{active: on}"></p>\' }) class A {}'],
  ['a.js', "\nel.className.replace(/\\bactive\\b/, '')"],
  ['a.haml', '%p.active\n%p{ class: pick(:active) }'],
  ['a.json', '{\n"state": "active" }'],
  ['b.scss', '.active {\n  &-title { top: 0 } }'],
  ['b.scss', "\n$block: '.active';\n#{$block}__title { top: 0 }"],
  ['b.less', '.b { .active(1) }\n.active(@a) { top: @a }'],
  ['b.css', '\n[class~="active"] { top: 0 }'],
  ['vendor/b.css', '\n.active { top: 0 }'],
  ['a.html', '<p class="active">\n<p class="is-on">'],
])('a refusal names the place: %s: %s', async (path, text) => {
  expect(await renamed({ ...side(SHEET, 1), [path]: text }, 'active', 'is-on')).toContain(`\`${path}:2\``)
})

test('a name that is taken or not plain is refused', async () => {
  const files = { 'a.css': '.active { top: 0 } .other { top: 0 }', ...TAILWIND }
  expect(await renamed(files, 'active', 'other')).toContain('already defined')
  expect(await renamed(files, 'active', 'flex')).toContain('already defined')
  expect(await renamed(files, 'active', 'a b')).toContain('not a plain name')
  expect(await renamed({ 'a.module.css': '.a1 {} .topBar {}' }, 'a1', 'top-bar')).toContain('already defined')
})

describe('a custom property', () => {
  const P = '«--ink→--text-color»'
  const ROOT = { 'a.css': `:root { ${P}: red; --ink-soft: red }` }

  test.each([
    [
      'b.css',
      `@property ${P} { syntax: "*" } .a--ink { color: var( ${P}, red); transition: top 1s, ${P} 1s } /* --ink */`,
    ],
    ['b.scss', `@container style(${P}: red) { a { &--ink, #{$b}--ink { top: 0 } } }`],
    [
      'a.jsx',
      `el.style.setProperty('${P}', 1); el.style.removeProperty('${P}'); f('var(${P})', <p style={{ '${P}': 1 }} />)`,
    ],
    ['a.js', `const style = { '${P}': 1 }; localStorage.getItem('--ink'); exec('paint --ink red')`],
    ['a.svelte', `<p style:${P}={a} style="${P}: 1" /><Card ${P}="red" />`],
    ['a.html', `<p [style.${P}]="a" class="bg-(${P}) text-[var(${P})] [${P}:red]">`],
    ['a.astro', "<style define:vars={{ «ink→'text-color': ink» }}>a { top: 0 }</style>"],
    ['a.json', `{ "color": "var(${P})" }`],
    ['run.sh', 'paint --ink red'],
  ])('%s: %s', (path, text) => expectEdits({ ...ROOT, [path]: text }, '--ink', 'text-color'))

  test.each([
    ['a.js', "el.style.setProperty('--ink', 1)\nspawn('paint', ['--ink'])"],
    ['a.js', '\nel.style.color = `var(--i${rest})`'],
    ['b.css', 'a { color: var(--ink);\nanchor-name: --ink }'],
  ])('a refusal names the place: %s: %s', async (path, text) => {
    expect(await renamed({ ...side(ROOT, 1), [path]: text }, '--ink', 'text')).toContain(`\`${path}:2\``)
  })

  test("not to or from a variable of Tailwind's default theme", async () => {
    const files = { 'a.css': ':root { --color-red-500: red; --ink: red }', ...TAILWIND }
    expect(await renamed(files, '--color', 'danger')).toContain('Tailwind relies on that name')
    expect(await renamed(files, '--ink', 'spacing')).toContain('already defined')
  })
})

describe('a Sass or Less variable', () => {
  const V = '«gap→inset»'
  test.each([
    [
      'through a namespace, `with` and a forwarded prefix, and not in another module',
      {
        '_size.scss': `$${V}: 4px !default;\n.gap { top: $${V}; left: #{$${V}} }`,
        '_all.scss': '@forward "size" as size-*;',
        '_other.scss': '$gap: 1px;',
        'a.scss': `@use "size" with ($${V}: 8px);\n@use "other";\np { top: size.$${V}; left: other.$gap }`,
        'b.scss': `@use "all";\np { top: all.$size-${V} } // $gap`,
      },
    ],
    ['in Less', { 'a.less': `@${V}: 4px;\n.a-@{${V}} { top: @${V} }`, 'b.less': `@import "a";\np { top: @${V} }` }],
  ])('is renamed %s', (_, files) => expectEdits(files, 'gap', 'inset'))

  test.each([
    ['a parameter has its name', '$gap: 1px;\n@mixin pad($gap) { top: $gap }\np { top: $gap }', 'a.scss:2'],
    ['it may configure a library', '$gap: 1px;\n@import "bootstrap/scss/bootstrap";', 'a library'],
    ['the new name is taken', '$gap: 1px;\n$inset: 2px;', 'already in use'],
  ])('is not renamed where %s', async (_, text, reason) =>
    expect(await renamed({ 'a.scss': text }, 'gap', 'inset')).toContain(reason),
  )
})
