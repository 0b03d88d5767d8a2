import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { startEditor } from '../support/editor.ts'
import { Random } from '../support/random.ts'
import { git } from '../support/repository.ts'
import { workingCopy } from './clones.ts'
import { median } from './measure.ts'

async function millisecondsOf(work) {
  const started = performance.now()
  await work()
  return performance.now() - started
}

/** Opens five random components in turn, and types a class name into each. */
export async function measureEditor(named) {
  const { folder } = workingCopy(named)
  const editor = await startEditor(folder)
  const [diagnostics, completions] = [[], []]
  for (const path of new Random(1)
    .shuffled(git(folder, 'grep', '-l', 'className="', '--', '*.tsx').split('\n'))
    .slice(0, 5)) {
    const text = readFileSync(join(folder, path), 'utf8')
    const at = text.indexOf('className="') + 'className="'.length
    const before = text.slice(0, at).split('\n')
    await editor.open(path)
    for (let length = 1; length <= 8; length++) {
      diagnostics.push(
        await millisecondsOf(() =>
          editor.edit(path, `${text.slice(0, at)}${'new-name'.slice(0, length)} ${text.slice(at)}`),
        ),
      )
      completions.push(
        await millisecondsOf(() => editor.ask('completion', path, before.length - 1, before.at(-1).length + length)),
      )
    }
  }
  await editor.stop()
  console.log(
    `${named}\n  diagnostics after an edit: ${Math.round(median(diagnostics))} ms; completion: ${Math.round(median(completions))} ms`,
  )
}
