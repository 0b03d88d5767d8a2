import { once } from '../base/collections.ts'
import { contains } from '../base/lines.ts'
import type { RuleId } from '../base/report.ts'
import type { Config } from '../config/config.ts'
import { pathMatcher } from '../config/globs.ts'
import type { Definition } from '../extract/facts.ts'
import { HOLE, matchesPattern } from '../extract/pattern.ts'
import type { Queries } from '../extract/tree/queries.ts'
import type { ReadInstalled } from '../snapshot/installed.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { Files, type Corpus, type Place, type Placed } from './files.ts'
import { Imports } from './imports.ts'
import { Links } from './links.ts'
import { Manifests } from './manifests.ts'
import { Names } from './names.ts'
import { Packages } from './packages.ts'
import { Resolver } from './resolver.ts'
import { Roles } from './roles.ts'
import { Scopes } from './scopes.ts'
import { Sketches } from './sketches.ts'
import { Tailwind } from './tailwind/tailwind.ts'
import { ThirdParty } from './third-party.ts'
import { Scale } from './tokens/scale.ts'
import { Tokens } from './tokens/tokens.ts'
import { Vocabulary } from './vocabulary.ts'

/** What both sides of a comparison are judged with. */
export interface Setting extends Corpus {
  config: Config
  queries: Queries
  readInstalled: ReadInstalled
}

/** One side of a change, as answers to questions by name. Each answer parses only the files that it needs. */
export class Project {
  readonly config: Config
  readonly queries: Queries
  readonly files: Files
  readonly sketches: Sketches
  readonly names: Names
  readonly roles: Roles
  readonly manifests: Manifests
  readonly resolver: Resolver
  readonly imports: Imports
  readonly packages: Packages
  readonly scopes: Scopes
  readonly links = new Links(this)
  readonly tailwind = new Tailwind(this)
  readonly tokens = new Tokens(this)
  readonly scale = new Scale(this)
  readonly vocabulary = new Vocabulary(this)
  readonly thirdParty = new ThirdParty(this)
  readonly #isIgnoredPath: (path: string) => boolean

  constructor(snapshot: Snapshot, setting: Setting) {
    this.config = setting.config
    this.queries = setting.queries
    this.files = new Files(snapshot, setting)
    this.sketches = new Sketches(this.files, setting.queries.added.length > 0)
    this.names = new Names(this.files, this.sketches)
    this.roles = new Roles(this.files)
    this.manifests = new Manifests(this.files)
    this.resolver = new Resolver(this.files, this.manifests, setting.readInstalled)
    this.imports = new Imports(this.files, this.resolver)
    this.packages = new Packages(this.files, this.manifests, this.resolver)
    this.scopes = new Scopes(this.files, this.sketches, this.imports, this.resolver, this.packages)
    this.#isIgnoredPath = pathMatcher(setting.config.ignorePaths)
  }

  getsFindings(file: string): boolean {
    return this.roles.of(file) === 'source' && !this.#isIgnoredPath(file)
  }

  /** By a comment or by the config's names. */
  isIgnored(rule: RuleId, name: string, { file, start }: Place): boolean {
    const isNamed = (glob: string) =>
      matchesPattern(glob.replaceAll('*', HOLE), name) ||
      matchesPattern(glob.replace(/^[.#]/, '').replaceAll('*', HOLE), name)
    const { ignores } = this.files.facts(file)
    return (
      this.config.ignoreNames.some(isNamed) ||
      ignores.some((ignore) => contains(ignore, start) && (ignore.rules.length === 0 || ignore.rules.includes(rule)))
    )
  }

  /** Something that Lime cannot see uses it, so what it builds on is alive too. */
  isKeptFromOutside(definition: Placed<Definition>): boolean {
    const { name, file } = definition
    if (!this.getsFindings(file) || this.isIgnored('dead-css', name, definition)) return true
    if (this.scopes.reachOf(definition).kind !== 'global') return false
    if (this.thirdParty.around(file).installedReads.has(name)) return true
    return Boolean(
      this.packages.publishedAs(file) ?? this.thirdParty.setterOf(name, file) ?? this.thirdParty.namesakeOf(name, file),
    )
  }

  /** Files that are source by their name, but whose text Lime does not have. */
  readonly unreadable = once(() =>
    this.files.paths.filter((path) => {
      const content = this.files.snapshot.content(path)
      return !Buffer.isBuffer(content) && this.files.family(path) !== 'text' && !content.reason.includes('binary')
    }),
  )
}
