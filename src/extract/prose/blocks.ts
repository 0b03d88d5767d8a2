import type { Span } from '../../base/lines.ts'
import { blank } from '../style/comments.ts'

export interface Blocks {
  /** The document with its front matter, code blocks and MDX imports and exports replaced by spaces. */
  body: string
  frontMatter: string
  /** MDX's `import` and `export` paragraphs. */
  modules: Span[]
}

export const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\r?\n[^]*?\n(?:\1|\.\.\.)[ \t]*(?=\r?\n|$)/
const QUOTES = /^(?: {0,3}> ?)*/
const FENCE = /^(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?!.*`)|~{3,})/
const HIGHLIGHT = /^\{(?:%-?|\{<)\s*(?:highlight|codeblock)\b/
const HIGHLIGHT_END = /\{(?:%-?|\{<)\s*(?:end|\/\s*)(?:highlight|codeblock)\b/
/** Text indented under a list item, or under a `BOX` (admonition, definition or footnote), is content and not code. */
const LIST_ITEM = /^(?:[-*+]|\d+[.)]) {1,4}(?=\S)/
const BOX = /^(?:!!!|\?\?\?\+?|===|:|\[\^[^\]]*\]:)\s/
const RAW_ELEMENT = /^<(script|style|pre)\b/i

/** Splits Markdown line by line, which is far quicker than parsing it. MDX has imports, and no indented code blocks. */
export function blocksOf(text: string, isMdx: boolean): Blocks {
  const frontMatter = FRONT_MATTER.exec(text)?.[0] ?? ''
  const modules: Span[] = []
  const margins: number[] = []
  let body = blank(frontMatter)
  let fence: RegExp | undefined
  let rawEnd: RegExp | undefined
  let module: Span | undefined
  let backticks = 0
  let startsBlock = true
  let isInElement = false

  const isContent = (line: string, start: number): boolean => {
    const unquoted = line.replace(QUOTES, '')
    const content = unquoted.trim()
    if (fence) {
      if (fence.test(content)) [fence, startsBlock] = [undefined, true]
      return false
    }
    if (rawEnd) {
      if (rawEnd.test(content)) rawEnd = undefined
      return true
    }
    if (isMdx && !module && startsBlock && /^(?:import|export)\s/.test(line))
      modules.push((module = { start, end: start }))
    // An MDX import or export continues past a blank line if a template string is open or the next line is indented.
    if (
      module &&
      startsBlock &&
      module.start < start &&
      backticks % 2 === 0 &&
      /^(?!import|export)[^\s)\]}]/.test(line)
    )
      module = undefined
    if (module) {
      module.end = start + line.length
      backticks += line.match(/(?<!\\)`/g)?.length ?? 0
      startsBlock = content === ''
      return false
    }
    if (content === '') return (startsBlock = true)

    const indent = /^[ \t]*/.exec(unquoted)![0].replaceAll('\t', '    ').length
    while (startsBlock && indent < (margins.at(-1) ?? 0)) margins.pop()
    const isIndented = indent >= (margins.at(-1) ?? 0) + 4
    if (!isMdx && startsBlock && isIndented && !isInElement) return false
    const marks = FENCE.exec(content)?.[1]
    if (marks) fence = new RegExp(`^${marks[0]}{${marks.length},}$`)
    else if (HIGHLIGHT.test(content) && !HIGHLIGHT_END.test(content)) fence = HIGHLIGHT_END
    const margin = BOX.test(content) ? 4 : LIST_ITEM.exec(content)?.[0].length
    while (margin && indent < (margins.at(-1) ?? 0)) margins.pop()
    if (margin) margins.push(indent + margin)
    const raw = isMdx ? undefined : RAW_ELEMENT.exec(content)?.[1]
    if (raw && !content.includes(`</${raw}`)) rawEnd = new RegExp(`</${raw}`, 'i')
    // In many Markdown dialects, an open HTML element's content may be indented after a blank line without being code.
    if (!isIndented && indent === 0) isInElement = /^(?:<[a-z]|\{[{%])/i.test(content) && !content.includes('</')
    startsBlock = content.startsWith('#')
    return !fence
  }

  for (const { 0: line, index } of text.slice(frontMatter.length).matchAll(/[^\n]*\n|[^\n]+/g)) {
    body += isContent(line, frontMatter.length + index) ? line : `${' '.repeat(line.length - 1)}\n`
  }
  return { body, frontMatter, modules }
}
