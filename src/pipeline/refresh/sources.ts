// Where a refresh may look, and what it brings back.

import type { Lock } from '../../model/lock/lock.js'
import type { Collected } from '../../model/reports/collected.js'
import type { Details } from '../../model/reports/details.js'
import { type RepositoryName, slugOf } from '../../model/repository/name.js'
import type { ApiAccess, GitHubClient } from '../../platform/github/client.js'
import type { Web } from '../../platform/network/web.js'
import { memoized } from '../../platform/text/memoize.js'
import type { Problem } from '../../platform/text/problem.js'
import type { Workspace } from '../../platform/workspace/workspace.js'
import type { ImageStore } from '../open/image-store.js'
import type { JobFreshness } from './job-freshness.js'

/** A project's files. */
export interface Folder {
  workspace: Workspace
  root: string
  /** The reports that other jobs have handed to this one. */
  collected?: Collected | undefined
}

export interface Sources {
  passed: ReadonlyMap<string, string>
  /** The values or presets that this run must supply. */
  required?: readonly string[]
  /** The run whose end started this job, as its event describes it. */
  finishedRun?: unknown
  /** Absent when no request may be made. */
  network: Network | undefined
  /** Whether git tracks these files. With no network, a report is read only if it does. */
  isTracked?(patterns: string[]): boolean
  /** Whether the repository's history has a file at this path. */
  wasCommitted?: ((path: string) => Promise<boolean>) | undefined
  /** For `mode: publish`: what the test jobs have handed over. */
  collected?: Collected | undefined
  /** The working tree, where the project is a commit. */
  job?: Folder
  /** The project's lock with the values of our open pull request laid over it. */
  pendingLock?: Lock | undefined
  /** This project's lock on a badges branch. Nothing when the branch has none. */
  lockOn?(branch: string, path: string): Promise<Lock | undefined>
  /** Every place where this project has kept images, for a mirror whose source has gone. */
  allStores?(): Promise<ImageStore[]>
  /** This run also looks after the badges branch. */
  publishes?: boolean
  /** Asked before a value that only this job knows replaces the lock's. */
  freshness?: JobFreshness
}

/** Which reports were read for a value. */
export interface ReportLog {
  name: string
  title: string
  /** Each report with its own figure, and each file that was left out. */
  lines: string[]
}

export interface Refreshed {
  lock: Lock
  /** The mirrors that were fetched, by their paths from the project root. */
  downloads: Map<string, Uint8Array>
  /** The values that this job measured, and was free to record. */
  measured: Set<string>
  /** The values whose sources answered. */
  supplied: Set<string>
  readings: ReportLog[]
  /** What is behind each figure that this run took from reports, and the commit that it measured. */
  details: Map<string, Details & { commit: string | undefined }>
  /** These fail the run, once the values that it did bring have landed. */
  lateErrors: Problem[]
  problems: Problem[]
}

export function asLocked(lock: Lock): Refreshed {
  return {
    lock,
    downloads: new Map(),
    measured: new Set(),
    supplied: new Set(),
    readings: [],
    details: new Map(),
    lateErrors: [],
    problems: [],
  }
}

export interface Access extends ApiAccess {
  /** Any URL may lead to a loopback or private address. */
  privateHosts?: boolean | undefined
}

/** Loads a client when it is first needed, and keeps it, so that no question is asked twice. */
export class Network {
  readonly #access: Access
  readonly #clients = new Map<string, Promise<GitHubClient>>()
  #web: Promise<Web> | undefined

  constructor(access: Access) {
    this.#access = access
  }

  github(repository: RepositoryName): Promise<GitHubClient> {
    return memoized(this.#clients, slugOf(repository).toLowerCase(), async () => {
      const { GitHubClient: Client } = await import('../../platform/github/client.js')
      return new Client(this.#access, repository)
    })
  }

  async download(url: string): Promise<Uint8Array> {
    this.#web ??= import('../../platform/network/web.js').then(
      (module) => new module.Web(this.#access.privateHosts === true),
    )
    return (await this.#web).download(url)
  }
}
