// The plan of `doctor --fix`: the fixes, and the zones that follow from a changed manifest.

import { EMPTY_PLAN, type Plan } from '../../pipeline/compare/plan.js'
import { openProject, type Request, withManifest } from '../../pipeline/open/project.js'
import type { Sources } from '../../pipeline/refresh/sources.js'
import type { PendingEdits } from '../editor/pending-edits.js'
import { type FixScope, fixFindings } from './fix.js'

/** With `sources`, the zones are refreshed and written even when nothing needed a fix. */
export async function planFixes(
  pendingEdits: PendingEdits,
  request: Request,
  scope: FixScope,
  sources?: Sources,
): Promise<Plan> {
  const fixes = await fixFindings(pendingEdits, request, scope)
  const named = await withManifest(pendingEdits.workspace, request)
  const project = named && (await openProject(pendingEdits.workspace, named))
  // `--everywhere FILE` may name a document that has no zone.
  const onlyInPlace = scope.everywhere && project?.documents.length === 0
  const updates = project && !onlyInPlace && (sources || fixes.length > 0)
  const plan = updates
    ? await pendingEdits.plan(request, sources)
    : { ...EMPTY_PLAN, changes: pendingEdits.changes }
  return { ...plan, fixes }
}
