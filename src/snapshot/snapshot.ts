import { memoizeWeakly } from '../base/collections.ts'
import { lazy } from '../base/lazy.ts'
import { Lines } from '../base/lines.ts'
import { extensionOf } from '../base/paths.ts'
import { hashOfId, type Blobs, type Content } from './blobs.ts'
import { decode } from './decode.ts'
import { DRAFT } from './drafts.ts'

const NEVER_SOURCE = new Set(
  `png jpg jpeg gif webp avif heic ico icns bmp tif tiff psd ai eps sketch fig afdesign xcf woff woff2 ttf otf eot
   mp3 mp4 m4a ogg oga ogv wav flac webm mov avi mkv swf pdf doc docx xls xlsx ppt pptx zip gz tgz bz2 xz zst br 7z rar
   tar jar war apk dmg exe dll so dylib a o node wasm class pyc mo bin dat db sqlite sqlite3 lock lockb sum map log
   pem crt patch diff`.split(/\s+/),
)
const LOCK_FILE =
  /(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|(?:yarn|bun|Gemfile|composer|poetry|uv)\.lock)$/

const PACKAGE_MANAGER = /(?:^|\/)\.(?:yarn\/|pnp\.)/
/** Vendored Go code is often far larger than the project. The catalog covers the modules that output markup. */
const GO_DEPENDENCY = /(?:^|\/)vendor\/[\w-]+\.[a-z.]+\/.*\.(?:go|[chs]|proto)$/
const ABOUT_THE_PROJECT =
  /(?:^|\/)(?:readme|changelog|changes|licen[cs]e|copying|notice|authors|contributors|contributing|code_of_conduct|agents|claude)(?:[._-][\w-]+)?\.(?:md|markdown|txt|rst)$|^(?:history|news|security)\.md$|(?:^|\/)(?:licen[cs]e|copying|notice|authors|changelog)$|^\.github\/.*\.(?:md|ya?ml)$/i
const NEVER_READ = [LOCK_FILE, ABOUT_THE_PROJECT, PACKAGE_MANAGER, GO_DEPENDENCY, DRAFT]

/** Whether Lime searches a file. Media, archives, lock files, source maps and READMEs put no class on a page. */
export function isReadable(path: string): boolean {
  return !NEVER_SOURCE.has(extensionOf(path)) && !NEVER_READ.some((pattern) => pattern.test(path))
}

const linesOf = memoizeWeakly((bytes: Buffer) => new Lines(decode(bytes)))

/** The files of a commit or of the working tree. */
export class Snapshot {
  /** Null for the working tree. */
  readonly commit: string | null
  readonly blobs: Blobs
  /** Blob id by path. */
  readonly files = new Map<string, string>()
  /** Blob id by path for lock files, which are large and only read to find a library's version. */
  readonly locks = new Map<string, string>()
  /** Submodules and symlinks, which Lime does not follow. */
  readonly links = new Map<string, 'submodule' | 'symlink'>()

  constructor(commit: string | null, blobs: Blobs) {
    this.commit = commit
    this.blobs = blobs
  }

  lines(path: string): Lines {
    const bytes = this.bytes(path)
    return bytes ? linesOf(bytes) : new Lines('')
  }

  /** A copy of this snapshot with the text of some files replaced. */
  with(texts: Iterable<[path: string, text: string]>, commit: string | null = null): Snapshot {
    const copy = new Snapshot(commit, this.blobs)
    for (const [path, id] of this.files) copy.files.set(path, id)
    for (const [path, id] of this.locks) copy.locks.set(path, id)
    for (const [path, link] of this.links) copy.links.set(path, link)
    for (const [path, text] of texts) copy.files.set(path, this.blobs.add(Buffer.from(text)))
    return copy
  }

  addGitEntry(mode: string, id: string, path: string): void {
    this.blobs.hash = hashOfId(id)
    if (mode === '160000') this.links.set(path, 'submodule')
    else if (mode === '120000') this.links.set(path, 'symlink')
    else this.listFor(path)?.set(path, id)
  }

  /** The map that a path belongs in (`files` or `locks`), or undefined if Lime ignores the file. */
  listFor(path: string): Map<string, string> | undefined {
    return isReadable(path) ? this.files : LOCK_FILE.test(path) ? this.locks : undefined
  }

  /** Loads the lock files' content. It throws until that is done, so call it inside `whenLoaded`. */
  readonly loadLocks = lazy(() => this.blobs.load(this.locks.values()))

  /** Reads the files' content from git. Call it before `content`, `bytes` or `text`. */
  async load(paths: Iterable<string> = this.files.keys()): Promise<void> {
    await this.blobs.load([...paths].flatMap((path) => this.files.get(path) ?? []))
  }

  content(path: string): Content {
    return this.blobs.get(this.files.get(path) ?? this.locks.get(path) ?? '')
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
