import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import * as lsp from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { embedded } from '../base/assets.ts'
import { Publisher } from './diagnostics.ts'
import { answerRequests } from './requests.ts'
import { Sessions } from './sessions.ts'

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['"', "'", ' ', '.', '(', '-', '$', '@'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  renameProvider: { prepareProvider: true },
  colorProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
}

/** Never returns: the protocol's `exit` ends the process. */
export function serve(cwd: string): Promise<never> {
  const connection = lsp.createConnection(process.stdin, process.stdout)
  const documents = new lsp.TextDocuments(TextDocument)
  const sessions = new Sessions(() => documents.all())
  const publisher = new Publisher(connection, documents, sessions)
  let [canWatch, takesMarkdown] = [false, true]

  const addFolders = async (uris: string[]) => {
    for (const uri of uris) await sessions.add(uri).catch((error: unknown) => publisher.showFailure(error))
  }
  const publish = (uri: string) => {
    const found = sessions.find(uri)
    if (found) publisher.publish(found.session)
    else publisher.clear(uri)
  }
  const reload = (uri: string) => {
    const found = sessions.find(uri)
    if (found && !found.path.startsWith('.git/')) publisher.reload(found.session)
  }

  connection.onInitialize(async ({ workspaceFolders, rootUri, capabilities }) => {
    const folders = workspaceFolders?.map(({ uri }) => uri) ?? []
    await addFolders(folders.length > 0 ? folders : [rootUri ?? pathToFileURL(resolve(cwd)).href])
    canWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true
    takesMarkdown = capabilities.textDocument?.hover?.contentFormat?.[0] !== lsp.MarkupKind.PlainText
    return { capabilities: CAPABILITIES, serverInfo: { name: 'lime', version: embedded().version } }
  })
  connection.onInitialized(() => {
    connection.onNotification(lsp.DidChangeWorkspaceFoldersNotification.type, async ({ event }) => {
      for (const { uri } of event.removed) sessions.remove(uri)
      await addFolders(event.added.map(({ uri }) => uri))
      for (const { uri } of documents.all()) publish(uri)
    })
    if (canWatch)
      connection.client
        .register(lsp.DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
        .catch(() => undefined)
  })
  connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(({ uri }) => reload(uri)))
  documents.onDidChangeContent(({ document }) => publish(document.uri))
  documents.onDidSave(({ document }) => reload(document.uri))
  documents.onDidClose(({ document: { uri } }) => {
    publisher.clear(uri)
    reload(uri)
  })
  answerRequests(connection, sessions, () => takesMarkdown)

  documents.listen(connection)
  connection.listen()
  return new Promise(() => {})
}
