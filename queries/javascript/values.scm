[(string) (template_string) (property_identifier) (shorthand_property_identifier) (number)] @value.text
(template_string (template_substitution (_) @value.inner) @value.hole)

(binary_expression left: (_) @value.part operator: "+" right: (_) @value.part)

(ternary_expression consequence: (_) @value.option alternative: (_) @value.option)
(binary_expression operator: "&&" right: (_) @value.option) @value.nothing
(binary_expression left: (_) @value.option operator: ["||" "??"] right: (_) @value.option)
[(null) (undefined) (false)] @value.nothing

(parenthesized_expression (_) @value.option)
(computed_property_name (_) @value.option)
(spread_element (_) @value.option)
(array (_) @value.option)

(object (pair key: (_) @value.key value: (_) @value.entry))
(object (shorthand_property_identifier) @value.key)
(object (spread_element) @value.option)

(call_expression
  function: (_) @_callee
  arguments: (arguments (_) @value.option)
  (#match? @_callee "^(cx|cn|(\\w+\\.)?(clsx|class[nN]ames|twMerge|twJoin|classMap|styleMap))$"))

(call_expression
  function: (member_expression object: (_) @value.option property: (property_identifier) @_name)
  (#any-of? @_name "filter" "trim" "trimEnd" "trimStart" "flat"))

(call_expression
  function: (member_expression object: (_) @value.option property: (property_identifier) @_name)
  arguments: (arguments . (string) @_separator)
  (#any-of? @_name "join" "split")
  (#match? @_separator "^. .$"))
