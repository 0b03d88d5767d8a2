import { contains } from '../base/lines.ts'
import { whenLoaded } from '../base/lazy.ts'
import { isFixable, type Finding } from '../base/report.ts'
import { blankComments } from '../extract/style/comments.ts'
import { applyEdits, type Edit } from '../fix/edits.ts'
import { editsFor, isRisky, protectionFrom } from '../fix/plan.ts'
import type { Project } from '../model/project.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { checkProject, withProject } from './check.ts'
import type { Options } from './context.ts'
import { diff } from './diff.ts'

export interface Fixed {
  /** The new text, by file. */
  texts: Map<string, string>
  /** The findings that those texts mend. */
  mended: Finding[]
  /** The errors and warnings that are left. */
  left: Finding[]
  /** `unsafe` would delete some of those. */
  isMoreAtRisk: boolean
  /** The stylesheets that have nothing but comments left. */
  emptied: string[]
}

export interface FixOptions extends Options {
  /** Also delete the dead CSS that Lime cannot prove to be unused. */
  unsafe?: boolean
}

/** Removing a rule can leave its keyframes dead, and so on; real chains are a few links long. */
const MOST_ROUNDS = 20

const STILL_NAMED = 'Other code still names it, or needs its rule. If nothing loads its stylesheet, delete the file.'

/** Works out the fixes for a change from `base`, or without one for the whole project. Writes nothing. */
export async function planFix(head: Snapshot, base: Snapshot | undefined, options: FixOptions): Promise<Fixed> {
  const texts = new Map<string, string>()
  const mended: Finding[] = []
  for (let round = 1; ; round++) {
    const current = head.with(texts)
    const ofChange = base && (await diff(base, current, options))
    const { findings, edits, covered, isMoreAtRisk } = await withProject(current, options, async (project, context) => {
      const report = ofChange ?? (await checkProject(project, context, options))
      return whenLoaded(() => planRound(project, report.findings, options.unsafe === true))
    })
    if (edits.size === 0 || round > MOST_ROUNDS) {
      const emptied = [...texts].flatMap(([file, text]) => (blankComments(text).trim() === '' ? file : []))
      return { texts, mended, emptied, isMoreAtRisk, left: findings.filter(({ severity }) => severity !== 'notice') }
    }
    mended.push(...covered)
    for (const [file, inFile] of edits) texts.set(file, applyEdits(current.text(file)!, inFile))
  }
}

function planRound(project: Project, found: Finding[], isUnsafe: boolean) {
  const wanted: Finding[] = []
  const findings = found.map((finding) => {
    const isTaken = isUnsafe && isRisky(finding)
    const protection = isTaken ? protectionFrom(project, finding) : undefined
    if (protection) return { ...finding, risk: protection }
    if (isTaken || isFixable(finding)) wanted.push(finding)
    return finding
  })
  const edits = editsFor(project, wanted)
  const isMoreAtRisk = !isUnsafe && found.some((finding) => isRisky(finding) && !protectionFrom(project, finding))
  const covered = new Set(wanted.filter((finding) => isCovered(project, finding, edits)))
  const stuck = new Set(wanted.filter((finding) => isRisky(finding) && !covered.has(finding)))
  return {
    findings: findings.map((finding) => (stuck.has(finding) ? { ...finding, risk: STILL_NAMED } : finding)),
    edits,
    isMoreAtRisk,
    covered: [...covered],
  }
}

function isCovered({ files }: Project, finding: Finding, edits: Map<string, Edit[]>): boolean {
  const start = files.lines(finding.file).offsetOf(finding)
  return edits.get(finding.file)?.some((edit) => contains(edit, start)) ?? false
}
