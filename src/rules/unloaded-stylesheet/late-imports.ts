// Browsers and postcss-import ignore an `@import` after a rule. Sass, Less, css-loader and Tailwind 4 accept it.
import { nameOf } from '../../base/paths.ts'
import type { Project } from '../../model/project.ts'
import { isCertain, type Load } from '../../pages/loads.ts'
import { lateImport } from '../../proofs/loads.ts'
import { lineAt, type Judgement, type Problem } from '../rule.ts'
import { problemAt, topOf } from './judge.ts'

const STRICT_BUILD = /^(?:vite|astro|parcel|postcss-import|lightningcss(?:-cli)?)$/
const HAS_CSS_LOADER = /css-loader|(?:web|rs|shaka)pack|rsbuild|cli-service|^(?:next|gatsby|laravel-mix)$|[/-]scripts$/

function isLate({ files }: Project, { file, start, how }: Load): boolean {
  if (how !== 'import' || !/^(?:css|page)$/.test(files.language(file))) return false
  const { rules, imports } = files.facts(file)
  const rule = rules.findLast(({ end }) => end <= start)
  const isAtRule = imports.some((found) => found.kind === 'style' && found.start === start)
  return isAtRule && rule !== undefined && !/<style/i.test(files.textOf({ file, start: rule.end, end: start }))
}

export const lateImports = (project: Project, files: string[]): Problem[] =>
  files
    .flatMap((file) => (project.getsFindings(file) ? project.loads.in(file) : []))
    .filter((load) => load.match !== 'nothing' && isLate(project, load))
    .map((load) => {
      const sheet = load.sheets.find((one) => project.getsFindings(one))
      const place = sheet ? topOf(project, sheet) : load
      return { ...problemAt(place, nameOf(sheet ?? load.path), () => judge(project, load)), scope: load.file }
    })

function judge(project: Project, load: Load): Judgement | undefined {
  const { files, loads, manifests, tailwind } = project
  const loaders = [...loads.withLoaders(load.file)]
  const tools = manifests.around(load.file).flatMap(({ dependencies }) => [...dependencies.keys()])
  const isCompiler = (file: string) =>
    /^(?:s[ac]ss|less|styl)/.test(files.language(file)) || files.includes(file, 'inlineImports')
  const isLoad = (other: Load) => isCertain(other) && loaders.includes(other.file) && !isLate(project, other)
  if (loaders.some(isCompiler) || load.sheets.some((sheet) => loads.of(sheet).some(isLoad))) return undefined
  if (tools.some((tool) => HAS_CSS_LOADER.test(tool)) || tailwind.compiles(load.file, 4)) return undefined
  // Vite's build moves the import of a URL to the top.
  const isBundled = tools.some((tool) => STRICT_BUILD.test(tool))
  const isIgnored = isBundled ? !load.path.includes('//') : loaders.some((file) => files.language(file) === 'page')
  return isIgnored ? { proved: lateImport({ path: load.path, at: lineAt(project, 'head', load) }) } : undefined
}
