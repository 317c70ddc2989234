// Opens the pages that the doctor looks at, with or without a manifest.

import { RepositoryFiles } from '../../model/repository/repository-files.js'
import { readAnyDocuments } from '../../pipeline/open/bare-documents.js'
import type { Document } from '../../pipeline/open/documents.js'
import { openProject, type Request, withManifest } from '../../pipeline/open/project.js'
import { contextOf } from '../../pipeline/open/scope.js'
import { type Rendering, render } from '../../pipeline/render/render.js'
import { type Problem, tryOrUndefined } from '../../platform/text/problem.js'
import type { Workspace } from '../../platform/workspace/workspace.js'
import type { Page } from './rule.js'
import { imagesInRows, imagesOutsideZones, type ShownImage } from './shown-images.js'

type Surroundings = Pick<Page, 'workspace' | 'repositoryFiles' | 'project'>

/** `problems` are those of the manifest and the markers. */
export async function openPages(
  workspace: Workspace,
  request: Request,
): Promise<{ pages: Page[]; problems: Problem[] }> {
  const named = await withManifest(workspace, request)
  const project = named && (await openProject(workspace, named))
  const repositoryFiles = project?.repositoryFiles ?? new RepositoryFiles(workspace, request)
  const pages = project ? await renderedPages(render(project, project.lockFile.lock)) : []
  // With no manifest, a zone's content is read as it stands.
  for (const document of project?.withoutZones ?? (await readAnyDocuments(workspace, request)))
    pages.push(
      await pageOf({ ...document, zones: [] }, [], { workspace, repositoryFiles, project }),
    )
  return { pages, problems: project?.problems.filter(({ code }) => code !== 'zone/none') ?? [] }
}

/** The pages as the manifest has them, whether or not they are written yet. */
export async function renderedPages({ project, documents }: Rendering): Promise<Page[]> {
  const { workspace, repositoryFiles, manifest } = project
  const pages: Page[] = []
  for (const { document, filled } of documents)
    pages.push(
      await pageOf(document, imagesInRows(filled.rows, manifest), {
        workspace,
        repositoryFiles,
        project,
      }),
    )
  return pages
}

async function pageOf(
  document: Document,
  inZones: ShownImage[],
  around: Surroundings,
): Promise<Page> {
  // A document past a limit has no findings, which is better than a failed update.
  const others = (await tryOrUndefined(() => imagesOutsideZones(document))) ?? []
  return {
    ...around,
    document,
    images: [...inZones, ...others],
    context: contextOf(document, document.name),
  }
}
