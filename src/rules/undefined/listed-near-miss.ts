import { wordsOf } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { nearMiss, type NearMiss } from '../near-miss.ts'
import { isProjectWord } from '../near-words.ts'

/**
 * The library class or property that a use is a typo of. Among thousands of names one is often close by chance, so
 * real words do not count: `tab-panel` and `nav-bar` are not typos of `tab-pane` and `navbar`.
 */
export function listedNearMiss(
  project: Project,
  use: Placed<Use>,
  key: 'styles' | 'properties',
  fits?: (other: string) => boolean,
): NearMiss | undefined {
  const miss = nearMiss(use.name, project.vocabulary.listedFor(use.file, key), fits)
  if (!miss?.isTypo) return undefined
  const [written, meant] = [wordsOf(use.name), wordsOf(miss.name)]
  const isRecasedWord = written.length === 1 && written[0] === meant[0]
  return written.length === meant.length && !isRecasedWord && !isProjectWord(project, use, miss)
    ? { ...miss, isListed: true }
    : undefined
}
