import type { Database, JSValue, Statement } from 'node-sqlite3-wasm'
import { attempt, LimeError, messageOf } from '../base/errors.ts'
import { whenLoaded } from '../base/lazy.ts'
import type { Finding } from '../base/report.ts'
import { code } from '../base/text.ts'
import { showPattern } from '../extract/pattern.ts'
import type { Place } from '../project/files.ts'
import type { Project } from '../model/project.ts'
import { hexOf, parseColor } from '../tokens/color.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { IndexFile } from '../store/index-file.ts'
import { checkProject, withProject } from './check.ts'
import type { Options } from './context.ts'
import { labelOf } from '../tokens/declarations.ts'
import { howOf } from '../pages/loads.ts'

/** The documented views, with their columns. */
const VIEWS = {
  files: 'path, language, role, bytes',
  definitions: 'name, kind, file, line, scope, alive',
  uses: 'name, kind, file, line, evidence, role',
  tokens: 'name, kind, file, line, value, theme, color',
  findings: 'name, kind, file, line, rule, severity, message, suggestion, fingerprint, proof',
  loads: 'name, file, line, stylesheet, how',
}
type Rows = Record<keyof typeof VIEWS, JSValue[][]>

function rowsOf(project: Project, findings: Finding[]): Rows {
  const { files, names, roles, scopes, links, tokens, loads } = project
  const lead = (fact: Place & { name: string; kind?: string }) => [
    showPattern(fact.name),
    fact.kind ?? null,
    fact.file,
    files.lineOf(fact),
  ]
  const definitions = names.allDefinitions()
  const defined = new Set(definitions.map(({ name }) => name))
  // Any word in a string is a possible use, so only words that match a defined name get a row.
  const usesIn = (file: string) => [
    ...names.usesIn(file).all,
    ...[...files.facts(file).words.keys()]
      .filter((word) => defined.has(word))
      .flatMap((word) => names.usesOfIn(word, file).slice(-1)),
  ]
  const colorOf = (value: string) => {
    const color = parseColor(value)
    return color ? hexOf(color) : null
  }
  return {
    files: files.paths.map((path) => [
      path,
      files.language(path),
      roles.of(path),
      files.snapshot.bytes(path)?.length ?? null,
    ]),
    definitions: definitions.map((definition) => [
      ...lead(definition),
      scopes.reachOf(definition).kind,
      Number(definition.passive || links.isAlive(definition)),
    ]),
    uses: files.paths
      .filter((file) => roles.of(file) !== 'prose')
      .flatMap(usesIn)
      .filter((use) => use.kind !== 'keyframes' || defined.has(use.name))
      .map((use) => [...lead(use), use.evidence, use.role]),
    tokens: tokens
      .declarations()
      .map((token) => [
        ...lead({ ...token, name: labelOf(token, '.') }),
        token.value,
        token.theme,
        colorOf(tokens.expand(token, token.theme)),
      ]),
    loads: files.paths
      .flatMap((file) => loads.in(file))
      .filter(({ how, sheets }) => sheets.length > 0 || how === 'import' || how === 'link')
      .concat(files.stylesheets().flatMap((sheet) => loads.of(sheet).filter(({ how }) => how === 'convention')))
      .flatMap((load) =>
        (load.sheets.length > 0 ? load.sheets : [null]).map((sheet) => [
          load.path,
          load.file,
          files.lineOf(load),
          sheet,
          howOf(load),
        ]),
      ),
    findings: findings.map((finding) => [
      finding.name,
      finding.kind,
      finding.file,
      finding.line,
      finding.rule,
      finding.severity,
      finding.message,
      finding.suggestion ?? null,
      finding.fingerprint,
      finding.proof,
    ]),
  }
}

function fill(database: Database, rows: Rows): void {
  for (const [view, columns] of Object.entries(VIEWS)) {
    database.exec(
      `DROP VIEW IF EXISTS ${view}; DROP TABLE IF EXISTS stored_${view}; CREATE TABLE stored_${view} (${columns}); CREATE VIEW ${view} AS SELECT * FROM stored_${view};`,
    )
    const insert = database.prepare(`INSERT INTO stored_${view} VALUES (${columns.replace(/\w+/g, '?')})`)
    try {
      for (const row of rows[view as keyof Rows]) insert.run(row)
    } finally {
      insert.finalize()
    }
    if (view !== 'files') database.exec(`CREATE INDEX ${view}_by_name ON stored_${view} (name)`)
  }
}

/** Brings the index's views up to date with a snapshot, and runs one statement on them, read-only. */
export async function query(snapshot: Snapshot, sql: string, options: Options): Promise<Record<string, unknown>[]> {
  const statement = sql.replace(/'[^']*'|"[^"]*"|--.*|\/\*[^]*?\*\//g, ' ')
  if (!/^\s*(?:select|with|values|explain|pragma\s+table_info)\b[^;]*;?\s*$/i.test(statement))
    throw new LimeError('The index is read-only. Give one SELECT statement.')
  const rows = await withProject(snapshot, options, async (project, context) => {
    const { findings } = await checkProject(project, context, { ...options, full: true })
    return whenLoaded(() => rowsOf(project, findings))
  })
  for (const path of [options.index, undefined]) {
    const index = await IndexFile.open(path)
    let prepared: Statement | undefined
    try {
      if (!index.change((database) => fill(database, rows))) continue
      index.database.exec('PRAGMA query_only = ON')
      // Rename duplicate columns to `name:1`, or they overwrite each other. The library has no public API for it.
      prepared = index.database.prepare(sql)
      const names = (prepared as Statement & { _getColumnNames(): string[] })._getColumnNames()
      for (const [at, name] of names.entries())
        for (let copy = 1; names.indexOf(names[at]!) < at; copy++) names[at] = `${name}:${copy}`
      return Object.assign(prepared, { _getColumnNames: () => names }).all()
    } catch (error) {
      throw new LimeError(
        `The query failed: ${code(messageOf(error))}. The views are ${Object.entries(VIEWS)
          .map(([view, columns]) => `${view} (${columns})`)
          .join('; ')}.`,
      )
    } finally {
      attempt(() => prepared?.finalize())
      index.close()
    }
  }
  throw new LimeError('Could not build the index. Check that the temporary folder has room.')
}
