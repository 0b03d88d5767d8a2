import { find } from '../../base/collections.ts'
import { code } from '../../base/text.ts'
import type { Definition } from '../../extract/facts.ts'
import { hasFixedPart } from '../../extract/pattern.ts'
import type { Project } from '../../model/project.ts'
import type { ClassClaim } from '../undefined-class/claim.ts'
import type { Doubt } from './doubt.ts'

export const generated: Doubt<ClassClaim> = {
  id: 'generated',
  atMost: 'notice',
  raise({ project, name, file }) {
    const generator = find(project.files.withWord(name), (other) => other !== file && mayGenerate(project, other))
    return generator && `${code(generator)} may generate it.`
  },
}

/** A stylesheet that makes classes of its arguments, as `.#{$name}` does, or one that was not parsed. */
function mayGenerate({ files, names }: Project, file: string): boolean {
  if (files.family(file) === 'markup' && files.includes(file, '<style'))
    return files.facts(file).wordEvidence === 'word'
  if (files.family(file) !== 'style') return false
  if (files.facts(file).wordEvidence === 'word') return true
  const isOpen = (definition: Definition) =>
    definition.kind === 'class' && !hasFixedPart(definition.name) && !definition.isExpanded
  if (
    files.facts(file).mixinCalls.length > 0 &&
    names.allDefinitions().some((definition) => definition.inMixin && isOpen(definition))
  )
    return true
  return names.definitionsIn(file).patterns().some(isOpen)
}
