import { LimeError } from '../base/errors.ts'
import { code } from '../base/text.ts'
import type { Options } from '../analysis/context.ts'
import { indexPath } from '../store/index-path.ts'
import type { Arguments, Flag } from './command.ts'

export const ANALYSIS_FLAGS: Record<string, Flag> = {
  config: { value: 'FILE', help: "The config file, from the repository's root (default: lime.config.json)" },
  'no-cache': { help: 'Use neither the index nor the last report' },
  threads: { value: 'N', help: 'Parse on this many threads (default: as many as the work repays)' },
  full: { help: 'Parse every file and look at every name: slower, with the same result' },
  timings: { help: 'Print the time of each stage to standard error' },
}

export function optionsOf(
  { flags, switches }: Arguments,
  root: string | undefined,
  gitDirectory: string | undefined,
): Options {
  if (flags.threads && !/^[1-9]\d?$/.test(flags.threads))
    throw new LimeError(`\`--threads\` cannot be ${code(flags.threads)}. Give a number from 1 to 99.`)
  return {
    root,
    config: flags.config,
    full: switches.has('full'),
    threads: flags.threads ? Number(flags.threads) : undefined,
    index: switches.has('no-cache') ? undefined : indexPath(root ?? '', gitDirectory),
  }
}
