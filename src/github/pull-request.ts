import pRetry from 'p-retry'
import type { Plan } from '../plan/plan.js'
import { encodePath } from '../text/paths.js'
import { fail, messageOf, type Problem, warning } from '../text/problem.js'
import type { Api } from './api.js'
import type { Job, Outcome } from './job.js'
import { findPullRequest, type PullRequest } from './proposal.js'
import { isUnedited, pullRequestText } from './pull-request-text.js'
import { isRefusal } from './replies.js'

export async function openPullRequest(
  job: Job,
  branch: string,
  plan: Plan,
): Promise<Pick<Outcome, 'pullRequest' | 'problems'>> {
  const pullRequest = await create(job, branch, plan)
  return { pullRequest, problems: await decorate(job, pullRequest.number) }
}

/** Brings the title and body up to date, unless a person has edited them. */
export async function redescribePullRequest(
  { api, pullRequest: settings }: Job,
  current: PullRequest,
  plan: Plan,
): Promise<void> {
  const text = pullRequestText(settings, plan)
  if (text.body === current.body || !isUnedited(current)) return
  await api.call((rest, common) =>
    rest.pulls.update({ ...common, pull_number: current.number, ...text }),
  )
}

export async function closePullRequest(api: Api, { number }: PullRequest): Promise<void> {
  await api.call((rest, common) =>
    rest.pulls.update({ ...common, pull_number: number, state: 'closed' }),
  )
}

async function create(
  job: Job,
  branch: string,
  plan: Plan,
): Promise<{ number: number; url: string }> {
  const { api, pullRequest: settings } = job
  const request = {
    ...pullRequestText(settings, plan),
    head: branch,
    base: job.branch,
    draft: settings.draft,
  }
  try {
    const created = await api.call((rest, common) => rest.pulls.create({ ...common, ...request }))
    return { number: created.number, url: created.html_url }
  } catch (thrown) {
    if (isRefusal(thrown, 'pull-requests-off')) {
      const compare = `${job.url}/compare/${encodePath(job.branch)}...${encodePath(branch)}?expand=1`
      fail(
        'github/pull-requests-off',
        `Actions may not create pull requests here. Turn on Settings > Actions > General > Workflow permissions > "Allow GitHub Actions to create and approve pull requests", and the next run opens it. Or open it yourself: ${compare} (GitHub said: ${thrown.message})`,
      )
    }
    // It exists if our own request got through and only its reply was lost.
    const existing = isRefusal(thrown, 'lost-race') ? await findPullRequest(api, branch) : undefined
    if (existing) return existing
    throw thrown
  }
}

/** Only on opening, so that a label or reviewer that a person removed stays removed. */
async function decorate(
  { api, pullRequest: { labels, reviewers } }: Job,
  number: number,
): Promise<Problem[]> {
  const problems: Problem[] = []
  const attempt = async (what: string, send: Parameters<Api['call']>[0]): Promise<void> => {
    await pRetry(() => api.call(send), {
      retries: 2,
      minTimeout: 500,
      // A new pull request takes a moment to be found.
      shouldRetry: ({ error }) => /could not resolve to a node/i.test(error.message),
    }).catch((thrown: unknown) => {
      problems.push(
        warning(
          `github/${what}`,
          `Could not add the ${what} to the pull request. Check their names. (GitHub said: ${messageOf(thrown)})`,
        ),
      )
    })
  }

  if (labels.length > 0) {
    await attempt('labels', (rest, common) =>
      rest.issues.addLabels({ ...common, issue_number: number, labels }),
    )
  }
  if (reviewers.length > 0) {
    const teams = reviewers.flatMap((name) => name.split('/').slice(1))
    const people = reviewers.filter((name) => !name.includes('/'))
    await attempt('reviewers', (rest, common) =>
      rest.pulls.requestReviewers({
        ...common,
        pull_number: number,
        reviewers: people,
        ...(teams.length > 0 && { team_reviewers: teams }),
      }),
    )
  }
  return problems
}
