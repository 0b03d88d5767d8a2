const { workspace } = require('vscode')
const { LanguageClient } = require('vscode-languageclient/node')
const { serverOf } = require('./server.js')

let client

exports.activate = () => {
  if (!workspace.workspaceFolders) return undefined
  const server = serverOf(workspace.getConfiguration('lime').get('command'))
  // A class name can be in a file of any language.
  client = new LanguageClient('lime', 'Lime', server, { documentSelector: [{ scheme: 'file' }] })
  return client.start()
}

exports.deactivate = () => client?.stop()
