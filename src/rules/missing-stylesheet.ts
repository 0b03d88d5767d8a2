import { folderOf, nameOf } from '../base/paths.ts'
import { editDistance } from '../base/text.ts'
import type { Project } from '../model/project.ts'
import { isRelative, stemOf } from '../pages/load-targets.ts'
import type { Load } from '../pages/loads.ts'
import { lostFile, misspeltPath, noSuchFile } from '../proofs/loads.ts'
import { OTHER_WRITERS, placeOf } from './doubts/loaders.ts'
import { weigh } from './doubts/weigh.ts'
import { nearMiss } from './near-miss.ts'
import { type History, type Judgement, type Problem, type Rule } from './rule.ts'

export const missingStylesheet: Rule = {
  id: 'missing-stylesheet',
  find: (project, { loadFiles }) =>
    loadFiles
      .filter((file) => project.getsFindings(file))
      .flatMap((file) => project.loads.in(file))
      .filter(({ how, match }) => (how === 'import' || how === 'link') && (match === 'nothing' || match === 'recased'))
      .map((load): Problem => {
        const { file, start, end } = load
        const name = project.files.textOf(load)
        return {
          rule: 'missing-stylesheet',
          kind: 'stylesheet',
          name,
          scope: file,
          file,
          start,
          end,
          judge: (history) => judge(project, load, name, history),
        }
      }),
}

function judge(project: Project, load: Load, name: string, history: History | undefined): Judgement | undefined {
  const { file } = load
  const before = history?.basePathOf(file)
  const earlier =
    history && before !== undefined ? history.base.loads.in(before).find(({ path }) => path === load.path) : undefined
  // A file of another app has the name by chance, as two copies of one library do.
  const wasTarget = (sheet: string) => earlier!.match === 'exact' || history!.base.packages.meet(sheet, earlier!.file)
  const lostTarget =
    earlier?.match === 'recased'
      ? undefined
      : earlier?.sheets.find((sheet) => history!.headPathOf(sheet) !== sheet && wasTarget(sheet))
  const meant = lostTarget ? history!.headPathOf(lostTarget) : typoTargetOf(project, load)
  if (!isReal(project, load) || (!lostTarget && !meant && !hasKnownFolder(project, load))) return undefined
  const { standing, doubts } = weigh({ project, history, name, file, load, lostTarget, meant }, OTHER_WRITERS)
  if (standing !== 'clear') return { doubts }
  const isInPlace = meant !== undefined && folderOf(meant) === folderOf(lostTarget ?? meant)
  const stem = meant && nameOf(meant).replace(/^_|\.\w+$/g, '')
  const suggestion = isInPlace
    ? name.replace(/(?<=^_?|\/_?)[^/_][^/]*?(?=(?:\.(?:p?css|s[ac]ss|less|styl))?$)/, () => stem!)
    : undefined
  const proved = lostTarget
    ? lostFile({ name, suggestion, file: { file: lostTarget, line: 1, side: 'base' }, movedTo: meant })
    : meant
      ? misspeltPath({
          name,
          suggestion,
          file: { file: meant, line: 1, side: 'head' },
          isRecased: load.match === 'recased',
        })
      : noSuchFile({ name, suggestion })
  return { proved, suggestion }
}

/** A string in a script may hold a sample of code, or a page for another folder. */
function isReal({ files }: Project, { file, start, how }: Load): boolean {
  if (files.family(file) !== 'code' || how !== 'import') return true
  return files.facts(file).imports.some((found) => found.start === start)
}

/** A server may map a URL to any place, and a build a bare import, so only some paths are known to lead nowhere. */
function hasKnownFolder({ files, loads, documents }: Project, load: Load): boolean {
  const { file, path, how } = load
  if (how === 'import' && isRelative(path)) return true
  const isBeside = (other: Load) =>
    other.match === 'exact' && other.how === how && folderOf(other.path) === folderOf(path)
  const isServedAsItIs =
    how === 'import'
      ? files.language(file) === 'css' && path.endsWith('.css')
      : files.language(file) === 'page' && documents.isWhole(file)
  return isServedAsItIs && files.textOf(load) === path && loads.in(file).some(isBeside)
}

function typoTargetOf({ loads, files }: Project, load: Load): string | undefined {
  if (load.match === 'recased') return load.sheets[0]
  const beside = files.stylesheets().filter((sheet) => folderOf(sheet) === folderOf(placeOf(load)))
  const folder = folderOf(load.path).replace(/^[./~*]+/, '')
  const near = beside.length > 0 || load.how === 'import' || !folder ? beside : loads.targets.besides(folder)
  const others = near.filter((sheet) => sheet !== load.file && !loads.withLoaded(load.file).has(sheet))
  const miss = nearMiss(stemOf(load.path), [others.map(stemOf)])
  return miss && (miss.isTypo || (editDistance(miss.name, stemOf(load.path)) === 1 && isRelative(load.path)))
    ? others.find((sheet) => stemOf(sheet) === miss.name)
    : undefined
}
