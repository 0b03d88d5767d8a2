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

/** A word within this edit distance of a rule id is a typo of it. Any other word starts the comment's reason. */
const MOST_EDITS = 2

/** Reports `lime-ignore` comments that name an unknown rule. */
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

/** Reports `lime-ignore` comments that suppress nothing. `problems` must be all the problems in `files`. */
export function unneededIgnores(project: Project, files: string[], problems: Problem[]): Problem[] {
  const byFile = groupBy(problems, ({ file }) => file)
  return ignoresIn(project, files).flatMap((ignore) => {
    const { file, directive, rules } = ignore
    if (unknownRulesOf(project, ignore).length > 0) return []
    // Match by rule and not by the full `rule/proof` id, which can differ between `lime diff` and `lime check`.
    const covered = (byFile.get(file) ?? []).filter(({ rule, start }) =>
      hides({ ...ignore, rules: rules.map(ruleOf) }, rule, start),
    )
    const isUnneeded = (id?: string) =>
      (!id || isRuleOn(project.config, ruleOf(id))) &&
      !covered.some((problem) => problem.rule === ruleOf(id ?? problem.rule) && problem.judge()?.proved)
    const blanket = { ...directive, file, name: project.files.textOf({ ...directive, file }) }
    const unneeded =
      rules.length > 0
        ? wordsOf(project, ignore).filter(({ name }) => isRuleOrProof(name) && isUnneeded(name))
        : [blanket].filter(() => isUnneeded())
    return unneeded.map((word) =>
      problemOf(word, { proved: hidesNothing({ rule: rules.length > 0 ? word.name : undefined }) }),
    )
  })
}

/** The `lime-ignore` comments in these files. Markdown and plain text are skipped: they only quote such comments. */
function ignoresIn(project: Project, paths: string[]): Placed<Ignore>[] {
  const { files } = project
  const isCode = (file: string) => !files.isText(file) && !/^(?:markdown|mdx)$/.test(files.language(file))
  return paths
    .filter((file) => files.includes(file, 'lime-ignore') && isCode(file) && project.getsFindings(file))
    .flatMap((file) => files.facts(file).ignores.map((ignore) => ({ ...ignore, file })))
}

/** The rule ids written in an ignore comment, plus the next word, which may be a misspelt id. */
function wordsOf({ files }: Project, { file, directive, rules }: Placed<Ignore>): Word[] {
  const line = files.textOf({ file, start: directive.start, end: directive.end + 40 })
  const [listed = ''] = /^[\w-]+(?:[ \t,]+\w+(?:-\w+)*(?:\/[a-z]+(?:-[a-z]+)*)?)*/.exec(line) ?? []
  return [...listed.matchAll(/[\w/-]+/g)].slice(1, rules.length + 2).map(({ 0: name, index }) => {
    const start = directive.start + index
    return { file, name, start, end: start + name.length }
  })
}

/** The misspelt or unknown rule ids in an ignore comment. Words that start its free-text reason are left out. */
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
