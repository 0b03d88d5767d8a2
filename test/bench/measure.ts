import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CLI, NODE_24 } from '../support/lime.ts'
import { temporaryFolder } from '../support/repository.ts'

const usage = join(temporaryFolder(), 'usage')

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]
export const medians = (runs) => ({
  seconds: median(runs.map(({ seconds }) => seconds)),
  megabytes: median(runs.map(({ megabytes }) => megabytes)),
})
export const repeated = (times, run) => medians(Array.from({ length: times }, run))
/** The medians of several commands that take turns, so that a busy spell of the machine slows them alike. */
export function alternating(times, commands) {
  const rounds = Array.from({ length: times }, () => commands.map((run) => run()))
  return commands.map((_, index) => medians(rounds.map((round) => round[index])))
}
export const show = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`
export const ratio = (a, b) => (a.seconds / b.seconds).toFixed(2)

/** One whole process, by GNU time. An exit code above 1 is a failure, which must not pass for a fast run. */
export function measure(cwd, command, ...args) {
  const started = performance.now()
  const { status, error, stderr } = spawnSync(
    '/usr/bin/time',
    ['-q', '-f', '%M %U %S', '-o', usage, command, ...args],
    {
      cwd,
      stdio: ['ignore', 'ignore', 'pipe'],
    },
  )
  if (error || status > 1) throw new Error(`${command} ${args.join(' ')} failed: ${error ?? stderr}`)
  const seconds = (performance.now() - started) / 1000
  const [kilobytes, user, system] = readFileSync(usage, 'utf8').split(' ').map(Number)
  return { seconds, cpu: user + system, megabytes: kilobytes / 1024 }
}

export const limeAt = (cli, cwd, ...args) => measure(cwd, NODE_24, cli, ...args, '--format', 'json')
export const lime = (cwd, ...args) => limeAt(CLI, cwd, ...args)

const SOURCE_BLOBS = String.raw`git ls-tree -r HEAD | grep -E '\.(css|scss|less|html|vue|[cm]?[jt]sx?)$' | cut -c13-52 | git cat-file --batch`

/** Node's start, plus git reading each source blob once. */
export const floor = (cwd) => measure(cwd, 'sh', '-c', `"$0" -e 0 && ${SOURCE_BLOBS}`, NODE_24)
