import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createProtocolConnection } from 'vscode-languageserver-protocol/node'
import { CLI, NODE_24 } from './lime.ts'
import { CLEAN_ENV } from './repository.ts'

/** Talks to the built language server over stdio, as an editor does. */
export async function startEditor(folder, subfolders, capabilities = {}) {
  const server = spawn(NODE_24, [CLI, 'lsp', '--stdio'], { env: CLEAN_ENV, stdio: ['pipe', 'pipe', 'inherit'] })
  const connection = createProtocolConnection(server.stdout, server.stdin)
  const uriOf = (path) => pathToFileURL(join(folder, path)).href
  const waiting = new Map()
  let version = 0
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) =>
    waiting.get(uri)?.(diagnostics),
  )
  connection.onNotification('window/showMessage', ({ message }) => waiting.get('message')?.(message))
  connection.listen()
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    workspaceFolders: subfolders?.map((name) => ({ name, uri: uriOf(name) })),
    capabilities,
  })
  await connection.sendNotification('initialized', {})
  const next = (key) => new Promise((resolve) => waiting.set(key, resolve))
  return {
    uriOf,
    nextDiagnostics: (path) => next(uriOf(path)),
    nextMessage: () => next('message'),
    open(path, text = readFileSync(join(folder, path), 'utf8')) {
      void connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri: uriOf(path), languageId: '', version: ++version, text },
      })
      return next(uriOf(path))
    },
    edit(path, text) {
      void connection.sendNotification('textDocument/didChange', {
        textDocument: { uri: uriOf(path), version: ++version },
        contentChanges: [{ text }],
      })
      return next(uriOf(path))
    },
    addFolder: (name) =>
      connection.sendNotification('workspace/didChangeWorkspaceFolders', {
        event: { added: [{ name, uri: uriOf(name) }], removed: [] },
      }),
    ask: (method, path, line, character, more) =>
      connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: uriOf(path) },
        position: { line, character },
        ...more,
      }),
    async stop() {
      await connection.sendRequest('shutdown')
      await connection.sendNotification('exit')
      return new Promise((resolve) => server.on('exit', resolve))
    },
  }
}
