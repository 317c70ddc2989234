// What a clone's commits say became of a file or a setting. A shallow clone only has fewer answers.

import { type Commit, type FileChange, type Git, literal } from '../../platform/git.js'
import { directoryOf, isWithin } from '../../platform/text/paths.js'
import { WORKFLOWS } from './workflows.js'

export class History {
  readonly #git: Git

  constructor(git: Git) {
    this.#git = git
  }

  /** Where a file has gone within its folder, by the renames in the history. */
  renamedTo(file: string): string | undefined {
    let present: string | undefined
    for (const { path, to } of this.#git.renamesIn(directoryOf(file))) {
      if (path === file || path === present) present = to
    }
    return present
  }

  /** The last commit that changed one of these pathspecs, or with a pattern, a matching line of one. */
  lastChange(paths: readonly string[], pattern?: string): Commit | undefined {
    return this.#git.log({ paths, pattern, limit: 1 })[0]
  }

  /** The commit that deleted these files or folders, if that is the last thing that happened to them. */
  deletionOf(paths: readonly string[]): Commit | undefined {
    const last = this.lastChange(paths.map(literal))
    const changes = last ? this.#git.changesIn(last) : []
    const own = changes.filter(({ path }) => paths.some((each) => isWithin(each, path)))
    return own.length > 0 && own.every(({ status }) => status === 'D') ? last : undefined
  }

  /** The workflows that a commit changed in one of these ways, such as `AM` for added or modified. */
  workflowsIn(commit: Commit, statuses: string): FileChange[] {
    return this.#git
      .changesIn(commit)
      .filter(({ status, path }) => statuses.includes(status) && directoryOf(path) === WORKFLOWS)
  }
}
