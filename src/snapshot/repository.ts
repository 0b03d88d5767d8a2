import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { LimeError } from '../base/errors.ts'
import { code } from '../base/text.ts'
import { Blobs } from './blobs.ts'
import { Git, PARTIAL_CLONES, splitRecords, type GitSettings } from './git.ts'
import { Snapshot } from './snapshot.ts'

const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'trunk', 'develop']
const LOCATE = ['rev-parse', '--is-inside-work-tree', '--git-common-dir', '--show-cdup']

/** Git would read a ref that starts with a dash as an option, and older versions lack `--end-of-options`. */
const isOption = (ref: string) => ref.startsWith('-')

export class UnrelatedHistories extends LimeError {}

interface Range {
  repository: Repository
  base: string
  head: string
}

export function requireFolder(path: string): string {
  if (existsSync(path) && statSync(path).isDirectory()) return realpathSync.native(path)
  throw new LimeError(`${code(path)} is not a folder. Name a folder that exists.`)
}

/** A git repository, which Lime only reads. */
export class Repository {
  readonly git: Git
  /** The top of the working tree. A bare repository has none. */
  readonly root: string | undefined
  readonly gitDirectory: string
  readonly blobs: Blobs
  readonly #listedTrees: string[] = []
  #first: { commit: string; listing: Promise<Snapshot> } | undefined

  private constructor(git: Git, root: string | undefined, gitDirectory: string) {
    this.git = git
    this.root = root
    this.gitDirectory = gitDirectory
    this.blobs = new Blobs(git, (ids) => this.#prefetch(ids))
  }

  /** The repository that contains a folder, or undefined if there is none. */
  static async find(
    folder: string,
    settings: GitSettings = [],
    variables?: NodeJS.ProcessEnv,
  ): Promise<Repository | undefined> {
    const git = new Git(requireFolder(folder), settings, variables)
    const { ok, stdout, stderr } = await git.attempt(LOCATE)
    if (!ok && stderr.includes('not a git repository')) return undefined
    if (!ok) throw new LimeError(`git cannot open ${code(folder)}: ${stderr}`)
    return Repository.#located(git, stdout.split('\n'))
  }

  /**
   * Fast path: gets the repository, head commit and merge base from one git process, since spawning is the main cost.
   * Returns undefined in any unusual case, and the caller then asks for each separately.
   */
  static async withRange(folder: string, baseRef: string, headRef: string): Promise<Range | undefined> {
    if (![baseRef, headRef].every((ref) => /^\w[\w~^/-]*(?:\.[\w~^/-]+)*$/.test(ref))) return undefined
    const git = new Git(requireFolder(folder))
    const { ok, stdout } = await git.attempt([...LOCATE, `${baseRef}^{commit}...${headRef}^{commit}`])
    const [, place, head, base] = /^([^]*?\n)([\da-f]{40,})\n[\da-f]{40,}\n\^([\da-f]{40,})\n$/.exec(stdout) ?? []
    return ok && place && head && base
      ? { repository: Repository.#located(git, place.split('\n')), base, head }
      : undefined
  }

  static #located(git: Git, [inWorkTree, gitDirectory = '', up = '']: string[]): Repository {
    const root = inWorkTree === 'true' ? resolve(git.cwd, up) : undefined
    return new Repository(root ? git.at(root) : git, root, resolve(git.cwd, gitDirectory))
  }

  static async open(folder: string, settings?: GitSettings, variables?: NodeJS.ProcessEnv): Promise<Repository> {
    const repository = await Repository.find(folder, settings, variables)
    if (repository) return repository
    throw new LimeError(
      `${code(folder)} is not a git repository. Run Lime inside one, name one with --cwd, or use \`lime check\`, which needs none.`,
    )
  }

  async findCommit(ref: string): Promise<string | undefined> {
    return isOption(ref) ? undefined : this.git.ask(['rev-parse', '--verify', '--quiet', `${ref}^{commit}`])
  }

  async commit(ref: string): Promise<string> {
    const commit = await this.findCommit(ref)
    if (commit) return commit
    if (ref === 'HEAD') throw new LimeError('This branch has no commit yet. Commit first, or use `lime check`.')
    throw new LimeError(
      `Unknown ref ${code(ref)}: no branch, tag or commit here has that name. Check the spelling, or run \`git fetch\` first.`,
    )
  }

  async defaultBranch(): Promise<string> {
    const input = DEFAULT_BRANCHES.map((ref) => `${ref}^{commit}\n`).join('')
    const types = (await this.git.run(['cat-file', '--batch-check=%(objecttype)'], { input })).split('\n')
    const found = DEFAULT_BRANCHES[types.indexOf('commit')]
    if (found) return found
    await this.commit('HEAD')
    throw new LimeError('Could not find the default branch (origin/HEAD, main or master). Name the base with --base.')
  }

  async isShallow(): Promise<boolean> {
    return (await this.git.ask(['rev-parse', '--is-shallow-repository'])) === 'true'
  }

  async mergeBase(baseRef: string, headRef: string): Promise<string> {
    const mergeBase = ![baseRef, headRef].some(isOption) && (await this.git.ask(['merge-base', baseRef, headRef]))
    if (mergeBase) return mergeBase
    for (const ref of [baseRef, headRef]) await this.commit(ref)
    const pair = `${code(baseRef)} and ${code(headRef)} have no merge base`
    if (await this.isShallow())
      throw new LimeError(`${pair} in this shallow clone. Run \`git fetch --unshallow\` and try again.`)
    throw new UnrelatedHistories(
      `${pair}: their histories are unrelated. Name a base that shares history with the head.`,
    )
  }

  /** Lists a commit's files. Only the first commit is listed in full; later ones are derived from a diff against it. */
  async snapshot(commit: string): Promise<Snapshot> {
    this.#listedTrees.push(`${commit}^{tree}`)
    const first = (this.#first ??= { commit, listing: this.#list(commit) })
    if (first.commit === commit) return first.listing
    const flags = ['-r', '-z', '--no-renames', '--ignore-submodules=none']
    const changes = this.git.run(['diff-tree', ...flags, first.commit, commit])
    const [listed, records] = await Promise.all([first.listing, changes.then(splitRecords)])
    const snapshot = listed.with([], commit)
    for (let at = 0; at < records.length; at += 2) {
      const [[, mode = '', , id = '', status], path = ''] = [records[at]!.split(' '), records[at + 1]]
      for (const list of [snapshot.files, snapshot.locks, snapshot.links]) list.delete(path)
      if (status !== 'D') snapshot.addGitEntry(mode, id, path)
    }
    return snapshot
  }

  async #list(commit: string): Promise<Snapshot> {
    const snapshot = new Snapshot(commit, this.blobs)
    for (const record of splitRecords(await this.git.run(['ls-tree', '-r', '-z', '--full-tree', commit]))) {
      const tab = record.indexOf('\t')
      const id = record.slice(record.lastIndexOf(' ', tab) + 1, tab)
      snapshot.addGitEntry(record.slice(0, 6), id, record.slice(tab + 1))
    }
    return snapshot
  }

  /** In a partial clone, fetches missing blobs in one batch. Git would otherwise make one request per blob. */
  async #prefetch(ids: string[]): Promise<void> {
    // Reading git's config file directly saves spawning git when this is not a partial clone.
    const config = resolve(this.gitDirectory, 'config')
    if (!existsSync(config) || !/promisor/i.test(readFileSync(config, 'latin1'))) return
    const promisors = await this.git.ask(['config', '--get-regexp', String.raw`^remote\..*\.promisor$`, 'true'])
    const remote = promisors?.match(/^remote\.(.+)\.promisor /)?.[1]
    if (!remote) return
    const trees = this.#listedTrees.length > 0 ? this.#listedTrees : ['HEAD^{tree}']
    const objects = await this.git.run(['rev-list', '--objects', '--no-object-names', '--missing=print', ...trees])
    const absent = new Set(objects.match(/(?<=^\?)\w+/gm))
    const wanted = ids.filter((id) => absent.has(id))
    if (wanted.length === 0) return
    const flags = ['--no-write-fetch-head', '--recurse-submodules=no', '--filter=blob:none', '--stdin']
    const git = this.git.with([['fetch.negotiationAlgorithm', 'noop']])
    const { ok, stderr } = await git.fetch([...flags, '--', remote], { input: `${wanted.join('\n')}\n` })
    if (ok) return
    const advice = (await git.isAtLeast(PARTIAL_CLONES))
      ? 'Run Lime again once the server answers.'
      : `A partial clone needs git ${PARTIAL_CLONES} or newer.`
    throw new LimeError(`Could not fetch the files' contents: ${stderr}\n${advice}`)
  }
}
