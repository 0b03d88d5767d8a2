import { append, compareText, groupBy, memoizeWeakly } from '../base/collections.ts'
import { isEnglish } from '../base/english.ts'
import { editDistance, wordsOf } from '../base/text.ts'

export interface NearMiss {
  name: string
  /** The difference can hardly be meant. Otherwise it is only a hint, as `item` is for `items`. */
  isTypo: boolean
  /** It is a different word that happens to be spelt alike, as `tags` is for `tabs`. */
  isOtherWord?: boolean
  /** It differs only in letter case or in separators. */
  isRespelling?: true
  /** The name is a library's. */
  isListed?: true
}

const INFLECTION = /^(?:s|es|d|ed|n|r|er|y|ing)$/
export const squash = (name: string) => name.toLowerCase().replace(/[-_]/g, '')

/** A typo lies within one word, so it leaves the number of words, and the first or the last of several, as they are. */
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

/** The known name that an unknown one was most likely meant to be. Each list is indexed once, so pass the same again. */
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
  // A leading dash is a sign: `-my-2` is not `my2`.
  const rejoined = alike(name).find((other) => other.startsWith('-') === name.startsWith('-'))
  if (rejoined) return { name: rejoined, isTypo: true, isRespelling: true }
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
    .filter((miss) => miss.name.startsWith('-') === name.startsWith('-') && fits(miss.name))
  return near.find((miss) => miss.isTypo) ?? near.find((miss) => !miss.isOtherWord) ?? near[0]
}

function compare(name: string, other: string, distance: number, indexes: Index[]): NearMiss | undefined {
  const [words, otherWords] = [wordsOf(name), wordsOf(other)]
  const differing = words.flatMap((word, index) =>
    word === otherWords[index] ? [] : [[word, otherWords[index] ?? ''] as const],
  )
  if (words.length !== otherWords.length || differing.length !== 1) return undefined
  const [written, meant] = differing[0]!
  // `col-5` and `col-6`, or `btn-sm` and `btn-xs`, are steps of one scale.
  if (written.replace(/\d/g, '') === meant.replace(/\d/g, '')) return undefined
  const isSwap = written.length === meant.length && [...written].sort().join() === [...meant].sort().join()
  const longer = Math.max(written.length, meant.length)
  if (longer < (distance === 2 ? 6 : isSwap ? 3 : 4)) return undefined
  const isInflected =
    [written.replace(meant, ''), meant.replace(written, '')].some(
      (rest) => INFLECTION.test(rest) && (written === meant + rest || meant === written + rest),
    ) || written.replace(/e[dsr]$/, '') === meant.replace(/e[dsr]$/, '')
  // Beside other words that agree, swapped letters are a typo even if they make a word, as in `--sweep-angel`.
  const isWord =
    indexes.some(({ vocabulary }) => vocabulary.get(written)?.some((holder) => holder !== name)) ||
    (!(isSwap && words.length > 1) && isEnglish(written))
  // `rommy` for `roomy`: the wrong letter was doubled.
  const doublesOther = written.replace(/(.)\1/g, '$1') === meant.replace(/(.)\1/g, '$1')
  // One changed letter makes a word that no dictionary has, such as `navs`, more often than a dropped, doubled or swapped one does.
  const mayBeJargon =
    !isSwap &&
    (written[0] !== meant[0] ||
      (written.length === meant.length && longer < 6 && !doublesOther) ||
      (words.length === 1 && longer < 6 && Math.min(written.length, meant.length) < 4))
  if (distance === 2 && !isSwap)
    return isWord || mayBeJargon ? undefined : { name: other, isTypo: longer >= 9 && !isInflected }
  return { name: other, isTypo: !isInflected && !isWord && !mayBeJargon, isOtherWord: isWord && !isInflected }
}

/** A typo lies within one word, so all but a few letters in the middle agree. This spares most edit distances. */
function differsLittle(a: string, b: string): boolean {
  let [start, end] = [0, 0]
  while (start < a.length && a[start] === b[start]) start++
  while (end < a.length - start && a.at(-1 - end) === b.at(-1 - end)) end++
  return start + end > 0 && a.length - start - end <= 6 && !differsInDigits(a, b)
}

/** Also true of equal names. */
const differsInDigits = (a: string, b: string) => a.replace(/\d+/g, '') === b.replace(/\d+/g, '')
