// Places where the Action must not write.

import { parseRepository, slugOf } from '../model/repository/repository.js'
import type { GitHubClient } from '../platform/github/client.js'
import { valueAt } from '../platform/text/data-text.js'
import { fail } from '../platform/text/problem.js'
import { gitOutput } from '../platform/workspace/checkout.js'
import type { Run } from './run.js'

/** Refuses what would only fail later, and less clearly, or change the wrong repository. */
export function checkCanCommit({ inputs, checkout, env }: Run): void {
  const { FORGEJO_ACTIONS, GITEA_ACTIONS, GITHUB_API_URL = '' } = env
  if (FORGEJO_ACTIONS || GITEA_ACTIONS || /\/api\/v1\/?$/.test(GITHUB_API_URL)) {
    fail(
      'action/not-github',
      'Gitea and Forgejo lack the API that commits are made with. `mode: check` and `mode: write` work there; commit in a step after `write`.',
    )
  }
  if (
    !inputs.repository &&
    gitOutput(checkout, 'rev-parse', '--show-superproject-working-tree')?.length
  ) {
    fail(
      'action/invalid-input',
      '`working-directory` lies in a submodule, which is another repository. Run the Action there, or set `repository` to it.',
    )
  }
}

/** The repository that the manifest names, if the target is a fork of it. */
export async function parentNamed(
  api: GitHubClient,
  named: string | undefined,
): Promise<string | undefined> {
  const repository = parseRepository(named)
  const slug = repository && slugOf(repository).toLowerCase()
  if (!slug || slug === slugOf(api).toLowerCase()) return undefined
  const facts = await api.get('')
  return ['parent', 'source']
    .map((key) => String(valueAt(facts, [key, 'full_name'])))
    .find((name) => name.toLowerCase() === slug)
}
