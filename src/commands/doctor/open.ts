// Opens what the doctor looks at, with or without a manifest.

import { RepositoryFiles } from '../../model/repository/repository-files.js'
import { readAnyDocuments } from '../../pipeline/open/bare-documents.js'
import {
  openProject,
  type Project,
  type Request,
  withManifest,
} from '../../pipeline/open/project.js'
import { render } from '../../pipeline/render/render.js'
import type { Problem } from '../../platform/text/problem.js'
import type { Workspace } from '../../platform/workspace/workspace.js'
import { barePage, type ExaminedPage, renderedPages } from './doctor.js'

export interface Examination extends Pick<Project, 'workspace' | 'repositoryFiles'> {
  /** Absent when there is no manifest. */
  project?: Project
  pages: ExaminedPage[]
  /** Those of the manifest and the markers. */
  problems: Problem[]
}

export async function openExamination(
  workspace: Workspace,
  request: Request,
): Promise<Examination> {
  const named = await withManifest(workspace, request)
  if (!named) {
    const pages = (await readAnyDocuments(workspace, request)).map(barePage)
    return {
      workspace,
      repositoryFiles: new RepositoryFiles(workspace, request),
      pages,
      problems: [],
    }
  }
  const project = await openProject(workspace, named)
  return {
    ...project,
    project,
    pages: [
      ...renderedPages(render(project, project.lockFile.lock)),
      ...project.withoutZones.map(barePage),
    ],
    problems: project.problems.filter(({ code }) => code !== 'zone/none'),
  }
}
