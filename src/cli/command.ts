import { parseArgs } from 'node:util'
import { LimeError } from '../base/errors.ts'
import { code, hintFor, nearest } from '../base/text.ts'

export interface Flag {
  help: string
  /** The placeholder for the flag's value in the help, such as `FILE`. A flag without one is a boolean switch. */
  value?: string
  choices?: readonly string[]
  /** Narrows the choices that an error suggests for a wrong value, when there are too many to list. */
  choicesLike?(value: string): readonly string[]
  /** A pattern that the value must match, and the advice to show if it does not. */
  shape?: [RegExp, advice: string]
  /** The flag may be given several times. */
  repeats?: true
}

export interface Arguments {
  flags: Record<string, string | undefined>
  /** The values of the flags that may be given several times. */
  lists: Record<string, string[]>
  switches: Set<string>
  positionals: string[]
  cwd: string
}

export interface Command {
  name: string
  summary: string
  /** The usage text for the command's positional arguments, such as `[PATH...]`. Absent if it takes none. */
  positionals?: string
  flags: Record<string, Flag>
  /** Treat an unknown `--name` as a CSS custom property argument, instead of rejecting it as an unknown option. */
  takesCustomProperty?: true
  examples: [command: string, purpose: string][]
  /** Returns the exit code. */
  run(args: Arguments): Promise<number>
}

const COMMON_FLAGS: Record<string, Flag> = {
  cwd: { value: 'DIR', help: 'Work in this folder' },
  help: { help: 'Show this help' },
}

export function parseArguments(command: Command, args: string[]): Arguments {
  const known = { ...command.flags, ...COMMON_FLAGS }
  const options = Object.fromEntries(
    Object.entries(known).map(([name, flag]) => [name, { type: flag.value ? 'string' : 'boolean' } as const]),
  )
  const { tokens } = parseArgs({
    args,
    options: { ...options, help: { type: 'boolean', short: 'h' } },
    strict: false,
    tokens: true,
  })
  const parsed: Arguments = { flags: {}, lists: {}, switches: new Set(), positionals: [], cwd: '.' }
  const reject = (problem: string) => new LimeError(`${problem} See \`lime ${command.name} --help\`.`)
  for (const token of tokens) {
    if (token.kind === 'positional' && !command.positionals) throw reject(`Unexpected argument ${code(token.value)}.`)
    if (token.kind === 'positional') parsed.positionals.push(token.value)
    if (token.kind !== 'option') continue
    const { name, value } = token
    const flag = Object.hasOwn(known, name) ? known[name] : undefined
    if (!flag && command.takesCustomProperty && token.rawName.startsWith('--')) {
      parsed.positionals.push(token.rawName)
      continue
    }
    if (!flag) {
      const meant = nearest(name, Object.keys(known))
      throw reject(
        `Unknown option ${code(token.rawName)}.${meant && name.length > 1 ? ` Did you mean \`--${meant}\`?` : ''}`,
      )
    }
    if (Boolean(flag.value) !== Boolean(value))
      throw reject(`\`--${name}\` ${flag.value ? 'needs a' : 'takes no'} value.`)
    if (value && flag.choices && !flag.choices.includes(value))
      throw reject(
        `\`--${name}\` cannot be ${code(value)}. ${hintFor(value, flag.choicesLike?.(value) ?? flag.choices)}`,
      )
    if (value && flag.shape && !flag.shape[0].test(value))
      throw reject(`\`--${name}\` cannot be ${code(value)}. ${flag.shape[1]}`)
    if (value && flag.repeats) (parsed.lists[name] ??= []).push(value)
    else if (value) parsed.flags[name] = value
    else parsed.switches.add(name)
  }
  return { ...parsed, cwd: parsed.flags.cwd ?? '.' }
}

export function columns(rows: (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length))
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n')
}

export function helpOf(command: Command): string {
  const flags = Object.entries({ ...command.flags, ...COMMON_FLAGS }).map(
    ([name, flag]) =>
      [
        `--${name} ${flag.value ?? ''}`,
        flag.choices && !flag.repeats ? `${flag.help}: ${flag.choices.join(', ')}` : flag.help,
      ] as const,
  )
  const usage = ['lime', command.name, command.positionals, '[options]'].filter(Boolean).join(' ')
  return `Usage: ${usage}\n\n${command.summary}.\n\nOptions:\n${columns(flags)}\n\nExamples:\n${columns(command.examples)}\n`
}
