import { memoize } from '../base/collections.ts'
import { mostSevereFirst, RULE_IDS, type Finding, type Report } from '../base/report.ts'
import { lineHashesOf } from './line-hashes.ts'
import { RULE_WORDING } from './wording.ts'

/** GitHub code scanning rejects a SARIF run with more results than this. */
const MOST_RESULTS = 25_000

const uriOf = (file: string) => file.split('/').map(encodeURIComponent).join('/')
/** Escapes message text, because SARIF reads brackets as a link and braces as a placeholder. */
const plain = (text: string) => text.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&')

function regionOf({ line, column, endLine, endColumn }: Pick<Finding, 'line' | 'column' | 'endLine' | 'endColumn'>) {
  return { startLine: line, startColumn: column, endLine, endColumn }
}

/** SARIF 2.1.0, with all that GitHub's code scanning requires. */
export function renderSarif(report: Report, version: string, bytesOf: (file: string) => Buffer | undefined): string {
  const lastLines = new Map(report.findings.toSorted((a, b) => a.line - b.line).map(({ file, line }) => [file, line]))
  const hashesOf = memoize((file: string) => lineHashesOf(bytesOf(file)?.toString() ?? '', lastLines.get(file)!))
  const copies = new Map<string, number>()
  const resultOf = (finding: Finding) => {
    const { rule, severity, file, fingerprint, fix, suggestion } = finding
    const artifactLocation = { uri: uriOf(file) }
    copies.set(fingerprint, (copies.get(fingerprint) ?? 0) + 1)
    const related = finding.related.filter(({ side }) => side === 'head')
    return {
      ruleId: rule,
      ruleIndex: RULE_IDS.indexOf(rule),
      level: severity === 'notice' ? 'note' : severity,
      message: { text: plain(`${finding.message} ${finding.cause} ${finding.advice}`) },
      locations: [{ physicalLocation: { artifactLocation, region: regionOf(finding) } }],
      relatedLocations: related.map((place, id) => ({
        id,
        message: { text: plain(place.message) },
        physicalLocation: { artifactLocation: { uri: uriOf(place.file) }, region: { startLine: place.line } },
      })),
      properties: { proof: finding.proof },
      partialFingerprints: {
        primaryLocationLineHash: hashesOf(file)[finding.line - 1],
        'lime/v1': `${fingerprint}:${copies.get(fingerprint)}`,
      },
      ...(fix && {
        fixes: [
          {
            artifactChanges: [
              {
                artifactLocation,
                replacements: [{ deletedRegion: regionOf(fix), insertedContent: { text: suggestion } }],
              },
            ],
          },
        ],
      }),
    }
  }
  const rules = RULE_IDS.map((id) => {
    const { title, description, fix } = RULE_WORDING[id]
    return { id, shortDescription: { text: title }, fullDescription: { text: description }, help: { text: fix } }
  })
  const ordered = mostSevereFirst(report.findings)
  const notifications = report.skipped.map(({ file, reason }) => ({
    level: 'warning',
    message: { text: plain(`Skipped ${file}: ${reason}.`) },
  }))
  const run = {
    tool: { driver: { name: 'Lime', semanticVersion: version, rules } },
    columnKind: 'utf16CodeUnits',
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    results: ordered.slice(0, MOST_RESULTS).map(resultOf),
  }
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2)}\n`
}
