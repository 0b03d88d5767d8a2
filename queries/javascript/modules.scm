; CSS Modules. module.binding: a variable for the module. module.member: one class. module.value: a module expression.
(import_statement
  (import_clause [
    (identifier) @module.binding
    (namespace_import (identifier) @module.binding)
    (named_imports (import_specifier name: (_) @module.member))])
  source: (string) @module.source
  (#match? @module.source "\\.(p?css|s[ac]ss|less|styl)(\\?module)?.$")
  (#set! cue "from\\s*.[^\"'\\n]*\\.(p?css|s[ac]ss|less|styl)\\b"))

((call_expression function: _ @_name arguments: (arguments . (string) @module.source)) @module.value
  (#any-of? @_name "require" "import")
  (#match? @module.source "\\.(p?css|s[ac]ss|less|styl).$")
  (#set! cue "(require|import)\\s*\\([^()]*\\.(p?css|s[ac]ss|less|styl)\\b"))

((export_statement source: (string) @module.source @module.value)
  (#match? @module.source "\\.(p?css|s[ac]ss|less|styl).$")
  (#set! cue "from\\s*.[^\"'\\n]*\\.(p?css|s[ac]ss|less|styl)\\b"))

((call_expression function: (identifier) @_name) @module.own
  (#eq? @_name "useCssModule"))

; An import with no extension counts as a CSS Module if its variable is named styles, style, css or classes.
([
  (import_statement
    (import_clause [(identifier) @module.binding (namespace_import (identifier) @module.binding)])
    source: (string) @module.source)
  (variable_declarator
    name: (identifier) @module.binding
    value: (call_expression arguments: (arguments . (string) @module.source)))]
  (#match? @module.binding "^(styles?|css|classes)$")
  (#match? @module.source "^.\\.\\.?/([^\"']*/)?[\\w-]+.$")
  (#set! cue "\\b(styles?|css|classes)\\s*(from\\s*|=\\s*require\\(\\s*).\\.\\.?/([^\"'\\n]*/)?[\\w-]+[\"']"))

; An import whose path ends in `.module` is a CSS Module too: the bundler adds the extension.
((import_statement
  (import_clause [(identifier) @module.binding (namespace_import (identifier) @module.binding)])
  source: (string) @module.source)
  (#match? @module.source "/.*\\.module.$")
  (#set! cue "\\w\\s+from\\s*.[^\"'\\n]*\\.module[\"']"))
