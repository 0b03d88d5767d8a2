import { posix } from 'node:path'
import { folderOf, join, nameOf } from '../base/paths.ts'
import { editDistance } from '../base/text.ts'
import { STYLE_EXTENSION } from '../extract/addresses.ts'
import type { Project } from '../model/project.ts'
import { isRelative, stemOf } from '../pages/load-targets.ts'
import { isCertain, type Load } from '../pages/loads.ts'
import { mayConfigureBundler } from '../project/bundlers.ts'
import { lostFile, misspeltPath, noSuchFile } from '../proofs/loads.ts'
import { OTHER_WRITERS, placeOf } from './doubts/loaders.ts'
import { weigh } from './doubts/weigh.ts'
import { nearMiss } from './near-miss.ts'
import { type History, type Judgement, type Problem, type Rule } from './rule.ts'

const leadsNowhere = ({ match }: Load) => match === 'nothing' || match === 'recased'

export const missingStylesheet: Rule = {
  id: 'missing-stylesheet',
  find: (project, { loadFiles }) =>
    loadFiles
      .filter((file) => project.getsFindings(file))
      .flatMap((file) => project.loads.in(file))
      .filter((load) => (isCertain(load) || load.isReference) && load.match !== 'exact' && load.match !== 'glob')
      .map((load): Problem => {
        const { file, start, end } = load
        const name = project.files.textOf(load)
        // The identity differs once a path matches no file at all, so that a diff reports it as new.
        const identity = leadsNowhere(load) ? name : `${name} ?`
        const judge = (history?: History) => judgeLoad(project, load, name, history)
        return { rule: 'missing-stylesheet', kind: 'stylesheet', name, identity, scope: file, file, start, end, judge }
      }),
}

function judgeLoad(project: Project, load: Load, name: string, history: History | undefined): Judgement | undefined {
  const { file } = load
  const earlier = history?.base.loads.in(history.basePathOf(file) ?? '').find(({ path }) => path === load.path)
  const lostTarget = earlier && lostTargetOf(project, load, earlier, history!)
  if (!isReal(project, load) || (!lostTarget && (!leadsNowhere(load) || load.how === 'side-effect'))) return undefined
  const meant = lostTarget ? history!.headPathOf(lostTarget) : typoTargetOf(project, load)
  if (!lostTarget && !meant && !hasKnownFolder(project, load)) return undefined
  const { verdict, doubts } = weigh({ project, history, name, file, load, lostTarget, meant }, OTHER_WRITERS)
  if (verdict !== 'clear') return { doubts }
  const suggestion = meant && pathTo(project, load, meant, lostTarget)
  const data = { name, suggestion, movedTo: meant }
  if (lostTarget) {
    // Jekyll serves `/assets/main.scss` as `/assets/main.css`.
    const wasExact = earlier.match === 'exact' || `/${lostTarget}`.replace(STYLE_EXTENSION, '.css') === load.path
    const was = { file: lostTarget, line: 1, side: 'base' } as const
    return { proved: (wasExact ? lostFile : noSuchFile)({ ...data, was }), suggestion }
  }
  const typo = meant && { file: { file: meant, line: 1, side: 'head' } as const, isRecased: load.match === 'recased' }
  return { proved: typo ? misspeltPath({ ...data, ...typo }) : noSuchFile(data), suggestion }
}

/** The file that a path resolved to before the change, if it no longer does. */
function lostTargetOf({ files, resolver, documents }: Project, load: Load, earlier: Load, history: History) {
  const { file, path, how, match } = load
  const gone = earlier.sheets.filter((sheet) => history.headPathOf(sheet) !== sheet)
  // Ignore a file of the same name in another app, such as a second copy of a library.
  const wasTarget = (sheet: string) => earlier.match !== 'recased' && history.base.packages.meet(sheet, earlier.file)
  if (earlier.match !== 'exact') return leadsNowhere(load) ? gone.find(wasTarget) : undefined
  // Once its file is deleted, a bare import path looks like a package. Skip it only if it is a real dependency.
  const target = resolver.resolve(path, file)
  if (match === 'outside' && (target.kind !== 'package' || resolver.isDependency(target.name, file))) return undefined
  // A template's URLs are not relative to its own folder, and its framework may compile Sass to the linked CSS.
  const isTemplate = /templates|views|layouts|\{[{%]|<[%?]/.test(file + files.rawText(file))
  // A dev server whose config names the page's folder may serve that folder at another URL.
  const mounts = (config: string) => /\.config\.\w+$/.test(config) && files.includes(config, folderOf(file))
  const isStatic = documents.isWhole(file) && !isTemplate && !(folderOf(file) && files.paths.some(mounts))
  const compiles = (tool: string) => files.withWordAnywhere(tool).some((other) => files.family(other) !== 'style')
  const isBuilt = match === 'built' && path.endsWith('.css') && (!isStatic || ['sass', 'scss', 'less'].some(compiles))
  if (how === 'link') return isBuilt ? undefined : (gone[0] ?? (isStatic ? earlier.sheets[0] : undefined))
  // If the change took an alias such as `@styles` out of `tsconfig.json`, a bundler's config may define it now.
  const mayAlias = (config: string) =>
    mayConfigureBundler(config) && files.rawText(config).split(/["']/).includes(path.split('/')[0]!)
  const isSettled = isRelative(path) || (resolver.aliasesFor(file).length > 0 && !files.paths.some(mayAlias))
  return gone[0] ?? (isSettled || resolver.expansionsOf(path, file).length > 0 ? earlier.sheets[0] : undefined)
}

/** The corrected path to the file `meant`, in the style of the original (relative, aliased, with extension or not). */
function pathTo({ files, loads, resolver }: Project, load: Load, meant: string, old?: string): string | undefined {
  const written = files.textOf(load)
  const name = STYLE_EXTENSION.test(written) ? nameOf(meant) : nameOf(meant).replace(/\.\w+$/, '')
  const last = nameOf(written).startsWith('_') || !/\.s[ac]ss$/.test(meant) ? name : name.replace(/^_/, '')
  const from = (start: string) => posix.relative(`/${folderOf(start)}`, `/${folderOf(meant)}`)
  if (!old || (meant !== old && !from(old))) return written.replace(/[^/]*$/, () => last)
  const aliased = resolver.specifiersOf(meant).map((specifier) => join(folderOf(specifier), last))
  const relative = join(from(load.file), last).replace(/^(?!\.\.\/)/, './')
  const isRight = (path: string) => {
    const { match, sheets } = loads.targets.of({ ...load, how: load.how === 'link' ? 'link' : 'import', path })
    return match === 'exact' && sheets.includes(meant)
  }
  if (isRelative(load.path)) return isRight(relative) ? relative : undefined
  return [posix.join(posix.dirname(written), from(old), last), ...aliased, relative].find(isRight)
}

/** False for an import that is only text in a script's string, such as a code sample. */
function isReal({ files }: Project, { file, start, how }: Load): boolean {
  if (files.family(file) !== 'code' || how !== 'import') return true
  return files.facts(file).imports.some((found) => found.start === start)
}

/** Whether Lime knows which folder a path points to. A server may remap URLs, and a bundler bare imports. */
function hasKnownFolder({ files, loads, documents }: Project, load: Load): boolean {
  const { file, path, how } = load
  if (how !== 'link' && isRelative(path)) return true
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
