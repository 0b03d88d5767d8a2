import { find } from '../../base/collections.ts'
import { code } from '../../base/text.ts'
import type { ColorLiteral, Use } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { isInherited } from '../../tokens/reach.ts'
import type { Match } from './matches.ts'

/** Why replacing a colour with its token might change a page. Returns undefined if `lime fix` can do it safely. */
export function riskOfSwap(project: Project, literal: Placed<ColorLiteral>, match: Match): string | undefined {
  const { pages, links, propertyBuilders, names, files, tokens } = project
  const { declaration, aliased } = match.token
  const { file, context } = literal
  if (match.likeness !== 'equal') return 'The token is not quite the same colour.'
  if (match.otherThemes.length > 0) return 'The token has another colour in another theme.'
  const properties = [declaration.name, ...aliased].filter((name) => name.startsWith('--'))
  for (const name of properties) {
    const isMention = (use: Placed<Use>) =>
      use.role === 'mentions' &&
      use.name === name &&
      files.family(use.file) === 'code' &&
      !files.includes(use.file, `var(${name}`)
    const setter = (
      links.setterOf({ name, file }) ??
      find(names.uses(name), isMention) ??
      propertyBuilders.setterNear(file)
    )?.file
    if (setter) return `${code(setter)} may give the token another value.`
  }
  if (declaration.kind !== 'property' && declaration.kind !== 'data') return undefined
  if (declaration.kind === 'property' && !literal.utility && !isInherited(declaration, literal))
    return 'No selector shows that every element of this rule has the token.'
  const isCondition = (head: string) => /^@(?!layer|theme|property)/.test(head) && !context.includes(head)
  if (declaration.context.some(isCondition) || !['', tokens.themeAt(context, file)].includes(declaration.theme))
    return 'The token has its value only under a condition.'
  // If the file already needs a token that only the same stylesheet defines, that stylesheet must be loaded.
  const reliesOnIt = names
    .usesIn(file)
    .all.some(
      (use) =>
        use.kind === 'property' &&
        use.role === 'reads' &&
        !use.optional &&
        names.definitions(use.name).length > 0 &&
        names.definitions(use.name).every((other) => other.file === declaration.file),
    )
  return reliesOnIt || pages.alwaysHas(file, declaration.file)
    ? undefined
    : 'Lime cannot tell that every page with this rule has the token.'
}
