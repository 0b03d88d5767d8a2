import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'
import { GHOST, WORDPRESS } from './marks.ts'

const PART = `(area|badge|bar|body|box|btn|button|card|cloud|container|content|count|description|footer|form|grid|head|
  header|hero|icon|image|inner|item|label|link|list|menu|meta|more|name|nav|section|text|title|toggle|wrap|wrapper)`
/** Matches a content slug, like `travel` in `tag-travel`, but not a UI word, like `list` in a theme's `tag-list`. */
const SLUG = `(?!(*-)?${PART.replace(/\s/g, '')}s?(-|$))[a-z0-9]+(-[a-z0-9]+)?(-[a-z0-9]+)?`

/** Content management systems, which add their own markup to a theme's templates. */
export const PLATFORMS: Library[] = [
  {
    name: 'WordPress',
    packages: oneOf(WORDPRESS.packages),
    marks: WORDPRESS.marks,
    source: 'WordPress 6.1 wp-includes/{*-template,class-walker-*,media,post-formats,widgets/*}.php',
    sets: oneOf(`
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
      navigation page-numbers nav-(links|previous|next) (post|posts|comment)-navigation
      widget(_*|title|-title)? textwidget tagcloud tag-(cloud-link|link-count) recentcomments calendar_wrap
      search-(form|field|submit) searchform
      comment(-(author(-*)?|awaiting-moderation|body|content|edit-link|form(-*)?|meta(data)?|notes|reply-*|respond))?
      pingback trackback bypostauthor byuser children depth-# thread-(alt|even|odd) avatar says form-submit logged-in-as must-log-in
    `),
    shipsNoCss: true,
  },
  {
    name: "WordPress's own CSS",
    packages: oneOf(WORDPRESS.packages),
    marks: WORDPRESS.marks,
    source: 'WordPress 6.1 wp-includes/{blocks,block-supports,css}, wp-admin/css',
    sets: oneOf(`
      wp-* wp(adminbar|body*|content|footer|wrap) align(left|right|center|none|wide|full) screen-reader-text
      gallery(-item|-icon|-caption|-columns-#|-size-*)? has-*-(color|font-size|font-family|background)
      has-(background(-dim*)?|text-align-*|drop-cap) is-(style|layout)-* block-editor-* components-*
      editor-(styles-wrapper|post-*)
    `),
    defines: oneOf(`
      dashicons(-*)? button-(primary|secondary) form-table notice(-success|-error|-warning|-info)? is-dismissible
      regular-text widefat wrap nav-tab(-*)?
    `),
    properties: oneOf('--wp-*'),
  },
  {
    // Themes style these plugins without declaring them as dependencies, so assume them in any WordPress project.
    name: 'a WordPress plugin',
    packages: oneOf(`woocommerce ${WORDPRESS.packages}`),
    marks: WORDPRESS.marks,
    source: `
      woocommerce/woocommerce templates/notices; developer.woocommerce.com/docs/cart-and-checkout-blocks-theming;
      rocklobster-in/contact-form-7 includes/css/styles.css
    `,
    sets: oneOf('woocommerce(-*)? wc-block-* wpcf7(-*)?'),
  },
  {
    name: 'Ghost',
    packages: oneOf(GHOST.packages),
    marks: GHOST.marks,
    source: 'ghost@6 core/frontend/helpers, @tryghost/custom-fonts@1, @tryghost/portal@2',
    sets: oneOf(`
      (home|post|page|tag|author|private)-template paged (tag|page|nav)-${SLUG} tag-hash-* gh-font-(heading|body)-*
      post page featured no-image nav nav-(current(-parent)?|icon|label) pagination page-number (newer|older)-posts
      recommendations? recommendation-(description|favicon|title|url) cancel-subscription-link loading success error
    `),
    shipsNoCss: true,
    properties: oneOf('--ghost-accent-color --gh-font-(heading|body)'),
  },
  {
    name: "Ghost's own CSS",
    packages: oneOf(GHOST.packages),
    marks: GHOST.marks,
    source: 'ghost@6 core/frontend/{src/cards,helpers/tpl}, @tryghost/kg-default-nodes@2, @tryghost/portal@2',
    sets: oneOf('kg-* gh-(post-upgrade-cta(-content)?|search-icon|gift-toast(-*)?|portal-*)'),
  },
  {
    name: 'Shopify',
    marks: [{ path: /(?:^|\/)layout\/theme\.liquid$/ }, { path: /(?:^|\/)shopify\.(?:theme|app)\.toml$/ }],
    source: `
      Shopify/theme-liquid-docs data/*.json; shopify.dev/docs/storefronts/themes/pricing-payments;
      public copies of storefront pages
    `,
    sets: oneOf(`
      shopify-*
      dynamic-checkout(-cart|__*) storefront-password-form metafield-(*_*|boolean|color|date|dimension|json|money|rating|url|volume|weight)
    `),
    properties: oneOf('--shopify-*'),
  },
  {
    name: 'Drupal',
    packages: oneOf('drupal'),
    marks: [{ path: /\.info\.yml$/, holds: /^type:\s*["']?(?:theme|module|profile)\b/m }],
    source: `
      drupal/drupal core/themes/{classy,bartik}, core/modules/{system,views,toolbar,contextual};
      public themes that copy their templates
    `,
    sets: oneOf(`
      form-(item|type)(-*)? form-(wrapper|actions|submit|required|disabled|composite|no-label|checkboxes|radios)
      form-(text|textarea|select|tel|email|url|search|file|number|color) edit-(actions|body|name|mail|subject|message)
      field node block region pager view messages menu-item (field|node|messages|menu-item)--* (node|pager|messages)__*
      field-(prefix|suffix|multiple-*) views-* view-(header|filters|content|empty|footer|(display-)?id-*)
      (block|region|path|view)-${SLUG} region-(header|content|footer) page-node-type-* user-logged-in is-active
      toolbar-(administration|tray-open|vertical) contextual(-region|-links)? ajax-progress(-*)?
    `),
    defines: oneOf('hidden invisible visually-hidden focusable clearfix use-ajax(-submit)?'),
  },
]
