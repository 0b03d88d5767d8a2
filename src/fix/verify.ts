// Checks an edited file against the original by their parsed rules, without knowing how the edits were made.
import { extract } from '../extract/extract.ts'
import type { Facts, StyleRule } from '../extract/facts.ts'
import { stepsOf } from '../extract/style/steps.ts'
import type { Finding } from '../base/report.ts'
import type { Project } from '../model/project.ts'

/** Returns why an edit is unsafe, or undefined if it only removes the dead CSS and replaces the colours of `fixed`. */
export function faultOf({ files, queries }: Project, file: string, text: string, fixed: Finding[]): string | undefined {
  const [before, after] = [files.facts(file), extract(files.source(file).language, text, queries)]
  if (after.problem && after.problem !== before.problem) return 'the result would not parse'
  const dead = new Set(fixed.filter(({ rule }) => rule === 'dead-css').map(({ name }) => name))
  const replaced = new Set(
    fixed.flatMap(({ rule, name, suggestion }) => (rule === 'dead-css' ? [] : [name, suggestion!])),
  )
  const isDead = (source: string) =>
    source
      .replaceAll('\\', '')
      .split(/[\s.#,>+~()[\]*]+|(?<!^|[.#]):/)
      .some((word) => dead.has(word)) ||
    [...dead].some((name) => /[^\w-]/.test(name) && source.replaceAll('\\', '').includes(name))

  const withLiveMembers = (selector: string) =>
    selector.replace(/(?<=:(?:is|where)\()[^()]*/g, (list) =>
      list
        .split(/\s*,\s*/)
        .filter((member) => !isDead(member))
        .join(),
    )

  // One entry for each declaration under each selector.
  const entriesOf = ({ rules }: Facts) =>
    rules.flatMap(({ selectors, conditions, declarations }: StyleRule) =>
      (selectors.length > 0 ? selectors : ['']).flatMap((selector) =>
        declarations.map(({ property, value }) => ({
          key: JSON.stringify([
            conditions,
            stepsOf(withLiveMembers(selector)) ?? selector,
            property,
            [...replaced].some((one) => value.includes(one)) || value,
          ]),
          mayGo:
            dead.has(property) ||
            isDead(selector) ||
            conditions.some((head) => /^@(?:-\w+-)?keyframes/.test(head) && isDead(head)),
        })),
      ),
    )
  const left = entriesOf(after)
  let at = 0
  for (const { key, mayGo } of entriesOf(before)) {
    if (left[at]?.key === key) at++
    else if (!mayGo) return 'the edit would change a rule that is in use'
  }
  const loadsOf = ({ imports }: Facts) => imports.map(({ specifier }) => specifier).join()
  return at === left.length && loadsOf(before) === loadsOf(after)
    ? undefined
    : 'the edit would change a rule that is in use'
}
