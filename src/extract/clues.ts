import { camelCase } from '../base/text.ts'
import { startsOf } from './pattern.ts'
import { captureTest } from './tree/queries.ts'

const TRANSITION_STAGE = /-(?:enter|leave|appear|exit|move)(?:-\w+)?$/

/** How to find files that use a name without containing it, as a framework derives it: `dataset.a` sets `data-a`. */
export interface Clue {
  /** The file must contain at least one of these words. */
  words: string[]
  /** A second test that the file's text must also pass. */
  isIn(text: string): boolean
}

const setsData = (text: string) => /\bdataset\b|\bdata["']?\s*[=:]/.test(text)
const definesVariables = (text: string) => text.includes('define:vars')
const hasTransitions = (text: string) =>
  /(?:<|(?:^|[\n:])[ \t]*)transition(?:-?group)?[\s(>.#]|(?:classNames|transitionName)\s*=/i.test(text)

const makesBemNames = captureTest('tsx', /^bem\.helper$/)

export function cluesTo(name: string): Clue[] {
  if (name.startsWith('data-')) {
    // `data-is-open` can be set by `dataset.isOpen`, or by Rails's `data: { is_open: … }`.
    const key = name.slice('data-'.length)
    return [{ words: [key, camelCase(key), key.replaceAll('-', '_')], isIn: setsData }]
  }
  if (name.startsWith('--')) return [{ words: ['vars'], isIn: definesVariables }]
  const words = ['transition', 'transitiongroup', 'transition-group', 'transitionname', 'classnames']
  // A BEM helper is given only the block: a prefix of the class name, perhaps after a namespace such as `el-`.
  const blocks = [...startsOf(name), ...startsOf(name.replace(/^[a-z]+-/, ''))]
  return [
    ...(TRANSITION_STAGE.test(name) ? [{ words, isIn: hasTransitions }] : []),
    { words: blocks, isIn: makesBemNames },
  ]
}
