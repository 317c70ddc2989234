// Documents for a command that needs no manifest.

import type { Workspace } from '../../platform/workspace/workspace.js'
import { type Document, listDocuments, readDocument } from './documents.js'
import type { Request } from './project.js'

/** The documents that a request names, whether or not they have a zone. */
export async function readAnyDocuments(
  workspace: Workspace,
  request: Request,
): Promise<Document[]> {
  const documents: Document[] = []
  for (const { name, outright } of await listDocuments(workspace, request.root, request.files)) {
    const document = await readDocument(workspace, name, outright)
    if (document) documents.push(document)
  }
  return documents
}
