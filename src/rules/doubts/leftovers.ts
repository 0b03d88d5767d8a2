// The author removed a class's rule and plainly kept the element styled, so the name is only left over.
import { find, unique } from '../../base/collections.ts'
import { code } from '../../base/text.ts'
import type { Definition, MarkupElement, Use } from '../../extract/facts.ts'
import { HOLE } from '../../extract/pattern.ts'
import { blankComments } from '../../extract/style/comments.ts'
import type { Project } from '../../model/project.ts'
import type { Place, Placed } from '../../project/files.ts'
import { declarationsOf } from '../declarations.ts'
import { mayMatch } from '../elements.ts'
import { renamedTo } from '../renames.ts'
import type { ClassClaim } from '../undefined-class/claim.ts'
import { only, type Doubt } from './doubt.ts'
import type { History } from '../rule.ts'

const DOUBTS: Doubt<ClassClaim>[] = [
  {
    id: 'new-class-beside',
    atMost: 'warning',
    raise(claim) {
      const fellow = newFellowOf(claim)
      return fellow && `The element now has ${code(`.${fellow}`)} too, which may take its place.`
    },
  },
  {
    id: 'styled-otherwise',
    atMost: 'warning',
    raise(claim) {
      const selector = successorSelectorOf(claim)
      return selector && `The same declarations now reach it through ${code(selector)}.`
    },
  },
  {
    id: 'block-with-parts',
    atMost: 'warning',
    raise({ project, history, use, name, file, removed }) {
      const { names, links } = project
      if (renamedTo(project, removed(), history!)) return undefined
      const isPart = (other: Placed<Definition>) =>
        other.name.startsWith(`${name}__`) && links.reaches(use, other) && names.usesOfIn(other.name, file).length > 0
      const part = names.definitionsLike(`${name}__${HOLE}`).find(isPart)
      return part && `It still names the block of ${code(`.${part.name}`)}.`
    },
  },
  {
    id: 'only-an-ancestor',
    atMost: 'notice',
    raise: ({ removed, history, project, name }) =>
      removed().every((old) => old.leads === 'only' && history!.isRemoved(old)) &&
      !removed().some((old) => isRenamedIn(project, history!, old)) &&
      `No rule styled ${code(`.${name}`)} itself, and those for other elements that needed it are gone.`,
  },
  {
    id: 'went-with-its-element',
    atMost: 'warning',
    raise({ project: { names }, history, removed, name, file }) {
      const isForElsewhere = ({ within }: Definition) =>
        within.some((outer) => names.usesOfIn(outer, file).length === 0)
      const isGone = (old: Placed<Use>) =>
        old.role === 'sets' && history!.isRemoved(old) && history!.headPathOf(old.file) !== file
      const gone = removed().every(isForElsewhere) && find(history!.base.names.exactUses(name), isGone)
      return gone && `Its rule needed an ancestor that this file lacks, and went with an element of ${code(gone.file)}.`
    },
  },
]

/** Its stylesheet has a new ancestor, which may be the same one under another name. */
function isRenamedIn(project: Project, history: History, old: Placed<Definition>): boolean {
  const path = history.headPathOf(old.file)
  const isNew = (other: Placed<Definition>) =>
    other.leads !== undefined && history.isAdded(other) && history.base.names.definitions(other.name).length === 0
  return path !== undefined && project.names.definitionsIn(path).all.some(isNew)
}

export const LEFTOVER_DOUBTS = DOUBTS.map((doubt) => only<ClassClaim>(({ removed }) => removed().length > 0, doubt))

/** A class with a rule of the project's own, which no element that had the old one in this file had beside it before. */
function newFellowOf({ project, history, use, name, file }: ClassClaim): string | undefined {
  const path = history?.basePathOf(file)
  const before = path === undefined ? [] : history!.base.names.usesIn(path).named(name)
  const isNew = (fellow: string) =>
    before.length > 0 && before.every((old) => old.element && !old.element.classes.includes(fellow))
  const isStyled = (fellow: string) =>
    project.links
      .definitionsOf({ ...use, name: fellow })
      .some((found) => found.name === fellow && project.roles.of(found.file) === 'source')
  return use.element?.classes.find((fellow) => isNew(fellow) && isStyled(fellow))
}

function hasAddedLine({ files }: Project, history: History, place: Place): boolean {
  const lineStarts = [...files.textOf(place).matchAll(/^/gm)].map(({ index }) => place.start + index)
  return lineStarts.some((start) => history.isAdded({ ...place, start }))
}

/** The selector that took the place of the first removed rule, if each has one. */
function successorSelectorOf(claim: ClassClaim): string | undefined {
  const { history, use, removed } = claim
  if (!history || !use.element) return undefined
  const selectors = removed().flatMap((old) => {
    const said = declarationsOf(history.base, { ...old.rule, file: old.file })
    const files = unique([history.headPathOf(old.file) ?? use.file, use.file])
    const saying = (file: string) => selectorSaying(claim.project, history, file, said, use.element!)
    return said.length > 0 ? [files.map(saying).find(Boolean)] : []
  })
  return selectors.every(Boolean) ? selectors[0] : undefined
}

/** The selector of an added rule that has all these declarations, and whose last compound the element matches. */
function selectorSaying(
  project: Project,
  history: History,
  file: string,
  said: string[],
  element: MarkupElement,
): string | undefined {
  const text = blankComments(project.files.lines(file).text)
  for (const { 0: rule, 1: list = '', index } of text.matchAll(
    /(?<=^|[{};>`])\s*([^{};<`\s][^{};<`]{0,500})\{[^{}]*\}?/g,
  )) {
    const place = { file, start: index + rule.indexOf(list), end: index + rule.length }
    const isEdited = hasAddedLine(project, history, place)
    const says = isEdited ? declarationsOf(project, place) : []
    if (!said.every((declaration) => says.includes(declaration))) continue
    const selector = find(list.split(','), (one) => {
      const last = one
        .trim()
        .split(/[\s>+~]+/)
        .at(-1)!
        .replace(/^:root/, 'html')
        .replace(/(?<=^input)\[type=[^\]]*\]/, '')
        .replace(/::?[\w-]+(?:\(.*\))?/g, '')
      const [tag, classes] = [/^[a-z][a-z\d]*/.exec(last)?.[0], last.match(/(?<=\.)[\w-]+/g) ?? []]
      return (
        !/[&#[]/.test(last) &&
        mayMatch(
          { ...(tag && { tag }), classes },
          { ...(element.tag && { tag: element.tag }), classes: element.classes },
        )
      )
    })
    if (selector) return selector.trim()
  }
  return undefined
}
