import { unique } from '../base/collections.ts'
import type { Project } from '../model/project.ts'
import { nearMiss, type NearMiss } from './near-miss.ts'
import { wordsOf } from '../base/text.ts'

const wordsIn = (text: string) => unique(text.match(/[\w-]{3,80}/g) ?? [])

/** The markup and scripts that may have a typo of a name, found without parsing. */
export function filesWithTypoOf({ files, roles, prefilters }: Project, name: string): string[] {
  return files
    .search('source', (words) => [...words.withTypoOf(name), ...words.withWord(name)])
    .filter((file) => files.family(file) !== 'style' && roles.of(file) === 'source' && prefilters.mayHaveFindings(file))
}

/** The words in markup and scripts that may be a typo of `name`, or that it may be a typo of. */
export function wordsNear(project: Project, name: string): string[] {
  const words = filesWithTypoOf(project, name).flatMap((file) => project.files.look(file, wordsIn))
  const meant = [[name]]
  return unique(words).filter((word) => Math.abs(word.length - name.length) <= 2 && nearMiss(word, meant))
}

/** Whether the supposedly misspelt word also appears in other files, which makes a typo unlikely. */
export function isProjectWord({ files }: Project, { name, file }: { name: string; file: string }, miss: NearMiss) {
  const misspelt = wordsOf(name).filter((word) => !wordsOf(miss.name).includes(word))
  return misspelt.some((word) => files.withWordAnywhere(word).some((other) => other !== file))
}
