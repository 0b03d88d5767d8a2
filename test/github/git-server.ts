import { spawnSync } from 'node:child_process'
import { CLEAN_ENV } from '../support/repository.ts'

const SETTINGS = ['uploadpack.allowFilter=true', 'uploadpack.allowAnySHA1InWant=true', 'http.receivepack=false']

/** Answers one request of git's smart HTTP protocol from a repository on disk. */
export function serveGit(request, body, folder, path, query) {
  const env = {
    ...CLEAN_ENV,
    GIT_PROJECT_ROOT: folder,
    GIT_HTTP_EXPORT_ALL: '1',
    PATH_INFO: `/.git${path}`,
    QUERY_STRING: query,
    REQUEST_METHOD: request.method,
    CONTENT_TYPE: request.headers['content-type'] ?? '',
    HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
    GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
  }
  const { stdout } = spawnSync('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), 'http-backend'], {
    env,
    input: body,
    maxBuffer: 2 ** 28,
  })
  const split = stdout.indexOf('\r\n\r\n')
  const { Status = '200', ...headers } = Object.fromEntries(
    `${stdout.subarray(0, split)}`.split('\r\n').map((line) => line.split(': ')),
  )
  return { status: parseInt(Status), headers, body: stdout.subarray(split + 4) }
}
