import { Project } from '../model/project.ts'
import type { RunContext } from '../project/codebase.ts'
import { isReadable, type Snapshot } from '../snapshot/snapshot.ts'
import { contextFor, withWordsOf, type Options } from './context.ts'

/** A project that includes an editor's unsaved changes. After an edit, only the edited file is parsed again. */
export class LiveProject {
  readonly #saved: Snapshot
  readonly #context: RunContext
  #texts = new Map<string, string>()
  #current: Project | undefined
  #isStale = true

  private constructor(saved: Snapshot, context: RunContext) {
    this.#saved = saved
    this.#context = context
  }

  static async open(saved: Snapshot, options: Options): Promise<LiveProject> {
    const context = await contextFor(saved, undefined, options)
    await saved.load()
    const { files, prefilters } = new Project(saved, context)
    await context.store.prepare(prefilters.styleHolders().map((file) => files.source(file)))
    return new LiveProject(saved, context)
  }

  /** Sets the editor's text for each open file. All other files keep their saved text. */
  setTexts(all: Map<string, string>): void {
    const texts = new Map([...all].filter(([path]) => isReadable(path)))
    this.#isStale ||=
      texts.size !== this.#texts.size || [...texts].some(([path, text]) => this.#texts.get(path) !== text)
    this.#texts = texts
  }

  get project(): Project {
    if (this.#current && !this.#isStale) return this.#current
    const snapshot = this.#saved.with(this.#texts)
    this.#forgetDrafts(snapshot)
    this.#isStale = false
    return (this.#current = new Project(snapshot, withWordsOf(this.#context, this.#saved, snapshot)))
  }

  /** Frees outdated unsaved versions of files. Each keystroke makes one, and they would otherwise stay in memory. */
  #forgetDrafts(next: Snapshot): void {
    const { files } = this.#current ?? {}
    const drafts =
      files?.paths.filter(
        (path) => ![next, this.#saved].some((snapshot) => snapshot.files.get(path) === files.snapshot.files.get(path)),
      ) ?? []
    for (const source of drafts.map((path) => files!.source(path))) {
      if ([next, this.#saved].some((snapshot) => [...snapshot.files.values()].includes(source.id))) continue
      this.#context.store.forget(source)
      next.blobs.forget(source.id)
    }
  }
}
