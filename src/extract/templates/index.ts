import type { LanguageRow } from '../reading.ts'
import { eex, ejs, erb, heex } from './dialects/embedded.ts'
import { go } from './dialects/go.ts'
import { handlebars } from './dialects/handlebars.ts'
import { jinja } from './dialects/jinja.ts'
import { liquid } from './dialects/liquid.ts'
import { blade, php } from './dialects/php.ts'
import { razor } from './dialects/razor.ts'
import { maskTags, type Dialect } from './masker.ts'
import { page } from './page.ts'

const TEMPLATES: Record<string, [Dialect, extensions: string[]]> = {
  erb: [erb, ['erb', 'rhtml']],
  ejs: [ejs, ['ejs', 'eta', 'jst']],
  jinja: [jinja, ['j2', 'jinja', 'jinja2', 'njk', 'nunjucks', 'twig', 'djhtml', 'tera', 'swig']],
  liquid: [liquid, ['liquid']],
  handlebars: [handlebars, ['hbs', 'handlebars', 'mustache']],
  'go-template': [go, ['gohtml', 'gotmpl', 'tmpl']],
  'php-template': [php, ['php', 'phtml']],
  blade: [blade, ['blade.php']],
  razor: [razor, ['cshtml', 'razor']],
  eex: [eex, ['eex', 'leex']],
  heex: [heex, ['heex']],
}

/** A template's output language, from its inner extension: `site.css.erb` outputs CSS. The default is HTML. */
const OUTPUTS: [language: string, LanguageRow['family'], extensions: string[]][] = [
  ['css', 'style', ['css']],
  ['scss', 'style', ['scss']],
  ['javascript', 'code', ['js']],
  [
    'text',
    'text',
    'text txt yml yaml json xml toml ini conf cfg env properties service sh sql csv py rb go java'.split(' '),
  ],
]

function rowsOf(name: string, dialect: Dialect, extensions: string[]): [string, LanguageRow][] {
  const printing =
    (language: string): LanguageRow['read'] =>
    (source, reading) =>
      reading.read(language, maskTags(source, dialect, reading))
  return [
    [name, { extensions, family: 'markup', read: printing('html') }],
    ...OUTPUTS.map(([language, family, inner]): [string, LanguageRow] => [
      `${language}+${name}`,
      { extensions: compounds(inner, extensions), family, read: printing(language) },
    ]),
  ]
}

function compounds(inner: string[], outer: string[]): string[] {
  return inner.flatMap((first) => outer.map((last) => `${first}.${last}`))
}

export const TEMPLATE_LANGUAGES: Record<string, LanguageRow> = {
  page: { extensions: ['html', 'htm', 'xhtml', 'shtml'], family: 'markup', ...page },
  ...Object.fromEntries(Object.entries(TEMPLATES).flatMap(([name, template]) => rowsOf(name, ...template))),
}
