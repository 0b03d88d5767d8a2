import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { execute, NODE_24 } from '../support/lime.ts'
import { ROOT, temporaryFolder } from '../support/repository.ts'
import { FULL_NAME, TOKEN } from './server.ts'

/** The event of the pull request from `feature` into `main`, whose own commit is a test merge. */
export function pullRequestEvent(
  { repository },
  { name = 'pull_request', head = repository.git('rev-parse', 'feature') } = {},
) {
  const tree = repository.git('merge-tree', '--write-tree', 'main', head)
  const sha = repository.git('commit-tree', tree, '-p', 'main', '-p', head, '-m', 'Test merge')
  repository.git('update-ref', 'refs/pull/1/merge', sha)
  repository.git('update-ref', 'refs/pull/1/head', head)
  const pull = { number: 1, base: { ref: 'main', sha: repository.base }, head: { ref: 'feature', sha: head } }
  return {
    name,
    sha: name === 'pull_request' ? sha : repository.git('rev-parse', 'main'),
    payload: { number: 1, pull_request: pull },
  }
}

/** Does what actions/checkout does: `shallow` by default, or `full`, `partial` or `sparse`. */
export async function checkOut(github, sha, mode, workspace = temporaryFolder()) {
  const git = async (...args) => {
    const { status, stderr } = await execute('git', args, { cwd: workspace })
    if (status !== 0) throw new Error(stderr)
  }
  await git('init', '--quiet')
  await git('remote', 'add', 'origin', `${github.url}/${FULL_NAME}.git`)
  await git('config', `http.${github.url}/.extraheader`, `AUTHORIZATION: basic ${btoa(`x-access-token:${TOKEN}`)}`)
  const isDeep = mode === 'full' || mode === 'partial'
  const flags = [
    ...(isDeep ? [] : ['--depth=1']),
    ...(mode === 'partial' || mode === 'sparse' ? ['--filter=blob:none'] : []),
  ]
  await git(
    'fetch',
    '--no-tags',
    ...flags,
    'origin',
    `+${sha}:refs/remotes/pull/1/merge`,
    ...(isDeep ? ['+refs/heads/*:refs/remotes/origin/*'] : []),
  )
  if (mode === 'sparse') await git('sparse-checkout', 'set', 'nothing')
  await git('checkout', '--quiet', '--force', sha)
  return workspace
}

/** Starts the built action as the runner would. */
export async function runAction(github, options = {}) {
  const {
    event = pullRequestEvent(github),
    checkout = 'shallow',
    inputs = {},
    env = {},
    action = ROOT,
    nodeFlags = [],
  } = options
  const workspace =
    options.workspace ?? (checkout === 'none' ? temporaryFolder() : await checkOut(github, event.sha, checkout))
  const home = temporaryFolder()
  const [eventFile, outputFile, summaryFile, temp] = ['event.json', 'output', 'summary', 'temp'].map((name) =>
    join(home, name),
  )
  writeFileSync(eventFile, JSON.stringify({ repository: { default_branch: 'main' }, ...event.payload }))
  for (const file of [outputFile, summaryFile]) writeFileSync(file, '')
  mkdirSync(temp)

  const metadata = parse(readFileSync(join(action, 'action.yml'), 'utf8'))
  const given = Object.entries(metadata.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    inputs[name] ?? (input.default ?? '').replace('${{ github.token }}', TOKEN),
  ])
  const result = await execute(NODE_24, [...nodeFlags, join(action, metadata.runs.main)], {
    cwd: workspace,
    signal: options.cancel,
    killSignal: 'SIGINT',
    env: {
      ...Object.fromEntries(given),
      HOME: home,
      RUNNER_TEMP: temp,
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: workspace,
      GITHUB_REPOSITORY: FULL_NAME,
      GITHUB_RUN_ID: '7',
      GITHUB_EVENT_NAME: event.name,
      GITHUB_EVENT_PATH: eventFile,
      GITHUB_SHA: event.sha,
      GITHUB_SERVER_URL: github.url,
      GITHUB_API_URL: github.apiUrl,
      GITHUB_GRAPHQL_URL: github.graphqlUrl,
      GITHUB_OUTPUT: outputFile,
      GITHUB_STEP_SUMMARY: summaryFile,
      ...env,
    },
  })
  const written = readFileSync(outputFile, 'utf8').matchAll(/^(\w+)<<(.+)\n([^]*?)\n\2$/gm)
  const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name, value]))
  const report = outputs.report && JSON.parse(readFileSync(outputs.report, 'utf8'))
  return {
    ...result,
    log: result.stdout + result.stderr,
    workspace,
    home,
    outputs,
    report,
    summary: readFileSync(summaryFile, 'utf8'),
  }
}
