// What `lime why` and the editor know about one name.
import type { Definition, Evidence, NameKind, Use, UseRole } from '../extract/facts.ts'
import type { Placed } from '../project/files.ts'
import type { RaisedDoubt } from '../rules/rule.ts'

export interface Named {
  kind: NameKind
  name: string
}

export interface Linked extends Named {
  definitions: Placed<Definition>[]
  uses: Placed<Use>[]
}

export interface Explanation extends Named {
  status: 'alive' | 'dead' | 'undefined' | 'external' | 'unknown'
  reason: string
  /** Every rule that defines the name. `sets` lists the CSS properties that the rule declares. */
  definitions: { file: string; line: number; scope: string; alive: boolean; selector: string; sets: string[] }[]
  uses: { file: string; line: number; evidence: Evidence; role: UseRole; written: string; inTest: boolean }[]
  /** The reasons why Lime does not report the name, or reports it with a lower severity. */
  doubts: RaisedDoubt[]
}
