// A folder named `test` or `spec` may hold a real feature, as in an exam app, so files that production code imports
// from it are not tests. Imports are found by regex, because file roles are needed before anything is parsed.
import { groupBy, reachable, unique } from '../base/collections.ts'
import { folderOf, join } from '../base/paths.ts'
import { withoutComments } from '../extract/comment-spans.ts'
import { HOLE, matchesPattern } from '../extract/pattern.ts'
import type { Files } from './files.ts'
import type { Resolver } from './resolver.ts'

export const TEST_FOLDER =
  /(?<![^/])(?:tests?|specs?|e2e|cypress|testdata|fixtures?|__[a-z0-9-]*(?:tests?|mocks|snapshots|fixtures|stories)__)(?=\/)/i

/** Config and helper files of test runners, which may live outside test folders. */
const TEST_TOOL =
  /(?:^|\/)(?:\.storybook|testing|mocks?|bench(?:marks?)?)\/|(?:^|[/._-])(?:(?:vitest|jest|karma|cypress|playwright|wdio|protractor|nightwatch|mocharc|vite\.config|webpack)\.|setup[._-]?tests?|tests?[._-]?(?:setup|utils?|helpers?|runner)|spec[_-]?(?:runner|helper))/i
const TEST_LIBRARY =
  /(?:^|[@/:])(?:vitest|jest|mocha|chai|jasmine|qunit|sinon|cypress|playwright|storybook|testing-library|test-utils)\b|^node:test$|^@angular\/.*\/testing$/
const SPECIFIER =
  /(?:\b(?:import|from|require|context|glob|URL|include|extends|templateUrl:|styleUrls?:)|@use|@forward|<(?:script|link|style)\b[^<>]*\b(?:src|href)=)(?:[\s([]|url\(|\/\*[^*]*\*\/)*(["'`])([^"'`\n]{1,300})\1/g
/** Type-only imports are erased by the compiler, so they do not make a file production code. */
const TYPE_IMPORT = /\b(?:import|export) type\s[^"';]{1,500}["'][^"']*["']/g

const specifiersIn = (text: string) =>
  unique([...withoutComments(text).replace(TYPE_IMPORT, '').matchAll(SPECIFIER)].map((match) => match[2]!))

/** The `candidates` (files in test folders) that production code imports, directly or indirectly. */
export function importedByProduct(
  files: Files,
  resolver: Resolver,
  candidates: string[],
  isProduct: (file: string) => boolean,
): Set<string> {
  const isCandidate = new Set(candidates)
  const folders = groupBy(candidates, (file) => file.slice(0, TEST_FOLDER.exec(file)!.index))
  const aliases = [...folders.values()]
    .flatMap(([file]) => resolver.aliasesFor(file!))
    .flatMap(([alias, targets]) => (targets.some((target) => TEST_FOLDER.test(`${target}/`)) ? alias : []))
  // An import into a test folder must contain the folder's name or an alias of it, so search for those words.
  const cues = unique([
    ...candidates.map((file) => TEST_FOLDER.exec(file)![0]),
    ...aliases.map((alias) => alias.replace(/\/?\*.*/, '')),
  ])
  const hasCue = (specifier: string) => cues.some((cue) => `/${specifier}`.includes(`/${cue}`))

  const targetsOf = (specifier: string, file: string): string[] => {
    const pattern = specifier.replace(/\$?\{[^{}]*\}|\*\*\/|\*|\/$/g, HOLE)
    if (pattern !== specifier && /^\.\.?\//.test(pattern))
      return candidates.filter((candidate) => matchesPattern(join(folderOf(file), pattern), candidate))
    const target = resolver.resolve(specifier, file)
    // A guess only matches the end of a path, so trust it only if the specifier itself names the test folder.
    const isLikely = target.kind === 'guess' && TEST_FOLDER.test(specifier.replace(/^[~@$#]/, ''))
    return (target.kind === 'file' || isLikely) && isCandidate.has(target.path) ? [target.path] : []
  }
  const importsOf = (file: string, isWanted: (specifier: string) => boolean = () => true) => {
    const specifiers = files.look(file, specifiersIn)
    if (TEST_TOOL.test(file) || specifiers.some((specifier) => TEST_LIBRARY.test(specifier))) return []
    return specifiers.filter(isWanted).flatMap((specifier) => targetsOf(specifier, file))
  }
  const entries = unique(cues.flatMap((cue) => files.withWord(cue)))
    .filter((file) => !isCandidate.has(file) && files.language(file) !== 'markdown' && isProduct(file))
    .flatMap((file) => importsOf(file, hasCue))
  return reachable(entries, importsOf)
}
