import { htmlTagNames } from 'html-tag-names'
import { mathmlTagNames } from 'mathml-tag-names'
import { svgTagNames } from 'svg-tag-names'
import { find, unique } from '../../base/collections.ts'
import type { Project } from '../../model/project.ts'
import { namesOf } from '../../model/structure.ts'
import { lastElementGone, missingDot } from '../../proofs/selectors.ts'
import { lineAt, type History, type Problem } from '../rule.ts'
import { isOld, problemOf, selectorsIn } from './structure.ts'

const STANDARD = new Set([...htmlTagNames, ...svgTagNames, ...mathmlTagNames].map((tag) => tag.toLowerCase()))

export const tagProblems = (project: Project, history: History): Problem[] => [
  ...history
    .judged('base')
    .flatMap((file) => (history.base.getsFindings(file) ? goneFrom(project, history, file) : [])),
  ...history.judged('head').flatMap((file) => (project.getsFindings(file) ? dotlessIn(project, history, file) : [])),
]

/** Finds a new selector that says `card` or `. card` for `.card`: no element has that tag, and some have the class. */
function dotlessIn(project: Project, history: History, file: string): Problem[] {
  const { files, names, roles } = project
  const written = selectorsIn(project, file).filter(({ rule }) => history.isAdded({ ...rule, file }))
  return written.flatMap((selector) => {
    const step = selector.steps.find(({ tag }) => tag && !STANDARD.has(tag))
    const name = step?.tag ?? ''
    const isTag = (other: string) =>
      files.family(other) !== 'style' &&
      new RegExp(`(?:<|Element\\(.|define\\(.)${name}\\b`, 'i').test(files.rawText(other))
    if (!/^[\w-]+$/.test(name) || isOld(history, selector) || files.withWordAnywhere(name).some(isTag)) return []
    const uses = names.exactUses(name, (other) => roles.of(other) === 'source')
    const use = find(
      uses,
      ({ kind, role, element }) => kind === 'class' && role === 'sets' && element?.tag !== undefined,
    )
    return use
      ? problemOf(project, selector, missingDot({ name, at: lineAt(project, 'head', use) }), { ...step!, classes: [] })
      : []
  })
}

/** Finds selectors for a custom element, such as `my-tabs`, whose last instance the change removed. */
function goneFrom(project: Project, history: History, basePath: string): Problem[] {
  const { files, scopes, roles } = project
  if (!/markup|code/.test(history.base.files.family(basePath))) return []
  const path = history.headPathOf(basePath)
  const tagsIn = (text: string) => unique(text.match(/(?<=<)[a-z][a-z\d]*(?:-[a-z\d]+)+(?=[\s/>])/g) ?? [])
  const kept = tagsIn(files.rawText(path ?? ''))
  return tagsIn(history.base.files.rawText(basePath))
    .filter((tag) => !kept.includes(tag) && !project.thirdParty.dependencyByPrefix(tag, basePath))
    .flatMap((tag) => {
      const old = history.base.structure.of(basePath).find((node) => node.tag === tag)
      const holders = files
        .withWordAnywhere(tag)
        .filter((file) => roles.of(file) !== 'test' && roles.of(file) !== 'prose')
      const mayRender = (file: string) =>
        files.family(file) !== 'style' && (files.includes(file, `<${tag}`) || files.facts(file).words.has(tag))
      const isOwnSheet = (file: string) =>
        path !== undefined &&
        (scopes.stylesOf(path).includes(file) ||
          (file === path && files.facts(file).definitions.some(({ scope }) => scope === 'component')))
      const sheets = !old
        ? []
        : holders.some(mayRender)
          ? holders.filter((file) => isOwnSheet(file) && !mayRender(file))
          : holders
      return sheets
        .filter((file) => project.getsFindings(file))
        .flatMap((file) => selectorsIn(project, file))
        .filter(
          (selector) =>
            selector.steps.at(-1)!.tag === tag &&
            namesOf(selector.steps.at(-1)!).length === 0 &&
            !/deep|slotted|global/.test(selector.text),
        )
        .map((selector) =>
          problemOf(project, selector, lastElementGone({ tag, at: lineAt(history.base, 'base', old!) })),
        )
    })
}
