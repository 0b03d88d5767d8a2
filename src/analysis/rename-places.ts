// Finds the occurrences of a name that are safe to rename, and their edits. In the regexes, `§` marks the occurrence.
import { LimeError } from '../base/errors.ts'
import { contains, type Span } from '../base/lines.ts'
import { camelCase, code, escapeRegExp } from '../base/text.ts'
import { withoutComments } from '../extract/comment-spans.ts'
import { extract } from '../extract/extract.ts'
import type { Definition, Use } from '../extract/facts.ts'
import { isPattern, showPattern } from '../extract/pattern.ts'
import { applyEdits, type Edit } from '../fix/edits.ts'
import type { Project } from '../model/project.ts'
import type { Place } from '../project/files.ts'
import { spell } from '../rules/rule.ts'
import type { Named } from './named.ts'

export type Fact = Place & { name: string } & Partial<Definition & Use>
export type Spelling = Fact & { around: string }
type NamedEdit = Place & Edit & { name: string }

/** Contexts where the word is not a CSS name: a storage key, event, attribute, message, prop list or form field. */
const OTHER_NAME =
  /(?:Storage(?:\??\.\w+Item\(|\[)|(?:Event(?:Listener)?|[eE]mit|dispatch|trigger|\.on(?:c?e)?|\.off|Attribute|createElement|fetch|(?:Params|[cC]ookies|headers)\.\w+|\bt)(?:<.*>)?\(|(?:[eE]mits|[pP]rops)[(:]\s*\[[^\]]*|<(?:input|select|textarea)\b[^<>]*\sname=)\s*(?:["'`][\w:-]*)?§|Error\(\s*["'`][^"'`]*§/
const ADDRESS =
  /["'`](?:(?:[a-z]+:\/|\.{0,2}\/)[^\s"'`<>]*|[\w./&=-]*\?[\w&=-]*)§|(?:[\w@~}]\/|#)§|§(?:\/[\w$:{]|\.(?:png|jpe?g|gif|svg|webp|json|[jt]sx?|s?css|html)\b)/
/** Contexts that the parser misses but where the word must be a class: a selector string, or Tailwind's `[&_.name]`. */
const IN_SELECTOR =
  /(?:(?:querySelector\w*|closest|matches|locator|cy\.get|By\.css|\$)\(|\.(?:on|off|one)\([^,()]+,|selector\w*\s*[:=(]|data-(?:bs-)?target=)\s*["'`][^"'`\n{]*\.§|(?:toHaveClass|classList\.\w+)\(\\?["'][\w -]*§|(?:\[\S*&|-\[)[^\s\]]*\.§/i
const IN_CSS =
  /(?:(?:var|style|-)\(\s*|-\[|@property\s+|Property\w*\(\s*["'`]|(?:transition|will-change)[\w-]*\s*:[^;{}]*)§|(?:style|css|vars|theme)[^;]*["'`]§["'`]\]?\s*:|["'`;{[]\s*§\s*:/i
/** Contexts where the word may be a class, but Lime cannot be sure: a regular expression, or a Ruby symbol. */
const UNREAD = /\\b§|class.*[^\w:]:§|[(=,]\s*\/\^?§(?:\\b|\$?\/[gi]*[.,)])/
/** Matches a variable that is passed directly as a class or selector, and is not compared or used as a key. */
const AS_CLASS =
  /(?:class\w*(?:\.\w+)?|clsx|\bc[xn]|closest|querySelector\w*)\]?\s*[(=:](?:[^()<>;=:]|\s:|[=!]==?)*(?<![=!]=\s*|\w\[)§(?!\s*[=!]=)/i
const KEY = /(?<![.:"'`])§\s*:|(?<!%\w)[{,]\s*§\s*[,}=]/
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/
export const MAYBE = 'contains the same word, which may or may not refer to it'

export const wholeWord = (name: string) =>
  new RegExp(String.raw`(?<=^|[^\w&\xC0-\u1FFF-]|\\b)(?<!\}(?=-))${escapeRegExp(name)}(?![\w\xC0-\u1FFF-])`, 'g')

export function refusal({ files }: Project, { kind, name }: Named, place: Place, why: string): LimeError {
  const line = code(`${place.file}:${files.lineOf(place)}`)
  return new LimeError(`${code(spell(kind, name))} cannot be renamed safely: ${line} ${why}.`)
}

/** Returns the occurrences of a name to rename in one file. Throws if any occurrence is ambiguous. */
export function placesIn(project: Project, at: Named, file: string, facts: Fact[]): Spelling[] {
  const [{ files, queries }, isClass] = [project, at.kind === 'class']
  const [{ definitions, uses, computesClasses }, { text }] = [files.facts(file), files.lines(file)]
  const [source, family] = [withoutComments(text).replaceAll('§', ' '), files.family(file)]
  const around = ({ start, end }: Span) => `${source.substring(start - 500, start)}§${source.slice(end, end + 99)}`
  const all = (name: string): Fact[] =>
    [...source.matchAll(wholeWord(name))].map(({ index }) => ({ file, name, start: index, end: index + name.length }))

  /** Returns the variable that a string is assigned to, and the code around each read. An export adds an empty read. */
  function variableOf({ start, isHeld }: Fact): [name: string, reads: string[]] {
    const declared = /(export )?\b(?:const|var|enum) ([\w$]+)/g
    const assigned = /(export \w+ )?\b([\w$]+)\s*[=:]\s*["'`][^"'`\n]*$/g
    const found = [...source.slice(0, start).matchAll(isHeld ? declared : assigned)].at(-1)
    const reads = found ? all(found[2]!).filter((read) => read.start < found.index || read.start > start) : []
    return [found?.[2] ?? 'class', [...reads.map(around), ...(found?.[1] ? [''] : [])]]
  }

  function refusalReasonOf(fact: Fact): string | false {
    const { name, kind, rule, role, isHeld } = fact
    if (isPattern(name)) return `has the pattern ${code(showPattern(name))}, which can match it`
    if (rule && (name !== at.name || kind !== at.kind))
      return `has ${code(spell(kind!, name))}, which applies to the same elements`
    const written = files.textOf(fact).replace(/\\3(\d) ?(?=.)|\\/g, '$1')
    if (written !== name && `--${written}` !== name) return 'builds the name from parts'
    // If the rule's span is just the name, this is a string in a Sass variable or in a stylesheet that did not parse.
    if (rule) return rule.start === fact.start && rule.end === fact.end && MAYBE
    if (!isClass) return /(?:anchor|timeline)[\w-]*(?:\(|\s*:)[^;{}(]*§/.test(around(fact)) && MAYBE
    if (!isHeld && (fact.evidence === 'exact' || fact.module !== undefined)) return false
    const isKey = IDENTIFIER.test(name) && KEY.test(around(fact).replace(/(?<=[{,]\s*)["']§["'](?=\s*:)/, '§'))
    const [variable, reads] = variableOf(fact)
    const fits = (read: string) => !OTHER_NAME.test(read) && (/class|css/i.test(variable) || AS_CLASS.test(read))
    return ((isKey && role === 'sets') || role === 'mentions' || !reads.every(fits)) && MAYBE
  }

  const places = new Map<number, Fact>()
  const isWord = (fact: Fact) => !fact.kind && files.textOf(fact) === at.name
  const strengthOf = ({ evidence, role }: Fact) => Number(evidence === 'exact') - Number(role === 'mentions')
  for (const fact of facts.toSorted((a, b) => strengthOf(b) - strengthOf(a))) {
    if (isWord(fact) || fact.role === 'variant' || (places.has(fact.start) && fact.evidence === 'string')) continue
    // In a component with no computed classes, a key such as `{ open: true }` is state and cannot become a class.
    const mayBeState = fact.evidence === 'string' && family === 'markup' && !computesClasses
    if (mayBeState && /[{,]\s*§\s*:\s*(?:true|false)/.test(around(fact))) continue
    const doubt = refusalReasonOf(fact)
    if (doubt) throw refusal(project, at, fact, doubt)
    places.set(fact.start, fact)
  }
  const known = [...definitions, ...uses].filter(({ name, kind }) => name === at.name && kind)
  const settled = all(at.name).filter((place) => {
    const [near, holds] = [around(place), (fact: Span) => contains(fact, place.start)]
    if (facts.some((fact) => fact.role === 'variant' && holds(fact))) return places.set(place.start, place)
    if (known.some(holds)) return true
    // For a string assigned to a variable, also test the string as if it were inlined at each read of the variable.
    const quoted = /["'`][^"'`\n]*§/.exec(near)?.[0]
    const reads = variableOf(place)[1].map((read) => read.replace('§', () => quoted!))
    const is = (pattern: RegExp) => pattern.test(near) || (reads[0] && reads.every((read) => pattern.test(read)))
    if (is(isClass ? IN_SELECTOR : IN_CSS)) return places.set(place.start, place)
    if (is(OTHER_NAME) || ADDRESS.test(near)) return true
    // After a word, as in `git --color`, the name is a command-line flag and not a custom property.
    const mayBe = family === 'style' ? /\.§/.test(near) || !isClass : !isClass && !/\w §/.test(near)
    if (mayBe || UNREAD.test(near)) throw refusal(project, at, place, MAYBE)
    return !isClass
  })
  // Parsing records only a word's first occurrence, so mask the handled ones and parse again to find any others.
  const masks = settled.map((place) => ({ ...place, text: '_'.repeat(at.name.length) }))
  const start = extract(files.source(file).language, applyEdits(text, masks), queries).words.get(at.name)
  if (start !== undefined && facts.some(isWord)) throw refusal(project, at, { file, start, end: start }, MAYBE)
  return [...places.values()].map((place) => ({ ...place, around: around(place) }))
}

/** Builds the edit for one occurrence in the syntax that it needs: `styles.a` may have to become `styles['a-b']`. */
export function editOf(project: Project, at: Named, place: Spelling, newName: string): NamedEdit {
  const { file, start, end, around } = place
  const written = project.files.textOf(place)
  const isCode = place.role === 'sets' && IDENTIFIER.test(written) && !/compose[s-][^;{}]*§/.test(around)
  const isMember = isCode && place.module !== undefined
  const isCamel = isMember && (place.name !== at.name || project.bundlers.onlyCamelCases(file))
  const name = isCamel ? camelCase(newName) : newName
  const edit = (text: string, before = 0, after = 0) => ({ file, start: start - before, end: end + after, text, name })
  if (!isCode) return edit(name)
  if (/\sclass:§(?!\s*=)/.test(around)) return edit(`${name}={${written}}`)
  // Astro's `define:vars` leaves the dashes out.
  const bare = at.kind === 'property' ? name.slice(2) : name
  const key = IDENTIFIER.test(bare) ? bare : /[=:]\s*'[^']*§/.test(around) ? `"${bare}"` : `'${bare}'`
  const [, object, dot] = (isMember && key !== bare && /([\w$]*)\s*!?(\??\.\s*)§/.exec(around)) || []
  const isImported = isMember && /\bimport\b[^"';()]*\{[^{}]*§/.test(around)
  if ((isImported && key !== bare) || (object && project.files.includes(file, `* as ${object} `)))
    throw refusal(project, at, place, 'imports it by name. Choose a name without a dash')
  if (isImported) return edit(/§\s+as\b/.test(around) ? key : `${key} as ${written}`)
  if (dot) return edit(`[${key}]`, dot[0] === '?' ? 0 : dot.length)
  // Ruby: `:open` needs quotes if the new name has a dash, and the shorthand `open:` needs its value written.
  if (/[^\w:]:§/.test(around) && key !== bare) return edit(`"${bare}"`)
  if (/§:\s*[,)}]/.test(around)) return edit(`${key}: ${written}`, 0, 1)
  return edit(!KEY.test(around) ? bare : /§\s*:/.test(around) ? key : `${key}: ${written}`)
}
