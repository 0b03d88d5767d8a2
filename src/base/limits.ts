const MIB = 1024 * 1024

/** Safety limits, far above normal use. A file over one is listed in the report, and never causes an error finding. */
export const LIMITS = {
  /** A larger file is searched for words but not parsed. */
  parsedBytes: 5 * MIB,
  /** A larger file is not read at all. */
  readBytes: 32 * MIB,
  nestingDepth: 100,
  /** The most names that one nested selector may expand to. */
  selectorExpansion: 2000,
  importDepth: 64,
  millisecondsPerFile: 10_000,
}
