import { setTimeout as sleep } from 'node:timers/promises'
import { Octokit } from '@octokit/rest'

/** The longest total time that one run waits for rate limits. */
const RATE_LIMIT_SECONDS = 180
const ATTEMPTS = 3
const REQUEST_TIMEOUT = 30_000
/** The account that `GITHUB_TOKEN` posts as. */
const DEFAULT_LOGIN = 'github-actions'

export interface Connection {
  token: string
  apiUrl: string
  owner: string
  repo: string
  log(line: string): void
  /** A `fetch` that uses the runner's proxy, if there is one. */
  fetch: typeof fetch
}

interface Failure {
  status?: number
  message?: string
  response?: { headers: Record<string, string | undefined> }
}

/** Seconds until a rate limit lifts. Returns undefined if the failure is not a rate limit. */
function rateLimitWait({ status, message = '', response }: Failure): number | undefined {
  if (status !== 403 && status !== 429) return undefined
  const headers = response?.headers ?? {}
  if (headers['retry-after']) return Number(headers['retry-after']) || 1
  if (headers['x-ratelimit-remaining'] === '0')
    return Math.max(1, Math.ceil(Number(headers['x-ratelimit-reset']) - Date.now() / 1000) || 60)
  return status === 429 || /rate limit/i.test(message) ? 60 : undefined
}

/** Whether a failed request may still have taken effect: a 5xx, or a dropped connection (500 in Octokit). */
function isUncertain(error: unknown): boolean {
  const { status = 500 } = error as Failure
  return status >= 500
}

export function statusOf(error: unknown): number | undefined {
  return (error as Failure).status
}

/** Whether an error means that the token lacks a permission. GitHub sends 404 where a 403 would leak information. */
export function isRefusal(error: unknown): boolean {
  return [401, 403, 404].includes(statusOf(error) ?? 0) && rateLimitWait(error as Failure) === undefined
}

/** GitHub's API for one repository, with the waiting and retrying that every call needs. */
export class Api {
  readonly octokit: Octokit
  readonly repository: { owner: string; repo: string }
  requests = 0
  #secondsWaited = 0
  /** Once retries have not helped, each later call is tried only once, so that an outage costs little time. */
  #isDown = false
  #login: Promise<string> | undefined

  constructor({ token, apiUrl, owner, repo, log, fetch }: Connection) {
    const quiet = () => {}
    this.repository = { owner, repo }
    this.octokit = new Octokit({
      ...(token && { auth: token }),
      baseUrl: apiUrl,
      userAgent: 'lime',
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
      request: {
        fetch: (url: string, init: RequestInit) =>
          fetch(url, { ...init, signal: AbortSignal.timeout(REQUEST_TIMEOUT) }),
      },
    })
    this.octokit.hook.wrap('request', async (request, options) => {
      for (let attempt = 1, waits = 0; ;) {
        try {
          this.requests++
          return await request(options)
        } catch (error) {
          const wait = rateLimitWait(error as Failure)
          if (wait !== undefined && ++waits <= ATTEMPTS && this.#secondsWaited + wait <= RATE_LIMIT_SECONDS) {
            log(`GitHub's rate limit was reached. Waiting ${wait} s.`)
            this.#secondsWaited += wait
            await sleep(wait * 1000)
          } else if (options.method !== 'GET' || !(await this.#mayRetry(error, attempt++))) throw error
        }
      }
    })
  }

  /** Retries a write without duplicating it: after an uncertain failure, `landed` checks whether it went through. */
  async write<T>(send: () => Promise<T>, landed: () => Promise<T | undefined> = async () => undefined): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await send()
      } catch (error) {
        if (!(await this.#mayRetry(error, attempt))) throw error
        const result = await landed()
        if (result !== undefined) return result
      }
    }
  }

  /** Anyone can paste Lime's marker, so a comment is Lime's only if the token's own account wrote it. */
  async isOwn(author: { login: string } | null | undefined): Promise<boolean> {
    this.#login ??= this.octokit.graphql<{ viewer: { login: string } }>('query { viewer { login } }').then(
      ({ viewer }) => viewer.login,
      () => DEFAULT_LOGIN,
    )
    const bare = (login: string | undefined) => login?.replace(/\[bot\]$/, '')
    return bare(author?.login) === bare(await this.#login)
  }

  async #mayRetry(error: unknown, attempt: number): Promise<boolean> {
    if (!isUncertain(error) || this.#isDown) return false
    this.#isDown = attempt >= ATTEMPTS
    if (!this.#isDown) await sleep(attempt * 500)
    return !this.#isDown
  }
}
