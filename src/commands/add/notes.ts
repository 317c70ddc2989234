// What `add` has to say once it has added a badge.

import { markersFor } from '../../model/page/edit/new-zone.js'
import { markupOf } from '../../model/page/markups.js'
import { slugOf } from '../../model/repository/name.js'
import type { Project } from '../../pipeline/open/project.js'
import { showsSection } from '../../pipeline/open/sections.js'
import type { Rendering } from '../../pipeline/render/render.js'
import { relativePath } from '../../platform/text/paths.js'
import { listUpTo, quote } from '../../platform/text/problem.js'
import { diagnose } from '../doctor/diagnose.js'
import { renderedPages } from '../doctor/open.js'
import type { OpenPage } from '../doctor/rule.js'
import { otherHome } from '../doctor/rules/other-home.js'
import { otherReadmes } from '../editor/readmes.js'
import type { Addition } from './add.js'
import { isHostedCoverage } from './replace.js'
import { workflowNeeds } from './workflow-needs.js'

/** `before` is the project as it was, and `rendering` shows it with the addition. */
export async function notesOnAddition(
  before: Project,
  rendering: Rendering,
  { section, entries, notes }: Addition & { notes?: string[] },
  hasCi: boolean,
): Promise<string[]> {
  const { manifest, repository } = rendering.project
  const added = manifest.sections.get(section)?.entries.slice(-entries.length) ?? []
  const pages = await renderedPages(rendering)
  const sources = [...manifest.values].flatMap(([name, source]) =>
    before.manifest.values.has(name) ? [] : source,
  )
  return [
    ...workflowNeeds(
      added,
      hasCi ? sources.filter(({ report }) => !report) : sources,
      await repository.workflows.all(),
    ),
    ...(await registryNotes(rendering)),
    ...(entries.some(({ preset }) => preset === 'coverage') ? hostedCoverageNotes(pages) : []),
    ...(await forkNotes(rendering.project)),
    // With `--everywhere`, each list that did not get it has a note already.
    ...(notes ? [] : await missedReadmeNotes(rendering.project, section)),
  ]
}

function hostedCoverageNotes(pages: OpenPage[]): string[] {
  const other = pages
    .flatMap(({ images }) => images)
    .find(({ badge, prominent }) => prominent && isHostedCoverage(badge))
  return other
    ? [
        `The README already shows coverage with ${quote(other.src)}. Remove that badge once the new one works, or use \`--replace\`.`,
      ]
    : []
}

const MOST_NAMED = 8

/** The READMEs that did not get the badge, and how each can. */
async function missedReadmeNotes(project: Project, section: string): Promise<string[]> {
  const { workspace, request, manifest, documents, repository } = project
  const list = (names: string[]): string =>
    listUpTo(
      MOST_NAMED,
      names.map((name) => relativePath(request.root, name)),
    )
  const own = manifest.sections.get(section)
  const reached = documents.filter((document) => own && showsSection(document, own))
  const notes = [...manifest.sections].flatMap(([name, other]) => {
    const missed = documents.filter((each) => !reached.includes(each) && showsSection(each, other))
    const how = name ? `with \`--section ${name}\`` : 'with no `--section`'
    return missed.length > 0
      ? `${list(missed.map((each) => each.name))} did not get it. To add it there, run the command again ${how}, or with \`--everywhere\`.`
      : []
  })
  const others =
    reached.length > 1 ? (await otherReadmes(workspace, request.root, repository)).names : []
  const bare = others.filter((name) => !documents.some((each) => each.name === name))
  const markers = markersFor(markupOf(bare[0]), section).map(quote).join(' and ')
  const withoutZone = `These READMEs have no zone: ${list(bare)}. To show this list in one, put ${markers} into it, check that \`files\` in the manifest covers it, and run \`readme-assets update\`.`
  return [...notes.slice(0, MOST_NAMED), ...(bare.length > 0 ? [withoutZone] : [])]
}

/** Where only the `origin` remote names the repository, a fork's clone would write other URLs. */
async function forkNotes({ documents, repository }: Project): Promise<string[]> {
  const name = documents.map(({ scope }) => scope.repository).find(Boolean)
  if (!name || (await repository.statedName())) return []
  return [
    `Add \`repository: ${slugOf(name)}\` to the manifest, so that a fork's clone writes the same URLs.`,
  ]
}

/** What a package registry cannot show of the row as it now is. */
export async function registryNotes(rendering: Rendering): Promise<string[]> {
  return (await diagnose(await renderedPages(rendering), [otherHome])).map(
    ({ reason, fix }) => reason + (fix ? ' `readme-assets doctor --fix` does that.' : ''),
  )
}
