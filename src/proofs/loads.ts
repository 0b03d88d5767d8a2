// The findings for stylesheets that nothing loads, and for imports and links that point to no stylesheet.
import { code } from '../base/text.ts'
import { anyMore, noted, proof, where, type Line, type Wording } from './proof.ts'

export interface Unloaded {
  name: string
  /** A name or a selector that only this stylesheet has, and the markup that needs it. */
  need: { what: string; at: Line; library?: string | undefined }
  lostLoad: Line | undefined
}

function unloaded({ name, need, lostLoad }: Unloaded): Wording {
  const user = need.library ? `the markup of ${need.library}` : code(need.at.file)
  return {
    message: `Nothing loads ${code(name)}${anyMore(lostLoad)}, but ${user} needs its CSS for ${code(need.what)}.`,
    cause: lostLoad
      ? `Before this change it was loaded at ${where(lostLoad)}.`
      : `It is needed at ${where(need.at)}, and the stylesheets beside it are loaded by name.`,
    related: [...noted(lostLoad, 'It was loaded here.'), ...noted(need.at, `This needs ${code(need.what)}.`)],
    fix: 'Load the stylesheet, or delete it together with the classes that need it.',
  }
}

export const lostLastLoad = proof({
  id: 'unloaded-stylesheet/lost-last-load',
  severity: 'error',
  evidence:
    "The change removed a stylesheet's last import or link, with no possible replacement, and markup still needs it.",
  describe: unloaded,
})

export const noLoadFound = proof({
  id: 'unloaded-stylesheet/no-load-found',
  severity: 'warning',
  evidence:
    'Markup needs a stylesheet with no import or link: it is new and those beside it have one, or the change removed what seems to have loaded it.',
  describe: unloaded,
})

export const mayBeLoaded = proof({
  id: 'unloaded-stylesheet/may-be-replaced',
  severity: 'notice',
  evidence: 'The change removed its last load, and added one that Lime cannot resolve.',
  describe: (data: Unloaded) => ({ ...unloaded(data), fix: 'Check that the pages still get this CSS.' }),
})

export const droppedByTemplate = proof({
  id: 'unloaded-stylesheet/dropped-by-template',
  severity: 'warning',
  evidence: 'A template dropped its link to a stylesheet that it still needs, and only unrelated templates link it.',
  describe: (data: Unloaded & { lostLoad: Line }) => ({
    ...unloaded(data),
    message: `${code(data.lostLoad.file)} does not load ${code(data.name)} any more, but needs its CSS for ${code(data.need.what)}. Only pages that have another template with the link get it.`,
    fix: 'Restore the link in this template.',
  }),
})

export const droppedByLayout = proof({
  id: 'unloaded-stylesheet/dropped-by-layout',
  severity: 'warning',
  evidence:
    "A page's `extends` or blocks now leave out the link to the only stylesheet that defines one of its classes.",
  describe: ({ name, need, page, link }: Omit<Unloaded, 'lostLoad'> & { page: string; link: Line | undefined }) => ({
    message: `${code(page)} does not load ${code(name)}, but needs its CSS for ${code(need.what)}.`,
    cause: link
      ? `The page does not render the block that has the link, at ${where(link)}.`
      : 'Its layout no longer links it.',
    related: [...noted(link, 'This link is not rendered.'), ...noted(need.at, `This needs ${code(need.what)}.`)],
    fix: "Put the link in a block that the page's layout has. In a block that overrides it, render the parent's content too.",
  }),
})

export const lateImport = proof({
  id: 'unloaded-stylesheet/late-import',
  severity: 'error',
  evidence: 'An `@import` follows a rule, in plain CSS that goes to a browser or to a build that then ignores it.',
  describe: ({ path, at }: { path: string; at: Line }) => ({
    message: `The ${code('@import')} of ${code(path)} loads nothing.`,
    cause: `It comes after a rule, at ${where(at)}, and CSS ignores it there.`,
    related: noted(at, 'This import is ignored.'),
    fix: 'Move the import above the first rule of its stylesheet.',
  }),
})

export interface Missing {
  name: string
  /** The corrected path. */
  suggestion: string | undefined
  /** The file that the path resolved to before the change. `movedTo` is its new location. */
  was?: Line
  movedTo: string | undefined
}

function missing({ name, suggestion, was, movedTo }: Missing): Wording {
  const verb = !movedTo ? 'deleted' : movedTo === was?.file ? 'made the path start elsewhere, so it misses' : 'renamed'
  return {
    message: `${code(name)} leads to no stylesheet${anyMore(was)}.`,
    cause: was && `This change ${verb} ${code(was.file)}${verb === 'renamed' ? ` to ${code(movedTo!)}` : ''}.`,
    related: noted(was, 'It was here.'),
    fix: suggestion ? `Use ${code(suggestion)} instead.` : 'Correct the path, or remove the import or link.',
  }
}

export const lostFile = proof({
  id: 'missing-stylesheet/lost-its-file',
  severity: 'error',
  evidence: 'Before the change the path resolved to a file. Now it does not, and no build or framework makes one.',
  describe: missing,
})

export const misspeltPath = proof({
  id: 'missing-stylesheet/typo',
  severity: 'error',
  evidence: 'The path is a misspelling of a file in the folder that it names, or differs from one in letter case.',
  describe: (data: Missing & { file: Line; isRecased: boolean }) => ({
    ...missing(data),
    cause: `${code(data.file.file)} ${data.isRecased ? 'differs only in letter case, which matters on most servers' : 'has nearly that name'}.`,
    related: noted(data.file, 'This file has nearly that name.'),
  }),
})

export const noSuchFile = proof({
  id: 'missing-stylesheet/no-such-file',
  severity: 'warning',
  evidence:
    "A relative import, or a static page's link beside others that work, leads to no file and to no build output. Or the change removed a file that a path matched only by name.",
  describe: missing,
})
