import { groupBy } from '../base/collections.ts'
import { isRuleId, RULE_IDS, type RuleId } from '../base/report.ts'
import { code, editDistance, hintFor, nearest } from '../base/text.ts'
import type { Ignore } from '../extract/facts.ts'
import type { Project } from '../model/project.ts'
import { hides } from '../project/codebase.ts'
import type { Place, Placed } from '../project/files.ts'
import type { Problem, Rule, Verdict } from './rule.ts'

type Word = Place & { name: string }

/** How far a word without a dash may be from a rule, before it is taken for the start of a reason. */
const MOST_SLIPS = 2

/** The comments that name no rule. */
export const unusedIgnore: Rule = {
  id: 'unused-ignore',
  find: (project, { files }) =>
    ignoresIn(project, files).flatMap((ignore) =>
      unknownRulesOf(project, ignore).map((word) => {
        const effect = ignore.rules.length === 0 ? 'so this comment hides every rule' : 'so it hides nothing'
        return problemOf(word, {
          severity: 'warning',
          message: `${code(word.name)} is no rule of Lime's, ${effect}. ${hintFor(word.name, RULE_IDS)}`,
          cause: `An ignore comment names ${code(word.name)}.`,
          suggestion: nearest(word.name, RULE_IDS),
        })
      }),
    ),
}

/** The comments that hide none of the problems, which must be all that the files have. */
export function idleIgnores(project: Project, files: string[], problems: Problem[]): Problem[] {
  const byFile = groupBy(problems, ({ file }) => file)
  return ignoresIn(project, files).flatMap((ignore) => {
    const { file, directive, rules } = ignore
    if (unknownRulesOf(project, ignore).length > 0) return []
    const covered = (byFile.get(file) ?? []).filter(({ rule, start }) => hides(ignore, rule, start))
    const isIdle = (rule?: RuleId) =>
      !(rule && project.config.rules[rule] === 'off') &&
      !covered.some((problem) => problem.rule === (rule ?? problem.rule) && problem.judge()?.verdict)
    const blanket = { ...directive, file, name: project.files.textOf({ ...directive, file }) }
    const idle =
      rules.length > 0
        ? wordsOf(project, ignore).filter(({ name }) => isRuleId(name) && isIdle(name))
        : [blanket].filter(() => isIdle())
    return idle.map((word) =>
      problemOf(word, {
        severity: 'notice',
        message: `This comment hides no ${rules.length > 0 ? `${code(word.name)} ` : ''}finding.`,
        cause: 'What it was for may have been mended or moved.',
      }),
    )
  })
}

/** Prose only quotes such comments. */
function ignoresIn(project: Project, paths: string[]): Placed<Ignore>[] {
  const { files } = project
  const isCode = (file: string) => !files.isText(file) && !/^(?:markdown|mdx)$/.test(files.language(file))
  return paths
    .filter((file) => files.includes(file, 'lime-ignore') && isCode(file) && project.getsFindings(file))
    .flatMap((file) => files.facts(file).ignores.map((ignore) => ({ ...ignore, file })))
}

/** Its rules as they are written, and the word after them. */
function wordsOf({ files }: Project, { file, directive, rules }: Placed<Ignore>): Word[] {
  const line = files.textOf({ file, start: directive.start, end: directive.end + 40 })
  const [listed = ''] = /^[\w-]+(?:[ \t,]+\w+(?:-\w+)*)*/.exec(line) ?? []
  return [...listed.matchAll(/[\w-]+/g)].slice(1, rules.length + 2).map(({ 0: name, index }) => {
    const start = directive.start + index
    return { file, name, start, end: start + name.length }
  })
}

/** After a known rule, a word that is near none starts the reason. */
function unknownRulesOf(project: Project, ignore: Placed<Ignore>): Word[] {
  const isSlip = (name: string) => RULE_IDS.some((rule) => editDistance(rule, name.toLowerCase()) <= MOST_SLIPS)
  const isMeantAsRule = (name: string) =>
    ignore.rules.includes(name) ? !ignore.rules.some(isRuleId) || nearest(name, RULE_IDS) !== undefined : isSlip(name)
  return wordsOf(project, ignore).filter(({ name }) => !isRuleId(name) && isMeantAsRule(name))
}

function problemOf(word: Word, verdict: Verdict): Problem {
  return { ...word, rule: 'unused-ignore', kind: 'ignore', judge: () => ({ verdict, doubts: [] }) }
}
