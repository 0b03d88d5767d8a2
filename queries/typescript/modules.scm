(import_require_clause source: (string) @import)

(import_require_clause (identifier) @module.binding source: (string) @module.source
  (#match? @module.source "\\.(p?css|s[ac]ss|less|styl).$")
  (#set! cue "require\\([^()]*\\.(p?css|s[ac]ss|less|styl)\\b"))
