// Builds dist/, or the folder given as the argument.
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import ncc from '@vercel/ncc'
import { ASSETS, embedded } from '../src/base/assets.ts'
import { compileBundledQueries } from '../src/extract/tree/queries.ts'

const out = resolve(process.argv[2] ?? 'dist')

const bundle = (entry) =>
  ncc(resolve(entry), {
    cache: false,
    quiet: true,
    target: 'es2022',
    // `npm run typecheck` checks the types.
    transpileOnly: true,
    // The files that code reads are listed in ASSETS, so none is to be guessed from a path.
    filterAssetBase: resolve('no-assets'),
  })

const { code, assets: chunks, stats } = await bundle('src/main.ts')
const page = await bundle('src/report/page/main.ts')

function write(path, content) {
  mkdirSync(dirname(join(out, path)), { recursive: true })
  writeFileSync(join(out, path), content)
}

/** The licences of the packages that some files under `node_modules` belong to. */
function licencesOf(paths) {
  const folders = paths.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll('\\', '/')) ?? [])
  const licences = [...new Set(folders)].map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const file = readdirSync(folder).find((candidate) => /^(?:un)?licen[cs]e|^copyright$/i.test(candidate))
    return `${name}\n${license}\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`
  })
  return [...new Set(licences)].sort().join('\n')
}

// Only Linux installs the Linux binary, so elsewhere the one in dist/ is kept.
const sourceOf = (name) => [join('node_modules', ASSETS[name]), join('dist/assets', name)].find(existsSync)
const assets = Object.keys(ASSETS).map((name) => [name, readFileSync(sourceOf(name))])
const images = await compileBundledQueries()

rmSync(out, { recursive: true, force: true })
write('lib/index.js', code)
for (const [name, { source }] of Object.entries(chunks)) if (name.endsWith('.js')) write(join('lib', name), source)
write('package.json', '{ "type": "module" }\n')
write('action/index.js', "import { start } from '../lib/index.js'\nstart('action')\n")
write('cli/index.js', "#!/usr/bin/env node\nimport { start } from '../lib/index.js'\nstart('cli')\n")
chmodSync(join(out, 'cli/index.js'), 0o755)

write('assets/embedded.json', JSON.stringify({ ...embedded(), images }))
for (const [name, bytes] of assets) write(join('assets', name), bytes)
write('assets/report.js', page.code)
cpSync('src/report/page/report.css', join(out, 'assets/report.css'))
cpSync('docs/rules.md', join(out, 'assets/rules.md'))
cpSync('catalog', join(out, 'assets/catalog'), { recursive: true })
write(
  'LICENSES.txt',
  licencesOf([
    ...[...stats.compilation.modules, ...page.stats.compilation.modules].flatMap(({ resource }) => resource ?? []),
    ...Object.values(ASSETS).map((path) => `node_modules/${path.replace(/^lightningcss-[^/]*/, 'lightningcss')}`),
  ]),
)
