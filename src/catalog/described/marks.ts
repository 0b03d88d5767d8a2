// How to detect the platforms that several catalog entries depend on: by package name or by a telltale file.
import type { Mark } from '../library.ts'

interface Platform {
  /** Package names, in the syntax of `oneOf`. */
  packages: string
  marks: Mark[]
}

export const WORDPRESS: Platform = {
  packages: 'wordpress(-*)? @wordpress/* wpackagist* wp-coding-standards',
  marks: [
    { path: /(?:^|\/)style\.s?css$/, holds: /^[ \t/*!#@]*Theme Name:/im },
    // A WordPress plugin's main file is at the top of its folder, and usually named after it.
    {
      path: /^[^/]+\.php$|(?:^|\/)(?:([^/]+)\/\1|plugin|(?:mu-)?plugins\/(?:[^/]+\/)?[^/]+)\.php$/,
      holds: /^(?:<\?php)?[ \t/*#@]*Plugin Name:/im,
    },
    { path: /(?:^|\/)(?:theme|block)\.json$/, holds: /schemas\.wp\.org/ },
    { path: /(?:^|\/)wp-config(?:-sample)?\.php$/ },
  ],
}

export const GHOST: Platform = {
  packages: 'gscan @tryghost/content-api',
  marks: [
    { path: /(?:^|\/)package\.json$/, holds: /"engines"\s*:\s*\{[^}]*"ghost(?:-api)?"/ },
    { path: /(?:^|\/)default\.hbs$/, holds: /\{\{\s*ghost_head\b/ },
  ],
}

export const HUGO: Platform = {
  packages: 'hugo(-bin|-extended)? gohugoio',
  marks: [
    { path: /(?:^|\/)hugo\.(?:toml|ya?ml|json)$/ },
    // Check the content, because editors and terminals have a `theme.toml` too.
    { path: /(?:^|\/)theme\.toml$/, holds: /^min_version\b|hugo/im },
    { path: /(?:^|\/)layouts\/(?:(?:_default|_partials|_shortcodes)\/[^/]+|baseof)\.html$/ },
    { path: /(?:^|\/)archetypes\/default\.md$/ },
  ],
}

export const JEKYLL: Platform = {
  packages: 'jekyll github-pages',
  marks: [{ path: /(?:^|\/)(?:_config\.yml|_layouts\/[^/]+\.html)$/ }],
}

export const SPHINX: Platform = {
  packages: '(*-)?sphinx([-_]*)? furo docutils',
  marks: [
    { path: /(?:^|\/)conf\.py$/, holds: /sphinx|^(?:html_theme|master_doc|root_doc)\b/im },
    { path: /(?:^|\/)theme\.(?:conf|toml)$/, holds: /^inherit\s*=/m },
  ],
}

export const MKDOCS: Platform = {
  packages: 'mkdocs(-material)?',
  marks: [{ path: /(?:^|\/)mkdocs(?:_theme)?\.ya?ml$/ }],
}

export const DJANGO: Platform = {
  packages: 'django',
  marks: [{ path: /(?:^|\/)manage\.py$/, holds: /django/i }],
}

export const RAILS: Platform = {
  packages: 'rails actionview',
  marks: [{ path: /(?:^|\/)config\/routes\.rb$/, holds: /\.routes\.draw\b/ }],
}
