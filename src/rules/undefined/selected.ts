import { memoize, memoizeWeakly } from '../../base/collections.ts'
import { escapeRegExp, isPlainWord } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import { maySelectClass } from '../../extract/prefilters.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'

/** Whether a script, a test or a setting looks for the class, which then needs no style. */
export const isSelected = (project: Project, { name, file }: Placed<Use>) =>
  answersOf(project)(project.packages.homeOf(file))(name) || (!isPlainWord(name) && isInItsTest(project, name, file))

/** Whether the component's own test file contains the class name. Tests find elements in too many ways to parse. */
const isInItsTest = ({ files }: Project, name: string, file: string) =>
  ['test', 'spec'].some((kind) =>
    ['js', 'jsx', 'ts', 'tsx'].some((extension) => files.includes(file.replace(/\w+$/, `${kind}.${extension}`), name)),
  )

const answersOf = memoizeWeakly((project: Project) =>
  memoize((home: string) => memoize((name: string) => isSelectedNear(project, name, home))),
)

function isSelectedNear(project: Project, name: string, file: string): boolean {
  const { names, files, packages, roles } = project
  // Stricter for a plain word: in unparsed code, `.title` is more likely a property access than a selector.
  const isWord = isPlainWord(name)
  const selects = ({ role, kind, file: other }: Placed<Use>) =>
    role === 'selects' ? kind === 'class' : role === 'mentions' && files.facts(other).words.has(`.${name}`)
  const isNear = (other: string) =>
    files.family(other) !== 'style' &&
    roles.of(other) !== 'prose' &&
    !(isWord && /^(?:library|styled-program)$/.test(files.source(other).language)) &&
    packages.meet(other, file)
  // Config for key bindings, product tours and menus may hold selectors as strings.
  const inData = new RegExp(`(?:selector[^\\n]{0,300}${isWord ? '' : `|["']`})\\.${escapeRegExp(name)}(?![\\w-])`, 'i')
  const isSetting = (other: string) =>
    isNear(other) && (!isWord || /\.(?:json\w?|ya?ml|toml)$/.test(other)) && inData.test(files.rawText(other))
  const isInTest = (other: string) =>
    !isWord && roles.of(other) === 'test' && isNear(other) && files.facts(other).words.has(`.${name}`)
  return (
    names.hasUse(name, selects, isNear, maySelectClass) ||
    names.textUsers(name).some((other) => isSetting(other) || isInTest(other)) ||
    // A template may generate a script, as a `.js.erb` file does.
    files.withWord(name).some((other) => /\.(?:js|coffee)\.\w+$/.test(other) && files.includes(other, `.${name}`))
  )
}
