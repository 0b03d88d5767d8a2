import type { Facts } from './facts.ts'
import { isColorName, isHexColor } from './style/color-syntax.ts'

const ARBITRARY_COLOR = /(?<=^|[:!])([a-z]+(?:-[a-z]+)*)-\[(color:)?([^\]]+)\]/d
const PROPERTIES: [RegExp, string][] = [
  [/^(?:bg|from|via|to)$/, 'background'],
  [/^(?:text|placeholder|caret|decoration)$/, 'color'],
  [/^(?:border(?:-[xytrblse])?|divide|outline|(?:inset-)?ring(?:-offset)?)$/, 'border'],
  [/^(?:(?:inset|text|drop)-)?shadow$/, 'box-shadow'],
  [/^(?:fill|stroke|accent)$/, 'fill'],
]

/** Records the CSS inside a Tailwind class: `bg-[#fff]`, `w-(--a)`, `[--a:1]`, `animate-[spin_1s]`, `[&_.a]:flex`. */
export function readArbitraryValue(facts: Facts, name: string, start: number): void {
  if (!/[[(]/.test(name)) return
  const spanOf = (index: number, text: string) => ({ start: start + index, end: start + index + text.length })
  for (const { 0: property, index } of name.matchAll(/--[\w-]*[a-z\d]/gi)) {
    const role = name[index + property.length] === ':' ? 'sets' : 'reads'
    facts.uses.push({ kind: 'property', name: property, ...spanOf(index, property), evidence: 'string', role })
  }
  // Tailwind variants such as `group-[.open]:` and `[&_.icon]:` select a class. An unescaped `_` in them is a space.
  const variants = name.slice(0, name.lastIndexOf(']:') + 1)
  for (const { 1: written = '', index } of variants.matchAll(/(?<![\d\\])\.([a-zA-Z](?:[a-zA-Z\d-]|\\+_)*)/g)) {
    const span = spanOf(index + 1, written)
    facts.uses.push({ kind: 'class', name: written.replaceAll('\\', ''), ...span, evidence: 'string', role: 'selects' })
  }
  const animation = /(?:animate-\[|\[animation(?:-name)?:)([a-z][a-z\d-]*)/di.exec(name)
  if (animation?.[1]) {
    const span = spanOf(animation.indices![1]![0], animation[1])
    facts.uses.push({ kind: 'keyframes', name: animation[1], ...span, evidence: 'string', role: 'reads' })
  }

  const match = ARBITRARY_COLOR.exec(name)
  const [whole = '', utility = '', , text = ''] = match ?? []
  const property = PROPERTIES.find(([utilities]) => utilities.test(utility))?.[1]
  if (!match || !property || !(isHexColor(text) || isColorName(text) || /^[a-z]+\([^()]*\)$/.test(text))) return
  facts.colors.push({
    text,
    ...spanOf(match.indices![3]![0], text),
    property,
    context: [name.slice(0, match.index)],
    syntax: 'css',
    ...(/^(?:from|via|to)$/.test(utility) && { isStop: true }),
    utility: { name: utility, ...spanOf(match.index, whole) },
  })
}
