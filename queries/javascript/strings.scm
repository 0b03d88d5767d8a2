[(string) (template_string)] @string
(binary_expression operator: "+") @string

; A key with a boolean value may be a class that is later passed to a helper: const state = { active: true }
(pair key: (property_identifier) @class.maybe value: [(true) (false) (unary_expression operator: "!") (binary_expression operator: ["===" "!==" "==" "!=" "&&" ">" "<"])])

(call_expression
  function: [(identifier) @_tag (member_expression property: (property_identifier) @_tag)]
  arguments: (template_string) @markup
  (#any-of? @_tag "html" "svg")
  (#set! cue "\\b(html|svg)\\s*`"))

(call_expression
  function: (_) @_tag
  arguments: (template_string) @stylesheet
  (#match? @_tag "^(css$|styled[.(]|createGlobalStyle$|injectGlobal$|css\\.global$)")
  (#set! cue "\\b(css|createGlobalStyle|injectGlobal|css\\.global)\\s*`|\\bstyled[.(]"))

; Read a keyframes template as plain declarations, because its steps (from, 50%) are not selectors.
(call_expression
  function: (identifier) @_tag
  arguments: (template_string) @style
  (#eq? @_tag "keyframes"))

(call_expression
  function: (member_expression object: (identifier) @_object)
  arguments: (arguments (string) @prose)
  (#eq? @_object "console"))

; Strings built for a storage key, a log message, a translation or a request are not class names.
(call_expression
  function: (_) @_callee
  arguments: (arguments . [(template_string) (binary_expression)] @prose)
  (#match? @_callee "Storage\\.\\w+Item$|^console\\.|^fetch$|^(\\$?t|i18n\\.(global\\.)?t)$|\\.localize$"))

([
  (pair key: (property_identifier) @_name value: (template_string (template_substitution)) @prose)
  (variable_declarator name: (identifier) @_name value: (template_string (template_substitution)) @prose)]
  (#match? @_name "^(key|file[nN]ame)$|(cache|storage|Cache|Storage)Key$|File[nN]ame$"))

([
  (pair key: (property_identifier) @_name value: (template_string (template_substitution)) @id)
  (variable_declarator name: (identifier) @_name value: (template_string (template_substitution)) @id)]
  (#match? @_name "^id$|[a-z](Id|ID)$")
  (#match? @id "^.([\\w-]|\\$\\{[^{}]*\\})+.$"))
