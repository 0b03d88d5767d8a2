[(interpreted_string_literal) (raw_string_literal)] @value.text
(binary_expression left: (_) @value.part operator: "+" right: (_) @value.part)
(parenthesized_expression (_) @value.option)

(call_expression
  function: (selector_expression field: (field_identifier) @_name)
  arguments: (argument_list . (_) @value.format)
  (#eq? @_name "Sprintf"))

(call_expression
  function: (selector_expression field: (field_identifier) @_name)
  arguments: (argument_list . (_) . (_) @value.format)
  (#eq? @_name "Fprintf"))
