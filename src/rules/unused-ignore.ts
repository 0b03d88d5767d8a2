import { groupBy } from '../base/collections.ts'
import { isRuleId, RULE_IDS } from '../base/report.ts'
import { editDistance, hintFor, nearest } from '../base/text.ts'
import { isRuleOn } from '../config/config.ts'
import type { Ignore } from '../extract/facts.ts'
import type { Project } from '../model/project.ts'
import { hides } from '../project/codebase.ts'
import type { Place, Placed } from '../project/files.ts'
import { hidesNothing, unknownRule } from '../proofs/ignores.ts'
import { idsLike, isRuleOrProof, ruleOf } from '../proofs/index.ts'
import type { Judgement, Problem, Rule } from './rule.ts'

type Word = Place & { name: string }

/** How far a word without a dash may be from a rule, before it is taken for the start of a reason. */
const MOST_EDITS = 2

/** The comments that name no rule. */
export const unusedIgnore: Rule = {
  id: 'unused-ignore',
  find: (project, { files }) =>
    ignoresIn(project, files).flatMap((ignore) =>
      unknownRulesOf(project, ignore).map((word) => {
        const { name } = word
        const hidden = ignore.rules.length === 0 ? 'every rule' : isRuleId(ruleOf(name)) ? 'the whole rule' : 'nothing'
        const proved = unknownRule({ name, hides: hidden, hint: hintFor(name, idsLike(name)) })
        return problemOf(word, { proved, suggestion: nearest(name, idsLike(name)) })
      }),
    ),
}

/** The comments that hide none of the problems, which must be all that the files have. */
export function idleIgnores(project: Project, files: string[], problems: Problem[]): Problem[] {
  const byFile = groupBy(problems, ({ file }) => file)
  return ignoresIn(project, files).flatMap((ignore) => {
    const { file, directive, rules } = ignore
    if (unknownRulesOf(project, ignore).length > 0) return []
    // A diff may give a problem another proof than a check does, so a proof's rule stands for it.
    const covered = (byFile.get(file) ?? []).filter(({ rule, start }) =>
      hides({ ...ignore, rules: rules.map(ruleOf) }, rule, start),
    )
    const isIdle = (id?: string) =>
      (!id || isRuleOn(project.config, ruleOf(id))) &&
      !covered.some((problem) => problem.rule === ruleOf(id ?? problem.rule) && problem.judge()?.proved)
    const blanket = { ...directive, file, name: project.files.textOf({ ...directive, file }) }
    const idle =
      rules.length > 0
        ? wordsOf(project, ignore).filter(({ name }) => isRuleOrProof(name) && isIdle(name))
        : [blanket].filter(() => isIdle())
    return idle.map((word) =>
      problemOf(word, { proved: hidesNothing({ rule: rules.length > 0 ? word.name : undefined }) }),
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
  const [listed = ''] = /^[\w-]+(?:[ \t,]+\w+(?:-\w+)*(?:\/[a-z]+(?:-[a-z]+)*)?)*/.exec(line) ?? []
  return [...listed.matchAll(/[\w/-]+/g)].slice(1, rules.length + 2).map(({ 0: name, index }) => {
    const start = directive.start + index
    return { file, name, start, end: start + name.length }
  })
}

/** After a known rule, a word that is near none starts the reason. */
function unknownRulesOf(project: Project, ignore: Placed<Ignore>): Word[] {
  const isTypo = (name: string) => RULE_IDS.some((rule) => editDistance(rule, name.toLowerCase()) <= MOST_EDITS)
  const isMeantAsRule = (name: string) =>
    ignore.rules.includes(name)
      ? !ignore.rules.some((id) => isRuleId(ruleOf(id))) || nearest(name, idsLike(name)) !== undefined
      : isTypo(name)
  return wordsOf(project, ignore).filter(({ name }) => !isRuleOrProof(name) && isMeantAsRule(name))
}

function problemOf(word: Word, judgement: Judgement): Problem {
  return { ...word, rule: 'unused-ignore', kind: 'ignore', judge: () => judgement }
}
