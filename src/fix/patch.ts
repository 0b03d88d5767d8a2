import { structuredPatch } from 'diff'
import { isFixable, type Finding } from '../base/report.ts'
import type { Project } from '../model/project.ts'
import type { Rewrite } from '../snapshot/rewrite.ts'
import { applyEdits } from './edits.ts'
import { editsFor } from './plan.ts'

/** A patch for `git apply`. It is made of the bytes, so it holds in any encoding and with any line ends. */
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

/** The patch that mends what can safely be mended, in the files that are plain UTF-8. */
export function patchFor(project: Project, findings: Finding[]): string {
  const patches = [...editsFor(project, findings.filter(isFixable))].flatMap(([path, edits]) => {
    const [before, { text }] = [project.files.snapshot.bytes(path)!, project.files.lines(path)]
    return before.equals(Buffer.from(text))
      ? renderPatch({ path, before, after: Buffer.from(applyEdits(text, edits)) })
      : []
  })
  return Buffer.concat(patches).toString()
}
