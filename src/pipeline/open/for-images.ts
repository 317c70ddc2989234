// Opens a project for its badges branch alone. What has happened to a README must not stop that.

import { utf8 } from '../../platform/text/encoding.js'
import { fail, isError, type Problem } from '../../platform/text/problem.js'
import type { Workspace } from '../../platform/workspace/workspace.js'
import { openProject, type Project, type Request } from './project.js'

export async function openForImages(workspace: Workspace, request: Request): Promise<Project> {
  const opened = await openProject(workspace, request)
  const { manifest, manifestPath, documents, withoutZones } = opened
  if (!manifest.options.outputBranch && !manifest.problems.some(isError)) {
    fail(
      'action/invalid-input',
      '`mode: publish` writes only to a badges branch. Add `outputBranch: badges` under `options` in the manifest.',
      { file: manifestPath },
    )
  }
  // With its markers gone, a README may still link to the images. They are drawn as for a plain zone.
  const bare = documents.length === 0 ? withoutZones[0] : undefined
  const zone = bare && `${bare.markup.marker('start')}\n${bare.markup.marker('end')}\n\n`
  const change = bare && {
    path: bare.path,
    before: bare.bytes,
    after: utf8(zone + bare.text.replace(/assets\W+(?:start|end)/gi, '')),
  }
  const project = change ? await openProject(workspace.after([change]), request) : opened
  const softened = (problem: Problem): Problem =>
    manifest.problems.includes(problem) ? problem : { ...problem, severity: 'warning' }
  return { ...project, problems: opened.problems.map(softened) }
}
