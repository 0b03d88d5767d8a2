import { whenLoaded } from '../base/lazy.ts'
import type { Finding } from '../base/report.ts'
import { applyEdits } from '../fix/edits.ts'
import { editsFor, isProvable } from '../fix/plan.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { checkProject, withProject } from './check.ts'
import { diff } from './diff.ts'
import type { Options } from './context.ts'

export interface Fixed {
  /** The new text, by file. */
  texts: Map<string, string>
  /** The errors and warnings that are left. */
  left: Finding[]
}

/** Removing a rule can leave its keyframes dead, and so on; real chains are a few links long. */
const MOST_ROUNDS = 20

/** Works out the provable fixes for a change from `base`, or without one for the whole project. Writes nothing. */
export async function planFix(head: Snapshot, base: Snapshot | undefined, options: Options): Promise<Fixed> {
  const texts = new Map<string, string>()
  for (let round = 1; ; round++) {
    const current = head.with(texts)
    const ofChange = base && (await diff(base, current, options))
    const { findings, edits } = await withProject(current, options, async (project, context) => {
      const { findings } = ofChange ?? (await checkProject(project, context, options))
      return { findings, edits: await whenLoaded(() => editsFor(project, findings.filter(isProvable))) }
    })
    if (edits.size === 0 || round > MOST_ROUNDS)
      return { texts, left: findings.filter(({ severity }) => severity !== 'notice') }
    for (const [file, inFile] of edits) texts.set(file, applyEdits(current.text(file)!, inFile))
  }
}
