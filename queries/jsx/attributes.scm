(jsx_attribute (property_identifier) @_name (_) @class
  (#any-of? @_name "className" "class" "classList"))

; activeClassName, iconClass, classNames
(jsx_attribute (property_identifier) @_name (_) @class.maybe
  (#match? @_name "[cC]lass(es|[nN]ames?)?$"))

(jsx_attribute (property_identifier) @_name (_) @id
  (#eq? @_name "id"))

(jsx_attribute (property_identifier) @_name (_) @id.select
  (#match? @_name "^(htmlFor|for|aria-(controls|describedby|labelledby|owns))$"))

(jsx_attribute (property_identifier) @_name (_) @style
  (#eq? @_name "style"))

(jsx_attribute . (property_identifier) @attribute
  (#match? @attribute "^data-"))

(jsx_attribute (property_identifier) @_name (string) @prose
  (#any-of? @_name "alt" "title" "placeholder" "aria-label" "d" "role" "data-testid"))
