import { structuredPatch } from 'diff'
import type { Rewrite } from '../snapshot/rewrite.ts'

/** Renders a patch for `git apply`. It diffs raw bytes, so it works for any encoding and any line endings. */
export function renderPatch({ path, before, after }: Rewrite): Buffer {
  const quoted = (side: string) => (/["\\\t\n]/.test(path) ? JSON.stringify(`${side}/${path}`) : `${side}/${path}`)
  const [mode, target] = after ? ['', `${quoted('b')}\t`] : ['deleted file mode 100644\n', '/dev/null']
  const header = `diff --git ${quoted('a')} ${quoted('b')}\n${mode}--- ${quoted('a')}\t\n+++ ${target}\n`
  const [from, to] = [before.toString('latin1'), after?.toString('latin1') ?? '']
  const { hunks } = structuredPatch('', '', from, to, '', '', { context: 3 })
  const range = (start: number, length: number) => `${length === 0 ? start - 1 : start},${length}`
  const body = hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ])
  return Buffer.concat([Buffer.from(header), Buffer.from(`${body.join('\n')}\n`, 'latin1')])
}
