// Runs the bundled action on the pull request in fixtures/demo. With a path, also saves the comment as a picture.
import { join } from 'node:path'
import { runAction } from './github/runner.ts'
import { GitHub } from './github/server.ts'
import { readFiles, removeTemporaryFolders, repositoryWith, ROOT } from './support/repository.ts'

const [base, head] = ['base', 'head'].map((side) => readFiles(join(ROOT, 'fixtures/demo', side)))
const github = await GitHub.start(repositoryWith(base, head))
try {
  const { status, log } = await runAction(github)
  if (github.comments.length === 0) throw new Error(`The action posted no comment:\n${log}`)
  console.log(`=== The comment\n\n${github.comments[0].body}\n=== The annotations\n`)
  for (const { annotation_level, path, start_line, start_column, title, message } of github.checkRuns[0].annotations) {
    console.log(`${annotation_level} ${path}:${start_line}:${start_column} ${title}\n${message.replace(/^/gm, '  ')}\n`)
  }
  console.log('=== The review\n')
  for (const { path, line, body } of github.reviewComments)
    console.log(`${path}:${line}\n${body.replace(/^/gm, '  ')}\n`)
  console.log(`=== The job exits with ${status}, and its check run ends in ${github.checkRuns[0].conclusion}.`)
  if (process.argv[2])
    await (await import('./support/picture.ts')).savePicture(github.comments[0].body, process.argv[2])
} finally {
  github.stop()
  removeTemporaryFolders()
}
