// Builds dist/, or the folder given as the argument.
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { rolldown } from 'rolldown'
import { ASSETS, embedded } from '../src/base/assets.ts'
import { compileBundledQueries } from '../src/extract/tree/queries.ts'

const out = resolve(process.argv[2] ?? 'dist')

const bundle = await rolldown({
  input: { index: 'src/main.ts' },
  platform: 'node',
  resolve: { mainFields: ['module', 'main'] },
  transform: { target: 'node20' },
  // PostCSS works without its source maps, as it does in a browser.
  plugins: [{ name: 'no-source-maps', load: (id) => (id.includes('source-map-js') ? 'module.exports = {}' : null) }],
  onLog(level, log, report) {
    if (log.code === 'UNRESOLVED_IMPORT') report('error', log)
  },
})
// Node loads CommonJS faster than modules, and names are kept so that a bug's stack can be read.
const { output: chunks } = await bundle.generate({
  format: 'cjs',
  chunkFileNames: '[name].js',
  dynamicImportInCjs: false,
  comments: { legal: false, annotation: false, jsdoc: false },
})

function write(path, content) {
  mkdirSync(dirname(join(out, path)), { recursive: true })
  writeFileSync(join(out, path), content)
}

/** The licences of the packages that some files under `node_modules` belong to. */
function licencesOf(paths) {
  const folders = paths.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll('\\', '/')) ?? [])
  const licences = [...new Set(folders)].map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const file = readdirSync(folder).find((candidate) => /^(?:un)?licen[cs]e/i.test(candidate))
    return `${name}\n${license}\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`
  })
  return [...new Set(licences)].sort().join('\n')
}

// Only Linux installs the Linux binary, so elsewhere the one in dist/ is kept.
const sourceOf = (name) => [join('node_modules', ASSETS[name]), join('dist/assets', name)].find(existsSync)
const assets = Object.keys(ASSETS).map((name) => [name, readFileSync(sourceOf(name))])
const images = await compileBundledQueries()

rmSync(out, { recursive: true, force: true })
for (const { fileName, code } of chunks) write(join('lib', fileName), code)
write('package.json', '{ "type": "commonjs" }\n')
write('action/index.js', "require('../lib/index.js').start('action')\n")
write('cli/index.js', "#!/usr/bin/env node\nrequire('../lib/index.js').start('cli')\n")
chmodSync(join(out, 'cli/index.js'), 0o755)

write('assets/embedded.json', JSON.stringify({ ...embedded(), images }))
for (const [name, bytes] of assets) write(join('assets', name), bytes)
cpSync('catalog', join(out, 'assets/catalog'), { recursive: true })
write(
  'LICENSES.txt',
  licencesOf([
    ...chunks.flatMap(({ moduleIds }) => moduleIds),
    ...Object.values(ASSETS).map((path) => `node_modules/${path.replace(/^lightningcss-[^/]*/, 'lightningcss')}`),
  ]),
)
