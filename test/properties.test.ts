import { describe, expect, test } from 'vitest'
import { filesOf, randomlyEdited, randomProject } from './support/generated-project.ts'
import { brief, checkFiles, diffFiles } from './support/lime.ts'
import { Random, seeds } from './support/random.ts'

const HARMLESS_CHANGES = {
  reformatting: () => ({ spread: true }),
  'reordering rules and elements': (random) => ({ order: (items) => random.shuffled(items) }),
  'moving and renaming files': () => ({ prefix: 'moved' }),
  'adding comments': () => ({ comments: true }),
}

describe.each(Object.entries(HARMLESS_CHANGES))('%s', (_, styleOf) => {
  test('gives no new finding and fixes none', async () => {
    let debt = 0
    for (const seed of seeds(40)) {
      const random = new Random(seed)
      const project = randomProject(random)
      const { findings, fixed } = await diffFiles(filesOf(project), filesOf(project, styleOf(random)))
      expect({ seed, changes: brief([...findings, ...fixed]) }).toEqual({ seed, changes: [] })
      debt += (await checkFiles(filesOf(project))).findings.length
    }
    expect(debt).toBeGreaterThan(200)
  })
})

function* randomChanges(count) {
  for (const seed of seeds(count)) {
    const random = new Random(seed)
    const project = randomProject(random)
    yield { seed, base: filesOf(project), head: filesOf(randomlyEdited(random, project)) }
  }
}

test('swapping base and head swaps new and fixed dead CSS', async () => {
  const dead = (findings) =>
    findings
      // Only a change can prove that a stylesheet lost its load, so that has no mirror image.
      .filter(({ rule, proof }) => rule === 'dead-css' && proof !== 'dead-css/unloaded-file')
      .filter(({ severity }) => severity !== 'notice')
      .map(({ kind, name }) => `${kind} ${name}`)
      .sort()
  let compared = 0
  for (const { seed, base, head } of randomChanges(200)) {
    const [forth, back] = [await diffFiles(base, head), await diffFiles(head, base)]
    for (const [{ findings }, { fixed }] of [
      [forth, back],
      [back, forth],
    ]) {
      // A lost use is evidence that the reverse change lacks, so its mirror image may be a notice, which is not listed.
      const mirrored = findings.filter(({ proof }) => !proof.includes('/lost-'))
      // Dead CSS that moves is not new, even where it becomes two copies. Nor is a rule that a word kept alive by chance.
      const hasMoved = ({ proof, name }) =>
        /never-used|unused-in-scope/.test(proof) &&
        [base, head].every((side) => String(Object.values(side)).includes(name))
      const lasting = fixed.filter((one) => !hasMoved(one))
      expect(dead(findings), `Seed ${seed}`).toEqual(expect.arrayContaining(dead(lasting)))
      expect(dead(fixed), `Seed ${seed}`).toEqual(expect.arrayContaining(dead(mirrored)))
    }
    compared += dead(forth.findings).length
  }
  expect(compared).toBeGreaterThan(30)
})

test('the lazy comparison gives the report of the full one', async () => {
  for (const { seed, base, head } of randomChanges(400)) {
    expect({ seed, ...(await diffFiles(base, head)) }).toEqual({
      seed,
      ...(await diffFiles(base, head, { full: true })),
    })
  }
})
