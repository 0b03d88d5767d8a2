(call_expression
  function: (member_expression
    object: (member_expression property: (property_identifier) @_list)
    property: (property_identifier) @_method)
  arguments: (arguments (_) @class)
  (#eq? @_list "classList")
  (#eq? @_method "add"))

(call_expression
  function: (member_expression
    object: (member_expression property: (property_identifier) @_list)
    property: (property_identifier) @_method)
  arguments: (arguments . (_) @class)
  (#eq? @_list "classList")
  (#eq? @_method "toggle"))

(call_expression
  function: (member_expression
    object: (member_expression property: (property_identifier) @_list)
    property: (property_identifier) @_method)
  arguments: (arguments . (_) @class.select . (_) @class)
  (#eq? @_list "classList")
  (#eq? @_method "replace"))

(call_expression
  function: (member_expression
    object: (member_expression property: (property_identifier) @_list)
    property: (property_identifier) @_method)
  arguments: (arguments (_) @class.select)
  (#eq? @_list "classList")
  (#any-of? @_method "remove" "contains"))

(assignment_expression
  left: (member_expression property: (property_identifier) @_name)
  right: (_) @class
  (#eq? @_name "className"))

; Without a leading space, the text may finish the name before it.
(augmented_assignment_expression
  left: (member_expression property: (property_identifier) @_name)
  right: (_) @class
  (#eq? @_name "className")
  (#match? @class "^. "))

(assignment_expression
  left: (member_expression property: (property_identifier) @_name)
  right: (_) @style
  (#eq? @_name "cssText"))

(call_expression
  function: (member_expression property: (property_identifier) @_method)
  arguments: (arguments . (string) @_name . (_) @class)
  (#any-of? @_method "setAttribute" "attr")
  (#match? @_name "^.class.$"))

(call_expression
  function: (member_expression property: (property_identifier) @_method)
  arguments: (arguments . (_) @class .)
  (#any-of? @_method "addClass" "toggleClass"))

(call_expression
  function: (member_expression property: (property_identifier) @_method)
  arguments: (arguments . (_) @class.select .)
  (#any-of? @_method "getElementsByClassName" "hasClass" "removeClass"))

(call_expression
  function: (member_expression property: (property_identifier) @_method)
  arguments: (arguments . (_) @selector)
  (#any-of? @_method "querySelector" "querySelectorAll" "closest"))

(call_expression
  function: (identifier) @_name
  arguments: (arguments . (string) @selector)
  (#any-of? @_name "$" "$$" "jQuery")
  (#not-match? @selector "<"))

(call_expression
  function: (member_expression property: (property_identifier) @_method)
  arguments: (arguments . (_) @id.select)
  (#eq? @_method "getElementById"))

(call_expression
  function: (member_expression property: (property_identifier) @_method)
  arguments: (arguments . (_) @property.set . (_))
  (#eq? @_method "setProperty")
  (#match? @property.set "^.--"))

(call_expression
  function: (member_expression property: (property_identifier) @_method)
  arguments: (arguments . (_) @property.read)
  (#eq? @_method "getPropertyValue"))

(member_expression
  object: (member_expression property: (property_identifier) @_name)
  property: (property_identifier) @attribute
  (#eq? @_name "dataset")
  (#set! prefix "data-"))
