import { code, count } from '../base/text.ts'
import { anyMore, noted, proof, where, type Line, type Wording } from './proof.ts'

export interface Unused {
  /** The name in CSS syntax, such as `.card`. */
  name: string
  /** Where the name applies. `read` is for custom properties and keyframes, which CSS uses rather than elements. */
  scope: 'global' | 'module' | 'component' | 'read'
  /** The stylesheet's path, set only if everything in it is unused. */
  deadFile?: string | undefined
}

export interface Lost extends Unused {
  /** Where the name was used before the change, the strongest evidence first. */
  uses: Line[]
  /** What happened to the first use. `cut-off` means that it still exists, but outside this definition's scope. */
  how: 'removed' | 'file-deleted' | 'cut-off'
}

const MOST_RELATED = 5

function unused({ name, scope, deadFile }: Unused, wasUsed = false): Wording {
  const subject = {
    global: `No element has ${code(name)}`,
    component: `No element of this component has ${code(name)}`,
    module: `No code takes ${code(name)} from this CSS Module`,
    read: `Nothing uses ${code(name)}`,
  }[scope]
  const message = `${subject}${anyMore(wasUsed)}, so this CSS does nothing.`
  if (deadFile === undefined) return { message, fix: `Delete the CSS for ${code(name)}, or add its missing use.` }
  return {
    message,
    summary: `Nothing uses any rule in ${code(deadFile)}.`,
    fix: 'Delete this file, whose other rules are unused too, and any import or link that loads it.',
  }
}

function lost(data: Lost, what: string): Wording {
  const { name, uses, how, deadFile } = data
  const [first] = uses as [Line]
  const others = uses.length > 1 ? `, and ${count(uses.length - 1, 'other use')}` : ''
  const deleted = `This change deleted ${code(first.file)}.`
  const cause = {
    removed: `This change removed ${what}, at ${where(first)}${others}.`,
    'file-deleted': `This change deleted the file that had ${what}, at ${where(first)}.`,
    'cut-off': `This change put ${what}, at ${where(first)}, out of its reach.`,
  }[how]
  return {
    ...(how === 'file-deleted' && { summary: deleted }),
    ...unused(data, true),
    ...(deadFile === undefined && { fix: 'Delete the unused CSS, or restore the use if it was removed by mistake.' }),
    cause,
    related: uses.slice(0, MOST_RELATED).flatMap((use) => noted(use, `${code(name)} was used here.`)),
  }
}

export const lostLastUse = proof({
  id: 'dead-css/lost-last-use',
  severity: 'error',
  evidence: "Before the change the project's own code used the name. Now no markup, script or template does.",
  describe: (data: Lost) => lost(data, 'its last use'),
})

export const lostLastKnownUse = proof({
  id: 'dead-css/lost-last-known-use',
  severity: 'warning',
  evidence: "The change removed its last use, but a test, an unreadable file or the package's users may still have it.",
  describe: (data: Lost) => lost(data, 'the last use that Lime can see'),
})

export const lostLastMention = proof({
  id: 'dead-css/lost-last-mention',
  severity: 'notice',
  evidence: 'The change removed a string, a lookup or a computed name, which may never have put it on an element.',
  describe: (data: Lost) => lost(data, 'the last use that Lime can see'),
})

export const unusedInScope = proof({
  id: 'dead-css/unused-in-scope',
  severity: 'error',
  evidence: "A class of a CSS Module or of a component's scoped styles is on none of the elements that it can reach.",
  describe: (data: Unused) => unused(data),
})

export const neverUsed = proof({
  id: 'dead-css/never-used',
  severity: 'warning',
  evidence: 'A global name is unused, and the project uses similar names or renders no third-party markup.',
  describe: (data: Unused) => unused(data),
})

export const unreadVariable = proof({
  id: 'dead-css/unread-variable',
  severity: 'warning',
  evidence: 'No stylesheet or library uses a Sass or Less variable, while nearly all others in its file are used.',
  describe: ({ name, lostAt }: { name: string; lostAt: Line | undefined }) => ({
    message: `Nothing reads the variable ${code(name)}${anyMore(lostAt)}.`,
    cause: lostAt && `This change removed its last read, at ${where(lostAt)}.`,
    related: noted(lostAt, `${code(name)} was read here.`),
    fix: 'Delete the variable.',
  }),
})

export const noUseFound = proof({
  id: 'dead-css/no-use-found',
  severity: 'notice',
  evidence: 'Lime found no use, but a library or a platform may use the name, or it is one of a set, such as a scale.',
  describe: ({ name }: Unused) => ({
    message: `Lime found no use of ${code(name)} in this repository.`,
    fix: 'Delete its CSS only if you know that nothing else uses it.',
  }),
})

const PIERCED: Record<string, string> = {
  vue: ':deep(%)',
  svelte: ':global(%)',
  astro: ':global(%)',
  razor: '::deep %',
}

export const outOfScope = proof({
  id: 'dead-css/out-of-scope',
  severity: 'warning',
  evidence: "A scoped rule's name is only on an element of a child component, which does not get the parent's scope.",
  describe: ({ name, language, at }: { name: string; language: string; at: Line }) => ({
    message: `This scoped rule does not reach ${code(name)}, which is on an element of a child component.`,
    cause: `It is set at ${where(at)}, and scoped styles stop at their own component's elements.`,
    related: noted(at, `${code(name)} is set here.`),
    fix: `Write ${code((PIERCED[language] ?? '::ng-deep %').replace('%', () => name))} below an element of this component, or move the rule into the child.`,
  }),
})

export const oldTransitionName = proof({
  id: 'dead-css/old-transition-name',
  severity: 'warning',
  evidence: "In a project on Vue 3, a transition's class has the name that Vue 2 set, and the new name has no rule.",
  describe: ({ name }: { name: string }) => ({
    message: `Vue 3 does not set ${code(`.${name}`)}, so the transition does not start from these styles.`,
    cause: 'Vue 3 renamed `-enter` to `-enter-from`, and `-leave` to `-leave-from`.',
    fix: `Rename it to ${code(`.${name}-from`)}.`,
  }),
})

interface Unloaded {
  name: string
  file: string
  lostLoad?: Line | undefined
}

function unloaded({ name, file, lostLoad }: Unloaded): Wording {
  return {
    message: `Nothing loads ${code(file)}${anyMore(lostLoad)}, so none of its CSS applies, ${code(name)} included.`,
    cause: lostLoad && `This change removed the file's last load, at ${where(lostLoad)}.`,
    summary: lostLoad
      ? `This change removed the last load of ${code(file)}, at ${where(lostLoad)}.`
      : `Nothing loads ${code(file)}.`,
    fix: 'Delete this file, or load it if a page needs it.',
    related: noted(lostLoad, 'It was loaded here.'),
  }
}

export const unloadedFile = proof({
  id: 'dead-css/unloaded-file',
  severity: 'warning',
  evidence:
    'No page needs or loads a stylesheet: the change removed its last import or link, or the stylesheets beside it each have one.',
  describe: unloaded,
})
