[(interpreted_string_literal) (raw_string_literal)] @string
(binary_expression operator: "+") @string
((call_expression function: (selector_expression field: (field_identifier) @_name)) @string
  (#any-of? @_name "Sprintf" "Fprintf"))

(import_spec path: (_) @prose)
(field_declaration tag: (_) @prose)

; Log and error messages contain no class names.
(call_expression
  function: (selector_expression) @_name
  arguments: (argument_list . (interpreted_string_literal) @prose)
  (#match? @_name "^(errors\\.New|fmt\\.Errorf|s?log\\.\\w+|t\\.(Error|Fatal|Log)f?)$"))
