import { LIMITS } from '../base/limits.ts'
import { staticExports, UNREAD, type LoadModule } from '../extract/data/static-value.ts'
import { parseJson } from './manifests.ts'
import type { Parts } from './codebase.ts'

export type DataParts = Parts<'files' | 'resolver'>

/** Statically evaluates the exports of a JSON, JS or TS file, following its imports. The file is never run. */
export function readDataFile(parts: DataParts, path: string, loadPackage: LoadModule = () => UNREAD): unknown {
  const known = new Map<string, unknown>()
  const read = (file: string, depth: number): unknown => {
    const text = parts.files.snapshot.text(file)
    if (known.has(file)) return known.get(file)
    if (text === undefined || text.length > LIMITS.parsedBytes || depth > LIMITS.importDepth) return UNREAD
    known.set(file, UNREAD)
    const load: LoadModule = (specifier) => {
      const target = parts.resolver.resolve(specifier, file)
      return target.kind === 'file' ? read(target.path, depth + 1) : loadPackage(specifier)
    }
    known.set(file, /\.(?:jsonc?|tokens)$/i.test(file) ? parseJson(text) : staticExports(text, load))
    return known.get(file)
  }
  return read(path, 0)
}
