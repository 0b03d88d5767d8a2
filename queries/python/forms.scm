; A "class" key in a form widget's attrs is a CSS class. Elsewhere it may name a Python class, as in logging settings.
([
  (keyword_argument name: (_) @_name value: (dictionary (pair key: (string) @_key value: (_) @class)))
  (assignment left: (_) @_name right: (dictionary (pair key: (string) @_key value: (_) @class)))
  (call function: (attribute) @_name arguments: (argument_list (dictionary (pair key: (string) @_key value: (_) @class))))
]
  (#match? @_name "(^|[._])(attrs(\\.update)?|render_kw)$")
  (#match? @_key "^.class.$")
  (#not-match? @class "^.\\w+\\.\\w"))

(assignment left: (subscript value: (_) @_name subscript: (string) @_key) right: (_) @class
  (#match? @_name "(^|[._])attrs$")
  (#match? @_key "^.class.$"))

; attrs["class"] += " a" adds a class only with the leading space. Without it, the text may extend the previous class.
(augmented_assignment left: (subscript value: (_) @_name subscript: (string) @_key) right: (_) @class
  (#match? @_name "(^|[._])attrs$")
  (#match? @_key "^.class.$")
  (#match? @class "^f?. "))

(assignment left: (identifier) @_name right: (string) @class
  (#any-of? @_name "error_css_class" "required_css_class"))

(keyword_argument name: (identifier) @_name value: (_) @class
  (#eq? @_name "css_class"))

; class_="a" sets a class, except in Beautiful Soup's find(class_="a"), which searches someone else's page.
(call
  function: (_) @_function
  arguments: (argument_list (keyword_argument name: (identifier) @_name value: (string) @class))
  (#eq? @_name "class_")
  (#not-match? @_function "(^|\\.)(find\\w*|select\\w*|soup|SoupStrainer)$")
  (#not-match? @class "^.([A-Z]|\\w+\\.\\w)"))

([
  (keyword_argument name: (_) @_name value: [(string) (binary_operator) (conditional_expression) (list) (tuple)] @class.maybe)
  (assignment left: (_) @_name right: [(string) (binary_operator) (conditional_expression) (list) (tuple)] @class.maybe)
]
  (#match? @_name "(^|[._])(css|html)_class(es)?$"))
