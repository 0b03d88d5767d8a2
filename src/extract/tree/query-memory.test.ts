import { expect, test } from 'vitest'
import { whenLoaded } from '../../base/lazy.ts'
import { grammar } from './grammars.ts'

const QUERY = `
  (_ (string) @inside)
  ((identifier) @name (#match? @name "^a"))
  (call_expression function: (_) @callee !type_arguments arguments: (arguments (number)* @numbers) (#set! role "call"))`

const summary = (matches) =>
  matches.map(({ patternIndex, captures, setProperties }) => [
    patternIndex,
    captures.map(({ name, node }) => `${name} ${node.text}`),
    setProperties,
  ])

async function compiled() {
  const { parser, memory, compile } = await whenLoaded(() => grammar('tsx'))
  return { parser, memory, query: compile(QUERY), root: parser.parse('add(1, 2); b("c")').rootNode }
}

test('a query restored from its image matches as the compiled one does, without being compiled', async () => {
  const { parser, memory, query, root } = await compiled()
  const image = JSON.parse(JSON.stringify(memory.imageOf(query)))
  const restored = memory.restore(image, parser.language, () => new query.constructor(parser.language, '(no syntax'))
  expect(new Set(query.matches(root).map(({ patternIndex }) => patternIndex)).size).toBe(3)
  expect(summary(restored.matches(root))).toEqual(summary(query.matches(root)))
  expect(restored.captureQuantifiers).toEqual(query.captureQuantifiers)
})

test('patterns can be switched off and on again', async () => {
  const { memory, query, root } = await compiled()
  const all = summary(query.matches(root))
  const select = memory.selectorFor(query)
  for (const wanted of [[0], [], [1, 2], [2], [0, 1, 2]]) {
    select((pattern) => wanted.includes(pattern))
    expect(summary(query.matches(root))).toEqual(all.filter(([pattern]) => wanted.includes(pattern)))
  }
})
