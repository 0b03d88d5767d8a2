import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Documentation and site generators, whose themes a project restyles. */
export const GENERATORS: Library[] = [
  {
    name: 'Docusaurus',
    packages: oneOf('@docusaurus/*'),
    sets: oneOf(`
      theme-(doc|code|admonition|layout|back-to-top|last-updated|edit-this-page|announcement)* (__)?docusaurus*
      markdown (docs|blog|mdx|main)-wrapper docs-(doc|version)-* blog-(list|post|tags)*-page plugin-* hash-link
      anchor thin-scrollbar
    `),
    properties: oneOf('--(docusaurus|doc-sidebar)-*'),
  },
  {
    name: 'VitePress',
    packages: oneOf('vitepress vuepress(-*)?'),
    sets: oneOf('VP[A-Z]* vp-* dark custom-block(-title)? header-anchor theme-default-content'),
    properties: oneOf('--vp-*'),
  },
  {
    name: 'Starlight',
    packages: oneOf('@astrojs/starlight'),
    sets: oneOf(`
      sl-* starlight[-_]* site-title sidebar-(content|pane) content-panel main-(frame|pane) right-sidebar(-*)?
      pagination-links social-icons
    `),
    defines: oneOf('not-content sr-only'),
    properties: oneOf('--sl-*'),
  },
  { name: 'Nextra', packages: oneOf('nextra(-*)?'), sets: oneOf('nextra-*'), properties: oneOf('--nextra-*') },
  {
    name: 'Material for MkDocs',
    packages: oneOf('mkdocs(.yml|-material)?'),
    sets: oneOf('md-* twemoji mkdocstrings doc-(heading|contents|object|label*|symbol*)'),
    defines: oneOf('grid cards annotate'),
    properties: oneOf('--md-*'),
  },
  {
    name: 'Sphinx',
    packages: oneOf('sphinx conf.py (*-)?sphinx[-_]* furo'),
    sets: oneOf(`
      sphinx* (wy|rst|bd|sd|sig|toctree|viewcode|std)-* field-(list|odd|even) document(wrapper)? bodywrapper
      docutils reference internal external literal(-block)? pre sig desc(name|classname)
      version(added|changed|modified) deprecated caption(-text)? guilabel rubric xref copybtn searchbox related
    `),
    properties: oneOf('--(pst|sd)-* --color-(brand|foreground|background|sidebar|admonition|api|toc|link)*'),
  },
  {
    name: 'docsify',
    packages: oneOf('docsify(-*)?'),
    sets: oneOf('markdown-section sidebar(-nav|-toggle)? app-(name*|nav|sub-sidebar) cover(-main)? docsify-*'),
    properties: oneOf('--theme-color'),
  },
  {
    name: 'mdBook',
    packages: oneOf('book.toml mdbook'),
    sets: oneOf(`
      chapter(-item)? (mobile-)?nav-chapters menu-(bar|title) page-wrapper sidebar(-scrollbox|-resize-handle)?
      part-title boring light rust coal navy ayu mdbook-*
    `),
    properties: oneOf(`
      --(bg|fg|links|icons|inline-code-color|content-max-width|page-padding|mono-font)
      --(sidebar|quote|table|search*)-*
    `),
  },
  {
    name: 'rustdoc',
    packages: oneOf('Cargo.toml'),
    sets: oneOf('rustdoc(-*)? docblock(-short)? rust-example-rendered example-wrap item-(decl|table|info) stab'),
  },
  {
    name: 'Hugo',
    packages: oneOf('hugo(.toml|.ya?ml|-bin|-extended)? gohugoio'),
    sets: oneOf('TableOfContents page-(item|link) pagination(-default|-terse)?'),
  },
  {
    name: 'a Jekyll theme',
    packages: oneOf('minima minimal-mistakes(-jekyll)? just-the-docs jekyll-theme-* remote_theme'),
    sets: oneOf(`
      site-(header|footer|nav|title) page-(content|link|heading) post-(list|meta|link|title|header|content)
    `),
    isBroad: true,
  },
  {
    name: "a site generator's theme",
    packages: oneOf('(*/)?(docusaurus|vuepress|vitepress|gatsby|hexo)-theme-*'),
    isBroad: true,
  },
  { name: 'TypeDoc', packages: oneOf('typedoc'), sets: oneOf('tsd-*') },
  {
    name: 'Storybook',
    packages: oneOf('storybook @storybook/*'),
    sets: oneOf(`
      sb-(show-*|main-*|story|unstyled|anchor|errordisplay) sbdocs(-*)? docs-story docblock-* storybook-(root|docs)
    `),
  },
]
