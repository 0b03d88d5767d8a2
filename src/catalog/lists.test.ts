import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { knownLibrary, LIBRARIES } from './catalog.ts'
import { Edition } from './edition.ts'
import { listPathOf, majorOfRelease } from './lists.ts'
import { successorOf } from './successors.ts'

const recipes = LIBRARIES.flatMap(({ list }) => list ?? [])
const edition = (name, ...versions) => new Edition(knownLibrary(name), versions)

test('catalog/ holds one list for each release of each recipe, and names the packages that it came from', () => {
  const releases = recipes.flatMap((recipe) =>
    recipe.releases.map((release) => [listPathOf(recipe, majorOfRelease(release)), release]),
  )
  const stored = readdirSync('catalog', { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.json'))
  expect(stored.sort()).toEqual(releases.map(([path]) => path).sort())
  for (const [path, release] of releases) {
    const { from, styles } = JSON.parse(readFileSync(`catalog/${path}`, 'utf8'))
    expect(from.map((spec) => spec.slice(0, release.length + 1))).toEqual(from.map(() => `${release}.`))
    expect(styles.length).toBeGreaterThan(0)
  }
  expect(recipes.length).toBeGreaterThanOrEqual(40)
})

test('an edition has the names of its own major version, or of all if it has none', () => {
  const names = ['ml-2', 'ms-2', 'mt-2', 'panel-body', 'mt-6']
  const listedBy = (...versions) => names.filter((name) => edition('bootstrap', ...versions).lists(name))
  expect(listedBy('4.6.0')).toEqual(['ml-2', 'mt-2'])
  expect(listedBy('5')).toEqual(['ms-2', 'mt-2'])
  expect(listedBy('3.4.1', '5.3')).toEqual(['ms-2', 'mt-2', 'panel-body'])
  expect(listedBy()).toEqual(['ml-2', 'ms-2', 'mt-2', 'panel-body'])
})

test('an icon set that is newer than its list may have any icon', () => {
  expect(edition('bootstrap-icons', '1.10.0').defines('bi-harbour')).toBe(false)
  expect(edition('bootstrap-icons', '1.999.0').defines('bi-harbour')).toBe(true)
  expect(edition('bootstrap-icons', '2.0.0').defines('bi-harbour')).toBe(true)
})

test('what a library styles is kept apart from what it sets', () => {
  const bootstrap = edition('bootstrap', '5')
  expect(['btn-primary', 'modal-backdrop', 'collapsing'].map((name) => bootstrap.sets(name))).toEqual([
    false,
    true,
    true,
  ])
})

test('a successor is followed through several versions, and must exist', () => {
  const successorIn = (major, name) =>
    successorOf('Bootstrap', name, (other) => edition('bootstrap', major).lists(other))
  expect([successorIn('4', 'pull-left'), successorIn('5', 'pull-left')]).toEqual(['float-left', 'float-start'])
  expect([successorIn('5', 'ml-md-2'), successorIn('5', 'ml-9'), successorIn('5', 'form-group')]).toEqual([
    'ms-md-2',
    undefined,
    undefined,
  ])
})
