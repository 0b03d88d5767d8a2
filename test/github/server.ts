import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { serveGit } from './git-server.ts'
import { contractOf } from './openapi.ts'
import { Refusal, ROUTES } from './routes.ts'

export const TOKEN = 'ghs_standInToken0123456789'
export const FULL_NAME = 'acme/shop'
const BOT = { login: 'github-actions[bot]', type: 'Bot' }

/** A stand-in for GitHub on loopback: its API and its git server, for one repository with one pull request. */
export class GitHub {
  comments = []
  checkRuns = []
  reviews = []
  reviewComments = []
  bot = BOT
  /** Requests and replies that break GitHub's OpenAPI description. */
  violations = []
  /** Each API request, as `METHOD /path/{template}`. */
  requests = []
  permissions = { contents: 'read', checks: 'write', 'pull-requests': 'write' }
  /** Files whose diff is too large for a review. */
  hugeFiles = []
  onRequest = () => {}
  failsGit = () => false
  #faults = []
  #lastId = 100

  /** On GitHub Enterprise Server the API is below `/api/v3`. */
  static async start(repository, { enterprise = false } = {}) {
    const github = Object.assign(new GitHub(), { repository })
    github.server = createServer((request, response) => github.#handle(request, response))
    await once(github.server.listen(0, '127.0.0.1'), 'listening')
    github.url = `http://127.0.0.1:${github.server.address().port}`
    github.apiUrl = enterprise ? `${github.url}/api/v3` : github.url
    github.graphqlUrl = enterprise ? `${github.url}/api/graphql` : `${github.url}/graphql`
    return github
  }

  stop() {
    this.server.closeAllConnections()
    this.server.close()
  }

  nextId() {
    return ++this.#lastId
  }

  addComment(body, user = BOT) {
    this.comments.push({ id: this.nextId(), body, user })
    return this.comments.at(-1)
  }

  /** Makes requests that match fail. With `lands`, they are carried out first. With no `status`, the connection drops. */
  fail(route, { times = 1, ...fault }) {
    this.#faults.push({ route, times, ...fault })
  }

  async #handle(request, response) {
    const body = await buffer(request)
    const url = new URL(request.url, this.url)
    const send = ({ status, headers, body: content }) => response.writeHead(status, headers).end(content)
    const sendJson = (status, json, headers) =>
      send({
        status,
        headers: { 'content-type': 'application/json', ...headers },
        body: status === 204 ? '' : JSON.stringify(json),
      })
    const gitPath = url.pathname.split(`/${FULL_NAME}.git`)[1]
    this.onRequest(request, `${body}`)
    if (gitPath && this.failsGit(`${body}`)) return send({ status: 502, body: 'Bad Gateway' })
    if (gitPath)
      return send(
        this.#gitRefusal(request) ?? serveGit(request, body, this.repository.folder, gitPath, url.search.slice(1)),
      )

    const { key, parameters } = this.#route(request.method, url)
    this.requests.push(key)
    const fault = this.#faults.find(({ route, times }) => times > 0 && route.test(key))
    try {
      const answer =
        !fault || fault.lands
          ? this.#answer(request, url, key, parameters, body.length > 0 ? JSON.parse(body) : undefined)
          : undefined
      if (!fault) return sendJson(...answer)
      fault.times--
      if (fault.status) sendJson(fault.status, { message: fault.message ?? 'Server Error' }, fault.headers)
      else request.socket.destroy()
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      sendJson(error.status, { message: error.message, errors: error.errors })
    }
  }

  #gitRefusal(request) {
    const given = request.rawHeaders.filter((_, index, all) => all[index - 1]?.toLowerCase() === 'authorization')
    if (given.length > 1) return { status: 400, body: 'Duplicate header: "Authorization"' }
    const isKnown = given[0]?.split(' ')[1] === btoa(`x-access-token:${TOKEN}`)
    return isKnown && this.permissions.contents
      ? undefined
      : { status: isKnown ? 403 : 401, body: 'Repository not found.' }
  }

  #route(method, url) {
    const address = url.origin + url.pathname
    if (address === this.graphqlUrl) return { key: `${method} /graphql` }
    const path = address.replace(`${this.apiUrl}/repos/${FULL_NAME}`, '')
    for (const key of Object.keys(ROUTES)) {
      const match = new RegExp(`^${key.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`).exec(`${method} ${path}`)
      if (match)
        return {
          key,
          parameters: Object.fromEntries(
            Object.entries(match.groups ?? {}).map(([name, value]) => [name, decodeURIComponent(value)]),
          ),
        }
    }
    return { key: `${method} ${url.pathname}` }
  }

  #answer(request, url, key, parameters, body) {
    if (request.headers.authorization?.split(' ')[1] !== TOKEN) throw new Refusal(401, 'Bad credentials')
    if (key === 'POST /graphql') return [200, { data: { viewer: { login: BOT.login } } }]
    if (!ROUTES[key]) throw new Refusal(404, 'Not Found')
    const [needed, status, act] = ROUTES[key]
    const [scope, level] = needed.split(': ')
    if (this.permissions[scope] !== 'write' && this.permissions[scope] !== level)
      throw new Refusal(403, 'Resource not accessible by integration')
    const contract = contractOf(key)
    const faults = contract.checkRequest(url.searchParams, body)
    this.violations.push(...faults)
    if (faults.length > 0) throw new Refusal(422, 'Invalid request', faults)
    const result = contract.completeReply(status, act(this, parameters, body))
    this.violations.push(...contract.checkReply(status, result))
    if (!Array.isArray(result)) return [status, result]
    const [page, size] = [
      Number(url.searchParams.get('page') ?? 1),
      Math.min(100, Number(url.searchParams.get('per_page') ?? 30)),
    ]
    url.searchParams.set('page', page + 1)
    return [
      status,
      result.slice((page - 1) * size, page * size),
      result.length > page * size ? { link: `<${url}>; rel="next"` } : {},
    ]
  }
}
