// What a delivery is given, and what it reports.

import type { GitHubClient } from '../../platform/github/client.js'
import type { CommitSettings } from '../../platform/github/commit-message.js'
import type { Snapshot } from '../../platform/github/snapshot.js'
import type { Problem } from '../../platform/text/problem.js'
import type { Checkout } from '../../platform/workspace/checkout.js'
import type { Change } from '../../platform/workspace/tree.js'
import type { Plan } from '../compare/plan.js'
import type { Measurement } from '../refresh/job-freshness.js'
import type { BranchPlan, ImagePublisher, Published } from './badges-branch.js'

export interface PullRequestSettings {
  /** Default: `readme-assets/BASE`. */
  branch: string | undefined
  title: string
  body: string
  labels: string[]
  reviewers: string[]
  draft: boolean
}

/** One delivery to one branch. */
export interface Delivery {
  api: GitHubClient
  /** The repository's page. */
  url: string
  checkout: Checkout
  branch: string
  commit: CommitSettings
  pullRequest: PullRequestSettings
  planner: Planner
  images: ImagePublisher
}

/** Says what should change. It only reads. */
export interface Planner {
  /** Called again whenever a branch has moved. */
  planAt(head: Snapshot, pending?: Pending): Promise<HeadPlan>
  /** What can leave the badges branches, now that these changes are on the target branch. */
  planCleanUp(landed: readonly Change[]): Promise<BranchPlan[]>
}

/** Our commit in the open pull request, and the commit that it was built on. */
export interface Pending {
  branch: Snapshot
  fork: Snapshot
}

export interface HeadPlan {
  plan: Plan
  /** For the commit's message. */
  trailers: string[]
  /** The images that must be on the badges branch before a document shows them. */
  images: BranchPlan[]
  /** What an older job has to learn of, even if no file changes. */
  measurement?: Measurement | undefined
}

export type Operation =
  | 'none'
  | 'drift'
  | 'written'
  | 'committed'
  | 'published'
  | 'pr-created'
  | 'pr-updated'
  | 'pr-closed'

export interface Outcome {
  operation: Operation
  plan: Plan
  /** The files that differ, where the plan cannot say what they should hold. */
  files?: string[] | undefined
  /** Those of the delivery. The plan has its own. */
  problems: Problem[]
  /** The repository is a fork of the one that its manifest names. */
  isLeftAlone?: boolean
  /** Its warnings deserve a job summary, even if nothing changed. */
  hasReport?: boolean
  /** Markdown for the job summary, from a run that only tells its figures. */
  figures?: string[]
  /** For the log alone. */
  notes?: string[]
  commit?: { sha: string; verified?: boolean | undefined }
  pullRequest?: { number: number; url: string }
  published?: Published | undefined
}
