import { readFileSync } from 'node:fs'
import { assetPath } from './assets.ts'
import { memoize, once } from './collections.ts'

/** SCOWL's lists up to its "small" size: the words that people use, without the rare ones that a typo makes by chance. */
const LISTS = ['english-10.json', 'english-20.json', 'english-35.json', 'american-10.json', 'american-20.json'] as const

const texts = once(() => LISTS.map((list) => readFileSync(assetPath(list), 'latin1')))

/** Few words are asked for in a run, so a search of the text is quicker than building a set. */
export const isEnglish = memoize((word: string) => texts().some((text) => text.includes(`"${word}"`)))
