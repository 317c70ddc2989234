// `doctor: fix`: delivers the doctor's fixes, with or without a manifest.

import {
  askingGitHub,
  type DoctorOptions,
  type DoctorRun,
  runDoctor,
} from '../commands/doctor/run.js'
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
import { withManifest } from '../pipeline/open/project.js'
import { Network } from '../pipeline/refresh/sources.js'
import type { Snapshot } from '../platform/github/snapshot.js'
import { isError, type Problem } from '../platform/text/problem.js'
import { isReview } from './event.js'
import { asWarnings, doctorOptions } from './findings.js'
import { isUnguardedFork } from './guards.js'
import { requestAtHead } from './head-request.js'
import { DEFAULT_BODY, DEFAULT_MESSAGE } from './inputs.js'
import { advised, connect, leftAlone } from './publish.js'
import { isOtherRepository, type Route } from './route.js'
import type { Run } from './run.js'

const MESSAGE = 'docs: fix broken badges'
const BODY =
  'readme-assets found badges that are broken, and changed nothing else. It keeps this pull request current. Close it, and these changes are not proposed again.'

/** Whether the run has a manifest, and so also has its usual work to do. */
export async function hasManifest({ inputs, event, checkout, request }: Run): Promise<boolean> {
  if (isOtherRepository(inputs, event) && !request.manifest) return false
  return (await withManifest(localWorkspace(checkout), request)) !== undefined
}

export async function fixBadges(run: Run, route: Route): Promise<Outcome> {
  const { checkout, request, event } = run
  const workspace = localWorkspace(checkout)
  const options = doctorOptions(run)
  if (route.mode === 'check' || isReview(event))
    return withRemaining('none', await runDoctor(workspace, request, options))
  if (route.mode !== 'write') return publishFixes(run, route.mode, route.branch)

  const asking = askingGitHub(request, new Network(run.access))
  const fixed = await runDoctor(workspace, asking, { ...options, fix: true })
  await writeChanges(checkout.directory, fixed.plan.changes)
  return withRemaining(fixed.plan.changes.length > 0 ? 'written' : 'none', fixed)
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
    const planner = new FixPlanner(run, network, refused)
    const images = new ImagePublisher(
      { api, commit: inputs.commit },
      new BadgesBranches(api, checkout),
    )
    const target = { api, url: repository.url, checkout, branch, planner, images, ...settings }
    const outcome = await deliver(target, delivered)
    const problems =
      planner.last && !outcome.plan.problems.some(isError) ? await remaining(planner.last) : []
    return { ...outcome, problems: [...outcome.problems, ...problems] }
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
  last: DoctorRun | undefined
  readonly #run: Run
  readonly #options: DoctorOptions

  constructor(run: Run, network: Network, refused: ReadonlySet<string>) {
    const request = askingGitHub(run.request, network, true)
    // The files come from the branch's head, so a sparse checkout lacks none of them.
    request.environment.hasAllFiles = true
    this.#run = { ...run, request }
    this.#options = { ...doctorOptions(run), refused, fix: true }
  }

  async planAt({ workspace }: Snapshot): Promise<HeadPlan> {
    this.last = await runDoctor(workspace, await requestAtHead(this.#run, workspace), this.#options)
    const { plan } = this.last
    await checkNotInLfs(workspace, plan.changes)
    return { plan, trailers: [fixesTrailer(plan)], images: [] }
  }

  async planCleanUp(): Promise<[]> {
    return []
  }
}

async function withRemaining(operation: 'none' | 'written', fixed: DoctorRun): Promise<Outcome> {
  const { plan } = fixed
  return { operation, plan, problems: plan.problems.some(isError) ? [] : await remaining(fixed) }
}

async function remaining({ report }: DoctorRun): Promise<Problem[]> {
  let errors: Problem[] = []
  const warnings = await asWarnings(async () => {
    const { findings, problems } = await report()
    errors = problems.some(isError) ? problems : []
    return findings
  })
  return [...errors, ...warnings]
}
