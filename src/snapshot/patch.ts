import { splitRecords, type Git } from './git.ts'

/** A file as a pull request's diff shows it. */
export interface FilePatch {
  /** The file's path after any rename, which is the one that GitHub uses. */
  path: string
  /** The line numbers of the new version that the diff shows, including context lines. */
  shown: Set<number>
  /** The line numbers of the old version that were deleted. */
  deleted: Set<number>
}

/** The git diff of two commits. GitHub only accepts review comments on lines that appear in it. */
export class Patch {
  readonly #git: Git
  readonly #files: { base: string; head: string; ids: [string, string] }[]
  readonly #read = new Map<string, Promise<FilePatch>>()

  private constructor(git: Git, records: string[]) {
    this.#git = git
    this.#files = []
    while (records.length > 0) {
      const [, , from = '', to = '', status = ''] = records.shift()!.split(' ')
      const base = records.shift()!
      this.#files.push({ base, head: status.startsWith('R') ? records.shift()! : base, ids: [from, to] })
    }
  }

  static async between(git: Git, base: string, head: string): Promise<Patch> {
    return new Patch(git, splitRecords(await git.run(['diff-tree', '-r', '-z', '--find-renames', base, head])))
  }

  /** Returns undefined for a file that the change did not touch. */
  async of(side: 'base' | 'head', path: string): Promise<FilePatch | undefined> {
    const file = this.#files.find((candidate) => candidate[side] === path)
    if (file && !this.#read.has(file.head)) this.#read.set(file.head, this.#hunks(file.head, file.ids))
    return file && this.#read.get(file.head)
  }

  async #hunks(path: string, [from, to]: [string, string]): Promise<FilePatch> {
    const patch: FilePatch = { path, shown: new Set(), deleted: new Set() }
    if (/^0+$/.test(from) || /^0+$/.test(to)) {
      const isAdded = /^0+$/.test(from)
      const text = await this.#git.run(['cat-file', 'blob', isAdded ? to : from])
      // Git treats UTF-16 files as binary, so the diff shows none of their lines.
      if (!text.includes('\0'))
        text.split('\n').forEach((_, index) => patch[isAdded ? 'shown' : 'deleted'].add(index + 1))
      return patch
    }
    const flags = [
      '--no-ext-diff',
      '--no-textconv',
      '--no-color',
      '--unified=3',
      '--inter-hunk-context=0',
      '--diff-algorithm=myers',
    ]
    let [baseLine, headLine] = [0, 0]
    for (const line of (await this.#git.run(['diff', ...flags, from, to])).split('\n')) {
      const header = /^@@ -(\d+)\S* \+(\d+)/.exec(line)
      if (header) [baseLine, headLine] = [Number(header[1]), Number(header[2])]
      else if (baseLine + headLine === 0) continue
      else if (line[0] === '-') patch.deleted.add(baseLine++)
      else if (line[0] === '+' || line[0] === ' ') patch.shown.add(headLine++)
      if (line[0] === ' ') baseLine++
    }
    return patch
  }
}
