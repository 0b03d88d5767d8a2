import type { Files } from '../project/files.ts'
import type { Declaration } from './declarations.ts'
import { themeOf } from './themes.ts'

const MIXIN = /^(?:@(?:define-)?mixin\s+|=|\.(?=[\w-]+\s*\())([\w-]+)/
/** Limits on the depth and number of `@include`s that are followed, as mixins may include each other. */
const [MOST_MIXINS, MOST_INCLUDES] = [2, 20]

/** A custom property in a mixin is declared wherever that is included, as in `:root { @include palette; }`. */
export function atIncludes(files: Files, declaration: Declaration, depth = 0): Declaration[] {
  const [head = '', ...inner] = declaration.context
  const mixin = declaration.kind === 'property' && depth < MOST_MIXINS ? MIXIN.exec(head)?.[1] : undefined
  const holders = mixin ? files.withWord(mixin).filter((file) => files.family(file) !== 'code') : []
  const included = holders.flatMap((file) =>
    files
      .facts(file)
      .mixinCalls.filter(({ name }) => name === mixin)
      .map((call) => {
        const context = [...call.context, ...inner]
        return { ...declaration, context, theme: themeOf(context, file) }
      }),
  )
  return included.length > 0
    ? included.slice(0, MOST_INCLUDES).flatMap((one) => atIncludes(files, one, depth + 1))
    : [declaration]
}
