import { unique } from '../base/collections.ts'
import { escapeRegExp } from '../base/text.ts'
import type { Loads } from '../pages/loads.ts'
import type { Parts } from '../project/codebase.ts'
import type { Place } from '../project/files.ts'
import type { Declaration } from './declarations.ts'

/**
 * Whether a Sass or Less variable may not have its declared value at a place, because it is reassigned, shadowed by a
 * local or a parameter, or configured by a stylesheet that imports it.
 */
export function mayHoldAnotherValue(
  { files, loads, imports }: Parts<'files' | 'imports'> & { loads: Loads },
  declaration: Declaration,
  place: Place,
): boolean {
  const { name, file: home } = declaration
  const isDefault = (file: string, start: number) =>
    /^[^;\n]*!default/.test(files.lines(file).text.slice(start, start + 500))
  // Sass treats `-` and `_` in a name as the same character.
  const spelled = escapeRegExp(name.slice(1)).replace(/\\-|_/g, '[-_]')
  const assignment = new RegExp(`${escapeRegExp(name[0]!)}${spelled}\\s*:\\s*([^;\\n]*)`, 'g')
  const local = new RegExp(
    `@(?:mixin|function|each|for|include[^{;]*using)\\b[^{;]*?(?<!\\bin\\s[^{;]*)\\$${spelled}(?![\\w-])|[.#][\\w-]+\\s*\\([^{)]*@${spelled}(?![\\w-])[^{)]*\\)\\s*(?:when[^{]*)?\\{`,
  )
  if (local.test(files.rawText(place.file))) return true
  const compiledWith = (file: string) => (other: string) =>
    [...loads.withLoaders(file)].some(
      (loader) => (loader === file || files.family(loader) === 'style') && loads.withLoaded(loader).has(other),
    )
  const isModule = () => {
    const importers = imports.of(home, (importer) => files.family(importer) !== 'code')
    return (
      importers.length > 0 && importers.every(({ namespace, forwardsAs }) => (namespace ?? forwardsAs) !== undefined)
    )
  }
  const holders = unique([name.slice(1), name.slice(1).replaceAll('_', '-')].flatMap((word) => files.withWord(word)))
  return holders.some((file) =>
    [...files.lines(file).text.matchAll(assignment)].some(({ 1: value = '', index }) => {
      if ((file === home && index === declaration.start) || value.trim() === declaration.value) return false
      if (isDefault(file, index) && (file === home ? index > declaration.start : !isDefault(home, declaration.start)))
        return false
      // Sass runs top to bottom, so ignore assignments before the declaration or after the place, unless `!global`.
      const isOverwritten = file === home && index < declaration.start && !isDefault(home, declaration.start)
      const isLater = file === place.file && file === home && index > place.start
      if (declaration.kind === 'sass' && (isOverwritten || isLater) && !value.includes('!global')) return false
      if (file === home) return true
      // A Sass module's variables can be set from another file only through `@use … with` or `namespace.$name`.
      const isSetFromOutside = isDefault(home, declaration.start) || files.lines(file).text[index - 1] === '.'
      if (!isSetFromOutside && isModule() && (file !== place.file || !/\bas\s+\*/.test(files.rawText(file))))
        return false
      return compiledWith(place.file)(file)
    }),
  )
}
