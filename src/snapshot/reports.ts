// What a tool wrote about the project is no part of it.
import { stripVTControlCharacters } from 'node:util'

/** Only this much of each end of a file is looked at. */
const END_BYTES = 1000
/** A byte-order mark, and what a script runner prints before a command. */
const PREAMBLE = /^(?:ï»¿)?(?:\s*(?:[>$] |yarn run ).*)*\s*/

/** Layouts more than words, so that they hold for other versions and for an output that was cut short. */
const OWN_TEXT = [
  // The reports as text, Markdown and HTML; `lime why`; `lime fix` and its patch; the head of `lime query`'s table.
  /^(?:Comparing .*\n\n)?.+:\d+:\d+ (?:error|warning|notice) [a-z/-]+(?: \(.*fixable\))?\n {2}\S/,
  /^(?:<!-- lime.*\n+)?### .{1,20} Lime found |^<!doctype html>[^]*<meta name="generator" content="Lime /,
  /^Nothing defines or uses `|^[^`\n]*`.*\n(?:It is (?:closed|open): |\n(?:(?:Defined|Used|Written out) at|Tokens):\n {2}\S)/,
  /^(?:(?:Fixed|Deleted|Would \w+) .+\n {2}(?:removed|replaced) |Nothing to fix\.\n|lime: left |diff --git "?a\/)/,
  /^(?=[\w(*):.]+(?: {2,}[\w(*):.]+(?: \w+\))?)+\n)(?=.*\b(?:name|message)\b).*\b(?:files?|line|kind|scope|alive|evidence|rule|proof|name:1|count\(\S+)\s/,
]
const VERDICT = /^Lime found .* in (?:this change|[\d,]+ files?).*(?:\n\nNext: .*)?\s*$(?![^])/m
/** With their own order of keys, or sorted: a baseline and the report, SARIF, GitLab's report, and `lime why`. */
const OWN_JSON = [
  /^\{\s*"(?:limeBaseline"|files"[^]*"limeBaseline": ?1\s*\}\s*$|version": ?1,\s*"base": ?[^,]*,\s*"head"|base"[^]*"changedFiles")/,
  /^\{\s*"\$schema": ?"[^"]*sarif/,
  /^\[\s*\{\s*(?:"check_name"[^]*)?"engine_name": ?"lime"/,
  /^\[\s*\{\s*"(?:kind|definitions|loads|literals)"[^]*(?:"selector": ?"[^"]*",\s*"sets"|"written": ?"|"reason": ?"[^"]*`)/,
]
/** Rows of `lime query`: no column but a view's or a number, and one that a list of the project's would not have. */
const OWN_ROWS =
  /^\[(?![^]*"(?!(?:name|kind|files?|scope|evidence|role|value|theme|color|rule|severity|message|suggestion|fingerprint|proof)")\w+":\s*["[{tf])[^]*"(?:(?:line|alive|files|copies|count\(.*?\))":\s*\d|name:1":|(?:kind|scope|evidence|rule|proof)":\s*"(?:class|id|property|global|module|component|exact|string|word|dead-css|undefined-class)["/])/

/** Most files start in one of these ways, and no output of Lime's does. */
const SOURCE_CODE =
  /^(?:(?:import|export|package|const|from|use) [\w{*"']|\/[/*]|[.#:][\w-]+ \{|@\w+ |<(?:\?|template|script|svg|div))/

/** A template for a report is smaller than this, or has a template's tags near its start. */
const SMALLEST_REPORT = 15_000
const REPORT_TITLE = /<title>[^<]*\breport\b/i
const TEMPLATE_TAG = /\{[{%#]|<[%?]/
const LOCAL_LOAD = /<(?:link\b(?=[^>]*stylesheet)[^>]*\shref|script\b[^>]*\ssrc)=["']?(?!https?:|\/\/|data:|["'])/i

/** A saved output of Lime's spells out the dead names, and would keep them all alive. */
function isOwn(bytes: Buffer): boolean {
  if (SOURCE_CODE.test(bytes.toString('latin1', 0, 40))) return false
  const plain = (text: string) => (text.includes('\u001B') ? stripVTControlCharacters(text) : text).replaceAll('\r', '')
  const head = plain(bytes.toString('latin1', 0, END_BYTES)).replace(PREAMBLE, '')
  const tail = () => plain(bytes.subarray(-END_BYTES).toString('latin1'))
  if (/^[[{]\s*["{]/.test(head)) return OWN_ROWS.test(head) || OWN_JSON.some((pattern) => pattern.test(head + tail()))
  return OWN_TEXT.some((one) => one.test(head)) || (bytes.includes('Lime found', -END_BYTES) && VERDICT.test(tail()))
}

/** A scanner's or a test runner's page, which brings all its own styles. */
function isAnothers(bytes: Buffer): boolean {
  if (bytes.length < SMALLEST_REPORT || !REPORT_TITLE.test(bytes.toString('latin1', 0, 2000))) return false
  const start = bytes.toString('latin1', 0, SMALLEST_REPORT)
  return /<style\b/i.test(start) && !TEMPLATE_TAG.test(start) && !LOCAL_LOAD.test(bytes.toString('latin1'))
}

export const isReport = (bytes: Buffer) => isOwn(bytes) || (bytes[0] === '<'.charCodeAt(0) && isAnothers(bytes))
