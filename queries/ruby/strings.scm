[(string) (chained_string) (bare_string) (bare_symbol) (delimited_symbol)] @string
(binary operator: ["+" "%"]) @string
((call method: (identifier) @_name) @string
  (#any-of? @_name "format" "sprintf"))

(heredoc_body) @heredoc

; File paths, translation keys and messages contain no class names.
(call method: (identifier) @_name arguments: (argument_list . (string) @prose)
  (#any-of? @_name "require" "require_relative" "render" "asset_path" "image_path" "t" "raise" "desc" "describe" "context" "it")
  (#not-match? @prose "<"))
