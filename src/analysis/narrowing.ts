import { isInside } from '../base/paths.ts'
import type { Options } from './context.ts'

export function isReported({ paths = [] }: Options, file: string): boolean {
  return paths.length === 0 || paths.some((path) => isInside(file, path))
}

/** Whether the paths and the rules that were asked for take a finding in. */
export function isAskedFor(options: Options, { file, rule }: { file: string; rule: string }): boolean {
  const { rules = [] } = options
  return isReported(options, file) && (rules.length === 0 || rules.some((asked) => asked === rule))
}
