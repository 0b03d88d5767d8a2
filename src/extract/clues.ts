import { camelCase } from '../base/text.ts'
import { startsOf } from './pattern.ts'
import { captureTest } from './tree/queries.ts'

const TRANSITION_STAGE = /-(?:enter|leave|appear|exit|move)(?:-\w+)?$/

/** What a file holds when it uses a name without spelling it out, since a framework derives the name. */
export interface Clue {
  /** One of these. */
  words: string[]
  /** And what this looks for. */
  isIn(text: string): boolean
}

const setsData = (text: string) => /\bdataset\b|\bdata["']?\s*[=:]/.test(text)
const definesVariables = (text: string) => text.includes('define:vars')
const hasTransitions = (text: string) =>
  /(?:<|(?:^|[\n:])[ \t]*)transition(?:-?group)?[\s(>.#]|(?:classNames|transitionName)\s*=/i.test(text)

const makesBemNames = captureTest('tsx', /^bem\.helper$/)

export function cluesTo(name: string): Clue[] {
  if (name.startsWith('data-')) {
    // `dataset.isOpen`, or `data: { is_open: … }`.
    const key = name.slice('data-'.length)
    return [{ words: [key, camelCase(key), key.replaceAll('-', '_')], isIn: setsData }]
  }
  if (name.startsWith('--')) return [{ words: ['vars'], isIn: definesVariables }]
  const words = ['transition', 'transitiongroup', 'transition-group', 'transitionname', 'classnames']
  // The block is a start of the name, perhaps after a namespace.
  const blocks = [...startsOf(name), ...startsOf(name.replace(/^[a-z]+-/, ''))]
  return [
    ...(TRANSITION_STAGE.test(name) ? [{ words, isIn: hasTransitions }] : []),
    { words: blocks, isIn: makesBemNames },
  ]
}
