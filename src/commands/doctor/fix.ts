// `doctor --fix`: fixes what can be told from the repository alone, so never an outage.

import type { Entry } from '../../model/manifest/entry.js'
import type { Request } from '../../pipeline/open/project.js'
import { isError } from '../../platform/text/problem.js'
import type { PendingEdits } from '../editor/pending-edits.js'
import { type ManifestFix, manifestFixFor } from './apply-fix.js'
import { diagnose, OFFLINE_RULES } from './doctor.js'
import type { Finding } from './finding.js'
import { openPages } from './open.js'

/** Fixes in rounds, since one fix may bear on another, and gives the summary of each. */
export async function fixFindings(pendingEdits: PendingEdits, request: Request): Promise<string[]> {
  const summaries: string[] = []
  const added = new Set<string>()
  for (;;) {
    const { pages, problems } = await openPages(pendingEdits.workspace, request)
    const project = pages[0]?.project
    if (!project || problems.some(isError)) return summaries
    const fixes = await independentFixes(await diagnose(pages, OFFLINE_RULES), added)
    const made = await pendingEdits.editEach(project, fixes)
    if (made.length === 0) return summaries
    summaries.push(...made.map(({ summary }) => summary))
  }
}

/**
 * The fixes that one round can make: one for each entry, and each new badge once in a row. A second
 * fix to the same badge waits, so that its rule can see the first. `added` has the badges of the
 * earlier rounds, and gains those of this one.
 */
async function independentFixes(findings: Finding[], added: Set<string>): Promise<ManifestFix[]> {
  const earlier = new Set(added)
  const taken = new Set<Entry | undefined>()
  const fixes: ManifestFix[] = []
  for (const finding of findings) {
    const entry = finding.image.listed?.entry
    const fix = taken.has(entry) ? undefined : await manifestFixFor(finding)
    if (!fix) continue
    taken.add(entry)
    const badge = newBadgeOf(fix)
    if (badge && added.has(badge) && !earlier.has(badge)) continue
    if (badge) added.add(badge)
    fixes.push(fix)
  }
  return fixes
}

/** Names the list, and the badge that a fix puts into it. */
function newBadgeOf({ edits: [edit] }: ManifestFix): string | undefined {
  if (!edit || !('set' in edit)) return undefined
  const { preset, name, workflow, repository, src } = edit.set
  return (preset ?? src)
    ? JSON.stringify([edit.at.slice(0, -1), preset, name, workflow, repository, src])
    : undefined
}
