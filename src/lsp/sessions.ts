import { fileURLToPath } from 'node:url'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { Session } from './session.ts'

/** Keeps one session per project in the editor's workspace. Folders of the same repository share a session. */
export class Sessions {
  readonly #byFolder = new Map<string, Session>()
  readonly #documents: () => TextDocument[]

  constructor(documents: () => TextDocument[]) {
    this.#documents = documents
  }

  get all(): Session[] {
    return [...new Set(this.#byFolder.values())]
  }

  /** Opens a session for a workspace folder. Folders that are not on the local disk are ignored. */
  async add(uri: string): Promise<void> {
    if (!uri.startsWith('file:')) return
    const session = await Session.open(fileURLToPath(uri), this.#documents)
    this.#byFolder.set(uri, this.all.find(({ root }) => root === session.root) ?? session)
  }

  remove(uri: string): void {
    this.#byFolder.delete(uri)
  }

  /** Returns the innermost project that contains a document, and the document's path in it. */
  find(uri: string): { session: Session; path: string } | undefined {
    const holders = this.all.flatMap((session) => {
      const path = session.pathOf(uri)
      return path === undefined ? [] : { session, path }
    })
    return holders.sort((a, b) => a.path.length - b.path.length)[0]
  }
}
