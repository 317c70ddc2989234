// `doctor --fix`: fixes what the repository proves to be wrong, so never an outage.

import { editImages } from '../../model/markup/edit/edit-images.js'
import { fileChange, type MadeFix } from '../../pipeline/compare/plan.js'
import type { Request } from '../../pipeline/open/project.js'
import { encode } from '../../platform/text/encoding.js'
import { memoized } from '../../platform/text/memoize.js'
import { isError } from '../../platform/text/problem.js'
import { splice } from '../../platform/text/splice.js'
import type { PendingEdits } from '../editor/pending-edits.js'
import { diagnose, OFFLINE_RULES } from './doctor.js'
import type { Finding } from './finding.js'
import { withoutIgnored } from './ignore.js'
import { openPages, type Scope } from './open.js'
import { type Repair, repairFor } from './repair/repair.js'
import type { Page } from './rule.js'

export interface FixScope extends Scope {
  /** With a manifest, also the badges outside the zones. */
  everywhere?: boolean | undefined
  /** The ids of fixes that a person has turned down. */
  refused?: ReadonlySet<string>
  /** A workflow's token may not change a workflow. */
  sparesWorkflows?: boolean
}

/** `listedUrls` are those that the badge showed, if it is an entry of the manifest. */
type DoneFix = MadeFix & { listedUrls: string[] }

// Each round fixes at least one badge in every row. The bound is for two rules that undo each other.
const MOST_ROUNDS = 100

/** Fixes in rounds, since one fix may bear on another, and says what each one did. */
export async function fixFindings(
  pendingEdits: PendingEdits,
  request: Request,
  scope: FixScope = {},
): Promise<DoneFix[]> {
  const fixes: DoneFix[] = []
  const added = new Map<string, string>()
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { pages, problems } = await openPages(pendingEdits.workspace, request, scope)
    if (problems.some(isError)) break
    const findings = await diagnose(pages, withoutIgnored(OFFLINE_RULES, scope.ignored))
    const repairs = await repairsFor(findings, scope)
    const now = withoutTwins(repairs, added)
    const made = await apply(now, pages, pendingEdits)
    if (made.length === 0 && now.length === repairs.length) break
    fixes.push(
      ...made.map(({ id, file, summary, listedUrls = [] }) => ({ id, file, summary, listedUrls })),
    )
  }
  return fixes
}

/** At most one for each badge. A second fix to it waits, so that its rule can see the first. */
export async function repairsFor(findings: Finding[], scope: FixScope): Promise<Repair[]> {
  const taken = new Set<unknown>()
  const repairs: Repair[] = []
  for (const finding of findings) {
    const image = 'image' in finding ? finding.image : undefined
    const badge = image?.listed?.entry ?? image ?? finding
    const isOutOfBounds = scope.inZones
      ? !image?.urls.some((url) => scope.inZones?.has(url))
      : image?.written && finding.page.project && !scope.everywhere
    const repair = taken.has(badge) || isOutOfBounds ? undefined : await repairFor(finding)
    if (!repair || scope.refused?.has(repair.id)) continue
    if ('fileChange' in repair && scope.sparesWorkflows) continue
    taken.add(badge)
    repairs.push(repair)
  }
  return repairs
}

/**
 * Of two badges that would get the same successor, the second waits a round to see the first. Copies of
 * one badge stay copies. `added` has each successor so far, with the id of the fix that brought it.
 */
function withoutTwins(repairs: Repair[], added: Map<string, string>): Repair[] {
  const earlier = new Set(added.keys())
  return repairs.filter(({ id, file, shows }) => {
    const badge = shows && `${file} ${shows}`
    return !badge || earlier.has(badge) || memoized(added, badge, () => id) === id
  })
}

async function apply(
  repairs: Repair[],
  pages: Page[],
  pendingEdits: PendingEdits,
): Promise<Repair[]> {
  const project = pages[0]?.project
  const inManifest = repairs.filter((repair) => 'edits' in repair)
  const made: Repair[] = project ? await pendingEdits.editEach(project, inManifest) : []
  for (const repair of repairs.filter((each) => 'fileChange' in each)) {
    pendingEdits.write(repair.fileChange)
    made.push(repair)
  }
  for (const page of pages) {
    const { document } = page
    const wanted = repairs
      .filter((repair) => 'image' in repair)
      .filter((each) => each.page === page)
    const result = wanted.length > 0 ? await editImages(document, wanted) : undefined
    if (!result?.made.length) continue
    pendingEdits.write(
      fileChange(
        document.path,
        document.bytes,
        encode(splice(document.text, result.edits), document.encoding),
      ),
    )
    made.push(...result.made)
  }
  return made
}
