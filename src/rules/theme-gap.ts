import { code, wordsOf } from '../base/text.ts'
import { isColorName } from '../extract/style/color-syntax.ts'
import type { Project } from '../model/project.ts'
import { isGrey, keyOf, parseColor, type Color } from '../tokens/color.ts'
import { showThemes } from '../tokens/coverage.ts'
import type { Declaration } from '../tokens/declarations.ts'
import { weigh, type Claim, type Doubt } from './doubts/doubt.ts'
import { setByScript } from './doubts/undefined-token.ts'
import { roleOfName } from './hardcoded-color/fit.ts'
import { relate, where, type History, type Judgement, type Problem, type Rule, type Verdict } from './rule.ts'

/** A colour token has no value for these themes. */
interface GapClaim extends Claim {
  declaration: Declaration
  color: Color
  themes: string[]
  /** The value for one of them that the change removed. */
  lost: Declaration | undefined
}

/** Many tokens rightly have one value, so a theme has to cover nearly all of a token's like for a gap to show. */
const THEMED_SHARE = 0.9
const FEWEST_SIBLINGS = 4

/** By these words a token says that it is for one look, or for all. */
const FIXED = /^(?:dark|light|fixed|static|always|constant|inverse|inverted|on|brand|logo|print|\d+)$/

const DOUBTS: Doubt<GapClaim>[] = [
  setByScript,
  {
    id: 'never-read',
    atMost: 'nothing',
    raise: ({ project: { names, links }, name }) =>
      names.definitions(name).length > 0 &&
      !names.definitions(name).some((one) => links.isAlive(one)) &&
      'Nothing reads it.',
  },
  {
    id: 'one-value',
    atMost: 'notice',
    raise: ({ name, lost }) =>
      !lost &&
      wordsOf(name).some((word) => FIXED.test(word) || isColorName(word)) &&
      'By its name, it is meant to have one value.',
  },
  {
    id: 'one-value',
    atMost: 'notice',
    raise: ({ project, declaration, color }) =>
      project.coverage.themesOf(declaration).has('') &&
      suitsAnyTheme(color) &&
      'Such a colour shows on light and dark alike.',
  },
]

export const themeGap: Rule = {
  id: 'theme-gap',
  find(project, { themes, files }) {
    if (!themes) return []
    const { coverage } = project
    const wanted = new Set(files)
    return coverage.properties().flatMap((declaration): Problem[] => {
      const { name, file, start, end } = declaration
      if ((themes === 'files' && !wanted.has(file)) || !project.getsFindings(file)) return []
      const versions = coverage.versionsOf(declaration)
      const isMain = declaration === (versions.find(({ theme }) => theme === '') ?? versions[0])
      const lacked = isMain ? coverage.lackedBy(declaration) : []
      // Without a value outside its one theme, each read of it is the finding.
      if (lacked.length === 0 || coverage.onlyThemeOf(declaration)) return []
      const judge = (history?: History) => judgeGap(project, declaration, lacked, history)
      return [{ rule: 'theme-gap', kind: 'property', name, identity: `${name} ${lacked}`, file, start, end, judge }]
    })
  },
}

/** An alias follows its target, so only a literal can lack a theme. */
const literalOf = ({ tokens }: Project, declaration: Declaration) =>
  declaration.value.includes('var(') ? undefined : tokens.colorOf(declaration)

/** A tint or a strong colour, where a grey, a pale colour or a deep one is for one kind of background. */
const suitsAnyTheme = (color: Color) => {
  const lightness = (Math.max(color.r, color.g, color.b) + Math.min(color.r, color.g, color.b)) / 2
  const [isTint, isMiddling] = [color.alpha < 0.5, lightness > 0.3 && lightness < 0.7]
  return isGrey(color) ? isTint && isMiddling : isTint || isMiddling
}

function judgeGap(
  project: Project,
  declaration: Declaration,
  lacked: string[],
  history: History | undefined,
): Judgement | undefined {
  const { name, file } = declaration
  const color = literalOf(project, declaration)
  if (!color || color.alpha === 0) return undefined
  const before = history?.base.coverage.versionsOf({ name, file: history.basePathOf(file) ?? file }) ?? []
  const lost = lostValueOf(project, declaration, lacked, before, history)
  const isNew = before.length === 0 && !(history && wasRenamed(declaration, history))
  const themes = lost
    ? [lost.theme]
    : isNew
      ? lacked.filter((theme) => isHabit(project, declaration, theme, history))
      : []
  if (themes.length === 0) return undefined
  return weigh({ project, history, name, file, declaration, color, themes, lost }, DOUBTS, verdictOf)
}

/** Where the author also edited the value that is left, that one is meant for every theme. */
function lostValueOf(
  project: Project,
  declaration: Declaration,
  lacked: string[],
  before: Declaration[],
  history: History | undefined,
): Declaration | undefined {
  const { value, theme } = declaration
  if (!history || !before.some((old) => old.theme === theme && old.value === value)) return undefined
  const differs = (old: Declaration) => {
    const [was, is] = [parseColor(history.base.tokens.expand(old, old.theme)), literalOf(project, declaration)!]
    return theme !== '' || !was || keyOf(was) !== keyOf(is)
  }
  return before.find((old) => old.theme !== '' && lacked.includes(old.theme) && differs(old))
}

function wasRenamed({ file, value, theme }: Declaration, history: History): boolean {
  const isTwin = (old: Declaration) =>
    old.value === value && old.theme === theme && history.headPathOf(old.file) === file
  return history.base.coverage.properties().some((old) => isTwin(old) && history.isRemoved(old))
}

/** Nearly all the older colours of its rule have a value for the theme, or all those of its role. */
function isHabit(project: Project, declaration: Declaration, theme: string, history: History | undefined): boolean {
  const isOld = ({ name }: Declaration) => !history || history.base.tokens.named(name).length > 0
  const roleOf = ({ name }: Declaration) => roleOfName(wordsOf(name))
  const siblings = project.coverage.siblingsOf(declaration).filter((other) => isOld(other) && literalOf(project, other))
  const alike = siblings.filter((other) => roleOf(other) && roleOf(other) === roleOf(declaration))
  const sample = alike.length >= FEWEST_SIBLINGS ? alike : siblings
  const themed = sample.filter((other) => project.coverage.themesOf(other).has(theme))
  return sample.length >= FEWEST_SIBLINGS && themed.length >= THEMED_SHARE * sample.length
}

function verdictOf({ project, history, name, declaration, themes, lost }: GapClaim): Verdict {
  const hasDefault = project.coverage.themesOf(declaration).has('')
  const effect = hasDefault ? `stays ${code(declaration.value)} there` : 'is unset there'
  const message = `${code(name)} has no value for ${showThemes(themes)}${lost ? ' any more' : ''}, so it ${effect}.`
  if (history && lost) {
    const related = [relate(history.base, 'base', lost, 'It had one here.')]
    return { severity: 'warning', message, cause: `This change removed ${where(related[0]!)}.`, related }
  }
  const example = project.coverage
    .siblingsOf(declaration)
    .flatMap((sibling) => project.coverage.versionsOf(sibling))
    .find(({ theme, value }) => theme === themes[0] || value.includes('light-dark('))!
  const related = [relate(project, 'head', example, `${code(example.name)} has one here.`)]
  return {
    severity: 'warning',
    message,
    cause: `The colours beside it have one, as at ${where(related[0]!)}.`,
    related,
  }
}
