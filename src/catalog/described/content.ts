import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

const JEKYLL = 'jekyll github-pages _config.yml'
const HUGO = 'hugo(.toml|.ya?ml|-bin|-extended)? gohugoio'
const MKDOCS = 'mkdocs(.yml|-material)?'
const SPHINX = 'sphinx conf.py docutils'

/** What highlighters and Markdown renderers add to text. */
export const CONTENT: Library[] = [
  {
    name: 'Shiki',
    packages: oneOf('shiki(ji)? @shikijs/* *-shiki rehype-pretty-code astro vitepress @nuxt/content'),
    sets: oneOf('shiki(-*)? line has-(diff|highlighted|focused) highlighted(-word)? twoslash(-*)? language-*'),
    properties: oneOf('--(shiki|twoslash)-*'),
  },
  {
    name: 'Expressive Code',
    packages: oneOf('(*-)?expressive-code @expressive-code/* @astrojs/starlight'),
    sets: oneOf('expressive-code ec-*'),
    properties: oneOf('--ec-*'),
  },
  {
    name: 'Starry Night',
    packages: oneOf('@wooorm/starry-night'),
    sets: oneOf(`
      pl-(c|c1|e|en|ent|k|s|s1|smi|smw|pds|pse|sr|sra|sre|cce|v|bu|ii|c2|m[lhsibdc]|mi[12]|mdr|ba|sg|corl)
    `),
  },
  {
    name: 'a highlighter of the Pygments family',
    packages: oneOf(`pygments(.rb)? rouge chroma makeup pelican ${JEKYLL} ${HUGO} ${MKDOCS} ${SPHINX}`),
    sets: oneOf(`
      highlight(er-rouge|table)? codehilite(table)? chroma rouge-* language-* hll? lineno(s|div)?
      ln(t|td|table|links)? line cl err esc [cgklmnopswx] c[1hmpsd] cpf g[dehioprstu] ges k[cdnprtv] ld m[bfhiox] il
      n[abcdefilnotvx] bp fm py ow pi pm s[12abcdehirsx] dl v[cgim]
    `),
  },
  {
    name: 'a Markdown renderer',
    packages: oneOf(`
      marked markdown(2|-it(-*)?)? markdown-to-jsx (react|ngx|vue)-markdown remark(-*)? rehype(-*)? micromark(-*)?
      showdown @mdx-js/* @next/mdx next-mdx-remote mdsvex astro @nuxt/content @11ty/eleventy commonmark(er)?
      kramdown redcarpet mistune goldmark comrak pulldown-cmark pymdown-extensions ${JEKYLL} ${HUGO} ${MKDOCS}
    `),
    sets: oneOf(`
      language-* footnotes?(-(ref|backref|back|item|list|sep|label|definition|reference|return))? reversefootnote
      data-footnote-backref (contains-)?task-list(-item(-checkbox)?|-control|-indicator)? markdown-alert(-*)?
      header-anchor headerlink markdown-toc
    `),
  },
  {
    name: 'a heading anchor plugin',
    packages: oneOf('*-autolink-head(ing|er)s anchor-js commonmarker comrak'),
    sets: oneOf('anchor icon-link anchorjs-link'),
  },
  {
    name: 'a table of contents plugin',
    packages: oneOf('tocbot *-toc markdown-it-(table-of-contents|toc-done-right)'),
    sets: oneOf(`
      toc(-(link|list|list-item|item|level|entry|nav)(-h?#)?)? table-of-contents
      is-(active-(link|li)|collaps(ed|ible))
    `),
  },
  {
    name: 'admonitions',
    packages: oneOf(`pymdown-extensions *-admonitions ${MKDOCS} ${SPHINX}`),
    sets: oneOf('admonition(-*)? caution attention seealso tabbed-*'),
  },
  { name: 'MathJax', packages: oneOf('(*-)?mathjax(-full|#)?'), sets: oneOf('MathJax* mjx-* MJX*') },
  {
    name: 'Mermaid',
    packages: oneOf('(*[-/])?mermaid'),
    sets: oneOf(`
      mermaid(-*)? mermaidTooltip (node|edge)Label edgePaths? flowchart-link cluster(-label)? labelBkg messageText
    `),
  },
  {
    name: 'Asciidoctor',
    packages: oneOf('asciidoctor(-*)? @asciidoctor/* jekyll-asciidoc @?antora(/*)?'),
    sets: oneOf(`
      (admonition|listing|literal|image|example|sidebar|quote|verse|open|table|video|audio|stem)block sect#
      paragraph sectionbody sectlevel# [uodq]list (hd|co)list hdlist# conum toctitle toc2? preamble [hv]align-*
      icon-(note|tip|warning)
    `),
  },
]
