import type { Span } from '../../base/lines.ts'
import { readWords } from '../names.ts'
import type { Language, Reading } from '../reading.ts'
import { blank } from '../style/comments.ts'
import type { Fragment, Text } from '../value.ts'
import {
  isAttributeList,
  mention,
  readArguments,
  readAttributeList,
  readDirective,
  readFrontMatter,
  readHeadings,
} from './annotations.ts'
import { blocksOf } from './blocks.ts'
import { piecesOf } from './inline.ts'

/** The language of the tags in a Markdown document: an HTML template (`page`), JSX for MDX, or Svelte for mdsvex. */
type Host = 'page' | 'jsx' | 'svelte'

/** Matches tags worth parsing: those with more than the usual link and image attributes, which contain no names. */
const MAY_HOLD_NAMES =
  /<(?:script|style|link)\b|\s(?!(?:href|src|alt|title|width|height|align|target|rel)=)[^\s=]+=|="#|\{|\sdata-/i

/** Markdown with tags in it. The prose and the code samples are blanked, and the host language reads the rest. */
export function markdown(host: Host): Language {
  return {
    read(source, reading) {
      const { facts } = reading
      const { body, frontMatter, modules } = blocksOf(source.text, host === 'jsx')
      readFrontMatter(facts, frontMatter, source.start)
      readHeadings(facts, body, source.start)
      const kept: Span[] = []
      for (const piece of piecesOf(body, host !== 'page')) {
        const text = body.slice(piece.start, piece.end)
        const written: Text = { kind: 'text', text, start: source.start + piece.start }
        if (piece.kind === 'markup') kept.push(piece)
        else if (piece.kind === 'anchor') mention(facts, 'id', text.slice(3), written.start + 3)
        else if (piece.kind === 'directive') readDirective(facts, written)
        else if (piece.kind === 'template' && text.startsWith('{%')) readAttributeList(facts, written, true)
        else if (piece.kind === 'template') readArguments(facts, text, written.start)
        else if (isAttributeList(text))
          readAttributeList(facts, written, text[1] !== ':' && body[piece.start - 1] !== ']')
        else if (host !== 'page') kept.push(piece)
      }
      if (modules.length > 0) reading.read('javascript', withoutSamples(only(source, modules), reading))
      if (!kept.some(({ start, end }) => MAY_HOLD_NAMES.test(body.slice(start, end)))) return
      const markup = only({ ...source, text: body }, kept)
      if (host === 'jsx') readJsx(withoutSamples(markup, reading), reading)
      else reading.read(host, markup)
    },
  }
}

/** Keeps only the given spans of a fragment, with spaces between them so that offsets stay the same. */
function only(source: Fragment, spans: Span[]): Fragment {
  let text = ''
  for (const { start, end } of spans) text += ' '.repeat(start - text.length) + source.text.slice(start, end)
  return { ...source, text, slots: source.slots.filter(({ start }) => /\uFFFC/.test(text[start - source.start] ?? '')) }
}

/** Blanks template strings that contain HTML, keeping only their words: in MDX they are usually code samples. */
function withoutSamples(code: Fragment, { facts }: Reading): Fragment {
  const text = code.text.replace(/`(?:[^`\\]|\\[^])*`?/g, (string, index: number) => {
    if (!/<[a-z]/i.test(string) || !string.endsWith('`')) return string
    readWords(facts, string, code.start + index)
    return `\`${blank(string.slice(2))}\``
  })
  return { ...code, text }
}

/** Wraps the tags of an MDX document in one JSX fragment, so that they parse as JavaScript. */
function readJsx({ text, start, slots }: Fragment, reading: Reading): void {
  reading.read('javascript', { text: `<>${text}</>`, start: start - 2, slots })
}
