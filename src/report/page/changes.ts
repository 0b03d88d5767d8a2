import type { Reach, ValueChange } from '../../base/report.ts'
import { count, element, fill, muted, paged, type Child } from './dom.ts'
import { swatchOf } from './palette.ts'

/** The CSS properties that can be previewed on sample text. Others, such as `position`, would break this page. */
const SHOWN =
  /^(?:color|background(?:-color)?|font(?:-.+)?|letter-spacing|text-.+|border(?:-.+)?|padding(?:-.+)?|box-shadow|opacity)$/

function sideOf(value: string | null, property: string | undefined): Child {
  if (value === null) return muted('not set')
  const isColor = CSS.supports('color', value) && /^#/.test(value)
  const sample = element('span', { className: 'sample' }, 'Sample text')
  const shown = property ?? (isColor ? 'color' : '')
  if (SHOWN.test(shown) && !value.includes('url(')) sample.style.setProperty(shown, value)
  return element(
    'span',
    { className: 'themed' },
    isColor && swatchOf(value),
    element('code', {}, value),
    sample.style.length > 0 && sample,
  )
}

function rowOf({ selector, property, theme, before, after }: ValueChange): Child {
  const label = [selector, property, theme && `in ${theme}`].filter(Boolean).join(' ')
  return element(
    'div',
    { className: 'change' },
    muted(label || 'value'),
    sideOf(before, property),
    '→',
    sideOf(after, property),
  )
}

function cardOf({ name, file, line, files, outside, users, changes }: Reach): Child {
  const places = users.map((user) => `${user.file}:${user.line}`).join(', ') + (files > users.length ? ', …' : '')
  return element(
    'div',
    { className: 'token' },
    element('p', {}, element('code', {}, name), muted(`${file}:${line}`)),
    ...changes.map(rowOf),
    muted(`Reaches ${count(files, 'file')} (${outside} outside this change)${places && `: ${places}`}`),
  )
}

export function showChanges(reach: Reach[]): void {
  const nothing = element('p', {}, 'This change gives no existing rule or token another value.')
  fill('changes-view', reach.length > 0 ? paged(reach, 10, cardOf, 'changes') : nothing)
}
