import * as lsp from 'vscode-languageserver/node'
import { findingsIn } from '../analysis/check.ts'
import { linkAt, nameAt } from '../analysis/lookup.ts'
import { renameableAt, renameEdits } from '../analysis/rename.ts'
import { LimeError } from '../base/errors.ts'
import { whenLoaded } from '../base/lazy.ts'
import type { Project } from '../model/project.ts'
import type { Place } from '../project/files.ts'
import { presentationsOf, swatchesIn } from './colors.ts'
import { completionsAt } from './completion.ts'
import { diagnosticOf } from './diagnostics.ts'
import { hoverAt } from './hover.ts'
import { quickFixesOf } from './quick-fixes.ts'
import { offsetOf, rangeOf } from './ranges.ts'
import type { Session } from './session.ts'
import type { Sessions } from './sessions.ts'
import { nearestFirst } from '../base/paths.ts'

interface Request {
  textDocument: lsp.TextDocumentIdentifier
  position?: lsp.Position
}

type Answer<T> = (project: Project, file: string, offset: number, session: Session) => T | Promise<T>

const locate = (session: Session, project: Project, places: Place[]) =>
  places.map((place) => ({ uri: session.uriOf(place.file), range: rangeOf(project, place) }))

export function answerRequests(connection: lsp.Connection, sessions: Sessions, takesMarkdown: () => boolean): void {
  /** Answers a request about a document. A `LimeError`, such as a refused rename, is sent back as an LSP error. */
  const at = async <T>({ textDocument, position }: Request, answer: Answer<T>): Promise<T | null> => {
    const found = sessions.find(textDocument.uri)
    if (!found) return null
    const { session, path } = found
    try {
      return await session.use((project) =>
        project.files.has(path)
          ? answer(project, path, position ? offsetOf(project, path, position) : 0, session)
          : null,
      )
    } catch (error) {
      throw error instanceof LimeError ? new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message) : error
    }
  }

  connection.onCompletion((request) => at(request, completionsAt))
  connection.onHover((request) =>
    at(request, (project, file, offset) => hoverAt(project, file, offset, takesMarkdown())),
  )
  connection.onDefinition((request) =>
    at(request, (project, file, offset, session) =>
      locate(session, project, nearestFirst(file, nameAt(project, file, offset)?.definitions ?? [])),
    ),
  )
  connection.onReferences((request) =>
    at(request, (project, file, offset, session) => {
      const { uses = [], definitions = [] } = linkAt(project, file, offset) ?? {}
      return locate(session, project, [...(request.context.includeDeclaration ? definitions : []), ...uses])
    }),
  )
  connection.onPrepareRename((request) =>
    at(request, (project, file, offset) => rangeOf(project, renameableAt(project, file, offset))),
  )
  connection.onRenameRequest((request) =>
    at(request, (project, file, offset, session) => {
      const changes: Record<string, lsp.TextEdit[]> = {}
      for (const edit of renameEdits(project, renameableAt(project, file, offset), request.newName))
        (changes[session.uriOf(edit.file)] ??= []).push({ range: rangeOf(project, edit), newText: edit.text })
      return { changes }
    }),
  )
  connection.onDocumentColor(async (request) => (await at(request, swatchesIn)) ?? [])
  connection.onColorPresentation(
    async ({ textDocument, range, color }) =>
      (await at({ textDocument, position: range.start }, (project, file, start) => {
        const written = project.files.textOf({ file, start, end: offsetOf(project, file, range.end) })
        const swatch = swatchesIn(project, file).find((other) => offsetOf(project, file, other.range.start) === start)
        return presentationsOf(written, swatch?.color, color)
      })) ?? [],
  )
  connection.onCodeAction(({ textDocument, range, context }) =>
    at({ textDocument }, async (project, file) => {
      if (context.only?.every((kind) => kind !== '' && kind !== lsp.CodeActionKind.QuickFix)) return []
      const findings = (await findingsIn(project, [file])).filter(
        ({ line, endLine }) => line - 1 <= range.end.line && range.start.line <= endLine - 1,
      )
      return whenLoaded(() =>
        findings.flatMap((finding) =>
          quickFixesOf(project, finding).map(({ edits, ...action }) => ({
            ...action,
            kind: lsp.CodeActionKind.QuickFix,
            diagnostics: [diagnosticOf(finding)],
            edit: { changes: { [textDocument.uri]: edits } },
          })),
        ),
      )
    }),
  )
}
