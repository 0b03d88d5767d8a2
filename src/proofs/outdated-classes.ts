// The findings for classes that a library or Tailwind does not provide in the project's version or set-up.
import { code } from '../base/text.ts'
import { noted, proof, where, type Line, type Wording } from './proof.ts'

export interface Outdated {
  name: string
  /** The library and version that had the class, such as "Bootstrap 4". `after` is the version in use now. */
  before: string
  after: string
  /** Where the project declares the version that it uses now. */
  version: Line
  successor: string | undefined
}

const outdated = ({ name, before, after, version, successor }: Outdated): Wording => ({
  message: `${code(name)} is a class of ${before}. ${after} does not have it, so it has no effect here.`,
  cause: `The project asks for ${after} at ${where(version)}.`,
  related: noted(version, `This asks for ${after}.`),
  fix: successor ? `Use its successor, ${code(successor)}.` : 'Remove the class, or write a rule for it.',
})

export const libraryUpgrade = proof({
  id: 'undefined-class/library-upgrade',
  severity: 'warning',
  evidence: 'The change upgraded Tailwind or a known library to a version that does not have the class.',
  describe: (data: Outdated) => {
    const cause = `This change went from ${data.before} to ${data.after}, at ${where(data.version)}.`
    return { ...outdated(data), cause, summary: cause }
  },
})

export const olderVersion = proof({
  id: 'undefined-class/from-older-version',
  severity: 'warning',
  evidence: "Only an earlier major version of the project's library has the class.",
  describe: outdated,
})

export const lostUtility = proof({
  id: 'undefined-class/lost-utility',
  severity: 'error',
  evidence: 'Tailwind generated the class at the base, and the change took it out of the theme or removed Tailwind.',
  describe: ({ name, setup }: { name: string; setup: string | undefined }) => {
    const cause = setup ? `This change edited Tailwind's set-up in ${code(setup)}.` : 'This change removed Tailwind.'
    return {
      message: `Tailwind does not generate ${code(name)} any more, so it has no effect here.`,
      cause,
      summary: cause,
      fix: 'Use a utility that exists, or restore the removed one.',
    }
  },
})

export const unscannedUtility = proof({
  id: 'undefined-class/unscanned-utility',
  severity: 'warning',
  evidence: "The class is a Tailwind utility, but the project's `@source` rules keep Tailwind from generating it.",
  describe: ({ name, setup }: { name: string; setup: string }) => ({
    message: `A \`@source\` rule in ${code(setup)} keeps Tailwind from generating ${code(name)}, so it has no effect here.`,
    fix: 'Let Tailwind scan this file, or remove the class.',
  }),
})
