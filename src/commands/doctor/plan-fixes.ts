// The plan of `doctor --fix`: the fixes, and the zones that follow from a changed manifest.

import { isStale } from '../../model/lock/lock.js'
import { EMPTY_PLAN, type Plan } from '../../pipeline/compare/plan.js'
import { makePlan } from '../../pipeline/make-plan.js'
import { openProject, type Request, withManifest } from '../../pipeline/open/project.js'
import type { Sources } from '../../pipeline/refresh/sources.js'
import { isError } from '../../platform/text/problem.js'
import type { PendingEdits } from '../editor/pending-edits.js'
import { type FixScope, fixFindings } from './fix.js'

// A fixed badge may show a value from one of the repository's files. No other value is refreshed.
const FILES_ONLY: Sources = { passed: new Map(), network: undefined }

/** A zone changes only in the badges that are fixed. */
export async function planFixes(
  pendingEdits: PendingEdits,
  request: Request,
  scope: FixScope,
): Promise<Plan> {
  const { workspace } = pendingEdits
  const fixes = await fixFindings(pendingEdits, request, scope)
  const named = fixes.length > 0 ? await withManifest(workspace, request) : undefined
  const project = named && (await openProject(workspace, named))
  // `--everywhere FILE` may name a document that has no zone.
  if (!project || (scope.everywhere && project.documents.length === 0))
    return { ...EMPTY_PLAN, changes: pendingEdits.changes, fixes }

  const { changes, problems } = await makePlan(project)
  if (problems.some((problem) => isError(problem) && !isStale(problem)))
    return { ...EMPTY_PLAN, problems, fixes: [] }
  if (changes.length === 0 && !problems.some(isStale))
    return { ...(await pendingEdits.plan(request, FILES_ONLY)), fixes }

  // An update would change more than the fixes, so each is also made where its badge stands.
  const inZones = new Set(fixes.flatMap(({ listedUrls }) => listedUrls))
  await fixFindings(pendingEdits, request, { ...scope, inZones })
  return { ...EMPTY_PLAN, changes: pendingEdits.changes, fixes }
}
