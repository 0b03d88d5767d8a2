// Finds the text and background colours of a rule's elements, where the CSS and markup make them certain.
import { find, memoize, memoizeWeakly, once, unique } from '../../base/collections.ts'
import type { StyleDeclaration, StyleRule } from '../../extract/facts.ts'
import type { Step } from '../../extract/style/steps.ts'
import type { Project } from '../../model/project.ts'
import { namesOf, NO, YES, type Node } from '../../model/structure.ts'
import type { Placed } from '../../project/files.ts'
import { occurrencesOf, stepsByRule } from '../selectors.ts'

export type Role = 'text' | 'background'
export type Paint = Placed<StyleDeclaration> & { rule: StyleRule }

export interface Painted {
  selector: string
  text: Paint
  background: Paint
  /** The selector's last compound, which picks the styled elements: `.b` in `.a .b`. */
  subject: Step
  /** Whether a matched element may show text in these colours. */
  showsText(): boolean
}

const PROPERTIES = { text: /^color$/, background: /^background(?:-color|-image)?$/ }
/** Selectors to skip: WCAG 2 exempts disabled controls, and the rest have no text or are drawn by the browser. */
const EXEMPT = /disabled|\boption\b(?!-)|::?(?:before|after)\b|::-/i
/** Elements that get default colours from the browser instead of inheriting them. */
const CONTROL = /^(?:a|button|input|select|textarea|option|mark|dialog)$/
const MOST_ELEMENTS = 5

export const roleOf = ({ property }: StyleDeclaration) =>
  (['text', 'background'] as const).find((role) => PROPERTIES[role].test(property))

function paintIn(rule: StyleRule, file: string, role: Role): Paint | undefined {
  const declaration = rule.declarations.findLast((one) => roleOf(one) === role)
  return declaration && { ...declaration, file, rule }
}

export function paintedBy(project: Project, file: string, rule: StyleRule): Painted[] {
  if (!rule.declarations.some(roleOf) || rule.conditions.some((head) => /^@(?:mixin|.*keyframes)|print/.test(head)))
    return []
  return rule.selectors.flatMap((selector, at) => {
    const subject = stepsByRule(rule)[at]!.at(-1)
    if (!subject || EXEMPT.test(selector.replace(/:not\([^)]*\)/g, ''))) return []
    const nodes = once(() => elementsOf(project, file, rule, subject))
    const showsText = () => !nodes()?.every((node) => !hasText(project, node)) && !hasInlineColor(project, subject)
    // `.a:hover` also gets the colours declared for `.a`.
    const plain = selector.replace(/(?::(?:hover|focus[\w-]*|active|visited))+$/, '')
    const same = project.files
      .facts(file)
      .rules.filter((other) => other.conditions.every((head) => rule.conditions.includes(head)))
    const rules = [plain, selector].flatMap((one) => same.filter(({ selectors }) => selectors.includes(one)))
    // Give up if a mixin, text shadow, filter or blend mode may change how the colours look.
    if (
      rules.some(({ declarations }) =>
        declarations.some(({ property }) =>
          /^@|^(?:text-shadow|filter|mix-blend-mode|.*background-clip)$/.test(property),
        ),
      )
    )
      return []
    const [text, background] = (['text', 'background'] as const).map((role) => {
      const own = rules.flatMap((other) => paintIn(other, file, role) ?? []).at(-1)
      const inherited = own ?? (nodes()?.[0] && paintOf(project, nodes()![0]!, role))
      const isShared = (node: Node) => paintOf(project, node, role)?.value === inherited!.value
      return own ?? (inherited && nodes()!.every(isShared) ? inherited : undefined)
    })
    return text && background && [text.rule, background.rule].includes(rule)
      ? { selector, subject, text, background, showsText }
      : []
  })
}

/** The elements that a selector styles. Returns undefined if a script or a component may add others. */
function elementsOf(
  { names, links, structure }: Project,
  file: string,
  rule: StyleRule,
  subject: Step,
): Node[] | undefined {
  const name = namesOf(subject).at(-1)?.slice(1)
  const definition = names
    .definitionsIn(file)
    .named(name ?? '')
    .findLast(({ start }) => start < rule.end)
  const nodes: Node[] = []
  for (const use of definition ? links.usesOf(definition, 'source') : []) {
    if (use.role === 'selects') continue
    const node = use.evidence === 'exact' && nodes.length < MOST_ELEMENTS ? structure.at(use) : undefined
    if (!node?.tag) return undefined
    nodes.push(node)
  }
  return definition && nodes
}

/** Whether an element with one of these classes sets a colour in its `style` attribute, which overrides the rule. */
const hasInlineColor = ({ names, structure, files }: Project, { classes }: Step) =>
  classes.some((name) =>
    find(names.exactUses(name), (use) => {
      const node = use.role === 'sets' && structure.at(use)
      return Boolean(node) && /\s:?style\b[^]*(?:color|background)/i.test(files.textOf(node as Node))
    }),
  )

function hasText({ files }: Project, node: Node): boolean {
  const [tag, after] = [files.textOf(node), files.textOf({ ...node, start: node.end, end: node.end + 100 })]
  if (/\sdisabled(?![\w-]|=["']?\{)/.test(tag) || /^(?:svg|img|hr|i)$/.test(node.tag!)) return false
  const isEmpty = tag.endsWith('/>') || after.trimStart().startsWith(`</${node.name}`)
  return !isEmpty || node.hasHole === true || /^(?:input|textarea)$/.test(node.tag!) || /\sv-text|\sdata-i18n/.test(tag)
}

/** The colour declaration that an element has or inherits. Undefined if it or an ancestor may have unknown styles. */
function paintOf(project: Project, node: Node, role: Role): Paint | undefined {
  const { files, links, names, structure, loads } = project
  let top = node
  for (let at: Node | undefined = node; at; at = at.parent) {
    top = at
    const uses = names
      .usesIn(at.file)
      .all.filter(({ start, role: use }) => use === 'sets' && structure.at({ ...at, start }) === at)
    const definitions = uses.map((use) => links.definitionsOf(use))
    const isUnknown = definitions.some(({ length }, index) => length === 0 && uses[index]!.kind === 'class')
    if (!at.tag || at.element.isOpen || isUnknown || /\sstyle\b/.test(files.textOf(at))) return undefined
    const candidates = [
      ...definitions.flat().flatMap((origin) =>
        occurrencesOf(project, origin).map(({ rule, steps }) => ({
          rule,
          file: origin.file,
          answer: structure.matches(steps, at, origin),
          steps,
        })),
      ),
      ...[
        ...rulesForTag(project)(at.tag),
        ...(project.prefilters.mayHaveGlobalRules(at.file) ? [] : tagRulesIn(project, at.file, at.tag)),
      ].map((found) => ({ ...found, answer: found.steps.length === 1 ? YES : YES - 1 })),
    ].filter(
      ({ rule, file, answer, steps }) =>
        answer !== NO && steps.at(-1)!.qualifiers.length === 0 && paintIn(rule, file, role),
    )
    const [only, other] = candidates
    if (only)
      return !other && only.answer === YES && only.rule.conditions.length === 0
        ? paintIn(only.rule, only.file, role)
        : undefined
    if (CONTROL.test(at.tag) && (role === 'text' || at.tag !== 'a')) return undefined
  }
  // Fall back to the `html` and `body` rules only for a whole page: a partial's ancestors are unknown.
  const isPage =
    /^(?:html|body)$/.test(top.tag!) ||
    (files.language(top.file) === 'page' &&
      !/\{[{%]|<[%?]/.test(files.rawText(top.file)) &&
      loads.in(top.file).length > 0)
  const [only, other] = ['body', 'html']
    .flatMap(rulesForTag(project))
    .flatMap(({ rule, file, steps }) => (steps.length === 1 && paintIn(rule, file, role)) || [])
  return isPage && !other && only?.rule.conditions.length === 0 ? only : undefined
}

/** The global rules that style an element by its tag alone, such as `p` or `.card p`. */
const rulesForTag = memoizeWeakly(({ files, roles, prefilters }: Project) =>
  memoize((tag: string) => {
    const holders = new Set(prefilters.styleHolders())
    const sheets = (tag === 'html' ? ['html', 'root'] : [tag]).flatMap(files.withWord)
    const isSubject = new RegExp(
      `(?:^|[\\s,>+~}:])(?:${tag.replace(/\W/g, '-')}${tag === 'html' ? '|root' : ''})\\s*(?:[,{]|$)`,
      'm',
    )
    const mayHaveIt = (file: string) =>
      holders.has(file) && prefilters.mayHaveGlobalRules(file) && isSubject.test(files.rawText(file))
    return unique(sheets)
      .filter((file) => mayHaveIt(file) && /source|foreign/.test(roles.of(file)) && !roles.isBuilt(file))
      .flatMap((file) => tagRulesIn({ files }, file, tag))
  }),
)

const tagRulesIn = ({ files }: Pick<Project, 'files'>, file: string, tag: string) =>
  files.facts(file).rules.flatMap((rule) =>
    stepsByRule(rule)
      .filter((steps) => steps.at(-1)?.tag === tag && namesOf(steps.at(-1)!).length === 0)
      .map((steps) => ({ rule, file, steps })),
  )
