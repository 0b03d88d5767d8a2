import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Libraries that build on Bootstrap and add classes of their own. */
export const BOOTSTRAP: Library[] = [
  {
    name: 'ng-bootstrap',
    packages: oneOf('@ng-bootstrap/ng-bootstrap'),
    source: '@ng-bootstrap/ng-bootstrap@21',
    sets: oneOf('ngb-*'),
  },
  {
    name: 'BootstrapVue',
    packages: oneOf('bootstrap-vue(-next|-3)?'),
    source: 'bootstrap-vue@2',
    sets: oneOf('b-(form|table|avatar|toast|toaster|sidebar|overlay|icon|calendar|skeleton)(-*)?'),
  },
  {
    name: 'django-crispy-forms',
    packages: oneOf('(django-)?crispy-(forms|bootstrap#)'),
    source: 'django-crispy-forms 1.14 templates',
    sets: oneOf('asteriskField requiredField (div|hint|error_#)_id_*'),
    shipsNoCss: true,
  },
]
