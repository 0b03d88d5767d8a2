import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** What libraries on top of Bootstrap add to its classes. */
export const BOOTSTRAP: Library[] = [
  { name: 'ng-bootstrap', packages: oneOf('@ng-bootstrap/ng-bootstrap'), sets: oneOf('ngb-*') },
  {
    name: 'BootstrapVue',
    packages: oneOf('bootstrap-vue(-next|-3)?'),
    sets: oneOf('b-(form|table|avatar|toast|sidebar|overlay|icon|calendar|skeleton)(er)?(-*)?'),
  },
  {
    name: 'django-crispy-forms',
    packages: oneOf('(django-)?crispy-(forms|bootstrap#)'),
    sets: oneOf('asteriskField requiredField (div|hint|error_#)_id_*'),
  },
]
