import { embedded } from '../base/assets.ts'
import { describeFailure, LimeError } from '../base/errors.ts'
import { code, hintFor } from '../base/text.ts'
import { record, tallies, timings } from '../base/timings.ts'
import { checkCommand } from './check.ts'
import { columns, helpOf, parseArguments, type Command } from './command.ts'
import { diffCommand } from './diff.ts'
import { explainCommand } from './explain.ts'
import { fixCommand } from './fix.ts'
import { lspCommand } from './lsp.ts'
import { queryCommand } from './query.ts'
import { whyCommand } from './why.ts'

const COMMANDS: Command[] = [
  diffCommand,
  checkCommand,
  fixCommand,
  whyCommand,
  explainCommand,
  queryCommand,
  lspCommand,
]

const overview = () => `Lime finds dead CSS, undefined classes and hardcoded colours.

Usage: lime COMMAND [options]

Commands:
${columns(COMMANDS.map(({ name, summary }) => [name, summary]))}

Examples:
${columns(COMMANDS.map(({ examples }) => examples[0]!))}

Run \`lime COMMAND --help\` for its options, and \`lime --version\` for the version.
Exit codes: 0 nothing at or above --fail-on, 1 findings, 2 Lime could not do its job.
`

function print(text: string): number {
  process.stdout.write(text)
  return 0
}

async function dispatch(args: string[]): Promise<number> {
  // `--cwd` may come before the command, as git's `-C` does.
  const leading = args[0] === '--cwd' ? 2 : args[0]?.startsWith('--cwd=') ? 1 : 0
  const [name, ...rest] = args.slice(leading)
  if (name === '--version' || name === '-v') return print(`${embedded().version}\n`)
  if (name === 'help' && rest[0]) return dispatch([rest[0], '--help'])
  if (name === '--help' || name === '-h' || name === 'help') return print(overview())
  if (name === undefined) throw new LimeError(`Name a command.\n\n${overview()}`)
  const command = COMMANDS.find((candidate) => candidate.name === name)
  if (!command) {
    const names = COMMANDS.map((candidate) => candidate.name)
    const hint = hintFor(name, names, (known) => `lime ${known}`)
    throw new LimeError(`Unknown command ${code(name)}. ${hint} See \`lime --help\`.`)
  }
  const parsed = parseArguments(command, [...args.slice(0, leading), ...rest])
  if (parsed.switches.has('help')) return print(helpOf(command))
  record('start', 0)
  const exitCode = await command.run(parsed)
  record('total', 0)
  if (parsed.switches.has('timings'))
    process.stderr.write(
      `${columns([...[...timings].map(([stage, time]) => [stage, `${Math.round(time)} ms`] as const), ...[...tallies].map(([name, amount]) => [name, `${amount}`] as const)])}\n`,
    )
  return exitCode
}

/** Runs the command line and returns the exit code. */
export async function run(): Promise<number> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exit(2)
  })
  try {
    return await dispatch(process.argv.slice(2))
  } catch (error) {
    process.stderr.write(`lime: ${describeFailure(error)}\n`)
    return 2
  }
}
