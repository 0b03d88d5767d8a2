import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'
import { HUGO, MKDOCS, SPHINX } from './marks.ts'

/** Documentation and site generators, whose themes a project restyles. */
export const GENERATORS: Library[] = [
  {
    name: 'Hugo',
    packages: oneOf(HUGO.packages),
    marks: HUGO.marks,
    source: 'gohugoio/hugo markup/tableofcontents, tpl/tplimpl/embedded/templates/_partials/pagination.html',
    sets: oneOf('TableOfContents page-(item|link) pagination(-default|-terse)?'),
    shipsNoCss: true,
  },
  {
    name: 'MkDocs',
    packages: oneOf(MKDOCS.packages),
    marks: MKDOCS.marks,
    source: 'MkDocs 1.4 mkdocs/themes',
    sets: oneOf('mkdocs[-_]* bs-sidebar (wy|rst)-* toctree-l#'),
  },
  {
    name: 'Material for MkDocs',
    packages: oneOf(MKDOCS.packages),
    marks: MKDOCS.marks,
    source: 'mkdocs-material 8.2, mkdocstrings-python 0.8, PyMdown Extensions 9.5; public pages with its card grid',
    sets: oneOf('md-* twemoji mkdocstrings doc-(heading|contents|object|label*)'),
    defines: oneOf('grid cards annotate'),
    properties: oneOf('--md-*'),
  },
  {
    name: 'Sphinx',
    packages: oneOf(SPHINX.packages),
    marks: SPHINX.marks,
    source: 'Sphinx 5.3, docutils 0.19, sphinx-copybutton 0.4, and the Furo, PyData and Read the Docs themes',
    sets: oneOf(`
      sphinx* (wy|rst|bd|sd|sig|toctree|viewcode|std)-* field-(list|odd|even) document(wrapper)? bodywrapper
      docutils reference internal external literal(-block(-wrapper)?)? pre sig desc(name|classname) headerlink
      version(added|changed|modified) deprecated caption(-text|-number)? code-block-caption guilabel menuselection
      rubric xref copybtn searchbox related (mod|gen)index-jumpbox (mod)?indextable hlist
    `),
    properties: oneOf('--(pst|sd)-* --color-(brand|foreground|background|sidebar|admonition|api|toc|link)*'),
  },
  {
    name: 'Docusaurus',
    packages: oneOf('@docusaurus/*'),
    source: '@docusaurus/theme-classic@3, @docusaurus/theme-common@3',
    sets: oneOf(`
      theme-(doc|code|admonition|layout|back-to-top|last-updated|edit-this-page|announcement)* (__)?docusaurus*
      markdown (docs|blog|mdx|main)-wrapper docs-doc-* blog-(list|post|tags)*-page plugin-* hash-link
      anchor thin-scrollbar
    `),
    properties: oneOf('--(docusaurus|doc-sidebar)-*'),
  },
  {
    name: 'VitePress',
    packages: oneOf('vitepress vuepress(-*)?'),
    source: '@vuepress/theme-default@1, vitepress@1',
    sets: oneOf('VP[A-Z]* vp-* dark custom-block(-title)? header-anchor theme-default-content'),
    properties: oneOf('--vp-*'),
  },
  {
    name: 'Nextra',
    packages: oneOf('nextra(-*)?'),
    source: 'nextra-theme-docs@4',
    sets: oneOf('nextra-*'),
    properties: oneOf('--nextra-*'),
  },
  {
    name: 'docsify',
    packages: oneOf('docsify(-*)?'),
    source: 'docsify@5',
    sets: oneOf('markdown-section sidebar(-nav|-toggle)? app-(name*|nav|sub-sidebar) cover(-main)? docsify-*'),
    properties: oneOf('--theme-color'),
  },
  {
    name: 'mdBook',
    packages: oneOf('mdbook'),
    marks: [{ path: /(?:^|\/)book\.toml$/ }],
    source: 'rust-lang/mdBook src/theme/css/{chrome,variables}.css',
    sets: oneOf(`
      chapter(-item)? (mobile-)?nav-chapters menu-(bar|title) page-wrapper sidebar(-scrollbox|-resize-handle)?
      light rust coal navy ayu
    `),
    properties: oneOf(`
      --(bg|fg|links|icons|inline-code-color|content-max-width|page-padding)
      --(sidebar|quote|table|search*)-*
    `),
  },
  {
    name: 'rustdoc',
    packages: oneOf('Cargo.toml'),
    source: 'pages made by rustdoc 1.95',
    sets: oneOf('rustdoc(-*)? docblock rust-example-rendered example-wrap item-(decl|table|info) stab'),
  },
  {
    name: 'a Jekyll theme',
    packages: oneOf('minima minimal-mistakes(-jekyll)? just-the-docs jekyll-theme-* remote_theme'),
    source: 'jekyll/minima _sass/minima/_layout.scss',
    sets: oneOf(`
      site-(header|footer|nav|title) page-(content|heading) post-(list|meta|link|title|header|content)
    `),
    isBroad: true,
  },
  {
    name: 'Starlight',
    packages: oneOf('@astrojs/starlight'),
    source: '@astrojs/starlight 0.41 components, user-components',
    sets: oneOf(`
      sl-* starlight-* card(-grid)? content-panel group-label hero(-html)? main-(frame|pane) mobile-preferences not-content
      pagination-links right-sidebar(-container|-panel)? sidebar(-content|-pane)? site-title social-icons tablist-wrapper
      tagline title-wrapper top-level
    `),
    properties: oneOf('--sl-*'),
  },
  {
    name: "a site generator's theme",
    packages: oneOf('(*/)?(docusaurus|vuepress|vitepress|gatsby|hexo)-theme-*'),
    // `customCss` in an Astro config means that a theme integration has its own styles for the project to override.
    marks: [{ path: /(?:^|\/)astro\.config\.\w+$/, holds: /\bcustomCss\b/ }],
    isBroad: true,
  },
  { name: 'TypeDoc', packages: oneOf('typedoc'), source: 'typedoc@0.28', sets: oneOf('tsd-*') },
  {
    name: 'Storybook',
    packages: oneOf('storybook @storybook/*'),
    source: '@storybook/addon-docs@10, storybook@10',
    sets: oneOf(`
      sb-(show-*|main-*|story|unstyled|anchor|errordisplay) sbdocs(-*)? docs-story docblock-* storybook-(root|docs)
    `),
  },
]
