import { fileURLToPath } from 'node:url'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { Session } from './session.ts'

/** A session for each project among the workspace's folders. Folders of one repository share one. */
export class Sessions {
  readonly #byFolder = new Map<string, Session>()
  readonly #documents: () => TextDocument[]

  constructor(documents: () => TextDocument[]) {
    this.#documents = documents
  }

  get all(): Session[] {
    return [...new Set(this.#byFolder.values())]
  }

  /** A folder that is not on this machine's disk is passed over. */
  async add(uri: string): Promise<void> {
    if (!uri.startsWith('file:')) return
    const session = await Session.open(fileURLToPath(uri), this.#documents)
    this.#byFolder.set(uri, this.all.find(({ root }) => root === session.root) ?? session)
  }

  remove(uri: string): void {
    this.#byFolder.delete(uri)
  }

  /** The innermost project that has a document, and the document's path in it. */
  find(uri: string): { session: Session; path: string } | undefined {
    const holders = this.all.flatMap((session) => {
      const path = session.pathOf(uri)
      return path === undefined ? [] : { session, path }
    })
    return holders.sort((a, b) => a.path.length - b.path.length)[0]
  }
}
