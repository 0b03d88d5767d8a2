import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { LiveProject } from '../analysis/live.ts'
import { untilItFails, whenLoaded } from '../base/lazy.ts'
import type { Project } from '../model/project.ts'
import { openWorkspace, type Workspace } from '../snapshot/workspace.ts'

/** One project open in the editor. It maps URIs to paths, and analyzes the files with their unsaved changes. */
export class Session {
  readonly #workspace: Workspace
  /** The root path as the editor knows it, which may go through a symlink. */
  readonly #shownRoot: string
  readonly #documents: () => TextDocument[]
  #live = this.#loader()
  #queue: Promise<unknown> = Promise.resolve()

  private constructor(workspace: Workspace, folder: string, documents: () => TextDocument[]) {
    this.#workspace = workspace
    this.#shownRoot = join(folder, relative(realpathSync.native(folder), workspace.root))
    this.#documents = documents
  }

  static async open(folder: string, documents: () => TextDocument[]): Promise<Session> {
    return new Session(await openWorkspace(folder), folder, documents)
  }

  get root(): string {
    return this.#workspace.root
  }

  /** Converts a URI to a root-relative path. Returns undefined outside the workspace, and in `node_modules`. */
  pathOf(uri: string): string | undefined {
    if (!uri.startsWith('file:')) return undefined
    const file = fileURLToPath(uri)
    const real = existsSync(dirname(file)) ? join(realpathSync.native(dirname(file)), basename(file)) : file
    const parts = relative(this.#workspace.root, real).split(sep)
    return parts[0] === '..' || isAbsolute(parts.join(sep)) || parts.includes('node_modules')
      ? undefined
      : parts.join('/')
  }

  uriOf(path: string): string {
    return (
      this.#documents().find(({ uri }) => this.pathOf(uri) === path)?.uri ??
      pathToFileURL(join(this.#shownRoot, path)).href
    )
  }

  /** Discards the loaded project after files changed on disk. The next request reads them again. */
  reload(): void {
    this.#live = this.#loader()
  }

  #loader(): () => Promise<LiveProject> {
    return untilItFails(async () => LiveProject.open(await this.#workspace.snapshot(), { root: this.root }))
  }

  /** Runs `work` on the current project. Calls are queued, so that no edit changes the project while one runs. */
  use<T>(work: (project: Project) => T | Promise<T>): Promise<T> {
    const result = this.#queue.then(async () => {
      const live = await this.#live()
      const texts = this.#documents().flatMap((document) => {
        const path = this.pathOf(document.uri)
        return path === undefined ? [] : [[path, document.getText()] as const]
      })
      live.setTexts(new Map(texts))
      return whenLoaded(() => work(live.project))
    })
    this.#queue = result.catch(() => undefined)
    return result
  }
}
