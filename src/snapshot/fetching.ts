import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { LimeError } from '../base/errors.ts'
import { code } from '../base/text.ts'
import { hashOfId } from './blobs.ts'
import { Git, OLDEST_GIT, PARTIAL_CLONES, type GitSettings } from './git.ts'
import { Repository } from './repository.ts'

/** The depth that git takes for "all of the history". */
const WHOLE_HISTORY = 2 ** 31 - 1

/** With `safe.bareRepository=explicit`, git opens a bare repository only by its name. */
const namingRepository = (folder: string) => ({ GIT_DIR: folder })

/** A repository of Lime's own for commits that a checkout lacks, so that the checkout stays exactly as it was. */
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

  /** The first of `urls` that answers is fetched from. The id of any of its commits tells the repository's hash. */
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

  /** Fetches a ref or a commit without its files, and gives its commit; or nothing, if the server has no such thing. */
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
    const wayOut = /\b5\d\d\b|resolve host|connect/i.test(fault)
      ? 'Run the job again once the server answers.'
      : `Give the job \`contents: read\`${(await this.#git.isAtLeast('2.31')) ? '' : ' and git 2.31 or newer'}, or check out with \`fetch-depth: 0\`.`
    throw new LimeError(`Could not fetch ${code(ref)}: ${fault}\n${wayOut}`)
  }

  /** Files that the checkout already has are read from there. Fetch first: git takes borrowed commits for whole. */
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

/** Sends a token to one server only. The empty value first drops the header that a checkout may have stored. */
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
