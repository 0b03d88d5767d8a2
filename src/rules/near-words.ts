import { append, memoizeWeakly } from '../base/collections.ts'
import type { Project } from '../model/project.ts'
import { differsInDigits, nearMiss, type NearMiss } from './near-miss.ts'
import { wordsOf } from '../base/text.ts'

/** The words that may be typos of a name, with their files, found without parsing. A typo leaves one end as it is. */
export function wordsNear(project: Project, name: string): Map<string, string[]> {
  const kept = Math.max(1, Math.floor((name.length - 2) / 2))
  const [head, tail, meant] = [name.slice(0, kept), name.slice(-kept), [[name]]]
  const isTypo = (word: string) =>
    Math.abs(word.length - name.length) <= 2 &&
    (word.startsWith(head) || word.endsWith(tail)) &&
    !differsInDigits(word, name) &&
    nearMiss(word, meant)
  const near = new Map<string, string[]>()
  for (const [word, files] of wordsOfSubjects(project)) if (isTypo(word)) near.set(word, files)
  return near
}

const wordsOfSubjects = memoizeWeakly(({ files, roles, prefilters }: Project) => {
  const holders = new Map<string, string[]>()
  for (const file of files.paths.filter((path) => prefilters.mayHaveFindings(path) && roles.of(path) === 'source'))
    for (const word of new Set(files.rawText(file).match(/[\w-]{3,80}/g))) append(holders, word, file)
  return holders
})

/** The word that differs is one that the project's other files have, so it is hardly a slip of the finger. */
export function isProjectWord({ files }: Project, { name, file }: { name: string; file: string }, miss: NearMiss) {
  const misspelt = wordsOf(name).filter((word) => !wordsOf(miss.name).includes(word))
  return misspelt.some((word) => files.withWordAnywhere(word).some((other) => other !== file))
}
