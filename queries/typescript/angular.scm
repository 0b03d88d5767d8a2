(decorator
  (call_expression function: (identifier) @_name arguments: (arguments . (_) @decorator))
  (#any-of? @_name "Component" "Directive" "HostBinding")
  (#set! cue "@(Component|Directive|HostBinding)\\b"))
