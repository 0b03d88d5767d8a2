import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import validator from '@action-validator/core'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { ROOT } from './support/repository.ts'

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const recipes = ['README.md', 'docs/recipes.md'].flatMap((page) =>
  [...read(page).matchAll(/```yaml\n([^]*?)```/g)].map(([, yaml]) => yaml),
)
const workflows = readdirSync(join(ROOT, '.github/workflows')).map((name) => read(`.github/workflows/${name}`))

test.each([...recipes, ...workflows].map((yaml, index) => [index, yaml]))(
  'workflow %i passes the JSON Schema, and gives Lime only inputs that it has',
  (_, yaml) => {
    expect(validator.validateWorkflow(yaml).errors).toEqual([])
    const steps = Object.values(parse(yaml).jobs).flatMap((job) => job.steps ?? [])
    const given = steps.filter(({ uses }) => uses === 'lime/action@v1').flatMap((step) => Object.keys(step.with ?? {}))
    expect(Object.keys(parse(read('action.yml')).inputs)).toEqual(expect.arrayContaining(given))
  },
)

test('action.yml passes its JSON Schema, and the schema rejects a bad workflow', () => {
  expect(validator.validateAction(read('action.yml')).errors).toEqual([])
  expect(validator.validateWorkflow(recipes[0].replace('runs-on', 'run-on')).errors).not.toEqual([])
})
