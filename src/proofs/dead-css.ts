import { code, count } from '../base/text.ts'
import { anyMore, noted, proof, where, type Line, type Telling } from './proof.ts'

export interface Unused {
  /** As a stylesheet writes it. */
  name: string
  /** `read` is for what stylesheets use and no element has: a custom property or a keyframes rule. */
  scope: 'global' | 'module' | 'component' | 'read'
  /** The stylesheet, if nothing else in it is used either. */
  deadFile?: string | undefined
}

export interface Lost extends Unused {
  /** Its uses at the base, the clearest first. */
  uses: Line[]
  /** `cut-off`: the first use is still there, but out of this definition's scope. */
  how: 'removed' | 'file-deleted' | 'cut-off'
}

const MOST_RELATED = 5

function unused({ name, scope, deadFile }: Unused, wasUsed = false): Telling {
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
    fix: 'Delete this file, and any import or link that loads it.',
  }
}

function lost(data: Lost, what: string): Telling {
  const { name, uses, how, deadFile } = data
  const [first] = uses as [Line]
  const others = uses.length > 1 ? `, and ${count(uses.length - 1, 'other')}` : ''
  const deleted = `This change deleted ${code(first.file)}.`
  const cause = {
    removed: `This change removed ${what}, at ${where(first)}${others}.`,
    'file-deleted': `This change deleted the file that had ${what}, at ${where(first)}.`,
    'cut-off': `This change put ${what}, at ${where(first)}, out of its reach.`,
  }[how]
  return {
    ...(how === 'file-deleted' && { summary: deleted }),
    ...unused(data, true),
    ...(deadFile === undefined && { fix: 'Delete the unused CSS, or restore the use if it went by mistake.' }),
    cause,
    related: uses.slice(0, MOST_RELATED).flatMap((use) => noted(use, `${code(name)} was used here.`)),
  }
}

export const lostLastUse = proof({
  id: 'dead-css/lost-last-use',
  severity: 'error',
  evidence: "At the base the project's own code set or read the name. Now no markup, script or template has it.",
  tell: (data: Lost) => lost(data, 'its last use'),
})

export const lostLastMention = proof({
  id: 'dead-css/lost-last-mention',
  severity: 'warning',
  evidence:
    'The change removed its last use, but that was only a string, a lookup or a computed name, or a test or an unreadable file may still have it.',
  tell: (data: Lost) => lost(data, 'the last use that Lime can see'),
})

export const unusedInScope = proof({
  id: 'dead-css/unused-in-scope',
  severity: 'error',
  evidence: "A class of a CSS Module or of a component's scoped styles is on none of the elements that it can reach.",
  tell: (data: Unused) => unused(data),
})

export const neverUsed = proof({
  id: 'dead-css/never-used',
  severity: 'warning',
  evidence: "A global name has no use, and is the project's own: it uses the names like it, or has no outside markup.",
  tell: (data: Unused) => unused(data),
})

export const unreadVariable = proof({
  id: 'dead-css/unread-variable',
  severity: 'warning',
  evidence: 'No stylesheet reads a Sass or Less variable, no library can, and nearly all those beside it are read.',
  tell: ({ name, lostAt }: { name: string; lostAt: Line | undefined }) => ({
    message: `Nothing reads the variable ${code(name)}${anyMore(lostAt)}.`,
    cause: lostAt && `This change removed its last read, at ${where(lostAt)}.`,
    related: noted(lostAt, `${code(name)} was read here.`),
    fix: 'Delete the variable.',
  }),
})

export const noUseFound = proof({
  id: 'dead-css/no-use-found',
  severity: 'notice',
  evidence:
    'Lime found no use, but a library or a platform may have the name, or it belongs to a set that is kept whole.',
  tell: ({ name }: Unused) => ({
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
  tell: ({ name, language, at }: { name: string; language: string; at: Line }) => ({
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
  tell: ({ name }: { name: string }) => ({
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

function unloaded({ name, file, lostLoad }: Unloaded): Telling {
  return {
    message: `Nothing loads ${code(file)}${anyMore(lostLoad)}, so its CSS for ${code(name)} does nothing.`,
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
    'No page needs a stylesheet, and nothing loads it: the change removed its last load, or the stylesheets beside it are loaded by name.',
  tell: unloaded,
})
