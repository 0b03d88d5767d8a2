import { LimeError } from '../base/errors.ts'
import { printable } from '../base/text.ts'
import { ANALYSIS_FLAGS } from './analysis-options.ts'
import type { Command } from './command.ts'
import { withProgress } from './output.ts'
import { openProject } from './sides.ts'

function table(rows: Record<string, unknown>[]): string {
  if (!rows[0]) return 'No rows.\n'
  const cells = [
    Object.keys(rows[0]),
    ...rows.map((row) => Object.values(row).map((value) => printable(String(value ?? '')))),
  ]
  const widths = cells[0]!.map((_, column) => cells.reduce((widest, row) => Math.max(widest, row[column]!.length), 0))
  const lines = cells.map((row) => row.map((cell, column) => cell.padEnd(widths[column]!)).join('  '))
  return lines.map((line) => `${line.trimEnd()}\n`).join('')
}

export const queryCommand: Command = {
  name: 'query',
  summary: 'Run SQL, read-only, on the views files, definitions, uses, tokens, findings and loads',
  positionals: '"SQL"',
  flags: { format: { value: 'FORMAT', help: 'How to print the rows', choices: ['text', 'json'] }, ...ANALYSIS_FLAGS },
  examples: [['lime query "SELECT name, file, line FROM tokens"', 'Every design token']],
  async run(args) {
    const [sql, extra] = args.positionals
    if (!sql || extra) throw new LimeError('Give one SQL statement, in quotes. See `lime query --help`.')
    const { query } = await import('../analysis/query.ts')
    const { snapshot, options } = await openProject(args)
    const rows = await withProgress((progress) => query(snapshot, sql, { ...options, progress }))
    const plain = (_: string, value: unknown) => (typeof value === 'bigint' ? `${value}` : value)
    process.stdout.write(args.flags.format === 'json' ? `${JSON.stringify(rows, plain, 2)}\n` : table(rows))
    return 0
  },
}
