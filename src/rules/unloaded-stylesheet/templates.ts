// In a theme whose sections each link the stylesheets that they need, one section may drop a link that others keep.
// The stylesheet is still loaded, but only on the pages that happen to have one of those.
import { find } from '../../base/collections.ts'
import { nameOf } from '../../base/paths.ts'
import { escapeRegExp } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import { isCertain, type Load } from '../../pages/loads.ts'
import type { Placed } from '../../project/files.ts'
import { droppedByTemplate } from '../../proofs/loads.ts'
import { lineAt, type History, type Judgement, type Problem } from '../rule.ts'

export function droppedByTemplates(project: Project, removedLoads: Load[]): Problem[] {
  const { files, documents } = project
  const isPart = (file: string) =>
    files.family(file) === 'markup' &&
    !documents.isWhole(file) &&
    !/\.(?:vue|svelte|astro)$|(?:^|[/_.-])(?:head|layouts?|base)[/_.-]/i.test(file)
  return removedLoads.flatMap((lost): Problem[] => {
    const {
      file,
      sheets: [sheet, another],
    } = lost
    if (
      lost.how !== 'link' ||
      !sheet ||
      another ||
      !files.has(sheet) ||
      !files.has(file) ||
      !project.getsFindings(file) ||
      !isPart(file)
    )
      return []
    const others = project.loads.of(sheet)
    const isPeer = (load: Load) =>
      isCertain(load) &&
      load.file !== file &&
      isPart(load.file) &&
      !renders(project, load.file, file) &&
      !renders(project, file, load.file)
    const use = others.length > 0 && others.every(isPeer) ? firstNeed(project, file, sheet) : undefined
    if (!use) return []
    const judge = (history?: History) => history && judgeDrop(project, history, lost, use)
    return [
      {
        rule: 'unloaded-stylesheet',
        kind: 'stylesheet',
        name: nameOf(sheet),
        scope: file,
        file: sheet,
        start: 0,
        end: 0,
        judge,
      },
    ]
  })
}

/** Whether one template names another in quotes, as it does to include or extend it. */
function renders({ files }: Project, outer: string, inner: string): boolean {
  const stem = escapeRegExp(nameOf(inner).replace(/^_|\..*/g, ''))
  return new RegExp(
    `\\b(?:render|include|extends|partial|template|section)\\W[^\\n]{0,80}["'/]_?${stem}(?:\\.[a-z.]+)?["']`,
  ).test(files.rawText(outer))
}

/** A class that only this stylesheet defines, in the template or in one that it renders. */
function firstNeed(project: Project, template: string, sheet: string): Placed<Use> | undefined {
  const { names, links } = project
  const isHere = (file: string) =>
    file === template || (project.files.family(file) === 'markup' && renders(project, template, file))
  for (const { kind, name, passive, leads } of names.definitionsIn(sheet).all) {
    if (kind !== 'class' || passive || leads === 'only') continue
    const use = find(
      names.exactUses(name, isHere),
      (found) => found.role === 'sets' && links.definitionsOf(found).every(({ file }) => file === sheet),
    )
    if (use) return use
  }
  return undefined
}

function judgeDrop(project: Project, history: History, lost: Load, use: Placed<Use>): Judgement | undefined {
  const [sheet = ''] = lost.sheets
  // A load that only moved to another template is still on the page.
  if (history.loads().only.head.some(({ sheets }) => sheets.includes(sheet))) return undefined
  const need = { what: `.${use.name}`, at: lineAt(project, 'head', use) }
  return { proved: droppedByTemplate({ name: nameOf(sheet), need, lostLoad: lineAt(history.base, 'base', lost) }) }
}
