import { embedded } from '../../base/assets.ts'
import { LimeError, messageOf } from '../../base/errors.ts'
import { Lines } from '../../base/lines.ts'
import { code, nearest } from '../../base/text.ts'
import { LANGUAGES } from '../languages.ts'
import { SINKS } from './captures.ts'
import { grammar, GRAMMARS, type GrammarName } from './grammars.ts'
import type { QueryFile } from './queries.ts'

const PREDICATES = /^(?:(?:any-)?(?:not-)?(?:eq|match)\?|(?:not-)?any-of\?|set!)$/
/** The language that reads a file whose queries are in a folder, where their names differ. */
const LANGUAGE_OF_FOLDER: Record<string, string> = { html: 'page', jsx: 'javascript', tsx: 'javascript' }

/** The languages of the extensions that a query file claims with `; extensions: a b`. */
export function extensionsOf({ folder, text }: QueryFile): [extension: string, language: string][] {
  const listed = /^;+\s*extensions:(.*)/m.exec(text)?.[1]?.match(/[^\s,]+/g) ?? []
  return listed.map((extension) => [
    extension.replace(/^\*?\./, '').toLowerCase(),
    LANGUAGE_OF_FOLDER[folder] ?? folder,
  ])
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
      `${code(folder)} is no bundled grammar. Put the file in a folder named one of: ${[...folders].join(', ')}.`,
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
      `unknown capture ${code(`@${word}`)}. Did you mean \`@${nearest(word, captures)}\`? Start a capture of your own with \`_\`.`,
    )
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
