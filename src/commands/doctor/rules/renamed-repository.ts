// A former name or owner of the repository: in a badge, in the manifest or in a workflow's guard.

import { repositoryIn, repositoryInLink } from '../../../model/catalog/url-parts.js'
import { type Repository, slugOf } from '../../../model/repository/repository.js'
import { fileChange } from '../../../pipeline/compare/plan.js'
import { decode, encode } from '../../../platform/text/encoding.js'
import { MANIFEST_SIZE } from '../../../platform/text/limits.js'
import { createLocator } from '../../../platform/text/lines.js'
import { quote, tryOrUndefined, tryOrUndefinedSync } from '../../../platform/text/problem.js'
import { type Edit, splice } from '../../../platform/text/splice.js'
import { exactly } from '../../../platform/text/suggest.js'
import { linkedRepository, movedTo, repositoryNamed } from '../evidence/subject.js'
import { examining } from '../fault.js'
import type { Fault, Page, ProjectFault, Rule, Surroundings } from '../rule.js'
import { plainSrc, type ShownImage } from '../shown-images.js'

const GUARD = /(?<=^[^#\r\n]*\bgithub\.repository *[!=]= *')[\w.-]+\/[\w.-]+(?=')/gm

export const renamedRepository: Rule = {
  code: 'doctor/renamed-repository',
  description:
    'A badge, the manifest or a workflow’s guard has a former name or owner of this repository, as GitHub confirms.',
  remedy: 'Put in the repository’s present name.',
  fixDescription:
    'Puts in the present one. The Action leaves a workflow to you, since its token may not change one.',
  isFatal: true,

  ...examining(async (image, page) => (await inImage(image, page)) ?? inLink(image, page)),

  async checkProject(around) {
    return around.origin.mayAsk ? [...(await inManifest(around)), ...(await inGuards(around))] : []
  },
}

async function inImage(image: ShownImage, page: Page): Promise<Fault | undefined> {
  const { src, href = '', prominent, listed } = image
  const part = repositoryIn(src)
  // Such an entry follows the manifest's `repository`.
  const entry = listed?.entry
  const isDerived = entry && !plainSrc(entry) && !(entry.kind === 'preset' && entry.repository)
  const own = part && !isDerived ? await page.repositoryFiles.repository() : undefined
  const named = own && repositoryNamed(part?.value, own)
  // A long list of other projects is not worth a request for each.
  const isWorthAsking = prominent || named?.owner === own?.owner || named?.name === own?.name
  const present = named && isWorthAsking && (await movedTo(named, page))
  if (!part || !named || !present) return undefined

  const link = repositoryInLink(href)
  const moved = link && exactly(part.value).test(link.value) && link.replacedBy(slugOf(present))
  return {
    reason: reasonFor(named, present),
    badge: { src: part.replacedBy(slugOf(present)), ...(moved && { href: moved }) },
  }
}

async function inLink(image: ShownImage, page: Page): Promise<Fault | undefined> {
  const link = page.origin.mayAsk ? await linkedRepository(image, page) : undefined
  const present = link?.relation === 'namesake' && (await movedTo(link.named, page))
  if (!link || !present) return undefined
  return {
    reason: reasonFor(link.named, present),
    badge: { href: link.part.replacedBy(slugOf(present)) },
  }
}

async function inManifest(around: Surroundings): Promise<ProjectFault[]> {
  const { manifest } = around.project ?? {}
  const named = manifest?.repository && (await around.repositoryFiles.repository())
  const present = named && (await movedTo(named, around))
  if (!manifest?.repository || !named || !present) return []
  const reason = reasonFor(named, present)
  const repository = manifest.repository.replace(slugOf(named), () => slugOf(present))
  return [
    {
      place: manifest.locate(['repository']),
      message: `${reason} Change \`repository\`.`,
      fix: {
        summary: `Changed \`repository\`. ${reason}`,
        edits: [{ at: [], set: { repository } }],
      },
    },
  ]
}

async function inGuards(around: Surroundings): Promise<ProjectFault[]> {
  const { workspace, repositoryFiles } = around
  const own = await repositoryFiles.repository()
  const faults: ProjectFault[] = []
  for (const { path } of await repositoryFiles.workflows.all()) {
    const file = await tryOrUndefined(() => workspace.read(path, MANIFEST_SIZE))
    if (!file) continue
    const decoded = tryOrUndefinedSync(() => decode(file.bytes, path))
    if (!decoded) continue
    const edits: Array<Edit & { reason: string }> = []
    for (const { 0: slug, index: start } of decoded.text.matchAll(GUARD)) {
      const named = repositoryNamed(slug, own)
      const present = named && (await movedTo(named, around))
      if (!present) continue
      const reason = reasonFor(named, present)
      edits.push({ start, end: start + slug.length, text: slugOf(present), reason })
    }
    const [first] = edits
    if (!first) continue
    faults.push({
      place: createLocator(decoded.text, path)(first.start),
      message: `${first.reason} This guard skips its job until it has the new name.`,
      fix: {
        summary: `Put the new name into the guard. ${first.reason}`,
        change: fileChange(
          file.path,
          file.bytes,
          encode(splice(decoded.text, edits), decoded.encoding),
        ),
      },
    })
  }
  return faults
}

function reasonFor(former: Repository, present: Repository): string {
  return `The repository ${quote(slugOf(former))} has moved to ${quote(slugOf(present))}.`
}
