(import_statement source: (string) @import)
(export_statement source: (string) @import)
(call_expression function: (import) arguments: (arguments . (string) @import))
(call_expression
  function: (identifier) @_name
  arguments: (arguments . (string) @import)
  (#eq? @_name "require"))
