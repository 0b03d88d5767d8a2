import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import { ROOT } from '../support/repository.ts'
import { ROUTES } from './routes.ts'

const SAMPLES = { uri: 'https://example.com/', 'date-time': '2026-01-01T00:00:00Z', email: 'a@example.com' }

/** The whole description is 77 MB, so the operations that Lime uses are kept apart after the first read. */
function loadOperations() {
  const cache = join(ROOT, 'node_modules/.cache/lime/operations.json')
  const cached = existsSync(cache) ? JSON.parse(readFileSync(cache, 'utf8')) : {}
  if (Object.keys(ROUTES).every((key) => key in cached)) return cached
  const { paths } = JSON.parse(
    readFileSync(join(ROOT, 'node_modules/@octokit/openapi/generated/api.github.com.deref.json'), 'utf8'),
  )
  const operations = Object.fromEntries(
    Object.keys(ROUTES).map((key) => [
      key,
      paths[`/repos/{owner}/{repo}${key.split(' ')[1]}`][key.split(' ')[0].toLowerCase()],
    ]),
  )
  mkdirSync(dirname(cache), { recursive: true })
  writeFileSync(`${cache}.${process.pid}`, JSON.stringify(operations))
  renameSync(`${cache}.${process.pid}`, cache)
  return operations
}

/** Ajv takes `nullable` only beside a `type`. */
function forAjv(schema) {
  return JSON.parse(JSON.stringify(schema), (_, node) => {
    if (node?.nullable !== true || node.type)
      return node?.nullable === true && node.enum ? { ...node, enum: [...new Set([...node.enum, null])] } : node
    const { nullable, ...rest } = node
    return { anyOf: [rest, { type: 'null' }] }
  })
}

/** Fills in the fields that a schema requires and that mean nothing to the stand-in. */
function complete(schema, given) {
  if (given === undefined && schema.nullable) return null
  const variant = (schema.oneOf ?? schema.anyOf ?? schema.allOf)?.[0]
  if (!schema.type && variant) return complete(variant, given)
  if (schema.type === 'array') return (given ?? []).map((item) => complete(schema.items, item))
  if (schema.type !== 'object' || given === null)
    return given !== undefined
      ? given
      : (schema.enum?.[0] ?? { integer: 1, number: 1, boolean: false }[schema.type] ?? SAMPLES[schema.format] ?? '')
  const keys = Object.keys(schema.properties ?? {}).filter(
    (key) => schema.required?.includes(key) || given?.[key] !== undefined,
  )
  return Object.fromEntries(keys.map((key) => [key, complete(schema.properties[key], given?.[key])]))
}

const ajv = addFormats(new Ajv({ strict: false, logger: false }))
const operations = loadOperations()
const validators = new Map()

function faultsOf(key, schema, value) {
  if (!schema) return []
  if (!validators.has(schema)) validators.set(schema, ajv.compile(forAjv(schema)))
  const validate = validators.get(schema)
  return validate(value) ? [] : [`${key}: ${ajv.errorsText(validate.errors)}`]
}

export function contractOf(key) {
  const { parameters, requestBody, responses } = operations[key]
  const bodySchema = requestBody?.content['application/json'].schema
  const replySchema = (status) => responses[status].content?.['application/json'].schema
  return {
    checkRequest(query, body) {
      // The schemas let unknown fields pass, which GitHub would silently drop.
      const unknown = [
        ...[...query.keys()].filter((name) => !parameters.some((parameter) => parameter.name === name)),
        ...Object.keys(body ?? {}).filter((name) => !(name in bodySchema.properties)),
      ]
      return [...unknown.map((name) => `${key}: unknown field ${name}`), ...faultsOf(key, bodySchema, body)]
    },
    completeReply: (status, reply) => replySchema(status) && complete(replySchema(status), reply),
    checkReply: (status, reply) => faultsOf(key, replySchema(status), reply),
  }
}
