export class Refusal extends Error {
  constructor(status, message, errors) {
    super(message)
    Object.assign(this, { status, errors })
  }
}

function demand(condition, problem) {
  if (!condition) throw new Refusal(422, 'Validation Failed', [problem])
}

function found(thing) {
  if (!thing) throw new Refusal(404, 'Not Found')
  return thing
}

const bytes = (text = '') => Buffer.byteLength(text)

/** What GitHub enforces and its schemas do not say. */
function checkOutput(output) {
  if (!output) return
  demand(output.title && output.summary !== undefined, 'output needs a title and a summary')
  demand(bytes(output.summary) <= 65_535 && bytes(output.text) <= 65_535, 'summary exceeds a maximum bytesize of 65535')
  demand((output.annotations ?? []).length <= 50, 'No more than 50 annotations are allowed')
  for (const { start_line, end_line, start_column, end_column, title = '', message } of output.annotations ?? []) {
    demand(start_line >= 1 && end_line >= start_line && !(start_column < 1), 'positions start at 1')
    demand(
      start_line === end_line || (start_column === undefined && end_column === undefined),
      'columns need a single line',
    )
    demand(title.length <= 255 && bytes(message) <= 65_536, 'annotation text is too long')
  }
}

function checkBody(body) {
  demand(body && bytes(body) <= 65_536, 'body is blank or too long (maximum is 65536 characters)')
}

function updateRun(run, { output, ...fields }) {
  checkOutput(output)
  demand(fields.status !== 'completed' || fields.conclusion, 'a completed run needs a conclusion')
  run.annotations.push(...(output?.annotations ?? []))
  Object.assign(run, fields, fields.conclusion && { status: 'completed' })
  run.output = {
    ...run.output,
    title: output?.title ?? run.output?.title ?? null,
    summary: output?.summary ?? run.output?.summary ?? null,
    annotations_count: run.annotations.length,
  }
  return run
}

function commitOf(github, ref) {
  try {
    return github.repository.git('rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`)
  } catch {
    return undefined
  }
}

/** The lines that a review may be anchored to, as `path side line`. */
function anchorsOf({ repository }, commit) {
  const anchors = new Set()
  let [path, left, right] = ['', 0, 0]
  for (const line of repository
    .git('-c', 'core.quotePath=false', 'diff', '--find-renames', `main...${commit}`)
    .split('\n')) {
    const [, header] = /^(?:--- "?a|\+\+\+ "?b)\/(.*?)"?\t?$/.exec(line) ?? []
    const [, from, to] = /^@@ -(\d+)\S* \+(\d+)/.exec(line) ?? []
    if (header) path = header
    else if (from) [left, right] = [Number(from), Number(to)]
    else if (/^[-+ ]/.test(line) && !line.endsWith('/dev/null')) {
      if (line[0] !== '+') anchors.add(`${path} LEFT ${left++}`)
      if (line[0] !== '-') anchors.add(`${path} RIGHT ${right++}`)
    }
  }
  return anchors
}

/** By method and path below the repository: the permission that it needs, its status, and what it does. */
export const ROUTES = {
  'GET /compare/{basehead}': [
    'contents: read',
    200,
    (github, { basehead }) => {
      const commits = basehead.split('...').map((ref) => found(commitOf(github, ref)))
      try {
        return { merge_base_commit: { sha: github.repository.git('merge-base', ...commits) } }
      } catch {
        throw new Refusal(404, 'No common ancestor')
      }
    },
  ],
  'GET /pulls/{pull_number}': [
    'pull-requests: read',
    200,
    (github) => ({ number: 1, head: { sha: commitOf(github, 'feature') } }),
  ],
  'GET /issues/{issue_number}/comments': ['pull-requests: read', 200, (github) => github.comments],
  'POST /issues/{issue_number}/comments': [
    'pull-requests: write',
    201,
    (github, _, { body }) => {
      checkBody(body)
      return github.addComment(body)
    },
  ],
  'PATCH /issues/comments/{comment_id}': [
    'pull-requests: write',
    200,
    (github, { comment_id }, { body }) => {
      checkBody(body)
      return Object.assign(found(github.comments.find(({ id }) => id === Number(comment_id))), { body })
    },
  ],
  'POST /check-runs': [
    'checks: write',
    201,
    (github, _, fields) => {
      demand(commitOf(github, fields.head_sha), 'No commit found for SHA')
      const run = updateRun({ id: github.nextId(), status: 'queued', conclusion: null, annotations: [] }, fields)
      github.checkRuns.push(run)
      return run
    },
  ],
  'GET /check-runs/{check_run_id}': [
    'checks: read',
    200,
    (github, { check_run_id }) => found(github.checkRuns.find(({ id }) => id === Number(check_run_id))),
  ],
  'PATCH /check-runs/{check_run_id}': [
    'checks: write',
    200,
    (github, { check_run_id }, fields) =>
      updateRun(found(github.checkRuns.find(({ id }) => id === Number(check_run_id))), fields),
  ],
  'GET /commits/{ref}/check-runs': [
    'checks: read',
    200,
    (github, { ref }) => {
      const runs = github.checkRuns.filter((run) => run.head_sha === ref)
      return { total_count: runs.length, check_runs: runs }
    },
  ],

  'GET /pulls/{pull_number}/comments': ['pull-requests: read', 200, (github) => github.reviewComments],
  'POST /pulls/{pull_number}/reviews': [
    'pull-requests: write',
    200,
    (github, _, { commit_id, event, body, comments = [] }) => {
      demand(event === 'COMMENT' && body, 'a review without an event and a body stays pending')
      const anchors = anchorsOf(github, commit_id)
      for (const comment of comments) {
        checkBody(comment.body)
        demand(!github.hugeFiles.includes(comment.path), 'Pull request review thread diff too large')
        demand(
          anchors.has(`${comment.path} ${comment.side} ${comment.line}`),
          'Pull request review thread line must be part of the diff',
        )
      }
      github.reviewComments.push(...comments.map((comment) => ({ ...comment, id: github.nextId(), user: github.bot })))
      github.reviews.push({ id: github.nextId(), body, commit_id })
      return github.reviews.at(-1)
    },
  ],
  'DELETE /pulls/comments/{comment_id}': [
    'pull-requests: write',
    204,
    (github, { comment_id }) => {
      const doomed = found(github.reviewComments.find(({ id }) => id === Number(comment_id)))
      github.reviewComments.splice(github.reviewComments.indexOf(doomed), 1)
    },
  ],
}
