// What a clone knows of the repository that it came from.

import {
  isSameRepository,
  parseRepository,
  type Repository,
} from '../../../model/repository/repository.js'
import { type Checkout, mayBeSparse } from '../../../platform/workspace/checkout.js'
import { type AskGit, gitAnswers } from './git-answers.js'

// In a contributor's clone, `origin` is the fork and `upstream` is the project.
const REMOTES = ['upstream', 'origin']
// A `master` that is kept as a copy of `main`, or for releases, moves more often than this.
const IDLE_SECONDS = 365 * 24 * 60 * 60

export class Clone {
  readonly #checkout: Checkout | undefined
  readonly #server: string | undefined
  readonly #ask: AskGit

  constructor(checkout: Checkout | undefined, server: string | undefined) {
    this.#checkout = checkout
    this.#server = server
    this.#ask = gitAnswers(checkout)
  }

  /** The project's own comes first. */
  repositories(): Repository[] {
    return REMOTES.flatMap((remote) => this.#repositoryAt(remote) ?? [])
  }

  isSparse(): boolean {
    if (!this.#checkout || !mayBeSparse(this.#checkout)) return false
    return this.#git('config', '--bool', 'core.sparseCheckout')[0] === 'true'
  }

  /** A shallow or single-branch clone cannot say that a branch is missing. */
  hasBranch(repository: Repository, name: string): boolean | undefined {
    const remote = this.#remoteOf(repository)
    const branches = this.#branchesOf(remote)
    if (branches.has(name)) return true
    const fetchesAll = this.#settings(`remote.${remote}.fetch`).some((refspec) =>
      /^\+?refs\/heads\/\*:/.test(refspec),
    )
    if (!fetchesAll || branches.size === 0) return undefined
    if (this.#git('rev-parse', '--is-shallow-repository')[0] !== 'false') return undefined
    return this.#git('for-each-ref', '--format=%(refname:strip=2)', 'refs/tags').includes(name)
  }

  defaultBranch(repository: Repository): string | undefined {
    const branches = this.#branchesOf(this.#remoteOf(repository))
    const [only, another] = branches.keys()
    const usual = ['main', 'master'].filter((name) => branches.has(name))
    return branches.get('HEAD') || (another ? (usual.length === 1 ? usual[0] : undefined) : only)
  }

  /** Whether `main` has every commit of `master`, and has gone on without it for more than a year. */
  hasLeftMaster(repository: Repository): boolean {
    const refs = `refs/remotes/${this.#remoteOf(repository)}`
    const list = ['for-each-ref', '--format=%(committerdate:unix)', `--merged=${refs}/main`]
    const [main, master] = this.#git(...list, `${refs}/main`, `${refs}/master`).map(Number)
    return main !== undefined && master !== undefined && main - master > IDLE_SECONDS
  }

  /** Each branch, with the one that it points to if it is `HEAD`. */
  #branchesOf(remote: string | undefined): Map<string, string | undefined> {
    const format = '--format=%(refname:strip=3) %(symref:strip=3)'
    const lines = remote ? this.#git('for-each-ref', format, `refs/remotes/${remote}`) : []
    return new Map(lines.map((line) => line.split(' ') as [string, string | undefined]))
  }

  /** An origin that is a folder has no name, and is taken to be the repository. */
  #remoteOf(repository: Repository): string | undefined {
    return (
      REMOTES.find((remote) => isSameRepository(this.#repositoryAt(remote), repository)) ??
      (this.#repositoryAt('origin') ? undefined : 'origin')
    )
  }

  #repositoryAt(remote: string): Repository | undefined {
    return parseRepository(this.#settings(`remote.${remote}.url`)[0], this.#server)
  }

  #settings(key: string): string[] {
    return this.#git('config', '--get-regexp', '^remote\\.')
      .filter((line) => line.startsWith(`${key} `))
      .map((line) => line.slice(key.length + 1))
  }

  #git(...command: string[]): string[] {
    return this.#ask(...command)
      .split(/\r?\n/)
      .filter(Boolean)
  }
}
