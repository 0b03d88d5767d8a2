import type { PaletteToken } from '../../base/overview.ts'
import { count, element, fill, folded, muted, paged, type Child } from './dom.ts'
import { mentions, type Filters } from './filters.ts'

const SWATCHES_IN_SIGHT = 3

export function swatchOf(color: string): HTMLElement {
  const swatch = element('i', { className: 'swatch' })
  swatch.style.setProperty('--color', color)
  return swatch
}

function themedOf({ color, themes }: PaletteToken['swatches'][number], isOnlyOne: boolean): HTMLElement {
  const names = themes.includes('') ? [isOnlyOne ? '' : 'default'] : themes
  return element('div', { className: 'themed' }, swatchOf(color), element('code', {}, color), muted(names.join(', ')))
}

function literalOf({ color, isEqual, places }: PaletteToken['literals'][number]): Child {
  const summary = [
    swatchOf(color),
    element('code', {}, color),
    muted(`${isEqual ? 'equal' : 'near'}, ${count(places.length, 'literal')}`),
  ]
  return folded(summary, () => paged(places, 10, ({ file, line }) => element('code', {}, `${file}:${line}`)))
}

function cardOf({ name, file, line, swatches, uses, literals }: PaletteToken): HTMLElement {
  const others = swatches.slice(SWATCHES_IN_SIGHT)
  return element(
    'div',
    { className: 'token' },
    element('p', {}, element('code', { title: `${file}:${line}` }, name), uses !== null && muted(count(uses, 'use'))),
    ...swatches.slice(0, SWATCHES_IN_SIGHT).map((swatch) => themedOf(swatch, swatches.length === 1)),
    others.length > 0 &&
      folded([muted(count(others.length, 'more value'))], () => paged(others, 50, (swatch) => themedOf(swatch, false))),
    ...literals.map(literalOf),
  )
}

export function showPalette(palette: PaletteToken[], filters: Filters): void {
  const isInFolder = ({ file }: { file: string }) => file.startsWith(filters.folder)
  const tokens = palette.filter(
    (token) =>
      (isInFolder(token) || token.literals.some(({ places }) => places.some(isInFolder))) &&
      mentions(filters, token.name, ...[...token.swatches, ...token.literals].map(({ color }) => color)),
  )
  const nothing = palette.length > 0 ? 'No token matches.' : 'The project has no colour tokens.'
  fill('palette-view', tokens.length > 0 ? paged(tokens, 12, cardOf, 'cards') : element('p', {}, nothing))
}
