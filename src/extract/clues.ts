import { camelCase } from '../base/text.ts'

const TRANSITION_STAGE = /-(?:enter|leave|appear|exit|move)(?:-\w+)?$/

/** Words that a file holds when it uses a name without spelling it out, since a framework derives the name. */
export function cluesTo(name: string): string[] {
  if (name.startsWith('data-')) {
    // `dataset.isOpen`, or `data: { is_open: … }`.
    const key = name.slice('data-'.length)
    return [key, camelCase(key), key.replaceAll('-', '_')]
  }
  // Astro's `define:vars`.
  if (name.startsWith('--')) return ['vars']
  return TRANSITION_STAGE.test(name)
    ? ['transition', 'transitiongroup', 'transition-group', 'transitionname', 'classnames']
    : []
}
