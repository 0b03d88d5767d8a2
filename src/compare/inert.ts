// Detects from the changed files alone that a change cannot cause a finding, so that no other file has to be read.
import { SIDES } from '../base/report.ts'
import { leadingCommentsOf, SAMPLE_LENGTH } from '../extract/provenance.ts'
import type { Project } from '../model/project.ts'
import type { Change } from './change.ts'

/** Paths of config and theme files. Lime reads values from them, so any edit to one may matter. */
const SETTINGS = /config|conf\.|settings|setup\.|webpack|gulpfile|importmap|theme|token|colou?r|palette|tailwind/i
/** Matches HTML and template tags. They may decide which layout a page has, and so which stylesheets. */
const TAGS =
  /<\/?[A-Za-z][\w.:-]*|\/>|\{[{%].*?[%}]\}|<[%?].*?[%?]>|\{#|#\}|<!--|-->|^\s*(?:@\w|extends|block|include).*/gm

/** Serializes all that Lime extracts from a file, without offsets, so that two versions can be compared. */
function signatureOf({ files, loads }: Project, file: string): string {
  const { words, ...facts } = files.facts(file)
  const text = files.rawText(file)
  const said = [
    facts,
    [...words.keys()],
    loads.addressesIn(file),
    files.family(file) === 'markup' || /<\/|\/>/.test(text) ? text.match(TAGS) : [],
    leadingCommentsOf(text.slice(0, SAMPLE_LENGTH)),
  ]
  return JSON.stringify([files.source(file).language, said], (key, value: unknown) =>
    /^(?:start|end)$/.test(key) ? 0 : value,
  )
}

export function isInert(change: Change): boolean {
  const isScriptOrMarkup = (file: string) => /code|markup/.test(change.head.files.family(file)) && !SETTINGS.test(file)
  return (
    change.files.every(({ base, head }) => base === head && isScriptOrMarkup(head!)) &&
    change.files.every(({ head: file }) => {
      const [before, after] = SIDES.map((side) => signatureOf(change[side], file!))
      const { problem, ignores, definitions } = change.head.files.facts(file!)
      return before === after && !problem && ignores.length + definitions.length === 0
    })
  )
}
