// Writes the parts of the docs that follow from the code and the labels: npm run docs
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { groupBy } from '../src/base/collections.ts'
import { PROOFS, ruleOf, RULES_AND_PROOFS } from '../src/proofs/index.ts'
import { table } from '../src/report/markdown-item.ts'
import { readLabels, scoreOf } from './labels.ts'

function proofsOf(rule: string): string {
  const rows = PROOFS.filter(({ id }) => ruleOf(id) === rule).map(({ id, severity, evidence }) => [
    `\`${id}\``,
    severity,
    evidence,
  ])
  return table(['Proof', 'Default', 'Evidence'], rows)
}

function scores(): string {
  const byProof = groupBy(readLabels(), ({ proof }) => proof)
  const rows = PROOFS.filter(({ id }) => byProof.has(id)).map(({ id, severity }) => [
    `\`${id}\``,
    severity,
    ...Object.values(scoreOf(byProof.get(id)!)).map(String),
  ])
  return table(['Proof', 'Default', 'Good', 'Idle', 'Bad', 'Repositories'], rows)
}

/** Replaces the table after each `<!-- generated: NAME -->`, where the name is a rule or `scores`. */
const withTables = (text: string) =>
  text.replace(
    /^(<!-- generated: ([\w-]+) -->)\n(?:\n(?:\|.*\n)+)?/gm,
    (_, marker: string, name: string) => `${marker}\n\n${name === 'scores' ? scores() : proofsOf(name)}\n`,
  )

function withRuleKeys(text: string): string {
  const schema = JSON.parse(text)
  const { rules } = schema.properties
  const [level] = Object.values(rules.properties)
  rules.properties = Object.fromEntries(RULES_AND_PROOFS.map((id) => [id, level]))
  return JSON.stringify(schema)
}

const PAGES = { 'rules.md': withTables, 'accuracy.md': withTables, 'lime.schema.json': withRuleKeys }

/** The text that each page should have, by its path. */
export async function generatedPages(): Promise<[path: string, text: string][]> {
  const pages = Object.entries(PAGES).map(async ([name, update]): Promise<[string, string]> => {
    const filepath = join(import.meta.dirname, '../docs', name)
    const options = { ...(await resolveConfig(filepath)), filepath }
    return [filepath, await format(update(readFileSync(filepath, 'utf8')), options)]
  })
  return Promise.all(pages)
}

if (import.meta.main) for (const [path, text] of await generatedPages()) writeFileSync(path, text)
