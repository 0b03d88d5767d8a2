import { readFileSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { attempt } from '../base/errors.ts'
import { digest } from '../base/hash.ts'
import type { Report } from '../base/report.ts'
import type { ReadInstalled } from '../snapshot/installed.ts'

interface Entry {
  report: Report
  /** The installed files that were looked for, each with a hash of what was found. */
  installed: [path: string, hash: string][]
}

const hashOf = (text: string | undefined) => (text === undefined ? '' : digest('sha1', text))

/**
 * The report of the latest check, beside the index. It holds while `inputs`, the installed files that it read and the
 * index are all as they were. Like the index it is only a shortcut, so any fault in it is passed over.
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

  /** The check must read installed files through this. */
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
    // The folder may be read-only or full. The index removes a draft that is left.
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
