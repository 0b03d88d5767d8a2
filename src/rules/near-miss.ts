import { append, compareText, groupBy, memoizeWeakly } from '../base/collections.ts'
import { isEnglish } from '../base/english.ts'
import { editDistance, wordsOf } from '../base/text.ts'

export interface NearMiss {
  name: string
  /** The difference is almost surely a mistake. If false, the name is only a suggestion, like `item` for `items`. */
  isTypo: boolean
  /** The written name is a real word that only looks similar, like `tags` and `tabs`. */
  isOtherWord?: boolean
  /** The two names differ only in letter case or in separators. */
  isRespelling?: true
  /** The suggested name comes from a library's list of names. */
  isListed?: true
}

const INFLECTION = /^(?:s|es|d|ed|n|r|er|y|ing)$/
export const squash = (name: string) => name.toLowerCase().replace(/[-_]/g, '')

/** A leading dash or underscore is deliberate: `-my-2` is a negative value, and `_wide` is `wide` switched off. */
export const hasSameLead = (a: string, b: string) =>
  ['-', '_'].every((lead) => a.startsWith(lead) === b.startsWith(lead))

/** Whether two names differ by one kind of slip, such as `_` for `-`. More than that is another naming scheme. */
function swapsOneSeparator(a: string, b: string): boolean {
  const [own, other] = [a, b].map((name) => name.split(/[^-_]/)) as [string[], string[]]
  return new Set(own.flatMap((separator, at) => (separator === other[at] ? [] : `${separator} ${other[at]}`))).size < 2
}

/** Index keys that a name shares with its typos: the word count plus the first word, or plus the last word. */
function keysOf(words: string[]): string[] {
  return words.length > 1 ? [`${words.length} first ${words[0]}`, `${words.length} last ${words.at(-1)}`] : ['']
}

const indexOf = memoizeWeakly((known: readonly string[]) => {
  const [byKey, vocabulary] = [new Map<string, string[]>(), new Map<string, string[]>()]
  for (const name of known) {
    const words = wordsOf(name)
    for (const key of keysOf(words)) append(byKey, key, name)
    for (const word of words) append(vocabulary, word, name)
  }
  return { bySquashed: groupBy(known, squash), byKey, vocabulary }
})
type Index = ReturnType<typeof indexOf>

/** The known name that `name` is most likely a typo of. Indexes are cached per array, so reuse the `known` arrays. */
export function nearMiss(
  name: string,
  known: (readonly string[])[],
  fits: (other: string) => boolean = () => true,
): NearMiss | undefined {
  const indexes = known.map(indexOf)
  const alike = (text: string) =>
    indexes
      .flatMap(({ bySquashed }) => bySquashed.get(squash(text)) ?? [])
      .filter((other) => other !== name && fits(other))
      .sort(compareText)
  // A browser takes a stray comma, dot or slash as part of the name.
  const bare = name.replace(/^.*\/(?=[a-z][\w-]*$)|^[.#,;]+|[.,;:/]+$/gi, '')
  if (bare !== name && alike(bare).includes(bare)) return { name: bare, isTypo: true }
  const recased = alike(name).find((other) => other.toLowerCase() === name.toLowerCase())
  if (recased) return { name: recased, isTypo: /[-_]|.[A-Z]/.test(name + recased), isRespelling: true }
  const rejoined = alike(name).find((other) => hasSameLead(name, other))
  if (rejoined) return { name: rejoined, isTypo: swapsOneSeparator(name, rejoined), isRespelling: true }
  if (name.length < 4) return undefined

  const allowed = name.length >= 10 ? 2 : 1
  const keys = keysOf(wordsOf(name))
  const near = indexes
    .flatMap(({ byKey }) => keys.flatMap((key) => byKey.get(key) ?? []))
    .filter((other) => Math.abs(other.length - name.length) <= allowed && differsLittle(name, other))
    .map((other) => ({ other, distance: editDistance(name, other) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((a, b) => a.distance - b.distance || compareText(a.other, b.other))
    .flatMap(({ other, distance }) => compare(name, other, distance, indexes) ?? [])
    .filter((miss) => hasSameLead(name, miss.name) && fits(miss.name))
  return near.find((miss) => miss.isTypo) ?? near.find((miss) => !miss.isOtherWord) ?? near[0]
}

function compare(name: string, other: string, distance: number, indexes: Index[]): NearMiss | undefined {
  const [words, otherWords] = [wordsOf(name), wordsOf(other)]
  const differing = words.flatMap((word, index) =>
    word === otherWords[index] ? [] : [[word, otherWords[index] ?? ''] as const],
  )
  if (words.length !== otherWords.length || differing.length !== 1) return undefined
  const [written, meant] = differing[0]!
  // Names that differ only in digits, like `col-5` and `col-6`, are steps of a scale and not typos.
  if (written.replace(/\d/g, '') === meant.replace(/\d/g, '')) return undefined
  const isSwap = written.length === meant.length && [...written].sort().join() === [...meant].sort().join()
  const longer = Math.max(written.length, meant.length)
  if (longer < (distance === 2 ? 6 : isSwap ? 3 : 4)) return undefined
  const isInflected =
    [written.replace(meant, ''), meant.replace(written, '')].some(
      (rest) => INFLECTION.test(rest) && (written === meant + rest || meant === written + rest),
    ) || written.replace(/e[dsr]$/, '') === meant.replace(/e[dsr]$/, '')
  // In a name of several words, swapped letters are a typo even if they form a real word, as in `--sweep-angel`.
  const isWord =
    indexes.some(({ vocabulary }) => vocabulary.get(written)?.some((holder) => holder !== name)) ||
    (!(isSwap && words.length > 1) && isEnglish(written))
  // `rommy` for `roomy`: the wrong letter was doubled.
  const doublesOther = written.replace(/(.)\1/g, '$1') === meant.replace(/(.)\1/g, '$1')
  // A different first letter, or a one-letter change in a short word, is often jargon (`navs`) and not a typo.
  const mayBeJargon =
    !isSwap &&
    (written[0] !== meant[0] ||
      (written.length === meant.length && longer < 6 && !doublesOther) ||
      (words.length === 1 && longer < 6 && Math.min(written.length, meant.length) < 4))
  if (distance === 2 && !isSwap)
    return isWord || mayBeJargon ? undefined : { name: other, isTypo: longer >= 9 && !isInflected }
  return { name: other, isTypo: !isInflected && !isWord && !mayBeJargon, isOtherWord: isWord && !isInflected }
}

/** A cheap prefilter before the edit distance: two names may differ only in one run of at most six characters. */
function differsLittle(a: string, b: string): boolean {
  let [start, end] = [0, 0]
  while (start < a.length && a[start] === b[start]) start++
  while (end < a.length - start && a.at(-1 - end) === b.at(-1 - end)) end++
  return start + end > 0 && a.length - start - end <= 6 && !differsInDigits(a, b)
}

/** Whether two names are equal once their digits are removed. */
const differsInDigits = (a: string, b: string) => a.replace(/\d+/g, '') === b.replace(/\d+/g, '')
