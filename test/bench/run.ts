import { execSync } from 'node:child_process'
import { cpus } from 'node:os'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { removeTemporaryFolders, ROOT } from '../support/repository.ts'
import { checkAgreement } from './agreement.ts'
import { measureEditor } from './editor.ts'
import { compareWithPeers } from './peers.ts'
import { measureScale } from './scale.ts'
import { measureSpread } from './spread.ts'

const options = {
  agree: { type: 'string' },
  spread: { type: 'string' },
  against: { type: 'string' },
  scale: { type: 'boolean' },
  editor: { type: 'string' },
  runs: { type: 'string', default: '3' },
}
const { values, positionals } = parseArgs({ options, allowPositionals: true })
if (positionals.length === 0 && !values.scale && !values.editor)
  console.log(
    'Usage: npm run bench -- [CLONE[@COMMIT]...] [--agree COMMITS] [--spread COMMITS [--against OTHER/dist/cli/index.js]] [--scale] [--editor CLONE[@COMMIT]] [--runs N]',
  )
try {
  const packed = execSync('tar czf - dist', { cwd: ROOT, maxBuffer: 2 ** 28 }).length
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.version}; dist/ is ${(packed / 1e6).toFixed(1)} MB compressed`,
  )
  for (const clone of positionals) {
    if (values.agree) checkAgreement(clone, Number(values.agree))
    else if (!values.spread) compareWithPeers(clone, Number(values.runs))
  }
  if (values.spread) measureSpread(positionals, Number(values.spread), values.against && resolve(values.against))
  if (values.scale) measureScale(Number(values.runs))
  if (values.editor) await measureEditor(values.editor)
} finally {
  removeTemporaryFolders()
}
