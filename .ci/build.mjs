// Builds dist/, or the folder given as the argument.
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import ncc from '@vercel/ncc'
import { ASSETS, embedded } from '../src/base/assets.ts'

const out = resolve(process.argv[2] ?? 'dist')
const built = await ncc(resolve('src/main.ts'), {
  quiet: true,
  cache: false,
  transpileOnly: true,
  target: 'es2022',
  license: 'LICENSES.txt',
}).catch((error) => {
  // Uncaught, it would print a megabyte of the bundler's own source.
  console.error(error.message)
  process.exit(1)
})

function write(path, content) {
  mkdirSync(dirname(join(out, path)), { recursive: true })
  writeFileSync(join(out, path), content)
}

// Only Linux installs the Linux binary, so elsewhere the one in dist/ is kept.
const sourceOf = (name) => [join('node_modules', ASSETS[name]), join('dist/assets', name)].find(existsSync)
const assets = Object.keys(ASSETS).map((name) => [name, readFileSync(sourceOf(name))])

rmSync(out, { recursive: true, force: true })
write('lib/index.js', built.code)
for (const [name, { source }] of Object.entries(built.assets)) {
  if (name.endsWith('.js') || name === 'LICENSES.txt') write(join('lib', name), source)
}
write('package.json', '{ "type": "module" }\n')
write('action/index.js', "import { start } from '../lib/index.js'\n\nawait start('action')\n")
write('cli/index.js', "#!/usr/bin/env node\nimport { start } from '../lib/index.js'\n\nawait start('cli')\n")
chmodSync(join(out, 'cli/index.js'), 0o755)

write('assets/embedded.json', JSON.stringify(embedded()))
for (const [name, bytes] of assets) write(join('assets', name), bytes)
const packages = Object.values(ASSETS).map((path) =>
  /^(?:@[^/]+\/)?[^/]+/.exec(path)[0].replace(/^lightningcss-.*/, 'lightningcss'),
)
for (const name of new Set(packages)) {
  const licence = readdirSync(join('node_modules', name)).find((file) => /^(?:un)?licen[cs]e/i.test(file))
  copyFileSync(
    join('node_modules', name, licence),
    join(out, 'assets', `LICENSE.${name.replace(/^@/, '').replace('/', '-')}.txt`),
  )
}
