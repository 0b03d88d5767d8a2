// Maps each HTML attribute to the handler ("sink") in `SINKS` that records the names in it.
import { memoize } from '../../base/collections.ts'
import type { Span } from '../../base/lines.ts'
import type { Reading } from '../reading.ts'
import { SINKS, type Capture } from '../tree/captures.ts'
import { slice, textOf, valueOf, type Fragment } from '../value.ts'
import type { Attribute } from './elements.ts'

/** With `language`, the attribute's value is parsed as code. With `value`, the row applies only if that matches. */
type Row = [name: RegExp, sink: string, options?: { language?: string; value?: RegExp }]

const [BINDING, EXPRESSION] = [{ language: 'binding' }, { language: 'expression' }]

/** The first row that fits wins. Bindings are Vue's `:a`, Alpine's `x-bind:a`, Angular's `[a]` and AngularJS's `ng-a`. */
const BY_VALUE: Row[] = [
  [/^[cC][lL][aA][sS][sS](Name)?$/, 'class'],
  [/^id$/i, 'id'],
  [
    /^(for|form|list|headers|popovertarget|commandfor|aria-(controls|describedby|details|errormessage|flowto|labelledby|owns|activedescendant))$/,
    'id.select',
  ],
  [/^(xlink:)?href$/, 'selector', { value: /^#/ }],
  [/^style$/i, 'style'],
  [
    /^((v-bind|x-bind)?:class|ng-class|\[((attr\.)?class|className|ngClass|routerLinkActive|animate\.(enter|leave))\])$/,
    'class',
    BINDING,
  ],
  [/^((v-bind|x-bind)?:id|\[(attr\.)?id\])$/, 'id', BINDING],
  [/^((v-bind|x-bind)?:|\[(attr\.)?)(for|aria-(controls|describedby|labelledby|owns))\]?$/, 'id.select', BINDING],
  [/^((v-bind|x-bind)?:style|ng-style|\[((attr\.)?style|ngStyle)\])$/, 'style', EXPRESSION],
  // Classes that Angular or Alpine add in some state, and Lit's `.className` binding.
  [/^(routerLinkActive|ngClass|animate\.(enter|leave)|x-transition:(enter|leave)(-start|-end)?|\.className)$/, 'class'],
  [/^(data-)?hx-(target|select|indicator|include)$/, 'selector'],
  // Stimulus's `data-*-class`, a router's `active-class`, a component's `iconClass` and Ember's `local-class`.
  [/^@?[\w-]+(-c|C)lass(es|[nN]ames?|-names?)?$/, 'class.maybe'],
  [/^((v-bind)?:|\[)[\w-]+(-c|C)lass(es|[nN]ames?|-names?|List)?\]?$/, 'class.maybe', BINDING],
  // These bound values never become a class or an id, so their strings are ignored.
  [/^(v-bind|x-bind)?:(key|src|alt|title|data-test(-?id)?)$/, 'prose', BINDING],
  // Any other binding or event handler is parsed as code, whose strings count as possible uses of names.
  [
    /^([:[(*]|@(click|submit|input|change|key|mouse|focus|blur|\w+[.:])|v-(?!slot)|x-(data|init|bind|on|effect|html|text|for|if|show)\b)/,
    'prose',
    EXPRESSION,
  ],
  // Any other `@name` is code only if its value has `(` or `=`. Otherwise it may be an Ember argument, which is text.
  [/^@/, 'prose', { ...EXPRESSION, value: /[(=]/ }],
  // Any other attribute may pass a name to a script or a component, except these standard ones.
  [
    /^(?!(#.*|v-slot.*|alt|title|placeholder|aria-\w+|content|href|src|srcset|action|method|rel|type|role|lang|target|width|height|d|points|viewBox|xmlns|align|valign|autocomplete)$)/,
    'string',
  ],
]

/** Attributes whose own name holds a name (group 1): `data-*`, Svelte's `class:open` and Angular's `[class.open]`. */
const BY_NAME: Row[] = [
  [/^(data-.*)/di, 'attribute'],
  [/^(?:class:|\[class\.)(.+?)\]?$/d, 'class'],
  [/^(?:(?:v-bind|x-bind)?:|\[attr\.|\?)(data-[\w-]+)/d, 'attribute'],
]

const rowsFor = memoize((name: string) => [BY_NAME, BY_VALUE].map((rows) => rows.filter(([test]) => test.test(name))))

/** Records the names in one attribute. `isTaken` says whether a repository's custom query already handled a span. */
export function readAttribute(
  attribute: Attribute,
  source: Fragment,
  reading: Reading,
  place: Pick<Capture, 'stays' | 'element'>,
  isTaken: (span: Span) => boolean,
): void {
  const name = textOf(source, attribute.name)
  const [[byName], byValue] = rowsFor(name) as [Row[], Row[]]
  if (byName && !isTaken(attribute.name)) {
    const [from, to] = byName[0].exec(name)!.indices![1]!
    const value = valueOf({ text: name.slice(from, to), start: attribute.name.start + from, slots: [] })
    SINKS[byName[1]]!({ value, reading, ...place, settings: {} })
  }
  if (!attribute.value || byValue.length === 0 || isTaken(attribute.value)) return
  const content = slice(source, attribute.value)
  const [, sink, options] = byValue.find(([, , { value } = {}]) => value?.test(content.text) ?? true) ?? []
  if (!sink || content.text === '') return
  const value = options?.language ? reading.evaluate(options.language, content) : valueOf(content)
  SINKS[sink]!({ value, reading, ...place, settings: {} })
}
