/** Limits from GitHub's OpenAPI description and its runner. Text is measured in UTF-8 bytes, to be safe. */
export const GITHUB_LIMITS = {
  annotationsPerRequest: 50,
  annotationTitleBytes: 255,
  commentBytes: 65_000,
  checkSummaryBytes: 65_000,
  jobSummaryBytes: 1_000_000,
  commandAnnotationsPerLevel: 10,
  pageSize: 100,
}

/** Lime's own limits per run, which keep it well under GitHub's rate limit of 80 writes a minute. */
export const RUN_LIMITS = { annotations: 2000, requests: 59, reviewComments: 30 }

export function clip(text: string, bytes: number): string {
  if (Buffer.byteLength(text) <= bytes) return text
  const start = Buffer.from(text).toString('utf8', 0, bytes - 6)
  return `${start.replace(/\uFFFD$/, '')}…`
}
