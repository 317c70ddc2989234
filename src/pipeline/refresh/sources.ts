// Where a refresh may look, and what it brings back.

import type { Lock } from '../../model/lock/lock.js'
import { type Repository, slugOf } from '../../model/repository/repository.js'
import type { ApiAccess, GitHubClient } from '../../platform/github/client.js'
import type { Web } from '../../platform/network/web.js'
import { memoized } from '../../platform/text/memoize.js'
import type { Problem } from '../../platform/text/problem.js'
import type { Workspace } from '../../platform/workspace/workspace.js'

/** A project's files. */
export interface Folder {
  workspace: Workspace
  root: string
}

export interface Sources {
  passed: ReadonlyMap<string, string>
  /** Absent when no request may be made. */
  network: Network | undefined
  /** Whether git tracks these files. With no network, a report is read only if it does. */
  isTracked?(patterns: string[]): boolean
  /** The working tree, where the project is a commit. */
  job?: Folder
  /** The last values, where they are not those of the project's own lock. */
  last?: Lock
  /** This project's lock on a badges branch. Nothing when the branch has none. */
  lockOn?(branch: string, path: string): Promise<Lock | undefined>
  /** The copy of a mirrored URL that this project has under another name, or on another branch. */
  copyOf?(url: string): Promise<Uint8Array | undefined>
  /** Whether a document links to this file of a badges branch already. */
  isLinked?(path: string): boolean
  /** This run also looks after the badges branch. */
  publishes?: boolean
  /** Asked before a value that only this job knows replaces the lock's. */
  mayReplace?(name: string): Promise<boolean>
}

export interface Refreshed {
  lock: Lock
  /** The mirrors that were fetched, by their paths from the project root. */
  downloads: Map<string, Uint8Array>
  problems: Problem[]
}

export function asLocked(lock: Lock): Refreshed {
  return { lock, downloads: new Map(), problems: [] }
}

/** Loads a client when it is first needed, and keeps it, so that no question is asked twice. */
export class Network {
  readonly #access: ApiAccess
  readonly #clients = new Map<string, Promise<GitHubClient>>()
  #web: Promise<Web> | undefined

  constructor(access: ApiAccess) {
    this.#access = access
  }

  github(repository: Repository): Promise<GitHubClient> {
    return memoized(this.#clients, slugOf(repository).toLowerCase(), async () => {
      const { GitHubClient: Client } = await import('../../platform/github/client.js')
      return new Client(this.#access, repository)
    })
  }

  async download(url: string): Promise<Uint8Array> {
    this.#web ??= import('../../platform/network/web.js').then((module) => new module.Web())
    return (await this.#web).download(url)
  }
}
