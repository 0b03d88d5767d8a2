(call method: (identifier) @_name arguments: (argument_list (_) @class)
  (#any-of? @_name "class_names" "token_list"))

; The class: option of Rails's tag, link and form helpers
(call
  method: (identifier) @_name
  arguments: (argument_list [
    (pair key: (_) @_key value: (_) @class)
    (hash (pair key: (_) @_key value: (_) @class))])
  (#match? @_name "^(tag|(content|image|label|submit|button|select|form|video|time|field_set|text_area|check_box|radio_button|\\w+_field)_tag|(link|button|mail)_to(_if|_unless)?|form_with|(text|email|password|number|search|url|file|date)_field|text_area|check_box|radio_button)$")
  (#match? @_key "^[:\"']?class[\"']?$"))

; The class: option of tag.span, form builders and view components
(call
  receiver: (_) @_receiver
  arguments: (argument_list (pair key: (_) @_key value: (_) @class))
  (#match? @_receiver "^((helpers\\.)?tag|f|form|[\\w:]+Component)$")
  (#match? @_key "^[:\"']?class[\"']?$"))

(pair
  key: (_) @_options
  value: (hash (pair key: (_) @_key value: (_) @class))
  (#match? @_options "^:?(\\w+_)?html(_options)?$")
  (#match? @_key "^[:\"']?class[\"']?$"))

; In a template, the `class:` option of any helper is a CSS class. Elsewhere it may name a Ruby class.
(call
  arguments: (argument_list [
    (pair key: (_) @_key value: (_) @template.class)
    (hash (pair key: (_) @_key value: (_) @template.class))])
  (#match? @_key "^[:\"']?class[\"']?$")
  (#not-match? @template.class "^[\"':]?[A-Z]"))

(pair
  key: (_) @_key
  value: [(string) (simple_symbol) (array) (hash) (conditional) (parenthesized_statements) (binary)] @class.maybe
  (#match? @_key "(^|[_:\"'-])(class(es)?|css)[\"']?$")
  (#not-match? @class.maybe "^[\"':]?[A-Z]"))

; A symbol does not normally count as a class name, but it does in a variable or method named like css_class.
([
  (assignment left: (_) @_name right: [(string) (simple_symbol) (array) (hash) (conditional) (if) (case)] @class.maybe)
  (operator_assignment left: (_) @_name right: [(string) (simple_symbol) (array) (conditional)] @class.maybe)
  (binary left: (_) @_name operator: "<<" right: [(string) (simple_symbol)] @class.maybe)
]
  (#match? @_name "([cC]lass(es|_names?|_list)?|CLASS(ES)?|css)[\"']?\\]?$"))

(method
  name: (identifier) @_name
  body: (body_statement [(simple_symbol) (array) (hash) (conditional) (if) (case)] @class.maybe .)
  (#match? @_name "(classes|(css|html|body)_class|css)$"))

; data: { sort_key: 1 } sets data-sort-key
(pair
  key: (_) @_key
  value: (hash (pair key: (_) @attribute))
  (#match? @_key "^:?data$")
  (#set! prefix "data-"))
