import { groupBy } from '../base/collections.ts'
import { whenLoaded } from '../base/lazy.ts'
import { contains } from '../base/lines.ts'
import { isFixable, type Finding, type Report } from '../base/report.ts'
import { code } from '../base/text.ts'
import { applyEdits } from '../fix/edits.ts'
import { isEmpty, unloadingOf } from '../fix/emptied.ts'
import { editsFor, isRisky, protectionFrom } from '../fix/plan.ts'
import { faultOf } from '../fix/verify.ts'
import { Project } from '../model/project.ts'
import type { RunContext } from '../project/codebase.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { checkProject } from './check.ts'
import { compareWith } from './comparison.ts'
import { withContext, withWordsOf, type Options } from './context.ts'

export interface Fixed {
  /** The new text of each changed file, or undefined for a file to delete. */
  texts: Map<string, string | undefined>
  /** The findings that the edits fix. */
  fixed: Finding[]
  /** The errors and warnings that remain. If fixing one was tried and refused, its `risk` says why. */
  left: Finding[]
  /** Whether `--unsafe` would delete more dead CSS. */
  isMoreAtRisk: boolean
  /** Stylesheets that are left without rules, but stay because Lime cannot safely remove their imports. */
  emptied: string[]
}

export interface FixOptions extends Options {
  /** Also delete the dead CSS that Lime cannot prove to be unused. */
  unsafe?: boolean
}

/** Removing a rule can make its keyframes dead, and so on, so fixing repeats. Real chains need only a few rounds. */
const MOST_ROUNDS = 20

const STILL_NEEDED =
  'Its rule contains something that other code needs. If nothing loads its stylesheet, delete the file.'

const keyOf = ({ file, kind, name }: Finding) => `${kind} ${name} ${file}`
const isErrorOrWarning = ({ severity }: Finding) => severity !== 'notice'

/** Plans the fixes for the findings that are new since `base`, or for all if there is no base. Writes no files. */
export async function planFix(
  head: Snapshot,
  base: Snapshot | undefined,
  options: FixOptions,
  known?: Report,
): Promise<Fixed> {
  await Promise.all([head.load(), base?.load()])
  return withContext(head, base, options, async (context) => {
    const run = new FixRun(head, base, context, options)
    return run.all(known?.findings ?? (await run.findingsOf(head)))
  })
}

interface Step {
  snapshot: Snapshot
  fixed: Finding[]
}

class FixRun {
  readonly #head: Snapshot
  readonly #base: Snapshot | undefined
  readonly #context: RunContext
  readonly #options: FixOptions
  /** Why a finding must be left unfixed, by the finding's key. */
  readonly #kept = new Map<string, string>()

  constructor(head: Snapshot, base: Snapshot | undefined, context: RunContext, options: FixOptions) {
    this.#head = head
    this.#base = base
    this.#context = context
    this.#options = options
  }

  async findingsOf(snapshot: Snapshot): Promise<Finding[]> {
    const context = withWordsOf(this.#context, this.#head, snapshot)
    const report = this.#base
      ? await compareWith(this.#base, snapshot, context, { ...this.#options, reach: false })
      : await checkProject(new Project(snapshot, context), context, this.#options)
    return report.findings
  }

  /** Repeats until a pass finds nothing more to fix. */
  async all(first: Finding[]): Promise<Fixed> {
    let [done, findings]: [Step, Finding[]] = [{ snapshot: this.#head, fixed: [] }, first]
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const keptBefore = this.#kept.size
      const step = await this.#verified(done, findings)
      if (step === done && this.#kept.size === keptBefore) break
      if (step !== done) [done, findings] = [step, await this.findingsOf(step.snapshot)]
    }
    const tidied = await whenLoaded(() => this.#withoutEmptied(done.snapshot))
    const snapshot = tidied === done.snapshot || (await this.#causedBy(tidied)).length > 0 ? done.snapshot : tidied
    const project = this.#projectOf(done.snapshot)
    const changed = [...this.#head.files].filter(([path, id]) => snapshot.files.get(path) !== id).map(([path]) => path)
    const explain = (finding: Finding) => {
      const isTaken = this.#options.unsafe && isRisky(finding)
      const risk =
        this.#kept.get(keyOf(finding)) ?? (isTaken ? (protectionFrom(project, finding) ?? STILL_NEEDED) : undefined)
      return risk ? { ...finding, risk } : finding
    }
    return whenLoaded(() => ({
      texts: new Map(changed.map((path) => [path, snapshot.files.has(path) ? snapshot.text(path) : undefined])),
      fixed: done.fixed,
      left: findings.filter(isErrorOrWarning).map(explain),
      isMoreAtRisk: !this.#options.unsafe && findings.some((one) => isRisky(one) && !protectionFrom(project, one)),
      emptied: this.#emptiedIn(this.#projectOf(snapshot)),
    }))
  }

  #projectOf(snapshot: Snapshot): Project {
    return new Project(snapshot, withWordsOf(this.#context, this.#head, snapshot))
  }

  /** Returns the errors and warnings that the edits so far would introduce, ignoring any path or rule filter. */
  async #causedBy(snapshot: Snapshot): Promise<Finding[]> {
    const context = withWordsOf(this.#context, this.#head, snapshot)
    return (
      await compareWith(this.#head, snapshot, context, { ...this.#options, reach: false, paths: [], rules: [] })
    ).findings.filter(isErrorOrWarning)
  }

  /** Fixes the findings and any CSS that becomes dead as a result. Returns `from` if that causes any other finding. */
  async #verified(from: Step, findings: Finding[]): Promise<Step> {
    let step = await whenLoaded(() => this.#edited(from, findings, isFixable))
    for (let round = 0; step !== from && round < MOST_ROUNDS; round++) {
      const caused = await this.#causedBy(step.snapshot)
      if (caused.length === 0) return step
      const last = step
      step = await whenLoaded(() => this.#edited(last, caused, ({ removable }) => removable === true))
      if (step !== last) continue
      await whenLoaded(() =>
        caused.forEach((finding) => this.#keepCausesOf(finding, last.fixed.slice(from.fixed.length))),
      )
      break
    }
    return from
  }

  /** Blocks the fixes that likely caused a new finding: those in the rule it points to, else in its file, else all. */
  #keepCausesOf(caused: Finding, fixed: Finding[]): void {
    const { files, names } = this.#projectOf(this.#head)
    const places = caused.related.filter(({ side }) => side === 'base')
    const holdsPlace = ({ file, name }: Finding) =>
      names
        .definitionsIn(file)
        .named(name)
        .some(({ rule }) =>
          places.some(
            (place) =>
              place.file === file &&
              files.lineOf({ ...rule, file }) <= place.line &&
              place.line <= files.lines(file).positionOf(rule.end).line,
          ),
        )
    const isInFile = ({ file }: Finding) => [caused, ...places].some((place) => place.file === file)
    const causes = [fixed.filter(holdsPlace), fixed.filter(isInFile), fixed].find(({ length }) => length > 0) ?? []
    const reason = `Fixing it would cause a new ${caused.severity} for ${code(caused.name)} in ${code(caused.file)}.`
    for (const finding of causes) this.#kept.set(keyOf(finding), reason)
  }

  #edited(from: Step, findings: Finding[], isSafe: (finding: Finding) => boolean): Step {
    const project = this.#projectOf(from.snapshot)
    const isTaken = (finding: Finding) => this.#options.unsafe && isRisky(finding) && !protectionFrom(project, finding)
    const wanted = findings.filter(
      (finding) => !this.#kept.has(keyOf(finding)) && (isSafe(finding) || isTaken(finding)),
    )
    const [texts, fixed] = [new Map<string, string>(), [...from.fixed]]
    for (const [file, edits] of editsFor(project, wanted)) {
      const lines = project.files.lines(file)
      const inFile = wanted.filter((finding) => finding.file === file)
      const text = applyEdits(lines.text, edits)
      const fault = faultOf(project, file, text, inFile)
      for (const finding of fault ? inFile : [])
        this.#kept.set(keyOf(finding), `Lime left ${code(file)} alone: ${fault}.`)
      if (fault) continue
      texts.set(file, text)
      fixed.push(...inFile.filter((finding) => edits.some((edit) => contains(edit, lines.offsetOf(finding)))))
    }
    return texts.size > 0 ? { snapshot: from.snapshot.with(texts), fixed } : from
  }

  #emptiedIn(project: Project): string[] {
    const { files } = project
    return files
      .stylesheets()
      .filter((file) => files.snapshot.files.get(file) !== this.#head.files.get(file) && isEmpty(project, file))
  }

  /** Deletes emptied stylesheets and their imports. It recurses, as removing an import may empty the importer too. */
  #withoutEmptied(snapshot: Snapshot): Snapshot {
    const project = this.#projectOf(snapshot)
    const unloadings = this.#emptiedIn(project).flatMap((sheet) => {
      const edits = unloadingOf(project, sheet)
      return edits ? { sheet, edits } : []
    })
    if (unloadings.length === 0) return snapshot
    const edits = groupBy(
      unloadings.flatMap((one) => one.edits),
      ({ file }) => file,
    )
    const next = snapshot.with([...edits].map(([file, inFile]) => [file, applyEdits(snapshot.text(file)!, inFile)]))
    for (const { sheet } of unloadings) next.files.delete(sheet)
    return this.#withoutEmptied(next)
  }
}
