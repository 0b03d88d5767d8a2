import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'
import { HUGO, JEKYLL, MKDOCS, SPHINX } from './marks.ts'

/** Markdown renderers and similar tools, which add classes to the HTML that they generate. */
export const CONTENT: Library[] = [
  {
    name: 'a Markdown renderer',
    isCarried: true,
    packages: oneOf(`
      marked markdown(2|-it(-*)?)? markdown-to-jsx (react|ngx|vue)-markdown remark(-*)? rehype(-*)? micromark(-*)?
      showdown @mdx-js/* @next/mdx next-mdx-remote mdsvex astro @nuxt/content @11ty/eleventy commonmark(er)?
      kramdown redcarpet mistune goldmark comrak pulldown-cmark pymdown-extensions
      ${JEKYLL.packages} ${HUGO.packages} ${MKDOCS.packages}
    `),
    marks: [...JEKYLL.marks, ...HUGO.marks, ...MKDOCS.marks],
    source: `
      mdast-util-to-hast@13, markdown-it-{footnote@4,task-lists@2,anchor@10}, kramdown 2.4, goldmark 1.5,
      Python-Markdown 3.4, PyMdown Extensions 9.5; kivikakk/comrak src/tests/alerts.rs
    `,
    sets: oneOf(`
      language-* footnotes(-list|-sep)? footnote(-ref|-backref|-item|-label)? reversefootnote
      data-footnote-backref contains-task-list task-list(-item(-checkbox)?|-control|-indicator)?
      markdown-alert(-*)? header-anchor headerlink markdown-toc
    `),
    shipsNoCss: true,
  },
  {
    name: 'a heading anchor plugin',
    packages: oneOf('*-autolink-head(ing|er)s anchor-js commonmarker comrak'),
    source: 'anchor-js@5, rehype-autolink-headings@7',
    sets: oneOf('anchor icon-link anchorjs-link'),
    shipsNoCss: true,
  },
  {
    name: 'a table of contents plugin',
    packages: oneOf('tocbot *-toc markdown-it-(table-of-contents|toc-done-right)'),
    source: '@jsdevtools/rehype-toc@3, markdown-it-table-of-contents@1, tocbot@4',
    sets: oneOf(`
      toc(-(link|list|list-item|item|level)(-h?#)?)? table-of-contents
      is-(active-(link|li)|collaps(ed|ible))
    `),
  },
  {
    name: 'admonitions',
    packages: oneOf(`pymdown-extensions *-admonitions ${MKDOCS.packages} ${SPHINX.packages}`),
    marks: [...MKDOCS.marks, ...SPHINX.marks],
    source: 'Python-Markdown 3.4, PyMdown Extensions 9.5, docutils 0.19, Sphinx 5.3',
    sets: oneOf('admonition(-*)? caution attention seealso tabbed-*'),
  },
  {
    name: 'MathJax',
    isCarried: true,
    packages: oneOf('(*-)?mathjax(-full|#)?'),
    source: 'mathjax-full@3',
    sets: oneOf('MathJax* mjx-* MJX*'),
  },
  {
    name: 'Mermaid',
    isCarried: true,
    packages: oneOf('(*[-/])?mermaid'),
    source: 'mermaid@12',
    sets: oneOf(`
      mermaid(-*)? mermaidTooltip (node|edge)Label edgePaths? flowchart-link cluster(-label)? labelBkg messageText
    `),
  },
  {
    name: 'Asciidoctor',
    isCarried: true,
    packages: oneOf('asciidoctor(-*)? @asciidoctor/* jekyll-asciidoc @?antora(/*)?'),
    source: '@asciidoctor/core@4',
    sets: oneOf(`
      (admonition|listing|literal|image|example|sidebar|quote|verse|open|table|video|audio|stem)block sect#
      paragraph sectionbody sectlevel# [uodq]list (hd|co)list hdlist# conum toctitle toc2? preamble [hv]align-*
      icon-(note|tip|warning)
    `),
  },
]
