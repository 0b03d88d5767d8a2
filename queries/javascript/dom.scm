; Calls are matched by the text of their callee, because a separate pattern for each would be slow to compile.
; classList.add is in helpers.scm, with the other functions that take any number of classes.
(call_expression
  function: (member_expression) @_callee
  arguments: (arguments . (_) @class)
  (#match? @_callee "\\.classList\\??\\.toggle$"))

; Class methods of jQuery and d3. The regex excludes other libraries' versions, which take an element first.
(call_expression
  function: (member_expression property: (property_identifier) @_method)
  arguments: (arguments . (_) @class) @_arguments
  (#any-of? @_method "addClass" "toggleClass" "classed")
  (#match? @_arguments "^[^,]*$|^.\\s*[\"'`][^.#]"))

(call_expression
  function: (member_expression) @_callee
  arguments: (arguments . (_) . (_) @class .)
  (#match? @_callee "(\\.classList\\??\\.replace|[rR]enderer2?\\.addClass)$"))

(call_expression
  function: (member_expression) @_callee
  arguments: (arguments (_) @class.select)
  (#match? @_callee "\\.(classList\\??\\.(remove|contains)|hasClass|removeClass)$"))

(call_expression
  function: (member_expression property: (property_identifier) @_method)
  arguments: (arguments . (_) @class.lookup)
  (#eq? @_method "getElementsByClassName"))

(call_expression
  function: (member_expression property: (property_identifier) @_method)
  arguments: (arguments . (string) @_name . (_) @class)
  (#any-of? @_method "setAttribute" "attr")
  (#match? @_name "^.class.$")
  (#set! cue "\\(\\s*.class.\\s*,"))

(call_expression
  function: (member_expression property: (property_identifier) @_method)
  arguments: (arguments . (string) @_name . (_) @id)
  (#any-of? @_method "setAttribute" "attr")
  (#match? @_name "^.id.$"))

(call_expression
  function: (member_expression property: (property_identifier) @_method)
  arguments: (arguments . (_) @selector)
  (#any-of? @_method "querySelector" "querySelectorAll" "closest"))

; These function names are common, so the argument counts only if it looks like a selector.
(call_expression
  function: [(identifier) @_name (member_expression property: (property_identifier) @_name)]
  arguments: (arguments . (string) @selector)
  (#any-of? @_name "$" "$$" "jQuery" "matches" "find" "children" "parents" "siblings" "is" "not" "select" "selectAll")
  (#match? @selector "^[^<.#\\[]*[.#\\[][^<]*$")
  (#set! cue "(\\$|\\b(jQuery|matches|find|children|parents|siblings|is|not|select|selectAll))(<[^()]*>)?\\(\\s*[\"'][^<.#\\[\\n]*[.#\\[]"))

(call_expression
  function: (member_expression property: (property_identifier) @_method)
  arguments: (arguments . (_) @id.select)
  (#eq? @_method "getElementById"))

(call_expression
  function: (member_expression property: (property_identifier) @_method)
  arguments: (arguments . (_) @style.key . (_) @style.value)
  (#any-of? @_method "setProperty" "css" "style")
  (#set! cue "\\.(setProperty|css|style)\\("))

; Style objects: jQuery's css, Emotion and styled-components.
(call_expression
  function: (_) @_callee
  arguments: (arguments (object) @style)
  (#match? @_callee "(^|\\.)css$|^keyframes$|^styled[.(][\\w.]+\\)?$")
  (#set! cue "\\b(css|keyframes)\\(|\\bstyled[.(]"))

(call_expression
  function: (member_expression property: (property_identifier) @_method)
  arguments: (arguments . (_) @property.read)
  (#eq? @_method "getPropertyValue"))

(assignment_expression
  left: (member_expression property: (property_identifier) @_name)
  right: (_) @class
  (#eq? @_name "className"))

; className += " a" adds a class only with the leading space. Without it, the text may extend the previous class.
(augmented_assignment_expression
  left: (member_expression property: (property_identifier) @_name)
  right: (_) @class
  (#eq? @_name "className")
  (#match? @class "^. "))

(assignment_expression
  left: (member_expression property: (property_identifier) @_name)
  right: [(string) (template_string) (binary_expression)] @id
  (#eq? @_name "id"))

(assignment_expression
  left: (member_expression property: (property_identifier) @_name)
  right: (_) @style
  (#eq? @_name "cssText"))

(assignment_expression
  left: (member_expression
    object: (member_expression property: (property_identifier) @_name)
    property: (property_identifier) @style.key)
  right: (_) @style.value
  (#eq? @_name "style")
  (#not-eq? @style.key "cssText")
  (#set! cue "\\.style[?!]?\\s*\\."))

(member_expression
  object: (member_expression property: (property_identifier) @_name)
  property: (property_identifier) @attribute
  (#eq? @_name "dataset")
  (#set! prefix "data-"))
