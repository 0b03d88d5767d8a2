// The self-contained HTML report. Repository content is embedded as JSON, which the script in `page/` shows as text.
import { createHash } from 'node:crypto'
import { embedded, readBuiltFile } from '../base/assets.ts'
import type { Overview, PageData, ShownFinding } from '../base/overview.ts'
import { isFixable, type Finding, type Report } from '../base/report.ts'
import { count, printable } from '../base/text.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { cropped, framed } from './code-frame.ts'
import { settingsNoteOf } from './wording.ts'

interface Subject {
  project: string
  /** The two versions that a diff compared, in words. Undefined for a check of the whole project. */
  sides: string | undefined
  head: Snapshot
}

const escaped = (text: string) => printable(text).replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`)
const hashOf = (source: string) => `'sha256-${createHash('sha256').update(source).digest('base64')}'`

function shown(finding: Finding, { head, sides }: Subject): ShownFinding {
  const { rule, severity, name, file, line, message, cause } = finding
  const lines = head.lines(file)
  const [previous, next] = [line - 1, line + 1].map((at) => (at > 0 ? cropped(lines.textOf(at)) : ''))
  return {
    rule,
    severity,
    name,
    file,
    line,
    message,
    advice: sides ? `${cause} ${finding.advice}` : finding.advice,
    isFixable: isFixable(finding),
    code: [previous!, ...framed(lines.textOf(line), finding), next!],
  }
}

function skippedList({ skipped }: Report): string {
  const items = skipped.map(({ file, reason }) => `<li>${escaped(`${file}: ${reason}`)}</li>`)
  return items.length > 0
    ? `<details><summary>Lime skipped ${count(items.length, 'file')}</summary><ul>${items.join('')}</ul></details>`
    : ''
}

function section(id: string, title: string, lead: string): string {
  return `<section id="${id}" aria-labelledby="${id}-title"><h2 id="${id}-title">${title}</h2><p class="lead">${lead}</p><div id="${id}-view"></div></section>`
}

export function renderHtml(report: Report, overview: Overview, subject: Subject): string {
  const [script, style] = [readBuiltFile('report.js'), readBuiltFile('report.css')]
  const data: PageData = {
    ...overview,
    reach: report.reach,
    findings: report.findings.map((finding) => shown(finding, subject)),
  }
  const notes = [
    subject.sides ? `What is new in ${subject.sides}.` : `Lime read ${count(report.stats.files, 'file')}.`,
    report.baseline && `A baseline holds ${count(report.baseline.known, 'more finding')}.`,
    report.settings && settingsNoteOf(report.settings),
  ]
  const dead = subject.sides ? 'that this change left dead' : 'that is dead'
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="Lime ${embedded().version}">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Lime: ${escaped(subject.project)}</title>
<style>${style}</style>
</head>
<body>
<header>
<h1><span class="brand">Lime</span> ${escaped(subject.project)}</h1>
<p>${escaped(notes.filter(Boolean).join(' ').replaceAll('`', ''))}</p>
${skippedList(report)}
<noscript><p>This report needs JavaScript.</p></noscript>
<nav aria-label="Sections">${report.reach ? '<a href="#changes">What this changes</a>' : ''}<a href="#sheets">Stylesheets</a><a href="#findings">Findings</a><a href="#palette">Palette</a><a href="#loads">Loads</a></nav>
</header>
<main>
<form id="filters" role="search">
<label>Search <input name="search" type="search" placeholder="A name, a file or a colour"></label>
<label>Rule <select name="rule"><option value="">All rules</option></select></label>
<label>Severity <select name="severity"><option value="">Errors and warnings</option><option value="error">Errors</option><option value="warning">Warnings</option><option value="notice">Notices</option></select></label>
<label>Folder <select name="folder"><option value="">All folders</option></select></label>
<button type="reset">Clear</button>
</form>
<dl id="totals"></dl>
${report.reach ? section('changes', 'What this changes', 'Each edited rule or token, before and after, starting with those that affect the most files.') : ''}
${section('sheets', 'Stylesheets', `Each tile has the size of its CSS, and is shaded by the share ${dead}. Open one to see its findings; the arrow keys move between them.`)}
${section('findings', 'Findings', '<span id="matches" role="status"></span>')}
${section('palette', 'Palette', 'Each colour token, the most used first, with its value in each theme and the hardcoded colours that equal it or are close to it.')}
${section('loads', 'Loads', 'The stylesheets that each page, layout or script imports or links.')}
</main>
<dialog aria-labelledby="dialog-title"><form method="dialog"><h2 id="dialog-title"></h2><button>Close</button></form><div id="dialog-view"></div></dialog>
<script id="data" type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script type="module">${script}</script>
</body>
</html>
`
}
