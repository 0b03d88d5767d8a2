; Attributes whose value is code: Vue's :a and v-bind:a, Alpine's x-bind:a, Angular's [a] and AngularJS's ng-a.
(attribute (attribute_name) @_name (_) @class
  (#match? @_name "^((v-bind|x-bind)?:class|ng-class|\\[((attr\\.)?class|className|ngClass|routerLinkActive|animate\\.(enter|leave))\\])$")
  (#set! language "binding"))

(attribute (attribute_name) @_name (_) @class.maybe
  (#match? @_name "^((v-bind)?:|\\[)[\\w-]+(-c|C)lass(es|[nN]ames?|-names?|List)?\\]?$")
  (#set! language "binding"))

(attribute (attribute_name) @_name (_) @id
  (#match? @_name "^((v-bind|x-bind)?:id|\\[(attr\\.)?id\\])$")
  (#set! language "binding"))

(attribute (attribute_name) @_name (_) @id.select
  (#match? @_name "^((v-bind|x-bind)?:|\\[(attr\\.)?)(for|aria-(controls|describedby|labelledby|owns))\\]?$")
  (#set! language "binding"))

(attribute (attribute_name) @_name (_) @style
  (#match? @_name "^((v-bind|x-bind)?:style|ng-style|\\[((attr\\.)?style|ngStyle)\\])$")
  (#set! language "expression"))

; A key tells items apart, and is on no element.
(attribute (attribute_name) @_name (_) @prose
  (#match? @_name "^(v-bind|x-bind)?:(key|src|alt|title|data-test(-?id)?)$")
  (#set! language "binding"))

; Any other binding or handler is read as code: its strings are evidence, and what it prints says no more.
(attribute (attribute_name) @_name (_) @prose
  (#match? @_name "^([:\\[(*]|@(click|submit|input|change|key|mouse|focus|blur|\\w+[.:])|v-(?!slot)|x-(data|init|bind|on|effect|html|text|for|if|show)\\b)")
  (#set! language "expression"))

; Without brackets or an equals sign, any other @name may be an argument in Ember, which is text.
(attribute (attribute_name) @_name (_) @prose
  (#match? @_name "^@")
  (#match? @prose "[(=]")
  (#set! language "expression"))

; Svelte's class:open and Angular's [class.open]
(attribute (attribute_name) @class
  (#match? @class "^(class:|\\[class\\.)")
  (#set! pattern "^(?:class:|\\[class\\.)(.+?)\\]?$"))

(attribute (attribute_name) @attribute
  (#match? @attribute "^((v-bind|x-bind)?:|\\[attr\\.|\\?)data-")
  (#set! pattern "(data-[\\w-]+)"))

; Lists of classes that a framework sets at some moment, and Lit's property binding
(attribute (attribute_name) @_name (_) @class
  (#match? @_name "^(routerLinkActive|ngClass|animate\\.(enter|leave)|x-transition:(enter|leave)(-start|-end)?|\\.className)$"))

(attribute (attribute_name) @_name (_) @selector
  (#match? @_name "^(data-)?hx-(target|select|indicator|include)$"))
