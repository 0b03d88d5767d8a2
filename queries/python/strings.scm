[(string) (concatenated_string)] @string
(binary_operator operator: ["+" "%"]) @string
((call function: [(identifier) @_name (attribute attribute: (identifier) @_name)]) @string
  (#any-of? @_name "format" "format_html"))

; Docstrings contain no class names.
(expression_statement . [(string) (concatenated_string)] @prose .)

; Help text and labels contain no class names, unless they have HTML.
(keyword_argument name: (identifier) @_name value: (string) @prose
  (#any-of? @_name "help" "help_text" "verbose_name" "verbose_name_plural")
  (#not-match? @prose "<"))
