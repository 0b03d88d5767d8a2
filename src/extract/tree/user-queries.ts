import { embedded } from '../../base/assets.ts'
import { unique } from '../../base/collections.ts'
import { LimeError, messageOf } from '../../base/errors.ts'
import { Lines } from '../../base/lines.ts'
import { code, hintFor } from '../../base/text.ts'
import { withinTime } from '../../base/watchdog.ts'
import { LANGUAGES } from '../languages.ts'
import { SINKS } from './captures.ts'
import { grammar, GRAMMARS, type GrammarName } from './grammars.ts'
import type { QueryFile } from './queries.ts'

const PREDICATES = /^(?:(?:any-)?(?:not-)?(?:eq|match)\?|(?:not-)?any-of\?|set!)$/
/** Maps a folder of queries to the language that reads its files, where the two names differ. */
const LANGUAGE_OF_FOLDER: Record<string, string> = { html: 'page', jsx: 'javascript', tsx: 'javascript' }

/** The file extensions that a query file lists in a `; extensions: a b` comment, each with its language. */
export function extensionsOf({ folder, text }: QueryFile): [extension: string, language: string][] {
  const listed = /^;+\s*extensions:(.*)/m.exec(text)?.[1]?.match(/[^\s,]+/g) ?? []
  return listed.map((extension) => [
    extension.replace(/^\*?\./, '').toLowerCase(),
    LANGUAGE_OF_FOLDER[folder] ?? folder,
  ])
}

const REGEX_IN_A_QUERY = /(?:match\?\s+@[\w.]+|#set!\s+"?pattern"?)\s+"((?:[^"\\]|\\.)*)"/g
const PROBE_MILLISECONDS = 1000

/** Provokes catastrophic backtracking in a regex, by running it on long repetitive inputs that fail at the end. */
function probe(source: string): void {
  const literals = source.replace(/\\\w/g, ' ').match(/\w+|[^\w\s()[\]{}*+?|^$\\]/g) ?? []
  const words = unique(['a', 'A', '0', ' ', '-', '_', 'a ', 'a-', ...literals])
  const lead = /^\^([\w -]*)/.exec(source)?.[1] ?? ''
  try {
    const pattern = new RegExp(source)
    for (const word of words.slice(0, 50))
      for (const start of ['', '"', lead]) pattern.test(`${start}${word.repeat(60)}\u0001`)
  } catch {
    // Ignore an invalid regex here: compiling the query reports it with its position.
  }
}

/** Throws for a query that would not compile, or would silently do nothing. */
export function checkQuery({ folder, path, text }: QueryFile): void {
  const fault = (offset: number, problem: string) =>
    new LimeError(`${path}:${new Lines(text).positionOf(Math.max(0, offset)).line}: ${problem}`)
  const name = (Object.keys(GRAMMARS) as GrammarName[]).find((candidate) =>
    GRAMMARS[candidate].folders.includes(folder),
  )
  const bare = text.replace(/"(?:[^"\\\n]|\\.)*"|;.*/g, (skipped) => ' '.repeat(skipped.length))
  if (!name) {
    if (Object.hasOwn(LANGUAGES, folder) && bare.trim() === '') return
    const folders = new Set(Object.values(GRAMMARS).flatMap((row) => row.folders))
    throw fault(
      0,
      `${code(folder)} is not a grammar that Lime includes. Put the file in a folder named one of: ${[...folders].join(', ')}.`,
    )
  }
  const captures = [
    ...Object.keys(SINKS),
    'tag',
    ...(Object.values(embedded().queries)
      .join()
      .match(/(?<=[\s)\]]@)[a-z][\w.]*/g) ?? []),
  ]
  for (const { 1: sigil, 2: word = '', index } of bare.matchAll(/([@#])([\w.?!-]+)/g)) {
    if (sigil === '#' && !PREDICATES.test(word))
      throw fault(
        index,
        `unknown predicate ${code(`#${word}`)}. Use #eq?, #any-of?, #match?, their not- forms, or #set!.`,
      )
    if (sigil === '#' || word.startsWith('_') || captures.includes(word)) continue
    throw fault(
      index,
      `unknown capture ${code(`@${word}`)}. ${hintFor(word, captures, (name) => `@${name}`)} Start a capture of your own with \`_\`.`,
    )
  }
  for (const { 1: quoted = '', index } of text.matchAll(REGEX_IN_A_QUERY)) {
    const source = quoted.replace(/\\(.)/g, '$1')
    const endless = () =>
      fault(
        index,
        `the regular expression ${code(source)} may never end on a long text. Avoid nested repetition, such as \`(a+)+\`.`,
      )
    withinTime(PROBE_MILLISECONDS, () => probe(source), endless)
  }
  const { compile } = grammar(name)
  try {
    const query = compile(text)
    for (const settings of query.setProperties) if (settings?.pattern) RegExp(settings.pattern)
  } catch (error) {
    const message = messageOf(error).split('\n')[0]!
    const offset =
      (error as { index?: number }).index ?? text.indexOf(/\/(.*)\/:/.exec(message)?.[1]?.split('\\')[0] ?? '#')
    throw fault(offset, `${code(message.replace(/ at offset.*/, ''))}. Check the query against the ${name} grammar.`)
  }
}
