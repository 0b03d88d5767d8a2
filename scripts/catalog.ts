// Writes catalog/ from the libraries' published packages: all of them, or those whose ids are given.
// A package is unpacked and read as data. Nothing in it is installed or run.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { LIBRARIES } from '../src/catalog/catalog.ts'
import type { Recipe } from '../src/catalog/library.ts'
import { listPathOf, majorOfRelease, packageOfRelease, type StoredList } from '../src/catalog/lists.ts'
import { readPackages } from './read-packages.ts'

const run = async (command: string, args: string[]) =>
  (await promisify(execFile)(command, args, { maxBuffer: 2 ** 28 })).stdout

/** The first and the newest of a major version: a minor one may drop a name that a project on an older one has. */
async function versionsOf(release: string): Promise<string[]> {
  const name = packageOfRelease(release)
  const all = [JSON.parse(await run('npm', ['view', name, 'versions', '--json'])) as string | string[]].flat()
  const ofMajor = all
    .filter((version) => version.startsWith(`${majorOfRelease(release)}.`))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
  const stable = ofMajor.filter((version) => !version.includes('-'))
  const versions = stable.length > 0 ? stable : ofMajor
  if (versions.length === 0) throw new Error(`${release} has no published version. Correct its \`releases\`.`)
  return [...new Set([versions[0]!, versions.at(-1)!])].map((version) => `${name}@${version}`)
}

async function unpack(spec: string, parent: string): Promise<string> {
  const folder = mkdtempSync(join(parent, 'package-'))
  const output = await run('npm', ['pack', spec, '--ignore-scripts', '--silent', '--pack-destination', folder])
  const archive = join(folder, output.trim().split('\n').at(-1)!)
  await run('tar', ['-xzf', archive, '-C', folder, '--strip-components=1'])
  return folder
}

/** A line holds many names, yet a refresh shows as a short diff. */
function format(list: StoredList): string {
  const linesOf = (names: string[]) =>
    JSON.stringify(names)
      .slice(1, -1)
      .replace(/(.{100}.*?",)/g, '$1\n')
  const entries = Object.entries(list).map(([key, names]) => `"${key}": [${linesOf(names)}]`)
  return `{\n${entries.join(',\n')}\n}\n`
}

async function generate(recipe: Recipe, release: string): Promise<void> {
  const parent = mkdtempSync(join(tmpdir(), 'lime-catalog-'))
  try {
    const specs = await versionsOf(release)
    const packages = await Promise.all(specs.map(async (spec) => ({ spec, folder: await unpack(spec, parent) })))
    const list = await readPackages(recipe, packages)
    const path = join('catalog', listPathOf(recipe, majorOfRelease(release)))
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, format(list))
    const counts = Object.entries(list).map(([key, names]) => `${key} ${key === 'from' ? names : names.length}`)
    console.log(`${path}: ${counts.join(', ')}`)
  } catch (error) {
    console.error(`${release}: ${(error as Error).message}`)
    process.exitCode = 1
  } finally {
    rmSync(parent, { recursive: true, force: true })
  }
}

const ids = process.argv.slice(2)
const recipes = LIBRARIES.flatMap(({ list }) => list ?? [])
const unknown = ids.find((id) => !recipes.some((recipe) => recipe.id === id))
if (unknown) throw new Error(`No library has the id ${unknown}. The ids are in src/catalog/listed/.`)
for (const recipe of recipes.filter(({ id }) => ids.length === 0 || ids.includes(id)))
  await Promise.all(recipe.releases.map((release) => generate(recipe, release)))
