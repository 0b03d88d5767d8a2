// The findings for selectors that match no element, and for rules that leak into other components.
import { code } from '../base/text.ts'
import { anyMore, listOf, lossOf, noted, proof, where, type Line, type Wording } from './proof.ts'

interface Lookup {
  name: string
  /** The element that had the class or id before the change. */
  lostAt: Line | undefined
  meant: { name: string; at: Line } | undefined
}

function lookup({ name, lostAt, meant }: Lookup): Wording {
  return {
    message: `No element has ${code(name)}${anyMore(lostAt)}, so this lookup finds nothing.`,
    cause: lostAt
      ? `This change removed the name from ${where(lostAt)}.`
      : meant && `The markup has ${code(meant.name)}, at ${where(meant.at)}.`,
    related: [
      ...noted(lostAt, `An element had ${code(name)} here.`),
      ...(meant ? noted(meant.at, `An element has ${code(meant.name)} here.`) : []),
    ],
    fix: meant ? `Look for ${code(meant.name)} instead.` : 'Remove the lookup, or give its element that name.',
  }
}

export const brokenLookup = proof({
  id: 'unmatched-selector/broken-lookup',
  severity: 'warning',
  evidence:
    "A script's selector, or an attribute such as `for`, has a name that the change took off its last element, or that is a typo.",
  describe: lookup,
})

export const doubtfulLookup = proof({
  id: 'unmatched-selector/no-element-found',
  severity: 'notice',
  evidence: 'A lookup matches no element, but a script may add the name.',
  describe: (data: Lookup) => ({
    ...lookup(data),
    message: `Lime found no element that has ${code(data.name)}.`,
    fix: 'Check that the lookup still finds its element.',
  }),
})

interface Compound {
  selector: string
  /** The tags of the elements that have the class or id, if the selector requires a different tag. */
  otherTags: string[]
  matchedAt: Line | undefined
  nearest: Line
}

export const neverTogether = proof({
  id: 'unmatched-selector/never-on-one-element',
  severity: 'warning',
  evidence: 'Each part of a selector such as `a.cta` or `.tab.active` is in use, but no element has them all.',
  describe: ({ selector, otherTags, matchedAt, nearest }: Compound) => ({
    message: `${code(selector)} matches no element${anyMore(matchedAt)}: ${otherTags.length > 0 ? `the name is only on ${listOf(otherTags.map((tag) => `<${tag}>`))}` : 'its classes are never on one element'}.`,
    cause: matchedAt
      ? `This change edited the last element that it matched, at ${where(matchedAt)}.`
      : `The nearest match is the element at ${where(nearest)}.`,
    related: [...noted(matchedAt, 'This element matched it.'), ...noted(nearest, 'This element matches a part of it.')],
    fix: 'Make the selector and the markup agree, or delete the selector.',
  }),
})

interface Moved {
  selector: string
  /** The element's start tag after the change. */
  element: string
  change: { formerTag: string } | { parent: string | undefined }
  loses: string[]
  at: Line
}

export const elementMoved = proof({
  id: 'unmatched-selector/element-moved',
  severity: 'warning',
  evidence:
    'The element that a selector matched is still there, with another tag or parent, and nothing else can match.',
  describe: ({ selector, element, change, loses, at }: Moved) => ({
    message: `${code(selector)} matches no element any more. ${lossOf(element, loses)}`,
    cause:
      'formerTag' in change
        ? `This change gave that element another tag than ${code(`<${change.formerTag}>`)}, at ${where(at)}.`
        : `This change moved that element${change.parent ? ` into ${code(change.parent)}` : ''}, at ${where(at)}.`,
    related: noted(at, 'This element matched it.'),
    fix: 'Change the selector to fit the new markup, or delete the rule if the style is meant to go.',
  }),
})

export const lastElementGone = proof({
  id: 'unmatched-selector/last-element-gone',
  severity: 'warning',
  evidence: 'The change removed the last custom element that a selector can match.',
  describe: ({ tag, at }: { tag: string; at: Line }) => ({
    message: `There is no ${code(`<${tag}>`)} for this selector any more.`,
    cause: `This change removed the last one, at ${where(at)}.`,
    related: noted(at, 'The element was here.'),
    fix: 'Select the element that replaced it, or delete the selector.',
  }),
})

export const missingDot = proof({
  id: 'unmatched-selector/missing-dot',
  severity: 'warning',
  evidence: 'The change wrote a selector for a tag that does not exist, and elements have a class of that name.',
  describe: ({ name, at }: { name: string; at: Line }) => ({
    message: `This selects a ${code(`<${name}>`)} element, and there is none.`,
    cause: `The markup has the class ${code(name)}, at ${where(at)}.`,
    related: noted(at, 'This element has the class.'),
    fix: `Write ${code(`.${name}`)}, with the dot right before the name.`,
  }),
})

export const cannotMatch = proof({
  id: 'unmatched-selector/cannot-match',
  severity: 'warning',
  evidence: "The change wrote a selector in a component's own styles, and the component's markup has no such nesting.",
  describe: ({ selector }: { selector: string }) => ({
    message: `${code(selector)} cannot match: this component's markup does not nest its elements that way.`,
    fix: 'Change the selector to fit the markup, or delete it.',
  }),
})

interface Leak {
  name: string
  /** One element from each other component that the leaking rule restyles. */
  elements: Line[]
  /** A narrower selector that would keep the rule inside its component. */
  narrowed: string | undefined
}

const leak = ({ name, elements, narrowed }: Leak, fix: string) => ({
  message: `This rule for ${code(name)} is global, so it also restyles ${listOf(elements.slice(0, 3).map(({ file }) => file))}${elements.length > 3 ? ', among others' : ''}.`,
  related: elements.slice(0, 3).flatMap((element) => noted(element, `This element has ${code(name)} too.`)),
  fix: narrowed ? `Use ${code(narrowed)} instead.` : fix,
})

export const lostScope = proof({
  id: 'leaking-rule/lost-its-scope',
  severity: 'warning',
  evidence: "The change took a rule's scope or ancestor away, and it now restyles another component.",
  describe: (data: Leak & { scopedAt: Line }) => {
    const wording = leak(data, 'Put its scope back.')
    return {
      ...wording,
      cause: `This change removed the scope or ancestor that it had at ${where(data.scopedAt)}.`,
      related: [...noted(data.scopedAt, 'It was narrower here.'), ...wording.related],
    }
  },
})

export const nameClash = proof({
  id: 'leaking-rule/name-clash',
  severity: 'warning',
  evidence: "Two components have global rules for one class, and one's declarations reach the other's elements.",
  describe: (data: Leak) => ({
    ...leak(data, 'Scope the rule to its component, or give the class a name of its own.'),
    cause: `The element at ${where(data.elements[0]!)} has that class from its own component's stylesheet.`,
  }),
})
