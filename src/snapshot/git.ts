import { spawn } from 'node:child_process'
import { LimeError } from '../base/errors.ts'

export interface GitOptions {
  input?: string
  /** Takes the output as it arrives, in place of `stdout`. */
  onOutput?: (chunk: Buffer) => void
  /** An open file that takes it. */
  output?: number
}

export interface GitResult {
  ok: boolean
  stdout: string
  stderr: string
}

export type GitSettings = [key: string, value: string][]

/** Runs git in one folder. Settings travel in the environment, so a token is in no argument and no file. */
export class Git {
  readonly cwd: string
  readonly #settings: GitSettings

  constructor(cwd: string, settings: GitSettings = []) {
    this.cwd = cwd
    this.#settings = settings
  }

  with(settings: GitSettings): Git {
    return new Git(this.cwd, [...this.#settings, ...settings])
  }

  at(cwd: string): Git {
    return new Git(cwd, this.#settings)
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
        reject(new LimeError(`Could not start git (${error.message}). Install git 2.31 or newer and put it on PATH.`)),
      )
      child.on('close', (status) =>
        resolve({ ok: status === 0, stdout: `${Buffer.concat(stdout)}`, stderr: `${Buffer.concat(stderr)}`.trim() }),
      )
      // When git exits before it has read its input, its status tells why.
      child.stdin?.on('error', () => {})
      child.stdin?.end(input)
    })
  }

  async run(args: string[], options?: GitOptions): Promise<string> {
    const { ok, stdout, stderr } = await this.attempt(args, options)
    if (ok) return stdout
    throw new LimeError(`git ${args[0]} failed in ${this.cwd}: ${stderr}\nMend that and run Lime again.`)
  }

  /** The trimmed output, or nothing when git answers no. */
  async ask(args: string[]): Promise<string | undefined> {
    const { ok, stdout } = await this.attempt(args)
    return ok ? stdout.trim() : undefined
  }

  #environment(): NodeJS.ProcessEnv {
    const env: NodeJS.ProcessEnv = { ...process.env, GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' }
    let index = Number(env.GIT_CONFIG_COUNT) || 0
    for (const [key, value] of this.#settings) {
      env[`GIT_CONFIG_KEY_${index}`] = key
      env[`GIT_CONFIG_VALUE_${index++}`] = value
    }
    return { ...env, GIT_CONFIG_COUNT: `${index}` }
  }
}

export function splitRecords(output: string): string[] {
  return output.split('\0').filter(Boolean)
}
