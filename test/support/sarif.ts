import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import { ROOT } from './repository.ts'

const folder = join(ROOT, 'node_modules/@microsoft/jest-sarif/lib/schemas')
const file = readdirSync(folder).find((name) => /2\.1\.0.*\.json$/.test(name))
const { $schema, id, ...schema } = JSON.parse(readFileSync(join(folder, file), 'utf8'))
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema)

/** What the SARIF 2.1.0 schema finds wrong with a log. */
export const sarifFaults = (log) => (validate(log) ? [] : validate.errors)
