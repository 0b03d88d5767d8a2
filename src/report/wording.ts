import { groupBy } from '../base/collections.ts'
import type { Finding, Report, RuleId, SettingsChange } from '../base/report.ts'
import { code, count } from '../base/text.ts'
import { mistakesIn } from './mistakes.ts'

interface RuleWording {
  title: string
  description: string
  /** General advice for the rule, shown where there is no specific finding, as in SARIF's help text. */
  fix: string
}

export const RULE_WORDING: Record<RuleId, RuleWording> = {
  'dead-css': {
    title: 'Dead CSS',
    description: 'CSS that nothing in the repository uses.',
    fix: 'Delete it, unless its use is missing by mistake.',
  },
  'undefined-class': {
    title: 'Undefined classes',
    description: 'A class name that no stylesheet defines.',
    fix: 'Remove the class here, or define it in a stylesheet.',
  },
  'hardcoded-color': {
    title: 'Hardcoded colours',
    description: 'A colour written out in a project that has design tokens.',
    fix: 'Use one of the tokens, or add one for this colour.',
  },
  'undefined-token': {
    title: 'Undefined tokens',
    description: 'A custom property or an animation that is used, but that nothing defines there.',
    fix: 'Define it, give `var()` a fallback, or use one that exists.',
  },
  'off-scale-breakpoint': {
    title: 'Breakpoints off the scale',
    description: "A media query's width that is not one of the project's breakpoints.",
    fix: 'Use one of the breakpoints, or add this one to the scale.',
  },
  'unloaded-stylesheet': {
    title: 'Stylesheets that nothing loads',
    description: 'A stylesheet that markup needs, but that no page loads.',
    fix: 'Load it, or delete it along with the classes that need it.',
  },
  'missing-stylesheet': {
    title: 'Missing stylesheets',
    description: 'An import or a link whose stylesheet does not exist.',
    fix: 'Correct the path, or remove the import or link.',
  },
  'theme-gap': {
    title: 'Gaps in a theme',
    description: 'A colour token that has no value for a theme, though its siblings do.',
    fix: 'Give it a value in that theme, or make it an alias of a token that has one.',
  },
  'unmatched-selector': {
    title: 'Selectors that match nothing',
    description: 'A selector or a reference to an id that no element matches.',
    fix: 'Make the selector and the markup agree, or remove what is left over.',
  },
  'leaking-rule': {
    title: 'Rules that leak',
    description: "A component's rule that reaches another component's elements.",
    fix: 'Scope the rule to its component, or give the class a name of its own.',
  },
  'unused-ignore': {
    title: 'Ignore comments that do nothing',
    description: 'An ignore comment that names no rule, or that hides no finding.',
    fix: 'Name a rule, with any reason after a colon, or delete the comment.',
  },
  'low-contrast': {
    title: 'Unreadable text',
    description: 'Text whose contrast with its background fell below 3:1 in some theme.',
    fix: 'Choose a text colour or a background that is readable in every theme.',
  },
  'hardcoded-value': {
    title: 'Hardcoded values',
    description: 'A length, a shadow, a duration or a z-index written out where the project uses a token.',
    fix: 'Use the token.',
  },
}

/** The report's one-line summary. It counts mistakes, each of which may group many findings. */
export function verdictOf({ base, stats, findings, baseline }: Report): string {
  const mistakes = mistakesIn(findings)
  const counts = (['error', 'warning'] as const).flatMap((level) => {
    const { length } = mistakes.filter(({ severity }) => severity === level)
    return length > 0 ? count(length, level) : []
  })
  const places = stats.errors + stats.warnings
  const found = counts.join(' and ') + (places > mistakes.length ? ` (${count(places, 'place')})` : '')
  if (baseline) return `Lime found ${found || 'no problems'} beyond the baseline, in ${count(stats.files, 'file')}`
  if (base === null) return `Lime found ${found || 'no problems'} in ${count(stats.files, 'file')}`
  const fixed = stats.fixed > 0 ? `, which fixes ${count(stats.fixed, 'old finding')}` : ''
  return `Lime found ${found || 'no new problems'} in this change${fixed}`
}

const SETTING_KINDS = { config: 'the config', query: 'a query', ignore: 'an ignore comment' }

export function settingsNoteOf({ edited, hidden }: SettingsChange): string {
  const kinds = [...groupBy(edited, ({ kind }) => kind)].map(([kind, files]) => {
    const named = files.slice(0, 3).map(({ file }) => code(file))
    return `${SETTING_KINDS[kind]} (${named.join(', ')}${files.length > 3 ? ', …' : ''})`
  })
  const effect =
    hidden === null
      ? 'Lime cannot tell what that hides'
      : `That hides ${hidden === 0 ? 'no finding' : count(hidden, 'finding')}`
  return `This change edits ${kinds.join(' and ')}. ${effect}.`
}

/** A hint to install the project's packages. Returns undefined if that would not help to decide any finding. */
export function installNoteOf(findings: Finding[]): string | undefined {
  const { size } = groupBy(
    findings.filter(({ needsInstall }) => needsInstall),
    ({ name }) => name,
  )
  return size > 0
    ? `With the project's packages installed, Lime could tell whether a dependency has each of ${count(size, 'name')} that it is unsure about. It downloads nothing itself.`
    : undefined
}
