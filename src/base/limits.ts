const MIB = 1024 * 1024

/** Each is far above real use. A file past one is named in the report, and nothing that depends on it is an error. */
export const LIMITS = {
  /** A larger file is searched for words but not parsed. */
  parsedBytes: 5 * MIB,
  /** A larger file is not read at all. */
  readBytes: 32 * MIB,
  nestingDepth: 100,
  /** Names that one nested selector can stand for. */
  selectorExpansion: 2000,
  importDepth: 64,
  millisecondsPerFile: 10_000,
}
