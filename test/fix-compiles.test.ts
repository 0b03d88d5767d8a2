import less from 'less'
import { Features, transform } from 'lightningcss'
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
  css: {
    prelude: `:root { --ink: ${INK}; }\nb { color: var(--ink); }\n`,
    statements: () => ['/* } .gone { */ top: 0;', 'content: "} .lost {";'],
    top: ['@layer base, parts;\n'],
    nested: ['> p', '& + i', '&:hover'],
    wrappers: ['@layer parts { % }', '@scope (.card > .menu) { % }', '@supports (top: 0) and (not (left: 1x)) { % }'],
    compile: (source) =>
      transform({ filename: 'site.css', code: Buffer.from(source), include: Features.Nesting }).code.toString(),
  },
  scss: {
    prelude: `@use 'sass:color';\n:root { --ink: ${INK}; }\nb { color: var(--ink); }\n$soft: #454545;\n$n: 2;\n$wide: 'screen';\n@mixin face { @font-face { font-family: X; } }\n@mixin plain($c) { outline-color: $c; }\n@mixin tint($c) { fill: color.adjust($c, $lightness: 5%); }\n%quiet { opacity: 0.5; }\n`,
    statements: (name) => [
      `@include plain(${INK});`,
      `@include tint(${INK});`,
      '@include tint(#454545);',
      '@extend %quiet;',
      '@include face;',
      '@at-root .card { right: 1px; }',
      'margin: { top: 1px; left: #{$n}px; }',
      '// } .gone {\n',
      `@extend .${name};`,
      '$soft: red; stroke: #454545;',
      '$soft: blue !global;',
      'top: 0; stroke: color.scale(#454545, $alpha: -10%);',
    ],
    top: ['$soft: green;\n'],
    nested: ['&-title', '&-old', '&:hover', '> p', '~ .tab', '.menu &', '&:nth-child(#{$n})'],
    wrappers: [
      '@if $n > 1 { % } @else { .tab { right: 2px; } }',
      '@if $n < 1 { .gone { right: 3px; } } @else { % }',
      '@media #{$wide} and (min-width: 1px) { % }',
      '@each $i in 1, 2 { % }',
    ],
    compile: (source) => compileString(source, { logger: { warn() {} } }).css,
  },
  less: {
    prelude: `:root { --ink: ${INK}; }\nb { color: var(--ink); }\n@soft: #454545;\n@n: 2;\n@wide: screen;\n.plain(@c) { outline-color: @c; }\n.tint(@c) { fill: lighten(@c, 5%); }\n`,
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
    nested: ['&-title', '&-old', '&:hover', '> p', '~ .tab', '.menu &', '&:nth-child(@{n})'],
    wrappers: [
      '& when (@n > 1) { % }',
      '.card when (@n > 1) and (@n < 3) { % }',
      '@media @wide and (min-width: 1px) { % }',
    ],
    compile: async (source) => (await less.render(source)).css,
  },
}

function randomSheet(random, dialect) {
  const name = () => random.pick([...LIVE, ...DEAD])
  const selector = () =>
    random.pick([
      `.${name()}`,
      `.${name()}`,
      `.${name()} .${name()}`,
      `.${name()}, .${name()}`,
      `.${name()} > p`,
      `.${name()}, /* why */ p,\n.${name()}`,
      `p:not(.${name()})`,
    ])
  const rule = (depth) => {
    const head =
      depth > 0 && random.chance(0.4) ? random.pick([...dialect.nested, `&.${name()}`, `> .${name()}`]) : selector()
    const plain = () => random.pick([`color: ${INK};`, 'color: #454545;', `left: ${random.below(99)}px;`])
    const parts = [
      (depth === 2 || random.chance(0.7)) && plain(),
      random.chance(0.3) && random.pick(dialect.statements(name())),
      depth < 2 && random.chance(0.5) && rule(depth + 1),
      depth < 2 && random.chance(0.2) && rule(depth + 1),
    ]
    const text = `${head} {\n${parts.filter(Boolean).join('\n')}\n}`
    const wrapper = random.pick(['@media print, screen {\n%\n}', ...dialect.wrappers])
    if (random.chance(0.25)) return wrapper.replace('%', () => text)
    return random.chance(0.2) ? `/* About the rule below. */\n${text}` : text
  }
  return (
    dialect.prelude +
    Array.from({ length: 6 }, () => (random.chance(0.1) ? random.pick(dialect.top) : `${rule(0)}\n`)).join('\n')
  )
}

/** A compiler that flattens native nesting writes a list as `:is()`. */
function canMatch(selector) {
  const innermost = /:(is|not)\(([^()]*)\)/
  const decided = selector.replace(innermost, (_, name, list) =>
    name === 'not' || list.split(',').some(canMatch) ? '' : '.gone',
  )
  if (decided !== selector) return canMatch(decided)
  // Less's `:extend(… all)` can join a suffix to a tag, which makes a tag that no page has.
  if (/(?:^|[ >+~])p-/.test(selector)) return false
  return (selector.match(/(?<=\.)[\w-]+/g) ?? []).every((name) => LIVE.includes(name))
}

/** Each declaration that can apply to the page, in order, with the token written out. */
function effectOf(css) {
  const declarations = []
  const around = (node) => (node.parent ? `${around(node.parent)} ${node.params ?? ''}` : '')
  // One selector at a time, since a compiler may merge neighbouring rules that say the same.
  postcss.parse(css).walk((rule) => {
    for (const selector of new Set((rule.selectors ?? ['']).filter(canMatch)))
      for (const { prop, value } of rule.nodes?.filter(({ type }) => type === 'decl') ?? [])
        declarations.push(`${around(rule)} ${selector} ${prop}: ${value.replace('var(--ink)', INK)}`)
  })
  // Less prints two equal declarations of a rule once, but not a literal and its token.
  return declarations.filter((declaration, at) => declaration !== declarations[at - 1])
}

test.each(Object.keys(DIALECTS))(
  'after lime fix, %s compiles to the same CSS but for what could not apply',
  async (extension) => {
    const { compile } = DIALECTS[extension]
    const page = `<html><head><link rel="stylesheet" href="site.css"></head><body><p class="${LIVE.join(' ')}"></p></body></html>`
    let [removed, swapped] = [0, 0]
    for (const seed of seeds(100)) {
      const source = randomSheet(new Random(seed), DIALECTS[extension])
      // A random `@extend` may have no target, and then there is nothing to keep.
      const before = await (async () => compile(source))().catch(() => undefined)
      if (before === undefined) continue
      const { texts, fixed } = await planFix(
        snapshotOf({ 'index.html': page, [`site.${extension}`]: source }),
        undefined,
        {},
      )
      const result = texts.get(`site.${extension}`) ?? source
      const after = await (async () => effectOf(await compile(result)))().catch(String)
      expect(after, `Seed ${seed}:\n${source}\nbecame\n${result}`).toEqual(effectOf(before))
      removed += fixed.filter(({ rule }) => rule === 'dead-css').length
      swapped += fixed.filter(({ rule }) => rule === 'hardcoded-color').length
    }
    expect(removed).toBeGreaterThan(100)
    expect(swapped).toBeGreaterThan(100)
  },
)
