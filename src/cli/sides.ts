import { existsSync } from 'node:fs'
import type { Options } from '../analysis/context.ts'
import { LimeError } from '../base/errors.ts'
import { timed } from '../base/timings.ts'
import { Repository } from '../snapshot/repository.ts'
import { Snapshot } from '../snapshot/snapshot.ts'
import { snapshotOfIndex, snapshotOfWorkingTree } from '../snapshot/working-tree.ts'
import { openWorkspace, pathFromRoot } from '../snapshot/workspace.ts'
import { optionsOf } from './analysis-options.ts'
import type { Arguments } from './command.ts'

/** The working tree that a command is about. */
export function openProject(
  args: Arguments,
  typedPaths: string[] = [],
): Promise<{ root: string; snapshot: Snapshot; options: Options }> {
  return timed('list files', async () => {
    const workspace = await openWorkspace(args.cwd)
    const { root, repository } = workspace
    const paths = typedPaths.map((path) => pathFromRoot(root, args.cwd, path))
    return {
      root,
      snapshot: await workspace.snapshot(),
      options: { ...optionsOf(args, root, repository?.gitDirectory), paths },
    }
  })
}

/** The two sides of the change that a command is about. */
export function openChange(args: Arguments): Promise<{ base: Snapshot; head: Snapshot; options: Options }> {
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
    const openBase = async () => {
      if (!isStaged || baseRef)
        return repository.snapshot(
          range?.base ?? (await repository.mergeBase(baseRef ?? (await repository.defaultBranch()), headRef ?? 'HEAD')),
        )
      const last = await repository.findCommit('HEAD')
      return last ? repository.snapshot(last) : new Snapshot('', repository.blobs)
    }
    const [base, head] = await Promise.all([openBase(), openHead()])
    const options = optionsOf(args, repository.root, repository.gitDirectory)
    // Two commits are rarely compared twice, and starting an index for them would only slow the run.
    const isWorthIndexing = !headRef || (options.index !== undefined && existsSync(options.index))
    return { base, head, options: isWorthIndexing ? options : { ...options, index: undefined } }
  })
}
