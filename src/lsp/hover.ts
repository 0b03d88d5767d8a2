import type { Hover } from 'vscode-languageserver'
import { explain, linkAt } from '../analysis/lookup.ts'
import { unique } from '../base/collections.ts'
import { code, fenced } from '../base/text.ts'
import type { Project } from '../model/project.ts'
import { rangeOf } from './ranges.ts'
import { nearestFirst } from '../base/paths.ts'

const MOST_RULES = 3
const MOST_LINES = 15
const MOST_FILES = 5

/** Builds the hover for a name: the CSS rules that define it, whether it is in use, and the files that use it. */
export function hoverAt(project: Project, file: string, offset: number, isMarkdown: boolean): Hover | null {
  const shownCss = (css: string) => (isMarkdown ? fenced('css', css) : css)
  const linked = linkAt(project, file, offset)
  if (!linked) return null
  const rules = nearestFirst(file, linked.definitions)
    .slice(0, MOST_RULES)
    .map((definition) => {
      const lines = project.files
        .textOf({ ...definition.rule, file: definition.file })
        .slice(0, 2000)
        .split(/\r?\n/)
      const shown = [...lines.slice(0, MOST_LINES), ...(lines.length > MOST_LINES ? ['…'] : [])].join('\n')
      return `${code(`${definition.file}:${project.files.lineOf(definition)}`)}\n${shownCss(shown)}`
    })
  const utility = linked.kind === 'class' && project.tailwind.cssOf(linked.name, file)
  if (utility) rules.push(shownCss(utility))
  const users = unique(linked.uses.map((use) => use.file))
  const more = users.length > MOST_FILES ? ` and ${users.length - MOST_FILES} more` : ''
  const reach = users.length > 0 ? [`Used in ${users.slice(0, MOST_FILES).map(code).join(', ')}${more}.`] : []
  return {
    range: rangeOf(project, linked),
    contents: {
      kind: isMarkdown ? 'markdown' : 'plaintext',
      value: [...rules, explain(project, linked).reason, ...reach].join('\n\n'),
    },
  }
}
