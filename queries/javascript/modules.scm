; CSS Modules. A binding stands for the whole module, a member for one name, and a value is followed from where it is.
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
