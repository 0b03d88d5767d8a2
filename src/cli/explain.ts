import { readBuiltFile } from '../base/assets.ts'
import { LimeError } from '../base/errors.ts'
import { RULE_IDS } from '../base/report.ts'
import { code, hintFor } from '../base/text.ts'
import { idsLike, isRuleOrProof } from '../proofs/index.ts'
import { RULE_WORDING } from '../report/wording.ts'
import { columns, type Command } from './command.ts'
import { useColor } from './output.ts'

export const explainCommand: Command = {
  name: 'explain',
  summary: 'Explain a rule or one kind of finding: what it reports, and what to do',
  positionals: '[RULE | PROOF]',
  flags: {},
  examples: [
    ['lime explain dead-css', 'One rule'],
    ['lime explain dead-css/never-used', 'One kind of finding: its evidence, and how to change its severity'],
    ['lime explain', 'List the rules'],
  ],
  async run({ positionals: [rule, extra] }) {
    if (extra) throw new LimeError('Give one rule. `lime explain` lists them.')
    if (rule === undefined) {
      process.stdout.write(`Rules:\n${columns(RULE_IDS.map((id) => [id, RULE_WORDING[id].description]))}\n`)
      return 0
    }
    if (!isRuleOrProof(rule)) throw new LimeError(`Unknown rule ${code(rule)}. ${hintFor(rule, idsLike(rule))}`)
    const { renderRulePage } = await import('../report/rule-page.ts')
    process.stdout.write(renderRulePage(readBuiltFile('rules.md'), rule, useColor()))
    return 0
  },
}
