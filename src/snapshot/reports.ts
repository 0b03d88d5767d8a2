// Recognizes saved reports from Lime and other tools, so that they are not mistaken for the project's source.
import { stripVTControlCharacters } from 'node:util'

/** Only this many bytes at the start and at the end of a file are examined. */
const END_BYTES = 1000
/** Text that may precede a report: a byte-order mark, and the command echoed by npm or yarn. */
const PREAMBLE = /^(?:ï»¿)?(?:\s*(?:[>$] |yarn run ).*)*\s*/

/** Lime's text output. These match layout rather than wording, to cover other versions and truncated output. */
const OWN_TEXT = [
  // In order: the text report; Markdown and HTML; `lime why`; `lime fix` and its patch; `lime query`'s table header.
  /^(?:Comparing .*\n\n)?.+:\d+:\d+ (?:error|warning|notice) [a-z/-]+(?: \(.*fixable\))?\n {2}\S/,
  /^(?:<!-- lime.*\n+)?### .{1,20} Lime found |^<!doctype html>[^]*<meta name="generator" content="Lime /,
  /^Nothing defines or uses `|^[^`\n]*`.*\n(?:It is (?:closed|open): |\n(?:(?:Defined|Used|Written out) at|Tokens):\n {2}\S)/,
  /^(?:(?:Fixed|Deleted|Would \w+) .+\n {2}(?:removed|replaced) |Nothing to fix\.\n|lime: left |diff --git "?a\/)/,
  /^(?=[\w(*):.]+(?: {2,}[\w(*):.]+(?: \w+\))?)+\n)(?=.*\b(?:name|message)\b).*\b(?:files?|line|kind|scope|alive|evidence|rule|proof|name:1|count\(\S+)\s/,
]
const VERDICT = /^Lime found .* in (?:this change|[\d,]+ files?).*(?:\n\nNext: .*)?\s*$(?![^])/m
/** Lime's JSON output, with keys sorted or not: the baseline and report, SARIF, GitLab's report, and `lime why`. */
const OWN_JSON = [
  /^\{\s*"(?:limeBaseline"|files"[^]*"limeBaseline": ?1\s*\}\s*$|version": ?1,\s*"base": ?[^,]*,\s*"head"|base"[^]*"changedFiles")/,
  /^\{\s*"\$schema": ?"[^"]*sarif/,
  /^\[\s*\{\s*(?:"check_name"[^]*)?"engine_name": ?"lime"/,
  /^\[\s*\{\s*"(?:kind|definitions|loads|literals)"[^]*(?:"selector": ?"[^"]*",\s*"sets"|"written": ?"|"reason": ?"[^"]*`)/,
]
/** The JSON output of `lime query`: only Lime's own keys, including one that ordinary project data would not have. */
const OWN_ROWS =
  /^\[(?![^]*"(?!(?:name|kind|files?|scope|evidence|role|value|theme|color|rule|severity|message|suggestion|fingerprint|proof)")\w+":\s*["[{tf])[^]*"(?:(?:line|alive|files|copies|count\(.*?\))":\s*\d|name:1":|(?:kind|scope|evidence|rule|proof)":\s*"(?:class|id|property|global|module|component|exact|string|word|dead-css|undefined-class)["/])/

/** Common starts of source files. No Lime output starts like this, so most files skip the slower checks. */
const SOURCE_CODE =
  /^(?:(?:import|export|package|const|from|use) [\w{*"']|\/[/*]|[.#:][\w-]+ \{|@\w+ |<(?:\?|template|script|svg|div))/

/** In bytes. A smaller HTML file with "report" in its title is assumed to be the project's own page. */
const SMALLEST_REPORT = 15_000
const REPORT_TITLE = /<title>[^<]*\breport\b/i
const TEMPLATE_TAG = /\{[{%#]|<[%?]/
const LOCAL_LOAD = /<(?:link\b(?=[^>]*stylesheet)[^>]*\shref|script\b[^>]*\ssrc)=["']?(?!https?:|\/\/|data:|["'])/i

/** Whether a file is saved output from Lime. It lists the dead names, which would make them all look used. */
function isLimeOutput(bytes: Buffer): boolean {
  if (SOURCE_CODE.test(bytes.toString('latin1', 0, 40))) return false
  const plain = (text: string) => (text.includes('\u001B') ? stripVTControlCharacters(text) : text).replaceAll('\r', '')
  const head = plain(bytes.toString('latin1', 0, END_BYTES)).replace(PREAMBLE, '')
  const tail = () => plain(bytes.subarray(-END_BYTES).toString('latin1'))
  if (/^[[{]\s*["{]/.test(head)) return OWN_ROWS.test(head) || OWN_JSON.some((pattern) => pattern.test(head + tail()))
  return OWN_TEXT.some((one) => one.test(head)) || (bytes.includes('Lime found', -END_BYTES) && VERDICT.test(tail()))
}

/** Whether a file is another tool's self-contained HTML report, such as a test runner's. */
function isOtherToolsReport(bytes: Buffer): boolean {
  if (bytes.length < SMALLEST_REPORT || !REPORT_TITLE.test(bytes.toString('latin1', 0, 2000))) return false
  const start = bytes.toString('latin1', 0, SMALLEST_REPORT)
  return /<style\b/i.test(start) && !TEMPLATE_TAG.test(start) && !LOCAL_LOAD.test(bytes.toString('latin1'))
}

export const isReport = (bytes: Buffer) =>
  isLimeOutput(bytes) || (bytes[0] === '<'.charCodeAt(0) && isOtherToolsReport(bytes))
