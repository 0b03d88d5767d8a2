// Detects third-party and generated files by their name, the files next to them and their first lines.
import { unique } from '../base/collections.ts'
import { folderOf, nameOf } from '../base/paths.ts'
import { wordsOf } from '../base/text.ts'
import { librariesNamed } from '../catalog/catalog.ts'
import { everyClassOf } from '../catalog/edition.ts'
import { hasBanner, isMinified, LARGEST_OWN_SCRIPT, leadingCommentsOf, SAMPLE_LENGTH } from '../extract/provenance.ts'
import type { Files } from './files.ts'
import { MINIFIED } from './foreign-paths.ts'

const VERSIONED = /[-@]v?\d+\.\d+\.\d+\.(?:css|js)$/
/** A library pasted into a stylesheet may be wrapped in a selector that scopes it, such as `.legacy {`. */
const WRAPPER = /^\s*[.#][\w-]+\s*\{/
const GENERATED_NOTE =
  /@generated|\b(?:auto-?generated|automatically generated|code generated|generated (?:by|from|with|file))\b|\bdo not (?:edit|modify)\b/i

/** Whether a file looks minified, generated, or copied from a third-party library. */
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
  // A licence banner only counts in served or wrapped files: a Sass source with one is usually the project's own.
  const isWrapped = isStyle && WRAPPER.test(start)
  const text = isWrapped ? start.replace(WRAPPER, '') : start
  const isAllCopied = () =>
    !isStyle || isWrapped || bytes.length > LARGEST_PASTED_INTO || isNamedIn(leadingCommentsOf(text), path)
  if ((isServed || isWrapped) && hasBanner(text) && isAllCopied()) return true
  return bytes.subarray(-400).includes('# sourceMappingURL=') || isMinified(start) || isListedStylesheet(path, start)
}

/** Detects a library's stylesheet: `player/player.css` next to `player.min.js`, with no `player.js` source. */
function comesWithALibrary(files: Files, path: string): boolean {
  const stem = path.replace(/\.css$/, '')
  const hasScript = (ending: string) => files.has(stem + ending)
  return (
    stem !== path && hasScript('.min.js') && !hasScript('.js') && nameOf(stem).startsWith(nameOf(folderOf(path)) || '/')
  )
}

const FEWEST_CLASSES_OF_A_COPY = 30

/** Whether a stylesheet is a copy of a known library: it has the library's name and almost only its classes. */
function isListedStylesheet(path: string, text: string): boolean {
  const libraries = path.endsWith('.css') ? librariesNamed(nameOf(path).replace(/\.css$/, '')) : []
  if (!libraries.some(({ list }) => list)) return false
  const listed = new Set(libraries.flatMap(everyClassOf))
  const classes = unique(text.match(/(?<=\.)[a-z]+-[\w-]+/gi) ?? [])
  return classes.filter((name) => listed.has(name)).length >= Math.max(FEWEST_CLASSES_OF_A_COPY, 0.9 * classes.length)
}

/** In bytes. A smaller stylesheet with a licence banner may be the project's own, starting with a pasted reset. */
const LARGEST_PASTED_INTO = 100_000
const COMMON_WORD = /^(?:css|styles?|stylesheets|static|assets|public|src|app|main|site|base|theme)$/

/** Whether a banner comment names the file or its folder, as a library's does, or marks Tailwind's output. */
function isNamedIn(banner: string, path: string): boolean {
  if (banner.includes('tailwindcss')) return true
  const words = wordsOf(path.split('/').slice(-3).join('-').replaceAll('.', '-'))
  return words.some((word) => word.length > 2 && !COMMON_WORD.test(word) && banner.toLowerCase().includes(word))
}
