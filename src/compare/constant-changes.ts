import { unique } from '../base/collections.ts'
import { SIDES } from '../base/report.ts'
import type { ExportedConstant } from '../extract/exported-constants.ts'
import type { Use } from '../extract/facts.ts'
import type { Placed } from '../project/files.ts'
import type { Change } from './change.ts'
import { symmetricDifference } from './differences.ts'

/** Returns the uses built from an imported constant that differ between base and head, even in unchanged files. */
export function usesChangedByConstants(change: Change): Placed<Use>[] {
  const constantKey = ({ name, text }: ExportedConstant) => `${name} ${text}`
  const files = change.nonTests().flatMap((file) => {
    const [before, after] = SIDES.map((side) =>
      file[side] === undefined ? [] : change[side].constants.exportedBy(file[side]),
    )
    const differing = symmetricDifference(before!.map(constantKey), after!.map(constantKey))
    const [borrowed, borrows] = SIDES.map((side) =>
      file[side] === undefined
        ? []
        : change[side].files.facts(file[side]).borrowedUses.filter(({ kind, name }) => kind === 'class' && name === ''),
    ).map((uses) =>
      uses.map(({ constant, role, evidence }) => `${constant!.specifier} ${constant!.name} ${role} ${evidence}`),
    )
    const isBorrowingOtherwise =
      symmetricDifference(borrowed!, borrows!).size > 0 || (file.base !== file.head && borrows!.length > 0)
    return SIDES.flatMap((side) => {
      const [path, { constants }] = [file[side], change[side]]
      if (path === undefined) return []
      const edited = constants.exportedBy(path).filter((constant) => differing.has(constantKey(constant)))
      return [
        path,
        ...(isBorrowingOtherwise ? constants.sourcesOf(path) : []),
        ...edited.flatMap((constant) => constants.importersOf(constant)),
      ]
    })
  })
  const [before, after] = SIDES.map((side) =>
    unique(files)
      .filter((file) => change[side].files.has(file) && change[side].roles.of(file) !== 'test')
      .flatMap((file) => change[side].names.usesIn(file).all.filter(({ constant }) => constant)),
  )
  const useKey = ({ name, evidence, file }: Placed<Use>) => `${name} ${evidence} ${file}`
  const differing = symmetricDifference(before!.map(useKey), after!.map(useKey))
  return [...before!, ...after!].filter((use) => differing.has(useKey(use)))
}
