(import_statement source: (string) @import)
(export_statement source: (string) @import)
(call_expression
  function: [(import) (identifier)] @_name
  arguments: (arguments . (string) @import)
  (#any-of? @_name "import" "require"))
