(call_expression
  function: (_) @_callee
  arguments: (arguments (_) @class)
  (#match? @_callee "^(cx|cn)$|\\b(clsx|class[nN]ames|twMerge|twJoin|classMap)$|\\.classList\\??\\.add$"))

; createElement("p", { className }) and h("p", { class })
(call_expression
  function: (_) @_callee
  arguments: (arguments . (_) . (object) @props)
  (#match? @_callee "^(h|_?jsxs?|(React\\.)?(create|clone)Element|(Vue|preact)\\.h)$")
  (#set! cue "\\b(h|_?jsxs?|(create|clone)Element)\\([^,()]*,\\s*\\{"))

(call_expression
  function: (identifier) @_name
  arguments: (arguments (_) @variants)
  (#any-of? @_name "cva" "tv")
  (#match? @variants "^[\"'`\\[{]"))

; After const cn = block("card"), cn is not the usual class helper: its arguments are only parts of names.
(variable_declarator
  name: (identifier) @helper.made
  value: (call_expression)
  (#any-of? @helper.made "cx" "cn" "classNames" "classnames"))

; BEM helpers: bem-cn, bem-cn-lite, @bem-react/classname, react-bem-helper, easy-bem, Vant and Element Plus.
(variable_declarator
  name: (_) @bem.helper
  value: [(call_expression function: (identifier) @_name) (new_expression constructor: (identifier) @_name)] @_maker
  (#match? @_name "^(block|cn|bem\\w*|BEM\\w*|(create|make|use)(Bem|BEM|Block|Namespace))$")
  (#match? @_maker "^[\\w ]+\\((\\{ name: )?([\"'][\\w-]+[\"']|[A-Z_]+\\))")
  (#set! cue "=\\s*(new )?(block|cn|bem\\w*|BEM\\w*|(create|make|use)(Bem|BEM|Block|Namespace))\\((\\{ name: )?([\"'][\\w-]+[\"']|[A-Z_]+\\))"))

; A key such as className gives only possible classes: the object may be options for anything, such as a logger.
(pair
  key: [(property_identifier) (string)] @_key
  value: [(template_string) (binary_expression) (object) (array)] @class.maybe
  (#match? @_key "[cC]lass(es|Names?|List)?.?$")
  (#set! cue "[cC]lass(es|Names?|List)?.?\\s*:"))

(variable_declarator
  name: (identifier) @_name
  value: [(string) (template_string) (binary_expression) (object) (array) (arrow_function body: (_))] @class.maybe
  (#match? @_name "[cC]lass(es|Names?|List)?$|CLASS(ES|_?NAMES?)?$")
  (#not-match? @class.maybe "^.[.#<]")
  (#set! cue "([cC]lass(es|Names?|List)?|CLASS(ES|_?NAMES?)?)\\s*[=:]"))

; In a function or variable named like rowClasses, any object key may be a class: return { open: this.open }
([
  (variable_declarator name: (identifier) @_name value: (_) @class.keys)
  (pair key: (property_identifier) @_name value: [(arrow_function) (function_expression)] @class.keys)
  (method_definition name: (property_identifier) @_name body: (_) @class.keys)
  (function_declaration name: (identifier) @_name body: (_) @class.keys)
  (public_field_definition name: (property_identifier) @_name value: (_) @class.keys)]
  (#match? @_name "[cC]lass(es|Names?|List|Map|Obj(ect)?)?$")
  (#set! cue "[cC]lass(es|Names?|List|Map|Obj(ect)?)?\\s*[=:(<]"))
