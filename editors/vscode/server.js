const { existsSync, realpathSync } = require('node:fs')
const { delimiter, dirname, isAbsolute, join } = require('node:path')

const SCRIPT = '@lime/action/dist/cli/index.js'

/** The script behind the command. On Windows npm installs a `.cmd` file, which cannot start without a shell. */
function scriptOf(command, path) {
  const places = isAbsolute(command) ? [command] : path.split(delimiter).map((folder) => join(folder, command))
  const found = places.find((place) => existsSync(place) || existsSync(`${place}.cmd`))
  if (!found) return undefined
  const target = existsSync(found) ? realpathSync(found) : ''
  // Beside a global shim, or above one in `node_modules/.bin`.
  const installed = ['node_modules', '..'].map((folder) => join(dirname(found), folder, SCRIPT))
  return target.endsWith('.js') ? target : installed.find(existsSync)
}

/** How to start the language server: with the editor's own Node, where the command is a script. */
exports.serverOf = (command, env = process.env) => {
  const [script, args] = [scriptOf(command, env.PATH ?? ''), ['lsp', '--stdio']]
  return script
    ? { command: process.execPath, args: [script, ...args], options: { env: { ...env, ELECTRON_RUN_AS_NODE: '1' } } }
    : { command, args }
}
