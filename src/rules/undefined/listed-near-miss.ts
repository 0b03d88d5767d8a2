import { wordsOf } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { nearMiss, type NearMiss } from '../near-miss.ts'

/**
 * The library's name that a use is a typo of. Among thousands of names one is near by chance, so the typo must make no
 * word: `tab-panel` and `nav-bar` are someone's own names, and no typos of `tab-pane` and `navbar`.
 */
export function listedNearMiss(
  { vocabulary, files }: Project,
  { name, file }: Placed<Use>,
  key: 'styles' | 'properties',
  fits?: (other: string) => boolean,
): NearMiss | undefined {
  const miss = nearMiss(name, vocabulary.listedFor(file, key), fits)
  if (!miss?.isTypo) return undefined
  const [written, meant] = [wordsOf(name), wordsOf(miss.name)]
  const isWord = (word: string) => files.withWordAnywhere(word).some((other) => other !== file)
  const misspelt = written.filter((word) => !meant.includes(word))
  const isRecasedWord = written.length === 1 && misspelt.length === 0
  return written.length === meant.length && !isRecasedWord && !misspelt.some(isWord)
    ? { ...miss, isListed: true }
    : undefined
}
