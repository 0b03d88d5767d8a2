import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver'
import { groupBy, unique } from '../base/collections.ts'
import { camelCase, escapeRegExp, kebabCase } from '../base/text.ts'
import type { Project } from '../model/project.ts'
import { spelledNamesOf } from '../model/vocabulary.ts'
import { hexOf, parseColor } from '../tokens/color.ts'
import { rangeOf } from './ranges.ts'
import { habitOf, scaleStemOf } from '../rules/hardcoded-value.ts'
import { scaleOf } from '../tokens/scales.ts'

/** Half-typed code seldom parses, so these regexes detect the context from the text before the cursor. */
const IN_CLASSES =
  /\b(?:class(?:Name|List)?|class:list)\s*[=:]\s*(?:"[^"]*|'[^']*|\{[^<>]*["'`][^"'`]*)$|\b(?:classList\.\w+|addClass|clsx|classNames|cn|cx)\([^)]*["'`][^"'`]*$|@(?:apply|extend)\s[^;]*$|(?:querySelector(?:All)?|closest)\(["'`][^"'`]*\.$/
const IN_MEDIA = /@media[^{;]*\(\s*$/
const IN_VAR = /var\(\s*$/
const IN_VALUE = /([\w-]+)\s*:[^;{}:]*$/
const PAINTS = /color|background|^border(?!.*radius)|outline|fill|stroke|shadow/

export function completionsAt(project: Project, file: string, offset: number): CompletionItem[] {
  const { text } = project.files.lines(file)
  const recent = text.slice(Math.max(0, offset - 400), offset)
  const typed = /[$@]?[\w-]*$/.exec(recent)![0]
  const before = recent.slice(0, recent.length - typed.length)
  const range = rangeOf(project, { file, start: offset - typed.length, end: offset })
  const items = (): CompletionItem[] => {
    if (IN_MEDIA.test(before)) return customMedia(project, file)
    const property = kebabCase(IN_VALUE.exec(before)?.[1] ?? '')
    const ranked = (kind: string, spell: (name: string) => string = String) =>
      byScale(project, file, property, tokens(project, file, kind, spell))
    if (IN_VAR.test(before)) return ranked('property')
    const namespace = /([\w-]+)\.$/.exec(before)?.[1]
    const isOfModule = ({ label }: CompletionItem) =>
      project.variables.sourcesOf({ name: label, namespace, role: 'reads', file, start: offset, end: offset })
        .definitions.length > 0
    if (typed[0] === '$') return ranked('sass').filter((item) => !namespace || isOfModule(item))
    if (typed[0] === '@' && project.files.language(file) === 'less') return ranked('less')
    const members = membersAfter(project, file, before, offset - typed.length)
    if (members) return members
    if (IN_CLASSES.test(before)) return classes(project, file)
    // Without `var(`, only the tokens that suit the property are worth offering.
    return PAINTS.test(property) || scaleOf(property)
      ? ranked('property', (name) => `var(${name})`).filter(({ sortText }) => sortText![0] === '0')
      : []
  }
  return items().map((item) => ({ ...item, textEdit: { range, newText: item.insertText ?? item.label } }))
}

/** Returns the classes available in a file, with the project's own sorted before those of its libraries. */
function classes({ vocabulary, libraries, documents }: Project, file: string): CompletionItem[] {
  const own = vocabulary.classesOnPageOf(file).map((label) => ({ label, sortText: `0${label}` }))
  const listed = (documents.standaloneKindOf(file) ? [] : libraries.editionsFor(file)).flatMap((edition) =>
    edition.all('styles').map((label) => ({ label, detail: edition.title, sortText: `1${label}` })),
  )
  return [...groupBy([...own, ...listed], ({ label }) => label).values()].map(([item]) => ({
    ...item!,
    kind: CompletionItemKind.Class,
  }))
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

/** Sorts the tokens that suit a CSS property first: colours for `color`, or the token family that similar rules use. */
function byScale(project: Project, file: string, property: string, items: CompletionItem[]): CompletionItem[] {
  const scale = scaleOf(property)
  const stems = new Set(scale ? habitOf(project)(scale)(file).reads.map(({ name }) => scaleStemOf(name)) : [])
  const suits = ({ label, kind }: CompletionItem) =>
    stems.has(scaleStemOf(label)) || (kind === CompletionItemKind.Color && PAINTS.test(property))
  return items.map((item, at) => ({ ...item, sortText: `${suits(item) ? 0 : 1}${String(at).padStart(5, '0')}` }))
}

function customMedia({ files, packages }: Project, file: string): CompletionItem[] {
  return files
    .withWord('custom-media')
    .filter((other) => files.family(other) === 'style' && packages.meet(other, file))
    .flatMap((other) => [...files.lines(other).text.matchAll(/^\s*@custom-media\s+(--[\w-]+)\s*([^;]*)/gm)])
    .map(([, label = '', detail = '']) => ({ label, detail, kind: CompletionItemKind.Constant }))
}

/** The classes of a CSS Module, after `styles.` or `styles["`. */
function membersAfter(project: Project, file: string, before: string, start: number): CompletionItem[] | undefined {
  const { files, resolver, imports, names, bundlers } = project
  const [, binding, quote] = /(?<![\w$.])([\w$]+)(?:\??\.|(?:\?\.)?\[\s*(["'`]))$/.exec(before) ?? []
  if (!binding) return undefined
  const name = escapeRegExp(binding)
  const bound = new RegExp(
    `(?:import\\s+(?:\\*\\s+as\\s+)?${name}\\s+from\\s+|(?<![\\w$])${name}\\s*=\\s*require\\()["']([^"']+)`,
  )
  const specifier = bound.exec(files.lines(file).text)?.[1]
  const module = specifier ? resolver.file(specifier, file) : binding === '$style' ? file : undefined
  if (module === undefined || (specifier && files.family(module) !== 'style')) return undefined
  const members = [...imports.withParts(module)]
    .flatMap((part) => names.definitionsIn(part).all)
    .filter(({ kind, scope }) => kind === 'class' && (scope === 'sheet' || scope === 'module'))
    .flatMap(spelledNamesOf)
  return unique(members).map((member): CompletionItem => {
    const label = quote || !bundlers.mayCamelCase(file) ? member : camelCase(member)
    const item = { label, kind: CompletionItemKind.Field }
    if (quote || /^[\w$]+$/.test(label)) return item
    // A name with a dash needs `styles["a-b"]`, so also delete the dot that was typed.
    const dot = rangeOf(project, { file, start: start - (before.endsWith('?.') ? 0 : 1), end: start })
    return { ...item, insertText: `[${JSON.stringify(label)}]`, additionalTextEdits: [{ range: dot, newText: '' }] }
  })
}
