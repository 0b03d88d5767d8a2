// Finds a project's build output paths by searching the text of its build configs, without running them.
import { unique } from '../base/collections.ts'
import { folderOf, isInside, join, nameOf } from '../base/paths.ts'
import type { Files } from './files.ts'

const BUILD_CONFIG =
  /^(?:(?:webpack|rspack|vite|rollup|rolldown|esbuild|tsup|astro|svelte|next|vue|eleventy)[\w.-]*\.config[\w.-]*|webpack\.\w+|\.eleventy|gulpfile(?:\.babel)?)\.[cm]?[jt]s$|^(?:package|angular)\.json$|^(?:_config|mkdocs|hugo)\.(?:ya?ml|toml)$/i
/** Matches a quoted path, either alone or joined to the config's folder, as in `path.resolve(__dirname, "out")`. */
const PATH = String.raw`(?:(?:path\.)?(?:resolve|join)\(\s*)?(?:__dirname\s*[,+]\s*)?["']([\w./-]+)["'](?!\s*[+]|\s*,\s*["'][\w./-]+["']\s*\))`
const SETTINGS = [
  new RegExp(String.raw`\b(?:out(?:put)?(?:Dir|dir|Path|file)|distDir|publishDir)["']?\s*[:=]\s*${PATH}`, 'g'),
  new RegExp(String.raw`\boutput\s*:\s*\{[^{}]*?\b(?:path|dir|file)\s*:\s*${PATH}`, 'g'),
  new RegExp(String.raw`\b(?:setOutputPath|dest)\(\s*${PATH}`, 'g'),
  /^(?:destination|site_dir|publishDir):\s*([\w./-]+)/gm,
  /\s(?:-o|--out(?:put|file|-?dir)?)[ =]([\w./-]+)/g,
  /\b(?:sass|lessc)\s(?:--?[\w=/.-]+\s)*[\w./-]+[ :]([\w./][\w./-]*)/g,
]
/** The file types that a bundler or a compiler can output. */
export const MAY_BE_BUILT = /\.(?:css|[cm]?js|html?)$/i
const NEVER_BUILT = /\.(?:s[ac]ss|less|styl|(?<!\.d\.)tsx?|jsx|vue|svelte|astro|erb|php|twig|liquid|njk|hbs)$/i

/** The output paths named in build configs, except those that also contain hand-written source files. */
export function buildOutputsOf(files: Files): string[] {
  const configs = files.paths.filter((path) => BUILD_CONFIG.test(nameOf(path)) && !path.includes('node_modules/'))
  const named = configs.flatMap((config) => {
    const text = files.rawText(config)
    return SETTINGS.flatMap((setting) => [...text.matchAll(setting)])
      .map(([, path = '']) => join(folderOf(config), path))
      .filter((path) => !isInside(config, path))
  })
  return unique(named).filter((output) => {
    const inside = files.paths.filter((path) => isInside(path, output))
    // A folder like `public` may get build output, but usually contains hand-written files too.
    const isShared = /^(?:public|static|assets|www|wwwroot|web|src|app|css|styles|js)$/.test(nameOf(output))
    return inside.length > 0 && !isShared && !inside.some((path) => NEVER_BUILT.test(path))
  })
}

/** Whether the project uses a tool that generates a right-to-left copy of each stylesheet. */
export function mirrorsStylesheets(files: Files): boolean {
  return files.named('package.json').some((manifest) => /rtlcss|cssjanus/.test(files.rawText(manifest)))
}
