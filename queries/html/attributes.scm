(attribute (attribute_name) @_name (_) @class
  (#match? @_name "^[cC][lL][aA][sS][sS](Name)?$"))

; Stimulus's data-*-class, a router's active-class, a component's iconClass, Ember's local-class
(attribute (attribute_name) @_name (_) @class.maybe
  (#match? @_name "^@?[\\w-]+(-c|C)lass(es|[nN]ames?|-names?)?$"))

(attribute (attribute_name) @_name (_) @id
  (#match? @_name "^[iI][dD]$"))

(attribute (attribute_name) @_name (_) @id.select
  (#match? @_name "^(for|form|list|headers|popovertarget|commandfor|aria-(controls|describedby|details|errormessage|flowto|labelledby|owns|activedescendant))$"))

(attribute (attribute_name) @_name (_) @selector
  (#match? @_name "^(xlink:)?href$")
  (#match? @selector "^[\"']?#"))

(attribute (attribute_name) @_name (_) @style
  (#match? @_name "^[sS][tT][yY][lL][eE]$"))

(attribute (attribute_name) @attribute
  (#match? @attribute "^[dD][aA][tT][aA]-"))

; Any other attribute may hand a name to a script or a component, unless it is known to be for people or the browser.
(attribute (attribute_name) @_name (_) @string
  (#not-match? @_name "^(#.*|v-slot.*|class|id|style|alt|title|placeholder|aria-\\w+|content|href|src|srcset|action|method|rel|type|role|lang|target|width|height|d|points|viewBox|xmlns|align|valign|autocomplete)$"))
