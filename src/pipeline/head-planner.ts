// Plans at a branch's head, as often as it moves: the documents, and the images on a badges branch.

import { type Lock, readableLock } from '../model/lock/lock.js'
import { branchLockPath } from '../model/lock/lock-file.js'
import { withPending } from '../model/lock/pending.js'
import type { Snapshot } from '../platform/github/snapshot.js'
import { valueAt } from '../platform/text/data-text.js'
import { DATA_FILE_SIZE } from '../platform/text/limits.js'
import { isError, ProblemError, sortedProblems } from '../platform/text/problem.js'
import type { Change } from '../platform/workspace/tree.js'
import type { Workspace } from '../platform/workspace/workspace.js'
import { emptyFormerBranch } from './compare/former-branch.js'
import { withoutBrokenImages } from './compare/missing-images.js'
import { changedValues, type Plan } from './compare/plan.js'
import { vercelOptOuts } from './compare/vercel.js'
import type { BranchPlan } from './deliver/badges-branch.js'
import type { HeadPlan, Pending, Planner } from './deliver/delivery.js'
import { makePlan } from './make-plan.js'
import {
  type BadgesBranch,
  type BadgesBranches,
  refuseOutputBranch,
} from './open/badges-branches.js'
import { branchStore } from './open/branch-store.js'
import { folderStore } from './open/folder-store.js'
import { linksTo } from './open/image-links.js'
import type { ImageStore } from './open/image-store.js'
import { checkNotInLfs } from './open/lfs.js'
import { checkLinkedRepository } from './open/linked-repository.js'
import { localWorkspace } from './open/local.js'
import type { Project } from './open/project.js'
import { JobFreshness, type MeasuringJob, type TargetBranch } from './refresh/job-freshness.js'
import type { Sources } from './refresh/sources.js'
import { valuesTrailer } from './refresh/values-trailer.js'

/** The job that this run is a step of. */
export interface Job extends MeasuringJob {
  sources: Sources
  /** Opens the project among a commit's files. */
  open(workspace: Workspace): Promise<Project>
}

/** The branch that a run delivers to. */
export interface Target extends TargetBranch {
  /** The user named the branch. */
  isNamed: boolean
  /** Other branches that the run writes to. */
  reserved: string[]
}

/** A project at one head, and where its values come from there. */
interface OpenedHead {
  head: Snapshot
  project: Project
  sources: Sources
}

export class HeadPlanner implements Planner {
  readonly #job: Job
  readonly #target: Target
  readonly #branches: BadgesBranches
  #last: OpenedHead | undefined

  constructor(job: Job, target: Target, branches: BadgesBranches) {
    this.#job = job
    this.#target = target
    this.#branches = branches
  }

  /** Whether this run looks after the project's badges branches. */
  get publishes(): boolean {
    return this.#last?.sources.publishes === true
  }

  async #open(
    head: Snapshot,
    pending?: Pending,
  ): Promise<OpenedHead & { freshness: JobFreshness }> {
    const project = await this.#job.open(head.workspace)
    const freshness = new JobFreshness(
      this.#job,
      this.#target,
      project,
      head,
      pending?.branch.commit,
    )
    const sources = { ...(await this.#sourcesFor(project, pending)), freshness }
    this.#last = { head, project, sources }
    return { ...this.#last, freshness }
  }

  /** The badges branch alone, whatever the documents would need. */
  async planImagesAt(head: Snapshot): Promise<BranchPlan & Plan> {
    const opened = await this.#open(head)
    const { problems } = opened.project
    const images = problems.some(isError) ? undefined : await this.#planImages(opened, [])
    if (!images) throw new ProblemError(problems)
    return images
  }

  async planAt(head: Snapshot, pending?: Pending): Promise<HeadPlan> {
    const { project, sources, freshness } = await this.#open(head, pending)
    const plan = await withoutBrokenImages(await makePlan(project, sources))
    await checkNotInLfs(head.workspace, plan.changes)
    const measured = plan.values.filter(({ isMeasured }) => isMeasured)
    const trailers =
      changedValues(plan).length > 0 ? [valuesTrailer(freshness.origin, measured)] : []
    const images = plan.problems.some(isError)
      ? undefined
      : await this.#planImages({ head, project, sources }, [])
    const names = [plan, images].some((each) => each?.problems.some(isError))
      ? []
      : measured.map(({ name }) => name)
    const measurement = await freshness.measurementOf(names)
    if (!images) return { plan, trailers, images: [], measurement }

    const problems = sortedProblems([...plan.problems, ...images.problems])
    const changes = problems.some(isError) ? [] : plan.changes
    const readings = [plan, images].flatMap((each) => each.readings ?? [])
    const lateErrors = [plan, images].flatMap((each) => each.lateErrors ?? [])
    return {
      plan: { ...plan, changes, problems, readings, lateErrors },
      trailers,
      images: [images],
      measurement,
    }
  }

  async planCleanUp(landed: readonly Change[]): Promise<BranchPlan[]> {
    // A run over only some documents cannot know what the others link to.
    if (!this.#last?.sources.publishes || this.#last.project.request.files) return []
    const { project } = this.#last
    const plans: BranchPlan[] = []
    for (const name of project.lockFile.lock.branches ?? []) {
      if (name === project.manifest.options.outputBranch) continue
      const { branch, store } = await this.#openBranch(project, name, landed)
      const { inDocuments } = linksTo(name, project, landed, this.#job.checkout)
      plans.push({ branch, changes: await emptyFormerBranch(project, store, inDocuments) })
    }
    const current = landed.length > 0 ? await this.#planImages(this.#last, landed) : undefined
    return current ? [...plans, current] : plans
  }

  async #planImages(
    { head, project, sources }: OpenedHead,
    landed: readonly Change[],
  ): Promise<(BranchPlan & Plan) | undefined> {
    const { outputBranch } = project.manifest.options
    if (!outputBranch || !sources.publishes) return undefined
    const { branch, store } = await this.#openBranch(project, outputBranch, landed)
    await this.#branches.checkUnrelated(branch, head)
    const { network } = sources
    if (network)
      await checkLinkedRepository(project, this.#target.api, (each) => network.github(each))
    const plan = await makePlan(project, sources, store)
    const settings = plan.changes.length > 0 ? await vercelOptOuts(project, branch.tip) : []
    return { branch, settings, ...plan }
  }

  async #openBranch(
    project: Project,
    name: string,
    landed: readonly Change[],
  ): Promise<{ branch: BadgesBranch; store: ImageStore }> {
    const branch = await this.#branches.read(name, branchLockPath(project.lockFile))
    const { anywhere } = linksTo(name, project, landed, this.#job.checkout)
    return { branch, store: branchStore(project, branch, anywhere) }
  }

  async #sourcesFor(project: Project, pending: Pending | undefined): Promise<Sources> {
    const { checkout, sources } = this.#job
    const { lock, path } = project.lockFile
    const { outputBranch } = project.manifest.options
    const names = [...new Set([outputBranch ?? [], lock.branches ?? []].flat())]
    const publishes = names.length > 0 && (await this.#mayPublish(outputBranch))
    const allStores = async (): Promise<ImageStore[]> => {
      const opened = await Promise.all(names.map((name) => this.#openBranch(project, name, [])))
      return [folderStore(project), ...opened.map(({ store }) => store)]
    }
    return {
      ...sources,
      job: {
        workspace: localWorkspace(checkout),
        root: checkout.root,
        collected: sources.collected,
      },
      pendingLock:
        pending &&
        withPending(lock, await lockAt(pending.fork, path), await lockAt(pending.branch, path)),
      publishes,
      wasCommitted: (file) => this.#wasCommitted(file),
      lockOn: async (name, lockPath) => (await this.#branches.read(name, lockPath)).lock,
      ...(publishes && { allStores }),
    }
  }

  /** A checkout usually has one commit, so GitHub is asked too. */
  async #wasCommitted(path: string): Promise<boolean> {
    const { api, branch } = this.#target
    if (this.#job.checkout.git.isInHistory(path)) return true
    const commits = await api.get('/commits', { sha: branch, path, per_page: 1 }).catch(() => [])
    return valueAt(commits, [0]) !== undefined
  }

  async #mayPublish(outputBranch: string | undefined): Promise<boolean> {
    const { api, branch, isNamed, reserved } = this.#target
    if (outputBranch === branch) refuseOutputBranch(branch, 'is the target branch')
    if (outputBranch && reserved.includes(outputBranch))
      refuseOutputBranch(outputBranch, 'is the pull request’s branch')
    return isNamed || branch === (await api.defaultBranch())
  }
}

function lockAt({ workspace }: Snapshot, path: string): Promise<Lock> {
  return readableLock(path, () => workspace.readText(path, DATA_FILE_SIZE))
}
