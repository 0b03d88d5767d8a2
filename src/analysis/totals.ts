import type { Finding, Report } from '../base/report.ts'

type Parts = Omit<Report, 'version' | 'stats'> & Pick<Report['stats'], 'files' | 'changedFiles'>

export function reportOf({ files, changedFiles, ...parts }: Parts): Report {
  const countOf = (severity: string) => parts.findings.filter((finding) => finding.severity === severity).length
  const counts = { errors: countOf('error'), warnings: countOf('warning'), notices: countOf('notice') }
  return { version: 1, ...parts, stats: { files, changedFiles, ...counts, fixed: parts.fixed.length } }
}

/** Copies a report with a subset of its findings. `debt` sums up the full set, so it is dropped. */
export function withFindings({ stats, debt, ...parts }: Report, findings: Finding[]): Report {
  return reportOf({ ...parts, findings, files: stats.files, changedFiles: stats.changedFiles })
}
