import type { Document } from '../../plan/documents.js'
import type { Facts } from '../../plan/facts.js'
import type { Project, Setup } from '../../plan/project.js'
import { collecting, type Problem } from '../../text/problem.js'
import type { Workspace } from '../../workspace/workspace.js'
import { withRemark } from '../../zones/lazy-remark.js'
import { examine } from './offline.js'
import { type Sighting, sightingsInZones, sightingsOutsideZones } from './sightings.js'

export interface Diagnosis {
  findings: Problem[]
  sightings: Sighting[]
}

/**
 * The offline findings. With no `setup` there is no manifest, and the documents are read as they
 * stand.
 */
export async function diagnose(
  workspace: Workspace,
  facts: Facts,
  documents: Document[],
  setup?: Setup,
): Promise<Diagnosis> {
  const parts: Diagnosis[] = []
  for (const document of documents) {
    // A document past a limit has no findings, which is better than a failed update.
    const outside = await collecting([], () =>
      withRemark(() => sightingsOutsideZones(setup ? document : { ...document, zones: [] })),
    )
    const inside = setup
      ? await collecting([], () => sightingsInZones(setup, document, setup.lockFile.lock))
      : []
    const sightings = [...(inside ?? []), ...(outside ?? [])]
    const findings = await examine(
      { workspace, name: document.name, repository: () => facts.repository() },
      sightings,
    )
    parts.push({ findings, sightings })
  }
  return {
    findings: parts.flatMap((part) => part.findings),
    sightings: parts.flatMap((part) => part.sightings),
  }
}

/** For the Action, where a finding never fails the run. */
export async function doctorWarnings(project: Project): Promise<Problem[]> {
  const { findings } = await diagnose(project.workspace, project.facts, project.documents, project)
  return findings.map((finding) => ({ ...finding, severity: 'warning' }))
}
