import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Server frameworks and content systems, whose helpers print markup. */
export const SERVERS: Library[] = [
  { name: 'Django', packages: oneOf('django'), sets: oneOf('errorlist nonfield helptext id_*') },
  {
    name: 'Django admin',
    packages: oneOf('django'),
    sets: oneOf(`
      change(list|-list|-form)(-*)? (submit|form)-row object-tools inline-(group|related) messagelist errornote
      v[A-Z]*Field (add|change|delete|view|history)link result_list content-(main|related) user-tools nav-sidebar
      site-name branding action-(checkbox*|select|counter) related-widget-wrapper* column-[a-z0-9]+_* colMS?
      field-(?!(error|label|help|hint|row|group|wrap(per)?|input|container|icon)s?$)[a-z0-9_]+
    `),
    defines: oneOf('paginator this-page module aligned cancel-link quiet viewsitelink'),
    properties: oneOf(`
      --(body|header|breadcrumbs|button|link|message|darkened|selected|object-tools)-(*-)?(fg|bg) --hairline-color
      --body-quiet-color --error-fg
    `),
  },
  {
    name: 'Wagtail',
    packages: oneOf('wagtail'),
    sets: oneOf(`
      rich-text richtext-image responsive-object (w-)?block-[a-z0-9]+_* block-(paragraph|heading|image|embed)
    `),
    properties: oneOf('--w-*'),
  },
  { name: 'Rails', packages: oneOf('rails actionview'), sets: oneOf('field_with_errors button_to') },
  {
    name: 'will_paginate',
    packages: oneOf('will_paginate'),
    sets: oneOf('pagination (previous|next)_page current gap disabled'),
  },
  { name: 'Kaminari', packages: oneOf('kaminari'), sets: oneOf('pagination page current gap first last prev next') },
  {
    name: 'Pagy',
    packages: oneOf('pagy'),
    sets: oneOf('pagy([-_]*)? pagination page current gap prev next'),
    properties: oneOf('--pagy-*'),
  },
  {
    name: 'Simple Form',
    packages: oneOf('simple_form formtastic'),
    sets: oneOf(`
      simple_form formtastic field_with_hint field_without_errors error_notification input hint error required
      optional string text boolean radio_buttons check_boxes collection_(radio_buttons|check_boxes)
    `),
  },
  {
    name: 'Active Admin',
    packages: oneOf('activeadmin'),
    sets: oneOf(`
      active_admin* index_(table|as_*|content) status_tag attributes_table (title_bar|titlebar_*) action_items?
      panel_contents sidebar_section filter_form* table_tools batch_actions_*
    `),
  },
  { name: 'rack-mini-profiler', packages: oneOf('rack-mini-profiler'), sets: oneOf('profiler-*') },
  {
    name: 'WordPress',
    packages: oneOf('wordpress(-*)? @wordpress/* wpackagist* wp-coding-standards'),
    sets: oneOf(`
      wp-* wp(adminbar|body*|content|footer|wrap) align(left|right|center|none|wide|full) screen-reader-text
      bypostauthor sticky (size|attachment)-(thumbnail|medium*|large|full|post-thumbnail)
      gallery(-item|-icon|-caption|-columns-#|-size-*)? menu-item(-*)? sub-menu current[-_](menu|page|cat)*
      page_item* page-(numbers|id-#|template*) nav-(links|previous|next) (post|posts|comment)-navigation
      widget(_*|title|-title)? textwidget tagcloud home blog archive single(-post)? error404
      search-(results|no-results|form|field|submit) logged-in admin-bar hentry post(id)?-#
      (category|format|type|status)-*
      comment(-(author|awaiting-moderation|body|content|form*|meta*|notes|reply-*|respond))? children avatar
      more-link custom-(logo*|background) has-*-(color|font-size|background)
      has-(background|text-align-*|post-thumbnail) is-(style|layout)-* (block-)?editor-* components-*
    `),
    defines: oneOf(`
      dashicons(-*)? button-(primary|secondary) form-table notice(-success|-error|-warning|-info)? is-dismissible
      regular-text widefat wrap nav-tab(-*)?
    `),
    properties: oneOf('--wp-*'),
  },
  {
    name: 'a WordPress plugin',
    packages: oneOf('wordpress woocommerce'),
    sets: oneOf('woocommerce* wc-* wpcf7(-*)? (gform|gfield|ginput)* elementor(-*)? acf-*'),
  },
  {
    name: 'Drupal',
    packages: oneOf('drupal'),
    sets: oneOf(`
      (js-)?form-(item|type|wrapper|actions|submit|text|select|required|checkbox|radio|textarea)*
      (field|node|block|menu)--* (field|pager|node)__* views?-*
      (region|path|page-node-type|toolbar|contextual|ajax-progress)(-*)? messages(--*)? menu-item(--*)? is-active
      user-logged-in edit-*
    `),
    defines: oneOf('visually-hidden clearfix use-ajax'),
  },
  { name: 'Laravel', packages: oneOf('laravel'), sets: oneOf('pagination page-(item|link)') },
  { name: 'Filament', packages: oneOf('filament'), sets: oneOf('fi-*') },
  {
    name: 'ASP.NET',
    packages: oneOf('AspNet(Core)? *.csproj jquery.validate.unobtrusive'),
    sets: oneOf('(field|input)-validation-(error|valid) validation-summary-(errors|valid)'),
  },
  {
    name: 'Blazor',
    packages: oneOf('*.csproj'),
    sets: oneOf(`
      validation-(message|errors) valid invalid modified active blazor-error-(ui|boundary) components-reconnect-*
    `),
    properties: oneOf('--blazor-*'),
  },
]
