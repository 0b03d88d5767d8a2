; A 'class' key in an array of HTML attributes is a CSS class. Elsewhere it may name a PHP class.
(array_element_initializer
  (_) @_name "=>"
  (array_creation_expression (array_element_initializer (_) @_key "=>" (_) @class))
  (#match? @_name "^.(#?attributes|(\\w+_)?attrs?|htmlOptions).$")
  (#match? @_key "^.class.$")
  (#not-match? @class "^.?[A-Z]|\\\\|::"))

(scoped_call_expression
  scope: (name) @_scope
  arguments: (arguments (argument (array_creation_expression (array_element_initializer (_) @_key "=>" (_) @class))))
  (#any-of? @_scope "Html" "Form")
  (#match? @_key "^.class.$"))

; Blade's attribute bag: $attributes->class(["a"])
(member_call_expression object: (_) @_object name: (name) @_method arguments: (arguments . (argument (_) @class))
  (#match? @_object "^\\$attributes\\b")
  (#eq? @_method "class"))

(array_element_initializer (_) @_key "=>" (_) @template.class
  (#match? @_key "^.class.$")
  (#not-match? @template.class "^.?[A-Z]|\\\\|::"))

(array_element_initializer
  (_) @_key "=>"
  [(string) (encapsed_string) (binary_expression) (conditional_expression)] @class.maybe
  (#match? @_key "[cC]lass(es)?.$")
  (#not-match? @class.maybe "^.?[A-Z]|\\\\|::"))
