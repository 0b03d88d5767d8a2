import * as lsp from 'vscode-languageserver/node'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { findingsIn } from '../analysis/check.ts'
import { groupBy } from '../base/collections.ts'
import { describeFailure } from '../base/errors.ts'
import type { Finding } from '../base/report.ts'
import type { Project } from '../model/project.ts'
import { toProtocol } from './ranges.ts'
import type { Session } from './session.ts'
import type { Sessions } from './sessions.ts'

const SEVERITIES = { error: 1, warning: 2, notice: 4 } as const
/** Milliseconds to debounce reloads by, as saves and checkouts change files in bursts. */
const RELOAD_DELAY = 300

export function diagnosticOf(finding: Finding): lsp.Diagnostic {
  const { rule, severity, message, advice } = finding
  return {
    range: toProtocol(finding),
    severity: SEVERITIES[severity],
    source: 'lime',
    code: rule,
    message: `${message} ${advice}`,
    ...(rule === 'dead-css' && { tags: [lsp.DiagnosticTag.Unnecessary] }),
  }
}

/** Keeps the editor's diagnostics current. */
export class Publisher {
  readonly #connection: lsp.Connection
  readonly #documents: lsp.TextDocuments<TextDocument>
  readonly #sessions: Sessions
  readonly #pending = new Set<Session>()
  readonly #reloading = new WeakMap<Session, NodeJS.Timeout>()
  readonly #failures = new WeakMap<Session, string>()

  constructor(connection: lsp.Connection, documents: lsp.TextDocuments<TextDocument>, sessions: Sessions) {
    this.#connection = connection
    this.#documents = documents
    this.#sessions = sessions
  }

  /** Publishes diagnostics for all of a project's open files, as an edit in one can change another's findings. */
  publish(session: Session): void {
    if (this.#pending.has(session)) return
    this.#pending.add(session)
    setImmediate(() =>
      session
        .use((project) => this.#send(session, project))
        .catch((error: unknown) => {
          this.#pending.delete(session)
          if (describeFailure(error) !== this.#failures.get(session)) this.showFailure(error)
          this.#failures.set(session, describeFailure(error))
        }),
    )
  }

  reload(session: Session): void {
    clearTimeout(this.#reloading.get(session))
    const run = () => {
      session.reload()
      if (this.#openIn(session).length > 0) this.publish(session)
    }
    this.#reloading.set(session, setTimeout(run, RELOAD_DELAY))
  }

  clear(uri: string): void {
    void this.#connection.sendDiagnostics({ uri, diagnostics: [] })
  }

  showFailure(error: unknown): void {
    const message = `Lime: ${describeFailure(error)}`
    void this.#connection.sendNotification(lsp.ShowMessageNotification.type, { type: lsp.MessageType.Error, message })
  }

  #openIn(session: Session): { uri: string; version: number; path: string }[] {
    return this.#documents.all().flatMap(({ uri, version }) => {
      const found = this.#sessions.find(uri)
      return found?.session === session ? { uri, version, path: found.path } : []
    })
  }

  async #send(session: Session, project: Project): Promise<void> {
    this.#pending.delete(session)
    const open = this.#openIn(session)
    const paths = open.map(({ path }) => path).filter((path) => project.files.has(path))
    const findings = groupBy(await findingsIn(project, paths), ({ file }) => file)
    for (const { uri, version, path } of open.filter((document) => this.#documents.get(document.uri)))
      void this.#connection.sendDiagnostics({ uri, version, diagnostics: (findings.get(path) ?? []).map(diagnosticOf) })
    this.#failures.delete(session)
  }
}
