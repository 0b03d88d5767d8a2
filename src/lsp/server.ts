import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import * as lsp from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { findingsIn } from '../analysis/check.ts'
import { linkAt, nameAt } from '../analysis/lookup.ts'
import { renameableAt, renameEdits } from '../analysis/rename.ts'
import { embedded } from '../base/assets.ts'
import { groupBy } from '../base/collections.ts'
import { describeFailure, LimeError } from '../base/errors.ts'
import { whenLoaded } from '../base/lazy.ts'
import type { Finding } from '../base/report.ts'
import type { Place } from '../project/files.ts'
import type { Project } from '../model/project.ts'
import { completionsAt } from './completion.ts'
import { hoverAt } from './hover.ts'
import { quickFixesOf } from './quick-fixes.ts'
import { rangeOf, toProtocol } from './ranges.ts'
import { Session } from './session.ts'

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['"', "'", ' ', '.', '(', '-', '$', '@'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  renameProvider: { prepareProvider: true },
}
const SEVERITIES = { error: 1, warning: 2, notice: 4 } as const
/** Saves and checkouts come in bursts. */
const RELOAD_DELAY = 300

function diagnosticOf(finding: Finding): lsp.Diagnostic {
  const { rule, severity, message } = finding
  return {
    range: toProtocol(finding),
    severity: SEVERITIES[severity],
    source: 'lime',
    code: rule,
    message,
    ...(rule === 'dead-css' && { tags: [lsp.DiagnosticTag.Unnecessary] }),
  }
}

/** Never returns: the protocol's `exit` ends the process. */
export function serve(cwd: string): Promise<never> {
  const connection = lsp.createConnection(process.stdin, process.stdout)
  const documents = new lsp.TextDocuments(TextDocument)
  let session: Session
  let lastFailure = ''
  let isPending = false
  let reloading: NodeJS.Timeout | undefined
  let canWatch = false

  /** An edit in one file can change the findings of any other, so all open ones are published. */
  const publish = () => {
    if (isPending) return
    isPending = true
    const run = async (project: Project) => {
      isPending = false
      const open = documents.all().map(({ uri, version }) => ({ uri, version, path: session.pathOf(uri) ?? '' }))
      const findings = groupBy(
        await findingsIn(
          project,
          open.map(({ path }) => path).filter((path) => project.files.has(path)),
        ),
        ({ file }) => file,
      )
      for (const { uri, version, path } of open)
        if (documents.get(uri))
          void connection.sendDiagnostics({ uri, version, diagnostics: (findings.get(path) ?? []).map(diagnosticOf) })
      lastFailure = ''
    }
    setImmediate(() =>
      session.use(run).catch((error: unknown) => {
        isPending = false
        const message = `Lime: ${describeFailure(error)}`
        if (message !== lastFailure)
          void connection.sendNotification(lsp.ShowMessageNotification.type, { type: lsp.MessageType.Error, message })
        lastFailure = message
      }),
    )
  }
  const reload = () => {
    clearTimeout(reloading)
    reloading = setTimeout(() => {
      session.reload()
      publish()
    }, RELOAD_DELAY)
  }
  /** Answers a request about a position. A refusal goes back as the protocol's error. */
  const at = async <T>(
    { textDocument, position }: lsp.TextDocumentPositionParams,
    answer: (project: Project, file: string, offset: number) => T | Promise<T>,
  ): Promise<T | null> => {
    const file = session.pathOf(textDocument.uri)
    try {
      return await session.use((project) =>
        file && project.files.has(file)
          ? answer(
              project,
              file,
              project.files.lines(file).offsetOf({ line: position.line + 1, column: position.character + 1 }),
            )
          : null,
      )
    } catch (error) {
      throw error instanceof LimeError ? new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message) : error
    }
  }
  const locate = (project: Project, places: Place[]) =>
    places.map((place) => ({ uri: session.uriOf(place.file), range: rangeOf(project, place) }))

  connection.onInitialize(async ({ workspaceFolders, rootUri, capabilities }) => {
    const uri = workspaceFolders?.[0]?.uri ?? rootUri
    session = await Session.open(uri ? fileURLToPath(uri) : resolve(cwd), () => documents.all())
    canWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true
    return { capabilities: CAPABILITIES, serverInfo: { name: 'lime', version: embedded().version } }
  })
  connection.onInitialized(() => {
    if (canWatch)
      connection.client
        .register(lsp.DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
        .catch(() => undefined)
  })
  connection.onDidChangeWatchedFiles(({ changes }) => {
    const isNews = ({ uri }: lsp.FileEvent) => !/^\.git\//.test(session.pathOf(uri) ?? '.git/')
    if (changes.some(isNews)) reload()
  })
  documents.onDidChangeContent(publish)
  documents.onDidSave(reload)
  documents.onDidClose(({ document: { uri } }) => {
    void connection.sendDiagnostics({ uri, diagnostics: [] })
    reload()
  })

  connection.onCompletion((request) => at(request, completionsAt))
  connection.onHover((request) => at(request, hoverAt))
  connection.onDefinition((request) =>
    at(request, (project, file, offset) => locate(project, nameAt(project, file, offset)?.definitions ?? [])),
  )
  connection.onReferences((request) =>
    at(request, (project, file, offset) => {
      const { uses = [], definitions = [] } = linkAt(project, file, offset) ?? {}
      return locate(project, [...(request.context.includeDeclaration ? definitions : []), ...uses])
    }),
  )
  connection.onPrepareRename((request) =>
    at(request, (project, file, offset) => rangeOf(project, renameableAt(project, file, offset))),
  )
  connection.onRenameRequest((request) =>
    at(request, (project, file, offset) => {
      const edits = groupBy(
        renameEdits(project, renameableAt(project, file, offset), request.newName),
        (edit) => edit.file,
      )
      return {
        changes: Object.fromEntries(
          [...edits].map(([path, inFile]) => [
            session.uriOf(path),
            inFile.map((edit) => ({ range: rangeOf(project, edit), newText: edit.text })),
          ]),
        ),
      }
    }),
  )
  connection.onCodeAction(({ textDocument, range }) =>
    at({ textDocument, position: range.start }, async (project, file) => {
      const findings = (await findingsIn(project, [file])).filter(
        ({ line, endLine }) => line - 1 <= range.end.line && range.start.line <= endLine - 1,
      )
      return whenLoaded(() =>
        findings.flatMap((finding) =>
          quickFixesOf(project, finding).map(({ edits, ...action }) => ({
            ...action,
            kind: lsp.CodeActionKind.QuickFix,
            diagnostics: [diagnosticOf(finding)],
            edit: { changes: { [textDocument.uri]: edits } },
          })),
        ),
      )
    }),
  )

  documents.listen(connection)
  connection.listen()
  return new Promise(() => {})
}
