import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser'
import { isRecord } from '../base/collections.ts'
import { LimeError } from '../base/errors.ts'
import { Lines } from '../base/lines.ts'
import { SEVERITIES, type RuleId, type Severity } from '../base/report.ts'
import { code, hintFor } from '../base/text.ts'
import { idsLike, PROOFS, ruleOf, RULES_AND_PROOFS } from '../proofs/index.ts'
import type { ProofId, ProofRow } from '../proofs/proof.ts'

type Level = Severity | 'off'
export const ROLES = ['source', 'test', 'foreign', 'prose'] as const

export interface Config {
  rules: Partial<Record<RuleId | ProofId, Level>>
  ignorePaths: string[]
  ignoreNames: string[]
  /** Globs by role, for files that Lime would otherwise misclassify. */
  roles: Partial<Record<(typeof ROLES)[number], string[]>>
  classHelpers: string[]
  queries: string[]
  tokenFiles: string[]
  /** The width of each named breakpoint, such as `{ "tablet": "768px" }`. */
  breakpoints: Record<string, string>
  /** Report every hardcoded colour as at least a warning, even if the project often hardcodes colours. */
  reportAllColors: boolean
}

export const DEFAULT_CONFIG: Config = {
  rules: {},
  ignorePaths: [],
  ignoreNames: [],
  roles: {},
  classHelpers: [],
  queries: [],
  tokenFiles: [],
  reportAllColors: false,
  breakpoints: {},
}

/** A finding kind's severity. Its own `rule/kind` key wins; the `rule` key can turn a notice off but not raise it. */
export function levelOf({ rules }: Config, { id, severity }: ProofRow): Level {
  const ofRule = rules[ruleOf(id)]
  return rules[id] ?? (severity === 'notice' && ofRule !== 'off' ? undefined : ofRule) ?? severity
}

export const isRuleOn = (config: Config, rule: RuleId) =>
  PROOFS.some((proof) => ruleOf(proof.id) === rule && levelOf(config, proof) !== 'off')

type Reject = (problem: string) => never
type Reader<T> = (value: unknown, key: string, reject: Reject) => T

const strings: Reader<string[]> = (value, key, reject) =>
  Array.isArray(value) && value.every((item) => typeof item === 'string' && item !== '')
    ? value
    : reject(`${code(key)} must be a list of strings that are not empty. Write it as ["a", "b"].`)

function knownKeys(
  value: unknown,
  key: string,
  known: readonly string[],
  reject: Reject,
  hints: (key: string) => readonly string[] = () => known,
): [string, unknown][] {
  if (!isRecord(value)) return reject(`${key} must be an object. Write it as { "${known[0]}": … }.`)
  const unknown = Object.keys(value).find((name) => !known.includes(name))
  if (unknown === undefined) return Object.entries(value)
  return reject(`unknown key ${code(unknown)} in ${key}. ${hintFor(unknown, hints(unknown))}`)
}

const READERS: { [Key in keyof Config]: Reader<Config[Key]> } = {
  rules(value, key, reject) {
    const levels: unknown[] = [...SEVERITIES, 'off']
    for (const [rule, level] of knownKeys(value, code(key), RULES_AND_PROOFS, reject, idsLike)) {
      if (levels.includes(level)) continue
      reject(`\`${rule}\` is set to ${code(JSON.stringify(level))}. Use one of: ${levels.join(', ')}.`)
    }
    return value as Config['rules']
  },
  ignorePaths: strings,
  ignoreNames: strings,
  roles(value, key, reject) {
    for (const [role, globs] of knownKeys(value, code(key), ROLES, reject)) strings(globs, `${key}.${role}`, reject)
    return value as Config['roles']
  },
  classHelpers(value, key, reject) {
    const names = strings(value, key, reject)
    const bad = names.find((name) => !/^[\w$]+(?:\.[\w$]+)*$/.test(name))
    return bad ? reject(`${code(bad)} in \`classHelpers\` is not a function name. Write it as "cx" or "ui.cx".`) : names
  },
  queries: strings,
  tokenFiles: strings,
  reportAllColors: (value, key, reject) =>
    typeof value === 'boolean' ? value : reject(`${code(key)} must be true or false, without quotes.`),
  breakpoints(value, key, reject) {
    const entries = Array.isArray(value)
      ? value.map((width: unknown) => [width, width])
      : isRecord(value)
        ? Object.entries(value)
        : [[key, undefined]]
    const widths = entries.map(
      ([name, width]) => [String(name), typeof width === 'number' ? `${width}px` : String(width)] as const,
    )
    if (widths.every(([, width]) => /^\d*\.?\d+(?:px|r?em)$/.test(width))) return Object.fromEntries(widths)
    return reject(`${code(key)} must hold widths in px, em or rem. Write it as { "tablet": "768px" } or ["768px"].`)
  },
}

export function parseConfig(file: string, text: string): Config {
  const errors: ParseError[] = []
  const json: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {}
  if (errors[0]) {
    const { line, column } = new Lines(text).positionOf(errors[0].offset)
    const cause = printParseErrorCode(errors[0].error).replace(/(?<=.)[A-Z]/g, ' $&')
    throw new LimeError(`${file}:${line}:${column}: not valid JSON (${cause.toLowerCase()}). Correct the syntax there.`)
  }
  const reject: Reject = (problem) => {
    throw new LimeError(`${file}: ${problem}`)
  }
  const entries = knownKeys(json, 'the config', [...Object.keys(READERS), '$schema'], reject)
    .filter(([key]) => key !== '$schema')
    .map(([key, value]) => [key, READERS[key as keyof Config](value, key, reject)])
  return { ...DEFAULT_CONFIG, ...Object.fromEntries(entries) }
}
