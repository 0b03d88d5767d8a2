import { execFileSync } from 'node:child_process'
import { CLEAN_ENV, TestRepository } from '../support/repository.ts'
import { floor, lime, ratio, repeated, show } from './measure.ts'

const rules = (id, count) =>
  Array.from(
    { length: count },
    (_, part) => `.c${id}-part${part} {\n  color: var(--ink);\n  margin: ${part}px;\n}\n`,
  ).join('')
const elements = (id, count) =>
  Array.from({ length: count }, (_, part) => `    <p className="c${id}-part${part}">{label}</p>\n`).join('')
const component = (id, count) => `export const C${id} = ({ label }) => (\n  <div>\n${elements(id, count)}  </div>\n)\n`

/** Half stylesheets and half components. The last commit leaves one class dead. */
function generate(files, size, withWorkingTree) {
  const repository = new TestRepository()
  const file = (path, text) => `M 100644 inline ${path}\ndata ${text.length}\n${text}\n`
  const commit = (changes) =>
    `commit refs/heads/main\ncommitter Test <test@example.com> 0 +0000\ndata 0\n${changes.join('')}\n`
  const pairs = Array.from(
    { length: files / 2 },
    (_, id) =>
      file(`src/${id % 100}/c${id}.css`, rules(id, size)) + file(`src/${id % 100}/C${id}.jsx`, component(id, size)),
  )
  const input =
    commit([file('tokens.css', ':root { --ink: #111 }'), ...pairs]) +
    commit([file('src/0/C0.jsx', component(0, size - 1))])
  execFileSync('git', ['fast-import', '--quiet'], { cwd: repository.folder, env: CLEAN_ENV, input })
  if (withWorkingTree) repository.git('reset', '--quiet', '--hard')
  return repository.folder
}

export function measureScale(runs) {
  for (const files of [1000, 10_000, 100_000]) {
    const folder = generate(files, 8, files < 100_000)
    const diff = repeated(runs, () => lime(folder, 'diff', '--no-cache', '--base', 'HEAD^', '--head', 'HEAD'))
    const check = files < 100_000 ? `; check: ${show(repeated(runs, () => lime(folder, 'check', '--no-cache')))}` : ''
    console.log(`${files} files: one-file diff: ${show(diff)}, ${ratio(diff, floor(folder))} times the floor${check}`)
  }
  for (const size of [2000, 20_000]) {
    const folder = generate(2, size, true)
    console.log(
      `One stylesheet and one component of ${size} classes: check: ${show(repeated(runs, () => lime(folder, 'check', '--no-cache')))}`,
    )
  }
}
