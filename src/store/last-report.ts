import { readFileSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { attempt } from '../base/errors.ts'
import { digest } from '../base/hash.ts'
import type { Report } from '../base/report.ts'
import type { ReadInstalled } from '../snapshot/installed.ts'

interface Entry {
  report: Report
  /** Each `node_modules` file that the check tried to read, with a hash of its content (empty if missing). */
  installed: [path: string, hash: string][]
}

const hashOf = (text: string | undefined) => (text === undefined ? '' : digest('sha1', text))

/**
 * Caches the report of the last `lime check`. It is valid while `inputs`, the index and the `node_modules` files that
 * the check read are unchanged. Any error while reading or writing the cache is ignored.
 */
export class LastReport {
  readonly #index: string
  readonly #path: string
  readonly #inputs: string
  readonly #readInstalled: ReadInstalled
  readonly #installed = new Map<string, string>()

  constructor(index: string, inputs: string, readInstalled: ReadInstalled) {
    this.#index = index
    this.#path = join(dirname(index), 'last-report')
    this.#inputs = inputs
    this.#readInstalled = readInstalled
  }

  /** The check must read `node_modules` through this, so that the cache knows which files it depends on. */
  readonly readInstalled: ReadInstalled = (path) => {
    const text = this.#readInstalled(path)
    this.#installed.set(path, hashOf(text))
    return text
  }

  recall(): Report | undefined {
    return attempt(() => {
      const [seal, json = ''] = readFileSync(this.#path, 'utf8').split('\n')
      if (seal !== this.#sealOf(json)) return undefined
      const { report, installed } = JSON.parse(json) as Entry
      return installed.every(([path, hash]) => hashOf(this.#readInstalled(path)) === hash) ? report : undefined
    })
  }

  keep(report: Report): void {
    const json = JSON.stringify({ report, installed: [...this.#installed] } satisfies Entry)
    const draft = `${this.#path}-${crypto.randomUUID()}.tmp`
    // The folder may be read-only or full. `IndexFile.close` later removes any leftover temporary file.
    attempt(() => {
      writeFileSync(draft, `${this.#sealOf(json)}\n${json}`)
      renameSync(draft, this.#path)
    })
  }

  #sealOf(json: string): string {
    const { size, mtimeMs } = statSync(this.#index)
    return digest('sha1', `${size} ${mtimeMs} `, this.#inputs, json)
  }
}
