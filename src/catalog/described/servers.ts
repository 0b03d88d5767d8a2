import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'
import { DJANGO, RAILS } from './marks.ts'

/** Server frameworks and their plugins, whose helpers output markup. */
export const SERVERS: Library[] = [
  {
    name: 'Django',
    packages: oneOf(DJANGO.packages),
    marks: DJANGO.marks,
    source: 'Django 3.2 django/forms',
    sets: oneOf('errorlist nonfield helptext id_*'),
    shipsNoCss: true,
  },
  {
    name: 'Django admin',
    packages: oneOf(DJANGO.packages),
    marks: DJANGO.marks,
    source: 'Django 3.2 django/contrib/admin/{static,templates}',
    sets: oneOf(`
      change(list|-list|-form)(-*)? (submit|form)-row object-tools inline-(group|related) messagelist errornote
      v[A-Z]*Field (add|change|delete|view|history)link result_list content-(main|related) user-tools nav-sidebar
      site-name branding action-(checkbox*|select|counter) related-widget-wrapper* column-[a-z0-9]+_* colMS?
      field-(?!(error|label|help|hint|row|group|wrap(per)?|input|container|icon)s?$)[a-z0-9_]+
    `),
    defines: oneOf('paginator this-page module aligned cancel-link quiet viewsitelink'),
    properties: oneOf(`
      --(body|breadcrumbs|button|object-tools)-(fg|bg) --(header|darkened|selected)-bg --(link|error|primary)-fg
      --(button|object-tools)-hover-bg --(default|close|delete)-button(-hover)?-bg --message-(success|warning|error)-bg
      --(hairline|body-quiet|body-loud|header|header-branding|header-link|link-hover)-color
      --(breadcrumbs-link|link-selected)-fg --selected-row
    `),
  },
  {
    name: 'Rails',
    packages: oneOf(RAILS.packages),
    marks: RAILS.marks,
    source: 'actionview 6.1',
    sets: oneOf('field_with_errors button_to'),
    shipsNoCss: true,
  },
  {
    name: 'Wagtail',
    packages: oneOf('wagtail'),
    source: 'wagtail/wagtail wagtail/images/formats.py; public copies of its stream block',
    sets: oneOf(`
      richtext-image full-width block-[a-z0-9]+_* block-(paragraph|heading|image|embed)
    `),
    shipsNoCss: true,
  },
  {
    name: 'will_paginate',
    packages: oneOf('will_paginate'),
    source: 'will_paginate 3.3',
    sets: oneOf('pagination (previous|next)_page current gap disabled'),
    shipsNoCss: true,
  },
  {
    name: 'Kaminari',
    packages: oneOf('kaminari'),
    source: 'kaminari-core 1.2 app/views',
    sets: oneOf('pagination page current gap first last prev next'),
    shipsNoCss: true,
  },
  {
    name: 'Pagy',
    packages: oneOf('pagy'),
    source: 'ddnexus/pagy lib/pagy/frontend.rb',
    sets: oneOf('pagy([-_]*)? pagination page active disabled gap prev next'),
    shipsNoCss: true,
  },
  {
    name: 'Simple Form',
    packages: oneOf('simple_form'),
    source: 'heartcombo/simple_form lib/simple_form/inputs/base.rb and its initializer',
    sets: oneOf(`
      simple_form field_with_hint error_notification input hint error required
      optional string text boolean radio_buttons check_boxes
    `),
    shipsNoCss: true,
  },
  {
    name: 'Laravel',
    packages: oneOf('laravel'),
    source: 'illuminate/pagination 8 resources/views',
    sets: oneOf('pagination page-(item|link)'),
    shipsNoCss: true,
  },
  {
    name: 'ASP.NET',
    packages: oneOf('AspNet(Core)? *.csproj jquery.validate.unobtrusive'),
    source: 'jquery-validation-unobtrusive@4',
    sets: oneOf('field-validation-(error|valid) input-validation-error validation-summary-(errors|valid)'),
    shipsNoCss: true,
  },
  {
    name: 'Blazor',
    marks: [{ path: /(?:^|\/)(?:_Imports|App)\.razor$/ }],
    source: 'dotnet/aspnetcore src/Components/Web/src/{Forms,Routing}, Web.JS circuits, the WebAssembly template',
    sets: oneOf(`
      validation-(message|errors) valid invalid modified active blazor-error-(ui|boundary) components-reconnect-*
    `),
    properties: oneOf('--blazor-load-percentage(-text)?'),
    shipsNoCss: true,
  },
]
