// `doctor: fix`: delivers the doctor's fixes, with or without a manifest.

import type { FixScope } from '../commands/doctor/fix.js'
import { openPages } from '../commands/doctor/open.js'
import { planFixes } from '../commands/doctor/plan-fixes.js'
import { RULES } from '../commands/doctor/rules.js'
import { PendingEdits } from '../commands/editor/pending-edits.js'
import { EMPTY_PLAN, type Plan } from '../pipeline/compare/plan.js'
import { ImagePublisher } from '../pipeline/deliver/badges-branch.js'
import {
  FIXES_BRANCH_PREFIX,
  fixesTrailer,
  refusedFixes,
} from '../pipeline/deliver/closed-proposals.js'
import { type DeliveryMode, deliver } from '../pipeline/deliver/deliver.js'
import type { Delivery, HeadPlan, Outcome, Planner } from '../pipeline/deliver/delivery.js'
import { writeChanges } from '../pipeline/deliver/working-tree.js'
import { BadgesBranches } from '../pipeline/open/badges-branches.js'
import { checkNotInLfs } from '../pipeline/open/lfs.js'
import { localWorkspace } from '../pipeline/open/local.js'
import { type Request, withManifest } from '../pipeline/open/project.js'
import { Network } from '../pipeline/refresh/sources.js'
import type { Snapshot } from '../platform/github/snapshot.js'
import { isError, type Problem } from '../platform/text/problem.js'
import type { Workspace } from '../platform/workspace/workspace.js'
import { isReview } from './event.js'
import { scopeOf, warningsOn } from './findings.js'
import { isUnguardedFork } from './guards.js'
import { requestAtHead } from './head-request.js'
import { DEFAULT_BODY, DEFAULT_MESSAGE } from './inputs.js'
import { advised, connect, leftAlone } from './publish.js'
import { isOtherRepository, type Route } from './route.js'
import type { Run } from './run.js'

const MESSAGE = 'docs: fix broken badges'
const BODY =
  'readme-assets found badges that are broken, and changed nothing else. It keeps this pull request current. Close it, and these changes are not proposed again.'

/** The files as the fixes leave them, where the remaining findings are looked for. */
interface Fixed {
  workspace: Workspace
  request: Request
  scope: FixScope
}

/** Whether the run has a manifest, and so also has its usual work to do. */
export async function hasManifest({ inputs, event, checkout, request }: Run): Promise<boolean> {
  if (isOtherRepository(inputs, event) && !request.manifest) return false
  return (await withManifest(localWorkspace(checkout), request)) !== undefined
}

export async function fixBadges(run: Run, route: Route): Promise<Outcome> {
  const { checkout, request, event } = run
  const workspace = localWorkspace(checkout)
  if (route.mode === 'check' || isReview(event)) {
    const problems = await remaining({ workspace, request, scope: scopeOf(run) }, run)
    return { operation: 'none', plan: EMPTY_PLAN, problems }
  }
  if (route.mode !== 'write') return publishFixes(run, route.mode, route.branch)

  const scope = { ...scopeOf(run, { network: new Network(run.access) }), sparesWorkflows: true }
  const pendingEdits = new PendingEdits(workspace)
  const plan = await planFixes(pendingEdits, request, scope)
  await writeChanges(checkout.directory, plan.changes)
  const outcome: Outcome = {
    operation: plan.changes.length > 0 ? 'written' : 'none',
    plan,
    problems: [],
  }
  return withRemaining(outcome, { workspace: pendingEdits.workspace, request, scope }, run)
}

async function publishFixes(
  run: Run,
  mode: DeliveryMode,
  named: string | undefined,
): Promise<Outcome> {
  const { inputs, checkout } = run
  const delivered = mode === 'commit' ? mode : 'pull-request'
  const { api, network, repository } = await connect(run, mode)
  try {
    if (await isUnguardedFork(api, run)) return leftAlone('This is a fork, so it was left alone.')
    const branch = named ?? (await api.defaultBranch())
    const settings = await settingsFor(run, branch)
    const refused = await refusedFixes(api, settings.pullRequest.branch)
    // The files come from the branch's head, so a sparse checkout lacks none of them.
    const sources = { network, needsAnswers: true, hasAllFiles: true }
    const planner = new FixPlanner(run, {
      ...scopeOf(run, sources),
      refused,
      sparesWorkflows: true,
    })
    const images = new ImagePublisher(
      { api, commit: inputs.commit },
      new BadgesBranches(api, checkout),
    )
    const target = { api, url: repository.url, checkout, branch, planner, images, ...settings }
    const outcome = await deliver(target, delivered)
    return planner.last ? await withRemaining(outcome, planner.last, run) : outcome
  } catch (thrown) {
    throw advised(thrown, delivered)
  }
}

/** Beside an update, `pr-branch` is that of the update. */
async function settingsFor(
  run: Run,
  base: string,
): Promise<
  Pick<Delivery, 'commit'> & { pullRequest: Delivery['pullRequest'] & { branch: string } }
> {
  const { commit, pullRequest } = run.inputs
  const ownOr = (given: string, usual: string, own: string): string =>
    given === usual ? own : given
  const named = (await hasManifest(run)) ? undefined : pullRequest.branch
  return {
    commit: { ...commit, message: ownOr(commit.message, DEFAULT_MESSAGE, MESSAGE) },
    pullRequest: {
      ...pullRequest,
      branch: named ?? FIXES_BRANCH_PREFIX + base,
      title: ownOr(pullRequest.title, DEFAULT_MESSAGE, MESSAGE),
      body: ownOr(pullRequest.body, DEFAULT_BODY, BODY),
    },
  }
}

class FixPlanner implements Planner {
  last: Fixed | undefined
  readonly #run: Run
  readonly #scope: FixScope

  constructor(run: Run, scope: FixScope) {
    this.#run = run
    this.#scope = scope
  }

  async planAt(head: Snapshot): Promise<HeadPlan> {
    const request = await requestAtHead(this.#run, head.workspace)
    const pendingEdits = new PendingEdits(head.workspace)
    const plan: Plan = await planFixes(pendingEdits, request, this.#scope)
    await checkNotInLfs(head.workspace, plan.changes)
    this.last = { workspace: pendingEdits.workspace, request, scope: this.#scope }
    return { plan, trailers: [fixesTrailer(plan)], images: [] }
  }

  async planCleanUp(): Promise<[]> {
    return []
  }
}

async function withRemaining(outcome: Outcome, fixed: Fixed, run: Run): Promise<Outcome> {
  if (outcome.plan.problems.some(isError)) return outcome
  return { ...outcome, problems: [...outcome.problems, ...(await remaining(fixed, run))] }
}

async function remaining({ workspace, request, scope }: Fixed, run: Run): Promise<Problem[]> {
  const { pages, problems } = await openPages(workspace, request, scope)
  return problems.some(isError) ? problems : warningsOn(async () => pages, RULES, run)
}
