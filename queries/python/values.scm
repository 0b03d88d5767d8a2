[(string) (integer)] @value.text
(string (interpolation expression: (_) @value.inner) @value.hole)

(concatenated_string (string) @value.part)
(binary_operator left: (_) @value.part operator: "+" right: (_) @value.part)
(binary_operator left: [(string) (concatenated_string) (parenthesized_expression)] @value.format operator: "%")
(call function: (attribute object: (_) @value.format attribute: (identifier) @_name)
  (#eq? @_name "format"))
(call function: (identifier) @_name arguments: (argument_list . (_) @value.format)
  (#eq? @_name "format_html"))

(conditional_expression . (_) @value.option)
(conditional_expression (_) @value.option .)
(boolean_operator operator: "and" right: (_) @value.option) @value.nothing
(boolean_operator left: (_) @value.option operator: "or" right: (_) @value.option)
[(none) (false)] @value.nothing

(parenthesized_expression (_) @value.option)
(list (_) @value.option)
(tuple (_) @value.option)
(set (_) @value.option)
(dictionary (pair key: (_) @value.key value: (_) @value.entry))

(call function: (attribute object: (string) @_separator attribute: (identifier) @_name)
  arguments: (argument_list . (_) @value.option)
  (#eq? @_name "join")
  (#match? @_separator "^. .$"))

(call function: (attribute object: (_) @value.option attribute: (identifier) @_name)
  (#eq? @_name "strip"))
