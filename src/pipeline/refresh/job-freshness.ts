// Where the job that measured a report or a passed value stands on the target branch.

import { giveUp } from '../../model/reports/report.js'
import type { GitHubClient } from '../../platform/github/client.js'
import { type CommitSettings, hasOurTrailer } from '../../platform/github/commit-message.js'
import { ignoreNotFound } from '../../platform/github/refusals.js'
import type { Snapshot } from '../../platform/github/snapshot.js'
import { memoized } from '../../platform/text/memoize.js'
import { quote } from '../../platform/text/problem.js'
import type { LaterCommit, Origin } from './values-trailer.js'

/** What the event says of the job's commit. */
export interface Provenance {
  /** The commit that the job's values describe. Absent when that is one of another repository. */
  commit: string | undefined
  /** The branch, where the event vouches for it. */
  branch: string | undefined
  /** The event shows that they come from a pull request. */
  fromPullRequest?: boolean
}

export interface MeasuringJob extends Provenance {
  /** GITHUB_RUN_ID */
  run: number
  isRerun: boolean
}

interface Branch {
  api: GitHubClient
  branch: string
  commit: CommitSettings
}

/** Asks GitHub each question once for each head. */
export class JobFreshness {
  readonly origin: Origin
  readonly #job: MeasuringJob
  readonly #target: Branch
  readonly #isPart = new Map<string, Promise<boolean>>()
  readonly #since = new Map<string, Promise<LaterCommit[]>>()

  constructor(job: MeasuringJob, target: Branch) {
    this.origin = { checkout: job.commit ?? '', run: job.run }
    this.#job = job
    this.#target = target
  }

  /** Gives up on the value, unless the job's commit is part of the target branch. */
  async check({ commit: { sha: head } }: Snapshot): Promise<void> {
    const { commit, branch, fromPullRequest } = this.#job
    const { api, branch: target } = this.#target
    const isPartOfIt = async (): Promise<boolean> =>
      !commit ||
      commit === head ||
      (await api.compare(head, commit).catch(ignoreNotFound))?.ahead_by === 0
    if (fromPullRequest || (branch !== target && !(await memoized(this.#isPart, head, isPartOfIt))))
      giveUp(`this job measured another branch than ${quote(target)}`)
  }

  /** The commits from the job's checkout to the head. */
  since({ commit: { sha: head } }: Snapshot): Promise<LaterCommit[]> {
    const base = this.#job.commit
    return memoized(this.#since, head, async () => {
      const comparison =
        base && base !== head
          ? await this.#target.api.compare(base, head).catch(ignoreNotFound)
          : undefined
      return (comparison?.commits ?? []).map(({ sha, commit }) => ({
        sha,
        message: commit.message,
      }))
    })
  }

  /** A later commit's job leaves no trace if its value looks the same, so a re-run assumes one. */
  async isOutdated(head: Snapshot): Promise<boolean> {
    const [subject = ''] = this.#target.commit.message.split('\n')
    const isOurs = ({ message }: LaterCommit): boolean =>
      message.startsWith(subject) || hasOurTrailer(message)
    return this.#job.isRerun && !(await this.since(head)).every(isOurs)
  }
}
