import { colorsNamed, converter } from 'culori'
import { expect, test } from 'vitest'
import { checkFiles } from '../support/lime.ts'
import { Random } from '../support/random.ts'
import { usePage } from './site.ts'

const chromium = usePage()
const SPACES = {
  'srgb-linear': 'lrgb',
  'display-p3': 'p3',
  'a98-rgb': 'a98',
  'prophoto-rgb': 'prophoto',
  rec2020: 'rec2020',
  'xyz-d50': 'xyz50',
  'xyz-d65': 'xyz65',
  srgb: 'rgb',
}

/** One colour in many syntaxes. Some are rounded so coarsely that they are a neighbouring colour instead. */
function spellingsOf(random, [r, g, b], alpha) {
  const round = (value = 0) => Number(value.toFixed(random.pick([2, 5, 5, 5])))
  const channels = (mode, keys) =>
    keys.map((key) => round(converter(mode)({ mode: 'rgb', r: r / 255, g: g / 255, b: b / 255 })[key]))
  const percents = (mode, keys) => channels(mode, keys).map((value) => `${Number((value * 100).toFixed(3))}%`)
  const hex = [r, g, b, ...(alpha < 1 ? [alpha * 255] : [])]
    .map((value) => value.toString(16).padStart(2, '0'))
    .join('')
  const slash = alpha < 1 ? random.pick([` / ${alpha}`, `/${alpha * 100}%`]) : ''
  const [hue] = channels('hsl', ['h'])
  const angle = random.pick([
    hue,
    `${hue}deg`,
    `${(hue / 360).toFixed(7)}turn`,
    `${(hue / 0.9).toFixed(4)}grad`,
    Number((hue - 360).toFixed(5)),
  ])
  const [space, mode] = random.pick(Object.entries(SPACES))
  return [
    `#${hex}`,
    `#${hex.toUpperCase().replace(/^(.)\1(.)\2(.)\3(?:(.)\4)?$/, '$1$2$3$4')}`,
    `rgba(${r}, ${g}, ${b}, ${alpha})`,
    `RGB(${r || 'none'} ${g} calc(${b + 5} - 5)${slash})`,
    `rgb(${r === 255 ? 300 : r} ${g}.2 ${b}${slash})`,
    `rgb(${percents('rgb', ['r', 'g', 'b']).join(' ')}${slash})`,
    `hsl(${angle} ${percents('hsl', ['s', 'l']).join(' ')}${slash})`,
    `hsla(${hue}, ${percents('hsl', ['s', 'l']).join(', ')}, ${alpha})`,
    `hwb(${angle} ${percents('hwb', ['w', 'b']).join(' ')}${slash})`,
    `lab(${channels('lab', ['l', 'a', 'b']).join(' ')}${slash})`,
    `lch(${channels('lch', ['l', 'c', 'h']).join(' ')}${slash})`,
    `oklab(${channels('oklab', ['l', 'a', 'b']).join(' ')}${slash})`,
    `oklch(${percents('oklch', ['l'])} ${channels('oklch', ['c', 'h']).join(' ')}${slash})`,
    `color(${space} ${channels(mode, mode.startsWith('xyz') ? ['x', 'y', 'z'] : ['r', 'g', 'b']).join(' ')}${slash})`,
  ]
}

test('Lime and Chromium agree on which of thousands of colour spellings are equal', async () => {
  const random = new Random(4)
  const named = Object.entries(colorsNamed)
  const bases = [
    ...named.map(([, value]) => [value >> 16, (value >> 8) & 255, value & 255]),
    ...Array.from({ length: 150 }, () => [0, 0, 0].map(() => random.below(256))),
  ]
  const spellings = [
    ...new Set([
      ...named.map(([name]) => name),
      ...bases.flatMap((base) => spellingsOf(random, base, random.pick([1, 1, 0.2, 0.6]))),
    ]),
  ]

  const inChromium = await chromium.page.evaluate((all) => {
    const { style } = document.body
    return all.map((spelling) => {
      style.color = ''
      style.color = spelling
      if (!getComputedStyle(document.body).color.startsWith('rgb'))
        style.color = `color(from ${spelling} srgb r g b / alpha)`
      const { color } = getComputedStyle(document.body)
      const [r, g, b, alpha = 1] = color.match(/-?[\d.]+(?:e-?\d+)?/g).map(Number)
      return [...[r, g, b].map((value) => value * (color.startsWith('rgb') ? 1 : 255)), alpha * 255]
    })
  }, spellings)

  const css = spellings.map((spelling) => `a { color: ${spelling} }\n`).join('')
  const { findings } = await checkFiles({
    'a.css': css,
    'lime.config.json': '{ "reportAllColors": true }',
    'tokens.css': ':root { --ink: #010203 } a { color: var(--ink) }',
  })
  expect(findings.map(({ name }) => name)).toEqual(spellings)

  // Chromium converts between spaces with rounded matrices, so a channel that it puts all but halfway between two
  // 8-bit values has no right answer.
  const isClear = inChromium.map((color) => color.every((channel) => Math.abs(Math.abs(channel % 1) - 0.5) > 0.15))
  // Two spellings are equal to Lime when their findings share a fingerprint. Each class is named by its first member.
  const disagreementsAmong = (counts) => {
    const classesBy = (keys) =>
      keys.map((key, index) => counts[index] && keys.findIndex((other, at) => counts[at] && other === key))
    const [lime, browser] = [
      findings.map(({ fingerprint }) => fingerprint),
      inChromium.map((color) => color.map((channel) => Math.round(channel) + 0).join()),
    ].map(classesBy)
    return spellings.filter((_, index) => lime[index] !== browser[index])
  }
  const clear = isClear.filter(Boolean).length
  console.log(
    `${spellings.length} spellings, ${disagreementsAmong(spellings).length} disagreements; ${clear} are clear of a rounding boundary.`,
  )
  expect(disagreementsAmong(isClear)).toEqual([])
  expect(clear).toBeGreaterThan(3000)
})
