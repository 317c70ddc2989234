import { advise, WRITE_PERMISSIONS } from '../github/advice.js'
import { Api } from '../github/api.js'
import { type DeliveryMode, deliver } from '../github/deliver.js'
import type { Job, Outcome } from '../github/job.js'
import { GitHubError } from '../github/replies.js'

import { parseRepository } from '../plan/repository.js'
import { fail, ProblemError } from '../text/problem.js'
import { HeadPlanner } from './head-planner.js'
import type { Run } from './run.js'

/** Plans from the branch's head, never from the checkout, and commits or proposes the result. */
export async function publish(
  run: Run,
  mode: DeliveryMode,
  branch: string | undefined,
): Promise<Outcome> {
  const { inputs, checkout, request } = run
  if (!inputs.token) {
    fail(
      'action/no-token',
      `\`mode: ${mode}\` needs a \`token\`. Leave the input out to use the workflow’s own, or use \`mode: check\`.`,
    )
  }
  const repository = parseRepository(request.surroundings.slug, request.surroundings.server)
  if (!repository) {
    fail(
      'action/invalid-input',
      'GITHUB_REPOSITORY is not set. Set the input `repository` to `OWNER/NAME`.',
    )
  }

  const api = new Api(inputs.token, repository)
  try {
    const planner = new HeadPlanner(run, api)
    const job: Job = {
      api,
      url: repository.url,
      checkout,
      branch: branch ?? (await api.defaultBranch()),
      commit: inputs.commit,
      pullRequest: inputs.pullRequest,
      planAt: (head, pending) => planner.planAt(head, pending),
    }
    return await deliver(job, mode)
  } catch (thrown) {
    throw thrown instanceof GitHubError
      ? new ProblemError([advise(thrown, WRITE_PERMISSIONS)])
      : thrown
  }
}
