const { workspace } = require('vscode')
const { LanguageClient } = require('vscode-languageclient/node')

let client

exports.activate = () => {
  if (!workspace.workspaceFolders) return undefined
  const server = { command: workspace.getConfiguration('lime').get('command'), args: ['lsp', '--stdio'] }
  // A class name can be in a file of any language.
  client = new LanguageClient('lime', 'Lime', server, { documentSelector: [{ scheme: 'file' }] })
  return client.start()
}

exports.deactivate = () => client?.stop()
