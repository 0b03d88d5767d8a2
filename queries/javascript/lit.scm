; static styles = css`…`, and the same as a getter. These styles stay in the element's shadow root.
([
  (public_field_definition "static" name: (property_identifier) @_name value: (_) @shadow)
  (method_definition "static" name: (property_identifier) @_name body: (_) @shadow)]
  (#eq? @_name "styles")
  (#set! cue "\\bstatic\\s[\\w\\s]*\\bstyles\\b"))

; A Lit element inherits the markup and the styles of the class that it extends.
((class_heritage (extends_clause) @heritage)
  (#match? @heritage "^extends"))
