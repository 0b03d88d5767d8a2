// Whether a file is a copy of someone else's work, by its name, its neighbours and its first lines.
import { unique } from '../base/collections.ts'
import { folderOf, nameOf } from '../base/paths.ts'
import { wordsOf } from '../base/text.ts'
import { librariesNamed } from '../catalog/catalog.ts'
import { everyClassOf } from '../catalog/edition.ts'
import { hasBanner, isMinified, LARGEST_OWN_SCRIPT, leadingCommentsOf, SAMPLE_LENGTH } from '../extract/provenance.ts'
import type { Files } from './files.ts'
import { MINIFIED } from './foreign-paths.ts'

const VERSIONED = /[-@]v?\d+\.\d+\.\d+\.(?:css|js)$/
/** Before a library that was pasted into a stylesheet there may be a selector that scopes it. */
const WRAPPER = /^\s*[.#][\w-]+\s*\{/
const GENERATED_NOTE =
  /@generated|\b(?:auto-?generated|automatically generated|code generated|generated (?:by|from|with|file))\b|\bdo not (?:edit|modify)\b/i

/** It is minified or generated, or is a library. */
export function looksCopied(files: Files, path: string): boolean {
  if (MINIFIED.test(path) || VERSIONED.test(path) || comesWithALibrary(files, path)) return true
  const bytes = files.snapshot.bytes(path)
  if (!bytes || files.isText(path)) return false
  const start = bytes.toString('latin1', 0, SAMPLE_LENGTH)
  if (GENERATED_NOTE.test(leadingCommentsOf(start))) return true
  const isStyle = files.family(path) === 'style'
  const isServed = /\.(?:css|[cm]?js)$/i.test(path)
  if (!isServed && !isStyle) return false
  if (!isStyle && bytes.length > LARGEST_OWN_SCRIPT) return true
  // A Sass source with a banner is mostly the project's own.
  const isWrapped = isStyle && WRAPPER.test(start)
  const text = isWrapped ? start.replace(WRAPPER, '') : start
  const isAllCopied = () =>
    !isStyle || isWrapped || bytes.length > LARGEST_PASTED_INTO || isNamedIn(leadingCommentsOf(text), path)
  if ((isServed || isWrapped) && hasBanner(text) && isAllCopied()) return true
  return bytes.subarray(-400).includes('# sourceMappingURL=') || isMinified(start) || isListedStylesheet(path, start)
}

/** `player/player.css` beside `player.min.js`, a script whose source is not there. */
function comesWithALibrary(files: Files, path: string): boolean {
  const stem = path.replace(/\.css$/, '')
  const hasScript = (ending: string) => files.has(stem + ending)
  return (
    stem !== path && hasScript('.min.js') && !hasScript('.js') && nameOf(stem).startsWith(nameOf(folderOf(path)) || '/')
  )
}

const FEWEST_CLASSES_OF_A_COPY = 30

/** It has a library's name and nearly nothing but that library's classes, more than a project would restyle. */
function isListedStylesheet(path: string, text: string): boolean {
  const libraries = path.endsWith('.css') ? librariesNamed(nameOf(path).replace(/\.css$/, '')) : []
  if (!libraries.some(({ list }) => list)) return false
  const [listed, classes] = [
    new Set(libraries.flatMap(everyClassOf)),
    unique(text.match(/(?<=\.)[a-z]+-[\w-]+/gi) ?? []),
  ]
  return classes.filter((name) => listed.has(name)).length >= Math.max(FEWEST_CLASSES_OF_A_COPY, 0.9 * classes.length)
}

/** A project's own stylesheet often starts with a pasted reset and its banner. A larger file is mostly the library. */
const LARGEST_PASTED_INTO = 100_000
const COMMON_WORD = /^(?:css|styles?|stylesheets|static|assets|public|src|app|main|site|base|theme)$/

/** Whether a banner speaks of the file or of its folder, as a library's does. Tailwind's stands on all that it builds. */
function isNamedIn(banner: string, path: string): boolean {
  if (banner.includes('tailwindcss')) return true
  const words = wordsOf(path.split('/').slice(-3).join('-').replaceAll('.', '-'))
  return words.some((word) => word.length > 2 && !COMMON_WORD.test(word) && banner.toLowerCase().includes(word))
}
