// Themes that are objects, which a script turns into custom properties: `setProperty(`--${key}`, theme[key])`.
import { reachable } from '../base/collections.ts'
import { kebabCase } from '../base/text.ts'
import { readDataFile } from '../project/data-files.ts'
import type { Files } from '../project/files.ts'
import { fromObject, type Declaration, type DeclarationParts } from './declarations.ts'

const APPLIES = /setProperty\(\s*(?:`--([\w-]*)\$\{|["']--([\w-]*)["']\s*\+|(?=[\w$]+\s*,))/
const IMPORTED = /(?:from\s*|require\(\s*)["']([^"']+)/g
const COLORS = /(?:["'](?:#[\da-f]{3,8}["']|(?:rgb|hsl|oklch)a?\()[^]*?){2}/i
const MOST_STEPS = 2

const applierIn = (text: string) => APPLIES.exec(text)
const importsIn = (text: string) => [...text.matchAll(IMPORTED)].map(([, specifier]) => specifier!)
const holdsColors = (text: string) => COLORS.test(text)

export const mayBeAppliedTheme = (files: Files, file: string) =>
  /theme|colou?r|palette|token/i.test(file) && /\.(?:[cm]?[jt]s|json)$/.test(file) && files.look(file, holdsColors)

export function findAppliedThemes(parts: DeclarationParts): Declaration[] {
  const { files, roles, resolver } = parts
  const appliers = files
    .withWord('setProperty')
    .filter((file) => roles.of(file) === 'source' && files.look(file, applierIn))
  const isRead = (name: string) => files.withWord(name).some((file) => files.includes(file, `var(${name}`))
  const seen = new Set<string>()
  return appliers.flatMap((applier) => {
    const [, prefix = '', other = ''] = files.look(applier, applierIn)!
    const steps = new Map([[applier, 0]])
    const near = reachable([applier], (file) => {
      const imported = steps.get(file)! < MOST_STEPS ? files.look(file, importsIn) : []
      const targets = imported.flatMap((specifier) => resolver.file(specifier, file) ?? [])
      for (const target of targets) if (!steps.has(target)) steps.set(target, steps.get(file)! + 1)
      return targets
    })
    return [...near]
      .filter((file) => mayBeAppliedTheme(files, file) && seen.size < seen.add(file).size)
      .flatMap((file) => fromObject(parts, 'script', file, readDataFile(parts, file)))
      .flatMap((entry): Declaration[] => {
        const key = entry.keys.at(-1)!
        const name = (
          key.startsWith('--') ? [key] : [key, kebabCase(key)].map((word) => `--${prefix}${other}${word}`)
        ).find(isRead)
        const holder = entry.keys
          .slice(0, -1)
          .findLast((word) => !/^(?:default|colou?rs|vars|variables|tokens|themes?)$/i.test(word))
        const theme = entry.theme || (holder && (/dark|light/i.exec(holder)?.[0] ?? holder).toLowerCase()) || ''
        return name ? [{ ...entry, kind: 'property', name, keys: [], theme }] : []
      })
  })
}
