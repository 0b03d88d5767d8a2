import { readFileSync } from 'node:fs'
import { assetPath } from './assets.ts'
import { memoize, once } from './collections.ts'

/** Common English words, from the SCOWL lists. Rare words are left out, because a typo may match one by chance. */
const LISTS = ['english-10.json', 'english-20.json', 'english-35.json', 'american-10.json', 'american-20.json'] as const

const texts = once(() => LISTS.map((list) => readFileSync(assetPath(list), 'latin1')))

/** A run checks only a few words, so searching the lists' text is faster than building a set. */
export const isEnglish = memoize((word: string) => texts().some((text) => text.includes(`"${word}"`)))
