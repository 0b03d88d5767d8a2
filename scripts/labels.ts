// The labelled findings in accuracy/labels.tsv, and the severity that they earn each proof. docs/accuracy.md has the rule.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Severity } from '../src/base/report.ts'

export const LABELS = join(import.meta.dirname, '../accuracy/labels.tsv')

export interface Label {
  repo: string
  command: 'diff' | 'check'
  base: string
  commit: string
  /** The proof that the current build gives the finding. It is empty if that reports nothing. */
  proof: string
  rule: string
  name: string
  file: string
  verdict: 'good' | 'idle' | 'bad'
  reason: string
}

export function readLabels(path = LABELS): Label[] {
  const [columns = [], ...rows] = readFileSync(path, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'))
  return rows.map((row) => Object.fromEntries(columns.map((column, at) => [column, row[at] ?? ''])) as unknown as Label)
}

export function writeLabels(labels: Label[], path = LABELS): void {
  const rows = [Object.keys(labels[0]!), ...labels.map((label) => Object.values(label))]
  writeFileSync(path, rows.map((row) => `${row.join('\t')}\n`).join(''))
}

export interface Score {
  good: number
  idle: number
  bad: number
  repositories: number
}

export function scoreOf(labels: Label[]): Score {
  const count = (wanted: Label['verdict']) => labels.filter(({ verdict }) => verdict === wanted).length
  const repositories = new Set(labels.map(({ repo }) => repo)).size
  return { good: count('good'), idle: count('idle'), bad: count('bad'), repositories }
}

export const isRare = ({ good, idle, bad, repositories }: Score) => good + idle + bad < 20 || repositories < 5

/** The most that a proof may be. `isConfirmed`: a test shows in a compiler or in Chromium that its mistake does harm. */
export function earnedBy(score: Score, isConfirmed: boolean): Severity | 'nothing' {
  const { good, idle, bad } = score
  const all = good + idle + bad
  if (isRare(score) ? isConfirmed && bad === 0 : bad * 30 <= all && good >= 0.8 * all) return 'error'
  if (bad * 10 <= all && (isRare(score) || good >= 0.6 * all)) return 'warning'
  return bad * 2 < all || isRare(score) ? 'notice' : 'nothing'
}
