import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver'
import { groupBy } from '../base/collections.ts'
import { camelCase } from '../base/text.ts'
import { isPattern } from '../extract/pattern.ts'
import type { Project } from '../model/project.ts'
import { hexOf, parseColor } from '../tokens/color.ts'
import { rangeOf } from './ranges.ts'

/** While typing, the text seldom parses, so the place is told from what stands before the cursor. */
const IN_CLASSES =
  /\b(?:class(?:Name|List)?|class:list)\s*[=:]\s*(?:"[^"]*|'[^']*|\{[^<>]*["'`][^"'`]*)$|\b(?:classList\.\w+|addClass|clsx|classNames|cn|cx)\([^)]*["'`][^"'`]*$|@(?:apply|extend)\s[^;]*$|(?:querySelector(?:All)?|closest)\(["'`][^"'`]*\.$/
const IN_MEDIA = /@media[^{;]*\(\s*$/
const IN_VAR = /var\(\s*$/
const IN_COLOR_VALUE = /(?:color|background|border[\w-]*|outline|fill|stroke|shadow)\s*:[^;{}]*$/i

export function completionsAt(project: Project, file: string, offset: number): CompletionItem[] {
  const { text } = project.files.lines(file)
  const recent = text.slice(Math.max(0, offset - 400), offset)
  const typed = /[$@]?[\w-]*$/.exec(recent)![0]
  const before = recent.slice(0, recent.length - typed.length)
  const range = rangeOf(project, { file, start: offset - typed.length, end: offset })
  const items = (): CompletionItem[] => {
    if (IN_MEDIA.test(before)) return customMedia(project, file)
    if (IN_VAR.test(before)) return tokens(project, file, 'property', (name) => name)
    const language = project.files.language(file)
    if (typed[0] === '$' || (typed[0] === '@' && language === 'less'))
      return tokens(project, file, typed[0] === '$' ? 'sass' : 'less', (name) => name)
    const members = membersAfter(project, file, before)
    if (members) return members
    if (IN_CLASSES.test(before))
      return project.vocabulary
        .classesFor(file)
        .flat()
        .map((label) => ({ label, kind: CompletionItemKind.Class }))
    return IN_COLOR_VALUE.test(before)
      ? tokens(project, file, 'property', (name) => `var(${name})`).filter(
          ({ kind }) => kind === CompletionItemKind.Color,
        )
      : []
  }
  return items().map((item) => ({ ...item, textEdit: { range, newText: item.insertText ?? item.label } }))
}

function tokens(project: Project, file: string, kind: string, spell: (name: string) => string): CompletionItem[] {
  const visible = project.tokens
    .declarations()
    .filter((token) => token.kind === kind && token.keys.length === 0 && project.tokens.isVisible(token, file))
  return [...groupBy(visible, ({ name }) => name)].map(([label, all]) => {
    const token = all.find(({ theme }) => theme === '') ?? all[0]!
    const color = parseColor(project.tokens.expand(token, token.theme))
    // Editors draw a swatch for a colour item whose documentation is a colour.
    return {
      label,
      insertText: spell(label),
      detail: token.value,
      ...(color
        ? { kind: CompletionItemKind.Color, documentation: hexOf(color) }
        : { kind: CompletionItemKind.Variable }),
    }
  })
}

function customMedia({ files, packages }: Project, file: string): CompletionItem[] {
  return files
    .withWord('custom-media')
    .filter((other) => files.family(other) === 'style' && packages.meet(other, file))
    .flatMap((other) => [...files.lines(other).text.matchAll(/^\s*@custom-media\s+(--[\w-]+)\s*([^;]*)/gm)])
    .map(([, label = '', detail = '']) => ({ label, detail, kind: CompletionItemKind.Constant }))
}

/** The classes of a CSS Module, after `styles.`. */
function membersAfter(
  { files, resolver, imports, names }: Project,
  file: string,
  before: string,
): CompletionItem[] | undefined {
  const binding = /(?<![\w$.])(\w+)\.$/.exec(before)?.[1]
  const specifier =
    binding &&
    new RegExp(`import\\s+(?:\\*\\s+as\\s+)?${binding}\\s+from\\s+["']([^"']+)`).exec(files.lines(file).text)?.[1]
  const module = specifier ? resolver.file(specifier, file) : undefined
  if (module === undefined || files.family(module) !== 'style') return undefined
  const members = [...imports.withParts(module)]
    .flatMap((part) => names.definitionsIn(part).all)
    .filter(({ kind, scope, name }) => kind === 'class' && scope !== 'pierce' && !isPattern(name))
  return [...new Set(members.map(({ name }) => camelCase(name)))].map((label) => ({
    label,
    kind: CompletionItemKind.Field,
  }))
}
