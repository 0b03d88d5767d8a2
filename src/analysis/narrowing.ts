import { isInside } from '../base/paths.ts'
import { ruleOf } from '../proofs/index.ts'
import type { Options } from './context.ts'

export function isReported({ paths = [] }: Options, file: string): boolean {
  return paths.length === 0 || paths.some((path) => isInside(file, path))
}

/** Whether a finding passes the user's path and rule filters. With no `proof` yet, any filter in its rule matches. */
export function isAskedFor(options: Options, found: { file: string; rule: string; proof?: string }): boolean {
  const { rules = [] } = options
  const { file, rule, proof } = found
  const takes = (asked: string) => asked === rule || (proof === undefined ? ruleOf(asked) === rule : asked === proof)
  return isReported(options, file) && (rules.length === 0 || rules.some(takes))
}
