import type { Command } from './command.ts'

export const lspCommand: Command = {
  name: 'lsp',
  summary: 'Serve the Language Server Protocol to an editor',
  flags: {
    stdio: { help: 'Talk over standard input and output (the default)' },
    clientProcessId: { value: 'PID', help: 'End when this process does' },
  },
  examples: [['lime lsp --stdio', "The command for your editor's settings"]],
  run: async ({ cwd }) => (await import('../lsp/server.ts')).serve(cwd),
}
