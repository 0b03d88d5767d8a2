import { mostSevereFirst, type Report } from '../base/report.ts'
import { digest } from '../base/hash.ts'

const SEVERITIES = { error: 'major', warning: 'minor', notice: 'info' }

/** GitLab's Code Quality report. GitLab shows one entry per fingerprint, so duplicates get a counter in theirs. */
export function renderGitLab({ findings }: Report): string {
  const copies = new Map<string, number>()
  const issues = mostSevereFirst(findings).map((finding) => {
    const key = `${finding.fingerprint} ${finding.file}`
    copies.set(key, (copies.get(key) ?? 0) + 1)
    return {
      engine_name: 'lime',
      check_name: finding.rule,
      description: `${finding.message} ${finding.advice}`,
      fingerprint: digest('sha256', `${key} ${copies.get(key)}`).slice(0, 32),
      severity: SEVERITIES[finding.severity],
      location: { path: finding.file, lines: { begin: finding.line, end: finding.endLine } },
    }
  })
  return `${JSON.stringify(issues, null, 2)}\n`
}
