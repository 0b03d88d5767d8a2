[(string) (template_string)] @string
(binary_expression operator: "+") @string

; A key may be a class for a helper elsewhere: const state = { active: true }
(pair key: (property_identifier) @class.maybe value: [(true) (false) (unary_expression operator: "!") (binary_expression operator: ["===" "!==" "==" "!=" "&&" ">" "<"])])

(call_expression
  function: [(identifier) @_tag (member_expression property: (property_identifier) @_tag)]
  arguments: (template_string) @markup
  (#any-of? @_tag "html" "svg"))

(call_expression
  function: (_) @_tag
  arguments: (template_string) @stylesheet
  (#match? @_tag "^(css$|styled[.(]|createGlobalStyle$|injectGlobal$|css\\.global$)"))

; The steps of an animation are no selectors.
(call_expression
  function: (identifier) @_tag
  arguments: (template_string) @style
  (#eq? @_tag "keyframes"))

(call_expression
  function: (member_expression object: (identifier) @_object)
  arguments: (arguments (string) @prose)
  (#eq? @_object "console"))
