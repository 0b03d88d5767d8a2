import selectorParser, { type Node } from 'postcss-selector-parser'
import { attempt } from '../../base/errors.ts'

/** The subset of a `postcss-selector-parser` node that Lime reads. */
export type Part = { sourceIndex: number } & (
  | { type: 'class' | 'id' | 'tag' | 'combinator'; value: string }
  | { type: 'pseudo'; value: string; nodes: Selector[] }
  | { type: 'attribute'; attribute: string; operator?: string | undefined; value?: string | undefined }
  | { type: Exclude<Node['type'], 'class' | 'id' | 'tag' | 'combinator' | 'pseudo' | 'attribute'> }
)

export interface Selector {
  nodes: Part[]
}

const parser = selectorParser()
/** Longer compound selectors are treated as invalid, because the parser takes quadratic time on them. */
const LONGEST_COMPOUND = 2000

const NAME = String.raw`-*[a-zA-Z_][\w-]*(?![\w-])`
const ATTRIBUTE = String.raw`\[([a-z][\w-]*)(?:([~|^$*]?=)(?:"([\w -]+)"|([\w-]+)))?\]`
const QUALIFIER = String.raw`(?:(?:[.#]|::?)${NAME}|${ATTRIBUTE})`
const COMPOUND = String.raw`(?:(?:&(?:${NAME})?|${NAME}|\*)${QUALIFIER}*|${QUALIFIER}+)`
const COMBINATOR = String.raw`\s*[>+~]\s*|\s+`
const PLAIN = new RegExp(String.raw`^${COMPOUND}(?:(?:\s*,\s*|${COMBINATOR})${COMPOUND})*$`)
const PLAIN_PART = new RegExp(String.raw`(\s*,\s*)|(${COMBINATOR})|[&*]|([.#]|:*)([\w-]+)|${ATTRIBUTE}`, 'g')

/** Parses a selector list. Returns undefined if it is invalid. */
export function selectorsOf(text: string): Selector[] | undefined {
  if (text.length < LONGEST_COMPOUND && PLAIN.test(text)) return splitPlain(text)
  if (text.split(/[\s,]/).some((compound) => compound.length > LONGEST_COMPOUND)) return undefined
  return attempt(() => parser.astSync(text).nodes)
}

/** A fast path for selectors made only of names, attributes and combinators, since the full parser is slow. */
function splitPlain(text: string): Selector[] {
  let nodes: Part[] = []
  const selectors = [{ nodes }]
  PLAIN_PART.lastIndex = 0
  for (let match; (match = PLAIN_PART.exec(text));) {
    const { 0: written, 1: comma, 2: combinator, 3: sigil, 4: name, index: sourceIndex } = match
    if (comma) selectors.push({ nodes: (nodes = []) })
    else if (combinator) nodes.push({ type: 'combinator', value: combinator.trim() || ' ', sourceIndex })
    else if (match[5]) {
      const { 5: attribute, 6: operator, 7: quoted, 8: bare } = match
      nodes.push({ type: 'attribute', attribute, operator, value: quoted ?? bare, sourceIndex })
    } else if (name === undefined) nodes.push({ type: written === '&' ? 'nesting' : 'universal', sourceIndex })
    else if (sigil?.startsWith(':')) nodes.push({ type: 'pseudo', value: written, nodes: [], sourceIndex })
    else nodes.push({ type: sigil === '.' ? 'class' : sigil === '#' ? 'id' : 'tag', value: name, sourceIndex })
  }
  return selectors
}
