import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { check } from '../../src/analysis/check.ts'
import { diff } from '../../src/analysis/diff.ts'
import { Blobs } from '../../src/snapshot/blobs.ts'
import { Snapshot } from '../../src/snapshot/snapshot.ts'
import { CLEAN_ENV, ROOT, temporaryFolder } from './repository.ts'

/** The runner's Node. */
export const NODE_24 = join(ROOT, `node_modules/node/bin/node${process.platform === 'win32' ? '.exe' : ''}`)
export const CLI = process.env.LIME_CLI ?? join(ROOT, 'dist/cli/index.js')

export function execute(command, args, options = {}) {
  return new Promise((resolve) => {
    const settings = {
      maxBuffer: 2 ** 28,
      ...options,
      env: { ...CLEAN_ENV, XDG_CACHE_HOME: temporaryFolder(), ...options.env },
    }
    execFile(command, args, settings, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    )
  })
}

/** Runs the built command line. */
export function lime(cwd, args, env = {}) {
  return execute(NODE_24, [CLI, ...args], { cwd, env })
}

export async function limeJson(cwd, args, env) {
  const { stdout, stderr } = await lime(cwd, [...args, '--format', 'json'], env)
  if (!stdout) throw new Error(stderr)
  return JSON.parse(stdout)
}

export function snapshotOf(files, blobs = new Blobs(), commit = null) {
  const snapshot = new Snapshot(commit, blobs)
  for (const [path, content] of Object.entries(files))
    if (content !== null) snapshot.listFor(path)?.set(path, blobs.add(Buffer.from(content)))
  return snapshot
}

/** Compares two whole sets of files, in this process. */
export function diffFiles(base, head, options = {}) {
  const blobs = new Blobs()
  return diff(snapshotOf(base, blobs, 'base'), snapshotOf(head, blobs, 'head'), options)
}

export function checkFiles(files, options = {}) {
  return check(snapshotOf(files), options)
}

export function brief(findings) {
  return findings.map(({ severity, rule, name, file, line }) => `${severity} ${rule} ${name} ${file}:${line}`)
}
