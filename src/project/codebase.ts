import { once } from '../base/collections.ts'
import { contains } from '../base/lines.ts'
import type { RuleId } from '../base/report.ts'
import type { Config } from '../config/config.ts'
import { pathMatcher } from '../config/globs.ts'
import type { Ignore } from '../extract/facts.ts'
import { HOLE, matchesPattern } from '../extract/pattern.ts'
import type { Queries } from '../extract/tree/queries.ts'
import { isRuleOrProof, ruleOf } from '../proofs/index.ts'
import type { ProofId } from '../proofs/proof.ts'
import type { ReadInstalled } from '../snapshot/installed.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import type { PackageWords } from '../store/package-words.ts'
import { Bundlers } from './bundlers.ts'
import { Constants } from './constants.ts'
import { Files, type Corpus, type Place } from './files.ts'
import { Imports } from './imports.ts'
import { Manifests } from './manifests.ts'
import { Names } from './names.ts'
import { Packages } from './packages.ts'
import { Prefilters } from './prefilters.ts'
import { Resolver } from './resolver.ts'
import { Roles } from './roles.ts'
import { Scopes } from './scopes.ts'
import { Apps } from './apps.ts'
import { Inheritance } from './inheritance.ts'

/** The settings and caches used to analyze both the base and the head of a change. */
export interface RunContext extends Corpus {
  config: Config
  queries: Queries
  readInstalled: ReadInstalled
  packageWords: PackageWords
}

/** A subset of `Codebase`, so that a module can declare only the parts that it depends on. */
export type Parts<Name extends keyof Codebase> = Pick<Codebase, Name>

/** Whether a `lime-ignore` comment suppresses a finding. A bare one suppresses every rule but `unused-ignore`. */
export function hides(ignore: Ignore, id: RuleId | ProofId, offset: number): boolean {
  const rule = ruleOf(id)
  const covers = (named: string) => named === id || named === rule || (!isRuleOrProof(named) && ruleOf(named) === rule)
  return contains(ignore, offset) && (ignore.rules.length === 0 ? rule !== 'unused-ignore' : ignore.rules.some(covers))
}

const mayHaveIgnores = (text: string) => text.includes('lime-ignore')

/** The basic model of one version of the repository: its files' roles, packages, imports, names and scopes. */
export class Codebase {
  readonly config: Config
  readonly queries: Queries
  readonly packageWords: PackageWords
  readonly files: Files
  readonly prefilters: Prefilters
  readonly constants: Constants
  readonly names: Names
  readonly bundlers: Bundlers
  readonly roles: Roles
  readonly manifests: Manifests
  readonly resolver: Resolver
  readonly imports: Imports
  readonly apps: Apps
  readonly packages: Packages
  readonly inheritance: Inheritance
  readonly scopes: Scopes
  readonly isIgnoredPath: (path: string) => boolean

  constructor(snapshot: Snapshot, context: RunContext) {
    this.config = context.config
    this.queries = context.queries
    this.packageWords = context.packageWords
    this.files = new Files(snapshot, context)
    this.prefilters = new Prefilters(this.files, context.queries.added.length > 0)
    this.manifests = new Manifests(this.files)
    this.resolver = new Resolver(this.files, this.manifests, context.readInstalled)
    this.roles = new Roles(this.files, this.resolver)
    this.constants = new Constants(this.files, this.prefilters, this.resolver, this.roles)
    this.names = new Names(this.files, this.prefilters, this.constants)
    this.bundlers = new Bundlers(this.files, this.manifests)
    this.imports = new Imports(this.files, this.resolver)
    this.apps = new Apps(this.files)
    this.packages = new Packages(this.files, this.manifests, this.apps, this.resolver)
    this.inheritance = new Inheritance(this.files, this.resolver)
    this.scopes = new Scopes(this.files, this.prefilters, this.imports, this.resolver, this.packages, this.inheritance)
    this.isIgnoredPath = pathMatcher(context.config.ignorePaths)
  }

  getsFindings(file: string): boolean {
    return this.roles.of(file) === 'source' && !this.isIgnoredPath(file)
  }

  /** Whether a finding is suppressed by a `lime-ignore` comment or by the config's `ignoreNames`. */
  isIgnored(id: RuleId | ProofId, name: string, { file, start }: Place): boolean {
    const isNamed = (glob: string) =>
      matchesPattern(glob.replaceAll('*', HOLE), name) ||
      matchesPattern(glob.replace(/^[.#]/, '').replaceAll('*', HOLE), name)
    const ignores = this.files.look(file, mayHaveIgnores) ? this.files.facts(file).ignores : []
    return this.config.ignoreNames.some(isNamed) || ignores.some((ignore) => hides(ignore, id, start))
  }

  /** Files with a source extension whose content could not be read, for example because they are too large. */
  readonly unreadable = once(() =>
    this.files.paths.filter((path) => {
      const content = this.files.snapshot.content(path)
      return !Buffer.isBuffer(content) && !this.files.isText(path) && content.kind !== 'binary'
    }),
  )
}
