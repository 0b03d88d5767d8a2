// Stylesheets that nothing loads, and loads that lead to no stylesheet.
import { code } from '../base/text.ts'
import { anyMore, noted, proof, where, type Line, type Telling } from './proof.ts'

export interface Unloaded {
  name: string
  /** A name or a selector that only this stylesheet has, and the markup that needs it. */
  need: { what: string; at: Line; library?: string | undefined }
  lostLoad: Line | undefined
}

function unloaded({ name, need, lostLoad }: Unloaded): Telling {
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
    "The change removed a stylesheet's last load and put nothing that Lime cannot resolve in its place. Markup still needs it.",
  tell: unloaded,
})

export const noLoadFound = proof({
  id: 'unloaded-stylesheet/no-load-found',
  severity: 'warning',
  evidence:
    'Markup needs a stylesheet that has no load: it is new among files that are loaded by name, or the change removed what seems to have loaded it.',
  tell: unloaded,
})

export const mayBeLoaded = proof({
  id: 'unloaded-stylesheet/may-be-replaced',
  severity: 'notice',
  evidence: 'The change removed its last load, and added one that Lime cannot resolve.',
  tell: (data: Unloaded) => ({ ...unloaded(data), fix: 'Check that the pages still get this CSS.' }),
})

export const droppedByTemplate = proof({
  id: 'unloaded-stylesheet/dropped-by-template',
  severity: 'warning',
  evidence: 'A template dropped its link to a stylesheet that it still needs, and only unrelated templates link it.',
  tell: (data: Unloaded & { lostLoad: Line }) => ({
    ...unloaded(data),
    message: `${code(data.lostLoad.file)} does not load ${code(data.name)} any more, but needs its CSS for ${code(data.need.what)}. Only pages that have another template with the link get it.`,
    fix: 'Restore the link in this template.',
  }),
})

export interface Missing {
  name: string
  /** The path with the right file name, where that is all that differs. */
  suggestion: string | undefined
}

const missing = ({ name, suggestion }: Missing, wasThere = false) => ({
  message: `${code(name)} leads to no stylesheet${anyMore(wasThere)}.`,
  fix: suggestion ? `Use ${code(suggestion)} instead.` : 'Correct the path, or remove the import or link.',
})

export const lostFile = proof({
  id: 'missing-stylesheet/lost-its-file',
  severity: 'error',
  evidence: 'The change deleted or renamed the file that the path led to, and no build or framework supplies another.',
  tell: (data: Missing & { file: Line; movedTo: string | undefined }) => ({
    ...missing(data, true),
    cause: data.movedTo
      ? `This change renamed ${code(data.file.file)} to ${code(data.movedTo)}.`
      : `This change deleted ${code(data.file.file)}.`,
    related: noted(data.file, 'It was here.'),
  }),
})

export const misspeltPath = proof({
  id: 'missing-stylesheet/typo',
  severity: 'error',
  evidence: 'The path is a misspelling of a file in the folder that it names, or differs from one in letter case.',
  tell: (data: Missing & { file: Line; isRecased: boolean }) => ({
    ...missing(data),
    cause: `${code(data.file.file)} ${data.isRecased ? 'differs only in letter case, which matters on most servers' : 'has nearly that name'}.`,
    related: noted(data.file, 'This file has nearly that name.'),
  }),
})

export const noSuchFile = proof({
  id: 'missing-stylesheet/no-such-file',
  severity: 'warning',
  evidence:
    "A relative import, or a static page's link beside others that work, leads to no file and to no build output.",
  tell: (data: Missing) => missing(data),
})
