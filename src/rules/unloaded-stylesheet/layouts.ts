// Which parts of its layouts and includes a template of Jinja, Django, Nunjucks or Twig renders.
import { reachable, unique } from '../../base/collections.ts'
import { nameOf } from '../../base/paths.ts'
import { withoutComments } from '../../extract/comment-spans.ts'
import type { Project } from '../../model/project.ts'
import type { Place } from '../../project/files.ts'

const TAG =
  /\{%[-+~]?\s*(extends|include|block|endblock)\b\s*["']?([\w@./-]*)(.*?)%\}|\b(?:block\.super|(?:super|parent)\(\))/gs
/** Template syntax that renders a block somewhere other than where it is written. */
const MOVES_BLOCKS = /\{%[-+~]?\s*(?:use|embed)\b|\bblock\(|\bself\.\w+\(/

/** A template's tags, each with the name of the enclosing block before and after it (empty at the top level). */
function tagsIn(text: string) {
  const open: string[] = []
  return [...withoutComments(text).matchAll(TAG)].map(({ 1: kind = 'super', 2: name = '', 3: rest = '', index }) => {
    const [before = '', hasMore] = [open.at(-1), /\w/.test(rest.replace(/scoped|required/g, ''))]
    if (kind === 'endblock') open.pop()
    // Twig's `{% block title "Home" %}` has no end tag.
    else if (kind === 'block' && !hasMore) open.push(name)
    return { kind, name: kind === 'extends' && hasMore ? '' : name, index, before, after: open.at(-1) ?? '' }
  })
}

/** The templates, blocks and stylesheets that a page renders. Undefined unless `extends` leads to one full document. */
export function renderingOf({ files, documents, loads }: Project, page: string) {
  const tagsOf = (file: string) => files.lookAtText(file, tagsIn)
  const named = (name: string) =>
    files.named(nameOf(name)).filter((file) => `/${file}`.endsWith(name.replace(/^[./]*/, '/')))
  const parentOf = (file: string) => tagsOf(file).flatMap(({ kind, name }) => (kind === 'extends' ? named(name) : []))
  const chain = [...reachable([page], parentOf)]
  const isUnclear = (file: string) => parentOf(file).length > 1 || MOVES_BLOCKS.test(files.rawText(file))
  if (!documents.isWhole(chain.at(-1)!) || chain.some(isUnclear)) return undefined
  const blockIn = (candidates: string[], block: string) =>
    `${block}\0${candidates.find((file) => tagsOf(file).some(({ kind, name }) => kind === 'block' && name === block)) ?? ''}`
  const shown = reachable([`\0${chain.at(-1)}`], (part) => {
    const [block, file] = part.split('\0') as [string, string]
    return tagsOf(file).flatMap(({ kind, name, before }) => {
      if (before !== block) return []
      if (kind === 'block') return blockIn(chain.includes(file) ? chain : [file], name)
      if (kind === 'super') return blockIn(chain.slice(chain.indexOf(file) + 1), block)
      return kind === 'include' ? named(name).map((included) => `\0${included}`) : []
    })
  })
  const shows = ({ file, start }: Place) =>
    shown.has(`${tagsOf(file).findLast(({ index }) => index < start)?.after ?? ''}\0${file}`)
  const templates = unique([...chain, ...[...shown].map((part) => part.split('\0')[1]!)])
  const links = templates.flatMap((file) => loads.in(file))
  // Keep any string with a stylesheet's name: it may be a variable that the layout turns into a `<link>`.
  const kept = links.filter((load) => load.how === 'mention' || shows(load))
  const sheets = new Set(kept.flatMap((load) => load.sheets).flatMap((sheet) => [...loads.withLoaded(sheet)]))
  return { page, chain, templates, shows, links, sheets }
}
