; static styles = css`…`, and the same as a getter. These styles stay in the element's shadow root.
([
  (public_field_definition "static" name: (property_identifier) @_name value: (_) @shadow)
  (method_definition "static" name: (property_identifier) @_name body: (_) @shadow)]
  (#eq? @_name "styles"))
