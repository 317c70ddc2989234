// What `check` warns of beside drift: zones, packages and sections that the manifest does not join up.

import { packageFileIn } from '../../model/repository/package-folders.js'
import { type Document, readDocument } from '../../pipeline/open/documents.js'
import type { Project } from '../../pipeline/open/project.js'
import { showsSection } from '../../pipeline/open/sections.js'
import { valueAt } from '../../platform/text/data-text.js'
import { directoryOf, nameOf } from '../../platform/text/paths.js'
import {
  isError,
  type Problem,
  quote,
  tryOrUndefined,
  warning,
} from '../../platform/text/problem.js'
import { otherReadmes } from './readmes.js'

export async function looseEnds(project: Project): Promise<Problem[]> {
  const { workspace, request, manifest, documents, withoutZones, repository } = project
  // A run over some documents, or with one manifest of several, cannot know about the rest.
  if (request.files || request.manifest || project.problems.some(isError)) return []
  const problems: Problem[] = []

  const reached = new Set([...documents, ...withoutZones].flatMap(({ name, path }) => [name, path]))
  const outside: Document[] = []
  for (const name of (await otherReadmes(workspace, request.root, repository)).names) {
    const document = reached.has(name)
      ? undefined
      : await tryOrUndefined(() => readDocument(workspace, name, false))
    const [zone] = document?.zones ?? []
    if (!document || reached.has(document.path)) continue
    if (!zone) outside.push(document)
    const message =
      'No update reaches this zone. Add its file under `files` in the manifest, or remove the markers.'
    if (zone)
      problems.push(warning('check/unreached-zone', message, document.locate(zone.outer.start)))
  }

  const excluded = (manifest.files ?? []).filter((pattern) => pattern.startsWith('!'))
  const unlisted = excluded.length > 0 ? [] : outside
  for (const { name } of await packagesWithoutZone({
    ...project,
    withoutZones: [...withoutZones, ...unlisted],
  })) {
    const message =
      'This package has no zone, and its neighbours have one. Copy their markers here, or put its path with a `!` before it under `files`.'
    problems.push(warning('check/no-zone', message, { file: name }))
  }

  for (const [name, section] of manifest.sections) {
    if (section.entries.length === 0 || documents.some((each) => showsSection(each, section)))
      continue
    const message = `No zone shows ${name ? `the section ${quote(name)}` : 'this list'}. Name it in a marker, or remove it.`
    problems.push(warning('check/unused-section', message, manifest.locate(section.path)))
  }
  return problems
}

/** The published ones, where most of the packages beside them have a zone. */
async function packagesWithoutZone({
  workspace,
  request,
  documents,
  withoutZones,
  repository,
}: Project): Promise<Document[]> {
  const kinOf = ({ name }: Document): string =>
    directoryOf(name) === request.root ? '' : `${directoryOf(directoryOf(name))}/*/${nameOf(name)}`
  const lead = new Map<string, number>()
  for (const each of documents) lead.set(kinOf(each), (lead.get(kinOf(each)) ?? 0) + 1)
  for (const each of withoutZones) lead.set(kinOf(each), (lead.get(kinOf(each)) ?? 0) - 1)

  const found: Document[] = []
  for (const document of withoutZones) {
    const folder = directoryOf(document.name)
    if (
      !kinOf(document) ||
      (lead.get(kinOf(document)) ?? 0) < 0 ||
      !(await packageFileIn(workspace, folder))
    )
      continue
    const own = await tryOrUndefined(() => repository.ownPackage(folder, false))
    if (!valueAt(own?.data, ['private'])) found.push(document)
  }
  return found
}
