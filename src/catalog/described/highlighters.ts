import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'
import { HUGO, JEKYLL, MKDOCS, SPHINX } from './marks.ts'

/** Pygments' short class names for token types, which Chroma and Rouge also use. */
const TOKENS = `err esc [cgklmnopswx] c[1hmps] cpf g[dehioprstu] k[cdnprt] ld m[bfhio] il n[abcdefilnotvx] bp fm py ow
  s[12abcdehirsx] dl v[cgim]`

/** Syntax highlighters, which add classes to code blocks. */
export const HIGHLIGHTERS: Library[] = [
  {
    name: 'Pygments',
    packages: oneOf(`pygments(.rb)? pelican ${MKDOCS.packages} ${SPHINX.packages}`),
    marks: [...MKDOCS.marks, ...SPHINX.marks],
    source: 'Pygments 2.14 token.py, formatters/html.py; public stylesheets made by later versions',
    sets: oneOf(`${TOKENS} ges pm (highlight|codehilite)(table)? hll lineno(s|div)`),
  },
  {
    name: 'Chroma',
    packages: oneOf(`chroma ${HUGO.packages}`),
    marks: HUGO.marks,
    source: 'Chroma 2.5 types.go',
    sets: oneOf(`${TOKENS} gl chroma highlight bg line cl hl ln(t|td|table|links)?`),
    shipsNoCss: true,
  },
  {
    name: 'Rouge',
    packages: oneOf(`rouge ${JEKYLL.packages}`),
    marks: JEKYLL.marks,
    source: 'Rouge 3.30 token.rb, formatters/html*.rb; kramdown 2.4',
    sets: oneOf(`
      ${TOKENS} cd gl kv mx pi highlight(er-rouge)? codehilite rouge-(table|line-table|gutter|code) hll lineno
      language-*
    `),
    shipsNoCss: true,
  },
  {
    name: 'Zola',
    marks: [{ path: /(?:^|\/)(?:config|zola)\.toml$/, holds: /^base_url\s*=/m }],
    source: 'getzola.org/documentation/content/syntax-highlighting',
    sets: oneOf('giallo(-*)?'),
    shipsNoCss: true,
  },
  {
    name: 'Shiki',
    packages: oneOf('shiki(ji)? @shikijs/* *-shiki rehype-pretty-code astro vitepress @nuxt/content'),
    source: '@shikijs/core@4, @shikijs/transformers@4, @shikijs/twoslash@4',
    sets: oneOf('shiki(-*)? line has-(diff|highlighted|focused) highlighted(-word)? twoslash(-*)? language-*'),
    properties: oneOf('--(shiki|twoslash)-*'),
    shipsNoCss: true,
  },
  {
    name: 'Expressive Code',
    packages: oneOf('(*-)?expressive-code @expressive-code/*'),
    source: '@expressive-code/core@0.44',
    sets: oneOf('expressive-code ec-*'),
    properties: oneOf('--ec-*'),
  },
  {
    name: 'Starry Night',
    packages: oneOf('@wooorm/starry-night'),
    source: '@wooorm/starry-night@3',
    sets: oneOf(`
      pl-(c|c1|e|en|ent|k|s|s1|smi|smw|pds|pse|sr|sra|sre|cce|v|bu|ii|c2|m[lhsibdc]|mi[12]|mdr|ba|sg|corl)
    `),
  },
]
