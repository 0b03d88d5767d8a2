(jsx_attribute (property_identifier) @_name (_) @class
  (#any-of? @_name "className" "class" "classList")
  (#set! cue "\\bclass(Name|List)?\\s*="))

; An object that maps a component's parts to their classes: classes={{ root: "a" }}
(jsx_attribute (property_identifier) @_name (jsx_expression (object) @slots)
  (#any-of? @_name "classNames" "classes")
  (#set! cue "\\bclass(Names|es)\\s*="))

; Props that may hold classes, such as activeClassName, iconClass and classNames.
(jsx_attribute (property_identifier) @_name (_) @class.maybe
  (#match? @_name "[cC]lass(es|[nN]ames?)?$")
  (#set! cue "[cC]lass(es|[nN]ames?)?\\s*="))

(jsx_attribute (property_identifier) @_name (_) @id
  (#eq? @_name "id"))

(jsx_attribute (property_identifier) @_name (_) @id.select
  (#match? @_name "^(htmlFor|for|aria-(controls|describedby|labelledby|owns))$")
  (#set! cue "\\b(htmlFor|for|aria-(controls|describedby|labelledby|owns))\\s*="))

(jsx_attribute (property_identifier) @_name (_) @style
  (#any-of? @_name "style" "sx" "css")
  (#not-match? @style "^.css`")
  (#set! cue "\\s(style|sx|css)="))

; For classNames="fade", react-transition-group generates the classes fade-enter, fade-exit-active and so on.
(jsx_attribute (property_identifier) @_name (_) @transition
  (#any-of? @_name "classNames" "transitionName")
  (#match? @transition "[\"'`]"))

(jsx_attribute (property_identifier) @_name (_) @module.local
  (#eq? @_name "styleName"))

(jsx_attribute (property_identifier) @_name (string) @selector
  (#any-of? @_name "href" "xlinkHref")
  (#match? @selector "^.#")
  (#set! cue "[hH]ref=[\"']#"))

(jsx_element
  open_tag: (jsx_opening_element name: (identifier) @_name)
  (jsx_expression (template_string) @stylesheet)
  (#eq? @_name "style")
  (#set! cue "<style\\b"))

(jsx_attribute . (property_identifier) @attribute
  (#match? @attribute "^data-"))

(jsx_attribute (property_identifier) @_name (string) @prose
  (#any-of? @_name "alt" "title" "placeholder" "aria-label" "d" "role" "data-testid"))

; Strings built for these props are never class names.
(jsx_attribute (property_identifier) @_name (jsx_expression [(template_string) (binary_expression)] @prose)
  (#any-of? @_name "key" "src" "alt" "title" "aria-label" "data-testid" "data-test" "data-cy" "testID" "i18nKey"))
