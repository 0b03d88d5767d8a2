import { memoizeWeakly } from '../base/collections.ts'
import { Lines } from '../base/lines.ts'
import { extensionOf, nameOf } from '../base/paths.ts'
import type { Blobs, Content } from './blobs.ts'
import { decode } from './decode.ts'

const NEVER_SOURCE = new Set(
  `png jpg jpeg gif webp avif heic ico icns bmp tif tiff psd ai eps sketch fig afdesign xcf woff woff2 ttf otf eot
   mp3 mp4 m4a ogg oga ogv wav flac webm mov avi mkv swf pdf doc docx xls xlsx ppt pptx zip gz tgz bz2 xz zst br 7z rar
   tar jar war apk dmg exe dll so dylib a o node wasm class pyc mo bin dat db sqlite sqlite3 lock lockb sum map log
   pem crt patch diff`.split(/\s+/),
)
const LOCK_FILES = new Set(['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml'])

const ABOUT_THE_PROJECT =
  /(?:^|\/)(?:readme|changelog|changes|licen[cs]e|copying|notice|authors|contributors|contributing|code_of_conduct|agents|claude)(?:[._-][\w-]+)?\.(?:md|markdown|txt|rst)$|^(?:history|news|security)\.md$|(?:^|\/)(?:licen[cs]e|copying|notice|authors|changelog)$|^\.github\/.*\.(?:md|ya?ml)$/i

/** Media, archives, lock files, source maps and READMEs say nothing about a page's classes, so they are never read. */
export function isReadable(path: string): boolean {
  return !NEVER_SOURCE.has(extensionOf(path)) && !LOCK_FILES.has(nameOf(path)) && !ABOUT_THE_PROJECT.test(path)
}

const linesOf = memoizeWeakly((bytes: Buffer) => new Lines(decode(bytes)))

/** The files of a commit or of the working tree. */
export class Snapshot {
  /** Null for the working tree. */
  readonly commit: string | null
  readonly blobs: Blobs
  /** Content id by path. */
  readonly files = new Map<string, string>()
  /** Entries that Lime does not follow. */
  readonly links = new Map<string, 'submodule' | 'symlink'>()

  constructor(commit: string | null, blobs: Blobs) {
    this.commit = commit
    this.blobs = blobs
  }

  lines(path: string): Lines {
    const bytes = this.bytes(path)
    return bytes ? linesOf(bytes) : new Lines('')
  }

  /** A copy with other text in some files. */
  with(texts: Iterable<[path: string, text: string]>): Snapshot {
    const copy = new Snapshot(null, this.blobs)
    for (const [path, id] of this.files) copy.files.set(path, id)
    for (const [path, link] of this.links) copy.links.set(path, link)
    for (const [path, text] of texts) copy.files.set(path, this.blobs.add(Buffer.from(text)))
    return copy
  }

  addGitEntry(mode: string, id: string, path: string): void {
    if (mode === '160000') this.links.set(path, 'submodule')
    else if (mode === '120000') this.links.set(path, 'symlink')
    else if (isReadable(path)) this.files.set(path, id)
  }

  /** Content is there only after `load`. */
  async load(paths: Iterable<string> = this.files.keys()): Promise<void> {
    await this.blobs.load([...paths].flatMap((path) => this.files.get(path) ?? []))
  }

  content(path: string): Content {
    return this.blobs.get(this.files.get(path) ?? '')
  }

  bytes(path: string): Buffer | undefined {
    const content = this.content(path)
    return Buffer.isBuffer(content) ? content : undefined
  }

  text(path: string): string | undefined {
    const bytes = this.bytes(path)
    return bytes && decode(bytes)
  }
}
