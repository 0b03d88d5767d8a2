export const id = 129;
export const ids = [129];
export const modules = {

/***/ 57433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ad: () => (/* binding */ LIBRARIES),
  T4: () => (/* binding */ isEverywhere),
  $8: () => (/* binding */ isNamedBy),
  VH: () => (/* binding */ knownLibrary),
  l0: () => (/* binding */ librariesNamed)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/catalog/one-of.ts
var one_of = __webpack_require__(17809);
;// CONCATENATED MODULE: ./src/catalog/described/bootstrap.ts

/** What libraries on top of Bootstrap add to its classes. */
const BOOTSTRAP = [
    {
        name: 'ng-bootstrap',
        packages: (0,one_of/* oneOf */.y)('@ng-bootstrap/ng-bootstrap'),
        source: '@ng-bootstrap/ng-bootstrap@21',
        sets: (0,one_of/* oneOf */.y)('ngb-*'),
    },
    {
        name: 'BootstrapVue',
        packages: (0,one_of/* oneOf */.y)('bootstrap-vue(-next|-3)?'),
        source: 'bootstrap-vue@2',
        sets: (0,one_of/* oneOf */.y)('b-(form|table|avatar|toast|toaster|sidebar|overlay|icon|calendar|skeleton)(-*)?'),
    },
    {
        name: 'django-crispy-forms',
        packages: (0,one_of/* oneOf */.y)('(django-)?crispy-(forms|bootstrap#)'),
        source: 'django-crispy-forms 1.14 templates',
        sets: (0,one_of/* oneOf */.y)('asteriskField requiredField (div|hint|error_#)_id_*'),
        shipsNoCss: true,
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/components.ts

/** Component libraries, whose markup a project restyles but never writes. */
const COMPONENTS = [
    {
        name: 'MUI',
        packages: (0,one_of/* oneOf */.y)('@mui/* @material-ui/* material-react-table'),
        source: '@mui/material@9, @mui/system@9, @mui/x-data-grid@9',
        sets: (0,one_of/* oneOf */.y)('Mui[A-Z]* Mui-* Private[A-Z]*-*'),
        properties: (0,one_of/* oneOf */.y)('--mui-* --(AppBar|Paper|DataGrid|IconButton)-*'),
    },
    { name: 'Angular CDK', packages: (0,one_of/* oneOf */.y)('@angular/(cdk|material)'), source: '@angular/cdk@22', sets: (0,one_of/* oneOf */.y)('cdk-*') },
    {
        name: 'Angular Material',
        packages: (0,one_of/* oneOf */.y)('@angular/material'),
        source: '@angular/material@22',
        sets: (0,one_of/* oneOf */.y)('mat-* mdc-*'),
        properties: (0,one_of/* oneOf */.y)('--(mat|mdc)-*'),
    },
    {
        name: 'angular-material-css-vars',
        packages: (0,one_of/* oneOf */.y)('angular-material-css-vars'),
        source: 'angular-material-css-vars@10',
        sets: (0,one_of/* oneOf */.y)('is(Dark|Light)Theme'),
        properties: (0,one_of/* oneOf */.y)('--palette-*'),
    },
    {
        name: 'Material Components',
        packages: (0,one_of/* oneOf */.y)('@material/* material-components-web @smui/*'),
        source: '@material/web@2, material-components-web@14',
        sets: (0,one_of/* oneOf */.y)('mdc-*'),
        properties: (0,one_of/* oneOf */.y)('--mdc-* --md-*'),
    },
    {
        name: 'Ant Design',
        packages: (0,one_of/* oneOf */.y)('antd @ant-design/* ant-design-vue ng-zorro-antd'),
        source: 'antd@6',
        sets: (0,one_of/* oneOf */.y)('ant-* anticon(-*)?'),
        properties: (0,one_of/* oneOf */.y)('--ant-*'),
    },
    {
        name: 'Chakra UI',
        packages: (0,one_of/* oneOf */.y)('@chakra-ui/*'),
        source: '@chakra-ui/react@3',
        sets: (0,one_of/* oneOf */.y)('chakra-*'),
        properties: (0,one_of/* oneOf */.y)('--chakra-*'),
    },
    {
        name: 'Fluent UI',
        packages: (0,one_of/* oneOf */.y)('@fluentui/* office-ui-fabric-*'),
        source: '@fluentui/react-button@9, @fluentui/react@8, @fluentui/tokens@1',
        sets: (0,one_of/* oneOf */.y)('(fui|ms)-[A-Z]*'),
        properties: (0,one_of/* oneOf */.y)(`
      --color(Neutral|Brand|Palette|Status)* --(spacing(Horizontal|Vertical)|borderRadius|fontSize(Base|Hero))*
    `),
    },
    {
        name: 'Radix',
        packages: (0,one_of/* oneOf */.y)('radix-(ui|vue) @radix-ui/react-* reka-ui bits-ui @kobalte/core'),
        source: '@kobalte/core@0.13, @radix-ui/react-popper@1, bits-ui@2, react-remove-scroll-bar@2, reka-ui@2',
        properties: (0,one_of/* oneOf */.y)('--(radix|reka|bits|kb)-* --removed-body-scroll-bar-size'),
    },
    {
        name: 'Radix Colors',
        packages: (0,one_of/* oneOf */.y)('@radix-ui/colors'),
        source: '@radix-ui/colors@3',
        properties: (0,one_of/* oneOf */.y)(`
      --(amber|black|blue|bronze|brown|crimson|cyan|gold|grass|gray|green|indigo|iris|jade|lime|mauve|mint)-a?#
      --(olive|orange|pink|plum|purple|red|ruby|sage|sand|sky|slate|teal|tomato|violet|white|yellow)-a?#
    `),
    },
    {
        name: 'Base UI',
        packages: (0,one_of/* oneOf */.y)('@base-ui(-components)?/react @ark-ui/*'),
        source: '@base-ui/react@1, @zag-js/popper@1',
        properties: (0,one_of/* oneOf */.y)(`
      --(anchor|available|positioner|popup|reference)-(width|height) --transform-origin --active-tab-*
      --(accordion|collapsible)-panel-(width|height)
    `),
    },
    {
        name: 'Headless UI',
        packages: (0,one_of/* oneOf */.y)('@headlessui/*'),
        source: '@headlessui/react@2, @headlessui/tailwindcss@0.2',
        sets: (0,one_of/* oneOf */.y)('headlessui-*'),
        defines: (0,one_of/* oneOf */.y)('(*:)?ui-[a-z-]+:*'),
        properties: (0,one_of/* oneOf */.y)('--(button|input)-width --anchor-(gap|offset|padding)'),
        shipsNoCss: true,
    },
    {
        name: 'React Aria',
        packages: (0,one_of/* oneOf */.y)('react-aria-components'),
        source: 'react-aria-components@1, react-aria@3',
        sets: (0,one_of/* oneOf */.y)('react-aria-*'),
        properties: (0,one_of/* oneOf */.y)(`
      --trigger-(width|anchor-point) --visual-viewport-height --tree-item-level --disclosure-panel-(width|height)
    `),
        shipsNoCss: true,
    },
    {
        name: 'PrimeFaces',
        packages: (0,one_of/* oneOf */.y)('prime(vue|react|ng|faces) @prime(vue|uix|ng)/*'),
        source: '@primeuix/styled@1, primereact@10',
        sets: (0,one_of/* oneOf */.y)('p-[a-z][a-z]*'),
        properties: (0,one_of/* oneOf */.y)(`
      --p-* --surface-(#|[a-f]|ground|card|border|hover|overlay|section) --primary-color(-text)?
      --text-color(-secondary)?
    `),
    },
    {
        name: 'Ionic',
        packages: (0,one_of/* oneOf */.y)('@ionic/(core|angular|react|vue)'),
        source: '@ionic/core@9',
        sets: (0,one_of/* oneOf */.y)(`
      ion-* ios md hydrated plt-* (alert|action-sheet)-(wrapper|title|button*) alert-(head|message)
      item-(has-*|interactive)
    `),
        properties: (0,one_of/* oneOf */.y)(`
      --ion-* --(background|color)(-activated|-focused|-hover|-checked)? --color-selected
      --background-(activated|focused|hover)-opacity
      --(min-|max-)?(width|height) --(inner-)?padding-(start|end|top|bottom)
      --border-(color|style) --(inner-)?border-(radius|width) --box-shadow --ripple-color --placeholder-(color|opacity)
      --highlight-* --backdrop-opacity
    `),
    },
    {
        name: 'Shoelace',
        packages: (0,one_of/* oneOf */.y)('@shoelace-style/shoelace @awesome.me/webawesome'),
        source: '@awesome.me/webawesome@3, @shoelace-style/shoelace@2',
        sets: (0,one_of/* oneOf */.y)('(sl|wa)-*'),
        properties: (0,one_of/* oneOf */.y)('--(sl|wa)-*'),
    },
    {
        name: 'Naive UI',
        packages: (0,one_of/* oneOf */.y)('naive-ui'),
        source: 'naive-ui@2',
        sets: (0,one_of/* oneOf */.y)('n-*'),
        properties: (0,one_of/* oneOf */.y)('--n-*'),
    },
    { name: 'Arco Design', packages: (0,one_of/* oneOf */.y)('@arco-design/*'), source: '@arco-design/web-react@2', sets: (0,one_of/* oneOf */.y)('arco-*') },
    {
        name: 'Polaris',
        packages: (0,one_of/* oneOf */.y)('@shopify/polaris'),
        source: '@shopify/polaris@13',
        sets: (0,one_of/* oneOf */.y)('Polaris-*'),
        properties: (0,one_of/* oneOf */.y)('--pc?-*'),
    },
    {
        name: 'Kendo UI',
        packages: (0,one_of/* oneOf */.y)('@progress/kendo-* kendo-ui-core'),
        source: '@progress/kendo-theme-default@14',
        sets: (0,one_of/* oneOf */.y)('k-*'),
        properties: (0,one_of/* oneOf */.y)('--kendo-*'),
    },
    {
        name: 'Visual Studio Code',
        packages: (0,one_of/* oneOf */.y)('@types/vscode(-webview)? @vscode/(vsce|webview-ui-toolkit)'),
        marks: [{ path: /(?:^|\/)package\.json$/, holds: /"engines"\s*:\s*\{[^}]*"vscode"/ }],
        source: '@vscode/webview-ui-toolkit@1; public copies of the webview host script',
        sets: (0,one_of/* oneOf */.y)('vscode-(light|dark|high-contrast*|reduce-motion|using-screen-reader)'),
        properties: (0,one_of/* oneOf */.y)('--vscode-*'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/marks.ts
const WORDPRESS = {
    packages: 'wordpress(-*)? @wordpress/* wpackagist* wp-coding-standards',
    marks: [
        { path: /(?:^|\/)style\.s?css$/, holds: /^[ \t/*!#@]*Theme Name:/im },
        // A plugin's main file is at the top of its folder, and mostly named after it.
        {
            path: /^[^/]+\.php$|(?:^|\/)(?:([^/]+)\/\1|plugin|(?:mu-)?plugins\/(?:[^/]+\/)?[^/]+)\.php$/,
            holds: /^(?:<\?php)?[ \t/*#@]*Plugin Name:/im,
        },
        { path: /(?:^|\/)(?:theme|block)\.json$/, holds: /schemas\.wp\.org/ },
        { path: /(?:^|\/)wp-config(?:-sample)?\.php$/ },
    ],
};
const GHOST = {
    packages: 'gscan @tryghost/content-api',
    marks: [
        { path: /(?:^|\/)package\.json$/, holds: /"engines"\s*:\s*\{[^}]*"ghost(?:-api)?"/ },
        { path: /(?:^|\/)default\.hbs$/, holds: /\{\{\s*ghost_head\b/ },
    ],
};
const HUGO = {
    packages: 'hugo(-bin|-extended)? gohugoio',
    marks: [
        { path: /(?:^|\/)hugo\.(?:toml|ya?ml|json)$/ },
        // Editors and terminals have a `theme.toml` too.
        { path: /(?:^|\/)theme\.toml$/, holds: /^min_version\b|hugo/im },
        { path: /(?:^|\/)layouts\/(?:(?:_default|_partials|_shortcodes)\/[^/]+|baseof)\.html$/ },
        { path: /(?:^|\/)archetypes\/default\.md$/ },
    ],
};
const JEKYLL = {
    packages: 'jekyll github-pages',
    marks: [{ path: /(?:^|\/)(?:_config\.yml|_layouts\/[^/]+\.html)$/ }],
};
const SPHINX = {
    packages: '(*-)?sphinx([-_]*)? furo docutils',
    marks: [
        { path: /(?:^|\/)conf\.py$/, holds: /sphinx|^(?:html_theme|master_doc|root_doc)\b/im },
        { path: /(?:^|\/)theme\.(?:conf|toml)$/, holds: /^inherit\s*=/m },
    ],
};
const MKDOCS = {
    packages: 'mkdocs(-material)?',
    marks: [{ path: /(?:^|\/)mkdocs(?:_theme)?\.ya?ml$/ }],
};
const DJANGO = {
    packages: 'django',
    marks: [{ path: /(?:^|\/)manage\.py$/, holds: /django/i }],
};
const RAILS = {
    packages: 'rails actionview',
    marks: [{ path: /(?:^|\/)config\/routes\.rb$/, holds: /\.routes\.draw\b/ }],
};

;// CONCATENATED MODULE: ./src/catalog/described/content.ts


/** What renderers of Markdown and the like add to text. */
const CONTENT = [
    {
        name: 'a Markdown renderer',
        packages: (0,one_of/* oneOf */.y)(`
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
        sets: (0,one_of/* oneOf */.y)(`
      language-* footnotes(-list|-sep)? footnote(-ref|-backref|-item|-label)? reversefootnote
      data-footnote-backref contains-task-list task-list(-item(-checkbox)?|-control|-indicator)?
      markdown-alert(-*)? header-anchor headerlink markdown-toc
    `),
        shipsNoCss: true,
    },
    {
        name: 'a heading anchor plugin',
        packages: (0,one_of/* oneOf */.y)('*-autolink-head(ing|er)s anchor-js commonmarker comrak'),
        source: 'anchor-js@5, rehype-autolink-headings@7',
        sets: (0,one_of/* oneOf */.y)('anchor icon-link anchorjs-link'),
        shipsNoCss: true,
    },
    {
        name: 'a table of contents plugin',
        packages: (0,one_of/* oneOf */.y)('tocbot *-toc markdown-it-(table-of-contents|toc-done-right)'),
        source: '@jsdevtools/rehype-toc@3, markdown-it-table-of-contents@1, tocbot@4',
        sets: (0,one_of/* oneOf */.y)(`
      toc(-(link|list|list-item|item|level)(-h?#)?)? table-of-contents
      is-(active-(link|li)|collaps(ed|ible))
    `),
    },
    {
        name: 'admonitions',
        packages: (0,one_of/* oneOf */.y)(`pymdown-extensions *-admonitions ${MKDOCS.packages} ${SPHINX.packages}`),
        marks: [...MKDOCS.marks, ...SPHINX.marks],
        source: 'Python-Markdown 3.4, PyMdown Extensions 9.5, docutils 0.19, Sphinx 5.3',
        sets: (0,one_of/* oneOf */.y)('admonition(-*)? caution attention seealso tabbed-*'),
    },
    {
        name: 'MathJax',
        packages: (0,one_of/* oneOf */.y)('(*-)?mathjax(-full|#)?'),
        source: 'mathjax-full@3',
        sets: (0,one_of/* oneOf */.y)('MathJax* mjx-* MJX*'),
    },
    {
        name: 'Mermaid',
        packages: (0,one_of/* oneOf */.y)('(*[-/])?mermaid'),
        source: 'mermaid@12',
        sets: (0,one_of/* oneOf */.y)(`
      mermaid(-*)? mermaidTooltip (node|edge)Label edgePaths? flowchart-link cluster(-label)? labelBkg messageText
    `),
    },
    {
        name: 'Asciidoctor',
        packages: (0,one_of/* oneOf */.y)('asciidoctor(-*)? @asciidoctor/* jekyll-asciidoc @?antora(/*)?'),
        source: '@asciidoctor/core@4',
        sets: (0,one_of/* oneOf */.y)(`
      (admonition|listing|literal|image|example|sidebar|quote|verse|open|table|video|audio|stem)block sect#
      paragraph sectionbody sectlevel# [uodq]list (hd|co)list hdlist# conum toctitle toc2? preamble [hv]align-*
      icon-(note|tip|warning)
    `),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/conventions.ts

/** Names that need no dependency: other programs read or set them, and a script of any origin may load them. */
const CONVENTIONS = [
    {
        name: 'microformats',
        source: 'microformats-parser@2; microformats.org/wiki/h-entry',
        defines: (0,one_of/* oneOf */.y)(`
      h-(adr|card|cite|entry|event|feed|geo|item|product|resume|review)
      e-content
      p-(name|author|summary|category|note|org|nickname|location|locality|region|country-name|(given|family)-name)
      p-(job-title|comment|rsvp|tel|street-address|postal-code|role) dt-(published|updated|start|end|duration|bday)
      u-(url|uid|photo|logo|email|featured|syndication|in-reply-to|(like|repost|bookmark)-of)
      vcard vevent hentry hfeed hreview
    `),
    },
    {
        name: 'a mail client',
        source: `
      customerio/howtotarget hacks/_posts; mailchimp/email-blueprints responsive-templates; mjml-core@5;
      the resets of public emails
    `,
        sets: (0,one_of/* oneOf */.y)(`
      ExternalClass ReadMsgBody outlook MessageViewBody MessageWebViewDiv yshortcuts Mso[A-Z]* moz-text-html
      a6S aBn im x-gmail-data-detectors apple-link Singleton ShadowHTML bloop_container edo-(container|email-view)
    `),
    },
    {
        name: 'a page translator',
        source: 'public pages saved with Google Translate on',
        sets: (0,one_of/* oneOf */.y)('translated-(ltr|rtl) goog-te-* skiptranslate'),
    },
    {
        name: 'a captcha',
        source: '@marsidev/react-turnstile@1, friendly-challenge@0.9; public pages with reCAPTCHA or hCaptcha',
        sets: (0,one_of/* oneOf */.y)('grecaptcha-badge'),
        defines: (0,one_of/* oneOf */.y)('g-recaptcha h-captcha cf-turnstile frc-captcha'),
    },
    {
        name: 'an embed',
        source: `
      react-{social-media-embed@2,facebook@11,calendly@4,codepen-embed@1}, disqus-react@1, lazysizes@5; giscus/giscus
      public/default.css; utterance/utterances src/client.ts; public pages with a gist
    `,
        sets: (0,one_of/* oneOf */.y)(`
      twitter-(tweet|timeline) instagram-media giscus(-frame)? gist-meta utterances(-frame)? disqus_thread
    `),
        defines: (0,one_of/* oneOf */.y)(`
      twitter-share-button fb-(like|page|share-button|comments|post) tiktok-embed codepen calendly-inline-widget
    `),
    },
    {
        name: 'an advertisement',
        source: 'react-adsense@0.1; public styles for Carbon Ads',
        sets: (0,one_of/* oneOf */.y)('adsbygoogle carbonads carbon-(wrap|img|text|poweredby)'),
    },
    {
        name: 'an analytics script',
        source: '@plausible-analytics/tracker@0.4, @sentry-internal/replay@10, posthog-js@1, rrweb@2',
        defines: (0,one_of/* oneOf */.y)(`
      plausible-event-* ph-no-capture sentry-(block|mask|ignore) rr-(block|mask|ignore)
    `),
    },
    { name: 'Stripe', source: '@stripe/react-stripe-js@7', sets: (0,one_of/* oneOf */.y)('StripeElement(--*)?'), shipsNoCss: true },
];

;// CONCATENATED MODULE: ./src/catalog/described/css-frameworks.ts

const TONE = '(primary|secondary|accent|neutral|info|success|warning|error)';
const SIZE = '(xs|sm|md|lg|xl)';
/** Stylesheets with a vocabulary. A name that is a plain word counts only as a file, since manifests hold prose. */
const CSS_FRAMEWORKS = [
    {
        name: 'Primer',
        packages: (0,one_of/* oneOf */.y)('@primer/(react|view-components) primer_view_components'),
        source: '@primer/react@38',
        sets: (0,one_of/* oneOf */.y)('(Box|Button|Label|ActionList|Overlay|UnderlineNav|FormControl)(-*)? prc-*'),
        isBroad: true,
        properties: (0,one_of/* oneOf */.y)(`
      --(fgColor|bgColor|borderColor|borderRadius|borderWidth|base-size|fontStack)-* --color-(fg|canvas|accent)-*
    `),
    },
    {
        name: 'Primer tooltips',
        packages: (0,one_of/* oneOf */.y)('primer-tooltips'),
        source: 'primer-tooltips@2',
        defines: (0,one_of/* oneOf */.y)('tooltipped(-*)?'),
    },
    {
        name: 'GOV.UK Frontend',
        packages: (0,one_of/* oneOf */.y)('govuk[-_](frontend(-jinja)?|components|publishing_components|design_system_formbuilder)'),
        source: 'govuk-frontend@4, govuk-frontend@6',
        sets: (0,one_of/* oneOf */.y)('govuk-* js-enabled'),
        properties: (0,one_of/* oneOf */.y)('--govuk-*'),
    },
    {
        name: 'Carbon',
        packages: (0,one_of/* oneOf */.y)('@carbon/(react|styles|web-components|vue|charts*) carbon-components(-*)?'),
        source: '@carbon/styles@1',
        sets: (0,one_of/* oneOf */.y)('(cds|bx)--*'),
        properties: (0,one_of/* oneOf */.y)('--cds-*'),
    },
    {
        name: 'PatternFly',
        packages: (0,one_of/* oneOf */.y)('@patternfly/*'),
        source: '@patternfly/patternfly@6',
        sets: (0,one_of/* oneOf */.y)('pf-(v#-)?[clum]-* pf-v#-theme-*'),
        properties: (0,one_of/* oneOf */.y)('--pf-*'),
    },
    {
        name: 'daisyUI',
        packages: (0,one_of/* oneOf */.y)('daisyui'),
        source: 'daisyui@4, daisyui@5',
        defines: (0,one_of/* oneOf */.y)(`
      (btn|badge|input|select|textarea)(-${TONE}|-${SIZE}|-ghost)? (checkbox|radio|range|toggle)(-${TONE}|-${SIZE})?
      (progress|link|step|tooltip|divider)(-${TONE})? alert(-info|-success|-warning|-error)?
      btn-(active|block|circle|disabled|link|outline|soft|square|wide) card(-actions|-body|-title)? join(-item)?
      modal(-action|-backdrop|-box|-open)? navbar(-start|-center|-end)? menu(-title)? dropdown(-content|-end)?
      collapse(-arrow|-content|-plus|-title)? drawer(-content|-overlay|-side|-toggle)? tabs? table(-zebra)? avatar
      (*:)?(bg|text|border)-(base-(#|content)|${TONE}-content)(/#)?
    `),
        isBroad: true,
        properties: (0,one_of/* oneOf */.y)(`
      --color-(base-(#|content)|${TONE}(-content)?) --(radius|size)-(field|selector) --radius-box
      --rounded-(box|btn|badge) --(p|s|a|n|in|su|wa|er)c? --b[123c] --(border|depth|noise)
    `),
    },
    {
        name: 'Flowbite',
        packages: (0,one_of/* oneOf */.y)('flowbite(-react|-svelte|-vue)?'),
        source: 'flowbite-datepicker@2, flowbite@4',
        sets: (0,one_of/* oneOf */.y)('datepicker(-*)?'),
        defines: (0,one_of/* oneOf */.y)('tooltip-arrow'),
    },
    {
        name: 'Tailwind Typography',
        packages: (0,one_of/* oneOf */.y)('@tailwindcss/typography'),
        source: '@tailwindcss/typography@0.5',
        defines: (0,one_of/* oneOf */.y)(`
      not-prose (*:)?prose(-(sm|base|lg|2?xl|invert|gray|slate|zinc|neutral|stone|red|orange|amber|yellow|lime|green))?
      (*:)?prose-(emerald|teal|cyan|sky|blue|indigo|violet|purple|fuchsia|pink|rose) (*:)?prose-[a-z0-9]+:* lead
    `),
        properties: (0,one_of/* oneOf */.y)('--tw-prose-*'),
    },
    {
        name: 'Tailwind Forms',
        packages: (0,one_of/* oneOf */.y)('@tailwindcss/forms'),
        source: '@tailwindcss/forms@0.5',
        defines: (0,one_of/* oneOf */.y)('(*:)?form-(input|textarea|select|multiselect|checkbox|radio)'),
    },
    {
        name: 'Tailwind Animate',
        packages: (0,one_of/* oneOf */.y)('tailwindcss-animate tw-animate-css'),
        source: 'tw-animate-css@1',
        defines: (0,one_of/* oneOf */.y)(`
      (*:)?animate-(in|out|(accordion|collapsible)-(up|down)|caret-blink) (*:)?(fade|zoom|spin|blur)-(in|out)(-#)?
      (*:)?slide-(in-from|out-to)-(top|bottom|left|right|start|end)(-*)? (*:)?fill-mode-* (*:)?(running|paused)
    `),
        properties: (0,one_of/* oneOf */.y)('--tw-(enter|exit|animation)-*'),
    },
    {
        name: 'UnoCSS',
        packages: (0,one_of/* oneOf */.y)('unocss @unocss/(nuxt|astro|runtime|preset-(uno|mini|wind#?)) windicss *-windicss'),
        isBroad: true,
        source: '@unocss/preset-mini@66',
        properties: (0,one_of/* oneOf */.y)('--un-*'),
    },
    {
        name: 'UnoCSS icons',
        packages: (0,one_of/* oneOf */.y)('unocss @unocss/preset-icons @iconify/tailwind#? @egoist/tailwindcss-icons'),
        source: '@iconify/tailwind4@1, @unocss/preset-icons@66',
        defines: (0,one_of/* oneOf */.y)('i-[a-z]*[-:]* icon-[[]* iconify'),
    },
    {
        name: 'a utility stylesheet',
        packages: (0,one_of/* oneOf */.y)(`
      skeleton-css mini.css papercss foundation-emails @materializecss/materialize semantic-ui-(react|vue)
      (98|xp|7).css w3(-css|.css)
      @skeletonlabs/skeleton @salesforce-ux/design-system vanilla-framework beercss @trussworks/react-uswds
      startbootstrap-* @coreui/(react|vue|angular) mdb-(react-|vue-)?ui-kit mdbootstrap
    `),
        isBroad: true,
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/displays.ts

/** Tables, calendars, maps, charts and players. */
const DISPLAYS = [
    {
        name: 'DataTables',
        packages: (0,one_of/* oneOf */.y)('datatables(.net*)? cdn.datatables.net jquery.datatables'),
        source: 'datatables.net-dt@3, datatables.net-responsive@4, datatables.net@1, datatables.net@3',
        sets: (0,one_of/* oneOf */.y)('dataTables?(_*)? dtr?-* paginate_button sorting(_*)? odd even'),
        defines: (0,one_of/* oneOf */.y)('display compact stripe hover nowrap cell-border row-border order-column'),
        properties: (0,one_of/* oneOf */.y)('--dt-*'),
    },
    {
        name: 'AG Grid',
        packages: (0,one_of/* oneOf */.y)('ag-grid-* @ag-grid-*'),
        source: 'ag-grid-community@36',
        sets: (0,one_of/* oneOf */.y)('ag-*'),
        properties: (0,one_of/* oneOf */.y)('--ag-*'),
    },
    {
        name: 'a data grid',
        packages: (0,one_of/* oneOf */.y)(`
      tabulator(-tables)? handsontable @handsontable/* gridjs(-*)? react-data-grid (jquery.)?tablesorter
    `),
        source: 'gridjs@6, handsontable@18, react-data-grid@7, tablesorter@2, tabulator-tables@6',
        sets: (0,one_of/* oneOf */.y)('tabulator(-*)? handsontable ht[A-Z_]* gridjs(-*)? rdg(-*)? tablesorter(-*)?'),
        properties: (0,one_of/* oneOf */.y)('--(rdg|ht)-*'),
    },
    { name: 'jsTree', packages: (0,one_of/* oneOf */.y)('jstree'), source: 'jstree@3', sets: (0,one_of/* oneOf */.y)('jstree(-*)? vakata-*') },
    {
        name: 'FullCalendar',
        packages: (0,one_of/* oneOf */.y)('fullcalendar @fullcalendar/*'),
        source: '@fullcalendar/core@6',
        sets: (0,one_of/* oneOf */.y)('fc(-*)?'),
        properties: (0,one_of/* oneOf */.y)('--fc-*'),
    },
    {
        name: 'a calendar',
        packages: (0,one_of/* oneOf */.y)('react-big-calendar vis-(timeline|network)'),
        source: 'react-big-calendar@1, vis-timeline@8',
        sets: (0,one_of/* oneOf */.y)('(rbc|vis)-*'),
    },
    {
        name: 'angular-calendar',
        packages: (0,one_of/* oneOf */.y)('angular-calendar'),
        source: 'angular-calendar@0.32',
        sets: (0,one_of/* oneOf */.y)('cal-*'),
    },
    {
        name: 'Mapbox GL',
        packages: (0,one_of/* oneOf */.y)('map(box|libre)-gl(-js)? react-map-gl @mapbox/mapbox-gl-*'),
        source: 'mapbox-gl@3, maplibre-gl@6',
        sets: (0,one_of/* oneOf */.y)('map(box|libre)gl-*'),
    },
    {
        name: 'OpenLayers',
        packages: (0,one_of/* oneOf */.y)('ol openlayers'),
        source: 'ol@10',
        sets: (0,one_of/* oneOf */.y)('ol-*'),
        properties: (0,one_of/* oneOf */.y)('--ol-*'),
    },
    {
        name: 'Google Maps',
        packages: (0,one_of/* oneOf */.y)(`
      maps.googleapis.com @googlemaps/* @react-google-maps/api @vis.gl/react-google-maps @angular/google-maps
    `),
        source: 'angular-google-places-autocomplete src/autocomplete.css; public overrides of its info window',
        sets: (0,one_of/* oneOf */.y)('gm-(style|ui)* pac-(container|item*|icon*|matched)'),
    },
    {
        name: 'D3',
        packages: (0,one_of/* oneOf */.y)('d3 d3-(axis|brush)'),
        source: 'd3-axis@3',
        sets: (0,one_of/* oneOf */.y)('tick domain'),
        shipsNoCss: true,
    },
    {
        name: 'a chart library',
        packages: (0,one_of/* oneOf */.y)(`
      recharts (*-)?apexcharts highcharts(-*)? (*-)?plotly(.js*)? c3 billboard.js @visx/* vega-embed
    `),
        source: `
      @visx/axis@4, apexcharts@8, billboard.js@4, c3@0.7, highcharts@13, plotly.js-basic-dist@4, recharts@3,
      vega-embed@7
    `,
        sets: (0,one_of/* oneOf */.y)(`
      (recharts|apexcharts|highcharts|c3|bb|visx|vega)-* c3 js-plotly-plot plotly modebar(-*)?
    `),
        properties: (0,one_of/* oneOf */.y)('--highcharts-*'),
    },
    { name: 'Chartist', packages: (0,one_of/* oneOf */.y)('chartist'), source: 'chartist@1', sets: (0,one_of/* oneOf */.y)('ct-*') },
    {
        name: 'uPlot',
        packages: (0,one_of/* oneOf */.y)('uplot'),
        source: 'uplot@1',
        sets: (0,one_of/* oneOf */.y)('uplot u-(legend|over|under|wrap|series|cursor-*|select|title|axis)'),
    },
    {
        name: 'Chart.js',
        packages: (0,one_of/* oneOf */.y)('chart.js'),
        source: 'chart.js@2',
        sets: (0,one_of/* oneOf */.y)('chartjs-(render-monitor|size-monitor*)'),
    },
    {
        name: 'React Flow',
        packages: (0,one_of/* oneOf */.y)('reactflow @xyflow/* @vue-flow/*'),
        source: '@vue-flow/core@1, @xyflow/react@12, @xyflow/svelte@2',
        sets: (0,one_of/* oneOf */.y)('(react|svelte|vue)-flow*'),
        defines: (0,one_of/* oneOf */.y)('nodrag nopan nowheel'),
        properties: (0,one_of/* oneOf */.y)('--(xy|vf)-*'),
    },
    {
        name: 'a media player',
        packages: (0,one_of/* oneOf */.y)(`
      mediaelement shaka-player vidstack @vidstack/* media-chrome react-h5-audio-player lite-youtube-embed
      @astro-community/astro-embed-youtube
    `),
        source: `
      lite-youtube-embed@0.3, media-chrome@4, mediaelement@7, react-h5-audio-player@3, shaka-player@5, vidstack@1
    `,
        sets: (0,one_of/* oneOf */.y)('mejs[_-]* (shaka|vds|lty|lyt)-* rhap_*'),
        properties: (0,one_of/* oneOf */.y)('--media-*'),
    },
    {
        name: 'PDF.js',
        packages: (0,one_of/* oneOf */.y)('pdfjs-dist react-pdf ng2-pdf-viewer'),
        source: 'pdfjs-dist@6, react-pdf@11',
        sets: (0,one_of/* oneOf */.y)(`
      (text|annotation|annotationEditor|xfa)Layer pdfViewer canvasWrapper endOfContent markedContent react-pdf__*
    `),
        properties: (0,one_of/* oneOf */.y)('--(total-)?scale-factor'),
    },
    { name: 'epub.js', packages: (0,one_of/* oneOf */.y)('epubjs'), source: 'epubjs@0.4', sets: (0,one_of/* oneOf */.y)('epub-(container|view)') },
    {
        name: 'reveal.js',
        packages: (0,one_of/* oneOf */.y)('reveal.js'),
        source: 'reveal.js@6',
        sets: (0,one_of/* oneOf */.y)('reveal(-viewport)? slides present past future fragment slide-(number|background*)'),
        defines: (0,one_of/* oneOf */.y)('r-(stack|fit-text|stretch|frame|[hv]stack) fade-(in|out|up|down|left|right)* notes'),
        properties: (0,one_of/* oneOf */.y)('--r-*'),
    },
    {
        name: 'Swagger UI',
        packages: (0,one_of/* oneOf */.y)('swagger-ui(-*)?'),
        source: 'swagger-ui-dist@5',
        sets: (0,one_of/* oneOf */.y)('swagger-ui opblock(-*)?'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/editors.ts

/** Editors of code and rich text. */
const EDITORS = [
    {
        name: 'Lezer',
        packages: (0,one_of/* oneOf */.y)('@lezer/highlight'),
        source: '@lezer/highlight@1',
        sets: (0,one_of/* oneOf */.y)('tok-*'),
        shipsNoCss: true,
    },
    {
        name: 'Monaco',
        packages: (0,one_of/* oneOf */.y)('*monaco-editor*'),
        source: 'monaco-editor@0.58',
        sets: (0,one_of/* oneOf */.y)(`
      monaco-* mtk# view-lines? view-overlays margin-view-overlays suggest-widget minimap(-*)? codicon(-*)?
    `),
        properties: (0,one_of/* oneOf */.y)('--vscode-*'),
    },
    {
        name: 'Ace',
        packages: (0,one_of/* oneOf */.y)('ace-(builds|code|rails-ap) react-ace brace ace(.min)?.js'),
        source: 'ace-code@1',
        sets: (0,one_of/* oneOf */.y)('ace[-_]*'),
    },
    {
        name: 'an editor built on ProseMirror',
        packages: (0,one_of/* oneOf */.y)('prosemirror-* @tiptap/* tiptap @milkdown/* remirror'),
        source: `
      @milkdown/core@7, @tiptap/core@3, @tiptap/extension-collaboration-caret@3, @tiptap/extensions@3,
      prosemirror-tables@1
    `,
        sets: (0,one_of/* oneOf */.y)(`
      tiptap is-(editor-)?empty selectedCell column-resize-handle tableWrapper resize-cursor
      milkdown collaboration-carets__*
    `),
    },
    {
        name: 'CKEditor',
        packages: (0,one_of/* oneOf */.y)('ckeditor#? @ckeditor/* django-ckeditor(-5)?'),
        source: 'ckeditor5@48',
        sets: (0,one_of/* oneOf */.y)('ck ck-* cke(_*)? image-(style-*|inline) image_resized'),
        properties: (0,one_of/* oneOf */.y)('--ck-*'),
    },
    {
        name: 'TinyMCE',
        packages: (0,one_of/* oneOf */.y)('tinymce(-rails)? @tinymce/* django-tinymce'),
        source: 'tinymce@8',
        sets: (0,one_of/* oneOf */.y)('tox(-*)? mce-*'),
    },
    {
        name: 'Draft.js',
        packages: (0,one_of/* oneOf */.y)('draft-js react-draft-wysiwyg'),
        source: 'draft-js@0.11, react-draft-wysiwyg@1',
        sets: (0,one_of/* oneOf */.y)('(public-)?Draft(Editor|StyleDefault)* rdw-*'),
    },
    {
        name: 'Editor.js',
        packages: (0,one_of/* oneOf */.y)('@editorjs/*'),
        source: '@editorjs/editorjs@2',
        sets: (0,one_of/* oneOf */.y)('(ce|cdx)-* codex-editor*'),
    },
    {
        name: 'Summernote',
        packages: (0,one_of/* oneOf */.y)('(django-)?summernote'),
        source: 'summernote@0.9',
        sets: (0,one_of/* oneOf */.y)(`
      note-(editor|editable|editing-area|toolbar|btn*|modal*|popover|statusbar|placeholder|frame|codable|dropdown-*)
    `),
    },
    {
        name: 'Toast UI',
        packages: (0,one_of/* oneOf */.y)('@toast-ui/* tui-(editor|calendar|grid|pagination|*-picker|image-editor)'),
        source: '@toast-ui/editor@3',
        sets: (0,one_of/* oneOf */.y)('(toastui|tui)-*'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/frameworks.ts

const PHASE = '(enter|leave|appear)(-from|-active|-to)?';
/** Frameworks and routers of the browser. */
const FRAMEWORKS = [
    {
        name: 'Vue',
        packages: (0,one_of/* oneOf */.y)('vue nuxt vitepress @vue/runtime-dom'),
        source: '@vue/runtime-dom@3',
        sets: (0,one_of/* oneOf */.y)(`v-${PHASE} v-move`),
        shipsNoCss: true,
    },
    {
        name: 'Vue Router',
        packages: (0,one_of/* oneOf */.y)('vue-router nuxt'),
        source: 'vue-router@5',
        sets: (0,one_of/* oneOf */.y)('router-link-(exact-)?active'),
        shipsNoCss: true,
    },
    {
        name: 'Nuxt',
        packages: (0,one_of/* oneOf */.y)('nuxt'),
        source: 'nuxt@4, @nuxt/vue-app@2; nuxt/nuxt packages/config/src/config/_app.js',
        sets: (0,one_of/* oneOf */.y)(`
      __nuxt __layout nuxt-(link-(exact-)?active|loading-indicator|progress|route-announcer) (page|layout)-${PHASE}
    `),
        shipsNoCss: true,
    },
    {
        name: 'Nuxt Color Mode',
        packages: (0,one_of/* oneOf */.y)('@nuxtjs/color-mode'),
        source: '@nuxtjs/color-mode@3, @nuxtjs/color-mode@4',
        sets: (0,one_of/* oneOf */.y)('(light|dark)(-mode)?'),
        shipsNoCss: true,
    },
    {
        name: 'a theme switcher',
        packages: (0,one_of/* oneOf */.y)('next-themes mode-watcher remix-themes @nuxt/ui'),
        source: 'next-themes@0.4',
        sets: (0,one_of/* oneOf */.y)('light dark'),
        shipsNoCss: true,
    },
    {
        name: 'Next.js',
        packages: (0,one_of/* oneOf */.y)('next'),
        source: 'next@16',
        sets: (0,one_of/* oneOf */.y)('__next __next-route-announcer__'),
        shipsNoCss: true,
    },
    {
        name: 'Gatsby',
        packages: (0,one_of/* oneOf */.y)('gatsby'),
        source: 'gatsby-plugin-image@3, gatsby-remark-images@7, gatsby-remark-prismjs@7, gatsby@5',
        sets: (0,one_of/* oneOf */.y)('___gatsby gatsby-(focus-wrapper|announcer|image-wrapper*|highlight*|resp-*)'),
    },
    {
        name: 'React Router',
        packages: (0,one_of/* oneOf */.y)('react-router(-dom)? @remix-run/react'),
        source: 'react-router@8',
        sets: (0,one_of/* oneOf */.y)('active pending transitioning'),
        shipsNoCss: true,
    },
    {
        name: 'a router',
        packages: (0,one_of/* oneOf */.y)('@tanstack/(react|solid)-router @solidjs/router ember-source'),
        source: '@solidjs/router@2, @tanstack/react-router@1, ember-source@7',
        sets: (0,one_of/* oneOf */.y)('active'),
        shipsNoCss: true,
    },
    {
        name: 'Ember',
        packages: (0,one_of/* oneOf */.y)('ember-source'),
        source: 'ember-power-select@9, ember-source@7',
        sets: (0,one_of/* oneOf */.y)(`
      ember-(view|application|text-field|text-area|checkbox|testing*|transitioning-(in|out))
      ember-(basic-dropdown|power-select)*
    `),
    },
    {
        name: 'Angular',
        packages: (0,one_of/* oneOf */.y)('@angular/(core|forms|router) angular(js)?'),
        source: '@angular/animations@22, @angular/forms@22, angular@1',
        sets: (0,one_of/* oneOf */.y)(`
      ng-(valid|invalid)(-*)?
      ng-(pending|pristine|dirty|touched|untouched|submitted|star-inserted|animating|trigger(-*)?)
      ng-(hide|enter|leave|move|animate)(-*)? ng-(cloak|scope|binding|empty|not-empty)
    `),
        defines: (0,one_of/* oneOf */.y)('ng-(hide|cloak)'),
        shipsNoCss: true,
    },
    {
        name: 'Svelte',
        packages: (0,one_of/* oneOf */.y)('svelte @sveltejs/kit'),
        source: '@sveltejs/kit@3',
        sets: (0,one_of/* oneOf */.y)('svelte-announcer'),
    },
    {
        name: 'Astro',
        packages: (0,one_of/* oneOf */.y)('astro'),
        source: 'astro@7',
        sets: (0,one_of/* oneOf */.y)('astro-(code(-*)?|route-announcer)'),
        properties: (0,one_of/* oneOf */.y)('--astro-code-*'),
    },
    {
        name: 'Turbo',
        packages: (0,one_of/* oneOf */.y)('@hotwired/turbo(-rails)? turbo-rails turbolinks ux-turbo'),
        source: '@hotwired/turbo@8, turbolinks@5',
        sets: (0,one_of/* oneOf */.y)('turbo(links)?-progress-bar'),
    },
    {
        name: 'htmx',
        packages: (0,one_of/* oneOf */.y)('htmx(.org)? django-htmx'),
        source: 'htmx.org@4',
        sets: (0,one_of/* oneOf */.y)('htmx-(request|added|settling|swapping)'),
        defines: (0,one_of/* oneOf */.y)('htmx-indicator'),
        shipsNoCss: true,
    },
    {
        name: 'Phoenix LiveView',
        packages: (0,one_of/* oneOf */.y)('phoenix(_live_view)?'),
        source: 'phoenix_live_view@1',
        sets: (0,one_of/* oneOf */.y)('phx-*'),
        defines: (0,one_of/* oneOf */.y)('(*:)?phx-*'),
        shipsNoCss: true,
    },
    { name: 'Unpoly', packages: (0,one_of/* oneOf */.y)('unpoly(-rails)?'), source: 'unpoly@3', sets: (0,one_of/* oneOf */.y)('up-*') },
    {
        name: 'Swup',
        packages: (0,one_of/* oneOf */.y)('swup @swup/astro'),
        source: 'swup@4',
        sets: (0,one_of/* oneOf */.y)('swup-enabled is-(animating|changing|leaving|rendering|popstate)'),
        defines: (0,one_of/* oneOf */.y)('transition-*'),
        shipsNoCss: true,
    },
    {
        name: 'jQuery Validation',
        packages: (0,one_of/* oneOf */.y)('jquery[.-]validat(e|ion)(-unobtrusive)?'),
        source: 'jquery-validation@1',
        sets: (0,one_of/* oneOf */.y)('error valid'),
        shipsNoCss: true,
    },
    {
        name: 'Modernizr',
        packages: (0,one_of/* oneOf */.y)('modernizr(-custom|-rails)?'),
        source: 'modernizr@3',
        sets: (0,one_of/* oneOf */.y)(`
      js
      (no-)?(touch|touchevents|flexbox|flexwrap|svg|inlinesvg|webp|webgl|canvas|rgba|boxshadow|borderradius|objectfit)
      (no-)?(backgroundsize|generatedcontent|localstorage)
      (no-)?css(animations|columns|gradients|grid|transforms(3d)?|transitions)
    `),
        shipsNoCss: true,
    },
    {
        name: 'the focus-visible polyfill',
        packages: (0,one_of/* oneOf */.y)('focus-visible postcss-focus-visible'),
        source: 'focus-visible@5',
        sets: (0,one_of/* oneOf */.y)('(js-)?focus-visible'),
        shipsNoCss: true,
    },
    {
        name: 'Web Font Loader',
        packages: (0,one_of/* oneOf */.y)('webfont(loader)? use.typekit.net'),
        source: 'webfontloader@1',
        sets: (0,one_of/* oneOf */.y)('wf-(*-)?(loading|active|inactive)'),
        shipsNoCss: true,
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/generators.ts


/** Documentation and site generators, whose themes a project restyles. */
const GENERATORS = [
    {
        name: 'Hugo',
        packages: (0,one_of/* oneOf */.y)(HUGO.packages),
        marks: HUGO.marks,
        source: 'gohugoio/hugo markup/tableofcontents, tpl/tplimpl/embedded/templates/_partials/pagination.html',
        sets: (0,one_of/* oneOf */.y)('TableOfContents page-(item|link) pagination(-default|-terse)?'),
        shipsNoCss: true,
    },
    {
        name: 'MkDocs',
        packages: (0,one_of/* oneOf */.y)(MKDOCS.packages),
        marks: MKDOCS.marks,
        source: 'MkDocs 1.4 mkdocs/themes',
        sets: (0,one_of/* oneOf */.y)('mkdocs[-_]* bs-sidebar (wy|rst)-* toctree-l#'),
    },
    {
        name: 'Material for MkDocs',
        packages: (0,one_of/* oneOf */.y)(MKDOCS.packages),
        marks: MKDOCS.marks,
        source: 'mkdocs-material 8.2, mkdocstrings-python 0.8, PyMdown Extensions 9.5; public pages with its card grid',
        sets: (0,one_of/* oneOf */.y)('md-* twemoji mkdocstrings doc-(heading|contents|object|label*)'),
        defines: (0,one_of/* oneOf */.y)('grid cards annotate'),
        properties: (0,one_of/* oneOf */.y)('--md-*'),
    },
    {
        name: 'Sphinx',
        packages: (0,one_of/* oneOf */.y)(SPHINX.packages),
        marks: SPHINX.marks,
        source: 'Sphinx 5.3, docutils 0.19, sphinx-copybutton 0.4, and the Furo, PyData and Read the Docs themes',
        sets: (0,one_of/* oneOf */.y)(`
      sphinx* (wy|rst|bd|sd|sig|toctree|viewcode|std)-* field-(list|odd|even) document(wrapper)? bodywrapper
      docutils reference internal external literal(-block(-wrapper)?)? pre sig desc(name|classname) headerlink
      version(added|changed|modified) deprecated caption(-text|-number)? code-block-caption guilabel menuselection
      rubric xref copybtn searchbox related (mod|gen)index-jumpbox (mod)?indextable hlist
    `),
        properties: (0,one_of/* oneOf */.y)('--(pst|sd)-* --color-(brand|foreground|background|sidebar|admonition|api|toc|link)*'),
    },
    {
        name: 'Docusaurus',
        packages: (0,one_of/* oneOf */.y)('@docusaurus/*'),
        source: '@docusaurus/theme-classic@3, @docusaurus/theme-common@3',
        sets: (0,one_of/* oneOf */.y)(`
      theme-(doc|code|admonition|layout|back-to-top|last-updated|edit-this-page|announcement)* (__)?docusaurus*
      markdown (docs|blog|mdx|main)-wrapper docs-doc-* blog-(list|post|tags)*-page plugin-* hash-link
      anchor thin-scrollbar
    `),
        properties: (0,one_of/* oneOf */.y)('--(docusaurus|doc-sidebar)-*'),
    },
    {
        name: 'VitePress',
        packages: (0,one_of/* oneOf */.y)('vitepress vuepress(-*)?'),
        source: '@vuepress/theme-default@1, vitepress@1',
        sets: (0,one_of/* oneOf */.y)('VP[A-Z]* vp-* dark custom-block(-title)? header-anchor theme-default-content'),
        properties: (0,one_of/* oneOf */.y)('--vp-*'),
    },
    {
        name: 'Nextra',
        packages: (0,one_of/* oneOf */.y)('nextra(-*)?'),
        source: 'nextra-theme-docs@4',
        sets: (0,one_of/* oneOf */.y)('nextra-*'),
        properties: (0,one_of/* oneOf */.y)('--nextra-*'),
    },
    {
        name: 'docsify',
        packages: (0,one_of/* oneOf */.y)('docsify(-*)?'),
        source: 'docsify@5',
        sets: (0,one_of/* oneOf */.y)('markdown-section sidebar(-nav|-toggle)? app-(name*|nav|sub-sidebar) cover(-main)? docsify-*'),
        properties: (0,one_of/* oneOf */.y)('--theme-color'),
    },
    {
        name: 'mdBook',
        packages: (0,one_of/* oneOf */.y)('mdbook'),
        marks: [{ path: /(?:^|\/)book\.toml$/ }],
        source: 'rust-lang/mdBook src/theme/css/{chrome,variables}.css',
        sets: (0,one_of/* oneOf */.y)(`
      chapter(-item)? (mobile-)?nav-chapters menu-(bar|title) page-wrapper sidebar(-scrollbox|-resize-handle)?
      light rust coal navy ayu
    `),
        properties: (0,one_of/* oneOf */.y)(`
      --(bg|fg|links|icons|inline-code-color|content-max-width|page-padding)
      --(sidebar|quote|table|search*)-*
    `),
    },
    {
        name: 'rustdoc',
        packages: (0,one_of/* oneOf */.y)('Cargo.toml'),
        source: 'pages made by rustdoc 1.95',
        sets: (0,one_of/* oneOf */.y)('rustdoc(-*)? docblock rust-example-rendered example-wrap item-(decl|table|info) stab'),
    },
    {
        name: 'a Jekyll theme',
        packages: (0,one_of/* oneOf */.y)('minima minimal-mistakes(-jekyll)? just-the-docs jekyll-theme-* remote_theme'),
        source: 'jekyll/minima _sass/minima/_layout.scss',
        sets: (0,one_of/* oneOf */.y)(`
      site-(header|footer|nav|title) page-(content|heading) post-(list|meta|link|title|header|content)
    `),
        isBroad: true,
    },
    {
        name: "a site generator's theme",
        packages: (0,one_of/* oneOf */.y)('(*/)?(docusaurus|vuepress|vitepress|gatsby|hexo)-theme-*'),
        // An integration of Astro's that takes the project's stylesheets has its own for them to restyle.
        marks: [{ path: /(?:^|\/)astro\.config\.\w+$/, holds: /\bcustomCss\b/ }],
        isBroad: true,
    },
    { name: 'TypeDoc', packages: (0,one_of/* oneOf */.y)('typedoc'), source: 'typedoc@0.28', sets: (0,one_of/* oneOf */.y)('tsd-*') },
    {
        name: 'Storybook',
        packages: (0,one_of/* oneOf */.y)('storybook @storybook/*'),
        source: '@storybook/addon-docs@10, storybook@10',
        sets: (0,one_of/* oneOf */.y)(`
      sb-(show-*|main-*|story|unstyled|anchor|errordisplay) sbdocs(-*)? docs-story docblock-* storybook-(root|docs)
    `),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/highlighters.ts


/** The short names of Pygments' kinds of token, which Chroma and Rouge took over. */
const TOKENS = `err esc [cgklmnopswx] c[1hmps] cpf g[dehioprstu] k[cdnprt] ld m[bfhio] il n[abcdefilnotvx] bp fm py ow
  s[12abcdehirsx] dl v[cgim]`;
/** What highlighters add to code. */
const HIGHLIGHTERS = [
    {
        name: 'Pygments',
        packages: (0,one_of/* oneOf */.y)(`pygments(.rb)? pelican ${MKDOCS.packages} ${SPHINX.packages}`),
        marks: [...MKDOCS.marks, ...SPHINX.marks],
        source: 'Pygments 2.14 token.py, formatters/html.py; public stylesheets made by later versions',
        sets: (0,one_of/* oneOf */.y)(`${TOKENS} ges pm (highlight|codehilite)(table)? hll lineno(s|div)`),
    },
    {
        name: 'Chroma',
        packages: (0,one_of/* oneOf */.y)(`chroma ${HUGO.packages}`),
        marks: HUGO.marks,
        source: 'Chroma 2.5 types.go',
        sets: (0,one_of/* oneOf */.y)(`${TOKENS} gl chroma highlight bg line cl hl ln(t|td|table|links)?`),
        shipsNoCss: true,
    },
    {
        name: 'Rouge',
        packages: (0,one_of/* oneOf */.y)(`rouge ${JEKYLL.packages}`),
        marks: JEKYLL.marks,
        source: 'Rouge 3.30 token.rb, formatters/html*.rb; kramdown 2.4',
        sets: (0,one_of/* oneOf */.y)(`
      ${TOKENS} cd gl kv mx pi highlight(er-rouge)? codehilite rouge-(table|line-table|gutter|code) hll lineno
      language-*
    `),
        shipsNoCss: true,
    },
    {
        name: 'Shiki',
        packages: (0,one_of/* oneOf */.y)('shiki(ji)? @shikijs/* *-shiki rehype-pretty-code astro vitepress @nuxt/content'),
        source: '@shikijs/core@4, @shikijs/transformers@4, @shikijs/twoslash@4',
        sets: (0,one_of/* oneOf */.y)('shiki(-*)? line has-(diff|highlighted|focused) highlighted(-word)? twoslash(-*)? language-*'),
        properties: (0,one_of/* oneOf */.y)('--(shiki|twoslash)-*'),
        shipsNoCss: true,
    },
    {
        name: 'Expressive Code',
        packages: (0,one_of/* oneOf */.y)('(*-)?expressive-code @expressive-code/*'),
        source: '@expressive-code/core@0.44',
        sets: (0,one_of/* oneOf */.y)('expressive-code ec-*'),
        properties: (0,one_of/* oneOf */.y)('--ec-*'),
    },
    {
        name: 'Starry Night',
        packages: (0,one_of/* oneOf */.y)('@wooorm/starry-night'),
        source: '@wooorm/starry-night@3',
        sets: (0,one_of/* oneOf */.y)(`
      pl-(c|c1|e|en|ent|k|s|s1|smi|smw|pds|pse|sr|sra|sre|cce|v|bu|ii|c2|m[lhsibdc]|mi[12]|mdr|ba|sg|corl)
    `),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/icons.ts

/** Icon fonts, and icon components that put a class on each picture. */
const ICONS = [
    {
        name: 'Font Awesome Pro',
        packages: (0,one_of/* oneOf */.y)('@fortawesome/(fontawesome-)?(pro|sharp)* (kit|pro).fontawesome.com @awesome.me/kit-* font-?awesome-pro*'),
        source: '@fortawesome/fontawesome-svg-core@7',
        defines: (0,one_of/* oneOf */.y)('fa[srlbdtk]? fa-*'),
        properties: (0,one_of/* oneOf */.y)('--fa-*'),
    },
    {
        name: 'Font Awesome SVG',
        packages: (0,one_of/* oneOf */.y)('@fortawesome/(fontawesome-svg-core|*-fontawesome) kit.fontawesome.com'),
        source: '@fortawesome/fontawesome-svg-core@7',
        sets: (0,one_of/* oneOf */.y)('svg-inline--fa fa-*'),
        defines: (0,one_of/* oneOf */.y)('fa[srlbdtk]?'),
        properties: (0,one_of/* oneOf */.y)('--fa-*'),
    },
    {
        name: 'Material Icons',
        packages: (0,one_of/* oneOf */.y)(`
      material-(icons|symbols|design-icons(-iconfont)?) material[+](icons|symbols)*
      @material-(symbols|design-icons)/* @fontsource(-variable)?/material-* @angular/material
    `),
        source: 'material-icons@1, material-symbols@0.47',
        sets: (0,one_of/* oneOf */.y)('material-icons(-outlined|-round|-sharp|-two-tone)? material-symbols-(outlined|rounded|sharp)'),
    },
    {
        name: 'material-design-icons-iconfont',
        packages: (0,one_of/* oneOf */.y)('material-design-icons-iconfont'),
        source: 'material-design-icons-iconfont@6',
        // Each icon is a class of its bare name, such as `home`.
        defines: /^(?:[a-z\d]+(?:_[a-z\d]+)+)$/,
        definesBeside: 'material-icons',
    },
    // Their SVG is pasted into pages, classes and all.
    {
        name: 'an SVG icon set',
        source: "lucide-static@1, feather-icons@4, @fortawesome/fontawesome-svg-core@7; public copies of Tabler's SVG",
        defines: (0,one_of/* oneOf */.y)('icons?-tabler(-*)? feather(-*)? lucide(-*)? svg-inline--fa'),
    },
    { name: 'Ionicons', packages: (0,one_of/* oneOf */.y)('ionicons'), source: 'ionicons@4', defines: (0,one_of/* oneOf */.y)('ion-* ionicon') },
    {
        name: 'Tabler Icons SVG',
        packages: (0,one_of/* oneOf */.y)('@tabler/icons(-(?!webfont)*)?'),
        source: "@tabler/icons-react@3; public copies of Tabler's SVG",
        sets: (0,one_of/* oneOf */.y)('tabler-icon(-*)? icon-tabler(-*)?'),
    },
    { name: 'Lucide', packages: (0,one_of/* oneOf */.y)('lucide(-*)? @lucide/*'), source: 'lucide-static@1', sets: (0,one_of/* oneOf */.y)('lucide(-*)?') },
    { name: 'Lucide font', packages: (0,one_of/* oneOf */.y)('lucide-static'), source: 'lucide-static@1', defines: (0,one_of/* oneOf */.y)('icon-*') },
    { name: 'Feather', packages: (0,one_of/* oneOf */.y)('feather-icons'), source: 'feather-icons@4', sets: (0,one_of/* oneOf */.y)('feather(-*)?') },
    {
        name: 'Octicons',
        packages: (0,one_of/* oneOf */.y)('@primer/octicons(-react)? octicons(_helper)?'),
        source: '@primer/octicons@19',
        sets: (0,one_of/* oneOf */.y)('octicon(-*)?'),
    },
    {
        name: 'Iconify',
        packages: (0,one_of/* oneOf */.y)('@iconify/(react|vue|svelte|iconify) @nuxt/icon'),
        source: '@iconify/react@6',
        sets: (0,one_of/* oneOf */.y)('iconify(--*)?'),
    },
    { name: 'Devicon', packages: (0,one_of/* oneOf */.y)('devicons?'), source: 'devicon@2', defines: (0,one_of/* oneOf */.y)('devicon-* colored') },
    {
        name: 'Twemoji',
        packages: (0,one_of/* oneOf */.y)('twemoji @(twemoji|discordapp)/(api|twemoji)'),
        source: 'twemoji@14',
        sets: (0,one_of/* oneOf */.y)('emoji'),
        shipsNoCss: true,
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/inputs.ts

/** Selects, pickers and other controls of forms. */
const INPUTS = [
    {
        name: 'Selectize',
        packages: (0,one_of/* oneOf */.y)('selectize(.js|-rails)? @selectize/selectize'),
        source: '@selectize/selectize@0.15',
        sets: (0,one_of/* oneOf */.y)('selectize(d|-*) optgroup(-header)? has-items (dropdown|input)-active plugin-*'),
    },
    {
        name: 'Chosen',
        packages: (0,one_of/* oneOf */.y)('chosen-(js|rails) chosen.(jquery.)?min.(js|css)'),
        source: 'chosen-js@1',
        sets: (0,one_of/* oneOf */.y)('chosen-* (active|no)-results? search-(choice*|field)'),
    },
    {
        name: 'bootstrap-select',
        packages: (0,one_of/* oneOf */.y)('bootstrap-select'),
        source: 'bootstrap-select@1',
        sets: (0,one_of/* oneOf */.y)('bootstrap-select bs-(searchbox|actionsbox|placeholder|caret) filter-option(-*)?'),
        defines: (0,one_of/* oneOf */.y)('selectpicker'),
    },
    {
        name: 'React Select',
        packages: (0,one_of/* oneOf */.y)('react-select'),
        source: 'react-select@5',
        // The prefix is the project's choice.
        sets: (0,one_of/* oneOf */.y)(`
      *__(control|value-container|(single|multi)-value)
      *__(indicators|(dropdown|clear|loading)-indicator|indicator-separator)
      *__(control|option|value-container)--(is|menu-is|has)-*
      *__(menu-(list|notice|portal)|multi-value__*|input-container) (react-)?[sS]elect__*
    `),
    },
    {
        name: 'ng-select',
        packages: (0,one_of/* oneOf */.y)('@ng-select/ng-select'),
        source: '@ng-select/ng-select@24',
        sets: (0,one_of/* oneOf */.y)('ng-(select|dropdown|option|optgroup|value|placeholder|input|arrow|clear|has-value)(-*)?'),
    },
    {
        name: 'Vue Select',
        packages: (0,one_of/* oneOf */.y)('vue-(multi)?select @vueform/multiselect'),
        source: '@vueform/multiselect@2, vue-multiselect@3, vue-select@3',
        sets: (0,one_of/* oneOf */.y)('v-select vs(__|--)* multiselect([_-]*)?'),
        properties: (0,one_of/* oneOf */.y)('--(vs|ms)-*'),
    },
    {
        name: 'a date picker',
        packages: (0,one_of/* oneOf */.y)(`
      react-date(-picker|-range|s) react-calendar react-day-picker @vuepic/vue-datepicker pikaday
      air-datepicker litepicker v-calendar
    `),
        source: `
      @vuepic/vue-datepicker@11, @vuepic/vue-datepicker@14, air-datepicker@3, litepicker@2, pikaday@1,
      react-calendar@6, react-date-picker@12, react-date-range@2, react-dates@21, react-day-picker@10, v-calendar@3
    `,
        sets: (0,one_of/* oneOf */.y)(`
      react-(date-picker|calendar)* rdp(-*)? rdr[A-Z]* (DayPicker|DateRangePicker|CalendarDay|DateInput)*
      dp(__|--)* pika-* air-datepicker* litepicker vc-*
    `),
        properties: (0,one_of/* oneOf */.y)('--(rdp|dp|adp|vc|litepicker)-*'),
    },
    {
        name: 'a Bootstrap date picker',
        packages: (0,one_of/* oneOf */.y)(`
      *bootstrap-date(time|range)?picker* daterangepicker vanillajs-datepicker @eonasdan/tempus-dominus
    `),
        source: `
      @eonasdan/tempus-dominus@6, bootstrap-datepicker@1, daterangepicker@3, eonasdan-bootstrap-datetimepicker@4
    `,
        sets: (0,one_of/* oneOf */.y)('date(time|range)?picker(-*)? bootstrap-datetimepicker-widget tempus-dominus-widget drp-*'),
    },
    {
        name: 'a react-component control',
        packages: (0,one_of/* oneOf */.y)('rc-* @rc-component/*'),
        source: 'rc-slider@11',
        sets: (0,one_of/* oneOf */.y)('rc-*'),
    },
    {
        name: 'a colour picker',
        packages: (0,one_of/* oneOf */.y)('react-colorful @simonwep/pickr spectrum-colorpicker#? @melloware/coloris'),
        source: '@melloware/coloris@0.25, @simonwep/pickr@1, react-colorful@5, spectrum-colorpicker2@2',
        sets: (0,one_of/* oneOf */.y)('react-colorful* pickr pcr-* sp-(container|replacer|preview|picker*|palette*) clr-(picker|field)'),
    },
    {
        name: 'Emoji Mart',
        packages: (0,one_of/* oneOf */.y)('emoji-mart(-vue*)? @emoji-mart/* @ctrl/ngx-emoji-mart emoji-picker-react'),
        source: 'emoji-mart@5, emoji-picker-react@5',
        sets: (0,one_of/* oneOf */.y)('emoji-mart(-*)? EmojiPickerReact epr-*'),
        properties: (0,one_of/* oneOf */.y)('--(em|epr)-* --rgb-(accent|background|color|input)'),
    },
    {
        name: 'Textcomplete',
        packages: (0,one_of/* oneOf */.y)('(jquery-)?textcomplete @textcomplete/*'),
        source: '@textcomplete/core@0.1',
        sets: (0,one_of/* oneOf */.y)('textcomplete-*'),
        shipsNoCss: true,
    },
    {
        name: 'an autocomplete',
        packages: (0,one_of/* oneOf */.y)(`
      tributejs awesomplete typeahead.js corejs-typeahead react-autosuggest @yaireo/tagify
    `),
        source: '@yaireo/tagify@4, awesomplete@1, corejs-typeahead@1, react-autosuggest@10, tributejs@5',
        sets: (0,one_of/* oneOf */.y)('tribute-container awesomplete tt-* twitter-typeahead react-autosuggest__* tagify*'),
    },
    {
        name: 'Accessible autocomplete',
        packages: (0,one_of/* oneOf */.y)('accessible-autocomplete'),
        source: 'accessible-autocomplete@3',
        sets: (0,one_of/* oneOf */.y)('autocomplete__*'),
    },
    {
        name: 'intl-tel-input',
        packages: (0,one_of/* oneOf */.y)('intl-tel-input'),
        source: 'intl-tel-input@29',
        sets: (0,one_of/* oneOf */.y)('iti([_-]*)?'),
        properties: (0,one_of/* oneOf */.y)('--iti-*'),
    },
    {
        name: 'a file uploader',
        packages: (0,one_of/* oneOf */.y)('dropzone (*-)?filepond @uppy/* uppy'),
        source: '@uppy/core@6, dropzone@6, filepond@4',
        sets: (0,one_of/* oneOf */.y)('dz-* filepond(--*)? uppy-*'),
        defines: (0,one_of/* oneOf */.y)('dropzone'),
    },
    {
        name: 'an image cropper',
        packages: (0,one_of/* oneOf */.y)('react-(image-crop|easy-crop)'),
        source: 'react-easy-crop@6, react-image-crop@11',
        sets: (0,one_of/* oneOf */.y)('ReactCrop* reactEasyCrop_*'),
    },
    { name: 'Parsley', packages: (0,one_of/* oneOf */.y)('parsley(js|.js)'), source: 'parsleyjs@2', sets: (0,one_of/* oneOf */.y)('parsley-*') },
    {
        name: 'FormKit',
        packages: (0,one_of/* oneOf */.y)('@formkit/(vue|nuxt|themes)'),
        source: '@formkit/themes@2',
        sets: (0,one_of/* oneOf */.y)('formkit-*'),
        properties: (0,one_of/* oneOf */.y)('--fk-*'),
    },
    {
        name: 'Pagefind',
        packages: (0,one_of/* oneOf */.y)('pagefind @pagefind/* pagefind-ui astro-pagefind'),
        source: '@pagefind/default-ui@1, @pagefind/modular-ui@1',
        sets: (0,one_of/* oneOf */.y)('pagefind-(ui|modular)*'),
        properties: (0,one_of/* oneOf */.y)('--pagefind-*'),
    },
    {
        name: 'InstantSearch',
        packages: (0,one_of/* oneOf */.y)('*instantsearch* @algolia/autocomplete-*'),
        source: '@algolia/autocomplete-theme-classic@1, instantsearch.css@8',
        sets: (0,one_of/* oneOf */.y)('(ais|aa)-*'),
        properties: (0,one_of/* oneOf */.y)('--aa-*'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/motion.ts

/** Carousels, dragging, scrolling and lazy loading. */
const MOTION = [
    {
        name: 'Splide',
        packages: (0,one_of/* oneOf */.y)('@splidejs/*'),
        source: '@splidejs/splide@4',
        sets: (0,one_of/* oneOf */.y)('splide(__*|--*)? is-(active|visible|prev|next|initialized|rendered|overflow|focus-in)'),
    },
    {
        name: 'a carousel',
        packages: (0,one_of/* oneOf */.y)(`
      owl.carousel owlcarousel2 flickity @glidejs/glide keen-slider tiny-slider react-multi-carousel
    `),
        source: '@glidejs/glide@3, flickity@3, keen-slider@6, owl.carousel@2, react-multi-carousel@2, tiny-slider@2',
        sets: (0,one_of/* oneOf */.y)('owl-* flickity-* glide(__*|--*)? keen-slider* tns-* react-multi(ple)?-carousel*'),
    },
    {
        name: 'Vue 3 Carousel',
        packages: (0,one_of/* oneOf */.y)('vue3-carousel'),
        source: 'vue3-carousel@0.17',
        sets: (0,one_of/* oneOf */.y)('carousel__*'),
    },
    {
        name: 'SortableJS',
        packages: (0,one_of/* oneOf */.y)('(react-|ngx-)?sortablejs vuedraggable vue-draggable-plus sortable.min.js'),
        source: 'sortablejs@1',
        sets: (0,one_of/* oneOf */.y)('sortable-(ghost|chosen|drag|fallback|selected|swap-highlight)'),
        shipsNoCss: true,
    },
    {
        name: 'Dragula',
        packages: (0,one_of/* oneOf */.y)('(*-)?dragula'),
        source: 'dragula@3',
        sets: (0,one_of/* oneOf */.y)('gu-(mirror|hide|unselectable|transit)'),
    },
    {
        name: 'a draggable layout',
        packages: (0,one_of/* oneOf */.y)('react-(draggable|resizable|grid-layout) gridstack @shopify/draggable splitpanes'),
        source: '@shopify/draggable@1, gridstack@14, react-grid-layout@2, splitpanes@4',
        sets: (0,one_of/* oneOf */.y)(`
      react-(draggable|resizable|grid)(-*)? grid-stack* draggable(-*)?--* draggable-mirror splitpanes*
    `),
    },
    {
        name: 'Split.js',
        packages: (0,one_of/* oneOf */.y)('split.js'),
        source: 'split.js@1',
        sets: (0,one_of/* oneOf */.y)('gutter(-horizontal|-vertical)?'),
        shipsNoCss: true,
    },
    {
        name: 'a scrollbar library',
        packages: (0,one_of/* oneOf */.y)('simplebar(-*)? (*-)?perfect-scrollbar overlayscrollbars(-*)?'),
        source: 'overlayscrollbars@1, overlayscrollbars@2, perfect-scrollbar@1, simplebar@6',
        sets: (0,one_of/* oneOf */.y)('simplebar-* ps(__*|--*)? os-(scrollbar|theme|host|viewport|content)*'),
        properties: (0,one_of/* oneOf */.y)('--os-*'),
    },
    {
        name: 'a smooth scroller',
        packages: (0,one_of/* oneOf */.y)('lenis @studio-freight/lenis locomotive-scroll'),
        source: 'lenis@1, locomotive-scroll@4, locomotive-scroll@5',
        sets: (0,one_of/* oneOf */.y)('lenis(-*)? has-scroll-* is-inview c-scrollbar*'),
    },
    {
        name: 'Headroom',
        packages: (0,one_of/* oneOf */.y)('headroom(.js)? react-headroom'),
        source: 'headroom.js@0.12',
        sets: (0,one_of/* oneOf */.y)('headroom(--*|-wrapper)?'),
        shipsNoCss: true,
    },
    { name: 'AOS', packages: (0,one_of/* oneOf */.y)('aos'), source: 'aos@2', sets: (0,one_of/* oneOf */.y)('aos-(init|animate)') },
    {
        name: 'WOW',
        packages: (0,one_of/* oneOf */.y)('wow.?js wow.min.js'),
        source: 'wowjs@1',
        sets: (0,one_of/* oneOf */.y)('animated'),
        defines: (0,one_of/* oneOf */.y)('wow'),
    },
    { name: 'GSAP', packages: (0,one_of/* oneOf */.y)('gsap'), source: 'gsap@3', sets: (0,one_of/* oneOf */.y)('pin-spacer* gsap-marker-*') },
    {
        name: 'lazysizes',
        packages: (0,one_of/* oneOf */.y)('lazysizes'),
        source: 'lazysizes@5',
        sets: (0,one_of/* oneOf */.y)('lazy(load|loaded|loading|preload|autosizes) ls-*'),
        shipsNoCss: true,
    },
    {
        name: 'a lazy image',
        packages: (0,one_of/* oneOf */.y)('react-lazy-load-image-component'),
        source: 'react-lazy-load-image-component@1',
        sets: (0,one_of/* oneOf */.y)('lazy-load-image-*'),
    },
    {
        name: 'Typed.js',
        packages: (0,one_of/* oneOf */.y)('typed.js typewriter-effect'),
        source: 'typed.js@3, typewriter-effect@2',
        sets: (0,one_of/* oneOf */.y)('typed-(cursor*|fade-out) Typewriter__*'),
    },
    {
        name: 'a virtual list',
        packages: (0,one_of/* oneOf */.y)('react-virtualized vue-virtual-scroller'),
        source: 'react-virtualized@10, vue-virtual-scroller@3',
        sets: (0,one_of/* oneOf */.y)('ReactVirtualized__* vue-recycle-scroller*'),
    },
    { name: 'React Tabs', packages: (0,one_of/* oneOf */.y)('react-tabs'), source: 'react-tabs@6', sets: (0,one_of/* oneOf */.y)('react-tabs*') },
    {
        name: 'a skeleton loader',
        packages: (0,one_of/* oneOf */.y)('react-loading-skeleton'),
        source: 'react-loading-skeleton@3',
        sets: (0,one_of/* oneOf */.y)('react-loading-skeleton'),
        properties: (0,one_of/* oneOf */.y)('--(base|highlight)-color'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/overlays.ts

/** Tooltips, toasts, dialogs and tours. */
const OVERLAYS = [
    {
        name: 'a tooltip library',
        packages: (0,one_of/* oneOf */.y)('react-tooltip floating-vue v-tooltip tooltipster'),
        source: 'floating-vue@5, react-tooltip@6, tooltipster@4',
        sets: (0,one_of/* oneOf */.y)('react-tooltip* v-popper* tooltipster-*'),
        properties: (0,one_of/* oneOf */.y)('--rt-*'),
    },
    {
        name: 'Toastify',
        packages: (0,one_of/* oneOf */.y)('toastify-js vue-toastification'),
        source: 'toastify-js@1, vue-toastification@1',
        sets: (0,one_of/* oneOf */.y)('toastify(-*)? Vue-Toastification__*'),
    },
    {
        name: 'a toast library',
        packages: (0,one_of/* oneOf */.y)('notyf noty izitoast notistack'),
        source: 'izitoast@1, notistack@3, noty@3, notyf@3',
        sets: (0,one_of/* oneOf */.y)('notyf* noty_* iziToast* notistack-*'),
    },
    {
        name: 'Sonner',
        packages: (0,one_of/* oneOf */.y)('(*-)?sonner'),
        source: 'sonner@2',
        sets: (0,one_of/* oneOf */.y)('sonner-*'),
        properties: (0,one_of/* oneOf */.y)('--(normal|success|error|warning|info)-(bg|text|border)'),
    },
    {
        name: 'SweetAlert',
        packages: (0,one_of/* oneOf */.y)('sweetalert'),
        source: 'sweetalert@1, sweetalert@2',
        sets: (0,one_of/* oneOf */.y)('swal-* sweet-(alert|overlay)'),
    },
    {
        name: 'React Modal',
        packages: (0,one_of/* oneOf */.y)('react-(responsive-)?modal'),
        source: 'react-modal@3, react-responsive-modal@7',
        sets: (0,one_of/* oneOf */.y)('ReactModal* react-responsive-modal-*'),
    },
    {
        name: 'a lightbox',
        packages: (0,one_of/* oneOf */.y)(`
      @fancyapps/* (jquery.)?fancybox (jquery.)?magnific-popup(.js)? glightbox lightbox2 lightgallery
      medium-zoom yet-another-react-lightbox
    `),
        source: `
      @fancyapps/ui@6, glightbox@3, lightbox2@2, lightgallery@2, magnific-popup@1, medium-zoom@1,
      yet-another-react-lightbox@3
    `,
        sets: (0,one_of/* oneOf */.y)(`
      fancybox* mfp-* glightbox* gslide* lb-* lightbox(Overlay)?
      lg-(outer|backdrop|toolbar|item|sub-html|thumb*) medium-zoom-* yarl__*
    `),
        properties: (0,one_of/* oneOf */.y)('--(fancybox|f|yarl)[-_]*'),
    },
    {
        name: 'a guided tour',
        packages: (0,one_of/* oneOf */.y)('(*-)?shepherd(.js)? intro.js driver.js react-joyride'),
        source: 'driver.js@1, intro.js@8, react-joyride@3, shepherd.js@15',
        sets: (0,one_of/* oneOf */.y)('shepherd-* introjs-* driver-(popover*|overlay|active*) react-joyride__*'),
    },
    {
        name: 'NProgress',
        packages: (0,one_of/* oneOf */.y)('nprogress nextjs-toploader next-nprogress-bar @inertiajs/*'),
        source: 'nprogress@0.2',
        sets: (0,one_of/* oneOf */.y)('nprogress(-*)? bar peg spinner(-icon)?'),
    },
    { name: 'Pace', packages: (0,one_of/* oneOf */.y)('pace-(js|progress) pace.min.js'), source: 'pace-js@1', sets: (0,one_of/* oneOf */.y)('pace(-*)?') },
    {
        name: 'a cookie banner',
        packages: (0,one_of/* oneOf */.y)('(vanilla-)?cookieconsent klaro'),
        source: 'cookieconsent@3, klaro@0.7, vanilla-cookieconsent@3',
        sets: (0,one_of/* oneOf */.y)('cc-(main|window|banner|btn|link|message|revoke|compliance) (cm|pm)(__*)? klaro'),
        properties: (0,one_of/* oneOf */.y)('--cc-*'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/platforms.ts


const PART = `(area|badge|bar|body|box|btn|button|card|cloud|container|content|count|description|footer|form|grid|head|
  header|hero|icon|image|inner|item|label|link|list|menu|meta|more|name|nav|section|text|title|toggle|wrap|wrapper)`;
/** A word of the site's content, as in `tag-travel`. One for a part of a page, as in `tag-list`, is the theme's own. */
const SLUG = `(?!(*-)?${PART.replace(/\s/g, '')}s?(-|$))[a-z0-9]+(-[a-z0-9]+)?(-[a-z0-9]+)?`;
/** Content systems, which print markup around a theme's and into it. */
const PLATFORMS = [
    {
        name: 'WordPress',
        packages: (0,one_of/* oneOf */.y)(WORDPRESS.packages),
        marks: WORDPRESS.marks,
        source: 'WordPress 6.1 wp-includes/{*-template,class-walker-*,media,post-formats,widgets/*}.php',
        sets: (0,one_of/* oneOf */.y)(`
      home blog archive date search paged attachment author category tag single page error404 privacy-policy rtl
      logged-in admin-bar (no-)?customize-support custom-(logo(-link)?|background) search-(results|no-results)
      (post|page)-template(-*)? page-(id-#|parent|child) (postid|paged|post|author|term|parent-pageid)-#
      (single|category|tag|tax|term)-${SLUG} post-type-archive(-*)?
      hentry sticky has-post-thumbnail type-(post|page|attachment) status-(publish|draft|private|sticky)
      (single-)?format-(standard|aside|chat|gallery|link|image|quote|status|video|audio)
      post-(password-(form|required|protected)|categories|page-numbers|nav-links) more-link
      (size|attachment)-(thumbnail|medium(_large)?|large|full|post-thumbnail)
      menu-item(-#|-has-children|-home|-privacy-policy|-(type|object)-*)? sub-menu page_item(_has_children)?
      current[-_](menu|page)[-_](item|parent|ancestor) current-cat(-parent|-ancestor)? cat-item(-*)? page-item-#
      page-numbers nav-(links|previous|next) (post|posts|comment)-navigation
      widget(_*|title|-title)? textwidget tagcloud tag-(cloud-link|link-count) recentcomments calendar_wrap
      search-(form|field|submit) searchform
      comment(-(author(-*)?|awaiting-moderation|body|content|edit-link|form(-*)?|meta(data)?|notes|reply-*|respond))?
      bypostauthor byuser children depth-# thread-(alt|even|odd) avatar says form-submit logged-in-as must-log-in
    `),
        shipsNoCss: true,
    },
    {
        name: "WordPress's own CSS",
        packages: (0,one_of/* oneOf */.y)(WORDPRESS.packages),
        marks: WORDPRESS.marks,
        source: 'WordPress 6.1 wp-includes/{blocks,block-supports,css}, wp-admin/css',
        sets: (0,one_of/* oneOf */.y)(`
      wp-* wp(adminbar|body*|content|footer|wrap) align(left|right|center|none|wide|full) screen-reader-text
      gallery(-item|-icon|-caption|-columns-#|-size-*)? has-*-(color|font-size|font-family|background)
      has-(background(-dim*)?|text-align-*|drop-cap) is-(style|layout)-* block-editor-* components-*
      editor-(styles-wrapper|post-*)
    `),
        defines: (0,one_of/* oneOf */.y)(`
      dashicons(-*)? button-(primary|secondary) form-table notice(-success|-error|-warning|-info)? is-dismissible
      regular-text widefat wrap nav-tab(-*)?
    `),
        properties: (0,one_of/* oneOf */.y)('--wp-*'),
    },
    {
        // A theme styles these plugins without depending on them.
        name: 'a WordPress plugin',
        packages: (0,one_of/* oneOf */.y)(`woocommerce ${WORDPRESS.packages}`),
        marks: WORDPRESS.marks,
        source: `
      woocommerce/woocommerce templates/notices; developer.woocommerce.com/docs/cart-and-checkout-blocks-theming;
      rocklobster-in/contact-form-7 includes/css/styles.css
    `,
        sets: (0,one_of/* oneOf */.y)('woocommerce(-*)? wc-block-* wpcf7(-*)?'),
    },
    {
        name: 'Ghost',
        packages: (0,one_of/* oneOf */.y)(GHOST.packages),
        marks: GHOST.marks,
        source: 'ghost@6 core/frontend/helpers, @tryghost/custom-fonts@1, @tryghost/portal@2',
        sets: (0,one_of/* oneOf */.y)(`
      (home|post|page|tag|author|private)-template paged (tag|page|nav)-${SLUG} tag-hash-* gh-font-(heading|body)-*
      post page featured no-image nav nav-(current(-parent)?|icon|label) pagination page-number (newer|older)-posts
      recommendations? recommendation-(description|favicon|title|url) cancel-subscription-link loading success error
    `),
        shipsNoCss: true,
        properties: (0,one_of/* oneOf */.y)('--ghost-accent-color --gh-font-(heading|body)'),
    },
    {
        name: "Ghost's own CSS",
        packages: (0,one_of/* oneOf */.y)(GHOST.packages),
        marks: GHOST.marks,
        source: 'ghost@6 core/frontend/{src/cards,helpers/tpl}, @tryghost/kg-default-nodes@2, @tryghost/portal@2',
        sets: (0,one_of/* oneOf */.y)('kg-* gh-(post-upgrade-cta(-content)?|search-icon|gift-toast(-*)?|portal-*)'),
    },
    {
        name: 'Shopify',
        marks: [{ path: /(?:^|\/)layout\/theme\.liquid$/ }, { path: /(?:^|\/)shopify\.(?:theme|app)\.toml$/ }],
        source: `
      Shopify/theme-liquid-docs data/*.json; shopify.dev/docs/storefronts/themes/pricing-payments;
      public copies of storefront pages
    `,
        sets: (0,one_of/* oneOf */.y)(`
      shopify-*
      dynamic-checkout(-cart|__*) metafield-(*_*|boolean|color|date|dimension|json|money|rating|url|volume|weight)
    `),
        properties: (0,one_of/* oneOf */.y)('--shopify-*'),
    },
    {
        name: 'Drupal',
        packages: (0,one_of/* oneOf */.y)('drupal'),
        marks: [{ path: /\.info\.yml$/, holds: /^type:\s*["']?(?:theme|module|profile)\b/m }],
        source: `
      drupal/drupal core/themes/{classy,bartik}, core/modules/{system,views,toolbar,contextual};
      public themes that copy their templates
    `,
        sets: (0,one_of/* oneOf */.y)(`
      form-(item|type)(-*)? form-(wrapper|actions|submit|required|disabled|composite|no-label|checkboxes|radios)
      form-(text|textarea|select|tel|email|url|search|file|number|color) edit-(actions|body|name|mail|subject|message)
      field node block region pager view messages menu-item (field|node|messages|menu-item)--* (node|pager|messages)__*
      field-(prefix|suffix|multiple-*) views-* view-(header|filters|content|empty|footer|(display-)?id-*)
      (block|region|path|view)-${SLUG} region-(header|content|footer) page-node-type-* user-logged-in is-active
      toolbar-(administration|tray-open|vertical) contextual(-region|-links)? ajax-progress(-*)?
    `),
        defines: (0,one_of/* oneOf */.y)('hidden invisible visually-hidden focusable clearfix use-ajax(-submit)?'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/servers.ts


/** Server frameworks and their plugins, whose helpers print markup. */
const SERVERS = [
    {
        name: 'Django',
        packages: (0,one_of/* oneOf */.y)(DJANGO.packages),
        marks: DJANGO.marks,
        source: 'Django 3.2 django/forms',
        sets: (0,one_of/* oneOf */.y)('errorlist nonfield helptext id_*'),
        shipsNoCss: true,
    },
    {
        name: 'Django admin',
        packages: (0,one_of/* oneOf */.y)(DJANGO.packages),
        marks: DJANGO.marks,
        source: 'Django 3.2 django/contrib/admin/{static,templates}',
        sets: (0,one_of/* oneOf */.y)(`
      change(list|-list|-form)(-*)? (submit|form)-row object-tools inline-(group|related) messagelist errornote
      v[A-Z]*Field (add|change|delete|view|history)link result_list content-(main|related) user-tools nav-sidebar
      site-name branding action-(checkbox*|select|counter) related-widget-wrapper* column-[a-z0-9]+_* colMS?
      field-(?!(error|label|help|hint|row|group|wrap(per)?|input|container|icon)s?$)[a-z0-9_]+
    `),
        defines: (0,one_of/* oneOf */.y)('paginator this-page module aligned cancel-link quiet viewsitelink'),
        properties: (0,one_of/* oneOf */.y)(`
      --(body|breadcrumbs|button|object-tools)-(fg|bg) --(header|darkened|selected)-bg --(link|error|primary)-fg
      --(button|object-tools)-hover-bg --(default|close|delete)-button(-hover)?-bg --message-(success|warning|error)-bg
      --(hairline|body-quiet|body-loud|header|header-branding|header-link|link-hover)-color
      --(breadcrumbs-link|link-selected)-fg --selected-row
    `),
    },
    {
        name: 'Rails',
        packages: (0,one_of/* oneOf */.y)(RAILS.packages),
        marks: RAILS.marks,
        source: 'actionview 6.1',
        sets: (0,one_of/* oneOf */.y)('field_with_errors button_to'),
        shipsNoCss: true,
    },
    {
        name: 'Wagtail',
        packages: (0,one_of/* oneOf */.y)('wagtail'),
        source: 'wagtail/wagtail wagtail/images/formats.py; public copies of its stream block',
        sets: (0,one_of/* oneOf */.y)(`
      richtext-image full-width block-[a-z0-9]+_* block-(paragraph|heading|image|embed)
    `),
        shipsNoCss: true,
    },
    {
        name: 'will_paginate',
        packages: (0,one_of/* oneOf */.y)('will_paginate'),
        source: 'will_paginate 3.3',
        sets: (0,one_of/* oneOf */.y)('pagination (previous|next)_page current gap disabled'),
        shipsNoCss: true,
    },
    {
        name: 'Kaminari',
        packages: (0,one_of/* oneOf */.y)('kaminari'),
        source: 'kaminari-core 1.2 app/views',
        sets: (0,one_of/* oneOf */.y)('pagination page current gap first last prev next'),
        shipsNoCss: true,
    },
    {
        name: 'Pagy',
        packages: (0,one_of/* oneOf */.y)('pagy'),
        source: 'ddnexus/pagy lib/pagy/frontend.rb',
        sets: (0,one_of/* oneOf */.y)('pagy([-_]*)? pagination page active disabled gap prev next'),
        shipsNoCss: true,
    },
    {
        name: 'Simple Form',
        packages: (0,one_of/* oneOf */.y)('simple_form'),
        source: 'heartcombo/simple_form lib/simple_form/inputs/base.rb and its initializer',
        sets: (0,one_of/* oneOf */.y)(`
      simple_form field_with_hint error_notification input hint error required
      optional string text boolean radio_buttons check_boxes
    `),
        shipsNoCss: true,
    },
    {
        name: 'Laravel',
        packages: (0,one_of/* oneOf */.y)('laravel'),
        source: 'illuminate/pagination 8 resources/views',
        sets: (0,one_of/* oneOf */.y)('pagination page-(item|link)'),
        shipsNoCss: true,
    },
    {
        name: 'ASP.NET',
        packages: (0,one_of/* oneOf */.y)('AspNet(Core)? *.csproj jquery.validate.unobtrusive'),
        source: 'jquery-validation-unobtrusive@4',
        sets: (0,one_of/* oneOf */.y)('field-validation-(error|valid) input-validation-error validation-summary-(errors|valid)'),
        shipsNoCss: true,
    },
    {
        name: 'Blazor',
        marks: [{ path: /(?:^|\/)(?:_Imports|App)\.razor$/ }],
        source: 'dotnet/aspnetcore src/Components/Web/src/{Forms,Routing}, Web.JS circuits, the WebAssembly template',
        sets: (0,one_of/* oneOf */.y)(`
      validation-(message|errors) valid invalid modified active blazor-error-(ui|boundary) components-reconnect-*
    `),
        properties: (0,one_of/* oneOf */.y)('--blazor-load-percentage(-text)?'),
        shipsNoCss: true,
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/index.ts
















/** Libraries and platforms whose names cannot be generated, as patterns. */
const DESCRIBED = [
    ...BOOTSTRAP,
    ...CSS_FRAMEWORKS,
    ...COMPONENTS,
    ...FRAMEWORKS,
    ...EDITORS,
    ...INPUTS,
    ...OVERLAYS,
    ...MOTION,
    ...DISPLAYS,
    ...ICONS,
    ...HIGHLIGHTERS,
    ...CONTENT,
    ...GENERATORS,
    ...PLATFORMS,
    ...SERVERS,
    ...CONVENTIONS,
];

;// CONCATENATED MODULE: ./src/catalog/listed/releases.ts
/** `releases('bootstrap', 4, 5)` is `bootstrap@4` and `bootstrap@5`. */
const releases = (name, ...majors) => majors.map((major) => `${name}@${major}`);

;// CONCATENATED MODULE: ./src/catalog/listed/bootstrap.ts


const FORM_BUILDERS = `(django-)?crispy-(forms|bootstrap#) django-bootstrap-?# bootstrap_form bootstrap-flask
  flask-bootstrap @ngx-formly/bootstrap`;
const WRAPPERS = `react-bootstrap reactstrap @ng-bootstrap/ng-bootstrap ngx-bootstrap bootstrap-vue(-next|-3)?
  (@sveltestrap/)?sveltestrap ember-bootstrap angular-ui-bootstrap`;
/** Bootstrap, the libraries that write its markup, and themes that build on it. */
const bootstrap_BOOTSTRAP = [
    {
        name: 'Bootstrap',
        packages: (0,one_of/* oneOf */.y)(`
      (twitter-)?bootstrap(-sass|-scss|.native)? bootstrap-?# twbs/bootstrap bootswatch twitter-bootstrap-rails
      ${WRAPPERS} ${FORM_BUILDERS}
    `),
        list: {
            id: 'bootstrap',
            releases: releases('bootstrap', 3, 4, 5),
            styles: ['dist/css/bootstrap.css'],
            scripts: ['js/src/**/*.js', 'js/*.js'],
            versionedAs: (0,one_of/* oneOf */.y)('(twitter-|twbs/)?bootstrap(-sass|-scss)? bootswatch'),
            implied: {
                3: (0,one_of/* oneOf */.y)('*bootstrap-?3 twitter-bootstrap-rails flask-bootstrap angular-ui-bootstrap'),
                4: (0,one_of/* oneOf */.y)('*bootstrap-?4 bootstrap-vue'),
                5: (0,one_of/* oneOf */.y)('*bootstrap-?5 bootstrap-vue-(next|3)'),
            },
        },
        isConfigurable: true,
        properties: (0,one_of/* oneOf */.y)('--bs-*'),
    },
    {
        name: 'a Bootstrap wrapper',
        packages: (0,one_of/* oneOf */.y)(`${WRAPPERS} ${FORM_BUILDERS}`),
        source: 'react-bootstrap@2 src/{Button,Alert,Badge,Card,Table,ListGroupItem}.tsx',
        wraps: 'Bootstrap',
        variantPrefixes: ['btn-', 'alert-', 'bg-', 'text-', 'border-', 'table-', 'list-group-item-'],
    },
    {
        name: 'AdminLTE',
        packages: (0,one_of/* oneOf */.y)('admin-?lte'),
        list: {
            id: 'admin-lte',
            releases: releases('admin-lte', 2, 3),
            styles: ['dist/css/{AdminLTE,adminlte}.css', 'dist/css/skins/_all-skins.css'],
            scripts: ['build/js/*.js'],
        },
        isConfigurable: true,
    },
    {
        name: 'Tabler',
        packages: (0,one_of/* oneOf */.y)('@tabler/core'),
        list: {
            id: 'tabler',
            releases: releases('@tabler/core', 1),
            styles: ['dist/css/tabler{,-flags,-payments,-socials,-vendors}.css'],
        },
        isConfigurable: true,
        properties: (0,one_of/* oneOf */.y)('--tblr-*'),
    },
    {
        name: 'CoreUI',
        packages: (0,one_of/* oneOf */.y)('@coreui/coreui'),
        list: {
            id: 'coreui',
            releases: releases('@coreui/coreui', 4, 5),
            styles: ['dist/css/coreui.css'],
            scripts: ['js/src/**/*.js'],
        },
        isConfigurable: true,
        properties: (0,one_of/* oneOf */.y)('--cui-*'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/listed/frameworks.ts


/** Stylesheets with a vocabulary. A name that is a plain word counts only as a file, since manifests hold prose. */
const frameworks_FRAMEWORKS = [
    {
        name: 'Bulma',
        packages: (0,one_of/* oneOf */.y)('bulma(-rails)? buefy react-bulma-components django-bulma crispy-bulma'),
        list: {
            id: 'bulma',
            releases: releases('bulma', '0.7', '0.8', '0.9', 1),
            styles: ['css/bulma.css'],
            versionedAs: (0,one_of/* oneOf */.y)('bulma-rails'),
        },
        isConfigurable: true,
        properties: (0,one_of/* oneOf */.y)('--bulma-*'),
    },
    {
        name: 'Foundation',
        packages: (0,one_of/* oneOf */.y)('foundation-(sites|rails) foundation(.min)?.css'),
        list: {
            id: 'foundation',
            releases: releases('foundation-sites', 6),
            styles: ['dist/css/foundation{,-float,-prototype}.css'],
            scripts: ['js/*.js'],
            versionedAs: (0,one_of/* oneOf */.y)('foundation(-rails)?'),
        },
        isConfigurable: true,
    },
    {
        name: 'UIkit',
        packages: (0,one_of/* oneOf */.y)('uikit'),
        list: { id: 'uikit', releases: releases('uikit', 3), styles: ['dist/css/uikit.css'] },
        sets: (0,one_of/* oneOf */.y)('uk-*'),
        properties: (0,one_of/* oneOf */.y)('--uk-*'),
    },
    {
        name: 'Semantic UI',
        packages: (0,one_of/* oneOf */.y)('semantic-ui(-css|-less|-sass)? semantic(.min)?.css'),
        list: {
            id: 'semantic-ui',
            releases: releases('semantic-ui-css', 2),
            styles: ['semantic.css'],
            scripts: ['components/{dimmer,dropdown,modal,popup,sidebar,transition}.js'],
        },
        isConfigurable: true,
    },
    {
        name: 'Fomantic UI',
        packages: (0,one_of/* oneOf */.y)('fomantic-ui(-css|-less|-sass)?'),
        list: {
            id: 'fomantic-ui',
            releases: releases('fomantic-ui-css', 2),
            styles: ['semantic.css'],
            scripts: ['components/{dimmer,dropdown,modal,popup,sidebar,transition}.js'],
        },
        isConfigurable: true,
    },
    {
        name: 'Materialize',
        packages: (0,one_of/* oneOf */.y)('materialize(-css|-sass)?'),
        list: {
            id: 'materialize',
            releases: releases('materialize-css', '0.100', 1),
            styles: ['dist/css/materialize.css'],
            scripts: ['js/*.js'],
            versionedAs: (0,one_of/* oneOf */.y)('materialize(-sass)?'),
        },
        isConfigurable: true,
    },
    {
        name: 'Material Design Lite',
        packages: (0,one_of/* oneOf */.y)('material-design-lite code.getmdl.io'),
        list: {
            id: 'material-design-lite',
            releases: releases('material-design-lite', 1),
            styles: ['material.css'],
            scripts: ['src/*/*.js'],
        },
        sets: (0,one_of/* oneOf */.y)('mdl-js-* is-upgraded'),
    },
    {
        name: 'Pico',
        packages: (0,one_of/* oneOf */.y)('@picocss/pico picocss pico(.*)?.css'),
        list: { id: 'pico', releases: releases('@picocss/pico', 1, 2), styles: ['css/pico{,.colors}.css'] },
        properties: (0,one_of/* oneOf */.y)('--pico-*'),
    },
    {
        name: 'Pure',
        packages: (0,one_of/* oneOf */.y)('purecss pure(-min)?.css'),
        list: { id: 'pure', releases: releases('purecss', 1, 2, 3), styles: ['build/{pure,grids-responsive}.css'] },
    },
    {
        name: 'Spectre',
        packages: (0,one_of/* oneOf */.y)('spectre.css spectre-css spectre(-exp|-icons)?.min.css'),
        list: { id: 'spectre', releases: releases('spectre.css', '0.5'), styles: ['dist/spectre{,-exp,-icons}.css'] },
        isConfigurable: true,
    },
    {
        name: 'Tachyons',
        packages: (0,one_of/* oneOf */.y)('tachyons(-sass)?'),
        list: { id: 'tachyons', releases: releases('tachyons', 4), styles: ['css/tachyons.css'] },
    },
    {
        name: 'Basscss',
        packages: (0,one_of/* oneOf */.y)('basscss'),
        list: { id: 'basscss', releases: releases('basscss', 8), styles: ['css/basscss.css'] },
    },
    {
        name: 'Milligram',
        packages: (0,one_of/* oneOf */.y)('milligram(.min)?(.css)?'),
        list: { id: 'milligram', releases: releases('milligram', 1), styles: ['dist/milligram.css'] },
    },
    {
        name: 'PrimeFlex',
        packages: (0,one_of/* oneOf */.y)('primeflex'),
        list: { id: 'primeflex', releases: releases('primeflex', 2, 3, 4), styles: ['primeflex.css'] },
    },
    {
        name: 'Primer CSS',
        packages: (0,one_of/* oneOf */.y)('@primer/css primer-css'),
        list: { id: 'primer', releases: releases('@primer/css', 20, 21, 22), styles: ['dist/primer.css'] },
        isConfigurable: true,
    },
    {
        name: 'GitHub Markdown CSS',
        packages: (0,one_of/* oneOf */.y)('github-markdown-css'),
        list: { id: 'github-markdown', releases: releases('github-markdown-css', 5), styles: ['github-markdown.css'] },
    },
    {
        name: 'USWDS',
        packages: (0,one_of/* oneOf */.y)('(@uswds/)?uswds'),
        list: { id: 'uswds', releases: releases('@uswds/uswds', 3), styles: ['dist/css/uswds.css'] },
        sets: (0,one_of/* oneOf */.y)('usa-*'),
        isConfigurable: true,
    },
    {
        name: 'Open Props',
        packages: (0,one_of/* oneOf */.y)('open-props'),
        list: {
            id: 'open-props',
            releases: releases('open-props', 1),
            styles: [
                '{open-props,normalize,buttons,colors-hsl,palette,oklch-hues,gray-oklch,media,theme.light.switch}.min.css',
            ],
        },
    },
    {
        name: 'Animate.css',
        packages: (0,one_of/* oneOf */.y)('animate.css animate-css animate(.compat)?(.min)?.css'),
        list: {
            id: 'animate',
            releases: releases('animate.css', 3, 4),
            styles: ['animate.css'],
            implied: { 3: (0,one_of/* oneOf */.y)('animate.compat(.min)?.css') },
        },
    },
    {
        name: 'Hint.css',
        packages: (0,one_of/* oneOf */.y)('hint.css'),
        list: { id: 'hint', releases: releases('hint.css', 2, 3), styles: ['hint.css'] },
    },
    {
        name: 'NES.css',
        packages: (0,one_of/* oneOf */.y)('nes.css'),
        list: { id: 'nes', releases: releases('nes.css', 2), styles: ['css/nes.css'] },
    },
];

;// CONCATENATED MODULE: ./src/catalog/listed/icons.ts


/** Icon fonts. `defines` serves for versions that have no list. */
const icons_ICONS = [
    {
        name: 'Font Awesome',
        packages: (0,one_of/* oneOf */.y)(`
      font-?awesome(-rails|-sass|-free|free)? @fortawesome/fontawesome-free (components|fortawesome)/font-awesome
      use.fontawesome.com django-fontawesome* v4-shims
    `),
        list: {
            id: 'font-awesome',
            releases: [...releases('font-awesome', 4), ...releases('@fortawesome/fontawesome-free', 5, 6, 7)],
            styles: ['css/{font-awesome,all}.css'],
            versionedAs: (0,one_of/* oneOf */.y)('(*/)?font-?awesome(-rails|-sass|-free|free)? use.fontawesome.com'),
            implied: { 4: (0,one_of/* oneOf */.y)('v4-shims') },
        },
        sets: (0,one_of/* oneOf */.y)('svg-inline--fa'),
        defines: (0,one_of/* oneOf */.y)('fa[srlbdtk]? fa-*'),
        properties: (0,one_of/* oneOf */.y)('--fa-*'),
    },
    {
        name: 'Fork Awesome',
        packages: (0,one_of/* oneOf */.y)('fork-awesome'),
        list: { id: 'fork-awesome', releases: releases('fork-awesome', 1), styles: ['css/fork-awesome.css'] },
        defines: (0,one_of/* oneOf */.y)('fa fa-*'),
    },
    {
        name: 'Bootstrap Icons',
        packages: (0,one_of/* oneOf */.y)('bootstrap-icons'),
        list: { id: 'bootstrap-icons', releases: releases('bootstrap-icons', 1), styles: ['font/bootstrap-icons.css'] },
        defines: (0,one_of/* oneOf */.y)('bi bi-*'),
    },
    {
        name: 'Material Design Icons',
        packages: (0,one_of/* oneOf */.y)('@mdi/font materialdesignicons materialdesign-webfont'),
        list: {
            id: 'mdi',
            releases: releases('@mdi/font', 5, 6, 7),
            styles: ['css/materialdesignicons.css'],
            versionedAs: (0,one_of/* oneOf */.y)('materialdesign-webfont'),
        },
        defines: (0,one_of/* oneOf */.y)('mdi mdi-*'),
    },
    {
        name: 'Remix Icon',
        packages: (0,one_of/* oneOf */.y)('remixicon'),
        list: { id: 'remixicon', releases: releases('remixicon', 2, 3, 4), styles: ['fonts/remixicon.css'] },
        defines: (0,one_of/* oneOf */.y)('ri-*'),
    },
    {
        name: 'Tabler Icons',
        packages: (0,one_of/* oneOf */.y)('@tabler/icons-webfont'),
        list: {
            id: 'tabler-icons',
            releases: releases('@tabler/icons-webfont', 3),
            styles: ['dist/tabler-icons{,-filled}.css', 'tabler-icons.css'],
        },
        defines: (0,one_of/* oneOf */.y)('ti ti-*'),
    },
    {
        name: 'Phosphor',
        packages: (0,one_of/* oneOf */.y)('@phosphor-icons/web'),
        list: {
            id: 'phosphor',
            releases: releases('@phosphor-icons/web', 2),
            styles: ['src/{regular,bold,fill,light,thin,duotone}/style.css'],
        },
        defines: (0,one_of/* oneOf */.y)('ph ph-*'),
    },
    {
        name: 'Boxicons',
        packages: (0,one_of/* oneOf */.y)('boxicons'),
        list: { id: 'boxicons', releases: releases('boxicons', 2), styles: ['css/boxicons.css'] },
        defines: (0,one_of/* oneOf */.y)('bx bx[sl]?-*'),
    },
    {
        name: 'Line Awesome',
        packages: (0,one_of/* oneOf */.y)('line-awesome'),
        list: {
            id: 'line-awesome',
            releases: releases('line-awesome', 1),
            styles: ['dist/line-awesome/css/line-awesome.css'],
        },
        defines: (0,one_of/* oneOf */.y)('la[srb]? la-*'),
    },
    {
        name: 'PrimeIcons',
        packages: (0,one_of/* oneOf */.y)('primeicons'),
        list: { id: 'primeicons', releases: releases('primeicons', 5, 6, 7), styles: ['primeicons.css'] },
        defines: (0,one_of/* oneOf */.y)('pi pi-*'),
    },
    {
        name: 'Codicons',
        packages: (0,one_of/* oneOf */.y)('@vscode/codicons'),
        list: { id: 'codicons', releases: releases('@vscode/codicons', '0.0'), styles: ['dist/codicon.css'] },
        defines: (0,one_of/* oneOf */.y)('codicon(-*)?'),
    },
    {
        name: 'flag-icons',
        packages: (0,one_of/* oneOf */.y)('flag-icons'),
        list: { id: 'flag-icons', releases: releases('flag-icons', 6, 7), styles: ['css/flag-icons.css'] },
        defines: (0,one_of/* oneOf */.y)('fi[sb]? fi-*'),
    },
    {
        name: 'Academicons',
        packages: (0,one_of/* oneOf */.y)('academicons'),
        list: { id: 'academicons', releases: releases('academicons', 1), styles: ['css/academicons.css'] },
        defines: (0,one_of/* oneOf */.y)('ai ai-*'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/listed/kits.ts


/** Component kits and themes. `sets` is the namespace in which they also render classes that they do not style. */
const KITS = [
    {
        name: 'Vuetify',
        packages: (0,one_of/* oneOf */.y)('vuetify(-nuxt-module)? @nuxtjs/vuetify'),
        list: { id: 'vuetify', releases: releases('vuetify', 2, 3), styles: ['dist/vuetify.css'] },
        sets: (0,one_of/* oneOf */.y)('v-* theme--(light|dark)'),
        properties: (0,one_of/* oneOf */.y)('--v-*'),
        isBroad: true,
    },
    {
        name: 'Quasar',
        packages: (0,one_of/* oneOf */.y)('quasar'),
        list: { id: 'quasar', releases: releases('quasar', 2), styles: ['dist/quasar{,.addon}.css'] },
        sets: (0,one_of/* oneOf */.y)('q-* body--(light|dark)'),
        properties: (0,one_of/* oneOf */.y)('--q-*'),
    },
    {
        name: 'Element Plus',
        packages: (0,one_of/* oneOf */.y)('element-plus'),
        list: {
            id: 'element-plus',
            releases: releases('element-plus', 2),
            styles: ['dist/index.css', 'theme-chalk/display.css'],
        },
        sets: (0,one_of/* oneOf */.y)('el-* is-(active|disabled|checked|focus|error|required|opened|selected)'),
        properties: (0,one_of/* oneOf */.y)('--el-*'),
    },
    {
        name: 'Element UI',
        packages: (0,one_of/* oneOf */.y)('element-ui'),
        list: {
            id: 'element-ui',
            releases: releases('element-ui', 2),
            styles: ['lib/theme-chalk/{index,display}.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('el-*'),
    },
    {
        name: 'Vant',
        packages: (0,one_of/* oneOf */.y)('vant'),
        list: { id: 'vant', releases: releases('vant', 4), styles: ['lib/index.css'] },
        sets: (0,one_of/* oneOf */.y)('van-*'),
        properties: (0,one_of/* oneOf */.y)('--van-*'),
    },
    {
        name: 'Blueprint',
        packages: (0,one_of/* oneOf */.y)('@blueprintjs/*'),
        list: { id: 'blueprint', releases: releases('@blueprintjs/core', 4, 5, 6), styles: ['lib/css/blueprint.css'] },
        sets: (0,one_of/* oneOf */.y)('bp#-*'),
    },
    {
        name: 'Mantine',
        packages: (0,one_of/* oneOf */.y)('@mantine/*'),
        list: { id: 'mantine', releases: releases('@mantine/core', 7, 8), styles: ['styles.css'] },
        sets: (0,one_of/* oneOf */.y)('mantine-*'),
        properties: (0,one_of/* oneOf */.y)('--mantine-* --app-shell-*'),
    },
    {
        name: 'Radix Themes',
        packages: (0,one_of/* oneOf */.y)('@radix-ui/themes'),
        list: { id: 'radix-themes', releases: releases('@radix-ui/themes', 3), styles: ['{tokens,components}.css'] },
        sets: (0,one_of/* oneOf */.y)('rt-* radix-themes (light|dark)(-theme)?'),
    },
    {
        name: 'Infima',
        packages: (0,one_of/* oneOf */.y)('@docusaurus/* infima'),
        list: {
            id: 'infima',
            releases: releases('infima', '0.2'),
            styles: ['dist/css/default/default.css'],
            writesMarkup: true,
        },
        properties: (0,one_of/* oneOf */.y)('--ifm-*'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/listed/widgets.ts


/** Editors, highlighters and widgets, which render their own markup. */
const WIDGETS = [
    {
        name: 'Prism',
        packages: (0,one_of/* oneOf */.y)(`
      prism(js|-react-renderer|-themes)? *-prism(js|-plus)? refractor react-syntax-highlighter @docusaurus/core
      @11ty/eleventy-plugin-syntaxhighlight @astrojs/prism ngx-markdown
    `),
        list: {
            id: 'prism',
            releases: releases('prismjs', 1),
            styles: [
                'themes/prism{,-coy,-dark,-funky,-okaidia,-solarizedlight,-tomorrow,-twilight}.css',
                'plugins/{line-numbers,line-highlight,toolbar,diff-highlight,command-line}/*[^n].css',
            ],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('language-* token-line prism-code'),
    },
    {
        name: 'highlight.js',
        packages: (0,one_of/* oneOf */.y)(`
      highlight.?js(-*)? @highlightjs/* highlight.min.js (rehype|marked|ngx|svelte)-highlight(js)? lowlight
      markdown-it-highlightjs react-syntax-highlighter book.toml
    `),
        list: {
            id: 'highlight',
            releases: releases('highlight.js', 9, 10, 11),
            styles: ['styles/{default,github,atom-one-dark,vs,monokai}.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('hljs(-*)? language-* nohighlight'),
    },
    {
        name: 'CodeMirror',
        packages: (0,one_of/* oneOf */.y)('*codemirror*'),
        list: {
            id: 'codemirror',
            releases: releases('codemirror', 5),
            styles: ['lib/codemirror.css', 'addon/**/*.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('cm-* CodeMirror(-*)?'),
    },
    {
        name: 'ProseMirror',
        packages: (0,one_of/* oneOf */.y)('prosemirror-* @tiptap/* tiptap @milkdown/* remirror'),
        list: {
            id: 'prosemirror',
            releases: releases('prosemirror-view', 1),
            styles: ['style/prosemirror.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('ProseMirror(-*)?'),
    },
    {
        name: 'Quill',
        packages: (0,one_of/* oneOf */.y)('quill (react|ngx|vue)-quill(-*)? @vueup/vue-quill'),
        list: {
            id: 'quill',
            releases: releases('quill', 1, 2),
            styles: ['dist/quill.{snow,bubble}.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('ql-* quill'),
    },
    {
        name: 'Trix',
        packages: (0,one_of/* oneOf */.y)('trix (@rails/)?actiontext rails'),
        list: { id: 'trix', releases: releases('trix', 1, 2), styles: ['dist/trix.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('trix-* attachment(--*|__*|-gallery*)?'),
    },
    {
        name: 'EasyMDE',
        packages: (0,one_of/* oneOf */.y)('(easy|simple)mde react-simplemde-editor'),
        list: { id: 'easymde', releases: releases('easymde', 2), styles: ['dist/easymde.min.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('CodeMirror(-*)? cm-*'),
    },
    {
        name: 'xterm.js',
        packages: (0,one_of/* oneOf */.y)('xterm @xterm/*'),
        list: { id: 'xterm', releases: releases('@xterm/xterm', 5), styles: ['css/xterm.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('xterm(-*)? terminal'),
    },
    {
        name: 'KaTeX',
        packages: (0,one_of/* oneOf */.y)('(*[-_])?katex'),
        list: { id: 'katex', releases: releases('katex', '0.16'), styles: ['dist/katex.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('katex(-*)?'),
    },
    {
        name: 'Leaflet',
        packages: (0,one_of/* oneOf */.y)('(*[-/])?leaflet([.-]*)?'),
        list: { id: 'leaflet', releases: releases('leaflet', 1), styles: ['dist/leaflet.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('leaflet-*'),
    },
    {
        name: 'flatpickr',
        packages: (0,one_of/* oneOf */.y)('(*-)?flatpickr(-*)?'),
        list: { id: 'flatpickr', releases: releases('flatpickr', 4), styles: ['dist/flatpickr.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('flatpickr(-*)?'),
    },
    {
        name: 'Select2',
        packages: (0,one_of/* oneOf */.y)('(django-)?select2(-rails)?'),
        list: { id: 'select2', releases: releases('select2', 4), styles: ['dist/css/select2.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('select2(-*)?'),
    },
    {
        name: 'Tom Select',
        packages: (0,one_of/* oneOf */.y)('tom-select'),
        list: {
            id: 'tom-select',
            releases: releases('tom-select', 2),
            styles: ['dist/css/tom-select.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('tomselected plugin-*'),
    },
    {
        name: 'Choices',
        packages: (0,one_of/* oneOf */.y)('choices.js choices.min.(js|css)'),
        list: {
            id: 'choices',
            releases: releases('choices.js', 9, 10, 11),
            styles: ['public/assets/styles/choices.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('choices(__*)?'),
    },
    {
        name: 'noUiSlider',
        packages: (0,one_of/* oneOf */.y)('nouislider'),
        list: {
            id: 'nouislider',
            releases: releases('nouislider', 15),
            styles: ['dist/nouislider.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('noUi-*'),
    },
    {
        name: 'Cropper',
        packages: (0,one_of/* oneOf */.y)('cropper(js)? react-cropper'),
        list: { id: 'cropper', releases: releases('cropperjs', 1), styles: ['dist/cropper.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('cropper-*'),
    },
    {
        name: 'React Datepicker',
        packages: (0,one_of/* oneOf */.y)('react-datepicker'),
        list: {
            id: 'react-datepicker',
            releases: releases('react-datepicker', 4, 8),
            styles: ['dist/react-datepicker.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('react-datepicker*'),
    },
    {
        name: 'jQuery UI',
        packages: (0,one_of/* oneOf */.y)('jquery-?ui(-dist|-rails)?'),
        list: { id: 'jquery-ui', releases: releases('jquery-ui-dist', 1), styles: ['jquery-ui.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('ui-*'),
    },
    {
        name: 'Swiper',
        packages: (0,one_of/* oneOf */.y)('swiper vue-awesome-swiper'),
        list: { id: 'swiper', releases: releases('swiper', 8, 11), styles: ['swiper-bundle.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('swiper(-*)?'),
        properties: (0,one_of/* oneOf */.y)('--swiper-*'),
    },
    {
        name: 'Slick',
        packages: (0,one_of/* oneOf */.y)('slick-carousel react-slick slick(-theme)?(.min)?.(js|css)'),
        list: {
            id: 'slick',
            releases: releases('slick-carousel', 1),
            styles: ['slick/slick{,-theme}.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('slick-*'),
    },
    {
        name: 'Video.js',
        packages: (0,one_of/* oneOf */.y)('video.js video-js videojs(-*)? vjs.zencdn.net'),
        list: { id: 'video-js', releases: releases('video.js', 7, 8), styles: ['dist/video-js.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('vjs-*'),
    },
    {
        name: 'Plyr',
        packages: (0,one_of/* oneOf */.y)('plyr(-react)? cdn.plyr.io'),
        list: { id: 'plyr', releases: releases('plyr', 3), styles: ['dist/plyr.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('plyr(__*|--*)?'),
        properties: (0,one_of/* oneOf */.y)('--plyr-*'),
    },
    {
        name: 'PhotoSwipe',
        packages: (0,one_of/* oneOf */.y)('photoswipe'),
        list: {
            id: 'photoswipe',
            releases: releases('photoswipe', 4, 5),
            styles: ['dist/photoswipe.css', 'dist/default-skin/default-skin.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('pswp*'),
        properties: (0,one_of/* oneOf */.y)('--pswp-*'),
    },
    {
        name: 'Tippy',
        packages: (0,one_of/* oneOf */.y)('tippy(.js)? @tippyjs/react vue-tippy'),
        list: {
            id: 'tippy',
            releases: releases('tippy.js', 6),
            styles: ['dist/{tippy,svg-arrow,backdrop}.css'],
            writesMarkup: true,
        },
    },
    {
        name: 'toastr',
        packages: (0,one_of/* oneOf */.y)('(ngx-)?toastr(.js|-rails)?'),
        list: { id: 'toastr', releases: releases('toastr', 2), styles: ['build/toastr.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('ngx-toastr'),
    },
    {
        name: 'React-Toastify',
        packages: (0,one_of/* oneOf */.y)('(react|vue3)-toastify'),
        list: {
            id: 'react-toastify',
            releases: releases('react-toastify', 9, 10, 11),
            styles: ['dist/ReactToastify.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('Toastify*'),
        properties: (0,one_of/* oneOf */.y)('--toastify-*'),
    },
    {
        name: 'SweetAlert2',
        packages: (0,one_of/* oneOf */.y)('sweetalert2(-react-content)?'),
        list: {
            id: 'sweetalert2',
            releases: releases('sweetalert2', 11),
            styles: ['dist/sweetalert2.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('swal2-*'),
        properties: (0,one_of/* oneOf */.y)('--swal2-*'),
    },
    {
        name: 'DocSearch',
        packages: (0,one_of/* oneOf */.y)('@docsearch/* docsearch(.js)? @docusaurus/preset-classic vitepress'),
        list: {
            id: 'docsearch',
            releases: releases('@docsearch/css', 3, 4),
            styles: ['dist/style.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('DocSearch(-*)?'),
        properties: (0,one_of/* oneOf */.y)('--docsearch-*'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/listed/index.ts





/** Libraries whose names are generated from their packages. */
const LISTED = [...bootstrap_BOOTSTRAP, ...frameworks_FRAMEWORKS, ...icons_ICONS, ...KITS, ...WIDGETS];

;// CONCATENATED MODULE: ./src/catalog/catalog.ts



const LIBRARIES = [...LISTED, ...DESCRIBED];
const wholeName = (0,collections/* memoizeWeakly */.qe)((pattern) => new RegExp(`^(?:${pattern.source})$`, 'i'));
/** Package names and parts of URLs come in any letter case. */
const isNamedBy = (pattern, name) => pattern !== undefined && wholeName(pattern).test(name);
/** The libraries that a dependency, or a part of an address, stands for. */
const librariesNamed = (0,collections/* memoize */.Bj)((name) => LIBRARIES.filter(({ packages }) => isNamedBy(packages, name)));
function knownLibrary(name) {
    return librariesNamed(name)[0];
}
const isEverywhere = ({ packages, marks }) => !packages && !marks;


/***/ }),

/***/ 98537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ Edition),
/* harmony export */   z: () => (/* binding */ everyClassOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51078);


/** A library in the versions that a project has. */
class Edition {
    library;
    /** The major versions that the project names. None, if it names no version. */
    majors;
    #versions;
    constructor(library, versions = []) {
        const { list } = library;
        this.library = library;
        this.#versions = versions;
        this.majors = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(versions.map((version) => (list && (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .majorOf */ .Ds)(list, version)) ?? version.split('.')[0])).sort();
    }
    /** Such as "Bootstrap 5". */
    get title() {
        return [this.library.name, this.majors.join(' and ')].join(' ').trim();
    }
    /** Whether the lists hold all of its names. An icon set gains names with each minor version. */
    isListed = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => {
        const { list, defines } = this.library;
        return (list !== undefined &&
            this.#versions.every((version) => {
                const major = (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .majorOf */ .Ds)(list, version);
                return major !== undefined && !(defines && (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .isAfterList */ .rD)(list, major, version));
            }));
    });
    /** Those of its versions, or of all when there is no telling. */
    #lists = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => {
        const { list } = this.library;
        if (!list)
            return [];
        const isKnown = this.majors.length > 0 && this.majors.every((major) => (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .majorsOf */ .kK)(list).includes(major));
        return (isKnown ? this.majors : (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .majorsOf */ .kK)(list)).map((major) => (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(list, major));
    });
    has(key, name) {
        return this.#lists().some((list) => list[key].has(name));
    }
    /** What a slip may have been meant as. */
    all = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((key) => this.isListed() ? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(this.#lists().flatMap((list) => [...list[key]])) : []);
    /** By its lists, a use of the class needs no rule of the project's. */
    lists(name) {
        const isOwnPart = !this.library.list?.writesMarkup && this.has('parts', name);
        return this.has('styles', name) || this.has('selects', name) || isOwnPart;
    }
    defines(name) {
        return this.lists(name) || (!this.isListed() && this.library.defines?.test(name) === true);
    }
    /** It puts the class or id on the page, or has a use for the custom property. */
    sets(name) {
        const { sets, properties, list } = this.library;
        if (name.startsWith('--'))
            return properties?.test(name) === true || this.has('properties', name);
        return (sets?.test(name) === true || this.has('sets', name) || (list?.writesMarkup === true && this.has('styles', name)));
    }
    /** Whether a name that it sets may also get a style from it. */
    mayStyle(name) {
        return this.isListed() && this.all('styles').length > 0 && !this.library.sets?.test(name)
            ? this.lists(name)
            : !this.library.shipsNoCss;
    }
    /** The newest of its earlier major versions that styled a class. */
    lastToStyle(name) {
        const { list } = this.library;
        if (!list || !this.isListed() || this.majors.length === 0)
            return undefined;
        const all = (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .majorsOf */ .kK)(list);
        const first = all.findIndex((major) => this.majors.includes(major));
        return all.slice(0, first).findLast((major) => (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(list, major).styles.has(name));
    }
}
/** Every class that any listed version of a library has a meaning for. */
function everyClassOf({ list }) {
    const lists = list ? (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .majorsOf */ .kK)(list).map((major) => (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(list, major)) : [];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(lists.flatMap(({ styles, parts, selects }) => [...styles, ...parts, ...selects]));
}


/***/ }),

/***/ 51078:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ majorOf),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   h9: () => (/* binding */ packageOfRelease),
/* harmony export */   kK: () => (/* binding */ majorsOf),
/* harmony export */   rD: () => (/* binding */ isAfterList)
/* harmony export */ });
/* unused harmony exports majorOfRelease, listPathOf */
/* harmony import */ var _base_assets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80128);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
// The generated lists in `catalog/`. Each is read when a question first needs it.


const LIST_KEYS = ['styles', 'parts', 'sets', 'selects', 'properties', 'keyframes'];
const packageOfRelease = (release) => release.slice(0, release.lastIndexOf('@'));
const majorOfRelease = (release) => release.slice(release.lastIndexOf('@') + 1);
/** Oldest first. */
const majorsOf = ({ releases }) => releases.map(majorOfRelease);
const listPathOf = ({ id }, major) => `${id}/${major}.json`;
const storedAt = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((path) => JSON.parse((0,_base_assets_js__WEBPACK_IMPORTED_MODULE_0__/* .readCatalogFile */ .OR)(path)));
const listAt = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((path) => Object.fromEntries(LIST_KEYS.map((key) => [key, new Set(storedAt(path)[key])])));
const listOf = (recipe, major) => listAt(listPathOf(recipe, major));
/** The listed major version that a version such as `5.3.2` belongs to, if there is one. */
const majorOf = (recipe, version) => majorsOf(recipe).find((major) => `${version}.`.startsWith(`${major}.`));
/** Whether a version came out after the list of its major version was made. */
function isAfterList(recipe, major, version) {
    const newest = majorOfRelease(storedAt(listPathOf(recipe, major)).from.at(-1));
    const [wanted, listed] = [version, newest].map((text) => text.split('.').map(Number.parseFloat));
    return (wanted.map((part, index) => part - (listed[index] ?? 0)).find(Boolean) ?? 0) > 0;
}


/***/ }),

/***/ 17809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ oneOf)
/* harmony export */ });
/**
 * Matches a whole name from a list that is split by white space. `*` stands for any text, `#` for a number and `.`
 * for itself; `(a|b)`, `[ab]`, `?` and `+` are as in a regular expression.
 */
function oneOf(list) {
    const source = list
        .trim()
        .replaceAll('.', '\\.')
        .replaceAll('*', '.*')
        .replaceAll('#', '\\d+')
        .replace(/\((?!\?)/g, '(?:')
        .replace(/\s+/g, '|');
    return new RegExp(`^(?:${source})$`);
}


/***/ }),

/***/ 74820:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ successorOf)
/* harmony export */ });
// What took the place of a class, where a library's migration guide says so.
const SIZE = '(-(?:sm|md|lg|xl))?';
const rename = (old, successor) => [new RegExp(`^${old}$`), successor];
const renames = (pairs) => Object.entries(pairs).map(([old, next]) => rename(old, next));
/** By library, in the order of its versions, so that a name can be followed through several. */
const RENAMES = {
    Bootstrap: [
        // https://getbootstrap.com/docs/4.6/migration/
        rename('col-xs-(\\d+)', 'col-$1'),
        rename('col-xs-offset-(\\d+)', 'offset-$1'),
        rename('col-(\\w+)-offset-(\\d+)', 'offset-$1-$2'),
        rename('pull-(left|right)', 'float-$1'),
        rename('input-(sm|lg)', 'form-control-$1'),
        rename('label-(primary|success|info|warning|danger)', 'badge-$1'),
        ...renames({
            'btn-default': 'btn-secondary',
            'center-block': 'mx-auto',
            'control-label': 'col-form-label',
            'form-control-static': 'form-control-plaintext',
            'help-block': 'form-text',
            'hidden-print': 'd-print-none',
            'img-circle': 'rounded-circle',
            'img-responsive': 'img-fluid',
            'img-rounded': 'rounded',
            label: 'badge',
            'navbar-default': 'navbar-light',
            'navbar-toggle': 'navbar-toggler',
            panel: 'card',
            'panel-body': 'card-body',
            'panel-footer': 'card-footer',
            'panel-heading': 'card-header',
            'panel-title': 'card-title',
            'table-condensed': 'table-sm',
        }),
        // https://getbootstrap.com/docs/5.3/migration/
        rename(`([mp])l${SIZE}-(\\w+)`, '$1s$2-$3'),
        rename(`([mp])r${SIZE}-(\\w+)`, '$1e$2-$3'),
        rename(`(float|text|border|rounded|dropdown-menu)${SIZE}-left(-0)?`, '$1$2-start$3'),
        rename(`(float|text|border|rounded|dropdown-menu)${SIZE}-right(-0)?`, '$1$2-end$3'),
        rename('font-weight-(\\w+)', 'fw-$1'),
        rename('sr-only(-focusable)?', 'visually-hidden$1'),
        rename('badge-(primary|secondary|success|info|warning|danger|light|dark)', 'bg-$1'),
        rename('custom-(select(?:-sm|-lg)?|switch|range)', 'form-$1'),
        rename('custom-control(-input|-label|-inline)?', 'form-check$1'),
        rename('embed-responsive-(\\d+)by(\\d+)', 'ratio-$1x$2'),
        rename('thead-(light|dark)', 'table-$1'),
        ...renames({
            'badge-pill': 'rounded-pill',
            close: 'btn-close',
            dropleft: 'dropstart',
            dropright: 'dropend',
            'embed-responsive': 'ratio',
            'font-italic': 'fst-italic',
            'no-gutters': 'g-0',
            'text-monospace': 'font-monospace',
        }),
    ],
    // https://animate.style/#migration
    'Animate.css': [rename('([a-zA-Z]+)', 'animate__$1')],
    // https://tailwindcss.com/docs/upgrade-guide
    Tailwind: [
        rename('flex-(shrink|grow)(-.+)?', '$1$2'),
        rename('decoration-(slice|clone)', 'box-decoration-$1'),
        rename('overflow-ellipsis', 'text-ellipsis'),
    ],
};
/** The first successor that the project's version of the library has. */
function successorOf(library, name, exists) {
    let current = name;
    for (const [old, successor] of RENAMES[library] ?? []) {
        if (!old.test(current))
            continue;
        current = current.replace(old, successor);
        if (exists(current))
            return current;
    }
    return undefined;
}


/***/ }),

/***/ 99978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gd: () => (/* binding */ staticExports),
/* harmony export */   HA: () => (/* binding */ defaultOf),
/* harmony export */   yn: () => (/* binding */ UNREAD)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _tree_grammars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38732);



/** Stands for what only running the script could tell. As a key, it marks an object that may have more keys. */
const UNREAD = '\0unread';
const TRANSPARENT = new Set([
    'parenthesized_expression',
    'as_expression',
    'satisfies_expression',
    'non_null_expression',
]);
/** Helpers that hand back their argument. */
const IDENTITY = /^(?:define\w*|Object\.freeze|createTheme|extendTheme)$/;
function childrenOf(node) {
    return (node?.namedChildren ?? []).filter((child) => child !== null && !child.isExtra);
}
function member(owner, key) {
    const isOwn = typeof owner === 'object' && owner !== null && Object.hasOwn(owner, String(key));
    return isOwn ? owner[String(key)] : UNREAD;
}
/** What a module gives to `require` or a default import. */
function defaultOf(exports) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(exports) && 'default' in exports ? exports.default : exports;
}
/** Reads the plain data that a JavaScript or TypeScript module exports, without running any of it. */
function staticExports(text, load) {
    const tree = (0,_tree_grammars_js__WEBPACK_IMPORTED_MODULE_1__/* .grammar */ .qN)('tsx').parser.parse(text);
    const scope = new Map();
    const exports = {};
    const evaluate = (node, depth = 0) => {
        if (!node || depth > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.nestingDepth)
            return UNREAD;
        const field = (name) => node.childForFieldName(name);
        const inner = (child) => evaluate(child, depth + 1);
        if (TRANSPARENT.has(node.type))
            return inner(childrenOf(node)[0]);
        switch (node.type) {
            case 'string':
            case 'template_string':
                return node.text.includes('${') ? UNREAD : node.text.slice(1, -1);
            case 'number':
                return Number(node.text);
            case 'true':
            case 'false':
                return node.type === 'true';
            case 'identifier':
            case 'shorthand_property_identifier':
                return scope.has(node.text) ? scope.get(node.text) : UNREAD;
            case 'member_expression':
                return member(inner(field('object')), field('property')?.text);
            case 'subscript_expression':
                return member(inner(field('object')), inner(field('index')));
            case 'array':
                return childrenOf(node).flatMap((item) => item.type === 'spread_element' ? inner(childrenOf(item)[0]) : [inner(item)]);
            case 'object':
                return Object.fromEntries(childrenOf(node).flatMap((part) => entriesOf(part, inner)));
            case 'call_expression': {
                const [callee = '', first] = [field('function')?.text, childrenOf(field('arguments'))[0]];
                if (callee === 'require')
                    return defaultOf(load(String(inner(first))));
                return IDENTITY.test(callee) ? inner(first) : UNREAD;
            }
            // `({ theme }) => ({ … })` still shows its keys.
            case 'arrow_function':
                return field('body')?.type === 'parenthesized_expression' ? inner(field('body')) : UNREAD;
            default:
                return UNREAD;
        }
    };
    const declare = (declaration, isExported) => {
        for (const declarator of childrenOf(declaration).filter((child) => child.type === 'variable_declarator')) {
            const target = declarator.childForFieldName('name');
            const value = evaluate(declarator.childForFieldName('value'));
            if (target.type === 'identifier')
                scope.set(target.text, value);
            if (target.type === 'identifier' && isExported)
                exports[target.text] = value;
            for (const part of childrenOf(target))
                scope.set(part.text, member(value, part.text));
        }
    };
    try {
        for (const statement of childrenOf(tree.rootNode)) {
            const [first] = childrenOf(statement);
            if (statement.type === 'import_statement') {
                const module = load(String(evaluate(statement.childForFieldName('source'))));
                for (const clause of first?.type === 'import_clause' ? childrenOf(first) : []) {
                    if (clause.type === 'identifier')
                        scope.set(clause.text, defaultOf(module));
                    else if (clause.type === 'namespace_import')
                        scope.set(childrenOf(clause)[0]?.text ?? '', module);
                    else
                        for (const names of childrenOf(clause).map(childrenOf))
                            scope.set(names.at(-1)?.text ?? '', member(module, names[0]?.text));
                }
            }
            else if (statement.type === 'export_statement') {
                const value = statement.childForFieldName('value');
                if (value)
                    exports.default = evaluate(value);
                declare(statement.childForFieldName('declaration'), true);
                for (const names of first?.type === 'export_clause' ? childrenOf(first).map(childrenOf) : [])
                    exports[names.at(-1).text] = evaluate(names[0]);
            }
            else if (first?.type === 'assignment_expression') {
                const [, name] = /^(?:module\.)?exports(?:\.(\w+))?$|^tailwind\.config$/.exec(first.childForFieldName('left').text) ?? [null, null];
                if (name !== null)
                    exports[name ?? 'default'] = evaluate(first.childForFieldName('right'));
            }
            else
                declare(statement, false);
        }
        return exports;
    }
    finally {
        tree.delete();
    }
}
function entriesOf(part, evaluate) {
    if (part.type === 'shorthand_property_identifier')
        return [[part.text, evaluate(part)]];
    if (part.type === 'spread_element') {
        const spread = evaluate(childrenOf(part)[0]);
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(spread) ? Object.entries(spread) : [[UNREAD, UNREAD]];
    }
    const key = part.childForFieldName('key') ?? part.childForFieldName('name');
    const name = key?.type === 'property_identifier'
        ? key.text
        : evaluate(key?.type === 'computed_property_name' ? childrenOf(key)[0] : key);
    return [[String(name), evaluate(part.childForFieldName('value'))]];
}


/***/ }),

/***/ 84096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OB: () => (/* binding */ spells),
/* harmony export */   pg: () => (/* binding */ isLoose),
/* harmony export */   qF: () => (/* binding */ Links)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82763);
/* harmony import */ var _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84529);




/** It has the name in full, or a loop is known to make it. */
const spells = ({ name, expansions }, wanted) => !(0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .isPattern */ .Pt)(name) || expansions?.includes(wanted) === true;
const isLoose = ({ evidence, role }) => evidence === 'pattern' && role === 'mentions';
/** Links definitions to their uses, and uses to their definitions. */
class Links {
    #parts;
    #alive = new Map();
    constructor(parts) {
        this.#parts = parts;
    }
    /** Every use that could be of this definition, the likeliest first. Stop early to spare parsing. */
    *usesOf(definition, where, filter, isSkipped) {
        const { names, scopes, roles, files } = this.#parts;
        const { name, file } = definition;
        const reach = scopes.reachOf(definition);
        const seen = new Set();
        const isWanted = (user) => (roles.of(user) === 'test') === (where === 'tests') && !isSkipped?.(user) && names.passes(user, name, filter);
        const moduleUsers = () => (files.family(file) === 'style' ? scopes.usersOfModule(file) : [file]);
        const ownUsers = (own) => own.filter((part) => files.family(part) === 'markup');
        const groups = [
            () => (reach.kind === 'module' ? moduleUsers() : reach.kind === 'component' ? ownUsers(reach.files) : []),
            () => names.users(name, isWanted),
            () => names.patternUsers(name),
            // A partial of a module gives its classes as members, and so does any stylesheet that a script binds.
            () => reach.kind === 'global' && definition.kind !== 'property' && files.family(file) === 'style'
                ? scopes.takersOf(file)
                : [],
            () => names.textUsers(name),
        ];
        for (const group of groups) {
            for (const user of group()) {
                if (seen.size === seen.add(user).size || !isWanted(user))
                    continue;
                yield* this.usesAmong(definition, [user]);
            }
        }
    }
    usesAmong(definition, users) {
        const { names, scopes, roles, tailwind } = this.#parts;
        const { name, kind } = definition;
        const asMember = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .camelCase */ .xQ)(name);
        return users
            .filter((user) => roles.of(user) !== 'prose' && scopes.mayReach(user, definition))
            .flatMap((user) => [
            ...names.usesOfIn(name, user),
            ...(asMember === name
                ? []
                : names.usesOfIn(asMember, user).filter((use) => use.module !== undefined && use.evidence !== 'pattern')),
        ])
            .filter((use) => !(kind === 'property' && use.role === 'sets') &&
            (use.role !== 'variant' || tailwind.setupsFor(use.file).length > 0) &&
            this.reaches(use, definition));
    }
    /** Whether a use and a definition of one name are in one scope, and may be on one page. */
    reaches(use, definition) {
        const { scopes, pages } = this.#parts;
        return scopes.reaches(use, definition) && (use.module !== undefined || !pages.areApart(definition.file, use.file));
    }
    /** The uses that keep a definition alive: not in a test, and not from something that is dead itself. */
    *liveUsesOf(definition) {
        for (const use of this.usesOf(definition, 'source'))
            if (this.#counts(use, new Set([this.#keyOf(definition)])))
                yield use;
    }
    isAlive(definition) {
        const key = this.#keyOf(definition);
        if (!this.#alive.has(key))
            this.#alive.set(key, this.#isAlive(definition, new Set()));
        return this.#alive.get(key);
    }
    /** Its uses, if all are patterns in loose strings, which may not be meant for classes at all. */
    looseUsesOf(definition) {
        const loose = [];
        for (const use of this.liveUsesOf(definition)) {
            if (!isLoose(use))
                return [];
            loose.push(use);
        }
        return loose;
    }
    /** A short word is in some test's strings by chance. */
    isUsedByTests(definition) {
        const { files } = this.#parts;
        const isWord = !/[-_A-Z]/.test(definition.name);
        const isSure = ({ name, evidence, file }) => name === definition.name && (!isWord || evidence === 'exact' || files.facts(file).words.has(`.${name}`));
        const filter = isWord && definition.kind === 'class' ? _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_1__/* .mayNameClass */ .lB : undefined;
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .find */ .I6)(this.usesOf(definition, 'tests', filter), isSure) !== undefined;
    }
    /** The definitions that a use could be of, in the repository's own files. */
    definitionsOf(use) {
        const { names, scopes, imports, bundlers } = this.#parts;
        const applies = (definition) => this.#applies(use, definition);
        const module = scopes.moduleOf(use);
        const members = module === undefined ? [] : [...imports.withParts(module)].flatMap((file) => names.definitionsIn(file).all);
        const respelled = members.filter((member) => member.name !== use.name && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .camelCase */ .xQ)(member.name) === use.name && bundlers.mayCamelCase(use.file));
        const found = [...names.definitions(use.name), ...respelled].filter(applies);
        if (found.length > 0)
            return found;
        return [
            ...names.definitionPatterns(use.name),
            ...members.filter((member) => !(0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFixedPart */ .KB)(member.name) && !member.isExpanded),
        ].filter(applies);
    }
    /** Whether one of those has the name in full, and is global or of a component nearby. It stops at the first. */
    isPlainlyDefined(use) {
        const { names, scopes } = this.#parts;
        return names.hasDefinition(use.name, use.file, (definition) => this.#applies(use, definition) && scopes.isNear(use, definition));
    }
    #applies(use, definition) {
        const { roles } = this.#parts;
        const role = roles.of(definition.file);
        return (role !== 'test' || roles.of(use.file) === 'test') && role !== 'prose' && this.reaches(use, definition);
    }
    /** The script or inline style that gives a custom property a value: by its name, or else by a pattern. */
    setterOf({ name, file }) {
        const { names, roles, packages } = this.#parts;
        const sets = (other) => other.kind === 'property' &&
            other.role === 'sets' &&
            roles.of(other.file) !== 'test' &&
            packages.meet(file, other.file);
        let built;
        for (const use of names.uses(name, _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_1__/* .maySetProperty */ .bG, (other) => this.#parts.files.family(other) !== 'style')) {
            if (sets(use) && use.name === name)
                return use;
            if (sets(use))
                built ??= use;
        }
        return built;
    }
    #isAlive(definition, visiting) {
        const key = this.#keyOf(definition);
        if (this.#alive.has(key))
            return this.#alive.get(key);
        if (visiting.size === visiting.add(key).size)
            return false;
        const isUsed = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .find */ .I6)(this.usesOf(definition, 'source'), (use) => this.#counts(use, visiting)) !== undefined;
        return isUsed || this.#parts.tailwind.safelists(definition.name, definition.file);
    }
    #counts(use, visiting) {
        const { roles, names } = this.#parts;
        if (!use.owner || roles.of(use.file) === 'foreign')
            return true;
        const owners = names.definitionsIn(use.file).named(use.owner.name);
        return (owners.length === 0 ||
            owners.some((owner) => owner.passive || this.#isAlive(owner, visiting) || this.#isKeptFromOutside(owner)));
    }
    /** Something that Lime cannot see uses it, so what it builds on is alive too. */
    #isKeptFromOutside(definition) {
        const { scopes, thirdParty, packages } = this.#parts;
        const { name, file } = definition;
        if (!this.#parts.getsFindings(file) || this.#parts.isIgnored('dead-css', name, definition))
            return true;
        if (scopes.reachOf(definition).kind !== 'global')
            return false;
        if (thirdParty.around(file).installedReads.has(name))
            return true;
        return Boolean(packages.publishedAs(file) ?? thirdParty.setterOf(name, file) ?? thirdParty.dependencyByPrefix(name, file));
    }
    #keyOf({ kind, name, scope, file, inMixin }) {
        return `${kind} ${scope} ${inMixin} ${name} ${file}`;
    }
}


/***/ }),

/***/ 38053:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ Vocabulary),
/* harmony export */   f: () => (/* binding */ spelledNamesOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82763);


/** Its name, or those that its pattern is known to make. */
const spelledNamesOf = ({ name, expansions }) => expansions ?? ((0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .isPattern */ .Pt)(name) ? [] : [name]);
const namesOf = (definitions, wanted) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(definitions.filter(({ kind }) => kind === wanted).flatMap(spelledNamesOf));
/** `setProperty("--a", …)`, `style="--a: …"`, `{ "--a": … }`, `style:--a={…}` and `[style.--a]="…"`. */
const SETS_A_PROPERTY = /(?<![\w(-])--[a-zA-Z][\w-]*(?=["'`]?\]?\s*[:,=])/g;
const propertiesSetIn = (text) => text.match(SETS_A_PROPERTY) ?? [];
/** The names that are defined for a file: what a typo may have meant, and what an editor offers. */
class Vocabulary {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** Those of its package, in a list that is the same for each of its files, and then those of its own component. */
    classesFor(file) {
        const { names, scopes, files } = this.#parts;
        const owners = [file, ...(files.family(file) === 'markup' ? scopes.ownersOf(file) : [])];
        const own = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(owners.flatMap((owner) => [owner, ...scopes.stylesOf(owner)])).flatMap((part) => names.definitionsIn(part).all);
        return [
            this.#shared(this.#parts.packages.homeOf(file)).classes,
            namesOf(own.filter((definition) => scopes.reachOf(definition).kind === 'component'), 'class'),
        ];
    }
    propertiesFor(file) {
        const { packages, presets } = this.#parts;
        const home = packages.homeOf(file);
        return [this.#shared(home).properties, this.#setByScripts(home), presets.names()];
    }
    /** By the look of the text, which spares parsing every script. `links.setterOf` tells whether one is really set. */
    #setByScripts = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((home) => {
        const { files, roles, packages } = this.#parts;
        const holders = files.paths.filter((file) => /^(?:code|markup)$/.test(files.family(file)) && files.includes(file, '--'));
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(holders.flatMap((file) => roles.of(file) === 'source' && packages.meet(home, file) ? files.look(file, propertiesSetIn) : []));
    });
    /** Those of its libraries, a list for each. */
    listedFor(file, key) {
        const lists = this.#parts.libraries.editionsFor(file).map((edition) => edition.all(key));
        return lists.filter((list) => list.length > 0);
    }
    #shared = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((home) => {
        const { names, roles, packages, prefilters, scopes, thirdParty } = this.#parts;
        const definitions = [
            ...prefilters
                .styleHolders()
                .filter((file) => roles.of(file) !== 'test' && packages.meet(file, home) && prefilters.mayHaveGlobalRules(file))
                .flatMap((file) => names.definitionsIn(file).all.filter((definition) => scopes.reachOf(definition).kind === 'global')),
            ...thirdParty.around(home).installed,
        ];
        return { classes: namesOf(definitions, 'class'), properties: namesOf(definitions, 'property') };
    });
}


/***/ }),

/***/ 93127:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ prefixesOf),
/* harmony export */   Mt: () => (/* binding */ otherManifestsOf),
/* harmony export */   Yh: () => (/* binding */ isManifest),
/* harmony export */   Yj: () => (/* binding */ partsOfAddress),
/* harmony export */   h6: () => (/* binding */ STYLESHEET),
/* harmony export */   jE: () => (/* binding */ mayBeStylesheet),
/* harmony export */   nm: () => (/* binding */ namesOfReference),
/* harmony export */   pE: () => (/* binding */ declaredDependenciesIn),
/* harmony export */   qF: () => (/* binding */ wordsOfManifest),
/* harmony export */   tz: () => (/* binding */ outwardReferences)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28114);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _extract_comment_spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20144);
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82763);
/* harmony import */ var _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84529);
/* harmony import */ var _project_resolver_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49023);
/* harmony import */ var _extract_addresses_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43885);
// The signs that a repository gives of what it takes from outside.








const OTHER_MANIFESTS = /^(?:Gemfile|.*\.gemspec|requirements.*\.(?:txt|in)|pyproject\.toml|Pipfile|setup\.(?:py|cfg)|composer\.json|mix\.exs|go\.mod|Cargo\.toml|.*\.csproj|libman\.json|bower\.json|importmap\.rb|pom\.xml|build\.gradle(?:\.kts)?|mkdocs\.yml|_config\.yml|conf\.py|(?:hugo|book)\.(?:toml|ya?ml))$/;
const STYLESHEET = /\.(?:css|s[ac]ss|less)(?:\?|$)|\/(?:css|styles?)(?:\/[\w-]+)?$/i;
const MAY_QUOTE_STYLESHEET = /\.(?:css|s[ac]ss|less)[?"']|\/(?:css|styles?)[/?"']/;
/** Words of package names that say nothing of the classes in them. */
const GENERIC = /^(?:js|ui|css|core|web|app|dom|lib|plugin|react|vue|svelte|ng|ngx|angular|jquery|ember|types?|utils?|style|styles|icons?|core|kit|cli|loader|next|node)$/;
const RESOURCE_TAG = /<(link|script)\b((?:<[?%].*?[?%]>|[^<>]){1,2000})>/gi;
const ADDRESS_ATTRIBUTE = /\s(?:href|src)\s*=\s*(["']?)((?:\{[{%].*?[%}]\}|<[?%].*?[?%]>|(?!\1[\s/]|\1$)[^<>])+)/di;
const IMPORT_OF_A_URL = /\b(?:from|import)\s*\(?["']((?:https?:)?\/\/[^"'\s]+)/dg;
/** The tags of a text that load a script or a stylesheet, and its imports from URLs. */
function resourcesIn(text) {
    const tags = [...text.matchAll(RESOURCE_TAG)].flatMap(({ 1: tag = '', 2: attributes = '', index }) => {
        const address = ADDRESS_ATTRIBUTE.exec(attributes);
        const kind = tag.toLowerCase() === 'script' ? 'script' : 'link';
        if (!address || (kind === 'link' && !/rel\s*=\s*["']?[\w ]*stylesheet|\sas=["']?style/i.test(attributes)))
            return [];
        const [start, end] = address.indices[2].map((offset) => index + 1 + tag.length + offset);
        // The path inside a template tag, as in `{% static "site.css" %}`, is the best guess at the URL.
        const specifier = /["']([^"']+\.\w+)["']/.exec(address[2])?.[1] ??
            address[2].replace(/\{[{%].*?[%}]\}|<[?%].*?[?%]>|\$?\{.*?\}|@.*\)/g, _extract_pattern_js__WEBPACK_IMPORTED_MODULE_5__/* .HOLE */ .vs);
        return [{ kind, specifier, start, end }];
    });
    const urls = [...text.matchAll(IMPORT_OF_A_URL)].map(({ 1: specifier = '', indices }) => ({
        kind: 'script',
        specifier,
        start: indices[1][0],
        end: indices[1][1],
    }));
    const isComment = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => (0,_extract_comment_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .commentTest */ .K)(text));
    return [...tags, ...urls].filter(({ start }) => !isComment()(start));
}
const resourcesInMarkdown = (text) => resourcesIn((0,_extract_addresses_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutSamples */ .kW)(text));
const mayReferOutward = (text) => MAY_QUOTE_STYLESHEET.test(text) ||
    /<link\b|<script[^>]*\ssrc|@(?:import|use|forward)\b|["']https?:[^"'\s]*\.m?js/i.test(text);
/** Imports and links that may lead outside. Every file is asked, so none is parsed. */
function outwardReferences({ files, resolver, roles, manifests, loads, }) {
    const words = ['import', 'use', 'forward', 'stylesheet', 'script', 'require', 'styles'];
    const workspaces = ['angular.json', 'project.json'].flatMap((name) => files.named(name));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...words.flatMap((word) => files.withWord(word)), ...workspaces])
        .sort()
        .flatMap((file) => {
        const isStyle = files.family(file) === 'style';
        if (files.isLibrary(file) || !files.look(file, mayReferOutward))
            return [];
        // A vendored library's demo page is none of the project's pages.
        if (roles.of(file) !== 'source' && !(roles.of(file) === 'foreign' && isStyle))
            return [];
        const resources = isStyle
            ? []
            : files.lookAtText(file, (0,_extract_addresses_js__WEBPACK_IMPORTED_MODULE_4__/* .isMarkdown */ .sl)(files.language(file)) ? resourcesInMarkdown : resourcesIn);
        // A build's config lists stylesheets without importing them.
        const isListed = (path) => /^https?:|node_modules\//.test(path) ||
            (/config\.\w+$/.test(file) &&
                manifests.around(file).some((owner) => owner.dependencies.has((0,_project_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .packageNameOf */ .d)(path))));
        const addressed = loads.addressesIn(file).flatMap(({ how, path, start, end }) => {
            const specifier = path.replaceAll('*', _extract_pattern_js__WEBPACK_IMPORTED_MODULE_5__/* .HOLE */ .vs);
            const isAtRule = isStyle ||
                /@(?:import|use|forward)[^;]*$/.test(files.textOf({ file, start: Math.max(0, start - 40), end: start }));
            // A script that handles CSS speaks of `@import` too.
            if (isAtRule && !isStyle && files.look(file, _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_2__/* .embeddedStylesOf */ .kh) === '')
                return [];
            if (how === 'import' || (how === 'side-effect' && !isStyle && STYLESHEET.test(path)))
                return [{ kind: isAtRule ? 'style' : 'script', specifier, start, end }];
            const isTag = resources.some((resource) => (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .contains */ .g)(resource, start));
            return !isStyle && !isTag && how !== 'side-effect' && isListed(path) && !resolver.file(path, file)
                ? [{ kind: 'link', specifier, start, end }]
                : [];
        });
        return [...resources, ...addressed].sort((a, b) => a.start - b.start).map((found) => ({ ...found, file }));
    });
}
const ABOUT_STYLES = /css|styl|theme|design|token|font|icon|skin|reset|utilit|\b(?:ui|kit|base|core)\b/i;
/** What scripts import for their effect on other scripts. */
const SCRIPT_EFFECT = /polyfill|shim|locale|lang|core-js|zone\.js|register|auto|config|global|plugin|addon|mode|extension|test|jest|vitest|electron|firebase|rxjs|server-only|\/(?:dist|lib|src|es|esm|js|components?)\//i;
/** `import "kit/base"` may be of a stylesheet, which the package's `exports` give that name. */
function mayBeStylesheet({ path, how }) {
    return (how === 'side-effect' &&
        path !== (0,_project_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .packageNameOf */ .d)(path) &&
        !/\.\w+$/.test(path) &&
        ABOUT_STYLES.test(path) &&
        !SCRIPT_EFFECT.test(path));
}
const isManifest = (path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path) === 'package.json' || OTHER_MANIFESTS.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path));
/** The manifests of other ecosystems than npm. */
const otherManifestsOf = (files) => files.paths.filter((path) => OTHER_MANIFESTS.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)));
/** Its own name and all that may be a dependency's, with and without a vendor, as `twbs/bootstrap` has. */
function wordsOfManifest(files, manifest) {
    const text = files.lines(manifest).text.replace(/^\s*#.*/gm, '');
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([
        (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(manifest),
        ...(text.match(/[A-Za-z][\w-]*/g) ?? []),
        ...(text.match(/@?[\w-]+\/[\w.-]+/g) ?? []),
    ]);
}
/** The names of what an import or a link takes from outside. None, if it is a file of the repository. */
function namesOfReference({ files, roles, resolver }, { specifier, file }) {
    const target = resolver.resolve(specifier, file);
    if (target.kind === 'package')
        return [target.name, ...(/shims|compat/.test(specifier) ? partsOfAddress((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(specifier)) : [])];
    if (target.kind !== 'url' && target.kind !== 'unknown')
        return [];
    // The server may serve the project's own script from any path.
    const stem = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(specifier).replace(/(?:\.min)?\.m?js(?:\?.*)?$/, '');
    const isOwn = (extension) => files.named(`${stem}.${extension}`).some((own) => roles.of(own) === 'source');
    return target.kind === 'unknown' && ['js', 'ts'].some(isOwn) ? [] : partsOfAddress(specifier);
}
/** How each ecosystem's manifest names a dependency. */
const DECLARATIONS = [
    [/^Gemfile$/, /^\s*gem\s+["']([\w.-]+)/gm],
    [/^requirements.*\.(?:txt|in)$/, /^([A-Za-z][\w.-]*)/gm],
    [/^(?:pyproject\.toml|setup\.py)$/, /[[,]\s*["']([A-Za-z][\w.-]*)\s*[<>=~![;"']/g],
    [
        /^(?:Cargo\.toml|Pipfile|pyproject\.toml)$/,
        /(?<=(?:dependencies|packages)\]\r?\n(?:[^[\n].*\r?\n|\r?\n){0,200})([\w-]+)\s*[=.]/g,
    ],
    [/^go\.mod$/, /^(?:require)?\s+([\w.-]+\/\S+) v/gm],
    [/^composer\.json$/, /"([\w.-]+\/[\w.-]+)"\s*:/g],
    [/^mix\.exs$/, /\{:(\w+),/g],
    [/\.[cf]sproj$/, /PackageReference\s+Include="([^"]+)/g],
    [/^pom\.xml$/, /<dependency>[^]*?<artifactId>([^<]+)/g],
    [/^build\.gradle/, /["'][\w.-]+:([\w.-]+)[:"']/g],
];
/** The dependencies that a file declares, if it is a manifest of another ecosystem than npm. */
function declaredDependenciesIn(files, file) {
    const patterns = DECLARATIONS.filter(([manifest]) => manifest.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(file)));
    return patterns.flatMap(([, dependency]) => [...files.rawText(file).matchAll(dependency)].map(([, name]) => name));
}
/** The names in an address: `bootstrap` for both `npm/bootstrap@5/…` and `bootstrap.min.css`. */
function partsOfAddress(address) {
    const segments = address.replace(/^~/, '').split(/[/?=&]/);
    const scoped = address.match(/@[\w-]+\/[\w-]+/g) ?? [];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([
        ...scoped,
        ...segments.flatMap((segment) => [segment, segment.replace(/(?:[@-]v?\d.*|(?:\.(?:min|bundle|umd))*\.\w+)$/, '')]),
    ]);
}
function prefixesOf(dependencies) {
    const prefixes = new Map();
    for (const dependency of dependencies) {
        if (/^@types\/|eslint|stylelint|babel|webpack|postcss|prettier|loader$|[\uFFFC:]|\.css$/.test(dependency))
            continue;
        for (const part of dependency.toLowerCase().replace(/^@/, '').split('/')) {
            const words = part.split(/[-._]/);
            const own = words.filter((word) => !GENERIC.test(word)).join('');
            // `react-select` gives its prefix to `react-select__menu`, but not to every `select-…`.
            if (own.length >= 4)
                prefixes.set(words.join('').replace(/js$/, ''), dependency);
            if (own.length >= 8)
                prefixes.set(own, dependency);
            // A plugin is named `host.plugin`, and its classes after the second.
            if (/\.[a-z]{8,}$/.test(part))
                prefixes.set(words.at(-1), dependency);
        }
    }
    return prefixes;
}


/***/ }),

/***/ 18812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ mayHoldPresets),
/* harmony export */   N9: () => (/* binding */ Presets),
/* harmony export */   z2: () => (/* binding */ isBuiltInPreset)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);
/* harmony import */ var _catalog_one_of_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17809);
// WordPress makes custom properties and classes of a theme's `theme.json`:
// https://developer.wordpress.org/themes/global-settings-and-styles/settings/




/** The word in the property's name, by the key of the list. */
const PRESET_LISTS = {
    palette: 'color',
    gradients: 'gradient',
    duotone: 'duotone',
    fontSizes: 'font-size',
    fontFamilies: 'font-family',
    spacingSizes: 'spacing',
    presets: 'shadow',
    aspectRatios: 'aspect-ratio',
};
/** What WordPress's own `theme.json` has, whatever the theme's says. */
const BUILT_IN = (0,_catalog_one_of_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .y)(`
  --wp--preset--color--(black|white|cyan-bluish-gray|pale-*|vivid-*|luminous-vivid-*|light-green-cyan)
  --wp--preset--font-size--(small|medium|large|x-large|normal|huge) --wp--preset--spacing--#
  --wp--preset--shadow--(natural|deep|sharp|outlined|crisp) --wp--preset--(gradient|duotone|aspect-ratio)--*
`);
const isBuiltInPreset = (name) => BUILT_IN.test(name);
/** The theme's own file, and its style variations. */
const mayHoldPresets = (path) => /(?:^|\/)(?:theme|styles\/[\w/-]+)\.json$/.test(path);
/** WordPress also puts a dash between a letter and a digit. */
const slugOf = (text) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(text).replace(/(?<=[a-z])(?=\d)|(?<=\d)(?=[a-z])|[\s_]+/g, '-');
const entriesOf = (node) => (node?.type === 'object' ? node.children : []).flatMap(({ children: [key, value] = [] }) => key && value ? [{ key, value }] : []);
function presetsIn(file, text) {
    const at = ({ offset, length }, name) => ({ name, file, start: offset, end: offset + length });
    const custom = (node, prefix) => entriesOf(node).flatMap(({ key, value }) => {
        const name = `${prefix}--${slugOf(key.value)}`;
        return value.type === 'object' ? custom(value, name) : at(key, name);
    });
    const settings = (node) => entriesOf(node).flatMap(({ key, value }) => {
        if (key.value === 'custom')
            return custom(value, '--wp--custom');
        if (value.type !== 'array' || !Object.hasOwn(PRESET_LISTS, key.value))
            return settings(value);
        const slugs = value.children.flatMap(entriesOf).filter((entry) => entry.key.value === 'slug');
        return slugs.map(({ value: slug }) => at(slug, `--wp--preset--${PRESET_LISTS[key.value]}--${slugOf(String(slug.value))}`));
    });
    const root = entriesOf((0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text));
    return root.some(({ key }) => key.value === 'version')
        ? settings(root.find(({ key }) => key.value === 'settings')?.value)
        : [];
}
/** The custom properties that a platform makes of the project's settings. */
class Presets {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    all = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => {
        const { files, roles } = this.#parts;
        return files.paths
            .filter((file) => mayHoldPresets(file) && roles.of(file) !== 'test')
            .flatMap((file) => presetsIn(file, files.lines(file).text));
    });
    names = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => [...this.#byName().keys()]);
    #byName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(this.all(), ({ name }) => name));
    of(name, user) {
        return name.startsWith('--wp--')
            ? this.#byName()
                .get(name)
                ?.find(({ file }) => this.#parts.packages.meet(file, user))
            : undefined;
    }
}


/***/ }),

/***/ 29651:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ readDataFile)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _extract_data_static_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99978);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82639);



/** The exports of a JSON, JavaScript or TypeScript file, with those of the files that it imports. It is never run. */
function readDataFile(parts, path, loadPackage = () => _extract_data_static_value_js__WEBPACK_IMPORTED_MODULE_1__/* .UNREAD */ .yn) {
    const known = new Map();
    const read = (file, depth) => {
        const text = parts.files.snapshot.text(file);
        if (known.has(file))
            return known.get(file);
        if (text === undefined || text.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.parsedBytes || depth > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.importDepth)
            return _extract_data_static_value_js__WEBPACK_IMPORTED_MODULE_1__/* .UNREAD */ .yn;
        known.set(file, _extract_data_static_value_js__WEBPACK_IMPORTED_MODULE_1__/* .UNREAD */ .yn);
        const load = (specifier) => {
            const target = parts.resolver.resolve(specifier, file);
            return target.kind === 'file' ? read(target.path, depth + 1) : loadPackage(specifier);
        };
        known.set(file, /\.(?:jsonc?|tokens)$/i.test(file) ? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .q)(text) : (0,_extract_data_static_value_js__WEBPACK_IMPORTED_MODULE_1__/* .staticExports */ .Gd)(text, load));
        return known.get(file);
    };
    return read(path, 0);
}


/***/ }),

/***/ 82639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ Manifests),
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);



/** A manifest with comments or a slip in it still says what it can. */
function parseJson(text) {
    const json = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parse)(text ?? '{}', [], { allowTrailingComma: true });
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(json) ? json : {};
}
function packageFrom(folder, manifest) {
    const lists = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'].map((key) => manifest[key]);
    const entries = lists.filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4).flatMap((list) => Object.entries(list));
    const name = typeof manifest.name === 'string' ? manifest.name : undefined;
    return { folder, name, manifest, dependencies: new Map(entries.map(([key, range]) => [key, String(range)])) };
}
/** The repository's packages. The root is one, with or without a `package.json`. */
class Manifests {
    #files;
    constructor(files) {
        this.#files = files;
    }
    json = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((path) => parseJson(this.#files.snapshot.text(path)));
    byFolder = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => {
        const packages = new Map([['', packageFrom('', {})]]);
        for (const path of this.#files.named('package.json')) {
            const found = packageFrom((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), this.json(path));
            // `{ "type": "module" }` alone marks a folder, and a committed install is part of its owner.
            const isPackage = found.name !== undefined || found.dependencies.size > 0 || found.folder === '';
            if (isPackage && !/(?:^|\/)(?:node_modules|bower_components|vendor)\//.test(path))
                packages.set(found.folder, found);
        }
        return packages;
    });
    byName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => new Map([...this.byFolder().values()].flatMap((found) => (found.name ? [[found.name, found]] : []))));
    /** The package that a file is in, then those around it. */
    around = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)(path).flatMap((folder) => this.byFolder().get(folder) ?? []));
    of = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((path) => this.around(path)[0]);
}


/***/ }),

/***/ 49023:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ packageNameOf),
/* harmony export */   x: () => (/* binding */ Resolver)
/* harmony export */ });
/* harmony import */ var resolve_exports__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29484);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82639);





const STYLE_EXTENSIONS = ['.scss', '.sass', '.css', '.less', '.styl'];
const SCRIPT_EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.vue'];
const CONDITIONS = { conditions: ['style', 'sass', 'source'], browser: true };
/** The files that a path may mean, with Sass's partials and the extensions that tools add. */
function spellingsOf(path, from) {
    const partial = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), `_${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path)}`);
    const isStyle = /\.(?:p?css|s[ac]ss|less)$/i.test(from);
    const extensions = isStyle
        ? [...STYLE_EXTENSIONS].sort((a, b) => +from.endsWith(b) - +from.endsWith(a))
        : [...SCRIPT_EXTENSIONS, ...STYLE_EXTENSIONS];
    const stems = [path, partial, `${path}/index`, `${path}/_index`];
    return [
        path,
        partial,
        ...stems.flatMap((stem) => extensions.map((extension) => stem + extension)),
        path.replace(/\.js$/, '.ts'),
    ];
}
function packageNameOf(specifier) {
    return /^~?((?:@[^/]+\/)?[^/]+)/.exec(specifier.replace(/^.*node_modules\/|^pkg:/, ''))?.[1] ?? '';
}
/** Finds what a specifier means, among a snapshot's files and then among installed packages. */
class Resolver {
    #files;
    #manifests;
    #readInstalled;
    #known = new Map();
    constructor(files, manifests, readInstalled) {
        this.#files = files;
        this.#manifests = manifests;
        this.#readInstalled = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(readInstalled);
    }
    resolve(specifier, from) {
        const key = `${from}\0${specifier}`;
        let target = this.#known.get(key);
        if (!target)
            this.#known.set(key, (target = this.#resolve(specifier, from)));
        return target;
    }
    /** The file of the repository that a specifier means or most likely means. */
    file(specifier, from) {
        const target = this.resolve(specifier, from);
        return target.kind === 'file' || target.kind === 'guess' ? target.path : undefined;
    }
    /** Whether a name is of a package from outside the repository that a file's package depends on. */
    isDependency(name, from) {
        const manifests = this.#manifests;
        return manifests.around(from).some((owner) => owner.dependencies.has(name)) && !manifests.byName().has(name);
    }
    readInstalled(path) {
        return this.#readInstalled(path);
    }
    #resolve(written, from) {
        if (/^(?:https?:)?\/\//i.test(written))
            return { kind: 'url' };
        if (/^(?:sass|node|data|virtual):/.test(written))
            return { kind: 'built-in' };
        const specifier = written
            .replace(/(?<=.)[?#].*/, '')
            .replace(/^.*!/, '')
            .replace(/%20/g, ' ');
        const isRelative = /^\.\.?(?:\/|$)/.test(specifier);
        const isScript = this.#files.family(from) === 'code';
        const paths = [
            ...(isRelative || !isScript ? [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(from), specifier)] : []),
            ...(isRelative ? [] : this.#aliased(specifier, from)),
        ];
        for (const path of paths.flatMap((candidate) => spellingsOf(candidate, from))) {
            if (this.#files.has(path))
                return { kind: 'file', path };
            if (path.includes('node_modules/') && this.#readInstalled(path) !== undefined)
                return { kind: 'installed', path };
        }
        const name = packageNameOf(specifier);
        const isInstallable = !isRelative || specifier.includes('node_modules/');
        const installed = isInstallable
            ? this.#installed(name, specifier.slice(specifier.indexOf(name) + name.length), from)
            : undefined;
        if (installed)
            return { kind: 'installed', path: installed };
        if (specifier.includes('node_modules/') || this.isDependency(name, from))
            return { kind: 'package', name };
        const guess = isRelative && isScript ? undefined : this.#guess(specifier, from);
        if (guess)
            return { kind: 'guess', path: guess };
        return /^~?(?:@\w|[a-z])/.test(specifier) && isScript ? { kind: 'package', name } : { kind: 'unknown' };
    }
    /** Through tsconfig's `paths` and `baseUrl`, a manifest's `imports`, and the repository's own packages. */
    #aliased(specifier, from) {
        const paths = [];
        const config = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)(from)
            .flatMap((folder) => ['tsconfig.json', 'jsconfig.json'].map((name) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(folder, name)))
            .find((path) => this.#files.has(path));
        const { baseUrl, aliases } = config ? this.#compilerPaths(config) : { baseUrl: undefined, aliases: [] };
        for (const [alias, targets] of aliases) {
            const [before = '', after] = alias.split('*');
            if (after === undefined ? specifier !== alias : !specifier.startsWith(before) || !specifier.endsWith(after))
                continue;
            const middle = specifier.slice(before.length, specifier.length - (after?.length ?? 0));
            paths.push(...targets.map((target) => target.replace('*', () => middle)));
        }
        if (baseUrl !== undefined)
            paths.push((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(baseUrl, specifier));
        const owner = this.#manifests.of(from);
        if (specifier.startsWith('#'))
            paths.push(...attempt(() => (0,resolve_exports__WEBPACK_IMPORTED_MODULE_4__/* .imports */ .VW)(owner.manifest, specifier, CONDITIONS)).map((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(owner.folder, path)));
        const name = packageNameOf(specifier);
        const sibling = this.#manifests.byName().get(name);
        if (sibling)
            paths.push(...entriesOf(sibling.manifest, specifier.slice(specifier.indexOf(name) + name.length)).map((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(sibling.folder, path)));
        return paths;
    }
    #compilerPaths = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((config) => {
        let baseUrl;
        let found;
        const queue = [config];
        for (const path of queue) {
            const { compilerOptions: options, extends: bases, references } = this.#manifests.json(path);
            if ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(options) && typeof options.baseUrl === 'string')
                baseUrl ??= (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), options.baseUrl);
            if ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(options) && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(options.paths))
                found ??= { paths: options.paths, folder: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path) };
            const referenced = Array.isArray(references) ? references.filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4).map((reference) => reference.path) : [];
            for (const base of [...[bases].flat().reverse(), ...referenced]) {
                const next = [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), String(base)), (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), `${base}.json`)].find((file) => this.#files.has(file));
                if (next && !queue.includes(next) && queue.length < _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.importDepth)
                    queue.push(next);
            }
        }
        const aliases = Object.entries(found?.paths ?? {})
            .map(([alias, targets]) => [alias, [targets].flat().map((target) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(baseUrl ?? found.folder, String(target)))])
            .sort(([a], [b]) => b.length - a.length);
        return { baseUrl, aliases };
    });
    #installed(name, subpath, from) {
        for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)(from)) {
            const home = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(folder, 'node_modules', name);
            const manifest = this.#readInstalled(`${home}/package.json`);
            if (manifest === undefined)
                continue;
            return entriesOf((0,_manifests_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .q)(manifest), subpath)
                .flatMap((entry) => spellingsOf((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(home, entry), from))
                .find((path) => this.#readInstalled(path) !== undefined);
        }
        return undefined;
    }
    #guess(specifier, from) {
        const tail = specifier.replace(/^(?:.*\uFFFC\/?|\.{0,2}\/|[~@$#][\w-]*\/|~)+/, '');
        const matches = spellingsOf(tail, from).flatMap((path) => this.#files.named((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path)).filter((file) => `/${file}`.endsWith(`/${path}`)));
        const nearestFolder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)(from).find((folder) => matches.some((file) => file.startsWith(folder)));
        return matches.find((file) => file !== from && file.startsWith(nearestFolder ?? ''));
    }
}
function entriesOf(manifest, subpath) {
    const fields = subpath ? [`.${subpath}`] : [manifest.style, manifest.sass, manifest.main, 'index'];
    return [
        ...attempt(() => (0,resolve_exports__WEBPACK_IMPORTED_MODULE_4__/* .exports */ .Ab)(manifest, `.${subpath}`, CONDITIONS)),
        ...fields.filter((field) => typeof field === 'string'),
    ];
}
/** `resolve.exports` throws for a path that the manifest does not offer. */
function attempt(resolve) {
    try {
        return resolve() ?? [];
    }
    catch {
        return [];
    }
}


/***/ }),

/***/ 48870:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ declarationsOf)
/* harmony export */ });
/* harmony import */ var _extract_style_comments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62505);

/** The declarations of a rule up to its first nested one, without their spaces. */
function declarationsOf({ files }, rule) {
    const [, body = ''] = (0,_extract_style_comments_js__WEBPACK_IMPORTED_MODULE_0__/* .blankComments */ .$)(files.textOf(rule)).split('{');
    return (body.match(/[\w-]+\s*:[^;{}]+(?=[;}])/g) ?? []).map((declaration) => declaration.replace(/\s+/g, ''));
}


/***/ }),

/***/ 502:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B7: () => (/* binding */ mayMatch),
/* harmony export */   Kj: () => (/* binding */ mayApply),
/* harmony export */   Vd: () => (/* binding */ withStates)
/* harmony export */ });
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82763);

/** Whether a rule for a class could apply to an element that had the class. An element that is not known may be any. */
function mayApply({ name, compound, leads }, element) {
    if (!element)
        return true;
    return ((!compound || mayMatch(compound, { ...element, classes: [...element.classes, name] })) &&
        (leads !== 'only' || element.content !== 'nothing'));
}
function mayMatch({ tag, classes }, element) {
    if (tag && element.tag && tag !== element.tag)
        return false;
    return element.isOpen === true || classes.every((name) => (0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .isPattern */ .Pt)(name) || element.classes.includes(name));
}
/** An element with the classes of a rule that a script may give it. */
function withStates({ names, roles }, element, { name, compound }) {
    const isState = (fellow) => fellow !== name &&
        names.hasUse(fellow, (use) => use.role === 'sets' && !use.element, (file) => roles.of(file) === 'source');
    return { ...element, classes: [...element.classes, ...(compound?.classes.filter(isState) ?? [])] };
}


/***/ }),

/***/ 33129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o6: () => (/* binding */ findProblems),
  wX: () => (/* binding */ namesIn),
  A1: () => (/* binding */ subjectsAmong)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/extract/comment-spans.ts
var comment_spans = __webpack_require__(20144);
// EXTERNAL MODULE: ./src/base/report.ts
var report = __webpack_require__(2787);
;// CONCATENATED MODULE: ./src/rules/doubts/doubt.ts
// A rule claims, say, that `.card` lost its last use. A doubt is one reason why that may not hold, or may not matter.

/**
 * Applies doubts to a claim, in any order: the lowest severity wins, and the message names the first doubt that leads
 * to it. The verdict is worked out only if none dismisses the claim.
 */
function weigh(claim, doubts, verdictOf) {
    for (const { id, atMost, raise } of doubts) {
        const reason = atMost === 'nothing' && raise(claim);
        if (reason)
            return { doubts: [{ id, reason }] };
    }
    const verdict = verdictOf(claim);
    const raised = doubts.flatMap(({ id, atMost, isSaidOnce, raise }) => {
        const reason = atMost !== 'nothing' && raise(claim);
        return reason ? [{ id, reason, isSaidOnce, rank: report/* SEVERITIES */.oC.indexOf(atMost) }] : [];
    });
    const [deciding] = raised.toSorted((a, b) => b.rank - a.rank);
    if (!deciding)
        return { verdict, doubts: [] };
    const severity = report/* SEVERITIES */.oC[Math.max(report/* SEVERITIES */.oC.indexOf(verdict.severity), deciding.rank)];
    return {
        verdict: { ...verdict, severity, message: `${verdict.message} ${deciding.reason}` },
        doubts: raised.map(({ id, reason }) => ({ id, reason })),
        ...(deciding.isSaidOnce && { sharedReason: deciding.reason }),
    };
}
/** The same doubt, for only some of a rule's claims. */
function only(applies, doubt) {
    return { ...doubt, raise: (claim) => applies(claim) && doubt.raise(claim) };
}

// EXTERNAL MODULE: ./src/extract/pattern.ts
var extract_pattern = __webpack_require__(82763);
;// CONCATENATED MODULE: ./src/rules/doubts/patterns.ts
// A pattern such as `.gap-#{$step}` or `` `tab-${name}` `` matches more names than it makes. It excuses what the
// change proves only where the repository spells out what its holes would have to print.


/** A loop takes its words from stylesheets, and a script from anywhere else. A number needs no spelling. */
function mayMake({ files, roles }, { name: pattern, file, isFamily }, name) {
    const isStyle = (other) => files.family(other) === 'style';
    const isSource = (other) => other === file || (isStyle(other) === isStyle(file) && roles.of(other) !== 'test');
    const isSpelled = (word) => /^n?\d*$/.test(word) || (isStyle(file) ? files.withWord(word) : files.withWordAnywhere(word)).some(isSource);
    const canPrint = (text) => [text.replace(/^[-_]+|[-_]+$/g, ''), (0,base_text/* camelCase */.xQ)(text), text.replaceAll('-', '_')].some(isSpelled) ||
        (isStyle(file) && (0,base_text/* wordsOf */.Z9)(text).every(isSpelled));
    return !isFamily && (0,extract_pattern/* canFill */.OG)(pattern, name, canPrint);
}
const placeOf = ({ files }, pattern) => `${(0,base_text/* code */.aY)((0,extract_pattern/* showPattern */.uz)(pattern.name))} at ${(0,base_text/* code */.aY)(`${pattern.file}:${files.lineOf(pattern)}`)}`;
function patternDoubts({ patternsOf, isRemoval, isTypo }) {
    return [
        {
            id: 'pattern',
            atMost: 'nothing',
            raise(claim) {
                const { project, history, name } = claim;
                const patterns = patternsOf(claim);
                const isProven = () => (isRemoval(claim) ? !patterns.some((one) => history.isAdded(one)) : isTypo?.(claim));
                const maker = patterns.find((one) => mayMake(project, one, name)) ?? (patterns[0] && !isProven() && patterns[0]);
                return maker && `${placeOf(project, maker)} may make it.`;
            },
        },
        {
            id: 'pattern',
            atMost: 'warning',
            // Its words may come from a package or a server. A selector with no fixed start is too wide to mean this name.
            raise(claim) {
                const { project } = claim;
                const isWide = ({ name, file, isFamily }) => isFamily || (project.files.family(file) === 'style' && name.replace(/^-+/, '').startsWith(extract_pattern/* HOLE */.vs));
                const narrow = patternsOf(claim).find((pattern) => !isWide(pattern));
                return (narrow &&
                    isRemoval(claim) &&
                    `${placeOf(project, narrow)} matches it, though nothing here spells out the rest.`);
            },
        },
    ];
}

;// CONCATENATED MODULE: ./src/rules/doubts/unread.ts
// Doubts from the files that Lime could not read.

function unreadable(bearsOn) {
    return {
        id: 'unreadable-file',
        atMost: 'warning',
        raise(claim) {
            const { project } = claim;
            const unread = project.unreadable().find((path) => bearsOn(claim, path) && project.roles.of(path) !== 'test');
            return unread && `Lime could not read ${(0,base_text/* code */.aY)(unread)}, so it cannot be sure.`;
        },
    };
}
const unreadableMarkup = unreadable(({ project, file }, unread) => project.files.family(unread) !== 'style' && project.packages.meet(file, unread));
const unreadableStylesheet = unreadable(({ project, file }, unread) => project.files.family(unread) === 'style' && project.packages.meet(unread, file));
const unparsedFile = {
    id: 'unparsed-file',
    atMost: 'warning',
    raise({ project, history, file }) {
        const wasBroken = history?.base.files.has(file) && history.base.files.facts(file).problem;
        const isBroken = project.files.facts(file).problem || wasBroken;
        return Boolean(isBroken) && `Lime could not parse all of ${(0,base_text/* code */.aY)(file)}, so it cannot be sure.`;
    },
};
/** A custom element shares its shadow root with the class that it extends. */
function foreignBase(effect) {
    return {
        id: 'foreign-base-class',
        atMost: 'notice',
        raise({ project: { inheritance, files }, file }) {
            const isElement = files.family(file) === 'code' && /\b(?:css|html)`/.test(files.rawText(file));
            const base = isElement && inheritance.foreignBaseOf(file);
            return base && `Its base class from ${(0,base_text/* code */.aY)(base)} ${effect}.`;
        },
    };
}

;// CONCATENATED MODULE: ./src/rules/habits.ts
// Code that has shipped is mostly right. So where nearly all names of a family or a file are unused, or undefined,
// it is Lime that does not see who uses or defines them.



const FAMILY = { names: 4, share: 0.8 };
const SCALE = { names: 3, share: 0.6 };
const FILE = { names: 10, share: 0.8 };
/** A larger family is judged by this many, spread over it, as each costs a search. */
const SAMPLE = 20;
const LITERALS_OF_A_PALETTE = 5;
/** `qk-` of `qk-card`, and `--app-` of `--app-gap`. */
const familyOf = (name) => /^-*[a-z]+[-_]+(?=.)/i.exec(name)?.[0];
/** `--sea-` of `--sea-500`. */
const scaleOf = (name) => /^(.*[a-z][-_]*)\d+$/i.exec(name)?.[1];
function most(members, but, bar, test) {
    const others = [...new Map(members.map((member) => [member.name, member])).values()].filter(({ name }) => name !== but);
    if (others.length < bar.names)
        return false;
    const stride = Math.ceil(others.length / SAMPLE);
    const sample = others.filter((_, index) => index % stride === 0);
    let exceptions = Math.floor(sample.length * (1 - bar.share) + 0.001);
    return sample.every((member) => test(member) || exceptions-- > 0);
}
class Habits {
    #project;
    constructor(project) {
        this.#project = project;
    }
    /** The start that a name shares with others that nothing uses. */
    unusedFamilyOf({ kind, name }, file) {
        const family = familyOf(name);
        return family && most(this.#definitions(family, kind, file), name, FAMILY, this.#isUnused) ? family : undefined;
    }
    /** The same for the numbered steps of a scale or a palette, which is kept whole. */
    unusedScaleOf({ kind, name }, file) {
        const scale = scaleOf(name);
        const steps = scale ? this.#definitions(scale, kind, file).filter((step) => scaleOf(step.name) === scale) : [];
        return most(steps, name, SCALE, this.#isUnused) ? scale : undefined;
    }
    isMostlyUnused({ kind, name }, file) {
        const { files, names } = this.#project;
        const definitions = files.has(file) ? names.definitionsIn(file).all : [];
        return most(definitions.filter((other) => other.kind === kind && this.#isGlobal(other)), name, FILE, this.#isUnused);
    }
    /** The start that a name shares with others that nothing defines. */
    undefinedFamilyOf({ kind, name, file }) {
        const family = familyOf(name);
        const members = family ? this.#undefinedLike(`${kind} ${family} ${this.#project.packages.homeOf(file)}`) : [];
        return members.filter((member) => member !== name).length >= FAMILY.names ? family : undefined;
    }
    isMostlyUndefined({ kind, name, file }) {
        const { files, names } = this.#project;
        const uses = files.has(file)
            ? names.usesIn(file).all.filter((use) => use.kind === kind && needsDefinition(use))
            : [];
        return most(uses, name, FILE, this.#isUndefined);
    }
    /** A stylesheet that spells out all its colours and reads no token, as an optional skin does. */
    hasOwnPalette(file) {
        const { files } = this.#project;
        if (!files.has(file) || files.family(file) !== 'style')
            return false;
        return (files.facts(file).colors.length >= LITERALS_OF_A_PALETTE &&
            !/var\(|\$[\w-]|:[^;{}]*@[\w-]|theme\(/.test(files.rawText(file)));
    }
    #isUnused = (definition) => !this.#project.links.isAlive(definition);
    #isUndefined = (use) => {
        const { links, tailwind, thirdParty } = this.#project;
        const { name, file } = use;
        if (links.definitionsOf(use).length > 0 || thirdParty.definerOf(name, file) || thirdParty.setterOf(name, file))
            return false;
        return use.kind === 'property'
            ? !tailwind.hasProperty(name, file) && !links.setterOf(use)
            : !tailwind.knows(name, file);
    };
    #isGlobal(definition) {
        return !definition.passive && this.#project.scopes.reachOf(definition).kind === 'global';
    }
    #definitions(start, kind, near) {
        return this.#startingWith(start).filter((other) => other.kind === kind && this.#project.packages.meet(other.file, near));
    }
    #startingWith = (0,collections/* memoize */.Bj)((start) => this.#project.names
        .definitionsLike(start + extract_pattern/* HOLE */.vs, (file) => this.#project.roles.of(file) === 'source')
        .filter((other) => other.name.startsWith(start) && this.#project.roles.of(other.file) === 'source' && this.#isGlobal(other)));
    /** The undefined names of a family, if most of it is undefined. The key is a kind, a start and a package's home. */
    #undefinedLike = (0,collections/* memoize */.Bj)((key) => {
        const { files, names, roles, packages, prefilters } = this.#project;
        const [kind, start = '', ...home] = key.split(' ');
        const written = new RegExp(`(?<![\\w-])${(0,base_text/* escapeRegExp */.Nt)(start)}[\\w-]+`, 'g');
        const isNear = (file) => roles.of(file) === 'source' && packages.meet(home.join(' '), file);
        const holders = files.paths.filter((file) => !files.isText(file) &&
            !files.isLibrary(file) &&
            isNear(file) &&
            files.includes(file, start) &&
            prefilters.mayHaveFindings(file));
        const words = (0,collections/* unique */.Am)(holders.flatMap((file) => files.rawText(file).match(written) ?? [])).sort();
        const [defined, others] = [true, false].map((has) => words.filter((word) => names.definitions(word).length > 0 === has));
        if (others.length < FAMILY.names || defined.length > words.length * (1 - FAMILY.share))
            return [];
        const uses = others.slice(0, SAMPLE).flatMap((word) => {
            for (const use of names.exactUses(word, isNear))
                if (use.kind === kind && needsDefinition(use))
                    return [use];
            return [];
        });
        const missing = uses.filter(this.#isUndefined).map(({ name }) => name);
        return missing.length >= (uses.length + defined.length) * FAMILY.share ? missing : [];
    });
}
function needsDefinition({ kind, evidence, role, module, optional }) {
    return evidence === 'exact' && module === undefined && !optional && role === (kind === 'property' ? 'reads' : 'sets');
}
const habitsIn = (0,collections/* memoizeWeakly */.qe)((project) => new Habits(project));
/** Those of the base or, with no base, of the project itself. */
const habitsOf = ({ project, history }) => habitsIn(history?.base ?? project);
/** The path that a claim's file had when those habits were formed. */
const earlierPathOf = ({ history, file }) => history?.basePathOf(file) ?? file;

;// CONCATENATED MODULE: ./src/rules/doubts/habits.ts
// Doubts from what the base shows; see `../habits.ts`.


/** In a closed stylesheet there is nobody else that a name could belong to. */
const mayBeAnothers = ({ project, file, reach, wasOwn, lostLoad }) => reach === 'global' && !wasOwn && !lostLoad && project.openings.of(file) !== undefined;
/** A family such as `btn-` is a library's whose names are all known, so any other member is the project's. */
const isListedFamily = ({ project: { vocabulary, thirdParty }, name, file }, family) => !thirdParty.listerOf(name, file) &&
    vocabulary.listedFor(file, 'styles').some((list) => list.some((other) => other.startsWith(family)));
const UNUSED_BEFORE = [
    {
        id: 'foreign-file',
        atMost: 'notice',
        isSaidOnce: true,
        raise: (claim) => claim.reach === 'global' &&
            !claim.wasOwn &&
            habitsOf(claim).isMostlyUnused(claim.definition, earlierPathOf(claim)) &&
            mayBeAnothers(claim) &&
            `Nothing here uses most of ${(0,base_text/* code */.aY)(claim.file)}, so something else does.`,
    },
    {
        id: 'foreign-family',
        atMost: 'notice',
        isSaidOnce: true,
        raise(claim) {
            const family = claim.reach === 'global' && !claim.wasOwn && habitsOf(claim).unusedFamilyOf(claim.definition, claim.file);
            return (family &&
                !isListedFamily(claim, family) &&
                mayBeAnothers(claim) &&
                `Nothing here uses most ${(0,base_text/* code */.aY)(`${family}*`)} names, so something else does.`);
        },
    },
    {
        id: 'whole-scale',
        atMost: 'notice',
        isSaidOnce: true,
        raise(claim) {
            const applies = claim.reach === 'global' && (claim.isRead || claim.lost.length > 0 || mayBeAnothers(claim));
            const scale = applies && habitsOf(claim).unusedScaleOf(claim.definition, claim.file);
            return scale && `Most steps of ${(0,base_text/* code */.aY)(`${scale}*`)} are unused, so the scale is kept whole.`;
        },
    },
];
const UNDEFINED_BEFORE = [
    {
        id: 'foreign-family',
        atMost: 'notice',
        isSaidOnce: true,
        raise(claim) {
            const family = habitsOf(claim).undefinedFamilyOf(claim.use);
            return family && `Nothing here defines most ${(0,base_text/* code */.aY)(`${family}*`)} names, so something else does.`;
        },
    },
    {
        id: 'foreign-file',
        atMost: 'notice',
        isSaidOnce: true,
        raise: (claim) => habitsOf(claim).isMostlyUndefined({ ...claim.use, file: earlierPathOf(claim) }) &&
            `Nothing here defines most names of ${(0,base_text/* code */.aY)(claim.file)}, so its styles come from elsewhere.`,
    },
];

// EXTERNAL MODULE: ./src/pages/loads.ts
var pages_loads = __webpack_require__(75137);
// EXTERNAL MODULE: ./src/rules/elements.ts
var rules_elements = __webpack_require__(502);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
;// CONCATENATED MODULE: ./src/rules/unloaded-stylesheet/needs.ts
// Whether a page loses something without a stylesheet.






const known = (0,collections/* memoizeWeakly */.qe)((project) => (0,collections/* memoize */.Bj)((history) => (0,collections/* memoize */.Bj)((sheet) => new Needs(project, history, sheet).first())));
/** The first thing that needs a stylesheet which nothing loads. */
function needOf(project, sheet, history) {
    return known(project)(history)(sheet);
}
class Needs {
    #project;
    #history;
    /** The stylesheet, and what only it loads. */
    #parts;
    /** The files that loaded it at the base and are still there. */
    #formerLoaders;
    /** Only pages that are gone loaded it. */
    #wentWithItsPages;
    constructor(project, history, sheet) {
        const { loads, files } = project;
        this.#project = project;
        this.#history = history;
        const all = loads.withLoaded(sheet);
        const isOwnPart = (part) => [...loads.withLoaders(part)].every((loader) => all.has(loader));
        this.#parts = [...all].filter((part) => files.family(part) === 'style' && (part === sheet || isOwnPart(part)));
        const before = history?.basePathOf(sheet);
        const loaders = before === undefined
            ? []
            : history.base.loads
                .of(before)
                .filter(pages_loads/* isCertain */.te)
                .map((load) => load.file);
        this.#formerLoaders = loaders.flatMap((loader) => history.headPathOf(loader) ?? []);
        this.#wentWithItsPages =
            loaders.length > 0 &&
                this.#formerLoaders.length === 0 &&
                loaders.every((loader) => history.base.documents.isWhole(loader));
    }
    first() {
        if (this.#wentWithItsPages)
            return undefined;
        const definitions = this.#parts
            .flatMap((part) => this.#project.names.definitionsIn(part).all)
            .filter(({ passive, inMixin, kind }) => !passive && !inMixin && kind !== 'attribute');
        for (const definition of definitions) {
            const use = (0,collections/* find */.I6)(this.#usesOf(definition), (found) => this.#needs(found, definition));
            if (use)
                return { what: (0,base_text/* code */.aY)((0,rule/* spell */.lO)(definition.kind, definition.name)), place: use };
        }
        return this.#formerLoaders.length > 0 ? (this.#tagNeed() ?? this.#libraryNeed(definitions)) : undefined;
    }
    *#usesOf(definition) {
        // These make the clearest message.
        yield* this.#project.links.usesAmong(definition, this.#formerLoaders);
        yield* this.#project.links.usesOf(definition, 'source');
    }
    #needs(use, definition) {
        const { roles, documents } = this.#project;
        const isRead = definition.kind === 'property' || definition.kind === 'keyframes';
        const isSure = isRead ? use.role === 'reads' && !use.optional : use.role === 'sets' && use.evidence === 'exact';
        if (!isSure || use.module !== undefined || roles.of(use.file) !== 'source')
            return false;
        if (isRead ? this.#parts.includes(use.file) || !this.#isOnAPage(use.file) : !this.#styles(use, definition))
            return false;
        if (documents.standaloneKindOf(use.file) && !this.#formerLoaders.includes(use.file))
            return false;
        return this.#hadIt(use, definition) && !this.#isReplaced(use, definition);
    }
    #isOnAPage(file) {
        const { files, loads } = this.#project;
        return files.family(file) !== 'style' || loads.isLoaded(file) || this.#formerLoaders.includes(file);
    }
    /** The rule is for this element, and the classes that it needs around it are in use. */
    #styles({ element }, definition) {
        const { names, roles } = this.#project;
        const isSet = (outer) => (0,extract_pattern/* isPattern */.Pt)(outer) ||
            names.hasUse(outer, (use) => use.role === 'sets', (file) => roles.of(file) === 'source');
        return definition.leads !== 'only' && (0,rules_elements/* mayApply */.Kj)(definition, element) && definition.within.every(isSet);
    }
    /** At the base the stylesheet reached this markup, and was not scoped to another's. */
    #hadIt(use, { name, kind, file }) {
        const before = this.#history?.basePathOf(file);
        if (before === undefined)
            return true;
        const { base } = this.#history;
        const atBase = { ...use, file: this.#history.basePathOf(use.file) ?? use.file };
        const earlier = base.names
            .definitionsIn(before)
            .named(name)
            .filter((old) => old.kind === kind);
        return earlier.length === 0 || earlier.some((old) => base.links.reaches(atBase, old));
    }
    /** Another stylesheet has the name. Where the load's own file is still there, that must be to take this one's place. */
    #isReplaced(use, definition) {
        const { links, thirdParty, tailwind, roles } = this.#project;
        const { name, file } = use;
        const others = links
            .definitionsOf(use)
            .filter((other) => !this.#parts.includes(other.file) && other.name === name && !other.passive && !roles.isBuilt(other.file));
        if (this.#formerLoaders.length > 0 && roles.of(definition.file) === 'source')
            return others.some((other) => this.#isNewlyThere(other) || this.#saysTheSame(other, definition));
        if (others.length > 0 || tailwind.knows(name, file) || (use.kind === 'property' && links.setterOf(use)))
            return true;
        // A vendored copy is the library that Lime knows the name from.
        return (roles.of(definition.file) === 'source' &&
            Boolean(thirdParty.definerOf(name, file) ?? thirdParty.setterOf(name, file)));
    }
    #isNewlyThere(place) {
        const { loads } = this.#project;
        const history = this.#history;
        const isNewlyLoaded = history
            .loads()
            .only.head.some(({ sheets }) => sheets.some((sheet) => loads.withLoaded(sheet).has(place.file)));
        return history.isAdded(place) || isNewlyLoaded;
    }
    #saysTheSame(...definitions) {
        const [a, b] = definitions.map(({ rule, file }) => this.#project.files.textOf({ ...rule, file }).replace(/[\s;]+/g, ''));
        return a === b;
    }
    /** A rule such as `body` or `table td`, unless the change put one for the same tags elsewhere. */
    #tagNeed() {
        const { files, packages, roles, loads } = this.#project;
        const history = this.#history;
        const arrivals = [
            ...history.judged('head'),
            ...history.loads().only.head.flatMap(({ sheets }) => sheets.flatMap((sheet) => [...loads.withLoaded(sheet)])),
        ];
        const replaced = new Set(arrivals
            .filter((file) => !this.#parts.includes(file))
            .flatMap((file) => files
            .facts(file)
            .tagRules.filter((rule) => this.#isNewlyThere({ ...rule, file }))
            .map(({ tags }) => tags.join(' '))));
        for (const part of this.#parts) {
            const before = history.basePathOf(part) ?? part;
            const hasTag = (tag) => (file) => files.family(file) !== 'style' &&
                roles.of(file) === 'source' &&
                packages.meet(part, file) &&
                !history.base.pages.areApart(before, history.basePathOf(file) ?? file) &&
                new RegExp(`<${tag}[\\s>/]`).test(files.rawText(file));
            const isThere = (tag) => /^(?:html|body)$/.test(tag) || files.withWord(tag).some(hasTag(tag));
            const rule = files.facts(part).tagRules.find(({ tags }) => !replaced.has(tags.join(' ')) && tags.every(isThere));
            if (rule)
                return {
                    what: `its rule for ${(0,base_text/* code */.aY)(rule.tags.join(' ') || '*')}`,
                    place: { file: this.#formerLoaders[0], start: 0, end: 0 },
                };
        }
        return undefined;
    }
    #libraryNeed(definitions) {
        const { thirdParty, names } = this.#project;
        for (const { kind, name, file } of definitions) {
            const isUnique = () => names.definitions(name).every((other) => this.#parts.includes(other.file));
            const library = kind === 'class' && /[-_]/.test(name) ? thirdParty.setterOf(name, file) : undefined;
            if (library && isUnique())
                return { what: (0,base_text/* code */.aY)(`.${name}`), place: { file: this.#formerLoaders[0], start: 0, end: 0 }, library };
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/rules/doubts/dead-css.ts








const SHOWCASE = /(?:^|\/)(?:docs?|demos?|examples?|site|website|playground)\/|\.html?$/i;
const setterOf = ({ project, name, file, reach }) => reach === 'module' ? undefined : project.thirdParty.setterOf(name, file);
const publisherOf = ({ project, file, reach }) => reach === 'global' ? project.packages.publishedAs(file) : undefined;
const wasInternal = (claim) => claim.wasOwn &&
    claim.lost.some((use) => !SHOWCASE.test(use.file) && claim.project.manifests.of(use.file).name === publisherOf(claim));
const published = (atMost) => ({
    id: 'published',
    atMost,
    raise: (claim) => publisherOf(claim) && `Users of the package ${(0,base_text/* code */.aY)(publisherOf(claim))} may rely on it.`,
});
const dependencyPrefix = {
    id: 'dependency-prefix',
    atMost: 'notice',
    raise({ project, name, file }) {
        const dependency = project.thirdParty.dependencyByPrefix(name, file);
        return dependency && `The dependency ${(0,base_text/* code */.aY)(dependency)} may use it.`;
    },
};
/** Why something outside the repository may have a name that the project itself never used. */
const FROM_OUTSIDE = [
    {
        id: 'pierces-scope',
        atMost: 'notice',
        raise: ({ definition }) => definition.scope === 'pierce' && 'It is aimed at markup from elsewhere, which may have it.',
    },
    dependencyPrefix,
    foreignBase('renders markup that may have it'),
    {
        id: 'computed-class',
        atMost: 'notice',
        raise({ project: { links, names, files, thirdParty }, definition, name, file }) {
            const fellows = definition.compound?.classes.filter((fellow) => fellow !== definition.name) ?? [];
            const takesAny = (use) => use.element?.isComputed === true && links.reaches(use, { ...definition, name: use.name });
            const fellow = fellows.find((other) => (0,collections/* find */.I6)(names.exactUses(other), takesAny));
            // A name that markup or a library spells out elsewhere is no value of the data.
            const isSpelled = () => thirdParty.listerOf(name, file) ?? (0,collections/* find */.I6)(names.exactUses(name), ({ role }) => role === 'sets');
            // Data has plain words, and the members of an enum in any casing.
            const isOfEnum = () => !/^(?:is|has)-/.test(name) && files.withWordAnywhere((0,base_text/* camelCase */.xQ)(name)).length > 0;
            return (fellow &&
                (!/[-_]/.test(name) || isOfEnum()) &&
                !isSpelled() &&
                `An element with ${(0,base_text/* code */.aY)(`.${fellow}`)} computes a class, which may come from data.`);
        },
    },
    {
        id: 'unread-reader',
        atMost: 'notice',
        raise({ project: { thirdParty, propertyBuilders, files }, name, file, isRead }) {
            // A library's own properties start with its namespace, as `--rdp-` does, and not with a word of CSS.
            const [first = ''] = (0,base_text/* wordsOf */.Z9)(name);
            const hasAsCss = (other) => other === file || (files.family(other) === 'style' && files.includes(other, `${first}: `));
            const isNamespaced = () => !files.withWord(first).some(hasAsCss);
            const reader = isRead && (propertyBuilders.near(file)?.file ?? (isNamespaced() && thirdParty.around(file).unread[0]));
            return reader && `${(0,base_text/* code */.aY)(reader)} may use it in a way that Lime cannot see.`;
        },
    },
    {
        id: 'unread-reader',
        atMost: 'warning',
        raise({ project, file, isRead }) {
            const reader = isRead && project.thirdParty.around(file).unread[0];
            return reader && `${(0,base_text/* code */.aY)(reader)} may use it in a way that Lime cannot see.`;
        },
    },
    {
        id: 'inside-library',
        atMost: 'notice',
        raise({ project: { thirdParty, files }, definition, file, reach }) {
            const hosts = definition.within.map((outer) => thirdParty.setterOf(outer, file) ?? thirdParty.dependencyByPrefix(outer, file));
            // A library may render into a shadow root too.
            const host = (reach === 'global' || files.family(file) === 'code') && hosts.find(Boolean);
            return host && `It is inside markup from ${(0,base_text/* code */.aY)(host)}, which may have it.`;
        },
    },
    {
        id: 'restyles-package',
        atMost: 'notice',
        raise({ project, name, file, reach }) {
            const installed = reach === 'global' && project.thirdParty.around(file).installed.find((other) => other.name === name);
            return installed && `It restyles ${(0,base_text/* code */.aY)(installed.file)}, whose scripts may set it.`;
        },
    },
];
const DEAD_CSS_DOUBTS = [
    ...patternDoubts({
        patternsOf: ({ looseUses = [] }) => looseUses,
        isRemoval: ({ lost }) => lost.some(({ evidence, role }) => evidence === 'exact' && role !== 'selects'),
    }),
    {
        id: 'set-by-library',
        atMost: 'nothing',
        raise: (claim) => (!claim.wasOwn || claim.isRead) && setterOf(claim) && `${setterOf(claim)} uses it.`,
    },
    {
        id: 'read-by-package',
        atMost: 'nothing',
        raise: ({ project, name, file, isRead }) => isRead && project.thirdParty.around(file).installedReads.has(name) && 'An installed stylesheet uses it.',
    },
    {
        id: 'read-by-package',
        atMost: 'nothing',
        raise({ project, definition, name, file }) {
            const isReader = (edition) => definition.kind === 'keyframes' && edition.has('keyframes', name);
            const reader = project.libraries.editionsFor(file).find(isReader);
            return reader && `${reader.library.name} plays an animation of this name.`;
        },
    },
    {
        id: 'library-part',
        atMost: 'nothing',
        // In `.token.tag` both are Prism's, whatever became of the project's own `tag`.
        raise({ project: { thirdParty }, definition: { within, compound }, name, file, reach }) {
            const around = reach === 'module' ? [] : [...within, ...(compound?.classes ?? [])].filter((other) => other !== name);
            const owner = around
                .flatMap((other) => thirdParty.settersOf(other, file))
                .find((edition) => edition.library.list?.writesMarkup && edition.has('parts', name));
            return owner && `${owner.library.name} sets it there.`;
        },
    },
    {
        id: 'data-attribute',
        atMost: 'nothing',
        raise: ({ definition, wasOwn }) => definition.kind === 'attribute' && !wasOwn && 'Libraries and servers set data attributes freely.',
    },
    {
        id: 'weak-last-use',
        atMost: 'warning',
        raise({ name, lost, wasOwn, history }) {
            if (lost.length === 0 || wasOwn)
                return undefined;
            if (lost.every((use) => use.role === 'selects' || use.evidence === 'pattern'))
                return 'No markup here ever spelled it out, so something else may set it.';
            if (!lost.some((use) => history?.isRemoved(use)))
                return 'Only a word elsewhere spoke for it, so it may have been dead before.';
            // A name like `open` is in many strings by chance, and then it was not the project that set it.
            return (!/[-_\d]|[a-z][A-Z]/.test(name) && 'Its last use was only a word in a string, so something else may set it.');
        },
    },
    {
        id: 'used-by-tests',
        atMost: 'warning',
        raise: ({ project, definition }) => project.links.isUsedByTests(definition) && 'Only tests still use it.',
    },
    {
        id: 'data-attribute',
        atMost: 'notice',
        raise: ({ definition }) => definition.kind === 'attribute' && 'A script or a library may still set it.',
    },
    {
        id: 'set-by-library',
        atMost: 'notice',
        raise: (claim) => setterOf(claim) && `${setterOf(claim)} may still set it.`,
    },
    {
        id: 'restyles-package',
        atMost: 'warning',
        raise({ project, definition, name, file, reach, wasOwn }) {
            const edition = wasOwn && reach === 'global' && definition.kind === 'class' && project.thirdParty.listerOf(name, file);
            return (edition &&
                edition.has('styles', name) &&
                `It restyles a class of ${edition.title}, and may be kept for its next use.`);
        },
    },
    {
        id: 'reported-whole',
        atMost: 'nothing',
        raise: ({ project, history, file, isUnloaded }) => isUnloaded && needOf(project, file, history) && 'Markup needs this stylesheet, so its load is what is missing.',
    },
    {
        id: 'used-by-build',
        atMost: 'notice',
        raise: ({ history, lost }) => lost.length > 0 &&
            lost.every((use) => history?.base.roles.isBuilt(use.file)) &&
            'Only a built file had it, and the build may still produce it.',
    },
    {
        id: 'used-elsewhere',
        atMost: 'notice',
        raise({ history, lost, definition }) {
            const isAlone = ({ file }) => {
                const { documents, pages } = history.base;
                return (documents.standaloneKindOf(file) === 'an email' &&
                    !pages.surelyMeet(history.basePathOf(definition.file) ?? definition.file, file));
            };
            return lost.length > 0 && lost.every(isAlone) && 'Only an email had it, which may never have had this stylesheet.';
        },
    },
    {
        id: 'inside-library',
        atMost: 'warning',
        raise(claim) {
            const host = claim.wasOwn && !claim.isRead && libraryAroundEveryRule(claim);
            return host && `Its rules are for markup from ${(0,base_text/* code */.aY)(host)}, which may have the name too.`;
        },
    },
    {
        id: 'copied-styles',
        atMost: 'notice',
        raise({ project: { files, names, links, documents }, definition, name, file, wasOwn }) {
            const textOf = (found) => files.textOf({ ...found.rule, file: found.file });
            const isLiveCopy = (other) => other.file !== file &&
                documents.isWhole(other.file) &&
                textOf(other) === textOf(definition) &&
                links.isAlive(other);
            const copy = !wasOwn && documents.isWhole(file) && names.definitions(name).find(isLiveCopy);
            return copy && `${(0,base_text/* code */.aY)(copy.file)} has the same rule and uses it, so a template may write both.`;
        },
    },
    {
        id: 'commented-out',
        atMost: 'warning',
        raise: (claim) => isParked(claim) && 'Its markup is only commented out, so it may be meant to come back.',
    },
    ...FROM_OUTSIDE.map((doubt) => only(({ wasOwn, reach }) => !wasOwn && reach !== 'module', doubt)),
    only(({ wasOwn, definition }) => wasOwn && definition.kind === 'property', dependencyPrefix),
    ...UNUSED_BEFORE,
    {
        id: 'module-not-imported',
        atMost: 'warning',
        raise: ({ project, definition, file, reach, lost }) => reach === 'module' &&
            lost.length === 0 &&
            project.scopes.usersOfModule(file).length === 1 &&
            definition.scope === 'sheet' &&
            'Lime found no import of this module.',
    },
    only(wasInternal, published('warning')),
    only((claim) => !wasInternal(claim), published('notice')),
    only(({ reach }) => reach === 'global', unreadableMarkup),
    unparsedFile,
];
/** As in `.token.tag`, each rule for the name needs a class that only a library sets. */
function libraryAroundEveryRule({ project: { names, thirdParty }, name, file, reach }) {
    const isOwn = (outer) => names.hasUse(outer, (use) => use.role === 'sets' && use.evidence === 'exact', () => true);
    const hosts = names
        .definitionsIn(file)
        .named(name)
        .map(({ within, compound }) => [...within, ...(compound?.classes ?? [])].find((outer) => outer !== name && thirdParty.setterOf(outer, file) && !isOwn(outer)));
    return reach === 'global' && hosts[0] && hosts.every(Boolean) ? thirdParty.setterOf(hosts[0], file) : undefined;
}
/** The change put the element in a comment, and wrote a rule for the page without it. */
function isParked({ project, history, name, file, lost }) {
    const path = lost[0] && history?.headPathOf(lost[0].file);
    if (!path ||
        !project.names
            .definitionsIn(file)
            .named(name)
            .some((other) => other.passive && history?.isAdded(other)))
        return false;
    const { text } = project.files.lines(path);
    const at = text.indexOf(name);
    return at >= 0 && (0,comment_spans/* commentTest */.K)(text)(at);
}

;// CONCATENATED MODULE: ./src/rules/unloaded-stylesheet/claim.ts



/** For a stylesheet at head that nothing loads: what did at the base, or else what named it and is gone. */
function lostLoadOf(sheet, history) {
    const before = history?.basePathOf(sheet);
    if (!history || before === undefined)
        return undefined;
    const { loads, roles } = history.base;
    const all = loads.of(before);
    if (loads.isLoaded(before))
        return all.find((load) => (0,pages_loads/* isCertain */.te)(load) && history.isRemoved(load)) ?? all.find(pages_loads/* isCertain */.te);
    return all.find((load) => !(0,pages_loads/* isCertain */.te)(load) && roles.of(load.file) === 'source' && history.isRemoved(load));
}
function verdictOfUnloaded({ project, history, name, lostLoad, need }) {
    const needed = (0,rule/* relate */.c7)(project, 'head', need.place, `This needs ${need.what}.`);
    const user = need.library ? `the markup of ${need.library}` : (0,base_text/* code */.aY)(need.place.file);
    if (!history || !lostLoad) {
        const message = `Nothing loads ${(0,base_text/* code */.aY)(name)}, though ${user} needs ${need.what}.`;
        return {
            severity: 'warning',
            message,
            cause: `The stylesheets beside it are loaded by name, and it is needed at ${(0,rule/* where */._M)(needed)}.`,
            related: [needed],
        };
    }
    const lost = (0,rule/* relate */.c7)(history.base, 'base', lostLoad, 'It was loaded here.');
    return {
        severity: 'error',
        message: `Nothing loads ${(0,base_text/* code */.aY)(name)} any more, but ${user} still needs ${need.what}.`,
        cause: `This change ${history.isRemoved(lostLoad) ? 'removed' : 'cut it off from'} its last load, at ${(0,rule/* where */._M)(lost)}.`,
        related: [lost, needed],
    };
}

;// CONCATENATED MODULE: ./src/rules/dead-css/claim.ts




const EVIDENCE_ORDER = ['exact', 'pattern', 'string', 'word'];
const MOST_RELATED = 5;
function claimDead(project, definition, history, isUnloaded = false) {
    const { kind, name, file } = definition;
    const lost = history && !isUnloaded ? lostUses(project, definition, history) : [];
    return {
        project,
        history,
        name,
        file,
        definition,
        reach: project.scopes.reachOf(definition).kind,
        isRead: kind === 'property' || kind === 'keyframes',
        lost,
        isUnloaded,
        lostLoad: isUnloaded ? lostLoadOf(file, history) : undefined,
        wasOwn: lost.some((use) => use.role !== 'mentions' && use.role !== 'selects'),
    };
}
function verdictOfDead(claim) {
    const { history, definition, reach, isRead, lost } = claim;
    const riskOfFix = () => riskOfDeleting(claim);
    const shown = (0,base_text/* code */.aY)((0,rule/* spell */.lO)(definition.kind, definition.name));
    const subject = isRead ? `Nothing uses ${shown}` : `No element has ${shown}`;
    const within = {
        module: `No code takes ${shown} from this CSS Module`,
        component: `${subject} in this component`,
        global: subject,
    }[reach];
    const message = `${within}${lost.length > 0 ? ' any more' : ''}, so this CSS does nothing.`;
    if (!history || !lost[0]) {
        const cause = history ? `This change added ${shown} without a use.` : `Lime found no use of ${shown}.`;
        return { severity: reach === 'global' ? 'warning' : 'error', message, cause, riskOfFix };
    }
    const related = lost.slice(0, MOST_RELATED).map((use) => (0,rule/* relate */.c7)(history.base, 'base', use, `${shown} was used here.`));
    const others = lost.length > 1 ? ` and ${(0,base_text/* count */.U9)(lost.length - 1, 'other use')}` : '';
    const how = history.isRemoved(lost[0]) ? 'removed' : 'cut it off from';
    const cause = `${shown} lost its last use when this change ${how} ${(0,rule/* where */._M)(related[0])}${others}.`;
    return { severity: 'error', message, cause, related, riskOfFix };
}
function claim_verdictOfUnloaded({ history, definition, file, lostLoad }) {
    const message = `Nothing loads ${(0,base_text/* code */.aY)(file)}${lostLoad ? ' any more' : ''}, so ${(0,base_text/* code */.aY)((0,rule/* spell */.lO)(definition.kind, definition.name))} does nothing there.`;
    const riskOfFix = () => 'It may be loaded in a way that Lime does not know.';
    if (!history || !lostLoad)
        return { severity: 'warning', message, cause: 'Lime found no load of this stylesheet.', riskOfFix };
    const related = [(0,rule/* relate */.c7)(history.base, 'base', lostLoad, 'It was loaded here.')];
    return {
        severity: 'error',
        message,
        cause: `This change removed the last load of ${(0,base_text/* code */.aY)(file)}, at ${(0,rule/* where */._M)(related[0])}.`,
        isCauseShared: true,
        related,
        riskOfFix,
    };
}
/** Deleting is safe for a name that is scoped, that lost its last exact use, or whose stylesheet is closed. */
function riskOfDeleting({ project, file, reach, lost }) {
    const lostExactUse = lost.some(({ evidence, role }) => role === 'reads' || (evidence === 'exact' && role !== 'selects'));
    if (lostExactUse || reach === 'module')
        return undefined;
    const opening = reach === 'global' ? project.openings.of(file) : project.openings.ofShadowRoot(file);
    return opening && `Markup that Lime cannot see may have it: ${opening}.`;
}
/** What kept the definition alive at the base: those that the change removed first, and the strongest first. */
function lostUses(project, definition, history) {
    const { base } = history;
    const isGlobal = project.scopes.reachOf(definition).kind === 'global';
    const earlier = base.names
        .definitions(definition.name)
        .filter((old) => old.kind === definition.kind && !old.passive)
        .filter((old) => history.headPathOf(old.file) === definition.file ||
        (isGlobal && history.isRemoved(old) && base.scopes.reachOf(old).kind === 'global'));
    const uses = new Map(earlier
        .flatMap((old) => [...base.links.liveUsesOf(old)])
        .map((use) => [`${use.file}:${base.files.lineOf(use)}:${use.role === 'mentions'}`, use]));
    const all = [...uses.values()];
    const strong = all.filter((use) => use.role !== 'mentions');
    const rank = (use) => (history.isRemoved(use) ? 0 : 10) + EVIDENCE_ORDER.indexOf(use.evidence) + (use.role === 'selects' ? 4 : 0);
    return (strong.some((use) => use.role !== 'selects') ? strong : all).sort((a, b) => rank(a) - rank(b) || (0,collections/* compareText */.n6)(a.file, b.file) || a.start - b.start);
}

// EXTERNAL MODULE: ./src/project/scopes.ts
var project_scopes = __webpack_require__(32224);
;// CONCATENATED MODULE: ./src/rules/dead-css/index.ts






const deadCss = {
    id: 'dead-css',
    find(project, subjects) {
        const { links, names } = project;
        const mayBeDead = ({ passive, file }) => !passive && project.getsFindings(file);
        const unloaded = abandonedSheets(project, subjects).flatMap((sheet) => names.definitionsIn(sheet).all);
        return [
            ...subjects.definitions.filter(mayBeDead).flatMap((found) => {
                if (!links.isAlive(found))
                    return problemOf(project, found, false);
                const loose = subjects.isOfChange ? links.looseUsesOf(found) : [];
                return loose.length > 0 ? problemOf(project, found, false, loose) : [];
            }),
            ...unloaded
                .filter((found) => mayBeDead(found) && !found.inMixin && links.isAlive(found))
                .map((found) => problemOf(project, found, true)),
        ];
    },
};
/** Nothing loads or names them, and Lime would have seen it. A CSS Module's members tell that by themselves. */
function abandonedSheets(project, { loadFiles, removedLoads }) {
    const { files, loads } = project;
    const wasLoaded = (sheet) => removedLoads.some((load) => (0,pages_loads/* isCertain */.te)(load) && load.sheets.includes(sheet));
    return loadFiles.filter((sheet) => files.family(sheet) === 'style' &&
        project.getsFindings(sheet) &&
        !(0,project_scopes/* isModuleFile */.LQ)(sheet) &&
        loads.of(sheet).length === 0 &&
        (wasLoaded(sheet) || loads.hasLoadedSiblings(sheet)));
}
function problemOf(project, definition, isUnloaded, looseUses = []) {
    const { kind, name, file, start, end } = definition;
    const scope = project.scopes.reachOf(definition).kind === 'global' ? undefined : file;
    const judge = (history) => weigh({ ...claimDead(project, definition, history, isUnloaded), looseUses }, DEAD_CSS_DOUBTS, isUnloaded ? claim_verdictOfUnloaded : verdictOfDead);
    return { rule: 'dead-css', kind, name, file, start, end, scope, judge, ...(0,rule/* identityOf */.cu)(name, looseUses) };
}

// EXTERNAL MODULE: ./src/tokens/color.ts + 1 modules
var tokens_color = __webpack_require__(83040);
// EXTERNAL MODULE: ./src/tokens/themes.ts
var tokens_themes = __webpack_require__(75598);
;// CONCATENATED MODULE: ./src/tokens/reach.ts

const LONGEST_RULE = 2000;
/** The declarations beside a literal, up to the nearest braces. None, for one in an attribute. */
function siblingsOf(files, { file, start, end, context, utility }) {
    if (context.length === 0 || utility)
        return '';
    const { text } = files.lines(file);
    const before = text.slice(Math.max(0, start - LONGEST_RULE), start);
    const from = Math.max(before.lastIndexOf('{'), before.lastIndexOf('}')) + 1;
    return before.slice(from) + text.slice(start, end) + /^[^{}]*/.exec(text.slice(end, end + LONGEST_RULE))[0];
}
/** By the selectors alone. */
function isInherited({ context, file, isPageWide }, literal) {
    if (isPageWide)
        return true;
    if (context.some((head) => /^@(?:mixin|keyframes|container|media(?!.*scheme))/.test(head) && !literal.context.includes(head)))
        return false;
    const isSameFile = file === literal.file;
    const isLocal = /\.module\.\w+$|\.(?:vue|svelte|astro)$/.test(file);
    const required = (0,tokens_themes/* surroundingsOf */.ZD)(context).map((names) => isSameFile ? names.filter((part) => part !== ':host') : names);
    const isMet = (around) => required.some((names) => names.length === 0 ||
        ((isSameFile || !isLocal) && !names.includes(':host') && names.every((part) => around.includes(part))));
    return (0,tokens_themes/* surroundingsOf */.ZD)(literal.context).every(isMet);
}
/** The rule is for a part of the component whose root has the token: it relies on that root already, or is named for it. */
function isPartOfOwner({ files, tokens }, declaration, literal) {
    const isBeside = (other) => other.file === declaration.file && other.context.join() === declaration.context.join();
    const read = siblingsOf(files, literal).match(/(?<=var\(\s*)--[\w-]+(?=\s*\))/g) ?? [];
    if (read.some((name) => tokens.named(name).length > 0 && tokens.named(name).every(isBeside)))
        return true;
    const [root, nested] = declaration.context;
    return (!nested &&
        /^\.[\w-]+$/.test(root ?? '') &&
        literal.context.some((head) => head.split(',').every((one) => one.includes(`${root}__`))));
}

// EXTERNAL MODULE: ./src/extract/style/color-syntax.ts
var color_syntax = __webpack_require__(63246);
;// CONCATENATED MODULE: ./src/rules/color-habit.ts
// A stylesheet whose colours are nearly all tokens has a habit that a new literal breaks. One full of literals has none.


const TOKEN_SHARE = 0.9;
/** With no base, a literal has shipped, and only a file that is otherwise all tokens shows it to be a slip. */
const READS_WITHOUT_A_BASE = 20;
/** Shadows are left out, as few projects have tokens for them. */
const PAINTING = /(?<![\w$@-])(?:color|background(?:-color)?|border(?:-[a-z-]+)?|outline(?:-color)?|fill|stroke)\s*:([^;{}\n]*)/g;
/** By the look of the text, since a whole package may be asked. */
function countsIn(text) {
    const counts = { reads: 0, literals: 0 };
    for (const [written, value = ''] of text.matchAll(PAINTING)) {
        if (/^border[a-z-]*(?:radius|width|style|spacing|collapse)/.test(written))
            continue;
        if (/var\(|[$@][a-z]|theme\(/i.test(value))
            counts.reads++;
        else if (/#[\da-f]{3}|\b(?:rgb|hsl|oklch)a?\(/i.test(value) || value.split(/[^a-z]+/).some(color_syntax/* isColorName */.Nh))
            counts.literals++;
    }
    return counts;
}
const countsNear = (0,collections/* memoizeWeakly */.qe)(({ files, prefilters, roles, packages }) => (0,collections/* memoize */.Bj)((home) => {
    const near = prefilters
        .styleHolders()
        .filter((file) => roles.of(file) === 'source' && packages.homeOf(file) === home);
    const all = near.map((file) => files.look(file, countsIn));
    return {
        reads: all.reduce((sum, { reads }) => sum + reads, 0),
        literals: all.reduce((sum, { literals }) => sum + literals, 0),
    };
}));
/** For a file of the base. One that is new, or had no colour, goes by its package. */
function hadHabitOfTokens(base, file) {
    const own = base.files.look(file, countsIn);
    const { reads, literals } = own.reads + own.literals > 0 ? own : countsNear(base)(base.packages.homeOf(file));
    return reads > 0 && reads >= TOKEN_SHARE * (reads + literals);
}
function isLoneLiteral({ files }, file) {
    const { reads, literals } = files.look(file, countsIn);
    return literals <= 1 && reads >= READS_WITHOUT_A_BASE;
}

// EXTERNAL MODULE: ./src/tokens/declarations.ts
var declarations = __webpack_require__(90869);
;// CONCATENATED MODULE: ./src/rules/hardcoded-color/safety.ts



/** Why a token that no theme changes may still lack the literal's value at its place, on some page. */
function riskOfSwap(project, literal, match) {
    const { pages, links, propertyBuilders, names, files, tokens } = project;
    const { declaration, aliased } = match.token;
    const { file, context } = literal;
    if (match.likeness !== 'equal')
        return 'The token is not quite the same colour.';
    const properties = [declaration.name, ...aliased].filter((name) => name.startsWith('--'));
    for (const name of properties) {
        const isMention = (use) => use.role === 'mentions' &&
            use.name === name &&
            files.family(use.file) === 'code' &&
            !files.includes(use.file, `var(${name}`);
        const setter = (links.setterOf({ name, file }) ??
            (0,collections/* find */.I6)(names.uses(name), isMention) ??
            propertyBuilders.setterNear(file))?.file;
        if (setter)
            return `${(0,base_text/* code */.aY)(setter)} may give the token another value.`;
    }
    if (declaration.kind !== 'property' && declaration.kind !== 'data')
        return undefined;
    if (declaration.kind === 'property' && !literal.utility && !isInherited(declaration, literal))
        return 'No selector shows that every element of this rule has the token.';
    const isCondition = (head) => /^@(?!layer|theme|property)/.test(head) && !context.includes(head);
    if (declaration.context.some(isCondition) || !['', tokens.themeAt(context, file)].includes(declaration.theme))
        return 'The token has its value only under a condition.';
    // A file that already relies on the token's stylesheet has it wherever it works at all.
    const reliesOnIt = names
        .usesIn(file)
        .all.some((use) => use.kind === 'property' &&
        use.role === 'reads' &&
        !use.optional &&
        names.definitions(use.name).length > 0 &&
        names.definitions(use.name).every((other) => other.file === declaration.file));
    return reliesOnIt || pages.alwaysHas(file, declaration.file)
        ? undefined
        : 'Lime cannot tell that every page with this rule has the token.';
}

;// CONCATENATED MODULE: ./src/rules/hardcoded-color/claim.ts





const MOST_RUNNERS_UP = 3;
const originOf = ({ history, name }) => history ? `This change added ${(0,base_text/* code */.aY)(name)}` : `${(0,base_text/* code */.aY)(name)} is written out`;
const purposeOf = ({ role }) => (role === 'text' ? 'text' : `${role}s`);
function turnOf({ otherThemes }) {
    const theme = otherThemes.find(Boolean);
    return `changes ${theme ? `with the ${(0,base_text/* code */.aY)(theme)} theme` : 'from place to place'}`;
}
/** Why a token is not meant for the literal's place, if it is not. */
function misfitOf(match) {
    if (match.isReplaced)
        return undefined;
    if (match.roleScore === 0)
        return `But that token is for ${purposeOf(match)}.`;
    return match.isForeign ? 'By its name, that token may be meant for something else.' : undefined;
}
function describe(claim, { token: { declaration }, spelling, likeness, distance }) {
    const token = (0,base_text/* code */.aY)(spelling?.text ?? (0,declarations/* labelOf */.Wy)(declaration));
    const related = [(0,rule/* relate */.c7)(claim.project, 'head', declaration, `${(0,base_text/* code */.aY)(declaration.name)} is defined here.`)];
    const comparison = likeness === 'near' ? `close to ${token} (ΔE ${distance.toFixed(1)})` : `the same colour as ${token}`;
    return {
        likeness: `${(0,base_text/* code */.aY)(claim.name)} is ${comparison}`,
        cause: `${originOf(claim)}; the token is at ${(0,rule/* where */._M)(related[0])}.`,
        related,
    };
}
/** The verdict, when there is no token to offer. */
function verdictWithoutSwap(claim) {
    const [best] = claim.matches;
    if (!best) {
        const message = `${(0,base_text/* code */.aY)(claim.name)} is like no colour token that fits here.`;
        return { severity: 'warning', message, cause: `${originOf(claim)}.` };
    }
    const { likeness, ...described } = describe(claim, best);
    const but = (rest) => ({ severity: 'warning', message: likeness + rest, ...described });
    if (!best.spelling)
        return but(', but that token is out of reach here.');
    if (!best.isReplaced && best.roleScore === 0 && best.otherThemes.length > 0)
        return but(`, but that token is for ${purposeOf(best)} and ${turnOf(best)}.`);
    return (0,tokens_color/* isShade */.G9)(claim.color) && misfitOf(best) ? but(`. ${misfitOf(best)}`) : undefined;
}
function verdictOfSwap(claim) {
    const [best, ...others] = claim.matches;
    const { likeness, ...described } = describe(claim, best);
    const runnersUp = others
        .filter((other) => other.likeness === best.likeness && other.roleScore >= Math.min(1, best.roleScore))
        .flatMap(({ spelling }) => (spelling ? (0,base_text/* code */.aY)(spelling.text) : []))
        .slice(0, MOST_RUNNERS_UP);
    const sentences = [
        `${likeness}.`,
        best.otherThemes.length > 0 && `That token ${turnOf(best)}, and this literal will not.`,
        runnersUp.length > 0 && `Also ${best.likeness === 'near' ? 'close' : 'equal'}: ${runnersUp.join(', ')}.`,
    ];
    return {
        severity: best.likeness === 'equal' ? 'error' : 'warning',
        message: sentences.filter(Boolean).join(' '),
        ...described,
        ...(best.isReplaced && {
            cause: `This change wrote ${(0,base_text/* code */.aY)(claim.name)} in the place of ${(0,base_text/* code */.aY)(best.spelling.text)}.`,
        }),
        suggestion: best.spelling.text,
        replaces: best.spelling.span,
        riskOfFix: () => best.otherThemes.length > 0 ? `The token ${turnOf(best)}.` : riskOfSwap(claim.project, claim.literal, best),
    };
}

// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/tokens/references.ts
var references = __webpack_require__(7622);
;// CONCATENATED MODULE: ./src/rules/hardcoded-color/fit.ts







const ROLE_WORDS = [
    ['shadow', /^(?:shadows?|elevation|glow)$/],
    ['border', /^(?:borders?|outline|divider|separator|stroke|ring|line|rule|edge)$/],
    ['text', /^(?:text|txt|fg|foreground|ink|font|on|heading|placeholder|contrast)$/],
    ['background', /^(?:bg|backgrounds?|surface|canvas|paper|backdrop|overlay)$/],
];
/** Words that describe a colour or its standing, and so do not tie a token to one component. */
const GENERAL = /^(?:colou?rs?|clr|c|rgb|hsl|palette|theme|tones?|ui|app|site|sys|global|default|base|main|body|page|root|brand|accent|primary|secondary|tertiary|neutral|link|focus|danger|error|warning|warn|success|info|positive|negative|muted|subtle|strong|soft|inverse|inverted|alt|light(?:er|est)?|dark(?:er|est)?|medium|low|high|slate|zinc|stone|amber|emerald|sky|rose|[a-z]?\d+)$/;
const FORM_CONTROL = /^(?:input|select|textarea)$/;
/** An accent may paint anything, whatever it has painted so far. */
const ACCENT = /^(?:accent|brand|primary|link|focus)$/;
const STATUS = /^(?:danger|error|warning|warn|success|info|positive|negative)$/;
const ON_A_SURFACE = /^(?:foreground|fg|contrast|content|invert)$/;
const STATE = /^(?:hover|active|disabled|selected|visited|checked)$/;
function roleOfProperty(property) {
    if (/shadow|filter/.test(property))
        return 'shadow';
    if (/border|outline|rule/.test(property))
        return 'border';
    if (property.startsWith('background'))
        return 'background';
    return /^(?:color|caret|text-|-webkit-text)/.test(property) ? 'text' : undefined;
}
const roleOfWord = (word) => ROLE_WORDS.find(([, words]) => words.test(word))?.[0];
/** The last such word decides, as in `--text-field-background`; but `--on-surface` is text. */
const roleOfName = (words) => (words.includes('on') ? 'text' : words.map(roleOfWord).findLast(Boolean));
/** How well a token suits the place of a literal. */
function fitOf(project, token, literal, changesWithTheme) {
    const { kind, name, keys } = token.declaration;
    const path = kind === 'sass' ? [name, ...keys] : kind === 'script' ? keys.slice(1) : [name];
    const words = (0,base_text/* wordsOf */.Z9)(path.join('-')).slice(prefixLength(project, token));
    const written = (0,base_text/* wordsOf */.Z9)([...literal.context, (0,paths/* nameOf */.Vb)(literal.file).split('.')[0]].join(' '));
    const beside = (0,base_text/* wordsOf */.Z9)((siblingsOf(project.files, literal).match(/(?:--|[$@])[\w-]+/g) ?? []).join(' '));
    const around = new Set(written.flatMap((word) => [
        singular(word),
        ...(FORM_CONTROL.test(word) ? ['form', 'input', 'field', 'control'] : []),
    ]));
    // The white of `--warn-foreground` or `--on-primary` is no colour of that status, but the text to put on it.
    const isSurface = (word, index) => ((0,tokens_color/* isShade */.G9)(token.color) && STATUS.test(word)) ||
        ((0,tokens_color/* isGrey */.un)(token.color) &&
            (STATUS.test(word) || ACCENT.test(word)) &&
            (words[index - 1] === 'on' || ON_A_SURFACE.test(words[index + 1] ?? '')));
    const surfaces = words.filter(isSurface);
    const own = [...words.filter((word) => !roleOfWord(word) && !GENERAL.test(word) && !(0,color_syntax/* isColorName */.Nh)(word)), ...surfaces];
    const sharedWords = own.filter((word) => around.has(singular(word)) || (surfaces.includes(word) && beside.includes(word))).length;
    const namedRole = roleOfName(words);
    // `--blush` names a colour, but in `--icon-white` the colour is `white` and `icon` is what it is for.
    const isPaletteName = own.length === 1 &&
        surfaces.length === 0 &&
        !words.some(color_syntax/* isColorName */.Nh) &&
        !namedRole &&
        !STATE.test(own[0]) &&
        words.at(-1) !== 'color' &&
        !words.some((word) => word !== own[0] && /^(?:primary|secondary|main|default)$/.test(word));
    const properties = paintings(project)(name);
    const usedAs = new Set(properties.map(({ property }) => roleOfProperty(property)).filter(Boolean));
    // A token that turns with the theme is good only for what the project already paints with it.
    const role = namedRole ??
        (words.join() === 'color'
            ? 'text'
            : changesWithTheme && usedAs.size === 1 && !words.some((word) => ACCENT.test(word))
                ? [...usedAs][0]
                : undefined);
    const wanted = roleOfProperty(literal.property);
    return {
        role,
        roleScore: role && wanted ? (role === wanted ? 2 : 0) : role && changesWithTheme ? 0 : 1,
        isForeign: !isPaletteName && sharedWords < own.length,
        isNamedColor: own.length === 0 && !namedRole && words.some(color_syntax/* isColorName */.Nh),
        sharedWords,
        otherWords: isPaletteName ? 0 : own.length - sharedWords,
        nearbyUses: properties.filter(({ file }) => file === literal.file).length,
        uses: properties.length,
    };
}
function singular(word) {
    return word === 'btn' ? 'button' : word === 'warning' ? 'warn' : word.replace(/(?<=..)s$/, '');
}
/** 1 when most tokens of the file start with this one's first word, as a namespace like `--app-` makes them. */
function prefixLength({ files }, { declaration: { name, file } }) {
    const [first, second] = (0,base_text/* wordsOf */.Z9)(name);
    return second && !roleOfWord(first) && first === namespaceIn(files.facts(file).variables) ? 1 : 0;
}
const namespaceIn = (0,collections/* memoizeWeakly */.qe)((variables) => {
    const byFirstWord = [...(0,collections/* groupBy */.$z)(variables, ({ name }) => (0,base_text/* wordsOf */.Z9)(name)[0])];
    return byFirstWord.find(([, { length }]) => variables.length >= 10 && length > variables.length * 0.8)?.[0];
});
const paintings = (0,collections/* memoizeWeakly */.qe)((project) => (0,collections/* memoize */.Bj)((name) => paintedBy(project, name)));
/** The declarations that use a variable. Text is enough for a preference, and spares parsing. */
function paintedBy({ files }, name) {
    const reference = (0,references/* referencePattern */.I)(name);
    return files.withWord(name.replace(/^[$@]/, '')).flatMap((file) => {
        const { text } = files.lines(file);
        return [...text.matchAll(reference)]
            .map(({ index }) => ({
            file,
            property: /([\w-]*)\s*:[^:;{}]*$/.exec(text.slice(Math.max(0, index - 120), index))?.[1] ?? '',
        }))
            .map((use) => (use.property.startsWith('--') ? { ...use, property: '' } : use));
    });
}

;// CONCATENATED MODULE: ./src/tokens/assignments.ts


/**
 * Whether a Sass or Less variable may have another value at a place than its declaration gives it: it is assigned
 * again, hidden by a local or a parameter, or configured by whoever loads it.
 */
function mayHoldAnotherValue({ files, loads, imports }, declaration, place) {
    const { name, file: home } = declaration;
    const isDefault = (file, start) => /^[^;\n]*!default/.test(files.lines(file).text.slice(start, start + 500));
    // Sass takes `-` and `_` in a name for the same.
    const spelled = (0,base_text/* escapeRegExp */.Nt)(name.slice(1)).replace(/\\-|_/g, '[-_]');
    const assignment = new RegExp(`${(0,base_text/* escapeRegExp */.Nt)(name[0])}${spelled}\\s*:\\s*([^;\\n]*)`, 'g');
    const local = new RegExp(`@(?:mixin|function|each|for|include[^{;]*using)\\b[^{;]*?(?<!\\bin\\s[^{;]*)\\$${spelled}(?![\\w-])|[.#][\\w-]+\\s*\\([^{)]*@${spelled}(?![\\w-])[^{)]*\\)\\s*(?:when[^{]*)?\\{`);
    if (local.test(files.rawText(place.file)))
        return true;
    const compiledWith = (file) => [...loads.withLoaders(file)].flatMap((loader) => loader === file || files.family(loader) === 'style' ? [...loads.withLoaded(loader)] : []);
    const isModule = () => {
        const importers = imports.of(home, (importer) => files.family(importer) !== 'code');
        return (importers.length > 0 && importers.every(({ namespace, forwardsAs }) => (namespace ?? forwardsAs) !== undefined));
    };
    const holders = (0,collections/* unique */.Am)([name.slice(1), name.slice(1).replaceAll('_', '-')].flatMap((word) => files.withWord(word)));
    return holders.some((file) => [...files.lines(file).text.matchAll(assignment)].some(({ 1: value = '', index }) => {
        if ((file === home && index === declaration.start) || value.trim() === declaration.value)
            return false;
        if (isDefault(file, index) && (file === home ? index > declaration.start : !isDefault(home, declaration.start)))
            return false;
        // In one file, Sass has at each place the value that was last assigned.
        const isOverwritten = file === home && index < declaration.start && !isDefault(home, declaration.start);
        const isLater = file === place.file && file === home && index > place.start;
        if (declaration.kind === 'sass' && (isOverwritten || isLater) && !value.includes('!global'))
            return false;
        if (file === home)
            return true;
        // Each module has variables of its own, and another sets one only by `with` or by its namespace.
        const isSetFromOutside = isDefault(home, declaration.start) || files.lines(file).text[index - 1] === '.';
        if (!isSetFromOutside && isModule() && (file !== place.file || !/\bas\s+\*/.test(files.rawText(file))))
            return false;
        return compiledWith(place.file).includes(file);
    }));
}

// EXTERNAL MODULE: ./src/extract/style/outline.ts + 2 modules
var outline = __webpack_require__(80681);
// EXTERNAL MODULE: ./src/extract/style/style-node.ts
var style_node = __webpack_require__(11815);
// EXTERNAL MODULE: ./src/extract/style/values.ts
var values = __webpack_require__(13277);
// EXTERNAL MODULE: ./src/extract/value.ts
var value = __webpack_require__(26864);
;// CONCATENATED MODULE: ./src/tokens/mixins.ts





/** Whether a mixin only prints its arguments, so that one may be a `var()`. One that Lime cannot find may compute. */
function onlyPrintsArguments(files, mixin) {
    const head = String.raw `(?:@mixin\s+|=|\.)${(0,base_text/* escapeRegExp */.Nt)(mixin)}\s*\(`;
    const definitions = files
        .withWord(mixin)
        .filter((file) => files.family(file) === 'style' && new RegExp(head).test(files.rawText(file)) && !files.facts(file).problem)
        .flatMap((file) => (0,style_node/* withDescendants */.d)((0,outline/* outlineOf */.W)((0,value/* plainFragment */.js)(files.lines(file).text), files.language(file)).nodes))
        .filter((node) => node.children && new RegExp(`^${head}`).test(node.head));
    return definitions.length > 0 && definitions.every(isPlain);
}
function isPlain({ head, children = [] }) {
    const parameters = head.slice(head.indexOf('(')).match(/[$@][\w-]+/g) ?? [];
    const prints = ({ kind, head: statement }) => kind === 'declaration' &&
        !/^[$@]/.test(statement) &&
        !/\s[*+-]\s/.test(statement) &&
        [...statement.matchAll(/([\w.-]*)\(/g)].every(([, name = '']) => name === 'var' || values/* BROWSER_FUNCTIONS */.T.test(name));
    return (!/\swhen\s/.test(head) &&
        (0,style_node/* withDescendants */.d)(children).every((node) => !parameters.some((name) => node.head.includes(name)) || prints(node)));
}

;// CONCATENATED MODULE: ./src/tokens/spelling.ts




/**
 * How to write a token in a literal's place, with the literal's alpha. Nothing, if it is out of reach there.
 * One that `wasRead` at this very place is in reach.
 */
function spell(parts, token, literal, alpha, wasRead = false) {
    const { declaration, channels } = token;
    const { kind } = declaration;
    const percent = alpha === undefined ? undefined : Number((alpha * 100).toFixed(1));
    if (literal.utility)
        return asUtility(token, literal, percent);
    if (kind === 'script')
        return alpha === undefined ? asMember(parts, declaration, literal) : undefined;
    const isCompiled = kind === 'sass' || kind === 'less';
    const holdsProperty = !isCompiled || token.aliased.some((other) => other.startsWith('--'));
    if (holdsProperty && (literal.computed || (literal.mixin && !onlyPrintsArguments(parts.files, literal.mixin))))
        return undefined;
    const reference = isCompiled
        ? asVariable(parts, declaration, literal)
        : asCssValue(parts, declaration, literal, wasRead);
    if (reference === undefined)
        return undefined;
    let text = reference;
    if (channels) {
        const hasCommas = parts.tokens.expand(declaration, declaration.theme).includes(',');
        text =
            alpha === undefined
                ? `${channels}(${reference})`
                : hasCommas
                    ? `${channels}a(${reference}, ${alpha})`
                    : `${channels}(${reference} / ${alpha})`;
    }
    else if (alpha !== undefined) {
        text = holdsProperty
            ? `color-mix(in srgb, ${reference} ${percent}%, transparent)`
            : kind === 'less'
                ? `fade(${reference}, ${percent}%)`
                : `rgba(${reference}, ${alpha})`;
    }
    const isAssumed = kind === 'data' && parts.files.withWordAnywhere((0,declarations/* propertyOf */.$r)(declaration)).length === 0;
    return { text, ...(isAssumed && { isAssumed }) };
}
function asCssValue(parts, declaration, literal, isRead) {
    if (declaration.kind === 'data')
        return `var(${(0,declarations/* propertyOf */.$r)(declaration)})`;
    if (declaration.kind === 'property')
        return isRead || isInherited(declaration, literal) || isPartOfOwner(parts, declaration, literal)
            ? `var(${declaration.name})`
            : undefined;
    const isProcessed = parts.files.family(literal.file) === 'style' && parts.tailwind.compiles(literal.file, 3);
    return isProcessed ? `theme('colors.${declaration.name}')` : undefined;
}
function asVariable(parts, declaration, literal) {
    const { kind, name, keys } = declaration;
    if (literal.syntax !== (kind === 'sass' ? 'scss' : 'less'))
        return undefined;
    if (mayHoldAnotherValue(parts, declaration, literal))
        return undefined;
    const variable = declaration.file === literal.file
        ? kind === 'less' || declaration.start < literal.start
            ? name
            : undefined
        : importedName(parts, declaration, literal, new Set());
    if (variable === undefined || keys.length === 0)
        return variable;
    const namespace = parts.files.facts(literal.file).imports.find(({ specifier }) => specifier === 'sass:map')?.namespace;
    return `${namespace && namespace !== '*' ? `${namespace}.get` : 'map-get'}(${[variable, ...keys].join(', ')})`;
}
/** What a variable is called at a place, through `@use`, `@forward` and `@import`. */
function importedName(parts, declaration, { file, start }, seen) {
    const { files, resolver, imports } = parts;
    const exported = (module, visited) => {
        if (module === declaration.file)
            return declaration.name;
        if (visited.size === visited.add(module).size)
            return undefined;
        for (const found of files.facts(module).imports) {
            const target = found.kind === 'style' && found.namespace === undefined ? resolver.file(found.specifier, module) : undefined;
            const isFiltered = /^[^;]*\s(?:show|hide)\s/.test(files.lines(module).text.slice(found.end, found.end + 200));
            const inner = target === undefined || isFiltered ? undefined : exported(target, visited);
            if (inner)
                return inner.replace('$', () => `$${found.forwardsAs ?? ''}`);
        }
        return undefined;
    };
    const isLess = declaration.kind === 'less';
    for (const found of files.facts(file).imports) {
        const isOwnUse = found.namespace === undefined || seen.size === 0;
        const target = found.kind === 'style' && found.forwardsAs === undefined && isOwnUse && (isLess || found.start < start)
            ? resolver.file(found.specifier, file)
            : undefined;
        const name = target === undefined ? undefined : exported(target, new Set());
        if (!name || (found.namespace !== undefined && /^\$[-_]/.test(name)))
            continue;
        return found.namespace === undefined || found.namespace === '*' ? name : `${found.namespace}.${name}`;
    }
    // A partial that is only ever `@import`ed sees what each of its importers has by then.
    if (seen.size === seen.add(file).size)
        return undefined;
    const importers = imports.of(file, (importer) => files.family(importer) === 'style');
    const names = importers.map((importer) => {
        if (importer.namespace !== undefined || importer.forwardsAs !== undefined)
            return undefined;
        const isOwn = importer.file === declaration.file && (isLess || declaration.start < importer.start);
        return isOwn ? declaration.name : importedName(parts, declaration, importer, new Set(seen));
    });
    return names.every((name) => name === names[0]) ? names[0] : undefined;
}
function asUtility({ declaration, channels }, literal, percent) {
    const { name: prefix, start, end } = literal.utility;
    const { kind, name, keys, context } = declaration;
    const isThemeColor = name.startsWith('--color-') && context.some((head) => head.startsWith('@theme'));
    const key = kind === 'tailwind'
        ? keys.filter((part) => part !== 'DEFAULT').join('-')
        : isThemeColor
            ? name.slice('--color-'.length)
            : undefined;
    if (key !== undefined)
        return { text: `${prefix}-${key}${percent === undefined ? '' : `/${Math.round(percent)}`}`, span: { start, end } };
    if (kind !== 'property' ||
        channels ||
        percent !== undefined ||
        !isInherited(declaration, { ...literal, context: [] }))
        return undefined;
    return { text: `${prefix}-[color:var(${name})]`, span: { start, end } };
}
/** `theme.colors.brand`, in a script that imports the theme. */
function asMember({ files, resolver }, { file: home, keys }, { file, start, end }) {
    const { text } = files.lines(file);
    const source = files.facts(file).imports.find(({ specifier }) => resolver.file(specifier, file) === home);
    const clause = source &&
        /\bimport\s+([^;'"]*?)\s*from\s*["']$/.exec(text.slice(Math.max(0, source.start - 500), source.start))?.[1];
    const [exported, ...path] = keys;
    const binding = exported === 'default'
        ? /^[\w$]+/.exec(clause ?? '')?.[0]
        : clause
            ?.split(/[{},]/)
            .map((part) => part.trim().split(/\s+as\s+/))
            .find(([name]) => name === exported)
            ?.at(-1);
    if (!binding)
        return undefined;
    const member = binding + path.map((key) => (/^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`)).join('');
    if (/["'`]/.test(text[start - 1]) && text[end] === text[start - 1])
        return { text: member, span: { start: start - 1, end: end + 1 } };
    let isInTemplate = false;
    for (let at = text.indexOf('`'); at >= 0 && at < start; at = text.indexOf('`', at + 1))
        isInTemplate = !isInTemplate;
    return isInTemplate ? { text: `\${${member}}` } : undefined;
}

;// CONCATENATED MODULE: ./src/rules/hardcoded-color/matches.ts




/** In CIEDE2000. Side by side, most people cannot tell closer colours apart. */
const NEAR = 2.5;
/** The token is for what the literal paints, as far as its name and its uses tell. */
const fits = ({ isReplaced, roleScore, isForeign }) => isReplaced || (roleScore > 0 && !isForeign);
/** The tokens that a literal could stand for, the best first. */
function matchesOf(project, literal, color, tokens, theme, replaced = []) {
    const matches = tokens.flatMap((token) => {
        const isSameHue = (0,tokens_color/* opaqueKeyOf */.Ep)(token.color) === (0,tokens_color/* opaqueKeyOf */.Ep)(color);
        const isSameAlpha = Math.abs(token.color.alpha - color.alpha) < 1 / 255;
        const gap = isSameHue ? 0 : (0,tokens_color/* distance */.Io)(token.color, color);
        if (gap > NEAR || (!isSameAlpha && (!isSameHue || token.color.alpha < 1)))
            return [];
        const likeness = (0,tokens_color/* keyOf */.TN)(token.color) === (0,tokens_color/* keyOf */.TN)(color) || (isSameHue && isSameAlpha) ? 'equal' : isSameHue ? 'alpha' : 'near';
        // A rule for one theme is not seen in the others.
        const otherThemes = project.tokens.otherThemesOf(token).filter((other) => theme === '' || other === theme);
        const isReplaced = likeness === 'equal' && replaced.includes(token.declaration.name);
        const spelling = spell(project, token, literal, likeness === 'alpha' ? Number(color.alpha.toFixed(2)) : undefined, isReplaced);
        const match = {
            token,
            likeness,
            distance: gap,
            spelling,
            otherThemes,
            isReplaced,
            ...fitOf(project, token, literal, otherThemes.length > 0),
        };
        // A token that has to be mixed down, or is only near, must at least be for this: no link's colour for a shadow.
        const makesSense = fits(match) && (!(0,tokens_color/* isShade */.G9)(color) || match.roleScore === 2 || match.isNamedColor);
        return likeness === 'equal' || makesSense ? [match] : [];
    });
    const isBehindAnother = ({ token }) => matches.some((other) => other.spelling &&
        other.roleScore > 0 &&
        !other.isForeign &&
        other.token.aliased.includes(token.declaration.name));
    const merits = (match) => [
        match.spelling !== undefined,
        match.isReplaced,
        match.likeness !== 'near',
        match.roleScore > 0,
        match.likeness === 'equal',
        !match.isForeign,
        match.likeness === 'alpha' && match.token.channels !== undefined,
        match.roleScore,
        theme !== '' && match.token.declaration.theme === theme,
        !match.spelling?.text.includes('['),
        // A name reads better than a lookup in a map.
        match.token.declaration.kind !== 'sass' || match.token.declaration.keys.length === 0,
        !isBehindAnother(match),
        match.sharedWords,
        -match.otherWords,
        -match.distance,
        !match.spelling?.isAssumed && !match.token.channels,
        match.nearbyUses,
        match.uses,
    ];
    const ranked = matches.map((match) => ({ match, merits: merits(match) }));
    ranked.sort((a, b) => a.merits.map((merit, index) => Number(b.merits[index]) - Number(merit)).find(Boolean) ??
        (0,collections/* compareText */.n6)(a.match.token.declaration.name, b.match.token.declaration.name));
    return [...(0,collections/* groupBy */.$z)(ranked, ({ match }) => match.spelling?.text ?? match.token.declaration.name).values()].map(([first]) => first.match);
}

;// CONCATENATED MODULE: ./src/rules/doubts/hardcoded-color.ts










const bestOf = ({ matches }) => matches[0];
/** Why a token that has the literal's colour may have it by accident. */
const ACCIDENTS = [
    { id: 'token-for-something-else', atMost: 'warning', raise: (claim) => misfitOf(bestOf(claim)) },
    {
        id: 'grey-without-a-role',
        atMost: 'warning',
        // A grey that turns with the theme is for either text or backgrounds, and its name does not say which.
        raise(claim) {
            const { role, otherThemes, token, isNamedColor } = bestOf(claim);
            const isAccident = otherThemes.length > 0 ? (0,tokens_color/* isGrey */.un)(token.color) : (0,tokens_color/* isShade */.G9)(claim.color) && !isNamedColor;
            return !role && isAccident && 'The literal may be meant to stay as it is.';
        },
    },
    {
        id: 'gradient-stop',
        atMost: 'warning',
        raise: ({ literal }) => literal.isStop && 'It is one stop of a gradient, which is tuned as a whole.',
    },
    {
        id: 'fixed-pair',
        atMost: 'warning',
        raise: (claim) => bestOf(claim).otherThemes.length > 0 && contrastDoubt(claim),
    },
];
const isQuiet = ({ project }) => !project.config.reportAllColors;
/** For a literal that no token is plainly meant for. */
const UNFITTING_DOUBTS = [
    {
        id: 'shade',
        atMost: 'notice',
        isSaidOnce: true,
        raise: (claim) => isQuiet(claim) &&
            (0,tokens_color/* isShade */.G9)(claim.color) &&
            claim.color.alpha < 1 &&
            !isTranslucentText(claim) &&
            'Few projects keep tokens for shadows and tints.',
    },
    {
        id: 'library-palette',
        atMost: 'notice',
        isSaidOnce: true,
        raise(claim) {
            const classes = claim.literal.context.join(' ').match(/(?<=\.)[\w-]+/g) ?? [];
            const { thirdParty } = claim.project;
            const isPalette = classes.length > 0 && classes.every((name) => thirdParty.setterOf(name, claim.file));
            return (isQuiet(claim) &&
                isPalette &&
                `The markup of ${thirdParty.setterOf(classes[0], claim.file)} often has colours of its own.`);
        },
    },
    {
        id: 'no-habit-of-tokens',
        atMost: 'notice',
        isSaidOnce: true,
        raise(claim) {
            const { project, history, file } = claim;
            const hasHabit = () => history ? hadHabitOfTokens(history.base, earlierPathOf(claim)) : isLoneLiteral(project, file);
            return isQuiet(claim) && !hasHabit() && `${(0,base_text/* code */.aY)(file)} shows no habit of taking every colour from a token.`;
        },
    },
];
const isTranslucentText = ({ literal, color }) => roleOfProperty(literal.property) === 'text' && color.alpha > 0.5;
/** It is the token, or the token made translucent, and nothing speaks of an accident. */
function isPlainlyMeant(claim) {
    const { likeness, isReplaced } = bestOf(claim);
    const isExact = likeness === 'equal' || (likeness === 'alpha' && !(0,tokens_color/* isGrey */.un)(claim.color));
    return isReplaced || (isExact && !ACCIDENTS.some((doubt) => doubt.raise(claim)));
}
const COLOR_DOUBTS = [
    ...ACCIDENTS.map((doubt) => only((claim) => !bestOf(claim).isReplaced, doubt)),
    ...UNFITTING_DOUBTS.map((doubt) => only((claim) => !isPlainlyMeant(claim), doubt)),
    {
        id: 'assumed-property',
        atMost: 'warning',
        raise: (claim) => bestOf(claim).spelling?.isAssumed && 'Lime assumes that your build makes this custom property of the token.',
    },
    {
        id: 'own-palette',
        atMost: 'warning',
        raise: (claim) => habitsOf(claim).hasOwnPalette(earlierPathOf(claim)) &&
            'This stylesheet reads no token, so it may be a palette of its own.',
    },
    unparsedFile,
];
/** Text that turns with the theme may become unreadable on a background that does not, and the reverse. */
function contrastDoubt({ project, literal, tokens, theme }) {
    const { files } = project;
    const role = roleOfProperty(literal.property);
    const opposite = role === 'text' ? 'background' : role === 'background' ? 'text' : undefined;
    if (!opposite)
        return undefined;
    const isFixed = (other) => {
        if (roleOfProperty(other.property) !== opposite || other.context.join() !== literal.context.join())
            return false;
        const between = {
            file: literal.file,
            start: Math.min(other.start, literal.start),
            end: Math.max(other.start, literal.start),
        };
        const color = /[{}<>]/.test(files.textOf(between)) ? undefined : (0,tokens_color/* parseColor */.H0)(other.text);
        if (color?.alpha !== 1)
            return false;
        const matches = matchesOf(project, { ...other, file: literal.file }, color, tokens, theme);
        return !matches.some((match) => match.likeness === 'equal' && fits(match) && match.otherThemes.length > 0);
    };
    const readsFixed = ([, property = '', name = '']) => {
        const token = roleOfProperty(property) === opposite && tokens.find(({ declaration }) => declaration.name === name);
        return token && project.tokens.otherThemesOf(token).length === 0;
    };
    const reads = [...siblingsOf(files, literal).matchAll(/([\w-]+)\s*:\s*(?:var\()?(--[\w-]+|[$@][\w-]+)/g)];
    const partner = files.facts(literal.file).colors.find(isFixed)?.text ?? reads.find(readsFixed)?.[2];
    return partner && `It goes with ${(0,base_text/* code */.aY)(partner)}, which would not turn with it, so it may be meant to stay as it is.`;
}

;// CONCATENATED MODULE: ./src/rules/hardcoded-color/replaced.ts

const squeeze = (text) => text.replace(/\s+/g, '');
const READ = /^(?:var\((--[\w-]+)(?:,.*)?\)|(?:[\w-]+\.)?([$@][\w-]+))$/;
const removedLines = (0,collections/* memoizeWeakly */.qe)((history) => (0,collections/* memoize */.Bj)((file) => {
    const lines = history.base.files.lines(file);
    const numbers = Array.from({ length: lines.count }, (_, index) => index + 1);
    return numbers
        .filter((line) => history.isRemoved({ ...lines.spanOf(line), file }))
        .map((line) => squeeze(lines.textOf(line)));
}));
/** The tokens that a removed line read just where its new form has the literal. Nothing says better what was meant. */
function tokensReplacedBy({ files }, literal, history) {
    const path = history.basePathOf(literal.file);
    if (path === undefined)
        return [];
    const line = { ...files.lines(literal.file).spanOf(files.lineOf(literal)), file: literal.file };
    const [before, after] = [
        { ...line, end: literal.start },
        { ...line, start: literal.end },
    ].map((span) => squeeze(files.textOf(span)));
    // The line may have had other tokens replaced too.
    const [start, end] = [/[\w-]+:[^:;{}#]*$/.exec(before)?.[0] ?? before, /^[^;}#]*/.exec(after)[0]];
    return removedLines(history)(path).flatMap((old) => {
        const at = old.indexOf(start);
        const value = at < 0 ? '' : /^[^;}]*/.exec(old.slice(at + start.length))[0];
        const [, property, variable] = (value.endsWith(end) && READ.exec(value.slice(0, value.length - end.length))) || [];
        return property ?? variable ?? [];
    });
}

;// CONCATENATED MODULE: ./src/rules/hardcoded-color/index.ts









/** A component that draws a logo or an icon is an image. */
const ARTWORK = /(?:icon|logo|illustration)s?[/.]/i;
const hardcodedColor = {
    id: 'hardcoded-color',
    find: (project, { files }) => files
        .filter((file) => project.getsFindings(file) && !(ARTWORK.test(file) && project.files.includes(file, '<svg')))
        .flatMap((file) => project.files.facts(file).colors.flatMap((fact) => {
        const literal = { ...fact, file };
        // Tailwind writes a space as `_`.
        const color = (0,tokens_color/* parseColor */.H0)(literal.utility ? literal.text.replaceAll('_', ' ') : literal.text);
        if (!color || color.alpha === 0)
            return [];
        const judge = (history) => judgeLiteral(project, literal, color, history);
        const site = [...literal.context, literal.property].join(' ');
        return [
            { ...(0,rule/* literalProblem */.Bv)('hardcoded-color', 'color', literal, (0,tokens_color/* keyOf */.TN)(color), judge), site, color: (0,tokens_color/* hexOf */.ZD)(color) },
        ];
    })),
};
function judgeLiteral(project, written, color, history) {
    const { file, context, text: name } = written;
    if (project.documents.isNative(file) && !written.utility)
        return undefined;
    const theme = project.tokens.themeAt(context, file);
    const tokens = project.tokens.colorsIn(theme).filter(({ declaration }) => project.tokens.isVisible(declaration, file));
    if (tokens.length === 0 || (0,tokens_themes/* isOutsideThemes */.wA)(context))
        return undefined;
    // Under a mask, the background is what paints the glyph.
    const isGlyph = written.property.startsWith('background') &&
        /\bmask(?:-image)?\s*:\s*(?:url|var)/.test(siblingsOf(project.files, written));
    const literal = isGlyph ? { ...written, property: 'fill' } : written;
    const replaced = history ? tokensReplacedBy(project, literal, history) : [];
    // The author may have copied the token's value from another theme.
    const inOtherThemes = replaced
        .flatMap((token) => project.tokens.colorsOf(token))
        .filter((token) => (0,tokens_color/* keyOf */.TN)(token.color) === (0,tokens_color/* keyOf */.TN)(color));
    const matches = matchesOf(project, literal, color, [...tokens, ...inOtherThemes], theme, replaced);
    const claim = { project, history, name, file, literal, color, theme, tokens, matches };
    const verdict = verdictWithoutSwap(claim);
    return verdict ? weigh(claim, UNFITTING_DOUBTS, () => verdict) : weigh(claim, COLOR_DOUBTS, verdictOfSwap);
}

// EXTERNAL MODULE: ./src/rules/declarations.ts
var rules_declarations = __webpack_require__(48870);
;// CONCATENATED MODULE: ./src/rules/leaking-rule.ts







const MOST_NAMED = 3;
const DOUBTS = [
    {
        id: 'deliberate-override',
        atMost: 'nothing',
        raise: ({ project, definition, own, narrower, name }) => !narrower &&
            !own.some((file) => project.names.usesIn(file).named(name).some(isSetter)) &&
            `Its component has no ${(0,base_text/* code */.aY)(`.${definition.name}`)}, so it is meant for another's.`,
    },
    unparsedFile,
];
const isSetter = ({ role, evidence, kind, module }) => role === 'sets' && evidence === 'exact' && kind === 'class' && module === undefined;
const isUnbounded = ({ scopes }, definition) => definition.isBare === true && !definition.passive && scopes.reachOf(definition).kind === 'global';
const leakingRule = {
    id: 'leaking-rule',
    find: (project, { definitions }) => definitions.flatMap((definition) => {
        const { name, file, start, end } = definition;
        if (!definition.isBare || !project.getsFindings(file))
            return [];
        if (project.names
            .definitionsIn(file)
            .named(name)
            .find((one) => isUnbounded(project, one)) !== definition)
            return [];
        const judge = (history) => judgeLeak(project, definition, history);
        return [{ rule: 'leaking-rule', kind: 'class', name, scope: file, file, start, end, judge }];
    }),
};
function judgeLeak(project, definition, history) {
    const { name, file } = definition;
    const before = history?.base.names.definitions(name).filter(({ kind }) => kind === 'class') ?? [];
    // A rule that only moved reaches what it did.
    if (before.some((old) => isUnbounded(history.base, old) && history.isRemoved(old) && !isStillThere(project, old, history)))
        return undefined;
    const narrower = history &&
        before.find((old) => history.headPathOf(old.file) === file && wasNarrower(project, old, definition, history));
    const rivals = project.names
        .definitions(name)
        .filter((other) => other.file !== file && other.leads !== 'only' && !other.passive);
    if (!narrower && (!rivals.some(({ isBare }) => isBare) || definition.scope === 'pierce'))
        return undefined;
    const own = project.components.of(file);
    const victims = own.length === 0 ? [] : victimsOf(project, definition, own, rivals, narrower, history);
    if (victims.length === 0)
        return undefined;
    return weigh({ project, history, name, file, definition, own, narrower, victims }, DOUBTS, verdictOf);
}
function isStillThere(project, old, history) {
    const file = history.headPathOf(old.file);
    return (file !== undefined &&
        project.names
            .definitionsIn(file)
            .named(old.name)
            .some((one) => isUnbounded(project, one)));
}
/** It said the same within a scope or under an ancestor, and is gone. */
function wasNarrower(project, old, definition, history) {
    if (old.passive || old.leads === 'only' || isUnbounded(history.base, old))
        return false;
    if (history.base.scopes.reachOf(old).kind !== 'global')
        return old.isBare === true;
    const count = (side, file) => side.names
        .definitionsIn(file)
        .named(old.name)
        .filter((one) => !one.isBare).length;
    const said = (0,rules_declarations/* declarationsOf */.R)(history.base, { ...old.rule, file: old.file });
    const says = (0,rules_declarations/* declarationsOf */.R)(project, { ...definition.rule, file: definition.file });
    return (!old.compound &&
        said.some((one) => says.includes(one)) &&
        count(project, definition.file) < count(history.base, old.file));
}
function victimsOf(project, definition, own, rivals, narrower, history) {
    const { names, pages, components, loads, files, scopes, roles } = project;
    const { name, file: sheet } = definition;
    const isStranger = (file) => file !== sheet &&
        !own.includes(file) &&
        roles.of(file) === 'source' &&
        files.family(file) !== 'style' &&
        // No outer rule enters a shadow root.
        !(files.family(file) === 'code' && /\bhtml`/.test(files.rawText(file))) &&
        pages.surelyMeet(sheet, file) &&
        !loads.withLoaded(file).has(sheet);
    const isVictim = (use) => {
        if (!isSetter(use) || !(0,rules_elements/* mayApply */.Kj)(definition, use.element))
            return false;
        const itsRules = rivals.filter((rival) => scopes.reaches(use, rival) && (rival.file === use.file || components.of(rival.file).includes(use.file)));
        if (!showsThrough(project, definition, itsRules))
            return false;
        if (!narrower)
            return itsRules.some(({ isBare }) => isBare);
        // A rule is widened on purpose for a component inside this one, and for markup that comes with the change.
        const wasInside = narrower.within.some((outer) => names.usesOfIn(outer, use.file).length > 0);
        return !wasInside && !history.isAdded(use) && !components.renders(own, use.file);
    };
    const found = [...names.exactUses(name, isStranger)].filter(isVictim);
    return [...(0,collections/* groupBy */.$z)(found, ({ file }) => file).values()]
        .map(([first]) => first)
        .sort((a, b) => (0,collections/* compareText */.n6)(a.file, b.file));
}
/** Whether the rule sets something that the element's own rules do not set alike, or hold by their greater weight. */
function showsThrough(project, { rule, file }, rivals) {
    const propertyOf = (declaration) => declaration.split(':')[0];
    const isHeld = (declaration) => rivals.some((rival) => {
        const isHeavier = (!rival.isBare || project.scopes.reachOf(rival).kind === 'component') && !declaration.includes('!important');
        return (0,rules_declarations/* declarationsOf */.R)(project, { ...rival.rule, file: rival.file }).some((own) => isHeavier ? propertyOf(own) === propertyOf(declaration) : own === declaration);
    });
    return !(0,rules_declarations/* declarationsOf */.R)(project, { ...rule, file }).every(isHeld);
}
/** The ancestor that it lost, or else the first class that only its component has, which is mostly the root's. */
function ancestorFor({ project: { names }, name, own, narrower }) {
    const uses = own.flatMap((file) => names.usesIn(file).all).filter(isSetter);
    const isOwn = (outer) => !(0,collections/* find */.I6)(names.exactUses(outer), ({ file, role }) => role === 'sets' && !own.includes(file));
    const [root] = uses;
    const isAround = root && root.name !== name && !root.element?.classes.includes(name) && isOwn(root.name);
    return narrower?.within.at(-1) ?? (isAround ? root.name : undefined);
}
function verdictOf(claim) {
    const { project, history, name, definition, narrower, victims } = claim;
    const named = victims.slice(0, MOST_NAMED).map(({ file }) => (0,base_text/* code */.aY)(file));
    const rest = victims.length > MOST_NAMED ? ` and ${(0,base_text/* count */.U9)(victims.length - MOST_NAMED, 'more file')}` : '';
    const wasScoped = narrower && history.base.scopes.reachOf(narrower).kind !== 'global';
    const ancestor = wasScoped || definition.compound || definition.scope === 'pierce' ? undefined : ancestorFor(claim);
    const suggestion = ancestor && `.${ancestor} .${name}`;
    const advice = suggestion ? ` Did you mean ${(0,base_text/* code */.aY)(suggestion)}?` : narrower ? ' Put its scope back.' : '';
    const related = [
        ...(narrower ? [(0,rule/* relate */.c7)(history.base, 'base', narrower, 'It was narrower here.')] : []),
        ...victims
            .slice(0, MOST_NAMED)
            .map((use) => (0,rule/* relate */.c7)(project, 'head', use, `This element has ${(0,base_text/* code */.aY)(`.${name}`)} too.`)),
    ];
    return {
        severity: 'warning',
        message: `This rule for ${(0,base_text/* code */.aY)(`.${name}`)} is global, so it ${history ? 'now ' : ''}also restyles ${named.join(', ')}${rest}.${advice}`,
        cause: narrower
            ? `This change dropped the ${wasScoped ? 'scope' : 'ancestor'} that it had at ${(0,rule/* where */._M)(related[0])}.`
            : `The element at ${(0,rule/* where */._M)(related[0])} has that class from its own component's stylesheet.`,
        related,
        ...(suggestion && { suggestion, replaces: { start: definition.start - 1, end: definition.end } }),
    };
}

// EXTERNAL MODULE: ./src/tokens/scale.ts
var scale = __webpack_require__(3252);
;// CONCATENATED MODULE: ./src/rules/off-scale-breakpoint.ts



/** Two ranges meet without overlap at `767px`, `767.98px` or `47.99em` below `768px`, and at `769px` above it. */
const MEETING_GAP = 1.001;
const offScaleBreakpoint = {
    id: 'off-scale-breakpoint',
    find: (project, { files }) => files
        .filter((file) => project.getsFindings(file))
        .flatMap((file) => project.files.facts(file).widths.flatMap((width) => {
        const pixels = (0,scale/* pixelsOf */.r)(width.text);
        if (!pixels || width.declares)
            return [];
        const placed = { ...width, file };
        const judge = (history) => judgeWidth(project, placed, pixels, history);
        return [(0,rule/* literalProblem */.Bv)('off-scale-breakpoint', 'width', placed, `${pixels}`, judge)];
    })),
};
function judgeWidth(project, { text, bound, file }, pixels, history) {
    const steps = project.scale.stepsFor(file);
    const gaps = steps.map((step) => (bound === 'max' ? step.pixels - pixels : pixels - step.pixels));
    const [nearest] = steps.toSorted((a, b) => Math.abs(a.pixels - pixels) - Math.abs(b.pixels - pixels));
    if (!nearest || gaps.some((gap) => gap > -0.001 && gap <= MEETING_GAP))
        return undefined;
    const related = nearest.place
        ? [(0,rule/* relate */.c7)(project, 'head', nearest.place, `${(0,base_text/* code */.aY)(nearest.name)} is declared here.`)]
        : [];
    const origin = history ? `This change added ${(0,base_text/* code */.aY)(text)}` : `${(0,base_text/* code */.aY)(text)} is written out`;
    const verdict = {
        severity: 'warning',
        message: `${(0,base_text/* code */.aY)(text)} is not one of the project's breakpoints. The nearest is ${(0,base_text/* code */.aY)(nearest.name)}, at ${(0,base_text/* code */.aY)(nearest.text)}.`,
        cause: related[0] ? `${origin}; that step is at ${(0,rule/* where */._M)(related[0])}.` : `${origin}.`,
        related,
        suggestion: nearest.text,
    };
    return { verdict, doubts: [] };
}

// EXTERNAL MODULE: ./src/tokens/coverage.ts
var coverage = __webpack_require__(28798);
// EXTERNAL MODULE: ./src/extract/prefilters.ts
var prefilters = __webpack_require__(84529);
// EXTERNAL MODULE: ./src/pages/presets.ts
var presets = __webpack_require__(18812);
;// CONCATENATED MODULE: ./src/rules/doubts/undefined-token.ts










function wasForeign({ history, removed }) {
    const place = removed();
    return place !== undefined && history?.base.roles.of(place.file) === 'foreign';
}
const isProven = (claim) => Boolean(claim.removed() ?? claim.miss()?.isTypo) && !wasForeign(claim);
/** The project gave it a value of its own, and does not load the stylesheet of the library that has the name too. */
function wasOwn(claim) {
    const { project, name, file } = claim;
    return claim.removed() !== undefined && !wasForeign(claim) && !project.thirdParty.loadsStylesOf(name, file);
}
/** The library that may set it. A namespace such as `--bs-*` does not speak for a slip, or for a preset that is gone. */
function undefined_token_setterOf(claim) {
    const { project, history, name, file, atBase, miss } = claim;
    const setters = project.thirdParty.settersOf(name, file);
    if (setters.length === 0 || setters.some((edition) => edition.has('properties', name)) || (0,presets/* isBuiltInPreset */.z2)(name))
        return setters[0]?.library.name;
    const isSlip = miss()?.isTypo && (miss().isListed || project.presets.of(miss().name, file));
    return isSlip || history?.base.presets.of(name, atBase.file) ? undefined : setters[0].library.name;
}
const TOKEN_DOUBTS = [
    ...patternDoubts({
        patternsOf: ({ patterns }) => patterns,
        isRemoval: ({ removed }) => removed() !== undefined,
        isTypo: ({ miss }) => miss()?.isTypo === true,
    }),
    {
        id: 'set-by-library',
        atMost: 'nothing',
        raise(claim) {
            const setter = undefined_token_setterOf(claim);
            return setter && !wasOwn(claim) && `${setter} sets it.`;
        },
    },
    {
        id: 'set-by-library',
        atMost: 'warning',
        raise: (claim) => undefined_token_setterOf(claim) && `${undefined_token_setterOf(claim)} may set it too.`,
    },
    {
        id: 'defined-by-package',
        atMost: 'nothing',
        raise({ project, name, file }) {
            const { installed } = project.thirdParty.around(file);
            const definition = installed.find((other) => (0,extract_pattern/* matchesPattern */.MT)(other.name, name) && other.kind === 'property');
            return definition && `${(0,base_text/* code */.aY)(definition.file)} defines it.`;
        },
    },
    {
        id: 'built-from-tokens',
        atMost: 'nothing',
        raise({ project, name }) {
            const fromData = project.tokens.declarations().filter(({ kind }) => kind === 'data' || kind === 'script');
            const token = fromData.find((declaration) => name.endsWith((0,declarations/* propertyOf */.$r)(declaration).slice(1)));
            return token && `A build makes it of the tokens in ${(0,base_text/* code */.aY)(token.file)}.`;
        },
    },
    {
        id: 'named-by-script',
        atMost: 'notice',
        raise(claim) {
            const { project, history, name } = claim;
            // An old pattern did not keep the author from giving the property a value, or from spelling it right.
            const counts = (other) => !(0,extract_pattern/* isPattern */.Pt)(other.name) || !isProven(claim) || history?.isAdded(other);
            const mention = (0,collections/* find */.I6)(project.names.usesAnywhere(name, prefilters/* maySetProperty */.bG), (other) => maySet(project, other) && Boolean(counts(other)));
            return mention && `${(0,base_text/* code */.aY)(mention.file)} names it, and may set it.`;
        },
    },
    {
        id: 'set-from-outside',
        atMost: 'notice',
        raise(claim) {
            const { thirdParty, tailwind, packages } = claim.project;
            const { name, file } = claim;
            const unread = () => thirdParty.around(file).unread[0] ?? tailwind.unreadFor(file) ?? packages.publishedAs(file);
            const dependency = claim.miss()?.isListed ? undefined : thirdParty.dependencyByPrefix(name, file);
            const supplier = dependency ?? (isProven(claim) ? undefined : unread());
            return supplier && `${(0,base_text/* code */.aY)(supplier)}, or what uses it, may set it.`;
        },
    },
    {
        id: 'built-name',
        atMost: 'notice',
        raise(claim) {
            const builder = claim.project.propertyBuilders.setterNear(claim.file);
            const mayBeSet = builder && (!isProven(claim) || (claim.removed() && claim.history?.isAdded(builder)));
            return mayBeSet && `${(0,base_text/* code */.aY)(builder.file)} builds the names of custom properties, and may set it.`;
        },
    },
    {
        id: 'was-vendored',
        atMost: 'warning',
        raise: (claim) => wasForeign(claim) && 'A build or a dependency may supply it now.',
    },
    ...UNDEFINED_BEFORE.map((doubt) => only((claim) => !isProven(claim), doubt)),
    unreadableStylesheet,
    unparsedFile,
];
const setByScript = {
    id: 'set-by-script',
    atMost: 'nothing',
    raise({ project, name, file }) {
        const setter = project.links.setterOf({ name, file });
        return setter && `${(0,base_text/* code */.aY)(setter.file)} gives it a value.`;
    },
};
const ONE_THEME_DOUBTS = [
    ...TOKEN_DOUBTS.filter(({ id }) => !/^(?:foreign-|built-from-tokens)/.test(id)),
    setByScript,
];
/** A string that names the property, other than to read it. */
function maySet({ files, roles }, mention) {
    if (mention.role !== 'mentions' || roles.of(mention.file) === 'test' || roles.of(mention.file) === 'prose')
        return false;
    const [first, ...rest] = files.lines(mention.file).text.split(mention.name.split('\uFFFC')[0] || mention.name);
    return (rest.length === 0 ||
        [first, ...rest.slice(0, -1)].some((before) => !/(?:var\(\s*|getPropertyValue\(\s*.)$/.test(before.slice(-24))));
}

;// CONCATENATED MODULE: ./src/rules/theme-gap.ts








/** Many tokens rightly have one value, so a theme has to cover nearly all of a token's like for a gap to show. */
const THEMED_SHARE = 0.9;
const FEWEST_SIBLINGS = 4;
/** By these words a token says that it is for one look, or for all. */
const FIXED = /^(?:dark|light|fixed|static|always|constant|inverse|inverted|on|brand|logo|print|\d+)$/;
const theme_gap_DOUBTS = [
    setByScript,
    {
        id: 'never-read',
        atMost: 'nothing',
        raise: ({ project: { names, links }, name }) => names.definitions(name).length > 0 &&
            !names.definitions(name).some((one) => links.isAlive(one)) &&
            'Nothing reads it.',
    },
    {
        id: 'one-value',
        atMost: 'notice',
        raise: ({ name, lost }) => !lost &&
            (0,base_text/* wordsOf */.Z9)(name).some((word) => FIXED.test(word) || (0,color_syntax/* isColorName */.Nh)(word)) &&
            'By its name, it is meant to have one value.',
    },
    {
        id: 'one-value',
        atMost: 'notice',
        raise: ({ project, declaration, color }) => project.coverage.themesOf(declaration).has('') &&
            suitsAnyTheme(color) &&
            'Such a colour shows on light and dark alike.',
    },
];
const themeGap = {
    id: 'theme-gap',
    find(project, { themes, files }) {
        if (!themes)
            return [];
        const { coverage } = project;
        const wanted = new Set(files);
        return coverage.properties().flatMap((declaration) => {
            const { name, file, start, end } = declaration;
            if ((themes === 'files' && !wanted.has(file)) || !project.getsFindings(file))
                return [];
            const versions = coverage.versionsOf(declaration);
            const isMain = declaration === (versions.find(({ theme }) => theme === '') ?? versions[0]);
            const lacked = isMain ? coverage.lackedBy(declaration) : [];
            // Without a value outside its one theme, each read of it is the finding.
            if (lacked.length === 0 || coverage.onlyThemeOf(declaration))
                return [];
            const judge = (history) => judgeGap(project, declaration, lacked, history);
            return [{ rule: 'theme-gap', kind: 'property', name, identity: `${name} ${lacked}`, file, start, end, judge }];
        });
    },
};
/** An alias follows its target, so only a literal can lack a theme. */
const literalOf = ({ tokens }, declaration) => declaration.value.includes('var(') ? undefined : tokens.colorOf(declaration);
/** A tint or a strong colour, where a grey, a pale colour or a deep one is for one kind of background. */
const suitsAnyTheme = (color) => {
    const lightness = (Math.max(color.r, color.g, color.b) + Math.min(color.r, color.g, color.b)) / 2;
    return !(0,tokens_color/* isGrey */.un)(color) && (color.alpha < 0.5 || (lightness > 0.3 && lightness < 0.7));
};
function judgeGap(project, declaration, lacked, history) {
    const { name, file } = declaration;
    const color = literalOf(project, declaration);
    if (!color || color.alpha === 0)
        return undefined;
    const before = history?.base.coverage.versionsOf({ name, file: history.basePathOf(file) ?? file }) ?? [];
    const lost = lostValueOf(project, declaration, lacked, before, history);
    const isNew = before.length === 0 && !(history && wasRenamed(declaration, history));
    const themes = lost
        ? [lost.theme]
        : isNew
            ? lacked.filter((theme) => isHabit(project, declaration, theme, history))
            : [];
    if (themes.length === 0)
        return undefined;
    return weigh({ project, history, name, file, declaration, color, themes, lost }, theme_gap_DOUBTS, theme_gap_verdictOf);
}
/** Where the author also edited the value that is left, that one is meant for every theme. */
function lostValueOf(project, declaration, lacked, before, history) {
    const { value, theme } = declaration;
    if (!history || !before.some((old) => old.theme === theme && old.value === value))
        return undefined;
    const differs = (old) => {
        const [was, is] = [(0,tokens_color/* parseColor */.H0)(history.base.tokens.expand(old, old.theme)), literalOf(project, declaration)];
        return theme !== '' || !was || (0,tokens_color/* keyOf */.TN)(was) !== (0,tokens_color/* keyOf */.TN)(is);
    };
    return before.find((old) => old.theme !== '' && lacked.includes(old.theme) && differs(old));
}
function wasRenamed({ file, value, theme }, history) {
    const isTwin = (old) => old.value === value && old.theme === theme && history.headPathOf(old.file) === file;
    return history.base.coverage.properties().some((old) => isTwin(old) && history.isRemoved(old));
}
/** Nearly all the older colours of its rule have a value for the theme, or all those of its role. */
function isHabit(project, declaration, theme, history) {
    const isOld = ({ name }) => !history || history.base.tokens.named(name).length > 0;
    const roleOf = ({ name }) => roleOfName((0,base_text/* wordsOf */.Z9)(name));
    const siblings = project.coverage.siblingsOf(declaration).filter((other) => isOld(other) && literalOf(project, other));
    const alike = siblings.filter((other) => roleOf(other) && roleOf(other) === roleOf(declaration));
    const sample = alike.length >= FEWEST_SIBLINGS ? alike : siblings;
    const themed = sample.filter((other) => project.coverage.themesOf(other).has(theme));
    return sample.length >= FEWEST_SIBLINGS && themed.length >= THEMED_SHARE * sample.length;
}
function theme_gap_verdictOf({ project, history, name, declaration, themes, lost }) {
    const hasDefault = project.coverage.themesOf(declaration).has('');
    const effect = hasDefault ? `stays ${(0,base_text/* code */.aY)(declaration.value)} there` : 'is unset there';
    const message = `${(0,base_text/* code */.aY)(name)} has no value for ${(0,coverage/* showThemes */.o)(themes)}${lost ? ' any more' : ''}, so it ${effect}.`;
    if (history && lost) {
        const related = [(0,rule/* relate */.c7)(history.base, 'base', lost, 'It had one here.')];
        return { severity: 'warning', message, cause: `This change removed ${(0,rule/* where */._M)(related[0])}.`, related };
    }
    const example = project.coverage
        .siblingsOf(declaration)
        .flatMap((sibling) => project.coverage.versionsOf(sibling))
        .find(({ theme, value }) => theme === themes[0] || value.includes('light-dark('));
    const related = [(0,rule/* relate */.c7)(project, 'head', example, `${(0,base_text/* code */.aY)(example.name)} has one here.`)];
    return {
        severity: 'warning',
        message,
        cause: `The colours beside it have one, as at ${(0,rule/* where */._M)(related[0])}.`,
        related,
    };
}

// EXTERNAL MODULE: ./src/model/links.ts
var model_links = __webpack_require__(84096);
// EXTERNAL MODULE: ./src/tailwind/tailwind.ts + 3 modules
var tailwind_tailwind = __webpack_require__(17524);
// EXTERNAL MODULE: ./src/rules/near-miss.ts
var near_miss = __webpack_require__(82674);
;// CONCATENATED MODULE: ./src/rules/renames.ts
/** The new definition that took the place of a removed one: its rule says the same, or its line does. */
function renamedTo(project, removed, history) {
    const { base } = history;
    const withoutName = (side, definition, text) => text.replaceAll(side.files.textOf(definition), '').replace(/\s+/g, '');
    const ruleOf = (side, definition) => withoutName(side, definition, side.files.textOf({ ...definition.rule, file: definition.file }));
    const lineOf = (side, definition) => withoutName(side, definition, side.files.lines(definition.file).textOf(side.files.lineOf(definition)));
    for (const old of removed) {
        const file = history.headPathOf(old.file);
        if (file === undefined)
            continue;
        const isNew = (definition) => definition.kind === old.kind && base.names.definitionsIn(old.file).named(definition.name).length === 0;
        const added = project.names.definitionsIn(file).all.filter(isNew);
        const sameRule = added.filter((definition) => ruleOf(project, definition) === ruleOf(base, old));
        const samePlace = added.filter((definition) => project.files.lineOf(definition) === base.files.lineOf(old) &&
            lineOf(project, definition) === lineOf(base, old));
        const found = sameRule.find((definition) => samePlace.includes(definition)) ??
            sameRule[0] ??
            (added.every(({ name }) => name === added[0].name) ? samePlace[0] : undefined);
        if (found)
            return found;
    }
    return undefined;
}
const NEIGHBOURS = 12;
/** The text on each side of a name, which a rename leaves as it is. */
function neighboursOf({ files }, use) {
    const line = files.lines(use.file).spanOf(files.lineOf(use));
    const [before = '', after = ''] = [
        { start: line.start, end: use.start },
        { start: use.end, end: line.end },
    ].map((span) => files.textOf({ ...span, file: use.file }).replace(/\s+/g, ''));
    return `${use.role} ${before.replace(/[.#]$/, '').slice(-NEIGHBOURS)} ${after.slice(0, NEIGHBOURS)}`;
}
/** The one new name that the change wrote where a use of the base stood. */
function useInPlaceOf(project, removed, history) {
    const file = history.headPathOf(removed.file);
    const isNew = ({ name }) => history.base.names.usesIn(removed.file).named(name).length === 0;
    const [first, other] = (file === undefined ? [] : project.names.usesIn(file).all).filter((use) => use.kind === removed.kind &&
        use.evidence === 'exact' &&
        isNew(use) &&
        neighboursOf(project, use) === neighboursOf(history.base, removed));
    return other ? undefined : first;
}
/** The use of the base in whose place the change wrote this one. */
function useReplacedBy(project, use, history) {
    const file = history.basePathOf(use.file);
    return (file === undefined ? [] : history.base.names.usesIn(file).all).find((old) => old.name + old.kind !== use.name + use.kind &&
        history.isRemoved(old) &&
        neighboursOf(history.base, old) === neighboursOf(project, use));
}

;// CONCATENATED MODULE: ./src/rules/undefined-class/explain.ts




/** The definitions that this use had at the base. */
function removedDefinitions(use, history) {
    if (!history)
        return [];
    const file = history.basePathOf(use.file) ?? use.file;
    return history.base.links
        .definitionsOf({ ...use, file })
        .filter((old) => !old.passive || old.name !== use.name || history.isRemoved(old));
}
/** Adds the cause and the suggestion. */
function explain(project, use, { severity, message }, removed, miss, history, spell = (name) => name) {
    const shown = (0,base_text/* code */.aY)(`.${use.name}`);
    const successor = history && renamedTo(project, removed, history);
    const renamed = successor && !use.element?.classes.includes(successor.name) ? successor : undefined;
    const suggestion = renamed ? spell(renamed.name) : removed.length === 0 || miss?.isTypo ? miss?.name : undefined;
    const hinted = {
        severity,
        suggestion,
        message: suggestion ? `${message} Did you mean ${(0,base_text/* code */.aY)(suggestion)}?` : message,
    };
    if (history && removed[0]) {
        const related = [(0,rule/* relate */.c7)(history.base, 'base', removed[0], `${shown} was defined here.`)];
        if (!renamed)
            return {
                ...hinted,
                related,
                cause: `${shown} lost its definition when this change ${history.isRemoved(removed[0]) ? 'removed' : 'cut it off from'} ${(0,rule/* where */._M)(related[0])}.`,
            };
        related.unshift((0,rule/* relate */.c7)(project, 'head', renamed, `It is now ${(0,base_text/* code */.aY)(`.${renamed.name}`)}.`));
        return {
            ...hinted,
            related,
            cause: `This change renamed ${shown} to ${(0,base_text/* code */.aY)(`.${renamed.name}`)} at ${(0,rule/* where */._M)(related[0])}, but not here.`,
        };
    }
    const meant = suggestion
        ? project.names.definitions(suggestion).find((definition) => project.scopes.reaches(use, definition))
        : undefined;
    const related = meant ? [(0,rule/* relate */.c7)(project, 'head', meant, `${(0,base_text/* code */.aY)(`.${meant.name}`)} is defined here.`)] : [];
    const cause = history ? `This change uses ${shown}, which has no definition` : `Lime found no definition of ${shown}`;
    return { ...hinted, related, cause: `${cause}${related[0] ? `; the near name is at ${(0,rule/* where */._M)(related[0])}` : ''}.` };
}

;// CONCATENATED MODULE: ./src/rules/listed-near-miss.ts


/**
 * The library's name that a use is a slip of. Among thousands of names one is near by chance, so the slip must make no
 * word: `tab-panel` and `nav-bar` are someone's own names, and no typos of `tab-pane` and `navbar`.
 */
function listedNearMiss({ vocabulary, files }, { name, file }, key, fits) {
    const miss = (0,near_miss/* nearMiss */.b)(name, vocabulary.listedFor(file, key), fits);
    if (!miss?.isTypo)
        return undefined;
    const [written, meant] = [(0,base_text/* wordsOf */.Z9)(name), (0,base_text/* wordsOf */.Z9)(miss.name)];
    const isWord = (word) => files.withWordAnywhere(word).some((other) => other !== file);
    const slips = written.filter((word) => !meant.includes(word));
    const isPlainWord = written.length === 1 && slips.length === 0;
    return written.length === meant.length && !isPlainWord && !slips.some(isWord)
        ? { ...miss, isListed: true }
        : undefined;
}

;// CONCATENATED MODULE: ./src/rules/undefined-class/suggestion.ts





/** The nearest name that would work on this element. */
function suggestionFor(project, use, history) {
    const { name, file, element } = use;
    const { names, scopes, links, vocabulary, tailwind } = project;
    const rulesOf = (other) => names.definitions(other).filter((found) => found.kind === 'class' && scopes.reaches(use, found));
    const applies = (rule) => links.reaches(use, rule) && ((0,rules_elements/* mayApply */.Kj)(rule, element) || (0,rules_elements/* mayApply */.Kj)(rule, (0,rules_elements/* withStates */.Vd)(project, element, rule)));
    // A name with no rule here is a library's or Tailwind's.
    const fits = (other) => !element?.classes.includes(other) && (rulesOf(other).length === 0 || rulesOf(other).some(applies));
    const own = (0,near_miss/* nearMiss */.b)(name, [...vocabulary.classesFor(file), tailwind.siblingsOf(name, file)], fits);
    const listed = own?.isTypo ? undefined : listedNearMiss(project, use, 'styles', fits);
    const miss = listed ?? own;
    if (!miss)
        return undefined;
    // One other letter often makes another word, but hardly one whose rule asks for this element's very classes.
    const isForThisElement = ({ compound }) => compound !== undefined &&
        compound.classes.length > 1 &&
        compound.classes.every((one) => one === miss.name || element?.classes.includes(one));
    // `user-name` is as good a name as `username`, whose rule may well be for another part of the site.
    const isElsewhere = ({ within }) => within.some((outer) => names.usesOfIn(outer, file).length === 0);
    const isOtherName = (0,base_text/* wordsOf */.Z9)(name).length !== (0,base_text/* wordsOf */.Z9)(miss.name).length &&
        rulesOf(miss.name).length > 0 &&
        rulesOf(miss.name).every(isElsewhere);
    // A constant's name is chosen with care, and its element is not known: it may well have both spellings.
    const isRespelled = use.isHeld && (0,base_text/* wordsOf */.Z9)(name).join() === (0,base_text/* wordsOf */.Z9)(miss.name).join();
    const isTypo = (miss.isTypo && !isOtherName && !isRespelled) ||
        (miss.name.length === name.length && rulesOf(miss.name).some(isForThisElement));
    return { ...miss, isTypo: isTypo && !isEstablished(name, history?.base ?? project, history ? 1 : 3) };
}
/** A name that other files have long used is a convention, not a slip of the finger. */
const isEstablished = (name, project, enough) => usersOf(project)(name) >= enough;
/** No caller asks for more. */
const MOST_USERS = 4;
const usersOf = (0,collections/* memoizeWeakly */.qe)(({ names }) => (0,collections/* memoize */.Bj)((name) => {
    const users = new Set();
    for (const { kind, module, file } of names.exactUses(name))
        if (kind === 'class' && module === undefined && users.add(file).size >= MOST_USERS)
            break;
    return users.size;
}));

;// CONCATENATED MODULE: ./src/rules/undefined-class/claim.ts






function claimClass(project, use, patterns, history) {
    const { name, file } = use;
    const removed = (0,collections/* once */.Oo)(() => removedDefinitions(use, history).filter((old) => history && (patterns.length === 0 || (0,model_links/* spells */.OB)(old, name)) && didStyle(project, old, use, history)));
    const miss = (0,collections/* once */.Oo)(() => suggestionFor(project, use, history));
    return { project, history, name, file, use, removed, miss, patterns };
}
const claim_isProven = ({ removed, miss }) => removed().length > 0 || miss()?.isTypo === true;
function verdictOfClass(claim) {
    const { project, history, use, name, removed, miss } = claim;
    const elsewhere = project.names
        .definitions(name)
        .find((other) => other.kind === 'class' && project.scopes.reaches(use, other) && project.pages.areApart(other.file, use.file));
    const since = removed().length > 0 ? ' any more' : '';
    const message = elsewhere
        ? `This page does not load ${(0,base_text/* code */.aY)(elsewhere.file)}${since}, so ${(0,base_text/* code */.aY)(`.${name}`)} has no effect here.`
        : `No stylesheet defines ${(0,base_text/* code */.aY)(`.${name}`)}${since}, so it has no effect here.`;
    const verdict = { severity: claim_isProven(claim) ? 'error' : 'warning', message };
    return explain(project, use, verdict, removed(), miss(), history);
}
/** Whether a removed rule could have applied to this element. Two parts of a site often share a name like `title`. */
function didStyle(project, old, use, history) {
    const { base } = history;
    const file = history.basePathOf(use.file) ?? use.file;
    if (old.file === file)
        return true;
    if (base.documents.standaloneKindOf(file) === 'an email' &&
        !base.pages.surelyMeet(old.file, file) &&
        base.documents.isWhole(file))
        return false;
    // The element's package does not take in the rule's, so the two may never have been on one page.
    if (!base.packages.surelyMeet(old.file, file))
        return false;
    if (base.scopes.reachOf(old).kind === 'component')
        return base.scopes.reaches({ ...use, file, stays: true }, old);
    const isPage = (path) => /<(?:html|body)\b/i.test(base.files.lines(path).text);
    if (base.files.family(old.file) === 'markup' && isPage(old.file) && isPage(file))
        return false;
    const isSet = (side, outer) => side.names.hasUse(outer, (other) => other.evidence === 'exact', () => true);
    const isGone = (outer) => !(0,extract_pattern/* isPattern */.Pt)(outer) && !isSet(project, outer) && isSet(base, outer);
    return !old.within.some((outer) => isGone(outer) && !(base.files.has(file) && base.names.usesOfIn(outer, file).length > 0));
}

// EXTERNAL MODULE: ./src/catalog/successors.ts
var successors = __webpack_require__(74820);
;// CONCATENATED MODULE: ./src/rules/undefined-class/outdated.ts
// A class from another major version of a library: one that an upgrade took away, or that is written from habit.



/** The library whose list had the class at the base, as it was then and as it is now, if it is still there. */
function formerListerOf({ project, history, name, file, }) {
    const before = history?.base.thirdParty.listerOf(name, history.basePathOf(file) ?? file);
    return (before && { before, after: project.libraries.editionsFor(file).find(({ library }) => library === before.library) });
}
function withSuccessor(edition, name, message) {
    const suggestion = (0,successors/* successorOf */.k)(edition.library.name, name, (other) => edition.lists(other));
    return { message: suggestion ? `${message} Its successor is ${(0,base_text/* code */.aY)(suggestion)}.` : message, suggestion };
}
function verdictOfOutdated(claim) {
    const { project, history, name, file } = claim;
    const shown = (0,base_text/* code */.aY)(`.${name}`);
    const signsOf = ({ library }) => project.libraries.signsFor(file).filter((sign) => sign.library === library && sign.version);
    const { before, after } = formerListerOf(claim) ?? {};
    if (history && before?.majors.length && after?.isListed() && before.has('styles', name)) {
        const signs = signsOf(after);
        const sign = signs.find((place) => history.isAdded(place)) ?? signs[0];
        const related = [(0,rule/* relate */.c7)(project, 'head', sign, `This asks for ${after.title}.`)];
        return {
            severity: 'error',
            ...withSuccessor(after, name, `${after.title} has no ${shown}, so it has no effect here any more.`),
            cause: `This change went from ${before.title} to ${after.title}, at ${(0,rule/* where */._M)(related[0])}.`,
            isCauseShared: true,
            related,
        };
    }
    // A plain word such as `media` or `close` is as likely the project's own name for an element.
    const edition = name.includes('-')
        ? project.libraries.editionsFor(file).find((one) => one.lastToStyle(name))
        : undefined;
    if (!edition)
        return undefined;
    const related = [(0,rule/* relate */.c7)(project, 'head', signsOf(edition)[0], `This asks for ${edition.title}.`)];
    const last = `${edition.library.name} ${edition.lastToStyle(name)}`;
    return {
        severity: 'warning',
        ...withSuccessor(edition, name, `${shown} is from ${last}. ${edition.title} has none, so it has no effect here.`),
        cause: `The project has ${edition.title}, by ${(0,rule/* where */._M)(related[0])}.`,
        related,
    };
}

;// CONCATENATED MODULE: ./src/rules/undefined-class/selected.ts



/** The answer is the same for each use of a name in one package. */
const answersOf = (0,collections/* memoizeWeakly */.qe)(() => new Map());
/** Whether a script, a test or a setting looks for the class, which then needs no style. */
function isSelected(project, { name, file }) {
    const { names, files, packages, roles } = project;
    // A plain word follows a dot in some string of a library by chance.
    const isWord = !/[-_A-Z]/.test(name);
    const selects = ({ role, kind, file: other }) => role === 'selects' ? kind === 'class' : role === 'mentions' && files.facts(other).words.has(`.${name}`);
    const isNear = (other) => files.family(other) !== 'style' &&
        roles.of(other) !== 'prose' &&
        !(isWord && files.isLibrary(other)) &&
        packages.meet(other, file);
    // Key bindings, tours and menus keep selectors in data.
    const inData = new RegExp(`(?:selector[^\\n]{0,300}${isWord ? '' : `|["']`})\\.${(0,base_text/* escapeRegExp */.Nt)(name)}(?![\\w-])`, 'i');
    const isSetting = (other) => isNear(other) && (!isWord || /\.(?:json\w?|ya?ml|toml)$/.test(other)) && inData.test(files.rawText(other));
    const [answers, key] = [answersOf(project), `${name} ${packages.homeOf(file)}`];
    if (!answers.has(key))
        answers.set(key, names.hasUse(name, selects, isNear, prefilters/* maySelectClass */.it) || names.textUsers(name).some(isSetting));
    return answers.get(key);
}

// EXTERNAL MODULE: ./src/extract/style/comments.ts
var comments = __webpack_require__(62505);
;// CONCATENATED MODULE: ./src/rules/doubts/leftovers.ts
// The author removed a class's rule and plainly kept the element styled, so the name is only left over.







const leftovers_DOUBTS = [
    {
        id: 'new-class-beside',
        atMost: 'warning',
        raise(claim) {
            const fellow = newFellowOf(claim);
            return fellow && `The element now has ${(0,base_text/* code */.aY)(`.${fellow}`)} too, which may take its place.`;
        },
    },
    {
        id: 'styled-otherwise',
        atMost: 'warning',
        raise(claim) {
            const selector = successorSelectorOf(claim);
            return selector && `The same declarations now reach it through ${(0,base_text/* code */.aY)(selector)}.`;
        },
    },
    {
        id: 'block-with-parts',
        atMost: 'warning',
        raise({ project: { names, links }, use, name, file }) {
            const isPart = (other) => other.name.startsWith(`${name}__`) && links.reaches(use, other) && names.usesOfIn(other.name, file).length > 0;
            const part = names.definitionsLike(`${name}__${extract_pattern/* HOLE */.vs}`).find(isPart);
            return part && `It still names the block of ${(0,base_text/* code */.aY)(`.${part.name}`)}.`;
        },
    },
];
const LEFTOVER_DOUBTS = leftovers_DOUBTS.map((doubt) => only(({ removed }) => removed().length > 0, doubt));
/** A class with a rule of the project's own, which no element that had the old one in this file had beside it before. */
function newFellowOf({ project, history, use, name, file }) {
    const path = history?.basePathOf(file);
    const before = path === undefined ? [] : history.base.names.usesIn(path).named(name);
    const isNew = (fellow) => before.length > 0 && before.every((old) => old.element && !old.element.classes.includes(fellow));
    const isStyled = (fellow) => project.links
        .definitionsOf({ ...use, name: fellow })
        .some((found) => found.name === fellow && project.roles.of(found.file) === 'source');
    return use.element?.classes.find((fellow) => isNew(fellow) && isStyled(fellow));
}
function hasAddedLine({ files }, history, place) {
    const lineStarts = [...files.textOf(place).matchAll(/^/gm)].map(({ index }) => place.start + index);
    return lineStarts.some((start) => history.isAdded({ ...place, start }));
}
/** The selector that took the place of the first removed rule, if each has one. */
function successorSelectorOf(claim) {
    const { history, use, removed } = claim;
    if (!history || !use.element)
        return undefined;
    const selectors = removed().flatMap((old) => {
        const said = (0,rules_declarations/* declarationsOf */.R)(history.base, { ...old.rule, file: old.file });
        return said.length > 0
            ? [selectorSaying(claim.project, history, history.headPathOf(old.file), said, use.element)]
            : [];
    });
    return selectors.every(Boolean) ? selectors[0] : undefined;
}
/** The selector of an added rule that has all these declarations, and whose last compound the element matches. */
function selectorSaying(project, history, file, said, element) {
    if (file === undefined)
        return undefined;
    const text = (0,comments/* blankComments */.$)(project.files.lines(file).text);
    for (const { 0: rule, 1: list = '', index } of text.matchAll(/(?<=^|[{};>`])\s*([^{};<`\s][^{};<`]{0,500})\{[^{}]*\}?/g)) {
        const place = { file, start: index + rule.indexOf(list), end: index + rule.length };
        const isEdited = hasAddedLine(project, history, place);
        const says = isEdited ? (0,rules_declarations/* declarationsOf */.R)(project, place) : [];
        if (!said.every((declaration) => says.includes(declaration)))
            continue;
        const selector = (0,collections/* find */.I6)(list.split(','), (one) => {
            const last = one
                .trim()
                .split(/[\s>+~]+/)
                .at(-1)
                .replace(/^:root/, 'html')
                .replace(/::?[\w-]+(?:\(.*\))?/g, '');
            const [tag, classes] = [/^[a-z][a-z\d]*/.exec(last)?.[0], last.match(/(?<=\.)[\w-]+/g) ?? []];
            return (!/[&#[]/.test(last) &&
                (0,rules_elements/* mayMatch */.B7)({ ...(tag && { tag }), classes }, { ...(element.tag && { tag: element.tag }), classes: element.classes }));
        });
        if (selector)
            return selector.trim();
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/rules/doubts/undefined-class.ts













/** Names that are by convention for scripts, tests or other readers than CSS. */
const HOOK = /^(?:js|qa|e2e|test|gtm|ga|track|analytics)[-_]|^js[A-Z]|^(?:no-?js|js|notranslate)$|^(?:language|lang)-/;
/** A slip of a library's class is in that library's namespace too, and is no less a slip. */
const isListedTypo = ({ miss }) => miss()?.isTypo === true && miss()?.isListed === true;
const undefined_class_setterOf = (claim) => {
    const setter = claim.project.thirdParty.setterOf(claim.name, claim.file);
    return setter && !isListedTypo(claim) ? setter : undefined;
};
/** The library's pattern takes in any name with its prefix, and this one is a slip of a name that the project styles. */
const isSlipInNamespace = ({ project, name, file, miss }) => miss()?.isTypo &&
    project.thirdParty.settersOf(name, file).every((edition) => edition.sets(`${name}-x`) && !edition.lists(name));
/** The rule that went was all the style that the library's class had. */
const wasOnlyStyle = ({ project, name, file, removed }) => removed().length > 0 && !project.thirdParty.settersOf(name, file).some((edition) => edition.mayStyle(name));
const undefined_class_wasForeign = ({ history, removed }) => removed().length > 0 && removed().every((old) => history?.base.roles.of(old.file) === 'foreign');
/** The change took a class with a rule off an element that had the same other classes. */
function replacesStyledClass({ history, use, name, file }) {
    const path = history?.basePathOf(file);
    const fellows = use.element?.classes.filter((other) => other !== name) ?? [];
    const isFormer = (old) => old.element !== undefined &&
        old.element.tag === use.element?.tag &&
        !use.element?.classes.includes(old.name) &&
        fellows.every((fellow) => old.element.classes.includes(fellow)) &&
        !old.element.classes.includes(name) &&
        history.isRemoved(old) &&
        history.base.links.definitionsOf(old).length > 0;
    return path !== undefined && history.base.names.usesIn(path).all.some(isFormer);
}
/** A vendored script builds its own names of a prefix such as `pswp__`. */
const isLibrarysPrefix = ({ files }, { name, file }) => files.isLibrary(file) && /^[a-z]{3,}(?:__|--)/i.test(name);
const isUnproven = (claim) => !claim_isProven(claim) || undefined_class_wasForeign(claim);
const unreadFor = ({ project, file }) => project.thirdParty.around(file).unread[0] ?? project.tailwind.unreadFor(file);
/** The class has a job without a rule of the project's. */
const NEEDS_NO_RULE = [
    { id: 'hook', atMost: 'nothing', raise: ({ name }) => HOOK.test(name) && 'By its name, it is not for styles.' },
    {
        id: 'selected',
        atMost: 'nothing',
        raise: ({ project, use }) => isSelected(project, use) && 'A script or a test looks for it.',
    },
    {
        id: 'defined-by-package',
        atMost: 'nothing',
        raise({ project, name, file }) {
            const defines = (definition) => definition.kind === 'class' && (0,extract_pattern/* hasFixedPart */.KB)(definition.name) && (0,extract_pattern/* matchesPattern */.MT)(definition.name, name);
            const definition = project.thirdParty.around(file).installed.find(defines);
            return definition && `${(0,base_text/* code */.aY)(definition.file)} defines it.`;
        },
    },
    {
        id: 'defined-by-library',
        atMost: 'nothing',
        raise({ project: { thirdParty, files }, use, name, file }) {
            const neighbours = files.lines(file).text.slice(Math.max(0, use.start - 100), use.end + 100);
            const library = thirdParty.definerOf(name, file, neighbours) ?? thirdParty.definerOf((0,tailwind_tailwind/* withoutVariants */.d)(name), file);
            return library && `${library} defines it.`;
        },
    },
    {
        id: 'configured-library',
        atMost: 'notice',
        raise({ project, name, file, removed }) {
            const edition = removed().length === 0 && project.thirdParty.configurerOf(name, file);
            return edition && `The project's settings may have ${edition.library.name} make it.`;
        },
    },
];
const UTILITY_DOUBTS = [
    ...NEEDS_NO_RULE,
    {
        id: 'unread-tailwind',
        atMost: 'warning',
        raise({ project: { tailwind }, name, file }) {
            const unread = !tailwind.knows(name, file) && tailwind.unreadFor(file);
            return unread && `${(0,base_text/* code */.aY)(unread)}, which Lime cannot read, may bring it back.`;
        },
    },
];
/** The library has gone, or only now has a version, which tells nothing new of an old use. */
const oldUseOfLibrary = {
    id: 'reported-whole',
    atMost: 'nothing',
    raise(claim) {
        const { before, after } = formerListerOf(claim) ?? {};
        const isUpgrade = before?.majors.length && after?.isListed() && before.has('styles', claim.name);
        return before && !isUpgrade && !claim.history.isAdded(claim.use) && `It was a class of ${before.library.name}.`;
    },
};
const generated = {
    id: 'generated',
    atMost: 'notice',
    raise({ project, name, file }) {
        const generator = (0,collections/* find */.I6)(project.files.withWord(name), (other) => other !== file && mayGenerate(project, other));
        return generator && `${(0,base_text/* code */.aY)(generator)} may generate it.`;
    },
};
const PATTERN_DOUBTS = patternDoubts({
    patternsOf: ({ patterns = [] }) => patterns,
    isRemoval: ({ removed }) => removed().length > 0,
    isTypo: ({ miss }) => miss()?.isTypo === true,
});
const OUTDATED_DOUBTS = [
    only((claim) => claim.patterns.some((pattern) => mayMake(claim.project, pattern, claim.name)), PATTERN_DOUBTS[0]),
    ...NEEDS_NO_RULE,
    oldUseOfLibrary,
    {
        id: 'set-by-library',
        atMost: 'nothing',
        raise({ project, name, file }) {
            const other = project.thirdParty.settersOf(name, file).find(({ library }) => !library.list && !library.wraps);
            return other && `${other.library.name} sets it.`;
        },
    },
    {
        id: 'unread-stylesheet',
        atMost: 'warning',
        raise({ project, history, file }) {
            const { unread, compiled } = project.thirdParty.around(file);
            const before = history?.base.thirdParty.around(file).unread ?? unread;
            const added = unread.find((path) => !before.includes(path) && !compiled.some((source) => source.specifier === path));
            return added && `${(0,base_text/* code */.aY)(added)}, which Lime cannot read, may bring it back.`;
        },
    },
    generated,
    unreadableStylesheet,
    unparsedFile,
];
const WITHOUT_A_SETTER = [
    {
        id: 'no-styles',
        atMost: 'nothing',
        raise(claim) {
            const { project, file } = claim;
            return (project.tailwind.setupsFor(file).length === 0 &&
                project.vocabulary.listedFor(file, 'styles').length === 0 &&
                !project.prefilters
                    .styleHolders()
                    .some((styled) => project.packages.meet(styled, file) && project.files.facts(styled).definitions.length > 0) &&
                isUnproven(claim) &&
                !unreadFor(claim) &&
                'The project has no styles for this markup.');
        },
    },
    {
        id: 'dependency-prefix',
        atMost: 'notice',
        raise(claim) {
            const { project, name, file, removed } = claim;
            const dependency = removed().length === 0 && project.thirdParty.dependencyByPrefix(name, file);
            return dependency && !isListedTypo(claim) && `The dependency ${(0,base_text/* code */.aY)(dependency)} may define it.`;
        },
    },
    {
        id: 'unread-stylesheet',
        atMost: 'notice',
        raise: (claim) => isUnproven(claim) && unreadFor(claim) && `${(0,base_text/* code */.aY)(unreadFor(claim))}, which Lime cannot read, may define it.`,
    },
    {
        id: 'was-vendored',
        atMost: 'warning',
        raise: (claim) => undefined_class_wasForeign(claim) && 'A build or a dependency may supply it now.',
    },
    generated,
    {
        id: 'named-by-script',
        atMost: 'notice',
        raise(claim) {
            const { project, name, file } = claim;
            return (!claim_isProven(claim) &&
                /[-_]|[a-z][A-Z]/.test(name) &&
                project.names.hasUse(name, (other) => other.role === 'mentions' &&
                    (other.name === name ? other.evidence === 'string' : isLibrarysPrefix(project, other)), (other) => other !== file && project.files.family(other) === 'code' && project.roles.of(other) !== 'prose', ({ text, isLibrary }) => isLibrary || text.includes(name)) &&
                'A script also names it, and may look for it.');
        },
    },
    {
        id: 'convention',
        atMost: 'notice',
        isSaidOnce: true,
        raise: (claim) => !claim_isProven(claim) &&
            /^[\w-]+$/.test(claim.name) &&
            isEstablished(claim.name, claim.history?.base ?? claim.project, claim.history ? 2 : 4) &&
            [claim.project, claim.history?.base].every((side) => !side?.names.definitions(claim.name).length) &&
            !replacesStyledClass(claim) &&
            `Other files have ${(0,base_text/* code */.aY)(claim.name)} without a rule too, so it only names an element.`,
    },
    {
        id: 'held-in-constant',
        atMost: 'notice',
        raise: (claim) => claim.use.isHeld && !claim_isProven(claim) && 'A constant often names an element for other code.',
    },
    {
        id: 'unread-tailwind',
        atMost: 'notice',
        raise({ project: { tailwind, files, prefilters }, name, file, removed }) {
            const unread = removed().length === 0 && tailwind.unreadFor(file);
            const isTable = (other) => files.family(other) === 'code' && !prefilters.mayHandleClasses(other);
            const table = unread && files.withWord(name).find(isTable);
            return table && `${(0,base_text/* code */.aY)(unread)}, which Lime cannot read, may make it of ${(0,base_text/* code */.aY)(table)}.`;
        },
    },
    {
        id: 'unparsed-stylesheet',
        atMost: 'notice',
        raise({ project, history, removed }) {
            const paths = removed().map((old) => history?.headPathOf(old.file));
            const broken = paths.find((path) => path && project.files.facts(path).problem);
            return broken && `Lime could not read all of ${(0,base_text/* code */.aY)(broken)}, which may define it.`;
        },
    },
    ...[foreignBase('has styles that may define it'), ...UNDEFINED_BEFORE].map((doubt) => only((claim) => !claim_isProven(claim), doubt)),
    unreadableStylesheet,
    unparsedFile,
];
const CLASS_DOUBTS = [
    ...PATTERN_DOUBTS,
    ...NEEDS_NO_RULE,
    {
        id: 'scoped-elsewhere',
        atMost: 'nothing',
        raise({ project: { links, scopes }, history, use, removed }) {
            const far = links.definitionsOf(use).filter((definition) => !scopes.isNear(use, definition));
            const isLoss = () => removed().some((old) => history.isRemoved(old)) && !far.some((one) => history.isAdded(one));
            return far[0] && !isLoss() && `The styles of ${(0,base_text/* code */.aY)(far[0].file)} may reach it.`;
        },
    },
    {
        id: 'reported-whole',
        atMost: 'nothing',
        raise({ project, history, removed }) {
            const isUnloaded = (sheet) => sheet !== undefined &&
                project.files.family(sheet) === 'style' &&
                history.base.loads.isLoaded(history.basePathOf(sheet)) &&
                !project.loads.isLoaded(sheet);
            return (removed().some((old) => !history.isRemoved(old) && isUnloaded(history.headPathOf(old.file))) &&
                'The load of its stylesheet is what is missing.');
        },
    },
    oldUseOfLibrary,
    ...LEFTOVER_DOUBTS,
    {
        id: 'set-by-library',
        atMost: 'nothing',
        // A plain word that a library also sets, like `active`, still loses the project's own style.
        raise: (claim) => undefined_class_setterOf(claim) &&
            !isSlipInNamespace(claim) &&
            (claim.removed().length === 0 || (/[-_A-Z]/.test(claim.name) && !wasOnlyStyle(claim))) &&
            `${undefined_class_setterOf(claim)} sets it.`,
    },
    {
        id: 'set-by-library',
        atMost: 'warning',
        raise: (claim) => undefined_class_setterOf(claim) && !wasOnlyStyle(claim) && `${undefined_class_setterOf(claim)} may have a style for it.`,
    },
    ...WITHOUT_A_SETTER.map((doubt) => only((claim) => !undefined_class_setterOf(claim) || wasOnlyStyle(claim), doubt)),
];
/** A stylesheet that makes classes of its arguments, as `.#{$name}` does, or one that was not parsed. */
function mayGenerate({ files, names }, file) {
    if (files.family(file) === 'markup' && files.includes(file, '<style'))
        return files.facts(file).wordEvidence === 'word';
    if (files.family(file) !== 'style')
        return false;
    if (files.facts(file).wordEvidence === 'word')
        return true;
    const isOpen = (definition) => definition.kind === 'class' && !(0,extract_pattern/* hasFixedPart */.KB)(definition.name) && !definition.isExpanded;
    if (files.facts(file).mixinCalls.length > 0 &&
        names.allDefinitions().some((definition) => definition.inMixin && isOpen(definition)))
        return true;
    return names.definitionsIn(file).patterns().some(isOpen);
}

// EXTERNAL MODULE: ./src/model/vocabulary.ts
var vocabulary = __webpack_require__(38053);
;// CONCATENATED MODULE: ./src/rules/undefined-class/members.ts







const members_DOUBTS = [
    {
        id: 'optional-member',
        atMost: 'warning',
        raise: (claim) => claim.use.optional && !claim_isProven(claim) && 'It may be meant as a global class.',
    },
    {
        id: 'unread-stylesheet',
        atMost: 'notice',
        raise(claim) {
            const { files, resolver } = claim.project;
            const [outside] = claim.parts.flatMap((file) => files
                .facts(file)
                .imports.filter(({ kind, specifier }) => kind === 'style' && !resolver.file(specifier, file))
                .filter(({ specifier }) => !/^(?:sass:|tailwindcss)/.test(specifier)));
            const isOpen = !claim.use.optional && !claim_isProven(claim);
            return outside && isOpen && `${(0,base_text/* code */.aY)(outside.specifier)}, which Lime cannot read, may define it.`;
        },
    },
    {
        id: 'camel-cased',
        atMost: 'notice',
        isSaidOnce: true,
        raise({ project, history, name, file, miss }) {
            const { names, links, files } = history?.base ?? project;
            const isRespelled = (other) => other.module !== undefined &&
                other.name !== name &&
                /[A-Z]/.test(other.name) &&
                links.definitionsOf(other).length === 0;
            const isHabit = () => files.has(file) &&
                (0,collections/* unique */.Am)(names
                    .usesIn(file)
                    .all.filter(isRespelled)
                    .map((other) => other.name)).length > 1;
            return (miss() &&
                (0,base_text/* camelCase */.xQ)(miss().name) === name &&
                isHabit() &&
                'Other members are written so too, so the build may rename them.');
        },
    },
    {
        id: 'guessed-module',
        atMost: 'warning',
        raise: ({ project, use: { module, file } }) => module &&
            project.resolver.resolve(module, file).kind === 'guess' &&
            `Lime had to guess what ${(0,base_text/* code */.aY)(module)} means.`,
    },
    {
        id: 'unparsed-stylesheet',
        atMost: 'notice',
        raise({ project: { files, imports }, parts }) {
            const broken = parts.find((file) => files.facts(file).problem ?? imports.problemOf(file));
            return broken && `Lime could not read all of ${(0,base_text/* code */.aY)(broken)}, which may define it.`;
        },
    },
];
function judgeMember(project, use, module, history) {
    const { name, file } = use;
    const parts = [...project.imports.withParts(module)];
    const members = parts
        .flatMap((part) => project.names.definitionsIn(part).all)
        .filter((member) => member.scope !== 'pierce')
        .flatMap(vocabulary/* spelledNamesOf */.f);
    const isAfterDot = /^\w+$/.test(name) && project.files.lines(file).text[use.start - 1] === '.';
    const spell = (member) => (isAfterDot && project.bundlers.mayCamelCase(file) ? (0,base_text/* camelCase */.xQ)(member) : member);
    const miss = (0,near_miss/* nearMiss */.b)(name, [(0,collections/* unique */.Am)(members.map(spell))]);
    const removed = removedDefinitions(use, history);
    const message = `${(0,base_text/* code */.aY)(module)} has no class ${(0,base_text/* code */.aY)(name)}, so this gives \`undefined\` and no style.`;
    const claim = { project, history, name, file, use, parts, removed: () => removed, miss: () => miss };
    return weigh(claim, members_DOUBTS, () => {
        const verdict = explain(project, use, { severity: 'error', message }, removed, miss, history, spell);
        // No dot can take a name with a dash.
        if (!isAfterDot || !verdict.suggestion?.includes('-'))
            return verdict;
        return { ...verdict, suggestion: `["${verdict.suggestion}"]`, replaces: { start: use.start - 1, end: use.end } };
    });
}

;// CONCATENATED MODULE: ./src/rules/undefined-class/utilities.ts


/** For a Tailwind utility that the theme has lost, or that Tailwind is told not to make. */
function verdictOfUtility({ project, history, name, file }) {
    const { tailwind } = project;
    const message = `Tailwind does not generate ${(0,base_text/* code */.aY)(name)}, so it has no effect here.`;
    const [setup] = tailwind.setupsFor(file);
    const source = setup && (0,base_text/* code */.aY)(setup.configFile ?? setup.file);
    if (tailwind.knows(name, file))
        return { severity: 'warning', message, cause: `A \`@source\` rule of ${source} leaves it out.` };
    if (!history?.base.tailwind.knows(name, history.basePathOf(file) ?? file) || (tailwind.setups().length > 0 && !setup))
        return undefined;
    const [before] = history.base.tailwind.setupsFor(history.basePathOf(file) ?? file);
    if (setup && before && before.recipe.version !== setup.recipe.version) {
        const { version } = setup.recipe;
        const suggestion = tailwind.successorOf(name, file);
        const place = project.libraries.versionOf('tailwindcss', setup.file) ?? { file: setup.file, start: 0, end: 0 };
        const related = [(0,rule/* relate */.c7)(project, 'head', place, `This asks for Tailwind ${version}.`)];
        return {
            severity: 'error',
            message: `Tailwind ${version} does not generate ${(0,base_text/* code */.aY)(name)}, so it has no effect here any more.${suggestion ? ` Its successor is ${(0,base_text/* code */.aY)(suggestion)}.` : ''}`,
            cause: `This change went from Tailwind ${before.recipe.version} to Tailwind ${version}, at ${(0,rule/* where */._M)(related[0])}.`,
            isCauseShared: true,
            related,
            suggestion,
        };
    }
    const cause = setup ? `This change took it out of the set-up in ${source}.` : 'This change removed Tailwind.';
    return { severity: 'error', message, cause, isCauseShared: true };
}

;// CONCATENATED MODULE: ./src/rules/undefined-class/index.ts











const undefinedClass = {
    id: 'undefined-class',
    find(project, { uses }) {
        // A page often has one class on many elements.
        const known = new Map();
        const patternsOf = (use) => {
            const key = `${use.name} ${use.role} ${use.stays} ${use.element?.content} ${use.file}`;
            if (!known.has(key))
                known.set(key, patternsIfUndefined(project, use));
            return known.get(key);
        };
        return uses
            .filter((use) => use.kind === 'class' && use.evidence === 'exact' && project.getsFindings(use.file))
            .filter((use) => use.role === 'sets' || (use.role === 'applies' && project.tailwind.setupsFor(use.file).length > 0))
            .flatMap((use) => {
            const patterns = use.module === undefined ? patternsOf(use) : isMissingMember(project, use) && [];
            if (!patterns)
                return [];
            const { name, file, start, end } = use;
            const scope = project.scopes.moduleOf(use);
            const judge = (history) => scope ? judgeMember(project, use, scope, history) : judgeClass(claimClass(project, use, patterns, history));
            return [
                {
                    rule: 'undefined-class',
                    kind: 'class',
                    name,
                    file,
                    start,
                    end,
                    scope,
                    judge,
                    ...(0,rule/* identityOf */.cu)(name, patterns),
                },
            ];
        });
    },
};
function judgeClass(claim) {
    const utility = verdictOfUtility(claim);
    if (utility)
        return weigh(claim, UTILITY_DOUBTS, () => utility);
    const outdated = claim.removed().length === 0 && verdictOfOutdated(claim);
    return outdated ? weigh(claim, OUTDATED_DOUBTS, () => outdated) : weigh(claim, CLASS_DOUBTS, verdictOfClass);
}
/** Nothing, if the class is defined. Else the patterns that match it without being known to make it. */
function patternsIfUndefined({ links, scopes, tailwind, thirdParty }, use) {
    const { name, file } = use;
    if (use.role === 'applies' ? tailwind.knows(name, file) : tailwind.generates(name, file))
        return undefined;
    if (links.isPlainlyDefined(use))
        return undefined;
    const spellings = tailwind.setupsFor(file).length > 0 ? (0,collections/* unique */.Am)([name, (0,tailwind_tailwind/* withoutVariants */.d)(name)]) : [name];
    const definitions = spellings
        .flatMap((spelling) => links.definitionsOf({ ...use, name: spelling }))
        .filter((definition) => scopes.isNear(use, definition));
    const isDefined = definitions.some((definition) => (0,model_links/* spells */.OB)(definition, (0,tailwind_tailwind/* withoutVariants */.d)(name)));
    return isDefined || thirdParty.listerOf(name, file) ? undefined : definitions;
}
function isMissingMember(project, use) {
    const { scopes, links } = project;
    const module = scopes.moduleOf(use);
    // Any other stylesheet may have been imported as a URL or as text.
    if (module === undefined ||
        !((0,project_scopes/* isModuleFile */.LQ)(module) || use.module === '' || project.files.family(use.file) === 'style'))
        return false;
    if (project.names
        .definitionsIn(module)
        .named(use.name)
        .some((member) => links.reaches(use, member)))
        return false;
    if (links.definitionsOf(use).length > 0)
        return false;
    const { module: _, ...asGlobal } = use;
    return !use.optional || links.definitionsOf(asGlobal).length === 0;
}

;// CONCATENATED MODULE: ./src/rules/undefined-token/claim.ts







/** The declarations, settings, scripts or inline styles that may give the property a value. Some may be patterns. */
function sourcesOf({ links, presets }, use) {
    const definitions = links.definitionsOf(use);
    if (definitions.some((definition) => (0,model_links/* spells */.OB)(definition, use.name)))
        return definitions;
    const other = presets.of(use.name, use.file) ?? links.setterOf(use);
    return other ? [other, ...definitions] : definitions;
}
function claimToken(project, use, patterns, history) {
    const { name, file } = use;
    const atBase = { ...use, file: history?.basePathOf(file) ?? file };
    const removed = (0,collections/* once */.Oo)(() => history && sourcesOf(history.base, atBase).find((old) => patterns.length === 0 || (0,model_links/* spells */.OB)(old, name)));
    const isSet = (other) => sourcesOf(project, { ...use, name: other }).length > 0 ||
        project.names.definitions(other).length > 0 ||
        project.thirdParty.around(file).installed.some((definition) => definition.name === other);
    const miss = (0,collections/* once */.Oo)(() => {
        const own = (0,near_miss/* nearMiss */.b)(name, project.vocabulary.propertiesFor(file), isSet);
        return (own?.isTypo ? own : listedNearMiss(project, use, 'properties')) ?? own;
    });
    return { project, history, name, file, use, atBase, removed, miss, patterns };
}
function verdictOfToken({ project, history, name, atBase, ...claim }) {
    const [shown, removed, miss] = [(0,base_text/* code */.aY)(name), claim.removed(), claim.miss()];
    const renamed = history && removed && renamedTo(project, history.base.links.definitionsOf(atBase), history);
    const suggestion = renamed ? renamed.name : !removed || miss?.isTypo ? miss?.name : undefined;
    const related = history && removed ? [(0,rule/* relate */.c7)(history.base, 'base', removed, `${shown} was set here.`)] : [];
    return {
        severity: removed || miss?.isTypo ? 'error' : 'warning',
        message: `Nothing sets ${shown}${removed ? ' any more' : ''}, and it has no fallback, so this declaration has no effect.${suggestion ? ` Did you mean ${(0,base_text/* code */.aY)(suggestion)}?` : ''}`,
        cause: related[0]
            ? `${shown} lost its value when this change removed ${(0,rule/* where */._M)(related[0])}.`
            : history
                ? `This change reads ${shown}, which has no definition.`
                : `Lime found no definition of ${shown}.`,
        related,
        suggestion,
    };
}

;// CONCATENATED MODULE: ./src/rules/undefined-token/keyframes.ts









const keyframes_isProven = ({ removed, miss }) => removed !== undefined || miss?.isTypo === true;
/** Those of Tailwind's default theme. */
const OF_TAILWIND = /^(?:spin|ping|pulse|bounce)$/;
const keyframes_DOUBTS = [
    {
        id: 'defined-by-library',
        atMost: 'nothing',
        raise({ project: { libraries, thirdParty, tailwind }, name, file }) {
            const source = libraries.editionsFor(file).find((edition) => edition.has('keyframes', name))?.title ??
                thirdParty.around(file).installed.find((other) => other.kind === 'keyframes' && other.name === name)?.file ??
                (OF_TAILWIND.test(name) && tailwind.setupsFor(file).length > 0 && 'Tailwind');
            return source && `${(0,base_text/* code */.aY)(source)} defines it.`;
        },
    },
    {
        id: 'generated',
        atMost: 'notice',
        raise({ project: { files, roles }, name }) {
            // A mixin or a config may make keyframes of a name that it is given.
            const given = new RegExp(`keyframes[^;]{0,2000}?(?<![\\w-])${(0,base_text/* escapeRegExp */.Nt)(name)}["']?\\s*[:,)]|@include[^;{]*[("' ]${(0,base_text/* escapeRegExp */.Nt)(name)}(?![\\w-])`, 'i');
            const maker = files.withWord(name).find((file) => roles.of(file) !== 'test' && given.test(files.rawText(file)));
            return maker && `${(0,base_text/* code */.aY)(maker)} may generate it.`;
        },
    },
    {
        id: 'unread-stylesheet',
        atMost: 'notice',
        raise(claim) {
            const { thirdParty, tailwind, packages } = claim.project;
            const { file } = claim;
            const unread = !keyframes_isProven(claim) &&
                (thirdParty.around(file).unread[0] ?? tailwind.unreadFor(file) ?? packages.publishedAs(file));
            return unread && `${(0,base_text/* code */.aY)(unread)}, or what uses it, may define it.`;
        },
    },
    {
        id: 'was-vendored',
        atMost: 'warning',
        raise: ({ history, removed }) => removed && history?.base.roles.of(removed.file) === 'foreign' && 'A build or a dependency may supply it now.',
    },
    only((claim) => !keyframes_isProven(claim), foreignBase('has styles that may define it')),
    unreadableStylesheet,
    unparsedFile,
];
function animationProblems(project, use) {
    const { name, file, start, end } = use;
    if (project.links.definitionsOf(use).length > 0)
        return [];
    const judge = (history) => {
        const [removed] = removedDefinitions(use, history);
        const known = project.files
            .withWord('keyframes')
            .flatMap((holder) => project.names.definitionsIn(holder).all)
            .filter((other) => other.kind === 'keyframes' && project.links.reaches(use, other));
        const miss = (0,near_miss/* nearMiss */.b)(name, [(0,collections/* unique */.Am)(known.flatMap(vocabulary/* spelledNamesOf */.f))]);
        return weigh({ project, history, name, file, removed, miss }, keyframes_DOUBTS, keyframes_verdictOf);
    };
    return [{ rule: 'undefined-token', kind: 'keyframes', name, file, start, end, judge }];
}
function keyframes_verdictOf(claim) {
    const { project, history, name, removed, miss } = claim;
    const shown = (0,base_text/* code */.aY)((0,rule/* spell */.lO)('keyframes', name));
    const suggestion = (history && removed && renamedTo(project, [removed], history)?.name) ??
        (!removed || miss?.isTypo ? miss?.name : undefined);
    const related = history && removed ? [(0,rule/* relate */.c7)(history.base, 'base', removed, `${shown} was here.`)] : [];
    return {
        severity: keyframes_isProven(claim) ? 'error' : 'warning',
        message: `There is no ${shown}${removed ? ' any more' : ''}, so nothing moves.${suggestion ? ` Did you mean ${(0,base_text/* code */.aY)(suggestion)}?` : ''}`,
        cause: related[0] ? `This change removed it, at ${(0,rule/* where */._M)(related[0])}.` : `Lime found no ${shown}.`,
        related,
        suggestion,
    };
}

;// CONCATENATED MODULE: ./src/rules/undefined-token/one-theme.ts
// A custom property that only one theme sets, and that is read outside it.








/** `sources` are all that give it a value. Their own files tell nearly always that they are for several themes. */
function oneThemeProblems(project, use, sources) {
    const { name, file, start, end, context = [] } = use;
    const themes = sources.map((source) => {
        const variable = project.files.facts(source.file).variables.find((one) => one.start === source.start);
        return variable?.context[0]?.startsWith('@mixin') ? 'any' : variable ? (0,tokens_themes/* themeOf */.ji)(variable.context, source.file) : '';
    });
    if (themes.includes('') || (0,collections/* unique */.Am)(themes).length > 1 || context[0]?.startsWith('@mixin'))
        return [];
    const declaration = project.coverage.onlyThemeOf(use);
    if (!declaration || project.tokens.themeAt(context, file) !== '')
        return [];
    const judge = (history) => judgeRead(project, use, declaration, history);
    return [{ rule: 'undefined-token', kind: 'property', name, identity: `${name} theme`, file, start, end, judge }];
}
function judgeRead(project, use, declaration, history) {
    const { name, file } = use;
    const lacked = project.coverage.lackedBy(declaration);
    const atBase = { ...use, file: history?.basePathOf(file) ?? file };
    const lost = history?.base.coverage.versionsOf(atBase).find(({ theme }) => theme === '' || lacked.includes(theme));
    // A filter or an image is often meant for one theme, and to do nothing in the others.
    if (!lost && !(0,tokens_color/* parseColor */.H0)(project.tokens.expand(declaration, declaration.theme)))
        return undefined;
    const related = [
        ...(history && lost ? [(0,rule/* relate */.c7)(history.base, 'base', lost, `${(0,base_text/* code */.aY)(name)} was set here.`)] : []),
        (0,rule/* relate */.c7)(project, 'head', declaration, 'It is set here.'),
    ];
    const verdict = {
        severity: lost ? 'error' : 'warning',
        message: `Only ${(0,coverage/* showThemes */.o)([declaration.theme])} sets ${(0,base_text/* code */.aY)(name)}${lost ? ' now' : ''}, so this declaration has no effect in ${(0,coverage/* showThemes */.o)(lacked)}.`,
        cause: lost
            ? `This change removed its other value, at ${(0,rule/* where */._M)(related[0])}.`
            : `Its one value is at ${(0,rule/* where */._M)(related[0])}.`,
        related,
    };
    const claim = {
        project,
        history,
        name,
        file,
        use,
        atBase,
        removed: () => lost,
        miss: () => undefined,
        patterns: [],
    };
    return weigh(claim, ONE_THEME_DOUBTS, () => verdict);
}

;// CONCATENATED MODULE: ./src/rules/undefined-token/index.ts







const undefinedToken = {
    id: 'undefined-token',
    find: (project, { uses }) => uses
        .filter((use) => use.role === 'reads' && use.evidence === 'exact' && !use.optional && project.getsFindings(use.file))
        .flatMap((use) => use.kind === 'property'
        ? propertyProblems(project, use)
        : use.kind === 'keyframes'
            ? animationProblems(project, use)
            : []),
};
function propertyProblems(project, use) {
    const { name, file, start, end } = use;
    const sources = sourcesOf(project, use);
    if (sources.some((source) => (0,model_links/* spells */.OB)(source, name)))
        return oneThemeProblems(project, use, sources);
    if (project.tailwind.hasProperty(name, file))
        return [];
    const judge = (history) => weigh(claimToken(project, use, sources, history), TOKEN_DOUBTS, verdictOfToken);
    return [{ rule: 'undefined-token', kind: 'property', name, file, start, end, judge, ...(0,rule/* identityOf */.cu)(name, sources) }];
}

// EXTERNAL MODULE: ./src/pages/load-targets.ts
var load_targets = __webpack_require__(12201);
// EXTERNAL MODULE: ./src/snapshot/gitignore.ts
var gitignore = __webpack_require__(81814);
;// CONCATENATED MODULE: ./src/rules/missing-stylesheet.ts







const BUILD_FOLDER = /(?:^|\/)(?:dist|build|built|out(?:put)?|bundles?|compiled|generated|gen|packs|target|tmp|vendor|libs?|node_modules|bower_components|_\w+|\.\w[\w-]*)\//;
const missing_stylesheet_DOUBTS = [
    {
        id: 'built-later',
        atMost: 'nothing',
        raise({ project, history, load, lostTarget, meant }) {
            const paths = [lostTarget ?? [], missing_stylesheet_placeOf(load), load.path.replace(/^[./~]+/, '')].flat();
            // A file that was committed although git ignored it had no build.
            const isIgnored = paths.some((path) => isGitIgnored(project, path) && !(lostTarget && isGitIgnored(history.base, path)));
            const looksBuilt = lostTarget
                ? history.base.roles.isBuilt(lostTarget) && !meant
                : !meant && (BUILD_FOLDER.test(load.path) || /[.-](?:min|bundle)\./.test(load.path));
            return (isIgnored || looksBuilt) && 'A build or an install writes it.';
        },
    },
    {
        id: 'behind-a-link',
        atMost: 'nothing',
        raise({ project, load }) {
            const isOnTheWay = (link) => `/${load.path}/`.includes(`/${(0,paths/* nameOf */.Vb)(link)}/`) || (0,load_targets/* stemOf */.Vc)(link) === (0,load_targets/* stemOf */.Vc)(load.path);
            const link = [...project.files.snapshot.links.keys()].find(isOnTheWay);
            return link && `It may lie behind ${(0,base_text/* code */.aY)(link)}, which Lime does not follow.`;
        },
    },
    {
        id: 'named-elsewhere',
        atMost: 'nothing',
        raise({ project: { files, loads, roles }, history, load, lostTarget }) {
            // What only reads the old file proves nothing, but what the change wrote may produce or serve it.
            const mayProduce = (other) => other.how === 'mention' && (0,paths/* nameOf */.Vb)(other.path) === (0,paths/* nameOf */.Vb)(load.path) && (!lostTarget || history?.isAdded(other));
            const holder = files
                .withWordAnywhere((0,load_targets/* stemOf */.Vc)(load.path))
                .find((file) => roles.of(file) !== 'test' && loads.in(file).some(mayProduce));
            return holder && `${(0,base_text/* code */.aY)(holder)} names it, and may write or serve it.`;
        },
    },
    {
        id: 'named-elsewhere',
        atMost: 'notice',
        raise({ project: { files }, history, load, lostTarget }) {
            // A build names its outputs without an extension too: as an entry's key, or as a part of a path.
            const stem = (0,base_text/* escapeRegExp */.Nt)((0,load_targets/* stemOf */.Vc)(load.path));
            const naming = new RegExp(`["'](?:[\\w./-]*/)?${stem}["']|^\\s*${stem}\\s*:`, 'gm');
            const namesItNow = (file) => (files.isText(file) || files.family(file) === 'code') &&
                /build|config|make|gulp|grunt|rake/i.test((0,paths/* nameOf */.Vb)(file)) &&
                [...files.lines(file).text.matchAll(naming)].some(({ index, 0: { length } }) => history.isAdded({ file, start: index + length - 1, end: index + length }));
            const build = lostTarget && load.how === 'link' && history.judged('head').find(namesItNow);
            return build && `${(0,base_text/* code */.aY)(build)} now names it, and may write it.`;
        },
    },
];
const missingStylesheet = {
    id: 'missing-stylesheet',
    find: (project, { loadFiles }) => loadFiles
        .filter((file) => project.getsFindings(file))
        .flatMap((file) => project.loads.in(file))
        .filter(({ how, match }) => (how === 'import' || how === 'link') && (match === 'nothing' || match === 'recased'))
        .map((load) => {
        const { file, start, end } = load;
        const name = project.files.textOf(load);
        return {
            rule: 'missing-stylesheet',
            kind: 'stylesheet',
            name,
            scope: file,
            file,
            start,
            end,
            judge: (history) => judge(project, load, name, history),
        };
    }),
};
const missing_stylesheet_placeOf = ({ file, path }) => (0,paths/* join */.fj)((0,paths/* folderOf */.yS)(file), path);
function judge(project, load, name, history) {
    const { file } = load;
    const before = history?.basePathOf(file);
    const earlier = history && before !== undefined ? history.base.loads.in(before).find(({ path }) => path === load.path) : undefined;
    // A file of another app has the name by chance, as two copies of one library do.
    const wasTarget = (sheet) => earlier.match === 'exact' || history.base.packages.meet(sheet, earlier.file);
    const lostTarget = earlier?.match === 'recased'
        ? undefined
        : earlier?.sheets.find((sheet) => history.headPathOf(sheet) !== sheet && wasTarget(sheet));
    const meant = lostTarget ? history.headPathOf(lostTarget) : slipOf(project, load);
    if (!isReal(project, load) || (!lostTarget && !meant && !hasKnownFolder(project, load)))
        return undefined;
    return weigh({ project, history, name, file, load, lostTarget, meant }, missing_stylesheet_DOUBTS, missing_stylesheet_verdictOf);
}
/** A string in a script may hold a sample of code, or a page for another folder. */
function isReal({ files }, { file, start, how }) {
    if (files.family(file) !== 'code' || how !== 'import')
        return true;
    return files.facts(file).imports.some((found) => found.start === start);
}
/** A server may map a URL to any place, and a build a bare import, so only some paths are known to lead nowhere. */
function hasKnownFolder({ files, loads, documents }, load) {
    const { file, path, how } = load;
    if (how === 'import' && (0,load_targets/* isRelative */.n3)(path))
        return true;
    const isBeside = (other) => other.match === 'exact' && other.how === how && (0,paths/* folderOf */.yS)(other.path) === (0,paths/* folderOf */.yS)(path);
    const isServedAsItIs = how === 'import'
        ? files.language(file) === 'css' && path.endsWith('.css')
        : files.language(file) === 'page' && documents.isWhole(file);
    return isServedAsItIs && files.textOf(load) === path && loads.in(file).some(isBeside);
}
function slipOf({ loads, files }, load) {
    if (load.match === 'recased')
        return load.sheets[0];
    const beside = files.stylesheets().filter((sheet) => (0,paths/* folderOf */.yS)(sheet) === (0,paths/* folderOf */.yS)(missing_stylesheet_placeOf(load)));
    const folder = (0,paths/* folderOf */.yS)(load.path).replace(/^[./~*]+/, '');
    const near = beside.length > 0 || load.how === 'import' || !folder ? beside : loads.targets.besides(folder);
    const others = near.filter((sheet) => sheet !== load.file && !loads.withLoaded(load.file).has(sheet));
    const miss = (0,near_miss/* nearMiss */.b)((0,load_targets/* stemOf */.Vc)(load.path), [others.map(load_targets/* stemOf */.Vc)]);
    return miss && (miss.isTypo || ((0,base_text/* editDistance */.YC)(miss.name, (0,load_targets/* stemOf */.Vc)(load.path)) === 1 && (0,load_targets/* isRelative */.n3)(load.path)))
        ? others.find((sheet) => (0,load_targets/* stemOf */.Vc)(sheet) === miss.name)
        : undefined;
}
function missing_stylesheet_verdictOf({ project, history, name, load, lostTarget, meant }) {
    const isInPlace = meant !== undefined && (0,paths/* folderOf */.yS)(meant) === (0,paths/* folderOf */.yS)(lostTarget ?? meant);
    const stem = meant && (0,paths/* nameOf */.Vb)(meant).replace(/^_|\.\w+$/g, '');
    const suggestion = isInPlace
        ? name.replace(/(?<=^_?|\/_?)[^/_][^/]*?(?=(?:\.(?:p?css|s[ac]ss|less|styl))?$)/, () => stem)
        : undefined;
    const message = `${(0,base_text/* code */.aY)(name)} leads to no stylesheet${lostTarget ? ' any more' : ''}.${suggestion ? ` Did you mean ${(0,base_text/* code */.aY)(suggestion)}?` : ''}`;
    if (history && lostTarget) {
        const related = [(0,rule/* relate */.c7)(history.base, 'base', { file: lostTarget, start: 0, end: 0 }, 'It was here.')];
        const cause = meant
            ? `This change renamed ${(0,rule/* where */._M)(related[0])} to ${(0,base_text/* code */.aY)(meant)}, but not here.`
            : `This change deleted ${(0,rule/* where */._M)(related[0])}.`;
        return { severity: 'error', message, cause, related, suggestion };
    }
    if (!meant)
        return { severity: 'warning', message, cause: `Lime found no such file, and no sign of a build that writes it.` };
    const related = [(0,rule/* relate */.c7)(project, 'head', { file: meant, start: 0, end: 0 }, 'This file has nearly that name.')];
    const difference = load.match === 'recased' ? 'differs in letter case, which matters on most servers' : 'has nearly that name';
    return { severity: 'error', message, cause: `${(0,rule/* where */._M)(related[0])} ${difference}.`, related, suggestion };
}
function isGitIgnored({ files }, path) {
    return (0,paths/* foldersAbove */.Zv)(path).some((folder) => {
        const [rules, below] = [
            files.snapshot.text((0,paths/* join */.fj)(folder, '.gitignore')),
            path.slice(folder.length).replace(/^\//, ''),
        ];
        return rules !== undefined && (0,gitignore/* gitignoreMatcher */.X)(rules, (0,paths/* join */.fj)(folder, '.gitignore'))(below);
    });
}

;// CONCATENATED MODULE: ./src/rules/doubts/unloaded-stylesheet.ts




const addedLoads = ({ history }) => history?.loads().only.head.filter((load) => (0,pages_loads/* isCertain */.te)(load) && history.isAdded(load)) ?? [];
const isOutsideTests = ({ project }, { file }) => project.roles.of(file) !== 'test';
const UNLOADED_DOUBTS = [
    {
        id: 'named-elsewhere',
        atMost: 'nothing',
        // An old mention stood beside the load that went, so it is less likely to be one itself.
        raise(claim) {
            const { history, lostLoad, mentions } = claim;
            const mayLoad = (load) => !lostLoad || !(0,pages_loads/* isCertain */.te)(lostLoad) || (isOutsideTests(claim, load) && history?.isAdded(load));
            const mention = mentions.find(mayLoad);
            return mention && `${(0,base_text/* code */.aY)(mention.file)} names it, and may load it.`;
        },
    },
    {
        id: 'reported-at-load',
        atMost: 'nothing',
        raise({ project, history, lostLoad }) {
            const loader = lostLoad && history?.headPathOf(lostLoad.file);
            const isDangling = loader && project.loads.in(loader).some((load) => load.path === lostLoad.path && load.match === 'nothing');
            return isDangling && 'Its load is still there, with the old path.';
        },
    },
    {
        id: 'named-elsewhere',
        atMost: 'warning',
        raise(claim) {
            const mention = claim.mentions.find((load) => isOutsideTests(claim, load));
            return mention && `${(0,base_text/* code */.aY)(mention.file)} names it, and may load it.`;
        },
    },
    {
        id: 'weak-load',
        atMost: 'warning',
        raise: ({ lostLoad }) => lostLoad && !(0,pages_loads/* isCertain */.te)(lostLoad) && 'That line only named it, so it may be loaded in another way.',
    },
    {
        id: 'replaced',
        atMost: 'notice',
        raise(claim) {
            const isUnread = (load) => /^(?:outside|nothing)$/.test(load.match) &&
                (load.how !== 'side-effect' || (0,load_targets/* stemOf */.Vc)(load.path) === (0,load_targets/* stemOf */.Vc)(claim.name)) &&
                !/^sass:|fonts\./.test(load.path);
            const replacement = claim.lostLoad && addedLoads(claim).find(isUnread);
            return (replacement &&
                `The change loads ${(0,base_text/* code */.aY)(replacement.path)}, which Lime cannot read and which may take its place.`);
        },
    },
    {
        id: 'library-markup',
        atMost: 'warning',
        raise: ({ need }) => need.library && 'Lime cannot see whether that is on a page.',
    },
    unreadableMarkup,
    unreadableStylesheet,
];

;// CONCATENATED MODULE: ./src/rules/unloaded-stylesheet/templates.ts
// In a theme whose sections each link the stylesheets that they need, one section may drop a link that others keep.
// The stylesheet is still loaded, but only on the pages that happen to have one of those.





function droppedByTemplates(project, removedLoads) {
    const { files, documents } = project;
    const isPart = (file) => files.family(file) === 'markup' &&
        !documents.isWhole(file) &&
        !/\.(?:vue|svelte|astro)$|(?:^|[/_.-])(?:head|layouts?|base)[/_.-]/i.test(file);
    return removedLoads.flatMap((lost) => {
        const { file, sheets: [sheet, another], } = lost;
        if (lost.how !== 'link' ||
            !sheet ||
            another ||
            !files.has(sheet) ||
            !files.has(file) ||
            !project.getsFindings(file) ||
            !isPart(file))
            return [];
        const others = project.loads.of(sheet);
        const isPeer = (load) => (0,pages_loads/* isCertain */.te)(load) &&
            load.file !== file &&
            isPart(load.file) &&
            !renders(project, load.file, file) &&
            !renders(project, file, load.file);
        const use = others.length > 0 && others.every(isPeer) ? firstNeed(project, file, sheet) : undefined;
        if (!use)
            return [];
        const judge = (history) => history && judgeDrop(project, history, lost, use);
        return [
            {
                rule: 'unloaded-stylesheet',
                kind: 'stylesheet',
                name: (0,paths/* nameOf */.Vb)(sheet),
                scope: file,
                file: sheet,
                start: 0,
                end: 0,
                judge,
            },
        ];
    });
}
/** Whether one template names another in quotes, as it does to include or extend it. */
function renders({ files }, outer, inner) {
    const stem = (0,base_text/* escapeRegExp */.Nt)((0,paths/* nameOf */.Vb)(inner).replace(/^_|\..*/g, ''));
    return new RegExp(`\\b(?:render|include|extends|partial|template|section)\\W[^\\n]{0,80}["'/]_?${stem}(?:\\.[a-z.]+)?["']`).test(files.rawText(outer));
}
/** A class that only this stylesheet defines, in the template or in one that it renders. */
function firstNeed(project, template, sheet) {
    const { names, links } = project;
    const isHere = (file) => file === template || (project.files.family(file) === 'markup' && renders(project, template, file));
    for (const { kind, name, passive, leads } of names.definitionsIn(sheet).all) {
        if (kind !== 'class' || passive || leads === 'only')
            continue;
        const use = (0,collections/* find */.I6)(names.exactUses(name, isHere), (found) => found.role === 'sets' && links.definitionsOf(found).every(({ file }) => file === sheet));
        if (use)
            return use;
    }
    return undefined;
}
function judgeDrop(project, history, lost, use) {
    const [sheet = ''] = lost.sheets;
    // A load that only moved to another template is still on the page.
    if (history.loads().only.head.some(({ sheets }) => sheets.includes(sheet)))
        return undefined;
    const related = [
        (0,rule/* relate */.c7)(history.base, 'base', lost, 'It was loaded here.'),
        (0,rule/* relate */.c7)(project, 'head', use, `This needs ${(0,base_text/* code */.aY)(`.${use.name}`)}.`),
    ];
    const reason = 'Other templates load it, so a page that has one of those keeps it.';
    const message = `${(0,base_text/* code */.aY)(lost.file)} does not load ${(0,base_text/* code */.aY)((0,paths/* nameOf */.Vb)(sheet))} any more, but still needs ${(0,base_text/* code */.aY)(`.${use.name}`)}. ${reason}`;
    const cause = `This change removed the load at ${(0,rule/* where */._M)(related[0])}.`;
    return { verdict: { severity: 'warning', message, cause, related }, doubts: [{ id: 'loaded-by-others', reason }] };
}

// EXTERNAL MODULE: ./src/catalog/catalog.ts + 25 modules
var catalog = __webpack_require__(57433);
// EXTERNAL MODULE: ./src/catalog/edition.ts
var edition = __webpack_require__(98537);
// EXTERNAL MODULE: ./src/pages/dependencies.ts
var dependencies = __webpack_require__(93127);
// EXTERNAL MODULE: ./src/project/resolver.ts
var resolver = __webpack_require__(49023);
;// CONCATENATED MODULE: ./src/rules/unloaded-stylesheet/third-party.ts
// A library's stylesheet is no file of the repository, so its lost load is reported at the markup that needs it.











const namesOf = ({ path }) => path.includes('//') ? (0,dependencies/* partsOfAddress */.Yj)(path) : [(0,resolver/* packageNameOf */.d)(path), ...(0,dependencies/* partsOfAddress */.Yj)((0,paths/* nameOf */.Vb)(path))];
const librariesOf = (load) => namesOf(load).flatMap(catalog/* librariesNamed */.l0);
const sourceOf = (load) => librariesOf(load)[0]?.name ?? (0,resolver/* packageNameOf */.d)(load.path);
function droppedThirdParty(project, removedLoads) {
    const isStylesheet = (load) => load.match === 'outside' && (0,pages_loads/* isCertain */.te)(load) && load.how !== 'side-effect';
    return [...(0,collections/* groupBy */.$z)(removedLoads.filter(isStylesheet), sourceOf).values()].flatMap(([load]) => {
        const use = isStillLoaded(project, load) ? undefined : third_party_firstNeed(project, load);
        if (!use)
            return [];
        const [name, { file, start, end }] = [(0,paths/* nameOf */.Vb)(load.path), use];
        const need = { what: (0,base_text/* code */.aY)(`.${use.name}`), place: use };
        const judge = (history) => weigh({ project, history, name, file, lostLoad: load, need, mentions: [] }, UNLOADED_DOUBTS, verdictOfUnloaded);
        return [{ rule: 'unloaded-stylesheet', kind: 'stylesheet', name, file, start, end, judge }];
    });
}
/** Any other stylesheet of the library counts, from a package, a URL or a copy, and so does a mention of one. */
function isStillLoaded({ files, loads, packages, roles }, lost) {
    const source = sourceOf(lost);
    const words = namesOf(lost).filter((name) => (0,catalog/* librariesNamed */.l0)(name).length > 0 || name === source);
    const holders = [...words.flatMap((word) => files.withWordAnywhere(word)), ...files.stylesheets()];
    const isOfLibrary = (load) => sourceOf(load) === source ||
        (0,dependencies/* partsOfAddress */.Yj)(load.path)
            .flatMap(catalog/* librariesNamed */.l0)
            .some(({ name }) => name === source);
    return holders.some((file) => roles.of(file) !== 'test' &&
        packages.meet(file, lost.file) &&
        loads.in(file).some((load) => load.how !== 'side-effect' && isOfLibrary(load)));
}
/** A class that only the library styles, on a page that had it. A plain word such as `active` may be anyone's. */
function third_party_firstNeed(project, lost) {
    const { files, names, links, tailwind, resolver, thirdParty, documents, packages, prefilters } = project;
    const target = resolver.resolve(lost.path, lost.file);
    const installed = new Set(target.kind === 'installed' ? thirdParty.definitionsIn([target.path]).map(({ name }) => name) : []);
    const libraries = librariesOf(lost).filter(({ list, defines }) => defines ?? (list && !list.writesMarkup));
    const editions = libraries.map((library) => new edition/* Edition */.r(library));
    const isOfLibrary = (name) => installed.size > 0
        ? installed.has(name)
        : editions.some((edition) => edition.has('styles', name) || edition.library.defines?.test(name));
    if (installed.size === 0 && libraries.length === 0)
        return undefined;
    const isOtherwiseDefined = ({ name, file }) => project.libraries.editionsFor(file).some((other) => !libraries.includes(other.library) && other.defines(name));
    const needs = (use) => use.kind === 'class' &&
        use.role === 'sets' &&
        use.evidence === 'exact' &&
        use.module === undefined &&
        (installed.size > 0 || use.name.includes('-')) &&
        isOfLibrary(use.name) &&
        links.definitionsOf(use).length === 0 &&
        !tailwind.knows(use.name, use.file) &&
        !isOtherwiseDefined(use);
    // A page that is gone took its own markup along, and a static page lends its stylesheets to no other.
    const isLayout = files.has(lost.file) &&
        !(documents.namesItsStyles(lost.file) && !/\{[{%]|<[%?]|<script/.test(files.rawText(lost.file)));
    const mayNeed = (file) => file === lost.file ||
        (isLayout && packages.surelyMeet(lost.file, file) && !documents.isWhole(file) && !documents.standaloneKindOf(file));
    const users = files.paths.filter((file) => project.getsFindings(file) && files.family(file) !== 'style' && prefilters.mayHaveFindings(file) && mayNeed(file));
    for (const file of users.toSorted((a, b) => Number(b === lost.file) - Number(a === lost.file))) {
        const use = names.usesIn(file).all.find(needs);
        if (use)
            return use;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/rules/unloaded-stylesheet/index.ts








const LONGEST_SPAN = 80;
const unloadedStylesheet = {
    id: 'unloaded-stylesheet',
    find(project, { loadFiles, removedLoads }) {
        const { files, roles, loads } = project;
        // A vendored library is no file to report on, unless its load is what went.
        const wasLoaded = (sheet) => removedLoads.some(({ sheets }) => sheets.includes(sheet));
        const isReported = (sheet) => project.getsFindings(sheet) ||
            (roles.of(sheet) === 'foreign' && !roles.isBuilt(sheet) && !project.isIgnoredPath(sheet) && wasLoaded(sheet));
        const unloaded = loadFiles.filter((sheet) => files.family(sheet) === 'style' && isReported(sheet) && !loads.isLoaded(sheet));
        return [
            ...unloaded.map((sheet) => unloaded_stylesheet_problemOf(project, sheet)),
            ...droppedThirdParty(project, removedLoads),
            ...droppedByTemplates(project, removedLoads),
        ];
    },
};
function unloaded_stylesheet_problemOf(project, file) {
    const isNamed = project.loads.of(file).some((load) => !(0,pages_loads/* isCertain */.te)(load) && project.roles.of(load.file) === 'source');
    return {
        rule: 'unloaded-stylesheet',
        kind: 'stylesheet',
        name: (0,paths/* nameOf */.Vb)(file),
        // Losing its last mention makes it a new problem, and a rename does not.
        identity: isNamed ? 'named' : 'unnamed',
        scope: file,
        file,
        start: 0,
        end: Math.min(project.files.lines(file).spanOf(1).end, LONGEST_SPAN),
        judge: (history) => unloaded_stylesheet_judge(project, file, history),
    };
}
function unloaded_stylesheet_judge(project, file, history) {
    const lostLoad = lostLoadOf(file, history);
    const isNew = history?.basePathOf(file) === undefined;
    if (!lostLoad && !(isNew && project.loads.hasLoadedSiblings(file)))
        return undefined;
    const need = needOf(project, file, history);
    const mentions = project.loads.of(file).filter((load) => !(0,pages_loads/* isCertain */.te)(load));
    return (need &&
        weigh({ project, history, name: (0,paths/* nameOf */.Vb)(file), file, lostLoad, need, mentions }, UNLOADED_DOUBTS, verdictOfUnloaded));
}

;// CONCATENATED MODULE: ./src/rules/doubts/unmatched-selector.ts






const outsiderOf = ({ thirdParty }, name, file) => thirdParty.setterOf(name, file) ?? thirdParty.dependencyByPrefix(name, file);
const LOOKUP_DOUBTS = [
    ...patternDoubts({
        patternsOf: ({ project: { names, roles, files }, use, name }) => [...names.usesAnywhere(name)].filter((other) => (0,extract_pattern/* isPattern */.Pt)(other.name) &&
            (other.kind ?? use.kind) === use.kind &&
            other.module === undefined &&
            /sets|mentions/.test(other.role) &&
            roles.of(other.file) === 'source' &&
            files.family(other.file) !== 'style'),
        isRemoval: ({ removed }) => removed !== undefined,
        isTypo: ({ meant }) => meant !== undefined,
    }),
    {
        id: 'set-by-library',
        atMost: 'nothing',
        raise({ project, name, file }) {
            const setter = outsiderOf(project, name, file);
            return setter && `${(0,base_text/* code */.aY)(setter)} may set it.`;
        },
    },
    {
        id: 'named-by-script',
        atMost: 'notice',
        raise(claim) {
            const mention = (0,collections/* find */.I6)(claim.project.names.usesAnywhere(claim.name), (other) => mayName(claim, other));
            return mention && `${(0,base_text/* code */.aY)(mention.file)} names it, and may set it.`;
        },
    },
    {
        id: 'built-name',
        atMost: 'notice',
        raise: (claim) => isNowGenerated(claim) && 'A helper or a component took the place of that element, and may give it the name.',
    },
    only(({ removed }) => !removed, foreignBase('renders markup that may have it')),
    {
        id: 'one-of-several',
        atMost: 'notice',
        raise: ({ use }) => use.lookup === 'among' && 'The rest of the selector may still find what it is for.',
    },
    unreadableMarkup,
    unparsedFile,
];
/** A string that has the name, other than in a selector. A plain word is in many by chance, so it must be a new one. */
function mayName({ project: { files, roles }, history, name, removed }, other) {
    if (other.role !== 'mentions' || other.name !== name || !/source|foreign/.test(roles.of(other.file)))
        return false;
    if (files.family(other.file) === 'style' || (removed && roles.isBuilt(other.file)))
        return false;
    if (removed && !/[-_\d]|[a-z][A-Z]/.test(name) && !history?.judged('head').includes(other.file))
        return false;
    return new RegExp(`(?<![\\w.#-])${(0,base_text/* escapeRegExp */.Nt)(name)}(?![\\w-])`).test(files.rawText(other.file));
}
const CALLS_A_HELPER = /\{[{%]|<%|<\?|<[A-Z]|<[a-z]+-|@Html|asp-for/;
/** `{{ form.email }}` gives its input the id `id_email`, and `f.text_field :email` the id `user_email`. */
function isNowGenerated({ project: { files }, history, name, use, removed, meant }) {
    const file = use.kind === 'id' && removed && !meant ? history?.headPathOf(removed.file) : undefined;
    if (file === undefined)
        return false;
    const lines = files.lines(file);
    const field = new RegExp(`[.:"']\\w*${(0,base_text/* escapeRegExp */.Nt)((0,base_text/* wordsOf */.Z9)(name).at(-1) ?? name)}\\b`, 'gi');
    return [...lines.text.matchAll(field)].some(({ index: start }) => {
        const { line } = lines.positionOf(start);
        return (line !== (file === use.file ? files.lineOf(use) : 0) &&
            CALLS_A_HELPER.test(lines.textOf(line)) &&
            history.isAdded({ file, start, end: start }));
    });
}
const COMPOUND_DOUBTS = [
    {
        id: 'set-by-library',
        atMost: 'nothing',
        raise({ project, definition, name, file }) {
            const setter = [name, ...definition.compound.classes, ...definition.within]
                .map((one) => outsiderOf(project, one, file))
                .find(Boolean);
            return setter && `${(0,base_text/* code */.aY)(setter)} may render such an element.`;
        },
    },
    {
        id: 'one-of-several',
        atMost: 'nothing',
        // `a.cta, button.cta` is ready for either.
        raise: ({ project, definition, name, file }) => project.names
            .definitionsIn(file)
            .all.some((other) => other !== definition &&
            other.rule.start === definition.rule.start &&
            other.name === name &&
            other.compound?.tag !== definition.compound.tag) && 'Its rule has another selector for the name.',
    },
    {
        id: 'published',
        atMost: 'notice',
        raise({ project: { packages, scopes }, definition, file }) {
            const published = scopes.reachOf(definition).kind === 'global' && packages.publishedAs(file);
            return published && `Users of the package ${(0,base_text/* code */.aY)(published)} may rely on it.`;
        },
    },
    foreignBase('renders markup that may match it'),
    {
        id: 'foreign-markup',
        atMost: 'nothing',
        raise({ project: { openings, scopes }, definition, file, matched }) {
            const opening = !matched && scopes.reachOf(definition).kind === 'global' && openings.of(file);
            return opening && `Markup that Lime cannot see may match it: ${opening}.`;
        },
    },
    unreadableMarkup,
    unparsedFile,
];

;// CONCATENATED MODULE: ./src/rules/unmatched-selector/compounds.ts
// Each name of `a.cta` or `.tab.active` is in use, but provably on no one element.







function compoundProblems(project, definition) {
    const { kind, name, file, start, end, compound, passive, inMixin, scope } = definition;
    // One finding for each compound, at its last class. An id's element is known by its tag alone.
    const isLast = kind === 'id' ? compound.tag !== undefined : kind === 'class' && compound.classes.at(-1) === name;
    if (!isLast ||
        passive ||
        inMixin ||
        scope === 'pierce' ||
        compound.classes.some(extract_pattern/* isPattern */.Pt) ||
        !project.getsFindings(file))
        return [];
    const elements = elementsIfUnmatched(project, definition);
    if (!elements)
        return [];
    const judge = (history) => {
        const matched = history && matchAtBase(definition, history);
        return weigh({ project, history, name, file, definition, elements, matched }, COMPOUND_DOUBTS, compounds_verdictOf);
    };
    return [
        { rule: 'unmatched-selector', kind, name, identity: selectorOf(definition), scope: file, file, start, end, judge },
    ];
}
const askedOf = ({ kind, compound }) => (kind === 'id' ? { ...compound, classes: [] } : compound);
function selectorOf(definition) {
    const { tag = '', classes } = askedOf(definition);
    return tag + (definition.kind === 'id' ? `#${definition.name}` : classes.map((name) => `.${name}`).join(''));
}
/** Every element that has a name. Nothing, if it is unused, if one of them may match, or if one is not known. */
function elementsWith(project, definition, name) {
    // A library may set any word that it holds, and is slow to read.
    if (project.files.withWord(name).some(project.files.isLibrary))
        return undefined;
    const found = [];
    for (const use of project.links.usesOf({ ...definition, name }, 'source', undefined, project.files.isLibrary)) {
        if (use.role === 'selects')
            continue;
        if (use.evidence !== 'exact' || use.role !== 'sets' || !use.element?.tag)
            return undefined;
        if ((0,rules_elements/* mayMatch */.B7)(askedOf(definition), use.element))
            return undefined;
        found.push(use);
    }
    return found.length > 0 ? found : undefined;
}
function elementsIfUnmatched(project, definition) {
    const elements = [];
    // The last class is mostly a state that a script sets, which ends the search soonest.
    for (const name of definition.kind === 'id' ? [definition.name] : definition.compound.classes.toReversed()) {
        const found = elementsWith(project, definition, name);
        if (!found)
            return undefined;
        elements.push(...found);
    }
    return elements;
}
function matchAtBase(definition, { base }) {
    const before = base.names
        .definitions(definition.name)
        .filter((old) => old.compound && selectorOf(old) === selectorOf(definition));
    const matches = ({ evidence, element }) => evidence === 'exact' &&
        element?.tag !== undefined &&
        (0,rules_elements/* mayMatch */.B7)(askedOf(definition), { tag: element.tag, classes: element.classes });
    return before.map((old) => (0,collections/* find */.I6)(base.links.usesOf(old, 'source'), matches)).find(Boolean);
}
function compounds_verdictOf({ project, history, definition, elements, matched }) {
    const { tag } = askedOf(definition);
    const nearest = elements.find((use) => history?.isAdded(use)) ?? elements[0];
    const tags = (0,collections/* unique */.Am)(elements.map(({ element }) => (0,base_text/* code */.aY)(`<${element.tag}>`)));
    const why = tag && elements.every(({ element }) => element.tag !== tag)
        ? `${(0,base_text/* code */.aY)((0,rule/* spell */.lO)(definition.kind, definition.name))} is only on ${tags.slice(0, 3).join(' and ')}`
        : 'its classes are never on one element';
    const related = [
        ...(history && matched ? [(0,rule/* relate */.c7)(history.base, 'base', matched, 'This element matched it.')] : []),
        (0,rule/* relate */.c7)(project, 'head', nearest, `This element has ${(0,base_text/* code */.aY)((0,rule/* spell */.lO)(definition.kind, nearest.name))}.`),
    ];
    return {
        severity: 'warning',
        message: `${(0,base_text/* code */.aY)(selectorOf(definition))} matches no element${matched ? ' any more' : ''}: ${why}.`,
        cause: matched
            ? `This change edited its last match, at ${(0,rule/* where */._M)(related[0])}.`
            : `The nearest element is at ${(0,rule/* where */._M)(related[0])}.`,
        related,
    };
}

// EXTERNAL MODULE: ./src/rules/slips.ts
var rules_slips = __webpack_require__(66216);
;// CONCATENATED MODULE: ./src/rules/unmatched-selector/lookups.ts
// A script's selector, or an attribute such as `for`, names a class or an id that no element has.







/** A place that gives an element the name, where the file that looks for it may run. */
function lookups_setterOf({ names, roles, packages, files }, { kind, name, file }, isSure = false) {
    const isNear = (other) => files.family(other) !== 'style' &&
        (isSure ? roles.of(other) === 'source' : /source|foreign/.test(roles.of(other))) &&
        (packages.meet(other, file) || packages.meet(file, other));
    const sets = (use) => use.role === 'sets' && use.kind === kind && use.module === undefined && (!isSure || use.evidence === 'exact');
    for (const user of names.users(name, isNear)) {
        const use = names.usesIn(user).named(name).find(sets);
        if (use)
            return use;
    }
    return undefined;
}
function lookupProblems(project, use) {
    const { kind, name, file, start, end } = use;
    const isCertain = use.evidence === 'exact' && !use.isHeld && (kind === 'class' || kind === 'id');
    if (!isCertain || !project.getsFindings(file) || lookups_setterOf(project, use))
        return [];
    return [
        { rule: 'unmatched-selector', kind, name, file, start, end, judge: (history) => lookups_judge(project, use, history) },
    ];
}
function lookups_judge(project, use, history) {
    const { name, file } = use;
    const removed = history && lookups_setterOf(history.base, { ...use, file: history.basePathOf(file) ?? file }, true);
    const isFresh = !history || history.isAdded(use);
    const meant = removed
        ? useInPlaceOf(project, removed, history)
        : isFresh
            ? (lookups_slipOf(project, use) ?? (history && formerTargetOf(project, use, history)))
            : undefined;
    return removed || meant
        ? weigh({ project, history, name, file, use, removed, meant }, LOOKUP_DOUBTS, lookups_verdictOf)
        : undefined;
}
/** What the same place looked for before the change, if that is still there. */
function formerTargetOf(project, use, history) {
    const former = useReplacedBy(project, use, history);
    return former && lookups_setterOf(project, { ...former, file: use.file }, true);
}
/** A name that is nearly the same, or the same with a dot for a hash or the reverse. */
function lookups_slipOf(project, use) {
    const { kind, name, file } = use;
    const isInSelector = /[.#]/.test(project.files.lines(file).text.charAt(use.start - 1));
    const otherKind = isInSelector && /[-_A-Z]/.test(name) && lookups_setterOf(project, { ...use, kind: kind === 'id' ? 'class' : 'id' }, true);
    if (otherKind)
        return otherKind;
    const isSet = (other) => lookups_setterOf(project, { ...use, name: other }, true) !== undefined;
    const miss = (0,near_miss/* nearMiss */.b)(name, [[...(0,rules_slips/* wordsNear */.g)(project, name).keys()]], isSet);
    const isWord = (word) => project.files.withWord(word).some((other) => other !== file);
    const slips = miss ? (0,base_text/* wordsOf */.Z9)(name).filter((word) => !(0,base_text/* wordsOf */.Z9)(miss.name).includes(word)) : [];
    return miss?.isTypo && !slips.some(isWord) ? lookups_setterOf(project, { ...use, name: miss.name }, true) : undefined;
}
function lookups_verdictOf({ project, history, name, use, removed, meant }) {
    const shown = (0,base_text/* code */.aY)((0,rule/* spell */.lO)(use.kind, name));
    const better = meant && (0,rule/* spell */.lO)(meant.kind, meant.name);
    const hasSigil = /[.#]/.test(project.files.lines(use.file).text.charAt(use.start - 1));
    const hint = meant &&
        (meant.kind === use.kind
            ? { suggestion: meant.name }
            : hasSigil && { suggestion: better, replaces: { start: use.start - 1, end: use.end } });
    const related = [
        ...(history && removed ? [(0,rule/* relate */.c7)(history.base, 'base', removed, `An element had ${shown} here.`)] : []),
        ...(meant ? [(0,rule/* relate */.c7)(project, 'head', meant, `An element has ${(0,base_text/* code */.aY)(better)} here.`)] : []),
    ];
    return {
        severity: 'warning',
        message: `No element has ${shown}${removed ? ' any more' : ''}, so this finds nothing.${better ? ` Did you mean ${(0,base_text/* code */.aY)(better)}?` : ''}`,
        cause: removed
            ? `This change removed it from ${(0,rule/* where */._M)(related[0])}.`
            : `The markup has ${(0,base_text/* code */.aY)(better)}, at ${(0,rule/* where */._M)(related[0])}.`,
        related,
        ...hint,
    };
}

;// CONCATENATED MODULE: ./src/rules/unmatched-selector/index.ts


const unmatchedSelector = {
    id: 'unmatched-selector',
    find: (project, { lookups, compounds }) => [
        ...lookups.flatMap((use) => lookupProblems(project, use)),
        ...compounds.flatMap((definition) => compoundProblems(project, definition)),
    ],
};

;// CONCATENATED MODULE: ./src/rules/index.ts











const RULES = [
    deadCss,
    undefinedClass,
    hardcodedColor,
    undefinedToken,
    offScaleBreakpoint,
    unloadedStylesheet,
    missingStylesheet,
    themeGap,
    unmatchedSelector,
    leakingRule,
];
function subjectsAmong(definitions, uses) {
    const [lookups, compounds] = [uses.filter(({ lookup }) => lookup), definitions.filter(({ compound }) => compound)];
    return { definitions, uses, lookups, compounds };
}
function namesIn({ names }, files) {
    return subjectsAmong(files.flatMap((file) => names.definitionsIn(file).all), files.flatMap((file) => names.usesIn(file).all));
}
/** In the order of the files, one for each place. */
function findProblems(project, subjects) {
    const problems = RULES.filter((rule) => project.config.rules[rule.id] !== 'off')
        .flatMap((rule) => rule.find(project, subjects))
        .filter((problem) => !project.isIgnored(problem.rule, problem.name, problem));
    return [
        ...new Map(problems.map((problem) => [`${problem.rule} ${problem.start} ${problem.name} ${problem.file}`, problem])).values(),
    ].sort((a, b) => (0,collections/* compareText */.n6)(a.file, b.file) || a.start - b.start || (0,collections/* compareText */.n6)(a.name, b.name));
}


/***/ }),

/***/ 17524:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ Tailwind),
  d: () => (/* binding */ withoutVariants)
});

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/glob-guard.ts
var glob_guard = __webpack_require__(17607);
// EXTERNAL MODULE: ./src/catalog/successors.ts
var successors = __webpack_require__(74820);
// EXTERNAL MODULE: ./src/config/globs.ts
var globs = __webpack_require__(36053);
// EXTERNAL MODULE: ./src/catalog/catalog.ts + 25 modules
var catalog = __webpack_require__(57433);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/assets.ts
var assets = __webpack_require__(80128);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
;// CONCATENATED MODULE: ./src/tailwind/compilers.ts




/** The parts of the `tailwindcss` package that a config may import as data. */
const tailwindData = (0,lazy/* lazy */.RZ)(async () => {
    const [colors, theme] = await Promise.all([__webpack_require__.e(/* import() */ 938).then(__webpack_require__.t.bind(__webpack_require__, 24938, 23)), Promise.all(/* import() */[__webpack_require__.e(180), __webpack_require__.e(804)]).then(__webpack_require__.t.bind(__webpack_require__, 9804, 23))]);
    // Its old colour names are getters that print a warning.
    const current = Object.entries(Object.getOwnPropertyDescriptors(colors.default)).flatMap(([name, { value }]) => value ? [[name, value]] : []);
    return {
        'tailwindcss/colors': Object.fromEntries(current),
        'tailwindcss/defaultTheme': JSON.parse(JSON.stringify(theme.default)),
    };
});
async function loadVersion3({ config }) {
    const [{ createContext }, { generateRules }, { default: resolveConfig }, { default: log }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(107), __webpack_require__.e(949)]).then(__webpack_require__.t.bind(__webpack_require__, 97949, 23)),
        Promise.all(/* import() */[__webpack_require__.e(107), __webpack_require__.e(949)]).then(__webpack_require__.t.bind(__webpack_require__, 37942, 23)),
        Promise.all(/* import() */[__webpack_require__.e(107), __webpack_require__.e(180), __webpack_require__.e(250)]).then(__webpack_require__.t.bind(__webpack_require__, 73250, 23)),
        __webpack_require__.e(/* import() */ 475).then(__webpack_require__.t.bind(__webpack_require__, 90475, 23)),
    ]);
    const quiet = () => { };
    Object.assign(log.default ?? log, { info: quiet, warn: quiet, risk: quiet });
    const resolved = resolveConfig({ ...config, content: [] });
    const context = createContext({
        ...resolved,
        corePlugins: resolved.corePlugins.filter((plugin) => plugin !== 'preflight'),
    });
    return {
        has: (candidate) => generateRules(new Set([candidate]), context).length > 0,
        classes: () => context.getClassList(),
        hasProperty: () => false,
        screens: Object.entries(resolved.theme.screens ?? {}).flatMap(([name, screen]) => (JSON.stringify(screen).match(/[\d.]+(?:px|r?em)/g) ?? []).map((width) => [name, width])),
    };
}
async function loadVersion4({ css, config }) {
    const { __unstable__loadDesignSystem: loadDesignSystem } = await __webpack_require__.e(/* import() */ 752).then(__webpack_require__.bind(__webpack_require__, 47752));
    const theme = (0,external_node_fs_.readFileSync)((0,assets/* assetPath */.Q$)('tailwind-theme.css'), 'utf8');
    const system = await loadDesignSystem(Object.keys(config).length > 0 ? `${css}\n@config "config";` : css, {
        loadStylesheet: async (path, base) => ({
            path,
            base,
            content: /^tailwindcss(?:\/(?:theme|index)(?:\.css)?)?$/.test(path) ? theme : '',
        }),
        loadModule: async (path, base) => ({ path, base, module: config }),
    });
    return {
        has: (candidate) => system.candidatesToCss([candidate])[0] !== null,
        classes: () => system.getClassList().map(([name]) => name),
        hasProperty(name) {
            const start = system.theme.prefix ? `--${system.theme.prefix}-` : '--';
            return name.startsWith(start) && system.resolveThemeValue(`--${name.slice(start.length)}`) !== undefined;
        },
        screens: [...system.theme.namespace('--breakpoint')].map(([name, width]) => [name ?? '', width]),
    };
}
const loaders = (0,collections/* memoize */.Bj)((json) => (0,lazy/* lazy */.RZ)(async () => {
    const recipe = JSON.parse(json);
    const compiler = await (recipe.version === 3 ? loadVersion3 : loadVersion4)(recipe).catch(() => undefined);
    return (compiler && {
        ...compiler,
        has: (0,collections/* memoize */.Bj)((candidate) => isValid(compiler, candidate)),
        classes: (0,collections/* once */.Oo)(compiler.classes),
    });
}));
function isValid(compiler, candidate) {
    try {
        return compiler.has(candidate);
    }
    catch {
        // It is one of Tailwind's, though with a value that Tailwind rejects.
        return true;
    }
}
/** Tailwind's own compiler for a recipe, or nothing if Tailwind rejects the recipe. */
function compilerFor(recipe) {
    return loaders(JSON.stringify(recipe))();
}

// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/extract/style/outline.ts + 2 modules
var outline = __webpack_require__(80681);
// EXTERNAL MODULE: ./src/extract/value.ts
var value = __webpack_require__(26864);
// EXTERNAL MODULE: ./src/extract/data/static-value.ts
var static_value = __webpack_require__(99978);
// EXTERNAL MODULE: ./src/project/data-files.ts
var data_files = __webpack_require__(29651);
;// CONCATENATED MODULE: ./src/tailwind/config.ts




/** A value that Lime cannot read still makes its key a utility. */
const UNREAD_VALUE = 'var(--unread)';
/** The others, such as `content`, do not change which utilities exist. */
const PASSED_KEYS = ['theme', 'prefix', 'separator', 'darkMode', 'corePlugins', 'blocklist'];
const MOST_PRESETS = 20;
function readTailwindConfig(parts, path) {
    const imported = [];
    const root = (0,static_value/* defaultOf */.HA)((0,data_files/* readDataFile */.l)(parts, path, (specifier) => {
        if (specifier.startsWith('tailwindcss/'))
            return tailwindData()[specifier.replace(/\.js$/, '')] ?? static_value/* UNREAD */.yn;
        if (!/^(?:tailwindcss|node:.*|path|fs|url)$/.test(specifier))
            imported.push(specifier);
        return static_value/* UNREAD */.yn;
    }));
    let isPartial = false;
    let pluginCount = 0;
    let presetsLeft = MOST_PRESETS;
    /** `theme` is at depth 0, a section like `colors` at 1, and a key of that at 2. */
    const plain = (value, depth) => {
        if (Array.isArray(value))
            return value.map((item) => plain(item, depth + 1));
        if (!(0,collections/* isRecord */.u4)(value))
            return value === static_value/* UNREAD */.yn ? UNREAD_VALUE : value;
        const entries = Object.entries(value).filter(([key, inner]) => key !== static_value/* UNREAD */.yn && (inner !== static_value/* UNREAD */.yn || depth > 0));
        // An unread colour may be a whole palette.
        isPartial ||= entries.length < Object.keys(value).length || (depth === 1 && Object.values(value).includes(static_value/* UNREAD */.yn));
        return Object.fromEntries(entries.map(([key, inner]) => [key, plain(inner, key === 'extend' ? depth : depth + 1)]));
    };
    const dataOf = (config) => {
        isPartial ||=
            !(0,collections/* isRecord */.u4)(config) || static_value/* UNREAD */.yn in config || [...PASSED_KEYS, 'presets'].some((key) => config[key] === static_value/* UNREAD */.yn);
        if (!(0,collections/* isRecord */.u4)(config) || presetsLeft-- <= 0)
            return {};
        pluginCount += [config.plugins ?? []].flat().length;
        const passed = PASSED_KEYS.filter((key) => config[key] !== undefined && config[key] !== static_value/* UNREAD */.yn);
        const presets = Array.isArray(config.presets) ? { presets: config.presets.map(dataOf) } : {};
        return { ...Object.fromEntries(passed.map((key) => [key, plain(config[key], 0)])), ...presets };
    };
    const data = dataOf(root);
    return {
        data,
        isPartial,
        plugins: pluginCount > imported.length ? [...imported, path] : pluginCount > 0 ? imported : [],
    };
}

;// CONCATENATED MODULE: ./src/tailwind/setups.ts





const ENTRY = /@tailwind\s|@import\s+(?:url\()?["']tailwindcss(?:["']|\/(?:theme|utilities|index))/;
const VERSION_3_ENTRY = /@tailwind\s+(?:base|components)|["']tailwindcss\/(?:base|components)/;
const DIRECTIVE = /@(?:theme|utility|custom-variant|plugin|config|source|variant)\b/;
const CONFIG = /^tailwind\.config\.[cm]?[jt]s$/;
const WRAPPERS = /^(?:tailwindcss|@tailwindcss\/(?:vite|postcss|cli|browser)|@(?:astrojs|nuxtjs)\/tailwind(?:css)?|nativewind)$/;
const FROM_CDN = /cdn\.tailwindcss\.com|@tailwindcss\/browser/;
function findSetups(parts) {
    const { files, manifests, roles, imports } = parts;
    const mentioning = (0,collections/* unique */.Am)(['tailwind', 'tailwindcss'].flatMap((word) => files.withWord(word)))
        .filter((file) => roles.of(file) === 'source')
        .sort();
    const textOf = (file) => files.lines(file).text;
    const configs = files.paths.filter((file) => CONFIG.test((0,paths/* nameOf */.Vb)(file)) && roles.of(file) === 'source');
    const entries = mentioning.filter((file) => files.family(file) === 'style' && ENTRY.test(textOf(file)));
    const dependents = [...manifests.byFolder().values()].filter((owner) => [...owner.dependencies.keys()].some((name) => WRAPPERS.test(name)));
    const implicit = [
        ...configs,
        ...dependents.map((owner) => (0,paths/* join */.fj)(owner.folder, 'package.json')),
        ...mentioning.filter((file) => files.family(file) === 'markup' && FROM_CDN.test(textOf(file))).slice(0, 1),
    ];
    const shown = [...entries];
    for (const file of implicit)
        if (!shown.some((other) => parts.packages.meet(other, file)))
            shown.push(file);
    if (shown.length === 0)
        return [];
    const imported = new Set(entries.flatMap((entry) => [...imports.withParts(entry)]));
    const loose = files
        .stylesheets()
        .filter((file) => !imported.has(file) && roles.of(file) === 'source' && DIRECTIVE.test(textOf(file)));
    return shown.map((file) => {
        const sheets = [
            ...(entries.includes(file) ? imports.withParts(file) : []),
            ...loose.filter((other) => parts.packages.meet(other, file)),
        ];
        const nearConfigs = configs.filter((config) => parts.packages.meet(config, file));
        return readSetup(parts, file, sheets, nearConfigs.findLast((config) => (0,paths/* isInside */.FK)(file, (0,paths/* folderOf */.yS)(config))) ?? nearConfigs[0]);
    });
}
function versionOf({ manifests, files }, file, hasConfig) {
    const text = files.lines(file).text;
    if (/@import\s+(?:url\()?["']tailwindcss["']|@tailwindcss\/browser/.test(text))
        return 4;
    const range = manifests
        .around(file)
        .find((owner) => owner.dependencies.has('tailwindcss'))
        ?.dependencies.get('tailwindcss');
    return Number(/^\D{0,2}(\d+)/.exec(range ?? '')?.[1] ?? (hasConfig || VERSION_3_ENTRY.test(text) || FROM_CDN.test(text) ? 3 : 4));
}
function readSetup(parts, file, sheets, nearConfig) {
    const major = versionOf(parts, file, nearConfig !== undefined);
    const version = major >= 4 ? 4 : 3;
    const sources = { isExplicit: false, included: [], excluded: [], safelist: [], blocklist: [] };
    const [imports, rules, plugins, unread] = [[], [], [], []];
    let configFile = version === 3 ? nearConfig : undefined;
    const readDirective = (node, part) => {
        const [, name = '', params = ''] = /^@([\w-]+)\s*([^]*)/.exec(node.head) ?? [];
        const quoted = /["'](.*?)["']/.exec(params)?.[1] ?? '';
        const source = () => parts.files.textOf({ ...node, file: part });
        if (name === 'layer')
            for (const child of node.children ?? [])
                readDirective(child, part);
        else if (name === 'plugin')
            plugins.push(quoted);
        else if (name === 'config')
            configFile = parts.resolver.file(quoted, part) ?? void unread.push(quoted);
        else if (name === 'import' && /^tailwindcss(?:\/|$)/.test(quoted)) {
            imports.push(`${node.head.replace(/\s(?:source|layer)\([^)]*\)/g, '')};`);
            sources.isExplicit ||= /source\(\s*none/.test(params);
        }
        else if (name === 'source') {
            const [isInline, isNegated] = [params.includes('inline('), params.startsWith('not')];
            if (isInline)
                sources[isNegated ? 'blocklist' : 'safelist'].push(...quoted.split(/\s+/).filter(Boolean));
            else
                sources[isNegated ? 'excluded' : 'included'].push(`/${(0,paths/* join */.fj)((0,paths/* folderOf */.yS)(part), quoted) || '**'}`);
        }
        else if (name === 'theme' || name === 'custom-variant' || name === 'variant')
            rules.push(`${source()};`.replace(/[;}];$/, (end) => end[0]));
        // What a utility applies has no bearing on whether it exists.
        else if (name === 'utility')
            rules.push(source().replace(/@apply[^;}]*/g, 'color: red'));
    };
    for (const part of sheets) {
        if (parts.files.facts(part).problem)
            unread.push(part);
        else
            for (const node of (0,outline/* outlineOf */.W)((0,value/* plainFragment */.js)(parts.files.lines(part).text), 'css').nodes)
                readDirective(node, part);
    }
    const config = configFile === undefined ? undefined : readTailwindConfig(parts, configFile);
    if (config?.isPartial)
        unread.push(configFile);
    if (major < 3 || major > 4)
        unread.push(`tailwindcss ${major}`);
    // A page or a framework's module may configure Tailwind in ways of its own.
    if (sheets[0] !== file && !configFile && /tailwind\.config|text\/tailwindcss/.test(parts.files.lines(file).text))
        unread.push(file);
    const css = version === 3 ? '' : [...(imports.length > 0 ? imports : ['@import "tailwindcss";']), ...rules].join('\n');
    return {
        file,
        recipe: { version, css, config: config?.data ?? {} },
        configFile,
        plugins: [...plugins, ...(config?.plugins ?? [])],
        unread,
        sources,
    };
}

;// CONCATENATED MODULE: ./src/tailwind/tailwind.ts








/** Variants, then the utility, then a modifier such as `/50`. */
const CANDIDATE = /^((?:.*:(?![^[(]*[\])]))?!?)(.*?)((?:\/[\w.[\]]+)?!?)$/;
/** These generate no CSS of their own; other utilities look for them. */
const MARKER = /^(?:group|peer|dark|light)$/;
const expandRange = (from, to) => (/^\d+$/.test(from + to) ? String.raw `\d+` : `[${from}-${to}]`);
const SOURCE = "Tailwind's set-up";
const listMatcher = (globs) => globs.length > 0 ? (0,glob_guard/* guardedMatcher */.$)(globs, SOURCE, () => picomatch_default()(globs, { expandRange })) : () => false;
const matchersOf = (0,collections/* memoizeWeakly */.qe)(({ sources }) => {
    const [isIncluded, isExcluded] = [(0,globs/* pathMatcher */.k)(sources.included, SOURCE), (0,globs/* pathMatcher */.k)(sources.excluded, SOURCE)];
    return {
        scans: (file) => !isExcluded(file) && (!sources.isExplicit || isIncluded(file)),
        safelists: listMatcher(sources.safelist),
        blocks: listMatcher(sources.blocklist),
    };
});
function compilerOf({ recipe }) {
    return compilerFor(recipe) ?? compilerFor({ version: recipe.version, css: '@import "tailwindcss";', config: {} });
}
/** Which classes Tailwind makes for a file. Tailwind's own compiler is asked, so there is no list of utilities. */
class Tailwind {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    setups = (0,collections/* once */.Oo)(() => findSetups(this.#parts));
    setupsFor = (0,collections/* memoize */.Bj)((file) => this.setups().filter((setup) => this.#parts.packages.meet(setup.file, file)));
    /** Whether a use in one file can decide what exists for another, since not every file is scanned. */
    limitsSources = (0,collections/* once */.Oo)(() => this.setups().some(({ sources }) => sources.isExplicit || sources.excluded.length > 0));
    /** It is a utility, whether or not the file is scanned for it. */
    knows(name, file) {
        return this.setupsFor(file).some((setup) => this.#knows(setup, name));
    }
    generates(name, file) {
        return this.setupsFor(file).some((setup) => {
            const { scans, safelists, blocks } = matchersOf(setup);
            if (!this.#knows(setup, name) || blocks(name))
                return false;
            const isScanned = (other) => this.#parts.files.family(other) !== 'style' &&
                scans(other) &&
                this.#parts.names.usesOfIn(name, other).some((use) => use.name === name);
            return scans(file) || safelists(name) || this.#parts.files.withWordAnywhere(name).some(isScanned);
        });
    }
    /** A variable of its default theme, or one that its utilities set. */
    hasProperty(name, file) {
        return this.setupsFor(file).some((setup) => name.startsWith('--tw-') || compilerOf(setup).hasProperty(name));
    }
    /** Whether a stylesheet goes through Tailwind. Its own command line, unlike a bundler, compiles only its entry. */
    compiles(sheet, version) {
        const { manifests, imports, files } = this.#parts;
        const isInBundler = ({ dependencies, manifest }) => [...dependencies.keys()].some((name) => name.includes('tailwind')) &&
            !/tailwindcss [^"]*(?:-i|--input)\b/.test(JSON.stringify(manifest.scripts));
        const hasBundler = manifests.around(sheet).some(isInBundler);
        const isEntryOf = (setup) => files.family(setup.file) === 'style' && imports.withParts(setup.file).has(sheet);
        return this.setupsFor(sheet).some((setup) => setup.recipe.version === version && (hasBundler || isEntryOf(setup)));
    }
    screensFor(file) {
        return this.setupsFor(file).flatMap((setup) => compilerOf(setup).screens);
    }
    safelists(name, file) {
        return this.setupsFor(file).some((setup) => matchersOf(setup).safelists(name));
    }
    /** A plugin or a computed config that may add utilities and variants. */
    unreadFor(file) {
        return this.setupsFor(file).flatMap((setup) => [
            ...setup.unread,
            ...setup.plugins.filter((plugin) => !(0,catalog/* knownLibrary */.VH)(plugin) || (0,catalog/* knownLibrary */.VH)(plugin)?.isBroad),
            ...(compilerFor(setup.recipe) ? [] : [setup.configFile ?? setup.file]),
        ])[0];
    }
    /** The utilities that a name could have been meant as, each with the name's own variants and modifier. */
    siblingsOf(name, file) {
        const [, variants = '', utility = '', modifier = ''] = CANDIDATE.exec(name) ?? [];
        // When the utility exists, it is a variant that is wrong.
        if (this.knows(utility + modifier, file))
            return [];
        const isNear = (other) => Math.abs(other.length - utility.length) <= 2;
        return (0,collections/* unique */.Am)(this.setupsFor(file).flatMap((setup) => compilerOf(setup).classes().filter(isNear))).map((other) => variants + other + modifier);
    }
    /** What the upgrade guide gives for a utility of version 3, with the name's own variants and modifier. */
    successorOf(name, file) {
        const [, variants = '', utility = '', modifier = ''] = CANDIDATE.exec(name) ?? [];
        const successor = (0,successors/* successorOf */.k)('Tailwind', utility, (other) => this.knows(variants + other + modifier, file));
        return successor && variants + successor + modifier;
    }
    #knows(setup, name) {
        const prefix = String(setup.recipe.config.prefix ?? /prefix\((\w+)\)/.exec(setup.recipe.css)?.[1]?.concat(':') ?? '');
        const bare = name.startsWith(prefix) ? name.slice(prefix.length) : name;
        return MARKER.test(bare.replace(/\/[\w-]+$/, '')) || compilerOf(setup).has(name);
    }
}
/** The `card` of `md:card`. */
function withoutVariants(name) {
    return CANDIDATE.exec(name)?.[2] ?? name;
}


/***/ }),

/***/ 83040:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Io: () => (/* binding */ distance),
  ZD: () => (/* binding */ hexOf),
  un: () => (/* binding */ isGrey),
  G9: () => (/* binding */ isShade),
  TN: () => (/* binding */ keyOf),
  Ep: () => (/* binding */ opaqueKeyOf),
  H0: () => (/* binding */ parseColor)
});

// EXTERNAL MODULE: ./node_modules/culori/src/modes.js
var modes = __webpack_require__(28042);
// EXTERNAL MODULE: ./node_modules/culori/src/rgb/definition.js + 6 modules
var definition = __webpack_require__(92481);
// EXTERNAL MODULE: ./node_modules/culori/src/a98/definition.js + 2 modules
var a98_definition = __webpack_require__(82334);
// EXTERNAL MODULE: ./node_modules/culori/src/hsl/definition.js + 5 modules
var hsl_definition = __webpack_require__(90586);
// EXTERNAL MODULE: ./node_modules/culori/src/hwb/definition.js + 5 modules
var hwb_definition = __webpack_require__(66451);
// EXTERNAL MODULE: ./node_modules/culori/src/lab/definition.js + 1 modules
var lab_definition = __webpack_require__(54133);
// EXTERNAL MODULE: ./node_modules/culori/src/lab65/definition.js + 5 modules
var lab65_definition = __webpack_require__(98974);
// EXTERNAL MODULE: ./node_modules/culori/src/lch/definition.js + 1 modules
var lch_definition = __webpack_require__(53182);
// EXTERNAL MODULE: ./node_modules/culori/src/lrgb/definition.js
var lrgb_definition = __webpack_require__(59351);
// EXTERNAL MODULE: ./node_modules/culori/src/oklab/definition.js + 1 modules
var oklab_definition = __webpack_require__(29977);
// EXTERNAL MODULE: ./node_modules/culori/src/oklch/definition.js + 1 modules
var oklch_definition = __webpack_require__(42368);
// EXTERNAL MODULE: ./node_modules/culori/src/p3/definition.js + 2 modules
var p3_definition = __webpack_require__(80753);
// EXTERNAL MODULE: ./node_modules/culori/src/prophoto/definition.js + 2 modules
var prophoto_definition = __webpack_require__(6730);
// EXTERNAL MODULE: ./node_modules/culori/src/rec2020/definition.js + 2 modules
var rec2020_definition = __webpack_require__(87892);
// EXTERNAL MODULE: ./node_modules/culori/src/xyz50/definition.js
var xyz50_definition = __webpack_require__(50802);
// EXTERNAL MODULE: ./node_modules/culori/src/xyz65/definition.js + 2 modules
var xyz65_definition = __webpack_require__(84359);
// EXTERNAL MODULE: ./node_modules/culori/src/difference.js
var difference = __webpack_require__(7839);
// EXTERNAL MODULE: ./node_modules/culori/src/parse.js
var parse = __webpack_require__(32285);
// EXTERNAL MODULE: ./node_modules/culori/src/formatter.js + 1 modules
var formatter = __webpack_require__(78612);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/extract/style/color-syntax.ts
var color_syntax = __webpack_require__(63246);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/assets.ts
var assets = __webpack_require__(80128);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
;// CONCATENATED MODULE: ./src/tokens/lightning.ts



function loadNative() {
    const shipped = process.platform === 'linux' && process.arch === 'x64' ? [(0,assets/* assetPath */.Q$)('lightningcss.linux-x64-gnu.node')] : [];
    for (const id of [...shipped, 'lightningcss']) {
        try {
            return (0,assets/* requireUnbundled */.Tb)(id);
        }
        catch {
            // Not installed, or built for another C library: the next may do.
        }
    }
    return undefined;
}
async function loadWasm() {
    const { Environment, napi } = await __webpack_require__.e(/* import() */ 763).then(__webpack_require__.bind(__webpack_require__, 40763));
    const unused = () => 0;
    const imports = { env: { ...napi, await_promise_sync: unused, __getrandom_v03_custom: unused } };
    const { instance } = await WebAssembly.instantiate((0,external_node_fs_.readFileSync)((0,assets/* assetPath */.Q$)('lightningcss.wasm')), imports);
    instance.exports.register_module();
    return new Environment(instance).exports;
}
/** The binary in `dist/`, else an installed one, else WebAssembly, which runs anywhere but starts slowly. */
const lightning = (0,lazy/* lazy */.RZ)(async () => (process.env.LIME_LIGHTNINGCSS === 'wasm' ? undefined : loadNative()) ?? loadWasm());

;// CONCATENATED MODULE: ./src/tokens/color.ts




const toRgb = modes/* useMode */.b2(definition/* default */.A);
for (const mode of [
    a98_definition/* default */.A,
    hsl_definition/* default */.A,
    hwb_definition/* default */.A,
    lab_definition/* default */.A,
    lab65_definition/* default */.A,
    lch_definition/* default */.A,
    lrgb_definition/* default */.A,
    oklab_definition/* default */.A,
    oklch_definition/* default */.A,
    p3_definition/* default */.A,
    prophoto_definition/* default */.A,
    rec2020_definition/* default */.A,
    xyz50_definition/* default */.A,
    xyz65_definition/* default */.A,
]) {
    modes/* useMode */.b2(mode);
}
const color_difference = difference/* differenceCiede2000 */.IJ();
/** The colour that CSS text stands for, in any syntax. */
const parseColor = (0,collections/* memoize */.Bj)((written) => {
    const text = written.trim().toLowerCase();
    const isPlain = (0,color_syntax/* isHexColor */.fd)(text) || (0,color_syntax/* isColorName */.Nh)(text);
    if (!isPlain && !/^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix)\([^;{}$@]*\)$/.test(text))
        return undefined;
    const parsed = toRgb(parse/* default */.Ay(isPlain ? text : (simplified(text) ?? '')));
    return parsed && { r: parsed.r || 0, g: parsed.g || 0, b: parsed.b || 0, alpha: parsed.alpha ?? 1 };
});
/** Lightning CSS decides what is a colour as a browser does, and works out `calc()`, mixes and relative colours. */
function simplified(text) {
    const { transform } = lightning();
    let color;
    try {
        const visitor = {
            Declaration: {
                color: (declaration) => void (color = declaration.property === 'color' ? declaration.value : undefined),
            },
        };
        transform({ filename: 'color.css', code: Buffer.from(`a{color:${text}}`), visitor });
    }
    catch {
        return undefined;
    }
    if (typeof color !== 'object' || color.type === 'currentcolor' || color.type === 'light-dark')
        return undefined;
    const { type, alpha, ...channels } = color;
    const values = Object.values(channels).map((value) => value || 0);
    if (type === 'rgb')
        return `rgb(${values.join(' ')} / ${alpha || 0})`;
    if (type === 'hsl' || type === 'hwb')
        return `${type}(${values[0]} ${values[1]}% ${values[2]}% / ${alpha || 0})`;
    return `${/l(?:ab|ch)$/.test(type) ? `${type}(` : `color(${type} `}${values.join(' ')} / ${alpha || 0})`;
}
/** Two colours are equal when a screen with 8 bits a channel would be sent the same numbers. */
function keyOf(color) {
    return `${opaqueKeyOf(color)} ${Math.round(color.alpha * 255)}`;
}
function opaqueKeyOf({ r, g, b }) {
    return [r, g, b].map((channel) => Math.round(channel * 255) + 0).join(' ');
}
/** The widest gap between a grey's channels. */
const GREY = 0.05;
const isGrey = ({ r, g, b }) => Math.max(r, g, b) - Math.min(r, g, b) < GREY;
/** Black, white or a translucent grey: what any project has, so that it equals some token by accident. */
const isShade = (color) => isGrey(color) && (color.alpha < 1 || /^(?:0 0 0|255 255 255)$/.test(opaqueKeyOf(color)));
/** CIEDE2000, without alpha. About 1 is the least that an eye can tell apart. */
function distance(a, b) {
    return color_difference({ ...a, mode: 'rgb' }, { ...b, mode: 'rgb' });
}
/** Clipped to sRGB. */
function hexOf({ r, g, b, alpha }) {
    return (alpha < 1 ? formatter/* formatHex8 */.Bq : formatter/* formatHex */.NN)({ mode: 'rgb', r, g, b, alpha });
}


/***/ }),

/***/ 28798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ showThemes),
/* harmony export */   x: () => (/* binding */ Coverage)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
// Which themes give each custom property a value. The empty string is the default, which every theme falls back on.


class Coverage {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    properties = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => this.#parts.tokens.declarations().filter(({ kind }) => kind === 'property'));
    #blocks = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(this.properties(), blockOf));
    /** The other tokens of its rule. */
    siblingsOf(declaration) {
        return (this.#blocks().get(blockOf(declaration)) ?? []).filter(({ name }) => name !== declaration.name);
    }
    /** A token's declarations, as far as they may be on the page of one of them. */
    versionsOf({ name, file }) {
        const { tokens, packages } = this.#parts;
        return tokens.named(name).filter((other) => packages.meet(other.file, file) || packages.meet(file, other.file));
    }
    themesOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeWeakly */ .qe)((declaration) => new Set(this.versionsOf(declaration).flatMap(({ theme, value }) => value.includes('light-dark(') ? [theme, 'light', 'dark'] : theme)));
    /** The themes that give a value to some token of its rule, and none to it. */
    lackedBy(declaration) {
        const own = this.themesOf(declaration);
        // The default is the light theme unless it says otherwise, and two themes may well leave no page to the default.
        const isCovered = (theme) => own.has(theme) ||
            (theme === 'light' && own.has('') && !this.#isDarkByDefault(declaration)) ||
            (theme === '' && own.size > 1);
        return this.#themesOfBlock(blockOf(declaration)).filter((theme) => !isCovered(theme));
    }
    #isDarkByDefault(declaration) {
        return !this.#themesOfBlock(blockOf(declaration)).includes('dark');
    }
    #themesOfBlock = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((block) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)((this.#blocks().get(block) ?? []).flatMap((member) => [...this.themesOf(member)])).sort());
    /** Its declaration, if one theme is all that gives it a value, and the tokens beside it have others. */
    onlyThemeOf(token) {
        const [first] = this.versionsOf(token);
        return first?.theme && this.themesOf(first).size === 1 && this.lackedBy(first).length > 0 ? first : undefined;
    }
    /** The names of all such tokens. */
    inOneTheme() {
        return this.properties().flatMap((declaration) => declaration.theme && this.onlyThemeOf(declaration) ? declaration.name : []);
    }
}
const blockOf = ({ file, context, theme }) => `${file}\0${context.join('\0')}\0${theme}`;
const showThemes = (themes) => themes.length > 3
    ? `${themes.length} themes`
    : `the ${themes.map((theme) => (theme ? (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(theme) : 'default')).join(' and ')} theme${themes.length > 1 ? 's' : ''}`;


/***/ }),

/***/ 90869:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ propertyOf),
/* harmony export */   O5: () => (/* binding */ fromObject),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   jS: () => (/* binding */ findDeclarations)
/* harmony export */ });
/* harmony import */ var postcss_value_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3719);
/* harmony import */ var postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(postcss_value_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);
/* harmony import */ var _config_globs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36053);
/* harmony import */ var _project_data_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29651);
/* harmony import */ var _themes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75598);







const DECLARES_VARIABLE = /(?:--|[$@])[\w-]+\s*:|@property/;
const KIND_BY_SIGIL = { '-': 'property', $: 'sass', '@': 'less' };
/** Every variable and design token of a project, whatever its value. */
function findDeclarations(parts) {
    const { files, roles, prefilters, config, tailwind } = parts;
    const named = files.paths.filter((0,_config_globs_js__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .k)(config.tokenFiles));
    const isOwn = (file) => roles.of(file) === 'source' || named.includes(file);
    const styled = prefilters.styleHolders().filter((file) => DECLARES_VARIABLE.test(files.rawText(file)) && isOwn(file));
    const isData = (file) => /\.(?:jsonc?|tokens)$/i.test(file);
    const data = files.paths.filter((file) => isData(file) && (named.includes(file) || (files.includes(file, '"$value"') && isOwn(file))));
    const scripts = named.filter((file) => /\.[cm]?[jt]sx?$/.test(file));
    return [
        ...styled.flatMap((file) => files.facts(file).variables.flatMap((variable) => fromVariable(variable, file))),
        ...data.flatMap((file) => fromObject(parts, 'data', file, (0,_project_data_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readDataFile */ .l)(parts, file))),
        ...scripts.flatMap((file) => fromObject(parts, 'script', file, (0,_project_data_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readDataFile */ .l)(parts, file))),
        ...tailwind.setups().flatMap(({ configFile, recipe }) => {
            const theme = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(recipe.config.theme) ? recipe.config.theme : {};
            const sections = [theme.colors, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(theme.extend) && theme.extend.colors];
            return configFile === undefined
                ? []
                : sections.flatMap((colors) => fromObject(parts, 'tailwind', configFile, colors));
        }),
    ];
}
function fromVariable({ name, value, context, start, end }, file) {
    const kind = KIND_BY_SIGIL[name[0]];
    // A Sass or Less variable inside a rule or a mixin is a local, not a token.
    if (!kind || (kind !== 'property' && context.length > 0))
        return [];
    const declaration = {
        kind,
        name,
        file,
        start,
        end,
        context,
        theme: kind === 'property' ? (0,_themes_js__WEBPACK_IMPORTED_MODULE_5__/* .themeOf */ .ji)(context, file) : '',
    };
    const entries = kind === 'sass' && value.startsWith('(') ? entriesOfMap(postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default()(value).nodes, []) : [];
    return entries.length > 0
        ? entries.map((entry) => ({ ...declaration, ...entry }))
        : [{ ...declaration, keys: [], value }];
}
function entriesOfMap([map], keys) {
    if (map?.type !== 'function' || map.value !== '' || keys.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nestingDepth)
        return [];
    const pairs = [[]];
    for (const node of map.nodes) {
        if (node.type === 'div' && node.value === ',')
            pairs.push([]);
        else if (node.type !== 'space' || pairs.at(-1).length > 0)
            pairs.at(-1).push(node);
    }
    return pairs.flatMap(([key, colon, ...value]) => {
        if (!key || colon?.value !== ':')
            return [];
        const path = [...keys, postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default().stringify(key)];
        const nested = entriesOfMap(value, path);
        return nested.length > 0 ? nested : [{ keys: path, value: postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default().stringify(value).trim() }];
    });
}
function fromObject(parts, kind, file, root) {
    const { text } = parts.files.lines(file);
    const visit = (node, keys, from) => {
        // The data has no positions, but its keys come in the order of the text.
        const key = keys.at(-1) ?? '';
        const start = Math.max(from, text.indexOf(key, from));
        const leaf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(node)
            ? (node.$value ?? (kind === 'data' && typeof node.value === 'string' ? node.value : undefined))
            : node;
        const value = typeof leaf === 'string' ? leaf : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(leaf) ? textOfObjectValue(leaf) : undefined;
        if (value !== undefined)
            return [
                {
                    kind,
                    name: keys.join('.'),
                    keys,
                    value,
                    file,
                    start,
                    end: start + key.length,
                    context: [],
                    theme: (0,_themes_js__WEBPACK_IMPORTED_MODULE_5__/* .themeOf */ .ji)([], file),
                },
            ];
        if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(node) || keys.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nestingDepth)
            return [];
        return Object.entries(node).flatMap(([inner, child]) => inner.startsWith('$') ? [] : visit(child, [...keys, inner], start));
    };
    return visit(root, [], 0);
}
/** The Design Tokens format's colour and dimension objects. */
function textOfObjectValue({ colorSpace, components, alpha = 1, hex, value, unit, }) {
    if (typeof value === 'number')
        return `${value}${unit}`;
    if (!Array.isArray(components) || (typeof hex === 'string' && alpha === 1))
        return typeof hex === 'string' ? hex : undefined;
    const opening = /^(?:hsl|hwb|(?:ok)?l(?:ab|ch))$/.test(String(colorSpace)) ? `${colorSpace}(` : `color(${colorSpace} `;
    return `${opening}${components.join(' ')} / ${alpha})`;
}
/** The custom property that token tools make of a path, by their common convention. */
function propertyOf({ keys }) {
    return `--${keys.map((key) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .kebabCase */ .kW)(key).replace(/[^\w-]+/g, '-')).join('-')}`;
}
/** How a message names it. An entry of a Sass map has its keys. */
function labelOf({ kind, name, keys }, separator = ' ') {
    return [name, ...(kind === 'sass' ? keys : [])].join(separator);
}


/***/ }),

/***/ 7622:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ referencePattern)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

/** Finds where a custom property, or a Sass or Less variable, is read and not declared. */
function referencePattern(name) {
    return new RegExp(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegExp */ .Nt)(name)}(?![\\w-]|\\s*:)`, 'g');
}


/***/ }),

/***/ 3252:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Scale),
/* harmony export */   r: () => (/* binding */ pixelsOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _declarations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90869);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7622);




/** In a media query, `em` and `rem` are the browser's default font size, whatever the page sets. */
const PIXELS_PER_EM = 16;
const NAMES_A_BREAKPOINT = /break-?points?|(?:^|[^a-z])(?:bps?|mq|screens?|viewports?)(?:[^a-z]|$)|^[$@](?:mobile|phone|tablet|laptop|desktop)(?:-(?:width|min|max))*$/i;
const WIDTH_VARIABLE = /(?<=@media[^{;]{0,200}width\s*[:<>=]+\s*(?:#\{|\()?(?:[\w-]+\.)?)[$@][\w-]+/g;
const QUERY = /@media[^{;]*|@include\s+[\w.-]*(?:break|media|mq|respond)[^{;]*/g;
const queriesIn = (text) => text.match(QUERY) ?? [];
function pixelsOf(text) {
    const [, amount, unit] = /^(\d*\.?\d+)(px|r?em)$/i.exec(text.trim()) ?? [];
    return amount === undefined ? undefined : Number(amount) * (unit.toLowerCase() === 'px' ? 1 : PIXELS_PER_EM);
}
function stepsOf(name, text, place) {
    const pixels = pixelsOf(text);
    return pixels ? [{ name, text, pixels, ...(place && { place }) }] : [];
}
/** The viewport widths that a project has declared as its breakpoints. */
class Scale {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    stepsFor = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((file) => {
        const { config, packages, tailwind, imports } = this.#parts;
        const configured = Object.entries(config.breakpoints).flatMap(([name, text]) => stepsOf(name, text));
        if (configured.length > 0)
            return configured;
        const screens = tailwind.screensFor(file).flatMap(([name, text]) => stepsOf(name, text));
        // A variable that one component keeps for itself is no scale for the others.
        const isShared = ({ name, place }) => !/^[$@]/.test(name) ||
            place.file === file ||
            (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(place.file).startsWith('_') ||
            imports.of(place.file).some(({ kind }) => kind === 'style');
        const steps = [
            ...this.#declared().filter((step) => packages.meet(step.place.file, file) && isShared(step)),
            ...screens,
        ];
        // A lone variable is a name for a width, and no scale. A `@custom-media` is meant as one.
        return new Set(steps.map(({ pixels }) => pixels)).size > 1 || steps.some(({ isQuery }) => isQuery) ? steps : [];
    });
    #declared = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => {
        const { files, roles, tokens, prefilters } = this.#parts;
        const inQueries = new Set(prefilters.styleHolders().flatMap((file) => files.rawText(file).match(WIDTH_VARIABLE) ?? []));
        const customMedia = files
            .withWord('custom-media')
            .filter((file) => roles.of(file) === 'source')
            .flatMap((file) => files
            .facts(file)
            .widths.flatMap((width) => (width.declares ? stepsOf(width.declares, width.text, { ...width, file }) : [])))
            .map((step) => ({ ...step, isQuery: true }));
        const variables = tokens.declarations().flatMap((declaration) => {
            const name = (0,_declarations_js__WEBPACK_IMPORTED_MODULE_1__/* .labelOf */ .Wy)(declaration);
            return (NAMES_A_BREAKPOINT.test(declaration.name) || inQueries.has(declaration.name)) && !/height/i.test(name)
                ? stepsOf(name, tokens.expand(declaration, ''), declaration)
                : [];
        });
        const [properties, compiled] = [true, false].map((is) => variables.filter(({ name }) => name.startsWith('--') === is));
        return [customMedia, properties, compiled].flatMap((steps) => (steps.some(this.#isInUse) ? steps : []));
    });
    /** Lengths that no media query takes, by name, by value or through a mixin, are no scale. */
    #isInUse = ({ name, pixels }) => {
        const { files, prefilters } = this.#parts;
        const [variable = ''] = name.split(' ');
        const isCompiled = !variable.startsWith('--');
        const takes = (query) => query.includes(variable) ||
            (query.match(/[\d.]+(?:px|r?em)/g) ?? []).some((width) => Math.abs((pixelsOf(width) ?? 0) - pixels) <= 1);
        return prefilters.styleHolders().some((file) => {
            const queries = files.look(file, queriesIn);
            const isThroughMixin = () => queries.some((query) => query.startsWith('@include')) || (0,_references_js__WEBPACK_IMPORTED_MODULE_2__/* .referencePattern */ .I)(variable).test(files.rawText(file));
            return queries.some(takes) || (isCompiled && queries.length > 0 && isThroughMixin());
        });
    };
}


/***/ }),

/***/ 75598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZD: () => (/* binding */ surroundingsOf),
/* harmony export */   ji: () => (/* binding */ themeOf),
/* harmony export */   wA: () => (/* binding */ isOutsideThemes)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);


const NAMED_THEME = /\[data-[\w-]*(?:theme|mode|scheme)[\w-]*\s*[~^*]?=\s*["']?([\w-]+)|\.theme-+([\w-]+)|\.([\w-]+?)-theme\b|(?::root|html|body)(\.[\w-]+|\[[^\]]+\])/i;
const PAGE = /^(?:(?::root|html|body|\*|::?backdrop|&)(?![\w-]))/i;
const withoutNegations = (text) => text.replace(/:not\((?:[^()]|\([^()]*\))*\)|\bnot\s[^{]*/g, '');
/** The theme that a place in a stylesheet belongs to. The empty string is every theme. */
function themeOf(context, file) {
    // `:root, [data-theme=dark]` is for every theme.
    const isForAll = (head) => head.includes(',') && head.split(',').some((selector) => /^(?::root|html|body)$/.test(selector.trim()));
    const heads = withoutNegations(context.filter((head) => !isForAll(head)).join(' '));
    // `.btn-dark` is a variant and `body.dark` a theme.
    const scheme = /(?:scheme:\s*|[=.]\s*["']?|(?:theme|mode|scheme)-*|\.is-?|^|variant\s)(dark|light)(?:-?(?:mode|theme))?(?![\w-])/i.exec(heads)?.[1];
    const named = scheme ?? NAMED_THEME.exec(heads)?.slice(1).find(Boolean);
    if (named)
        return named.toLowerCase();
    const stem = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(file)
        .replace(/^_|\..*/g, '')
        .toLowerCase();
    const inFolder = /(?:^|\/)themes\/_?([\w-]+)(?:\/[^/]+|\.\w+)$/.exec(file)?.[1]?.toLowerCase();
    const byFile = /^(?:theme[-_]|colou?rs?[-_])?(dark|light)(?:[-_](?:theme|mode))?$/.exec(stem)?.[1] ??
        inFolder ??
        schemeOfFolder(file) ??
        '';
    return /^(?:default|base|common|index|shared|variables)$/.test(byFile) ? '' : byFile;
}
/** `dark` for a package or a folder such as `theme-dark`. A variant of it keeps its other words. */
function schemeOfFolder(file) {
    const words = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(file)
        .split('/')
        .map(_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)
        .findLast((parts) => parts.includes('theme') && parts.some((word) => /^(?:dark|light)$/.test(word)));
    return words?.filter((word) => !/^(?:theme|extension|plugin|package)$/.test(word)).join('-');
}
/** Where a colour is meant to be fixed, whatever the theme. */
function isOutsideThemes(context) {
    return context.some((head) => /^@media\b.*\b(?:print|forced-colors|high-contrast)\b/i.test(withoutNegations(head)) && !head.includes('screen,'));
}
/**
 * The ways for an element to be within the rule of a declaration: each lists the names that must be around it.
 * An empty list is the whole page.
 */
function surroundingsOf(context) {
    const selectors = context.filter((head) => !head.startsWith('@'));
    const isThemeMark = (part) => themeOf([part], '') !== '';
    return selectors.reduce((outer, head) => withoutNegations(head)
        .replace(/:(?:where|is|global)\(((?:[^()]|\([^()]*\))*)\)/g, '$1')
        .split(',')
        .slice(0, 20)
        .map((selector) => selector
        .trim()
        .split(/[\s>+~]+/)
        .flatMap((compound) => PAGE.test(compound) && !compound.startsWith('&')
        ? []
        : (compound.match(/\[[^\]]*\]?|[.#:&]*[\w-]+/g) ?? []))
        .filter((part) => !isThemeMark(part)))
        .flatMap((own) => outer.map((names) => [...names, ...own]))
        .slice(0, 100), [[]]);
}


/***/ })

};
