// What `add` has to say once it has added a badge.

import { slugOf } from '../../model/repository/repository.js'
import type { Project } from '../../pipeline/open/project.js'
import type { Rendering } from '../../pipeline/render/render.js'
import { quote } from '../../platform/text/problem.js'
import { diagnose } from '../doctor/doctor.js'
import { renderedPages } from '../doctor/open.js'
import { repairFor } from '../doctor/repair/repair.js'
import { otherHome } from '../doctor/rules/other-home.js'
import type { Addition } from './add.js'
import { workflowNeeds } from './workflow-needs.js'

/** `before` is the project as it was, and `rendering` shows it with the addition. */
export async function notesOnAddition(
  before: Project,
  rendering: Rendering,
  { section, entries, elsewhere: [other] }: Addition,
  hasCi: boolean,
): Promise<string[]> {
  const { manifest, repositoryFiles } = rendering.project
  const added = manifest.sections.get(section)?.entries.slice(-entries.length) ?? []
  const sources = [...manifest.values].flatMap(([name, source]) =>
    before.manifest.values.has(name) ? [] : source,
  )
  return [
    ...workflowNeeds(
      added,
      hasCi ? sources.filter(({ report }) => !report) : sources,
      await repositoryFiles.workflows.all(),
    ),
    ...(await registryNotes(rendering)),
    ...(await forkNotes(rendering.project)),
    ...(other
      ? [
          `Other rows, such as the one in ${quote(other)}, did not get it. \`--section NAME\` adds to one of those.`,
        ]
      : []),
  ]
}

/** Where only the `origin` remote names the repository, a fork's clone would write other URLs. */
async function forkNotes({ documents, repositoryFiles }: Project): Promise<string[]> {
  const repository = documents.map(({ scope }) => scope.repository).find(Boolean)
  if (!repository || (await repositoryFiles.statedRepository())) return []
  return [
    `Add \`repository: ${slugOf(repository)}\` to the manifest, so that a fork's clone writes the same URLs.`,
  ]
}

/** What a package registry cannot show of the row as it now is. */
async function registryNotes(rendering: Rendering): Promise<string[]> {
  const notes: string[] = []
  for (const finding of await diagnose(await renderedPages(rendering), [otherHome])) {
    const hint = (await repairFor(finding)) ? ' `readme-assets doctor --fix` does that.' : ''
    notes.push(finding.problem.message + hint)
  }
  return notes
}
