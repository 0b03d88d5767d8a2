[(string) (bare_string) (bare_symbol) (delimited_symbol) (hash_key_symbol) (heredoc_body) (integer)] @value.text
(simple_symbol) @value.symbol
(_ (interpolation (_) @value.inner .) @value.hole)
(string "\"" @value.delimiter)
(delimited_symbol [":\"" "\""] @value.delimiter)
(heredoc_body (heredoc_end) @value.delimiter)

(chained_string (string) @value.part)
(binary left: (_) @value.part operator: "+" right: (_) @value.part)
(binary left: (string) @value.format operator: "%")
(call method: (identifier) @_name arguments: (argument_list . (string) @value.format)
  (#any-of? @_name "format" "sprintf"))

(conditional consequence: (_) @value.option alternative: (_) @value.option)
(if_modifier body: (_) @value.option) @value.nothing
(unless_modifier body: (_) @value.option) @value.nothing
(binary operator: ["&&" "and"] right: (_) @value.option) @value.nothing
(binary left: (_) @value.option operator: ["||" "or"] right: (_) @value.option)
[(nil) (false)] @value.nothing

(if [(then) (elsif) (else)] @value.option)
(elsif [(then) (elsif) (else)] @value.option)
(unless [(then) (else)] @value.option)
[(if !alternative) (elsif !alternative) (unless !alternative)] @value.nothing
(case [(when) (else)] @value.option)
(when body: (_) @value.option)
(then (_) @value.option .)
(else (_) @value.option .)
(parenthesized_statements (_) @value.option .)
(body_statement (_) @value.option .)

(array (_) @value.option)
(string_array (_) @value.option)
(symbol_array (_) @value.option)
(splat_argument (_) @value.option)
(hash_splat_argument (_) @value.option)
(hash (pair key: (_) @value.key value: (_) @value.entry))
(hash (pair key: (_) @value.key !value))
(hash (hash_splat_argument) @value.option)
(pair key: (_) @value.key)

(call method: (identifier) @_name arguments: (argument_list (_) @value.option)
  (#any-of? @_name "class_names" "token_list"))

(call !receiver method: (identifier) @_name arguments: (argument_list . (_) @value.option .)
  (#any-of? @_name "raw" "h"))

(call receiver: (_) @value.option method: (identifier) @_name
  (#any-of? @_name "compact" "compact_blank" "flatten" "uniq" "strip" "squish" "freeze" "html_safe" "presence" "to_s"))

(call receiver: (_) @value.option method: (identifier) @_name arguments: (argument_list . (string) @_separator)
  (#eq? @_name "join")
  (#match? @_separator "^. .$"))
