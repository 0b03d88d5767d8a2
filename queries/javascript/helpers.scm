(call_expression
  function: (identifier) @_name
  arguments: (arguments (_) @class)
  (#any-of? @_name "clsx" "classnames" "classNames" "cx" "cn" "twMerge" "twJoin" "classMap"))

; const cn = block("card") makes a helper whose arguments are only parts of names.
(variable_declarator
  name: (identifier) @helper.made
  value: (call_expression)
  (#any-of? @helper.made "cx" "cn" "classNames" "classnames"))

; { className: "card" } may be options for anything, such as a logger.
(pair
  key: [(property_identifier) (string)] @_key
  value: [(template_string) (binary_expression) (object) (array)] @class.maybe
  (#match? @_key "[cC]lass(es|Names?|List)?.?$"))

(variable_declarator
  name: (identifier) @_name
  value: [(template_string) (binary_expression) (object) (array) (arrow_function body: (_))] @class.maybe
  (#match? @_name "[cC]lass(es|Names?|List)?$"))
