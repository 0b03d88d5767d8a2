import type { Options } from '../analysis/context.ts'
import { idsLike, isRuleOrProof, RULES_AND_PROOFS } from '../proofs/index.ts'
import { indexPath } from '../store/index-path.ts'
import type { Arguments, Flag } from './command.ts'

export const ANALYSIS_FLAGS: Record<string, Flag> = {
  config: { value: 'FILE', help: "The config file, from the repository's root (default: lime.config.json)" },
  'no-cache': { help: 'Do not read or write the cache' },
  threads: {
    value: 'N',
    help: 'Parse on this many threads (default: chosen by the amount of work)',
    shape: [/^[1-9]\d?$/, 'Give a number from 1 to 99.'],
  },
  full: { help: 'Parse every file and check every name: slower, with the same result' },
  timings: { help: 'Print the time of each stage to standard error' },
}

export const RULE_FLAG: Record<string, Flag> = {
  rule: {
    value: 'RULE',
    help: 'Only this rule, or this RULE/KIND of finding; can be repeated',
    choices: RULES_AND_PROOFS,
    choicesLike: idsLike,
    repeats: true,
  },
}

export function optionsOf(
  { flags, lists, switches }: Arguments,
  root: string | undefined,
  gitDirectory: string | undefined,
): Options {
  return {
    root,
    config: flags.config,
    rules: lists.rule?.filter(isRuleOrProof) ?? [],
    full: switches.has('full'),
    threads: flags.threads ? Number(flags.threads) : undefined,
    index: switches.has('no-cache') ? undefined : indexPath(root ?? '', gitDirectory),
  }
}
