/** From GitHub's OpenAPI description and its runner. Text is counted in UTF-8 bytes, the stricter reading. */
export const GITHUB_LIMITS = {
  annotationsPerRequest: 50,
  annotationTitleBytes: 255,
  commentBytes: 65_000,
  checkSummaryBytes: 65_000,
  jobSummaryBytes: 1_000_000,
  commandAnnotationsPerLevel: 10,
  pageSize: 100,
}

/** Lime's own, which keep a run of any size well under GitHub's 80 writes a minute. */
export const RUN_LIMITS = { annotations: 2000, requests: 59, reviewComments: 30 }

export function clip(text: string, bytes: number): string {
  return Buffer.byteLength(text) <= bytes
    ? text
    : `${Buffer.from(text)
        .toString('utf8', 0, bytes - 6)
        .replace(/\uFFFD$/, '')}…`
}
