import { spawn } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { LimeError } from '../base/errors.ts'

export interface GitOptions {
  input?: string
  /** Receives the output as it arrives, instead of it being collected in `stdout`. */
  onOutput?: (chunk: Buffer) => void
  /** A file descriptor to write the output to. */
  output?: number
}

export interface GitResult {
  ok: boolean
  stdout: string
  stderr: string
}

export const OLDEST_GIT = '2.23'
/** The first git version that can fetch a partial clone's missing blobs in one batch. */
export const PARTIAL_CLONES = '2.29'

const ATTEMPTS = 3
const TRANSIENT_ERROR =
  /error: 5\d\d|HTTP 5\d\d|hung up|early EOF|reset by peer|Empty reply|timed out|expected (?:flush|'packfile')/i

export type GitSettings = [key: string, value: string][]

/** Runs git in one folder. Settings go through the environment, so a token never appears in arguments or files. */
export class Git {
  readonly cwd: string
  readonly #settings: GitSettings
  readonly #variables: NodeJS.ProcessEnv

  constructor(cwd: string, settings: GitSettings = [], variables: NodeJS.ProcessEnv = {}) {
    this.#variables = variables
    this.cwd = cwd
    this.#settings = settings
  }

  with(settings: GitSettings): Git {
    return new Git(this.cwd, [...this.#settings, ...settings], this.#variables)
  }

  at(cwd: string): Git {
    return new Git(cwd, this.#settings, this.#variables)
  }

  attempt(args: string[], { input, onOutput, output }: GitOptions = {}): Promise<GitResult> {
    return new Promise((resolve, reject) => {
      const child = spawn('git', args, {
        cwd: this.cwd,
        env: this.#environment(),
        stdio: [input === undefined ? 'ignore' : 'pipe', output ?? 'pipe', 'pipe'],
      })
      const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []]
      child.stdout?.on('data', onOutput ?? ((chunk: Buffer) => stdout.push(chunk)))
      child.stderr?.on('data', (chunk: Buffer) => stderr.push(chunk))
      child.on('error', (error) =>
        reject(
          new LimeError(
            `Could not start git (${error.message}). Install git ${OLDEST_GIT} or newer and put it on PATH.`,
          ),
        ),
      )
      child.on('close', (status) =>
        resolve({ ok: status === 0, stdout: `${Buffer.concat(stdout)}`, stderr: `${Buffer.concat(stderr)}`.trim() }),
      )
      // Ignore a broken pipe: if git exits before reading its input, its exit status reports the failure.
      child.stdin?.on('error', () => {})
      child.stdin?.end(input)
    })
  }

  async run(args: string[], options?: GitOptions): Promise<string> {
    const { ok, stdout, stderr } = await this.attempt(args, options)
    if (ok) return stdout
    throw new LimeError(`git ${args[0]} failed in ${this.cwd}: ${stderr}\nFix that and run Lime again.`)
  }

  /** Returns git's trimmed output, or undefined if git exits with an error. */
  async ask(args: string[]): Promise<string | undefined> {
    const { ok, stdout } = await this.attempt(args)
    return ok ? stdout.trim() : undefined
  }

  /** Whether the installed git is at least a version such as `2.29`. */
  async isAtLeast(version: string): Promise<boolean> {
    const installed = /\d+\.\d+/.exec((await this.ask(['--version'])) ?? '')?.[0] ?? version
    return installed.localeCompare(version, 'en', { numeric: true }) >= 0
  }

  /** Runs `git fetch`, trying up to three times on transient network errors. */
  async fetch(args: string[], options?: GitOptions): Promise<GitResult> {
    for (let attempt = 1; ; attempt++) {
      const result = await this.attempt(['fetch', '--quiet', '--no-tags', '--no-auto-gc', ...args], options)
      if (result.ok || attempt === ATTEMPTS || !TRANSIENT_ERROR.test(result.stderr)) return result
      await sleep(attempt * 500)
    }
  }

  #environment(): NodeJS.ProcessEnv {
    // `GIT_CONFIG_PARAMETERS` is how git passes `-c` to its children. `GIT_CONFIG_COUNT` would need git 2.31.
    const quoted = this.#settings.map(([key, value]) => `'${`${key}=${value}`.replaceAll("'", String.raw`'\''`)}'`)
    const parameters = [process.env.GIT_CONFIG_PARAMETERS, ...quoted].filter(Boolean).join(' ')
    const fixed = { GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' }
    return { ...process.env, ...fixed, ...this.#variables, ...(parameters && { GIT_CONFIG_PARAMETERS: parameters }) }
  }
}

export function splitRecords(output: string): string[] {
  return output.split('\0').filter(Boolean)
}
