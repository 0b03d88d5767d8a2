[(string) (encapsed_string) (heredoc_body) (nowdoc_body) (integer)] @value.text
(encapsed_string [(variable_name) (dynamic_variable_name) (member_access_expression) (member_call_expression) (subscript_expression)] @value.hole)
(heredoc_body [(variable_name) (dynamic_variable_name) (member_access_expression) (member_call_expression) (subscript_expression)] @value.hole)
; In "{$a}", the grammar makes the braces siblings of the expression, so they must be masked separately.
(encapsed_string ["{" "}"] @value.hole)
(heredoc_body ["{" "}"] @value.hole)

(binary_expression left: (_) @value.part operator: "." right: (_) @value.part)
(function_call_expression function: (name) @_name arguments: (arguments . (argument (_) @value.format))
  (#any-of? @_name "sprintf" "printf" "vsprintf"))

(conditional_expression body: (_) @value.option alternative: (_) @value.option)
(conditional_expression condition: (_) @value.option !body alternative: (_) @value.option)
(binary_expression left: (_) @value.option operator: "??" right: (_) @value.option)
(match_expression body: (match_block (_ return_expression: (_) @value.option)))
(null) @value.nothing

(parenthesized_expression (_) @value.option)
(expression_statement (_) @value.option)
(echo_statement (_) @value.option)
(print_intrinsic (_) @value.option)
(sequence_expression (_) @value.part)
; if ($a) echo "b";
(if_statement body: [(echo_statement) (compound_statement)] @value.option)
(if_statement alternative: (_ body: (_) @value.option))
(if_statement !alternative) @value.nothing
(compound_statement . (echo_statement) @value.option .)

(array_creation_expression (array_element_initializer . (_) @value.option .))
(array_creation_expression (array_element_initializer (_) @value.key "=>" (_) @value.entry))

(function_call_expression function: (name) @_name arguments: (arguments . (argument (_) @value.option))
  (#any-of? @_name "e" "esc_attr" "htmlspecialchars" "trim" "array_filter"))

(function_call_expression
  function: (name) @_name
  arguments: (arguments . (argument) @_separator . (argument (_) @value.option))
  (#any-of? @_name "implode" "join")
  (#match? @_separator "^. .$"))
