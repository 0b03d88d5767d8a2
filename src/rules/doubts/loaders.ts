// Reasons to doubt that a stylesheet is unloaded (something else may load it) or missing (a build may write it).
import { folderOf, foldersAbove, join, nameOf } from '../../base/paths.ts'
import { code, escapeRegExp } from '../../base/text.ts'
import type { Project } from '../../model/project.ts'
import { isRelative, stemOf } from '../../pages/load-targets.ts'
import { isCertain, type Load } from '../../pages/loads.ts'
import { gitignoreMatcher } from '../../snapshot/gitignore.ts'
import type { Claim } from '../rule.ts'
import { certain, possible, probable, type Doubt } from './weigh.ts'

export interface UnloadedClaim extends Claim {
  /** The import or link that the change removed, or else a removed string with the stylesheet's name. */
  lostLoad: Load | undefined
  /** Strings that still have the stylesheet's name, but are not known to load it. */
  mentions: Load[]
}

export const OTHER_LOADERS: Doubt<UnloadedClaim>[] = [
  {
    id: 'named-elsewhere',
    raise({ project, history, lostLoad, mentions }) {
      const outsideTests = mentions.filter(({ file }) => project.roles.of(file) !== 'test')
      // A mention that already existed beside the removed import is unlikely to be a load itself.
      const likely = lostLoad && isCertain(lostLoad) ? outsideTests.find((one) => history?.isAdded(one)) : mentions[0]
      const mention = likely ?? outsideTests[0]
      return mention && (likely ? certain : possible)(`${code(mention.file)} has the file's name, and may load it.`)
    },
  },
  {
    id: 'replaced',
    raise({ history, lostLoad, name, file }) {
      // Git pairs renamed files by similarity. If the link now points to another new file, that is the real successor.
      const isSuccessor = (load: Load) =>
        history!.basePathOf(file) !== file &&
        load.file === history!.headPathOf(lostLoad!.file) &&
        load.sheets.some((sheet) => history!.basePathOf(sheet) === undefined)
      const isUnresolved = (load: Load) =>
        isCertain(load) &&
        history!.isAdded(load) &&
        (load.match === 'outside' || load.match === 'nothing') &&
        // Most bare script imports are not CSS. Count one only if it shares the old import's file or name.
        (load.how !== 'side-effect' ||
          load.file === history!.headPathOf(lostLoad!.file) ||
          stemOf(load.path) === stemOf(name)) &&
        !/^sass:|fonts\./.test(load.path)
      const added = lostLoad && history?.loads().only.head.find((load) => isUnresolved(load) || isSuccessor(load))
      return added && probable(`The change loads ${code(added.path)}, which may replace it.`)
    },
  },
]

export interface MissingClaim extends Claim {
  load: Load
  /** The file that the path resolved to before the change. */
  lostTarget: string | undefined
  /** The file that the path should point to: the one it is a typo of, or its target's new name. */
  meant: string | undefined
}

const BUILD_FOLDER =
  /(?:^|\/)(?:dist|build|built|out(?:put)?|bundles?|compiled|generated|gen|packs|target|tmp|vendor|libs?|node_modules|bower_components|_\w+|\.\w[\w-]*)\//

export const placeOf = ({ file, path }: Load) => join(folderOf(file), path)

export const OTHER_WRITERS: Doubt<MissingClaim>[] = [
  {
    // https://git-scm.com/docs/gitignore
    id: 'built-later',
    raise(claim) {
      const { project, history, load, lostTarget, meant } = claim
      const paths = [lostTarget ?? [], placeOf(load), load.path.replace(/^[./~]+/, '')].flat()
      // A deleted file that was committed despite `.gitignore` was not build output.
      const isIgnored = paths.some(
        (path) => isGitIgnored(project, path) && !(lostTarget && isGitIgnored(history!.base, path)),
      )
      const looksBuilt = lostTarget
        ? history!.base.roles.isBuilt(lostTarget)
        : BUILD_FOLDER.test(load.path) || /[.-](?:min|bundle)\./.test(load.path)
      if (isIgnored || (looksBuilt && !meant)) return certain('A build or an install writes this file.')
      const writer = writerOf(claim)
      return writer && certain(`${code(writer)} has the file's name, and may write or serve it.`)
    },
  },
  {
    // Git does not store the files behind a symlink or submodule: https://git-scm.com/docs/gitsubmodules
    id: 'behind-a-link',
    raise({ project, load }) {
      const isOnTheWay = (link: string) =>
        `/${load.path}/`.includes(`/${nameOf(link)}/`) || stemOf(link) === stemOf(load.path)
      const link = [...project.files.snapshot.links.keys()].find(isOnTheWay)
      return (
        link && certain(`The file may be behind the symlink or submodule ${code(link)}, which Lime does not follow.`)
      )
    },
  },
]

const BUILD_FILE = /build|config|make|gulp|grunt|rake|settings|gemfile|eleventy|^(?:package|angular)\.json/i

/** A file that names the missing stylesheet, and may generate it. If the change deleted it, only new lines count. */
function writerOf({ project, history, load, lostTarget, meant = '' }: MissingClaim): string | undefined {
  const { files, loads, roles } = project
  const isMention = (other: Load) =>
    !isCertain(other) &&
    !other.isReference &&
    nameOf(other.path) === nameOf(load.path) &&
    (!lostTarget || history?.isAdded(other))
  // A build config may name an output without its extension, or name the folder that the file moved to.
  const words = [
    stemOf(load.path),
    ...(folderOf(meant).match(/[\w-]+/g) ?? []).filter((one) => !lostTarget?.includes(one)),
  ]
  const word = `(?:${words.map(escapeRegExp).join('|')})`
  const asEntry = new RegExp(
    `["'](?:[\\w./-]*/)?${word}["'/]|^\\s*${word}\\s*:|((?:load|include).?[pP]ath.*\\b${word}\\b)`,
    'gm',
  )
  const hasNewEntry = (file: string) =>
    lostTarget &&
    (load.how === 'link' || (files.family(load.file) === 'style' && !isRelative(load.path))) &&
    BUILD_FILE.test(nameOf(file)) &&
    [...files.lines(file).text.matchAll(asEntry)].some(
      ({ index, 0: { length }, 1: isLoadPath }) =>
        isLoadPath ?? history!.isAdded({ file, start: index + length - 1, end: index + length }),
    )
  return words
    .flatMap((one) => files.withWordAnywhere(one))
    .find((file) => roles.of(file) !== 'test' && (loads.in(file).some(isMention) || hasNewEntry(file)))
}

function isGitIgnored({ files }: Project, path: string): boolean {
  return foldersAbove(path).some((folder) => {
    const [rules, below] = [
      files.snapshot.text(join(folder, '.gitignore')),
      path.slice(folder.length).replace(/^\//, ''),
    ]
    return rules !== undefined && gitignoreMatcher(rules, join(folder, '.gitignore'))(below)
  })
}
