import { compareText, memoizeWeakly } from '../base/collections.ts'
import { editDistance, wordsOf } from '../base/text.ts'

export interface NearMiss {
  name: string
  /** The difference can hardly be meant. Otherwise it is only a hint, as `item` is for `items`. */
  isTypo: boolean
}

const INFLECTION = /^(?:s|es|d|ed|n|r|er|y|ing)$/
const squash = (name: string) => name.toLowerCase().replace(/[-_]/g, '')
const vocabularyOf = memoizeWeakly((known: readonly string[]) => new Set(known.flatMap(wordsOf)))

/** The known name that an unknown one was most likely meant to be. */
export function nearMiss(name: string, known: readonly string[]): NearMiss | undefined {
  const find = (test: (other: string) => boolean) =>
    known.filter((other) => other !== name && test(other)).sort(compareText)[0]
  // A browser takes a stray comma, dot or slash as part of the name.
  const bare = name.replace(/^.*\/(?=[a-z][\w-]*$)|^[.#,;]+|[.,;:/]+$/gi, '')
  if (bare !== name && known.includes(bare)) return { name: bare, isTypo: true }
  const recased = find((other) => other.toLowerCase() === name.toLowerCase())
  if (recased) return { name: recased, isTypo: /[-_]|.[A-Z]/.test(name + recased) }
  const rejoined = find((other) => squash(other) === squash(name))
  if (rejoined) return { name: rejoined, isTypo: true }
  if (name.length < 4) return undefined

  const allowed = name.length >= 10 ? 2 : 1
  const near = known
    .filter(
      (other) =>
        other !== name &&
        Math.abs(other.length - name.length) <= allowed &&
        (other[0] === name[0] || other.at(-1) === name.at(-1)),
    )
    .map((other) => ({ other, distance: editDistance(name, other) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((a, b) => a.distance - b.distance || compareText(a.other, b.other))
    .flatMap(({ other, distance }) => compare(name, other, distance, known) ?? [])
  return near.find((miss) => miss.isTypo) ?? near[0]
}

function compare(name: string, other: string, distance: number, known: readonly string[]): NearMiss | undefined {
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
  const isInflected = [written.replace(meant, ''), meant.replace(written, '')].some(
    (rest) => INFLECTION.test(rest) && (written === meant + rest || meant === written + rest),
  )
  const isWord = vocabularyOf(known).has(written)
  // `rommy` for `roomy`: the wrong letter was doubled.
  const doublesOther = written.replace(/(.)\1/g, '$1') === meant.replace(/(.)\1/g, '$1')
  // One changed letter makes another real word more often than a dropped, doubled or swapped one does.
  const isOtherWord =
    !isSwap &&
    (written[0] !== meant[0] ||
      (written.length === meant.length && longer < 6 && !doublesOther) ||
      (words.length === 1 && longer < 6 && written.length < 4))
  if (distance === 2 && !isSwap)
    return isWord || isOtherWord ? undefined : { name: other, isTypo: longer >= 9 && !isInflected }
  return { name: other, isTypo: !isInflected && !isWord && !isOtherWord }
}
