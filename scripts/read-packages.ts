// What the unpacked packages of one library style, set and read, by Lime's own extractor.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import picomatch from 'picomatch'
import { groupBy, unique } from '../src/base/collections.ts'
import { mapWhenLoaded } from '../src/base/lazy.ts'
import type { Recipe } from '../src/catalog/library.ts'
import type { StoredList } from '../src/catalog/lists.ts'
import { extract } from '../src/extract/extract.ts'
import type { Definition, Facts, NameKind, UseRole } from '../src/extract/facts.ts'
import { languageOf } from '../src/extract/languages.ts'
import { hasFixedPart, isPattern, matchesPattern } from '../src/extract/pattern.ts'
import { Queries } from '../src/extract/tree/queries.ts'

interface Unpacked {
  spec: string
  folder: string
}

const queries = new Queries()
const isPlainWord = (name: string) => /^[a-z\d]+$/.test(name)
const sorted = (names: string[]) => unique(names.filter((name) => !isPattern(name))).sort()

/** A selector asks for more than the name, so that the name alone gets no style. */
const needsAnother = ({ within, compound }: Definition) => within.length > 0 || (compound?.classes.length ?? 0) > 1

function factsOf({ spec, folder }: Unpacked, globs: string[]): Promise<Facts[]> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) =>
    picomatch.isMatch(path, globs),
  )
  return mapWhenLoaded(paths, (path) => {
    const facts = extract(languageOf(path), readFileSync(join(folder, path), 'utf8'), queries)
    if (facts.problem) throw new Error(`Lime could not read ${path} of ${spec}: ${facts.problem}.`)
    return facts
  })
}

/** The packages come oldest first. An old one may lack the files, but the newest must have them. */
export async function readPackages(recipe: Recipe, packages: Unpacked[]): Promise<StoredList> {
  const [from, sheets, scripts]: [string[], Facts[], Facts[]] = [[], [], []]
  for (const unpacked of packages) {
    const found = await factsOf(unpacked, recipe.styles)
    if (found.length === 0) continue
    from.push(unpacked.spec)
    sheets.push(...found)
    scripts.push(...(await factsOf(unpacked, recipe.scripts ?? [])))
  }
  const newest = packages.at(-1)!.spec
  if (!from.includes(newest)) throw new Error(`No file of ${newest} matches ${recipe.styles}. Correct its \`styles\`.`)
  if (recipe.scripts && scripts.length === 0)
    throw new Error(`No file of ${newest} matches ${recipe.scripts}. Correct its \`scripts\`.`)

  const definitions = sheets.flatMap((facts) => facts.definitions)
  const defined = (kind: NameKind) => definitions.filter((definition) => definition.kind === kind)
  const read = sheets.flatMap(({ uses }) => uses.filter(({ kind }) => kind === 'property').map(({ name }) => name))
  const rulesByClass = groupBy(defined('class'), ({ name }) => name)
  const isPart = (name: string) => isPlainWord(name) && rulesByClass.get(name)!.every(needsAnother)
  // A string that is not certain to be a class counts only as a name that the library styles, and no plain word.
  const compounds = [...rulesByClass.keys()].filter((name) => !isPlainWord(name))
  const inScripts = (role: UseRole) =>
    scripts
      .flatMap(({ uses }) => uses.filter((use) => use.kind === 'class' && use.role === role))
      .flatMap(({ name, evidence }) =>
        evidence === 'exact' ? name : compounds.filter((styled) => hasFixedPart(name) && matchesPattern(name, styled)),
      )
  const inMarkup = scripts
    .flatMap(({ words }) => [...words.keys()].filter((word) => !words.has(`.${word}`)))
    .filter((word) => rulesByClass.has(word) && !isPlainWord(word))
  return {
    from,
    styles: sorted([...rulesByClass.keys()].filter((name) => !isPart(name))),
    parts: sorted([...rulesByClass.keys()].filter(isPart)),
    sets: sorted([...inScripts('sets'), ...inMarkup]),
    selects: sorted(inScripts('selects').filter((name) => !rulesByClass.has(name))),
    properties: sorted([...defined('property').map(({ name }) => name), ...read]),
    keyframes: sorted(defined('keyframes').map(({ name }) => name)),
  }
}
