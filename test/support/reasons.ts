// Checks a case's `<` line, which says why a name gets no error or warning.
import { expect } from 'vitest'
import { check, withProject } from '../../src/analysis/check.ts'
import { diff } from '../../src/analysis/diff.ts'
import { explain, linkName, namesMeant } from '../../src/analysis/lookup.ts'
import { whenLoaded } from '../../src/base/lazy.ts'
import { DOUBTS, without } from './doubts.ts'

const ask = (snapshot, options, question) =>
  withProject(snapshot, options, (project) => whenLoaded(() => question(project)))

export const explained = (name, snapshot, options) =>
  ask(snapshot, options, (project) =>
    namesMeant(project, name, String).map((one) => explain(project, linkName(project, one))),
  )

/** The errors and warnings of a change for one name. */
export async function gatingFor(name, before, after, options) {
  const { findings } = await diff(before, after, options)
  return findings
    .filter((one) => one.name === name && one.severity !== 'notice')
    .map(({ proof, line }) => `${proof} ${line}`)
}

export async function expectReason({ name, kind, detail }, before, after, options) {
  const says = `${name} | ${kind} ${detail}`
  if (kind === 'doubt') {
    const doubts = DOUBTS.filter(({ id }) => id === detail)
    const run = () => gatingFor(name, before, after, options)
    return expect(await without(doubts, run), says).not.toEqual(await run())
  }
  if (kind === 'old') {
    for (const side of [before, after])
      expect(
        (await check(side, options)).findings.map((one) => one.name),
        says,
      ).toContain(name)
    return
  }
  if (kind === 'loaded by')
    return expect(await ask(after, options, ({ loads }) => loads.of(name).map(({ file }) => file)), says).toContain(
      detail,
    )
  if (kind === 'read') {
    const { problem, rules, uses, imports, words } = await ask(after, options, ({ files }) => files.facts(name))
    return expect([problem, rules.length + uses.length + imports.length + words.size > 0], says).toEqual([
      undefined,
      true,
    ])
  }
  const all = await explained(name, after, options)
  if (kind === 'defined by')
    return expect(all.map(({ reason }) => reason).join(), says).toContain(`comes from ${detail}`)
  const places = all.flatMap(({ uses, definitions }) => (kind === 'used in' ? uses : definitions))
  expect(
    places.map(({ file }) => file),
    says,
  ).toContain(detail)
}
