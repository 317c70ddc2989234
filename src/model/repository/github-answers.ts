// What GitHub says of a repository. Where it cannot be asked, there is no answer.

import type { GitHubClient } from '../../platform/github/client.js'
import { ignoreNotFound } from '../../platform/github/refusals.js'
import { RequestFailure } from '../../platform/network/failure.js'
import { scalarText, valueAt } from '../../platform/text/data-text.js'
import { encodePath } from '../../platform/text/paths.js'
import { parseRepository, type RepositoryName, serverOf } from './name.js'

interface Connection {
  clientFor(name: RepositoryName): Promise<GitHubClient>
  /** The server that the clients speak to, beside github.com. */
  server: string | undefined
  /** An outage ends the run. Otherwise it would look as if a fault had gone. */
  needsAnswers?: boolean | undefined
}

export class GitHubAnswers {
  readonly #connection: Connection
  #isOutOfReach = false

  constructor(connection: Connection) {
    this.#connection = connection
  }

  /** Whether it has a branch or a tag of this name. */
  hasRef(name: RepositoryName, ref: string): Promise<boolean | undefined> {
    return this.#ask(name, async (api) => {
      // A repository that the token cannot see answers 404 for every branch.
      await api.get('')
      for (const kind of ['heads', 'tags']) {
        if (await api.get(`/git/ref/${kind}/${encodePath(ref)}`).catch(ignoreNotFound)) return true
      }
      return false
    })
  }

  defaultBranch(name: RepositoryName): Promise<string | undefined> {
    return this.#fact(name, 'default_branch')
  }

  /** GitHub answers for a former name with the repository as it is called now. */
  async presentName(name: RepositoryName): Promise<RepositoryName | undefined> {
    return parseRepository(await this.#fact(name, 'full_name'), serverOf(name))
  }

  #fact(name: RepositoryName, key: string): Promise<string | undefined> {
    return this.#ask(name, async (api) => scalarText(valueAt(await api.get(''), [key])))
  }

  async #ask<Answer>(
    name: RepositoryName,
    question: (api: GitHubClient) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    const { clientFor, server, needsAnswers } = this.#connection
    const isServed = [server, 'https://github.com'].includes(serverOf(name))
    if (!isServed || this.#isOutOfReach) return undefined
    try {
      return await question(await clientFor(name))
    } catch (thrown) {
      if (!(thrown instanceof RequestFailure) || (needsAnswers && thrown.isTransient)) throw thrown
      this.#isOutOfReach = thrown.isTransient
      return undefined
    }
  }
}
