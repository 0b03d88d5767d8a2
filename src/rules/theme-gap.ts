import { wordsOf } from '../base/text.ts'
import { isColorName } from '../extract/style/color-syntax.ts'
import type { Project } from '../model/project.ts'
import { isGrey, keyOf, parseColor, type Color } from '../tokens/color.ts'
import { showThemes } from '../tokens/coverage.ts'
import type { Declaration } from '../tokens/declarations.ts'
import { lostThemeValue, unthemedToken } from '../proofs/values.ts'
import { isHabit, SOMETIMES } from './habit.ts'
import { roleOfName } from './hardcoded-color/fit.ts'
import { lineAt, type History, type Judgement, type Problem, type Rule } from './rule.ts'

/** Many tokens rightly have one value, so report a missing theme value only if this many sibling tokens have one. */
const FEWEST_SIBLINGS = 4

/** Words in a token's name that suggest its colour is meant to be the same in every theme. */
const FIXED = /^(?:dark|light|fixed|static|always|constant|inverse|inverted|on|brand|logo|print|\d+)$/

export const themeGap: Rule = {
  id: 'theme-gap',
  find(project, { themes, files, history: change }) {
    if (!themes) return []
    const { coverage } = project
    const wanted = new Set(files)
    const gaps = coverage.properties().flatMap((declaration): Problem[] => {
      const { name, file, start, end } = declaration
      if ((themes === 'files' && !wanted.has(file)) || !project.getsFindings(file)) return []
      const versions = coverage.versionsOf(declaration)
      const isMain = declaration === (versions.find(({ theme }) => theme === '') ?? versions[0])
      const lacked = isMain ? coverage.lackedBy(declaration) : []
      // A token with a value in only one theme is reported where it is read instead, by `undefined-token`.
      if (lacked.length === 0 || coverage.onlyThemeOf(declaration)) return []
      const judge = (history?: History) => judgeGap(project, declaration, lacked, history)
      return [{ rule: 'theme-gap', kind: 'property', name, identity: `${name} ${lacked}`, file, start, end, judge }]
    })
    return [...gaps, ...(change ? gapsInOneBlock(project, change) : [])]
  },
}

/** Finds a token removed from one of a theme's blocks (`.dark`) but kept in another (`prefers-color-scheme`). */
function gapsInOneBlock(project: Project, history: History): Problem[] {
  const { coverage, tokens, links, names } = project
  const isIn = (block: Declaration) => (one: Declaration) => String(one.context) === String(block.context)
  const removed = history.base.coverage.properties().filter((old) => old.theme !== '' && history.isRemoved(old))
  return removed.flatMap((old): Problem[] => {
    const [{ name, theme }, file] = [old, history.headPathOf(old.file)]
    const versions = file === undefined ? [] : coverage.versionsOf({ name, file })
    const shown =
      versions.find((one) => one.theme === '' && one.file === file) ?? versions.find((one) => one.theme === '')
    const twins = versions.filter((one) => one.theme === theme)
    if (!shown || twins.length === 0 || versions.some((one) => isIn(old)(one) || history.isAdded(one))) return []
    const [was, is] = [history.base.tokens.colorOf(old), literalOf(project, shown)]
    const blockStays = coverage.properties().some((one) => one.file === file && isIn(old)(one))
    if (!was || !is || keyOf(was) === keyOf(is) || !blockStays || !project.getsFindings(shown.file)) return []
    if (!names.definitions(name).some((one) => links.isAlive(one)) || !tokens.isVisible(shown, file!)) return []
    const proved = lostThemeValue({
      name,
      themes: showThemes([theme]),
      fallback: shown.value,
      at: lineAt(history.base, 'base', old),
    })
    const { start, end } = shown
    return [
      {
        rule: 'theme-gap',
        kind: 'property',
        name,
        identity: `${name} ${old.context}`,
        file: shown.file,
        start,
        end,
        judge: () => ({ proved }),
      },
    ]
  })
}

/** A token's colour. Returns undefined for an alias of a themed token, which already changes with the theme. */
function literalOf({ tokens }: Project, declaration: Declaration): Color | undefined {
  const isThemed = declaration.value.includes('var(') && tokens.themesOf(declaration).length > 1
  return isThemed ? undefined : tokens.colorOf(declaration)
}

/** Whether a colour works on both light and dark backgrounds: it is translucent, or a saturated mid-tone. */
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
      ? lacked.filter((theme) => areSiblingsThemed(project, declaration, theme, history))
      : []
  const { coverage, links, names } = project
  const hasDefault =
    coverage.themesOf(declaration).has('') || themes.every((theme) => theme.startsWith(`${declaration.theme} `))
  const isFixedByName = !lost && wordsOf(name).some((word) => FIXED.test(word) || isColorName(word))
  if (themes.length === 0 || isFixedByName || (hasDefault && suitsAnyTheme(color))) return undefined
  const isUnread = names.definitions(name).length > 0 && !names.definitions(name).some((one) => links.isAlive(one))
  if (isUnread || links.setterOf(declaration)) return undefined
  const gap = { name, themes: showThemes(themes), fallback: hasDefault ? declaration.value : undefined }
  if (history && lost) return { proved: lostThemeValue({ ...gap, at: lineAt(history.base, 'base', lost) }) }
  const example = coverage
    .siblingsOf(declaration)
    .flatMap((sibling) => coverage.versionsOf(sibling))
    .find(({ theme, value }) => theme === themes[0] || value.includes('light-dark('))!
  return { proved: unthemedToken({ ...gap, at: lineAt(project, 'head', example) }) }
}

/** The theme value that the change removed. Ignored if the remaining value was edited too, to serve all themes. */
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

/** Whether nearly all existing colour tokens in the same block, or of the same role, have a value for the theme. */
function areSiblingsThemed(
  project: Project,
  declaration: Declaration,
  theme: string,
  history: History | undefined,
): boolean {
  const isOld = ({ name }: Declaration) => !history || history.base.tokens.named(name).length > 0
  const roleOf = ({ name }: Declaration) => roleOfName(wordsOf(name))
  const siblings = project.coverage.siblingsOf(declaration).filter((other) => isOld(other) && literalOf(project, other))
  const alike = siblings.filter((other) => roleOf(other) && roleOf(other) === roleOf(declaration))
  const sample = alike.length >= FEWEST_SIBLINGS ? alike : siblings
  const isUnthemed = (other: Declaration) => !project.coverage.themesOf(other).has(theme)
  return (
    sample.filter((other) => !isUnthemed(other)).length >= FEWEST_SIBLINGS &&
    !isHabit(sample, isUnthemed, { ...SOMETIMES, allowed: 0 })
  )
}
