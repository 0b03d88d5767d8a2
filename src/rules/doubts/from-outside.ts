import { find } from '../../base/collections.ts'
import { camelCase, code, wordsOf } from '../../base/text.ts'
import { carriedSetterOf } from '../../catalog/catalog.ts'
import type { Use } from '../../extract/facts.ts'
import { stemOf } from '../../pages/load-targets.ts'
import type { Placed } from '../../project/files.ts'
import type { DeadClaim } from '../dead-css/claim.ts'
import type { Doubt } from './doubt.ts'
import { foreignBase } from './unread.ts'

export const dependencyPrefix: Doubt<DeadClaim> = {
  id: 'dependency-prefix',
  atMost: 'notice',
  raise({ project, name, file }) {
    const dependency = project.thirdParty.dependencyByPrefix(name, file)
    return dependency && `The dependency ${code(dependency)} may use it.`
  },
}

/** `${a}-${b}` and `a + '-' + b`, which are no patterns, as they have no fixed part. */
const joinsTwoValues = (text: string) => /\}[-_]{1,2}\$?\{|\+\s*(["'])[-_]{1,2}\1\s*\+/.test(text)

/** Why something outside the repository may have a name that the project itself never used. */
export const FROM_OUTSIDE: Doubt<DeadClaim>[] = [
  {
    id: 'pierces-scope',
    atMost: 'notice',
    raise: ({ definition }) =>
      definition.scope === 'pierce' && 'It is aimed at markup from elsewhere, which may have it.',
  },
  dependencyPrefix,
  {
    id: 'set-by-library',
    atMost: 'notice',
    raise({ project, name, file, reach }) {
      const library = reach === 'global' && carriedSetterOf(name)
      return library && project.openings.of(file) && `${library.name} sets it, and may come with something else.`
    },
  },
  foreignBase('renders markup that may have it'),
  {
    id: 'computed-class',
    atMost: 'notice',
    raise({ project: { links, names, files, thirdParty }, definition, name, file }) {
      const fellows = definition.compound?.classes.filter((fellow) => fellow !== definition.name) ?? []
      const takesAny = (use: Placed<Use>) =>
        use.element?.isComputed === true && links.reaches(use, { ...definition, name: use.name })
      const fellow = fellows.find((other) => find(names.exactUses(other), takesAny))
      // A name that markup or a library spells out elsewhere is no value of the data.
      const isSpelled = () =>
        thirdParty.listerOf(name, file) ?? find(names.exactUses(name), ({ role }) => role === 'sets')
      // Data has plain words, and the members of an enum in any casing.
      const isOfEnum = () => !/^(?:is|has)-/.test(name) && files.withWordAnywhere(camelCase(name)).length > 0
      return (
        fellow &&
        (!/[-_]/.test(name) || isOfEnum()) &&
        !isSpelled() &&
        `An element with ${code(`.${fellow}`)} computes a class, which may come from data.`
      )
    },
  },
  {
    id: 'computed-class',
    atMost: 'notice',
    raise({ project: { scopes, files }, definition, name }) {
      const reach = scopes.reachOf(definition)
      const start = /^(.+?)[-_]+[^-_]+$/.exec(name)?.[1]
      const joins = (part: string) =>
        files.look(part, joinsTwoValues) && ['"', "'"].some((quote) => files.includes(part, quote + start + quote))
      return (
        start &&
        reach.kind === 'component' &&
        reach.files.some(joins) &&
        scopes.isBesideComputedClass(definition) &&
        `The component joins names of two values, and one may be ${code(start!)}.`
      )
    },
  },
  {
    id: 'computed-class',
    atMost: 'notice',
    raise: ({ name, file }) =>
      /(?:^|\/)(?:themes?|skins?|schemes?)\//.test(file) &&
      stemOf(file) === name.toLowerCase() &&
      'It is named after its theme, which a setting may choose.',
  },
  {
    id: 'unread-reader',
    atMost: 'notice',
    raise({ project: { thirdParty, propertyBuilders, files }, name, file, isRead }) {
      // A library's own properties start with its namespace, as `--rdp-` does, and not with a word of CSS.
      const [first = ''] = wordsOf(name)
      const hasAsCss = (other: string) =>
        other === file || (files.family(other) === 'style' && files.includes(other, `${first}: `))
      const isNamespaced = () => !files.withWord(first).some(hasAsCss)
      const reader =
        isRead && (propertyBuilders.near(file)?.file ?? (isNamespaced() && thirdParty.around(file).unread[0]))
      return reader && `${code(reader)} may use it in a way that Lime cannot see.`
    },
  },
  {
    id: 'unread-reader',
    atMost: 'warning',
    raise({ project, file, isRead }) {
      const reader = isRead && project.thirdParty.around(file).unread[0]
      return reader && `${code(reader)} may use it in a way that Lime cannot see.`
    },
  },
  {
    id: 'inside-library',
    atMost: 'notice',
    raise({ project: { thirdParty, files }, definition, file, reach }) {
      const around = [...definition.within, ...(definition.compound?.classes ?? [])]
      const hosts = around
        .filter((other) => other !== definition.name)
        .map((outer) => thirdParty.setterOf(outer, file) ?? thirdParty.dependencyByPrefix(outer, file))
      // A library may render into a shadow root too.
      const host = (reach === 'global' || files.family(file) === 'code') && hosts.find(Boolean)
      return host && `It is inside markup from ${code(host)}, which may have it.`
    },
  },
  {
    id: 'restyles-package',
    atMost: 'notice',
    raise({ project, name, file, reach }) {
      const installed =
        reach === 'global' && project.thirdParty.around(file).installed.find((other) => other.name === name)
      return installed && `It restyles ${code(installed.file)}, whose scripts may set it.`
    },
  },
]
