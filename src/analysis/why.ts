import { whenLoaded } from '../base/lazy.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { parseColor } from '../tokens/color.ts'
import { withProject } from './check.ts'
import type { Options } from './context.ts'
import { explain, linkName, namesMeant } from './lookup.ts'
import type { Explanation } from './named.ts'
import { explainColor, type ColorExplanation } from './palette.ts'
import { mayHaveFindings, readSubjects } from './reporting.ts'
import { explainStylesheet, type StylesheetExplanation } from './stylesheet-lookup.ts'

export type Answer = Explanation | StylesheetExplanation | ColorExplanation

const STYLESHEET = /[^.#]\.(?:p?css|s[ac]ss|less|styl)(?:\.\w+)?$/i

/** What `lime why` says of a name, a line, a stylesheet or a colour. */
export function why(
  snapshot: Snapshot,
  options: Options,
  asked: string,
  pathOf: (typed: string) => string,
): Promise<Answer[]> {
  return withProject<Answer[]>(snapshot, options, async (project, context) => {
    if (STYLESHEET.test(asked)) return whenLoaded(() => [explainStylesheet(project, pathOf(asked))])
    const names = await whenLoaded(() =>
      namesMeant(project, asked, pathOf).map((named) => explain(project, linkName(project, named))),
    )
    const color = /^#|\(/.test(asked) && (await whenLoaded(() => parseColor(asked)))
    if (!color) return names
    await readSubjects(project, mayHaveFindings(project, project.files.paths), context, options)
    // `#fade` is both a colour and a valid id, so answer for both.
    return [...names.filter(({ status }) => status !== 'unknown'), await whenLoaded(() => explainColor(project, color))]
  })
}
