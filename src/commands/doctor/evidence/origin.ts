// What git and GitHub know of a repository, beyond its files. Where neither knows, there is no answer.

import { parseRepository, type Repository, serverOf } from '../../../model/repository/repository.js'
import type { Network } from '../../../pipeline/refresh/sources.js'
import type { GitHubClient } from '../../../platform/github/client.js'
import { ignoreNotFound } from '../../../platform/github/refusals.js'
import { RequestFailure } from '../../../platform/network/failure.js'
import { scalarText, valueAt } from '../../../platform/text/data-text.js'
import { encodePath } from '../../../platform/text/paths.js'
import type { Checkout } from '../../../platform/workspace/checkout.js'
import { Clone } from './clone.js'
import { History } from './history.js'

export interface OriginSources {
  /** A clone of the repository. */
  checkout?: Checkout | undefined
  /** Absent when no request may be made. */
  network?: Network | undefined
  /** The server that `network` speaks to. */
  server?: string | undefined
  /** An outage ends the run. Otherwise it would look as if a fault had gone. */
  needsAnswers?: boolean
  /** The files do not come from the checkout, so it does not matter if that is sparse. */
  hasAllFiles?: boolean
  /** As the run's event says. */
  isPrivate?: boolean | undefined
}

export class Origin {
  readonly clone: Clone
  readonly history: History
  readonly isPrivate: boolean
  readonly #sources: OriginSources
  #isOutOfReach = false

  constructor(sources: OriginSources = {}) {
    this.clone = new Clone(sources.checkout, sources.server)
    this.history = new History(sources.checkout)
    this.isPrivate = sources.isPrivate === true
    this.#sources = sources
  }

  /** A file that is not there may still be in the repository. */
  mayLackFiles(): boolean {
    return !this.#sources.hasAllFiles && this.clone.isSparse()
  }

  /** Whether GitHub may be asked. */
  get mayAsk(): boolean {
    return this.#sources.network !== undefined
  }

  /** Whether it has a branch or a tag of this name. */
  async hasBranch(repository: Repository, name: string): Promise<boolean | undefined> {
    const asked = await this.#ask(repository, async (api) => {
      // A repository that the token cannot see answers 404 for every branch.
      await api.get('')
      for (const kind of ['heads', 'tags']) {
        if (await api.get(`/git/ref/${kind}/${encodePath(name)}`).catch(ignoreNotFound)) return true
      }
      return false
    })
    return asked ?? this.clone.hasBranch(repository, name)
  }

  async defaultBranch(repository: Repository): Promise<string | undefined> {
    return (await this.#fact(repository, 'default_branch')) ?? this.clone.defaultBranch(repository)
  }

  /** GitHub answers for a former name with the repository as it is called now. */
  async presentName(repository: Repository): Promise<Repository | undefined> {
    return parseRepository(await this.#fact(repository, 'full_name'), serverOf(repository))
  }

  #fact(repository: Repository, key: string): Promise<string | undefined> {
    return this.#ask(repository, async (api) => scalarText(valueAt(await api.get(''), [key])))
  }

  async #ask<Answer>(
    repository: Repository,
    question: (api: GitHubClient) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    const { network, server, needsAnswers } = this.#sources
    const isServed = [server, 'https://github.com'].includes(serverOf(repository))
    if (!network || !isServed || this.#isOutOfReach) return undefined
    try {
      return await question(await network.github(repository))
    } catch (thrown) {
      if (!(thrown instanceof RequestFailure) || (needsAnswers && thrown.isTransient)) throw thrown
      this.#isOutOfReach = thrown.isTransient
      return undefined
    }
  }
}
