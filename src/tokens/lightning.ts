import { readFileSync } from 'node:fs'
import type { CustomAtRules, transform, Visitor } from 'lightningcss'
import { assetPath, requireUnbundled } from '../base/assets.ts'
import { attempt } from '../base/errors.ts'
import { lazy } from '../base/lazy.ts'

export interface Lightning {
  transform: typeof transform
}

function loadNative(): Lightning | undefined {
  const shipped =
    process.platform === 'linux' && process.arch === 'x64' ? [assetPath('lightningcss.linux-x64-gnu.node')] : []
  // Loading fails if the binary is not installed, or was built for another C library.
  const load = (id: string) => attempt(() => requireUnbundled(id) as Lightning)
  return shipped.map(load)[0] ?? load('lightningcss')
}

async function loadWasm(): Promise<Lightning> {
  const { Environment, napi } = await import('napi-wasm')
  const unused = () => 0
  const imports = { env: { ...napi, await_promise_sync: unused, __getrandom_v03_custom: unused } }
  const { instance } = await WebAssembly.instantiate(readFileSync(assetPath('lightningcss.wasm')), imports)
  instance.exports.register_module!()
  return new Environment(instance).exports as Lightning
}

/** Loads Lightning CSS: the binary in `dist/`, else an installed one, else WebAssembly (portable, but slow). */
export const lightning = lazy(
  async () => (process.env.LIME_LIGHTNINGCSS === 'wasm' ? undefined : loadNative()) ?? loadWasm(),
)

const SUM = /\s[-+]\s/
const COMPOUND_MATH = /\b(?:calc|min|max|clamp|round|mod|rem|abs|sign|hypot)\([^()]*(?:\(|\s[-+]\s[^()]*\s[-+]\s)/i
const MOST_BRACKETS = 200

/**
 * Parses and minifies declarations. Returns undefined if Lightning CSS rejects them, or might overflow its stack on
 * them, which would kill the process: https://github.com/parcel-bundler/lightningcss/issues/910
 */
export function minify(declarations: string, visitor?: Visitor<CustomAtRules>): string | undefined {
  const { transform } = lightning()
  if (declarations.split(/[([{]/).length > MOST_BRACKETS) return undefined
  if (SUM.test(declarations) && COMPOUND_MATH.test(declarations)) return undefined
  const code = Buffer.from(`a{${declarations}}`)
  return attempt(() => String(transform({ filename: 'a.css', code, minify: true, ...(visitor && { visitor }) }).code))
}
