import { LimeError } from '../base/errors.ts'
import { code } from '../base/text.ts'
import type { Files, Place } from '../project/files.ts'

/** Makes the errors that name the place which stands in the way of a rename. */
export function refusalsFor(files: Files, shown: string): (place: Place, why: string) => LimeError {
  return (place, why) =>
    new LimeError(`${code(shown)} cannot be renamed safely: ${code(`${place.file}:${files.lineOf(place)}`)} ${why}.`)
}
