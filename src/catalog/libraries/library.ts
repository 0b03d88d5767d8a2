/** What Lime knows of a library or framework without reading it. */
export interface Library {
  name: string
  /** Matches a whole name of a dependency, in any ecosystem, or of a folder or file in a URL. Absent: always there. */
  packages?: RegExp
  /** Classes and ids that it puts on the page, so that a project's rule for one is alive. */
  sets?: RegExp
  /** Classes that its own styles define or its scripts look for, so that a project's use of one is defined. */
  defines?: RegExp
  /** Beside this class, any plain word is a class of its own, such as an icon's name. */
  definesBeside?: string
  /** Built from its sources, it makes classes of the project's own settings. */
  isConfigurable?: true
  /** It has more classes than `defines` can list. */
  isBroad?: true
  /** Custom properties that it sets or reads. */
  properties?: RegExp
}
