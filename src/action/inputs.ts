import { getInput, getMultilineInput } from '@actions/core'
import { LimeError } from '../base/errors.ts'
import { join } from '../base/paths.ts'
import { FAIL_ON, type FailOn } from '../base/report.ts'
import { code } from '../base/text.ts'

export interface Inputs {
  token: string
  paths: string[]
  config: string | undefined
  failOn: FailOn
  comment: boolean
  review: boolean
  /** When to comment just to show which files a CSS edit affects, even if there are no findings. */
  reach: 'wide' | 'always' | 'never'
  /** Where to write SARIF. */
  sarif: string | undefined
  name: string
  base: string | undefined
  head: string | undefined
}

const LONGEST_NAME = 80

/** Reads an input that must be one of `choices`. The first is the default. */
function choice<T extends string>(input: string, choices: readonly T[]): T {
  const written = getInput(input)
  const value = choices.find((option) => option === (written.toLowerCase() || choices[0]))
  if (value) return value
  throw new LimeError(`The input \`${input}\` cannot be ${code(written)}. Use one of: ${choices.join(', ')}.`)
}

export function readInputs(): Inputs {
  const optional = (input: string) => getInput(input) || undefined
  const paths = getMultilineInput('path')
    .filter(Boolean)
    .map((path) => join(path))
  const outside = paths.find((path) => path.split('/')[0] === '..')
  if (outside)
    throw new LimeError(`The input \`path\` leaves the repository: ${code(outside)}. Give a path from its root.`)
  const name = getInput('name')
  if (name.length > LONGEST_NAME)
    throw new LimeError(`The input \`name\` is too long. Keep it to ${LONGEST_NAME} characters.`)
  return {
    token: getInput('github-token'),
    paths,
    config: optional('config'),
    failOn: choice('fail-on', FAIL_ON),
    comment: choice('comment', ['true', 'false']) === 'true',
    review: choice('review', ['true', 'false']) === 'true',
    reach: choice('reach', ['wide', 'always', 'never']),
    sarif: ({ true: 'lime.sarif', false: '' }[getInput('sarif').toLowerCase()] ?? getInput('sarif')) || undefined,
    name,
    base: optional('base'),
    head: optional('head'),
  }
}
