// WordPress generates custom properties and classes from a theme's `theme.json`:
// https://developer.wordpress.org/themes/global-settings-and-styles/settings/
import { parseTree, type Node } from 'jsonc-parser'
import { groupBy, once } from '../base/collections.ts'
import { kebabCase } from '../base/text.ts'
import { oneOf } from '../catalog/one-of.ts'
import type { Parts } from '../project/codebase.ts'
import type { Place } from '../project/files.ts'

export interface Preset extends Place {
  name: string
}

/** Maps a list in `theme.json` to the category in its properties' names, as in `--wp--preset--color--<slug>`. */
const PRESET_LISTS: Record<string, string> = {
  palette: 'color',
  gradients: 'gradient',
  duotone: 'duotone',
  fontSizes: 'font-size',
  fontFamilies: 'font-family',
  spacingSizes: 'spacing',
  presets: 'shadow',
  aspectRatios: 'aspect-ratio',
}

/** The presets that WordPress always defines, whatever the theme's `theme.json` says. */
const BUILT_IN = oneOf(`
  --wp--preset--color--(black|white|cyan-bluish-gray|pale-*|vivid-*|luminous-vivid-*|light-green-cyan)
  --wp--preset--font-size--(small|medium|large|x-large|normal|huge) --wp--preset--spacing--#
  --wp--preset--shadow--(natural|deep|sharp|outlined|crisp) --wp--preset--(gradient|duotone|aspect-ratio)--*
`)

export const isBuiltInPreset = (name: string) => BUILT_IN.test(name)

/** Whether a path is a theme's `theme.json` or one of its style variations. */
export const mayHoldPresets = (path: string) => /(?:^|\/)(?:theme|styles\/[\w/-]+)\.json$/.test(path)

/** Kebab-cases a slug as WordPress does, which also puts a dash between a letter and a digit. */
const slugOf = (text: string) => kebabCase(text).replace(/(?<=[a-z])(?=\d)|(?<=\d)(?=[a-z])|[\s_]+/g, '-')

const entriesOf = (node: Node | undefined) =>
  (node?.type === 'object' ? node.children! : []).flatMap(({ children: [key, value] = [] }) =>
    key && value ? [{ key, value }] : [],
  )

function presetsIn(file: string, text: string): Preset[] {
  const at = ({ offset, length }: Node, name: string) => ({ name, file, start: offset, end: offset + length })
  const custom = (node: Node, prefix: string): Preset[] =>
    entriesOf(node).flatMap(({ key, value }) => {
      const name = `${prefix}--${slugOf(key.value)}`
      return value.type === 'object' ? custom(value, name) : at(key, name)
    })
  const settings = (node: Node | undefined): Preset[] =>
    entriesOf(node).flatMap(({ key, value }) => {
      if (key.value === 'custom') return custom(value, '--wp--custom')
      if (value.type !== 'array' || !Object.hasOwn(PRESET_LISTS, key.value)) return settings(value)
      const slugs = value.children!.flatMap(entriesOf).filter((entry) => entry.key.value === 'slug')
      return slugs.map(({ value: slug }) =>
        at(slug, `--wp--preset--${PRESET_LISTS[key.value]}--${slugOf(String(slug.value))}`),
      )
    })
  const root = entriesOf(parseTree(text))
  return root.some(({ key }) => key.value === 'version')
    ? settings(root.find(({ key }) => key.value === 'settings')?.value)
    : []
}

/** The custom properties that WordPress generates from the project's `theme.json` files. */
export class Presets {
  readonly #parts: Parts<'files' | 'roles' | 'packages'>

  constructor(parts: Parts<'files' | 'roles' | 'packages'>) {
    this.#parts = parts
  }

  readonly all = once(() => {
    const { files, roles } = this.#parts
    return files.paths
      .filter((file) => mayHoldPresets(file) && roles.of(file) !== 'test')
      .flatMap((file) => presetsIn(file, files.lines(file).text))
  })

  readonly names = once(() => [...this.#byName().keys()])
  readonly #byName = once(() => groupBy(this.all(), ({ name }) => name))

  of(name: string, user: string): Preset | undefined {
    const presets = name.startsWith('--wp--') ? this.#byName().get(name) : undefined
    return presets?.find(({ file }) => this.#parts.packages.meet(file, user))
  }
}
