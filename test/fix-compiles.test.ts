import less from 'less'
import postcss from 'postcss'
import { compileString } from 'sass'
import { expect, test } from 'vitest'
import { planFix } from '../src/analysis/fix.ts'
import { snapshotOf } from './support/lime.ts'
import { Random, seeds } from './support/random.ts'

const [LIVE, DEAD] = [
  ['card', 'menu', 'card-title', 'tab'],
  ['gone', 'lost', 'card-old', 'spare'],
]
const INK = '#303030'

const DIALECTS = {
  scss: {
    prelude: `@use 'sass:color';\n:root { --ink: ${INK}; }\nb { color: var(--ink); }\n$soft: #454545;\n@mixin plain($c) { outline-color: $c; }\n@mixin tint($c) { fill: color.adjust($c, $lightness: 5%); }\n%quiet { opacity: 0.5; }\n`,
    statements: (name) => [
      `@include plain(${INK});`,
      `@include tint(${INK});`,
      '@include tint(#454545);',
      '@extend %quiet;',
      `@extend .${name};`,
      '$soft: red; stroke: #454545;',
      '$soft: blue !global;',
      'top: 0; stroke: color.scale(#454545, $alpha: -10%);',
    ],
    top: ['$soft: green;\n'],
    compile: (source) => compileString(source, { logger: { warn() {} } }).css,
  },
  less: {
    prelude: `:root { --ink: ${INK}; }\nb { color: var(--ink); }\n@soft: #454545;\n.plain(@c) { outline-color: @c; }\n.tint(@c) { fill: lighten(@c, 5%); }\n`,
    statements: (name) => [
      `.plain(${INK});`,
      `.tint(${INK});`,
      '.tint(#454545);',
      `&:extend(.${name} all);`,
      `.${name};`,
      '@soft: red; stroke: #454545;',
      'stroke: fade(#454545, 10%);',
    ],
    top: ['@soft: green;\n'],
    compile: async (source) => (await less.render(source)).css,
  },
}

function randomSheet(random, dialect) {
  const name = () => random.pick([...LIVE, ...DEAD])
  const selector = () =>
    random.pick([`.${name()}`, `.${name()}`, `.${name()} .${name()}`, `.${name()}, .${name()}`, `.${name()} > p`])
  const rule = (depth) => {
    const head =
      depth > 0 && random.chance(0.4) ? random.pick(['&-title', '&-old', `&.${name()}`, '&:hover']) : selector()
    const plain = () => random.pick([`color: ${INK};`, 'color: #454545;', `left: ${random.below(99)}px;`])
    const parts = [
      plain(),
      random.chance(0.3) && random.pick(dialect.statements(name())),
      depth < 2 && random.chance(0.4) && rule(depth + 1),
    ]
    const text = `${head} {\n${parts.filter(Boolean).join('\n')}\n}`
    return random.chance(0.15)
      ? `@media print, screen {\n${text}\n}`
      : random.chance(0.2)
        ? `// About the rule below.\n${text}`
        : text
  }
  return (
    dialect.prelude +
    Array.from({ length: 6 }, () => (random.chance(0.1) ? random.pick(dialect.top) : `${rule(0)}\n`)).join('\n')
  )
}

/** Each declaration that can apply to the page, in order, with the token written out. */
function effectOf(css) {
  const declarations = []
  postcss.parse(css).walkDecls(({ prop, value, parent }) => {
    const canMatch = (selector) => (selector.match(/(?<=\.)[\w-]+/g) ?? []).every((name) => LIVE.includes(name))
    const selectors = [...new Set(parent.selectors.filter(canMatch))].sort()
    if (selectors.length > 0)
      declarations.push(`${parent.parent.params ?? ''} ${selectors} ${prop}: ${value.replace('var(--ink)', INK)}`)
  })
  return declarations
}

test.each(Object.keys(DIALECTS))(
  'after lime fix, %s compiles to the same CSS but for what could not apply',
  async (extension) => {
    const { compile } = DIALECTS[extension]
    const page = `<html><head><link rel="stylesheet" href="site.css"></head><body><p class="${LIVE.join(' ')}"></p></body></html>`
    let [removed, swapped] = [0, 0]
    for (const seed of seeds(150)) {
      const source = randomSheet(new Random(seed), DIALECTS[extension])
      // A random `@extend` may have no target, and then there is nothing to keep.
      const before = await (async () => compile(source))().catch(() => undefined)
      if (before === undefined) continue
      const { texts, mended } = await planFix(
        snapshotOf({ 'index.html': page, [`site.${extension}`]: source }),
        undefined,
        {},
      )
      const fixed = texts.get(`site.${extension}`) ?? source
      const after = await (async () => effectOf(await compile(fixed)))().catch(String)
      expect(after, `Seed ${seed}:\n${source}\nbecame\n${fixed}`).toEqual(effectOf(before))
      removed += mended.filter(({ rule }) => rule === 'dead-css').length
      swapped += mended.filter(({ rule }) => rule === 'hardcoded-color').length
    }
    expect(removed).toBeGreaterThan(100)
    expect(swapped).toBeGreaterThan(100)
  },
)
