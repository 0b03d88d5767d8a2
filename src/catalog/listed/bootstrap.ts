import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'
import { releases } from './releases.ts'

const FORM_BUILDERS = `(django-)?crispy-(forms|bootstrap#) django-bootstrap-?# bootstrap_form bootstrap-flask
  flask-bootstrap @ngx-formly/bootstrap`
const WRAPPERS = `react-bootstrap reactstrap @ng-bootstrap/ng-bootstrap ngx-bootstrap bootstrap-vue(-next|-3)?
  (@sveltestrap/)?sveltestrap ember-bootstrap angular-ui-bootstrap`

/** Bootstrap, the libraries that render its markup, and themes that build on it. */
export const BOOTSTRAP: Library[] = [
  {
    name: 'Bootstrap',
    packages: oneOf(`
      (twitter-)?bootstrap(-sass|-scss|.native)? bootstrap-?# twbs/bootstrap bootswatch twitter-bootstrap-rails
      ${WRAPPERS} ${FORM_BUILDERS}
    `),
    list: {
      id: 'bootstrap',
      releases: releases('bootstrap', 3, 4, 5),
      styles: ['dist/css/bootstrap.css'],
      scripts: ['js/src/**/*.js', 'js/*.js'],
      versionedAs: oneOf('(twitter-|twbs/)?bootstrap(-sass|-scss)? bootswatch'),
      implied: {
        3: oneOf('*bootstrap-?3 twitter-bootstrap-rails flask-bootstrap angular-ui-bootstrap'),
        4: oneOf('*bootstrap-?4 bootstrap-vue'),
        5: oneOf('*bootstrap-?5 bootstrap-vue-(next|3)'),
      },
    },
    isConfigurable: true,
    properties: oneOf('--bs-*'),
  },
  {
    name: 'a Bootstrap wrapper',
    packages: oneOf(`${WRAPPERS} ${FORM_BUILDERS}`),
    source: 'react-bootstrap@2 src/{Button,Alert,Badge,Card,Table,ListGroupItem}.tsx',
    wraps: 'Bootstrap',
    variantPrefixes: ['btn-', 'alert-', 'bg-', 'text-', 'border-', 'table-', 'list-group-item-'],
  },
  {
    name: 'AdminLTE',
    packages: oneOf('admin-?lte'),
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
    packages: oneOf('@tabler/core'),
    list: {
      id: 'tabler',
      releases: releases('@tabler/core', 1),
      styles: ['dist/css/tabler{,-flags,-payments,-socials,-vendors}.css'],
    },
    isConfigurable: true,
    properties: oneOf('--tblr-*'),
  },
  {
    name: 'CoreUI',
    packages: oneOf('@coreui/coreui'),
    list: {
      id: 'coreui',
      releases: releases('@coreui/coreui', 4, 5),
      styles: ['dist/css/coreui.css'],
      scripts: ['js/src/**/*.js'],
    },
    isConfigurable: true,
    properties: oneOf('--cui-*'),
  },
]
