import { alternativesOf, type Value } from '../value.ts'
import { entriesOf, type Claims } from './claims.ts'

/** Records the classes in an argument of `cva()` or `tv()`. The names of variants and slots are not classes. */
export function readVariants(argument: Value, claims: Claims, hasSlots: boolean): void {
  const readClasses = (value: Value): void => {
    for (const option of alternativesOf(value)) {
      if (option.kind !== 'record') claims.capture('class', option)
      else if (hasSlots) for (const slot of entriesOf(option)) readClasses(slot.value)
      // The keys may not be classes: Panda's `cva` takes style objects where other libraries take conditional classes.
      else claims.capture('class.maybe', option)
    }
  }
  const readConditions = (value: Value) => {
    for (const entry of entriesOf(value)) {
      claims.settle(entry.key)
      if (entry.name === 'class' || entry.name === 'className') readClasses(entry.value)
      else claims.settle(entry.value)
    }
  }

  const options = entriesOf(argument)
  // A `tv()` called with a string is not tailwind-variants, but some other function, such as a translation helper.
  if (options.length === 0 && !hasSlots) readClasses(argument)
  for (const { name, value } of options) {
    if (name === 'base' || name === 'slots') readClasses(value)
    else if (/^(?:compound(?:Variants|Slots)|defaultVariants)$/.test(name)) readConditions(value)
    else if (name === 'variants') {
      for (const choice of entriesOf(value).flatMap((variant) => entriesOf(variant.value))) {
        claims.settle(choice.key)
        readClasses(choice.value)
      }
    }
  }
}
