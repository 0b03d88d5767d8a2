// Renames a class in generated components. Each framework's own compiler has to give the same result but for that name.
import { parseTemplate } from '@angular/compiler'
import { transform as compileAstro } from '@astrojs/compiler'
import less from 'less'
import * as sass from 'sass'
import { transform } from 'sucrase'
import { compile as compileSvelte } from 'svelte/compiler'
import * as svelteServer from 'svelte/internal/server'
import { render as renderSvelte } from 'svelte/server'
import { expect, test } from 'vitest'
import * as vue from 'vue'
import { compileScript, parse as parseVue } from 'vue/compiler-sfc'
import { renderToString } from 'vue/server-renderer'
import { Random, seeds } from './support/random.ts'
import { renamed } from './support/rename.ts'

/** Runs a module, and gives its default export. */
function run(source, modules = {}, globals = {}) {
  const { code } = transform(source, { transforms: ['imports', 'jsx'], jsxPragma: 'h', production: true })
  const exports = {}
  new Function('exports', 'require', ...Object.keys(globals), code)(
    exports,
    (id) => modules[id] ?? {},
    ...Object.values(globals),
  )
  return exports.default
}

/** What a class helper takes, for a name `n` that is also a variable. */
const VALUES = (n) => [
  `{ ${n} }`,
  `{ other: on, ${n}, last: !on }`,
  `{${n}:on}`,
  `{ '${n}': ${n} }`,
  `{\n  ${n}: !${n},\n  ${n}x: on\n}`,
  `['a ${n}', { ${n} }]`,
  `${n} ? '${n}' : 'b'`,
]
const SELECTORS = (n) => [
  `.b.${n} { top: 1px }`,
  `.b { &:not(.${n}) > .${n}-x { top: 2px } }`,
  `@media print { a.${n}, #b { top: 3px } }`,
]
const h = (_, { className }, ...children) => `<p class="${className}">${children.join('')}</p>`

const FRAMEWORKS = {
  'A.vue': {
    parts: (n) => [...VALUES(n).map((value) => `<p :class="${value}" />`), `<p class="${n} b" :class='{ ${n} }' />`],
    whole: (n, body) => `<script setup>const on = true, ${n} = true</script><template><div>${body}</div></template>`,
    compile(text) {
      const { content } = compileScript(parseVue(text).descriptor, { id: 'a', inlineTemplate: true })
      return renderToString(vue.createSSRApp(run(content, { vue })))
    },
  },
  'A.svelte': {
    parts: (n) => [
      ...VALUES(n).map((value) => `<p class={${value}}></p>`),
      `<p class:${n}></p>`,
      `<p class="b" class:${n}={on}></p>`,
    ],
    whole: (n, body) => `<script>let on = true, ${n} = true</script>${body}`,
    compile(text) {
      const { code } = compileSvelte(text, { generate: 'server' }).js
      return renderSvelte(run(code, { 'svelte/internal/server': svelteServer })).body
    },
  },
  'a.jsx': {
    parts: (n) => [
      ...VALUES(n).map((value) => `<p className={clsx(${value})} />`),
      `<p className={\`${n} \${on}\`} />`,
    ],
    whole: (n, body) => `const on = true, ${n} = true\nexport default <div>${body}</div>`,
    compile: (text) =>
      run(text, {}, { h: (tag, props, ...rest) => h(tag, props ?? {}, ...rest), clsx: vue.normalizeClass }),
  },
  'b.jsx': {
    sheet: 'a.module.css',
    parts: (n) =>
      [`styles.${n}`, `styles?.${n}`, `styles['${n}']`, n, 'alias', `clsx({ [styles.${n}]: true })`].map(
        (value) => `<p className={${value}} />`,
      ),
    whole: (n, body) =>
      `import styles from './a.module.css'\nconst { ${n}, ${n}: alias } = styles\nexport default <div className="b">${body}</div>`,
    compile(text, sheet) {
      const [, name] = /\.([\w-]+)/.exec(sheet)
      return run(text, { './a.module.css': { [name]: `${name} hashed` } }, { h, clsx: vue.normalizeClass })
    },
  },
  'A.astro': {
    parts: (n) => VALUES(n).map((value) => `<p class:list={${value}} />`),
    whole: (n, body) => `---\nconst on = true, ${n} = true\n---\n${body}`,
    async compile(text) {
      const { code, diagnostics } = await compileAstro(text)
      expect(diagnostics).toEqual([])
      const lists = [...code.matchAll(/\$\$addAttribute\(([^]*?), "class:list"\)/g)].map(([, list]) => list)
      return run(`${/const on = .*/.exec(code)[0]}\nexport default [${lists}]`)
        .map(vue.normalizeClass)
        .join()
    },
  },
  'a.component.html': {
    parts: (n) => [...VALUES(n).map((value) => `<p [ngClass]="${value}"></p>`), `<p [class.${n}]="${n}"></p>`],
    whole: (_, body) => body,
    compile(text) {
      const { nodes, errors } = parseTemplate(text, 'a.html')
      expect(errors).toBeNull()
      // A variable is written backwards, so that it is not taken for the class.
      const plain = (key, value) =>
        /span|shorthand|^(?:source|location|quoted)$/i.test(key)
          ? undefined
          : value?.receiver
            ? [...value.name].reverse().join('')
            : value
      return JSON.stringify(nodes, plain)
    },
  },
  'b.scss': {
    parts: (n) => [...SELECTORS(n), `.c { @extend .${n}; }`],
    whole: (n, body) => `.${n} { left: 0 }\n${body}`,
    compile: (text) => sass.compileString(text).css,
  },
  'b.less': {
    parts: (n) => [...SELECTORS(n), `.c { .${n}(); }`, `.d:extend(.${n} all) {}`],
    whole: (n, body) => `.${n} { left: 0 }\n${body}`,
    compile: async (text) => (await less.render(text)).css,
  },
}

test.each(Object.entries(FRAMEWORKS))('%s compiles to the same but for the name', async (path, framework) => {
  const { sheet = 'a.css', parts, whole, compile } = framework
  for (const seed of seeds(12)) {
    const random = new Random(seed)
    const [from, to] = [random.pick(['active', 'isOpen', 'is_open']), random.pick(['is-on', 'shown', 'a__b--c', '-x'])]
    const before = {
      [sheet]: `.${from} { top: 0 }`,
      [path]: whole(from, random.some(parts(from), 5).join(random.pick(['', '\n', '\r\n']))),
    }
    const after = await renamed(before, from, to)
    expect(after, `seed ${seed}: ${before[path]}`).toBeTypeOf('object')
    const [was, is] = [await compile(before[path], before[sheet]), await compile(after[path], after[sheet])]
    expect(is, `seed ${seed}: ${after[path]}`).toBe(was.replace(new RegExp(`(?<![\\w-])${from}(?![\\w-])`, 'g'), to))
  }
})
