import { memoize, memoizeWeakly } from '../../base/collections.ts'
import type { Project } from '../../model/project.ts'
import type { Place } from '../../project/files.ts'
import { referencePattern } from '../../tokens/references.ts'
import type { History } from '../rule.ts'

const squeeze = (text: string) => text.replace(/\s+/g, '')
const READ = /^(?:var\((--[\w-]+)(?:,.*)?\)|(?:[\w-]+\.)?([$@][\w-]+))$/

const removedLines = memoizeWeakly((history: History) =>
  memoize((file: string): string[] => {
    const lines = history.base.files.lines(file)
    const numbers = Array.from({ length: lines.count }, (_, index) => index + 1)
    return numbers
      .filter((line) => history.isRemoved({ ...lines.spanOf(line), file }))
      .map((line) => squeeze(lines.textOf(line)))
  }),
)

/** The tokens that a removed line read just where its new form has the literal. Nothing says better what was meant. */
export function tokensReplacedBy({ files }: Project, literal: Place, history: History): string[] {
  const path = history.basePathOf(literal.file)
  if (path === undefined) return []
  const line = { ...files.lines(literal.file).spanOf(files.lineOf(literal)), file: literal.file }
  const [before, after] = [
    { ...line, end: literal.start },
    { ...line, start: literal.end },
  ].map((span) => squeeze(files.textOf(span))) as [string, string]
  // The line may have had other tokens replaced too.
  const [start, end] = [/[\w-]+:[^:;{}#]*$/.exec(before)?.[0] ?? before, /^[^;}#]*/.exec(after)![0]]
  // A read that is still in the file has only moved.
  const readsIn = (text: string, name: string) => text.match(referencePattern(name))?.length ?? 0
  const isLost = (name: string) =>
    readsIn(files.rawText(literal.file), name) < readsIn(history.base.files.rawText(path), name)
  return removedLines(history)(path).flatMap((old) => {
    const at = old.indexOf(start)
    const value = at < 0 ? '' : /^[^;}]*/.exec(old.slice(at + start.length))![0]
    const [, property, variable] = (value.endsWith(end) && READ.exec(value.slice(0, value.length - end.length))) || []
    const name = property ?? variable
    return name && isLost(name) ? name : []
  })
}
