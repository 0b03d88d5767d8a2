import { isUtf8 } from 'node:buffer'
import { append } from '../base/collections.ts'
import { mostSevereFirst, type Finding } from '../base/report.ts'
import { canFence, code, fenced } from '../base/text.ts'
import { digest } from '../base/hash.ts'
import type { Patch } from '../snapshot/patch.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'

export interface ReviewComment {
  /** Identifies the comment across pushes, so that an unchanged comment is not posted twice. */
  key: string
  path: string
  line: number
  side: 'LEFT' | 'RIGHT'
  body: string
  fileBytes: number
}

const LONGEST_SUGGESTED_LINE = 2000
const MOST_FINDINGS_A_COMMENT = 10

/** Builds review comments: one-click suggestions, and notes on deleted lines that cause a finding elsewhere. */
export async function reviewCommentsOf(
  findings: Finding[],
  patch: Patch,
  head: Snapshot,
  urlOf: (file: string, line: number) => string,
): Promise<ReviewComment[]> {
  const byAnchor = new Map<string, Finding[]>()
  for (const finding of mostSevereFirst(findings).filter(({ severity }) => severity !== 'notice')) {
    if ((await patch.of('head', finding.file))?.shown.has(finding.line)) {
      if (isClickable(finding, head)) append(byAnchor, JSON.stringify([finding.file, finding.line, 'RIGHT']), finding)
      continue
    }
    const origin = finding.related.find(({ side }) => side === 'base')
    const file = origin && (await patch.of('base', origin.file))
    if (origin && file?.deleted.has(origin.line))
      append(byAnchor, JSON.stringify([file.path, origin.line, 'LEFT']), finding)
  }

  const repeats = new Map<string, number>()
  return [...byAnchor].map(([anchor, group]) => {
    const [path, line, side] = JSON.parse(anchor) as [string, number, ReviewComment['side']]
    const suggested = side === 'RIGHT' ? withFixes(head.lines(path).textOf(line), group) : undefined
    const describe = ({ file, line: at, message, advice }: Finding) =>
      suggested === undefined
        ? `Removing this line affects [${code(`${file}:${at}`)}](${urlOf(file, at)}): ${message}`
        : `${message} ${advice}`
    const more = group.length > MOST_FINDINGS_A_COMMENT ? [`And ${group.length - MOST_FINDINGS_A_COMMENT} more.`] : []
    const identity = [path, side, suggested, ...new Set(group.map(({ fingerprint }) => fingerprint))].join('\0')
    repeats.set(identity, (repeats.get(identity) ?? 0) + 1)
    const key = digest('sha256', `${identity}\0${repeats.get(identity)}`).slice(0, 16)
    const parts = [
      ...group.slice(0, MOST_FINDINGS_A_COMMENT).map(describe),
      ...more,
      ...(suggested === undefined ? [] : [fenced('suggestion', suggested)]),
    ]
    return { key, path, line, side, body: parts.join('\n\n'), fileBytes: head.bytes(path)?.length ?? Infinity }
  })
}

/** Whether a fix can be a one-click suggestion: it needs no design decision, and the line survives a UTF-8 rewrite. */
function isClickable({ rule, file, line, fix, suggestion }: Finding, head: Snapshot): boolean {
  if (!fix || fix.line !== line || fix.endLine !== line || rule === 'off-scale-breakpoint') return false
  if (rule === 'hardcoded-color' && !fix.safe) return false
  const bytes = head.bytes(file)!
  return (
    isUtf8(bytes) &&
    canFence(head.lines(file).textOf(line) + suggestion) &&
    !(line === 1 && bytes[0] === 0xef) &&
    head.lines(file).textOf(line).length <= LONGEST_SUGGESTED_LINE
  )
}

function withFixes(line: string, findings: Finding[]): string {
  let fixedFrom = Infinity
  for (const { fix, suggestion } of findings.toSorted((a, b) => b.fix!.column - a.fix!.column)) {
    if (fix!.endColumn > fixedFrom) continue
    line = line.slice(0, fix!.column - 1) + suggestion + line.slice(fix!.endColumn - 1)
    fixedFrom = fix!.column
  }
  return line
}
