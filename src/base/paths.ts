import { posix } from 'node:path'

/** The folder of a repository path. The root is the empty string. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')))
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** A path's extension, in lower case and without the dot. */
export function extensionOf(path: string): string {
  const name = nameOf(path)
  return name.includes('.') ? name.slice(name.lastIndexOf('.') + 1).toLowerCase() : ''
}

/** Joins repository paths. A result outside the repository starts with `../`, and so matches no file. */
export function join(...parts: string[]): string {
  const path = posix.join('.', ...parts).replace(/\/$/, '')
  return path === '.' ? '' : path
}

export function isInside(path: string, folder: string): boolean {
  return folder === '' || path === folder || path.startsWith(`${folder}/`)
}

/** The folders above a path, nearest first, ending with the root. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = []
  for (let folder = path; folder !== '';) folders.push((folder = folderOf(folder)))
  return folders
}

/** The theme that a file belongs to: `dusk` for a file under `themes/dusk/`. */
export const themeNameOf = (file: string) => /^(?:.*\/)?(?:themes|skins)\/([^/]+)\//.exec(file)?.[1]

/** Sorts places by closeness to the file `from`: that file first, then those that share the most folders with it. */
export function nearestFirst<T extends { file: string }>(from: string, places: T[]): T[] {
  const distanceOf = ({ file }: T) =>
    file === from ? -1 : foldersAbove(from).findIndex((folder) => isInside(file, folder))
  return places.toSorted((a, b) => distanceOf(a) - distanceOf(b))
}

export const CONFIG_FILE = 'lime.config.json'
