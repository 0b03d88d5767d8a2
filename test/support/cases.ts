import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './repository.ts'

const FOLDER = join(ROOT, 'fixtures/cases')

function save(text, how = '') {
  if (how === 'symlink') return { symlink: text.trim() }
  const marked = (/bom|utf16/.test(how) ? '\uFEFF' : '') + (how.includes('crlf') ? text.replaceAll('\n', '\r\n') : text)
  return Buffer.from(marked, how.includes('utf16') ? 'utf16le' : how.includes('latin1') ? 'latin1' : 'utf8')
}

function parseCase(suite, source) {
  const [intro, ...sections] = source.split(/^(?=-- (?:base|head|delete|untracked) .+ --$)/m)
  const parsed = { title: `${suite}: ${intro.split('\n')[0]}`, expected: [], base: {}, head: {}, untracked: {} }
  const texts = (word) => [...intro.matchAll(new RegExp(`^${word}: (.*)`, 'gm'))].map(([, text]) => text)
  Object.assign(parsed, { keeps: texts('keeps'), drops: texts('drops') })
  for (const [, fields] of intro.matchAll(/^> (.*)/gm)) {
    const [proof, name, place, severity = '*', suggestion] = fields.split(' | ')
    parsed.expected.push({
      proof,
      name,
      place,
      ...(severity !== '*' && { severity }),
      ...(suggestion && { suggestion }),
    })
  }
  parsed.reasons = [
    ...intro.matchAll(/^< (.*) \| (used in|defined in|defined by|loaded by|doubt|old|read) ?(.*)/gm),
  ].map(([, name, kind, detail]) => ({ name, kind, detail }))
  for (const section of sections) {
    const [, side, path, how, body] = /^-- (\w+) (.+?)(?: \((.+)\))? --\n?([^]*)/.exec(section)
    if (side === 'delete') parsed.head[path] = null
    else parsed[side][path] = save(body.replace(/\n+$/, '\n'), how)
  }
  return parsed
}

/** Every case in fixtures/cases, whose README gives the format. */
export const CASES = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.cases'))
  .flatMap((file) =>
    readFileSync(join(FOLDER, file), 'utf8')
      .split(/^=== /m)
      .slice(1)
      .map((source) => parseCase(file.replace('.cases', ''), source)),
  )
