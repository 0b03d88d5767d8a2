import { folderOf, foldersAbove, join, nameOf } from '../base/paths.ts'
import { code, editDistance, escapeRegExp } from '../base/text.ts'
import type { Project } from '../model/project.ts'
import { isRelative, stemOf } from '../pages/load-targets.ts'
import type { Load } from '../pages/loads.ts'
import { gitignoreMatcher } from '../snapshot/gitignore.ts'
import { weigh, type Claim, type Doubt } from './doubts/doubt.ts'
import { nearMiss } from './near-miss.ts'
import { relate, where, type History, type Judgement, type Problem, type Rule, type Verdict } from './rule.ts'

/** A load leads to no file. */
interface MissingClaim extends Claim {
  load: Load
  /** The file that it led to at the base. */
  lostTarget: string | undefined
  /** The file that it is a slip of, or that its target was renamed to. */
  meant: string | undefined
}

const BUILD_FOLDER =
  /(?:^|\/)(?:dist|build|built|out(?:put)?|bundles?|compiled|generated|gen|packs|target|tmp|vendor|libs?|node_modules|bower_components|_\w+|\.\w[\w-]*)\//

const DOUBTS: Doubt<MissingClaim>[] = [
  {
    id: 'built-later',
    atMost: 'nothing',
    raise({ project, history, load, lostTarget, meant }) {
      const paths = [lostTarget ?? [], placeOf(load), load.path.replace(/^[./~]+/, '')].flat()
      // A file that was committed although git ignored it had no build.
      const isIgnored = paths.some(
        (path) => isGitIgnored(project, path) && !(lostTarget && isGitIgnored(history!.base, path)),
      )
      const looksBuilt = lostTarget
        ? history!.base.roles.isBuilt(lostTarget) && !meant
        : !meant && (BUILD_FOLDER.test(load.path) || /[.-](?:min|bundle)\./.test(load.path))
      return (isIgnored || looksBuilt) && 'A build or an install writes it.'
    },
  },
  {
    id: 'behind-a-link',
    atMost: 'nothing',
    raise({ project, load }) {
      const isOnTheWay = (link: string) =>
        `/${load.path}/`.includes(`/${nameOf(link)}/`) || stemOf(link) === stemOf(load.path)
      const link = [...project.files.snapshot.links.keys()].find(isOnTheWay)
      return link && `It may lie behind ${code(link)}, which Lime does not follow.`
    },
  },
  {
    id: 'named-elsewhere',
    atMost: 'nothing',
    raise({ project: { files, loads, roles }, history, load, lostTarget }) {
      // What only reads the old file proves nothing, but what the change wrote may produce or serve it.
      const mayProduce = (other: Load) =>
        other.how === 'mention' && nameOf(other.path) === nameOf(load.path) && (!lostTarget || history?.isAdded(other))
      const holder = files
        .withWordAnywhere(stemOf(load.path))
        .find((file) => roles.of(file) !== 'test' && loads.in(file).some(mayProduce))
      return holder && `${code(holder)} names it, and may write or serve it.`
    },
  },
  {
    id: 'named-elsewhere',
    atMost: 'notice',
    raise({ project: { files }, history, load, lostTarget }) {
      // A build names its outputs without an extension too: as an entry's key, or as a part of a path.
      const stem = escapeRegExp(stemOf(load.path))
      const naming = new RegExp(`["'](?:[\\w./-]*/)?${stem}["']|^\\s*${stem}\\s*:`, 'gm')
      const namesItNow = (file: string) =>
        (files.isText(file) || files.family(file) === 'code') &&
        /build|config|make|gulp|grunt|rake/i.test(nameOf(file)) &&
        [...files.lines(file).text.matchAll(naming)].some(({ index, 0: { length } }) =>
          history!.isAdded({ file, start: index + length - 1, end: index + length }),
        )
      const build = lostTarget && load.how === 'link' && history!.judged('head').find(namesItNow)
      return build && `${code(build)} now names it, and may write it.`
    },
  },
]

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

const placeOf = ({ file, path }: Load) => join(folderOf(file), path)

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
  const meant = lostTarget ? history!.headPathOf(lostTarget) : slipOf(project, load)
  if (!isReal(project, load) || (!lostTarget && !meant && !hasKnownFolder(project, load))) return undefined
  return weigh({ project, history, name, file, load, lostTarget, meant }, DOUBTS, verdictOf)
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

function slipOf({ loads, files }: Project, load: Load): string | undefined {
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

function verdictOf({ project, history, name, load, lostTarget, meant }: MissingClaim): Verdict {
  const isInPlace = meant !== undefined && folderOf(meant) === folderOf(lostTarget ?? meant)
  const stem = meant && nameOf(meant).replace(/^_|\.\w+$/g, '')
  const suggestion = isInPlace
    ? name.replace(/(?<=^_?|\/_?)[^/_][^/]*?(?=(?:\.(?:p?css|s[ac]ss|less|styl))?$)/, () => stem!)
    : undefined
  const message = `${code(name)} leads to no stylesheet${lostTarget ? ' any more' : ''}.${suggestion ? ` Did you mean ${code(suggestion)}?` : ''}`
  if (history && lostTarget) {
    const related = [relate(history.base, 'base', { file: lostTarget, start: 0, end: 0 }, 'It was here.')]
    const cause = meant
      ? `This change renamed ${where(related[0]!)} to ${code(meant)}, but not here.`
      : `This change deleted ${where(related[0]!)}.`
    return { severity: 'error', message, cause, related, suggestion }
  }
  if (!meant)
    return { severity: 'warning', message, cause: `Lime found no such file, and no sign of a build that writes it.` }
  const related = [relate(project, 'head', { file: meant, start: 0, end: 0 }, 'This file has nearly that name.')]
  const difference =
    load.match === 'recased' ? 'differs in letter case, which matters on most servers' : 'has nearly that name'
  return { severity: 'error', message, cause: `${where(related[0]!)} ${difference}.`, related, suggestion }
}

function isGitIgnored({ files }: Project, path: string): boolean {
  return foldersAbove(path).some((folder) => {
    const [rules, below] = [
      files.snapshot.text(join(folder, '.gitignore')),
      path.slice(folder.length).replace(/^\//, ''),
    ]
    return rules !== undefined && gitignoreMatcher(rules, join(folder, '.gitignore'))(below)
  })
}
