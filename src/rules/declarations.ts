import { blankComments } from '../extract/style/comments.ts'
import type { Project } from '../model/project.ts'
import type { Place } from '../project/files.ts'

/** The declarations of a rule up to its first nested one, without their spaces. */
export function declarationsOf({ files }: Project, rule: Place): string[] {
  const [, body = ''] = blankComments(files.textOf(rule)).split('{')
  return (body.match(/[\w-]+\s*:[^;{}]+(?=[;}])/g) ?? []).map((declaration) => declaration.replace(/\s+/g, ''))
}
