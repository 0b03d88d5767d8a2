import { existsSync } from 'node:fs'
import { resolve, sep } from 'node:path'
import type { Options } from '../analysis/context.ts'
import { find } from '../base/collections.ts'
import { LimeError } from '../base/errors.ts'
import { CONFIG_FILE, isInside, join } from '../base/paths.ts'
import { code } from '../base/text.ts'
import { timed } from '../base/timings.ts'
import { Repository } from '../snapshot/repository.ts'
import { Snapshot } from '../snapshot/snapshot.ts'
import { snapshotOfIndex, snapshotOfWorkingTree } from '../snapshot/working-tree.ts'
import { openWorkspace, pathFromRoot } from '../snapshot/workspace.ts'
import { optionsOf } from './analysis-options.ts'
import type { Arguments } from './command.ts'

async function noteIgnoredConfig(repository: Repository | undefined): Promise<void> {
  if (!repository?.root || !existsSync(resolve(repository.root, CONFIG_FILE))) return
  if (await repository.git.ask(['check-ignore', '--', CONFIG_FILE]))
    process.stderr.write(
      `lime: git ignores ${CONFIG_FILE}, so it applies to this working tree only, and not to commits or in CI. To share it, run \`git add --force ${CONFIG_FILE}\`.\n`,
    )
}

/** Lists the working tree's files and builds the analysis options from the command's arguments. */
export function openProject(
  args: Arguments,
  typedPaths: string[] = [],
): Promise<{ root: string; snapshot: Snapshot; options: Options }> {
  return timed('list files', async () => {
    const workspace = await openWorkspace(args.cwd)
    const { root, repository } = workspace
    await noteIgnoredConfig(repository)
    const paths = typedPaths.map((path) => pathFromRoot(root, args.cwd, path))
    return {
      root,
      snapshot: await workspace.snapshot(),
      options: { ...optionsOf(args, root, repository?.gitDirectory), paths },
    }
  })
}

/** Resolves a path argument of a diff. It may exist only in the base or the head commit, and not on disk. */
function pathInChange(root: string | undefined, cwd: string, typed: string, sides: Snapshot[]): string {
  if (root && existsSync(resolve(cwd, typed))) return pathFromRoot(root, cwd, typed)
  const path = join(root ? pathFromRoot(root, cwd, '.') : '', typed.replaceAll(sep, '/'))
  if (sides.some(({ files }) => find(files.keys(), (file) => isInside(file, path)))) return path
  throw new LimeError(
    `${code(typed)} is not a file or folder in the base or the head. To name a commit, use --base or --head.`,
  )
}

/** Opens a diff's base and head. `sides` describes them to the user; `merged` is `MERGE_HEAD` during a merge. */
export function openChange(
  args: Arguments,
): Promise<{ base: Snapshot; head: Snapshot; options: Options; sides: string; merged?: Snapshot }> {
  return timed('list files', async () => {
    const { base: baseRef, head: headRef } = args.flags
    const isStaged = args.switches.has('staged')
    if (isStaged && headRef) throw new LimeError('`--staged` and `--head` both name the head. Give one of them.')
    const range = baseRef ? await Repository.withRange(args.cwd, baseRef, headRef ?? 'HEAD') : undefined
    const repository = range?.repository ?? (await Repository.open(args.cwd))
    const openHead = async () =>
      headRef
        ? repository.snapshot(range?.head ?? (await repository.commit(headRef)))
        : isStaged
          ? snapshotOfIndex(repository)
          : snapshotOfWorkingTree(repository)
    const openBase = async (): Promise<[ref: string, Snapshot]> => {
      if (!isStaged || baseRef) {
        const ref = baseRef ?? (await repository.defaultBranch())
        return [ref, await repository.snapshot(range?.base ?? (await repository.mergeBase(ref, headRef ?? 'HEAD')))]
      }
      const last = await repository.findCommit('HEAD')
      return ['HEAD', last ? await repository.snapshot(last) : new Snapshot('', repository.blobs)]
    }
    const [[baseName, base], head] = await Promise.all([openBase(), openHead()])
    const paths = args.positionals.map((typed) => pathInChange(repository.root, args.cwd, typed, [base, head]))
    const options = { ...optionsOf(args, repository.root, repository.gitDirectory), paths }
    const sides = [
      headRef ? code(headRef) : isStaged ? 'what is staged' : 'the working tree',
      base.commit ? `its merge base with ${code(baseName)} (${base.commit.slice(0, 7)})` : 'an empty repository',
    ].join(' against ')
    // The same two commits are rarely compared again, so do not create an index just for them.
    const isWorthIndexing = !headRef || (options.index !== undefined && existsSync(options.index))
    const incoming = isStaged && !baseRef && (await repository.findCommit('MERGE_HEAD'))
    const merged = incoming ? { merged: await repository.snapshot(incoming) } : {}
    await noteIgnoredConfig(repository)
    return { base, head, sides, ...merged, options: isWorthIndexing ? options : { ...options, index: undefined } }
  })
}
