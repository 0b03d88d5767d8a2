// The classes that libraries have renamed, and their new names, from each library's migration guide.

type Rename = [old: RegExp, successor: string]

const SIZE = '(-(?:sm|md|lg|xl))?'
const rename = (old: string, successor: string): Rename => [new RegExp(`^${old}$`), successor]
const renames = (pairs: Record<string, string>) => Object.entries(pairs).map(([old, next]) => rename(old, next))

/** Renames by library, oldest version first, so that a class can be followed through several of them. */
const RENAMES: Record<string, Rename[]> = {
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
}

/** The new name of a renamed class: the first in its chain of renames that `exists` in the project's version. */
export function successorOf(library: string, name: string, exists: (name: string) => boolean): string | undefined {
  let current = name
  for (const [old, successor] of RENAMES[library] ?? []) {
    if (!old.test(current)) continue
    current = current.replace(old, successor)
    if (exists(current)) return current
  }
  return undefined
}
