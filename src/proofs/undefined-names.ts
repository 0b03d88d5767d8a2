// The findings for classes, custom properties and keyframes that are used but not defined.
import { code } from '../base/text.ts'
import { anyMore, lossOf, noted, proof, where, type Line, type Wording } from './proof.ts'

export interface Undefined {
  kind: 'class' | 'property' | 'keyframes'
  /** The name in CSS syntax, such as `.card`. */
  name: string
  /** The CSS Module that the class is imported from. */
  module?: string | undefined
  /** A stylesheet that defines the name, but that this page does not load. */
  elsewhere?: string | undefined
  /** The defined name that the author probably meant. */
  meant?: { name: string; at?: Line | undefined } | undefined
}

export interface Removed extends Undefined {
  definition: Line
  /** What happened to the definition. `cut-off` means that it still exists, but no longer applies to this use. */
  how: 'removed' | 'file-deleted' | 'cut-off'
  /** For a class, the properties that its element no longer gets. */
  loses?: string[]
  element?: string
  /** Secondary rules, such as `.a:hover` or `.sidebar .a`, still have the class. */
  hasLeftovers?: boolean
}

function stateOf({ kind, name, module, elsewhere }: Undefined, wasDefined = false): string {
  const [shown, since] = [code(name), anyMore(wasDefined)]
  if (module) return `${code(module)} has no class ${shown}${since}, so this gives \`undefined\` and no style.`
  if (elsewhere) return `This page does not load ${code(elsewhere)}${since}, so ${shown} has no effect here.`
  return {
    class: `No stylesheet defines ${shown}${since}, so it has no effect here.`,
    property: `Nothing sets ${shown}${since}, so this \`var()\` has no value.`,
    keyframes: `There is no ${shown}${since}, so this animation does nothing.`,
  }[kind]
}

function lossIn(data: Removed): string {
  const state = data.hasLeftovers ? `The main rule for ${code(data.name)} is gone.` : stateOf(data, true)
  return `${state} ${lossOf(data.element ?? '', data.loses ?? [])}`.trim()
}

const FIXES = {
  class: 'Remove the class here, or define it in a stylesheet.',
  property: 'Set the custom property, give `var()` a fallback, or use a token that exists.',
  keyframes: 'Define the keyframes, or remove the animation.',
}

function neverDefined(data: Undefined): Wording {
  const { kind, meant } = data
  return {
    message: stateOf(data),
    cause: meant?.at && `${code(meant.name)} has nearly the same name, and is defined at ${where(meant.at)}.`,
    related: noted(meant?.at, `${code(meant?.name ?? '')} is defined here.`),
    fix: meant ? `Use ${code(meant.name)} instead.` : FIXES[kind],
  }
}

const unsure = (data: Undefined): Wording => ({
  ...neverDefined(data),
  ...(data.meant && { fix: `Use ${code(data.meant.name)} if that is the class you meant, or else remove this one.` }),
})

function removed(data: Removed): Wording {
  const { kind, name, definition, how, meant } = data
  const cause = {
    removed: `This change removed its definition, at ${where(definition)}.`,
    'file-deleted': `This change deleted the file that defined it, at ${where(definition)}.`,
    'cut-off': `This change put its definition, at ${where(definition)}, out of reach here.`,
  }[how]
  const what =
    kind === 'class' ? 'Restore the rule, or remove the class here' : 'Restore the definition, or remove this use'
  return {
    message: lossIn(data),
    cause,
    summary: how === 'file-deleted' ? `This change deleted ${code(definition.file)}.` : undefined,
    related: noted(definition, `${code(name)} was defined here.`),
    fix: meant ? `Use ${code(meant.name)} instead.` : `${what} if the style is meant to go.`,
  }
}

function renamed(data: Removed & { meant: { name: string; at: Line } }): Wording {
  const { name, meant, definition } = data
  return {
    message: lossIn(data),
    cause: `This change renamed it at ${where(meant.at)}, but not here.`,
    related: [...noted(meant.at, 'It has its new name here.'), ...noted(definition, `${code(name)} was defined here.`)],
    fix: `Use the new name, ${code(meant.name)}.`,
  }
}

const notFound = ({ name, meant }: Undefined): Wording => ({
  message: `Lime found no definition of ${code(name)} that applies here.`,
  fix: meant ? `Use ${code(meant.name)} if that is the name you meant.` : 'Define it if it is meant to have an effect.',
})

export const CLASSES = {
  lost: proof({
    id: 'undefined-class/lost-its-rule',
    severity: 'warning',
    evidence: 'The change removed the rule, and an element that has the class loses a declaration.',
    describe: removed,
  }),
  leftOver: proof({
    id: 'undefined-class/left-over',
    severity: 'warning',
    evidence: 'The change removed the rule, but the element gets its style in another way, or Lime cannot tell.',
    describe: (data: Removed) => ({
      ...removed(data),
      fix: 'Remove the class here, unless the element still needs the removed rule.',
    }),
  }),
  renamed: proof({
    id: 'undefined-class/missed-rename',
    severity: 'error',
    evidence: 'The change renamed the class in its stylesheet, and an element still has the old name.',
    describe: renamed,
  }),
  typo: proof({
    id: 'undefined-class/typo',
    severity: 'error',
    evidence: 'The name is a misspelling of a class whose rule would apply to this element.',
    describe: neverDefined,
  }),
  neverDefined: proof({
    id: 'undefined-class/never-defined',
    severity: 'warning',
    evidence: 'The class has no rule, in a project where nearly every class has one.',
    describe: unsure,
  }),
  notFound: proof({
    id: 'undefined-class/no-rule-found',
    severity: 'notice',
    evidence: 'Lime found no rule, but outside CSS may define the class, or the project uses classes as labels.',
    describe: notFound,
  }),
}

export const restyled = proof({
  id: 'undefined-class/dropped-in-redesign',
  severity: 'notice',
  evidence: 'The change removed the rule, but it also wrote ten or more declarations into that stylesheet.',
  describe: removed,
})

export const lostMainRule = proof({
  id: 'undefined-class/lost-main-rule',
  severity: 'warning',
  evidence: "The change removed a class's main rule and left only rules like `.a:hover`, `.nav .a` or print styles.",
  describe: (data: Removed) => ({
    ...removed({ ...data, hasLeftovers: true }),
    fix: 'Restore the rule, unless the element is meant to lose this style.',
  }),
})

export const missingMember = proof({
  id: 'undefined-class/missing-member',
  severity: 'error',
  evidence: 'Code takes a class from a CSS Module that does not have it.',
  describe: (data: Undefined | Removed) => ('definition' in data ? removed(data) : neverDefined(data)),
})

export const notAUtility = proof({
  id: 'undefined-class/not-a-utility',
  severity: 'warning',
  evidence: "The class is written like a Tailwind utility, and the project's Tailwind does not generate it.",
  describe: (data: Undefined) => ({
    ...neverDefined(data),
    message: `${code(data.name.slice(1))} is not a Tailwind utility in this project, so it has no effect here.`,
    ...(!data.meant && { fix: 'Use a utility that exists, add its value to the theme, or remove the class.' }),
  }),
})

export const TOKENS: typeof CLASSES = {
  lost: proof({
    id: 'undefined-token/lost-its-definition',
    severity: 'error',
    evidence: 'The change removed a custom property that is read with no fallback, or keyframes that are still used.',
    describe: removed,
  }),
  leftOver: proof({
    id: 'undefined-token/lost-a-definition',
    severity: 'warning',
    evidence: 'The change removed its definition, but CSS that Lime cannot read may have another.',
    describe: removed,
  }),
  renamed: proof({
    id: 'undefined-token/missed-rename',
    severity: 'error',
    evidence: 'The change renamed the definition, and a use still has the old name.',
    describe: renamed,
  }),
  typo: proof({
    id: 'undefined-token/typo',
    severity: 'error',
    evidence: 'The name is a misspelling of a custom property or a keyframes rule that is defined.',
    describe: neverDefined,
  }),
  neverDefined: proof({
    id: 'undefined-token/never-defined',
    severity: 'warning',
    evidence: 'Nothing defines the name, in a project that defines nearly all names it uses.',
    describe: neverDefined,
  }),
  notFound: proof({
    id: 'undefined-token/no-definition-found',
    severity: 'notice',
    evidence: 'Lime found no definition, but a script, a host page or outside CSS may have one.',
    describe: notFound,
  }),
}

interface OneTheme {
  name: string
  /** The theme that sets the property, worded for a message. `lacking` names the themes that do not. */
  having: string
  lacking: string
  setAt: Line
  lostAt: Line | undefined
}

export const oneThemeOnly = proof({
  id: 'undefined-token/set-in-one-theme',
  severity: 'warning',
  evidence:
    'A custom property is read in every theme and set in one: it is a colour, or the change removed its other value.',
  describe: ({ name, having, lacking, setAt, lostAt }: OneTheme) => ({
    message: `Only ${having} sets ${code(name)}${lostAt ? ' now' : ''}, so this declaration has no effect in ${lacking}.`,
    cause: lostAt
      ? `This change removed its other value, at ${where(lostAt)}.`
      : `Its one value is at ${where(setAt)}.`,
    related: [...noted(lostAt, `${code(name)} was set here.`), ...noted(setAt, 'It is set here.')],
    fix: `Give it a value for ${lacking}, or give \`var()\` a fallback.`,
  }),
})

export const wrongForm = proof({
  id: 'undefined-token/wrong-form',
  severity: 'error',
  evidence: "The change made a declaration invalid once its `var()` is replaced by the token's value.",
  describe: ({ name, property, value, setAt }: { name: string; property: string; value: string; setAt: Line }) => ({
    message: `With the value of ${code(name)} this is ${code(`${property}: ${value}`)}, which is invalid and has no effect.`,
    cause: `The token gets that value at ${where(setAt)}.`,
    related: noted(setAt, `${code(name)} is set here.`),
    fix: 'Read the token in the form that it has: a whole colour as `var()` alone, and bare channels inside `rgb()` or `hsl()`.',
  }),
})

export const missingVariable = proof({
  id: 'undefined-token/missing-variable',
  severity: 'error',
  evidence:
    'A stylesheet reads a Sass or Less variable that its module lacks, or that no file and no library can define.',
  describe: ({ name, lostAt, meant }: { name: string; lostAt: Line | undefined; meant: string | undefined }) => ({
    message: `The variable ${code(name)} is not defined${anyMore(lostAt)}, so this stylesheet does not compile.`,
    cause: lostAt && `This change removed it, at ${where(lostAt)}.`,
    related: noted(lostAt, `${code(name)} was defined here.`),
    fix: meant ? `Use ${code(meant)} instead.` : 'Define the variable, or use one that exists.',
  }),
})
