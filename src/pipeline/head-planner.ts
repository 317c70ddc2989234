// Plans at a branch's head, as often as it moves, and decides whose value wins there.

import { type Lock, lockedValue, readableLock } from '../model/lock/lock.js'
import { withPending } from '../model/lock/pending.js'
import type { GitHubClient } from '../platform/github/client.js'
import type { CommitSettings } from '../platform/github/commit-message.js'
import type { Snapshot } from '../platform/github/snapshot.js'
import { dataText } from '../platform/text/data-text.js'
import { DATA_FILE_SIZE } from '../platform/text/limits.js'
import { memoized } from '../platform/text/memoize.js'
import { joinPath, relativePath } from '../platform/text/paths.js'
import { isError, type Problem, sortedProblems } from '../platform/text/problem.js'
import { type Checkout, gitOutput } from '../platform/workspace/checkout.js'
import { localFile } from '../platform/workspace/disk.js'
import type { Workspace } from '../platform/workspace/workspace.js'
import { checkNotInLfs } from './compare/lfs.js'
import { changedValues } from './compare/plan.js'
import { refuseOutputBranch } from './deliver/badges-branch.js'
import type { HeadPlan, Pending } from './deliver/delivery.js'
import { ImageKeeper } from './images.js'
import { makePlan } from './make-plan.js'
import { localWorkspace } from './open/local.js'
import type { Project } from './open/project.js'
import { JobFreshness, type MeasuringJob } from './refresh/job-freshness.js'
import type { Sources } from './refresh/sources.js'
import { isSuperseded, valuesTrailer } from './refresh/values-trailer.js'

/** The job that this run is a step of. */
export interface Job extends MeasuringJob {
  checkout: Checkout
  sources: Sources
  /** Opens the project among a commit's files. */
  open(workspace: Workspace): Promise<Project>
}

/** The branch that a run delivers to. */
export interface Target {
  api: GitHubClient
  branch: string
  commit: CommitSettings
  /** The user named the branch. */
  isNamed: boolean
  /** Other branches that the run writes to. */
  reserved: string[]
}

export class HeadPlanner {
  readonly images: ImageKeeper
  /** The last one that it opened, if this run may look after its badges branch. */
  publishing: Project | undefined
  readonly #job: Job
  readonly #target: Target
  readonly #freshness: JobFreshness
  readonly #published = new Map<string, Promise<Problem[]>>()
  readonly #checkoutLocks = new Map<string, Promise<Lock>>()

  constructor(job: Job, target: Target) {
    this.#job = job
    this.#target = target
    this.#freshness = new JobFreshness(job, target)
    this.images = new ImageKeeper({ ...target, checkout: job.checkout }, this.#freshness)
  }

  /** Also publishes the images that the plan's documents show, so that those land first. */
  async planAt(head: Snapshot, pending?: Pending): Promise<HeadPlan> {
    const project = await this.#job.open(head.workspace)
    const { checkout } = this.#job
    const { outputBranch } = project.manifest.options
    const publishes =
      Boolean(outputBranch ?? project.lockFile.lock.branches) &&
      (await this.#mayPublish(outputBranch))
    const sources: Sources = {
      ...this.#job.sources,
      job: { workspace: localWorkspace(checkout), root: checkout.root },
      publishes,
      lockOn: (branch, path) => this.images.lockOn(branch, path),
      ...(publishes && { copyOf: (url: string) => this.images.copyOf(project, url) }),
    }
    const { plan, trailers } = await this.#planDocuments(project, sources, head, pending)
    await checkNotInLfs(head.workspace, plan.changes)
    this.publishing = publishes ? project : undefined
    if (!publishes || !outputBranch || plan.problems.some(isError)) return { plan, trailers }

    const problems = await memoized(this.#published, head.commit.sha, () =>
      this.images.publish(project, outputBranch, sources, head),
    )
    const changes = problems.some(isError) ? [] : plan.changes
    return {
      plan: { ...plan, changes, problems: sortedProblems([...plan.problems, ...problems]) },
      trailers,
    }
  }

  async #mayPublish(outputBranch: string | undefined): Promise<boolean> {
    const { api, branch, isNamed, reserved } = this.#target
    if (outputBranch === branch) refuseOutputBranch(branch, 'is the target branch')
    if (outputBranch && reserved.includes(outputBranch))
      refuseOutputBranch(outputBranch, 'is the pull request’s branch')
    return isNamed || branch === (await api.defaultBranch())
  }

  async #planDocuments(
    project: Project,
    sources: Sources,
    head: Snapshot,
    pending: Pending | undefined,
  ): Promise<HeadPlan> {
    const { lock, path } = project.lockFile
    const last = pending
      ? withPending(lock, await lockAt(pending.fork, path), await lockAt(pending.branch, path))
      : lock
    const measured: string[] = []
    const mayReplace = async (name: string): Promise<boolean> => {
      await this.#freshness.check(head)
      const free = !(await this.#isSuperseded(name, project, head, pending))
      if (free) measured.push(name)
      return free
    }
    const plan = await makePlan(project, { ...sources, last, mayReplace })

    const claims = plan.values.flatMap(({ name, after }) =>
      measured.includes(name) && after ? [{ name, value: after }] : [],
    )
    return {
      plan,
      trailers:
        changedValues(plan).length > 0 ? [valuesTrailer(this.#freshness.origin, claims)] : [],
    }
  }

  async #isSuperseded(
    name: string,
    project: Project,
    head: Snapshot,
    pending: Pending | undefined,
  ): Promise<boolean> {
    const { commit } = this.#job
    if (commit === undefined || (commit === head.commit.sha && !pending)) return false
    const commits = await this.#freshness.since(head)
    const { manifest, lockFile } = project
    const atHead = lockedValue(lockFile.lock, manifest, name)
    if (atHead !== undefined && (await this.#freshness.isOutdated(head))) return true
    return isSuperseded({
      name,
      origin: this.#freshness.origin,
      since: [...commits, ...(pending ? [pending.branch.commit] : [])],
      atCheckout: lockedValue(await this.#checkoutLock(project), manifest, name),
      atHead,
    })
  }

  /** As it was checked out: an earlier step may have written to it. */
  #checkoutLock({ request, lockFile }: Project): Promise<Lock> {
    const { checkout } = this.#job
    const path = joinPath(checkout.root, relativePath(request.root, lockFile.path))
    return memoized(this.#checkoutLocks, path, () => {
      const bytes =
        gitOutput(checkout, 'show', `HEAD:${path}`) ?? localFile(checkout.directory, path)
      return readableLock(path, async () => bytes && dataText(bytes, path))
    })
  }
}

function lockAt({ workspace }: Snapshot, path: string): Promise<Lock> {
  return readableLock(path, () => workspace.readText(path, DATA_FILE_SIZE))
}
