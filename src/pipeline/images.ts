// Keeps a project's images on its badges branch: new ones land before the document that shows them,
// and old ones go after the last link to them has.

import type { Lock } from '../model/lock/lock.js'
import { branchLockPath } from '../model/lock/lock-file.js'
import { ignoreNotFound } from '../platform/github/refusals.js'
import type { Snapshot } from '../platform/github/snapshot.js'
import { isError, type Problem } from '../platform/text/problem.js'
import type { Change } from '../platform/workspace/tree.js'
import { type BranchContent, planImages, withoutLeftovers } from './branch-images.js'
import {
  type BadgesBranch,
  checkUnrelated,
  commitImages,
  type Publisher,
  readBadgesBranch,
} from './deliver/badges-branch.js'
import type { Published } from './deliver/delivery.js'
import { type Links, linksTo } from './deliver/image-links.js'
import { lastCopy } from './deliver/mirror-copies.js'
import { retryOnConflict } from './deliver/race.js'
import type { Project } from './open/project.js'
import type { JobFreshness } from './refresh/job-freshness.js'
import type { Sources } from './refresh/sources.js'
import type { Origin } from './refresh/values-trailer.js'

export class ImageKeeper {
  /** All that this run has changed there. */
  published: Published | undefined
  readonly #publisher: Publisher
  readonly #freshness: JobFreshness
  #lingering: string[] = []

  constructor(publisher: Publisher, freshness: JobFreshness) {
    this.#publisher = publisher
    this.#freshness = freshness
  }

  async lockOn(branch: string, path: string): Promise<Lock | undefined> {
    return (await readBadgesBranch(this.#publisher, branch, path)).lock
  }

  copyOf(project: Project, url: string): Promise<Uint8Array | undefined> {
    return lastCopy(this.#publisher, project, url)
  }

  /** With an error among the problems, nothing was published. */
  publish(project: Project, name: string, sources: Sources, head: Snapshot): Promise<Problem[]> {
    return retryOnConflict(async () => {
      const branch = await readBadgesBranch(this.#publisher, name, branchLockPath(project.lockFile))
      await checkUnrelated(this.#publisher, branch, head)
      const measured = new Set<string>()
      const mayReplace = async (value: string): Promise<boolean> => {
        await this.#freshness.check(head)
        const row = branch.lock?.values[value]
        const isFree = !row || !(await this.#isOlderThan(row.measured, head))
        if (isFree) measured.add(value)
        return isFree
      }
      const plan = await planImages(
        project,
        { ...sources, mayReplace },
        contentOf(branch, linksTo(name, project, [], this.#publisher.checkout)),
      )
      if (plan.problems.some(isError)) return plan.problems

      for (const [value, row] of Object.entries(plan.lock.values)) {
        const isNew = row.value !== branch.lock?.values[value]?.value
        if (isNew && measured.has(value))
          plan.lock.values[value] = { ...row, measured: this.#freshness.origin }
      }
      this.#lingering = plan.lingering
      this.#record(await commitImages(this.#publisher, branch, plan))
      return plan.problems
    })
  }

  /** `landed` are this run's changes to the target branch, if they are on it by now. */
  async cleanUp(project: Project, landed: readonly Change[]): Promise<void> {
    if (project.request.files) return
    const { outputBranch } = project.manifest.options
    for (const name of project.lockFile.lock.branches ?? []) {
      if (name !== outputBranch) await this.#remove(name, project, landed, undefined)
    }
    if (outputBranch && this.#lingering.length > 0 && landed.length > 0)
      await this.#remove(outputBranch, project, landed, this.#lingering)
  }

  /** Those files, or all, where nothing links to them. */
  #remove(
    name: string,
    project: Project,
    landed: readonly Change[],
    paths: string[] | undefined,
  ): Promise<void> {
    return retryOnConflict(async () => {
      const branch = await readBadgesBranch(this.#publisher, name, branchLockPath(project.lockFile))
      if (!branch.lock) return
      const files = Object.entries(branch.lock.files).filter(
        ([path]) => paths && !paths.includes(path),
      )
      const lock = {
        ...branch.lock,
        values: paths ? branch.lock.values : {},
        files: Object.fromEntries(files),
      }
      const start = { changes: [], problems: [], lingering: [], lock }
      const links = linksTo(name, project, landed, this.#publisher.checkout)
      const plan = await withoutLeftovers(start, contentOf(branch, links))
      // Until the documents have left the branch, a pull request may still have to carry the values over.
      if (plan.lingering.some(links.inDocuments)) plan.lock.values = branch.lock.values
      this.#record(await commitImages(this.#publisher, branch, plan))
    })
  }

  async #isOlderThan(theirs: Origin | undefined, head: Snapshot): Promise<boolean> {
    const { checkout, run } = this.#freshness.origin
    if (await this.#freshness.isOutdated(head)) return true
    if (!theirs || !checkout || !theirs.checkout) return false
    if (theirs.checkout === checkout) return theirs.run > run
    if (theirs.run < run)
      return (await this.#freshness.since(head)).some(({ sha }) => sha === theirs.checkout)
    // A later run may have a commit that was pushed after we read the head.
    const comparison = await this.#publisher.api
      .compare(theirs.checkout, checkout)
      .catch(ignoreNotFound)
    return comparison?.ahead_by === 0
  }

  #record(published: Published | undefined): void {
    if (published)
      this.published = {
        ...published,
        files: [...new Set([...(this.published?.files ?? []), ...published.files])],
      }
  }
}

function contentOf({ tip, lock }: BadgesBranch, { anywhere }: Links): BranchContent {
  return { lock, isLinked: anywhere, blobAt: async (path) => (await tip?.entry(path))?.sha }
}
