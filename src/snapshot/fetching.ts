import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { LimeError } from '../base/errors.ts'
import { code } from '../base/text.ts'
import { hashOfId } from './blobs.ts'
import { Git, OLDEST_GIT, PARTIAL_CLONES, type GitSettings } from './git.ts'
import { Repository } from './repository.ts'

/** The `--depth` that git treats as the whole history. */
const WHOLE_HISTORY = 2 ** 31 - 1

/** Sets `GIT_DIR`, because with `safe.bareRepository=explicit` git will not discover a bare repository by itself. */
const namingRepository = (folder: string) => ({ GIT_DIR: folder })

/** A temporary bare repository to fetch missing commits into, so that the user's checkout is never modified. */
export class Scratch {
  readonly #git: Git
  readonly #settings: GitSettings
  readonly #urls: string[]
  #fetched = 0

  private constructor(git: Git, settings: GitSettings, urls: string[]) {
    this.#git = git
    this.#settings = settings
    this.#urls = urls
  }

  /** Fetches will use the first of `urls` that responds. `anyId` is any commit id, and tells SHA-1 from SHA-256. */
  static async create(folder: string, urls: string[], settings: GitSettings, anyId: string): Promise<Scratch> {
    mkdirSync(folder, { recursive: true })
    const git = new Git(folder, settings, namingRepository(folder))
    if (!(await git.isAtLeast(OLDEST_GIT)))
      throw new LimeError(
        `This git is too old to fetch the commits. Install git ${OLDEST_GIT} or newer in the job's container.`,
      )
    const hash = { GIT_DEFAULT_HASH: hashOfId(anyId) }
    await new Git(folder, settings, hash).run(['init', '--quiet', '--bare', '--template='])
    return new Scratch(git, settings, urls)
  }

  /** Fetches a ref or commit without file contents. Returns its commit id, or undefined if the server lacks it. */
  async fetch(ref: string, { history = false } = {}): Promise<string | undefined> {
    const local = `refs/lime/${this.#fetched++}`
    const filter = (await this.#git.isAtLeast(PARTIAL_CLONES)) ? ['--filter=blob:none'] : []
    const flags = [...filter, `--depth=${history ? WHOLE_HISTORY : 1}`]
    if (/[\s:*^~?[\\]/.test(ref)) return undefined
    let fault = ''
    for (const url of this.#urls) {
      await this.#git.run(['config', 'remote.origin.url', url])
      const { ok, stderr } = await this.#git.fetch([...flags, '--', 'origin', `+${ref}:${local}`])
      if (ok) return this.#git.ask(['rev-parse', '--verify', `${local}^{commit}`])
      if (/couldn't find remote ref|not our ref|unadvertised object|invalid refspec/i.test(stderr)) return undefined
      fault ||= stderr
    }
    const advice = /\b5\d\d\b|resolve host|connect/i.test(fault)
      ? 'Run the job again once the server answers.'
      : `Give the job \`contents: read\`${(await this.#git.isAtLeast('2.31')) ? '' : ' and git 2.31 or newer'}, or check out with \`fetch-depth: 0\`.`
    throw new LimeError(`Could not fetch ${code(ref)}: ${fault}\n${advice}`)
  }

  /** Opens the repository, reusing `checkout`'s objects. Fetch first, as git skips commits that it can borrow. */
  async open(checkout?: Repository): Promise<Repository> {
    if (checkout) {
      const info = join(this.#git.cwd, 'objects', 'info')
      mkdirSync(info, { recursive: true })
      writeFileSync(join(info, 'alternates'), `${join(checkout.gitDirectory, 'objects')}\n`)
    }
    return Repository.open(
      this.#git.cwd,
      [...this.#settings, ['core.alternateRefsCommand', 'true']],
      namingRepository(this.#git.cwd),
    )
  }
}

/** Git settings that send a token to one server only. The empty value clears any header that a checkout stored. */
export function authorization(serverUrl: string, token: string): GitSettings {
  const key = `http.${new URL(serverUrl).origin}/.extraheader`
  const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`
  return token
    ? [
        [key, ''],
        [key, header],
      ]
    : []
}
