[(string) (encapsed_string) (heredoc_body) (nowdoc_body)] @string
(binary_expression operator: ".") @string
((function_call_expression function: (name) @_name) @string
  (#any-of? @_name "sprintf" "printf" "vsprintf"))

; File paths, route names and translated text contain no class names.
(require_expression (string) @prose)
(require_once_expression (string) @prose)
(include_expression (string) @prose)
(function_call_expression function: (name) @_name arguments: (arguments . (argument (string) @prose))
  (#any-of? @_name "__" "_e" "esc_html__" "esc_html_e" "trans" "route" "view" "config")
  (#not-match? @prose "<"))
