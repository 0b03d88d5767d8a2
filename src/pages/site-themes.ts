// A link to a stylesheet that is not in the repository may still work, if an installed theme or framework has it.
import { foldersAbove, join, nameOf } from '../base/paths.ts'
import { wordsOf } from '../base/text.ts'
import type { Files } from '../project/files.ts'

/** The config files of Jekyll, Hexo, Hugo and Zola. */
const CONFIGS = ['_config', 'hugo', 'config', 'config/_default/hugo', 'config/_default/config'].flatMap((stem) =>
  ['yml', 'yaml', 'toml'].map((extension) => `${stem}.${extension}`),
)
const THEME =
  /(?:^(?:remote_)?theme[ \t]*[:=]|module\.imports\]\]\s*path\s*=|imports:\s*- path:)[ \t["']*(?!null\b)(\w[\w./-]*)/m
/** Common words in themes' stylesheet names. Other names are the site's own, unless they contain the theme's name. */
const USUAL_WORD = /^(?:main|styles?|theme|screen|print|index|app|base|core|common|reset|syntax|highlight)$/
const DJANGO_STATIC = /^(?:\/?static\/)?(?:admin|rest_framework)\/css\//

/** Whether a theme or framework installed outside the repository may provide the stylesheet at `path`. */
export function mayBeSupplied(files: Files, path: string, file: string): boolean {
  return foldersAbove(file).some((folder) => {
    if (DJANGO_STATIC.test(path) && files.has(join(folder, 'manage.py'))) return true
    const theme = CONFIGS.map((config) => THEME.exec(files.rawText(join(folder, config)))?.[1]).find(Boolean)
    if (!theme || files.paths.some((other) => other.startsWith(join(folder, 'themes', theme) + '/'))) return false
    const themeWords = wordsOf(nameOf(theme.replace(/\/v\d+$/, ''))).filter((word) => word.length > 3)
    return (
      wordsOf(nameOf(path).split('.')[0]!).every((word) => USUAL_WORD.test(word)) ||
      themeWords.some((word) => path.toLowerCase().includes(word))
    )
  })
}
