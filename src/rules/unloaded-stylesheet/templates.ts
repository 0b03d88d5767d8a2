import { unique } from '../../base/collections.ts'
import { nameOf } from '../../base/paths.ts'
import { escapeRegExp } from '../../base/text.ts'
import type { Project } from '../../model/project.ts'
import { renderingOf } from './layouts.ts'
import { isCertain, type Load } from '../../pages/loads.ts'
import type { Place } from '../../project/files.ts'
import { droppedByLayout, droppedByTemplate } from '../../proofs/loads.ts'
import { lineAt, type History, type Problem } from '../rule.ts'
import { problemAt, topOf } from './judge.ts'

/** Finds a template that dropped its link to a stylesheet it still needs, while unrelated templates keep theirs. */
export function droppedByTemplates(project: Project, removedLoads: Load[]): Problem[] {
  const { files, documents } = project
  const isPart = (file: string) =>
    files.family(file) === 'markup' &&
    !documents.isWhole(file) &&
    !/\.(?:vue|svelte|astro)$|(?:^|[/_.-])(?:head|layouts?|base)[/_.-]/i.test(file)
  return removedLoads.flatMap((lost) => {
    const [{ file }, [sheet = '', another]] = [lost, lost.sheets]
    if (lost.how !== 'link' || another || !files.has(sheet) || !project.getsFindings(file) || !isPart(file)) return []
    const isPeer = (other: string) =>
      other !== file && isPart(other) && !renders(project, other, file) && !renders(project, file, other)
    const isHere = (other: string) =>
      other === file || (files.family(other) === 'markup' && renders(project, file, other))
    const others = project.loads.of(sheet)
    const need =
      others.length > 0 &&
      others.every((load) => isCertain(load) && isPeer(load.file)) &&
      needIn(project, [sheet], isHere)
    const judge = (history?: History) =>
      // A load that only moved to another template is still on the page.
      need && history && !history.loads().only.head.some(({ sheets }) => sheets.includes(sheet))
        ? { proved: droppedByTemplate({ name: nameOf(sheet), need, lostLoad: lineAt(history.base, 'base', lost) }) }
        : undefined
    return need ? { ...problemAt(topOf(project, sheet), nameOf(sheet), judge), scope: file } : []
  })
}

/** Whether one template names another in quotes, as it does to include or extend it. */
function renders({ files }: Project, outer: string, inner: string): boolean {
  const stem = escapeRegExp(nameOf(inner).replace(/^_|\..*/g, ''))
  return new RegExp(
    `\\b(?:render|include|extends|partial|template|section)\\W[^\\n]{0,80}["'/]_?${stem}(?:\\.[a-z.]+)?["']`,
  ).test(files.rawText(outer))
}

/** Finds pages that need a stylesheet whose `<link>` is no longer rendered by their layout or blocks. */
export function droppedByLayouts(project: Project, changed: string[]): Problem[] {
  const { files, loads, documents } = project
  if (!changed.some((file) => files.language(file) === 'page')) return []
  const templates = unique(['block', 'extends'].flatMap(files.withWord)).filter(
    (file) => files.language(file) === 'page',
  )
  const all = templates.flatMap((file) => renderingOf(project, file) ?? [])
  const [layouts, followed] = [
    new Set(all.flatMap(({ chain }) => chain.slice(1))),
    new Set(all.flatMap((one) => one.templates)),
  ]
  const pages = all.filter(({ page, chain }) => chain.length > 1 && !layouts.has(page) && project.getsFindings(page))
  return unique(
    [...followed].flatMap((file) =>
      loads
        .in(file)
        .filter(isCertain)
        .flatMap(({ sheets }) => sheets),
    ),
  ).map((sheet) => {
    const linkIn = (links: Load[] = []) => links.find(({ sheets }) => sheets.includes(sheet))
    const lacking = pages.filter(({ sheets }) => !sheets.has(sheet))
    // Give up if a script, a macro or a computed include loads the stylesheet: it may then be on any page.
    const isFollowed = (file: string) => followed.has(file) || documents.isWhole(file) || files.family(file) === 'style'
    const judge = (history?: History) => {
      if (!history || ![...loads.withLoaders(sheet)].every(isFollowed)) return undefined
      for (const { page, templates: own, links, shows, sheets } of lacking) {
        const [oldPage, oldSheet = ''] = [history.basePathOf(page), history.basePathOf(sheet)]
        const before = oldPage === undefined ? undefined : renderingOf(history.base, oldPage)
        const [link, hadIt] = [linkIn(links), before?.sheets.has(oldSheet)]
        const isNew = hadIt || (link && (before ? !linkIn(before.links) : !oldPage))
        if (!isNew || links.some((one) => one.match === 'nothing' && shows(one) && history.isAdded(one))) continue
        const parts = [...loads.withLoaded(sheet)].filter((part) => !sheets.has(part))
        const need = needIn(project, parts, (file) => (hadIt ? own.includes(file) : file === page), shows)
        if (need)
          return {
            proved: droppedByLayout({ name: nameOf(sheet), page, need, link: link && lineAt(project, 'head', link) }),
          }
      }
      return undefined
    }
    const identity = String([sheet, lacking.map(({ page, links }) => [page, Boolean(linkIn(links))])])
    return { ...problemAt(topOf(project, sheet), nameOf(sheet), judge), identity }
  })
}

/** A use, in the files that `isHere` accepts, of a class that only these stylesheets define. */
function needIn(
  project: Project,
  sheets: string[],
  isHere: (file: string) => boolean,
  shows?: (use: Place) => boolean,
) {
  const { names, links } = project
  for (const { kind, name, passive, leads } of sheets.flatMap((sheet) => names.definitionsIn(sheet).all))
    for (const use of kind !== 'class' || passive || leads === 'only' ? [] : names.exactUses(name, isHere))
      if (
        use.role === 'sets' &&
        shows?.(use) !== false &&
        links.definitionsOf(use).every(({ file }) => sheets.includes(file))
      )
        return { what: `.${name}`, at: lineAt(project, 'head', use) }
  return undefined
}
