// Delivers a plan as a pull request.

import { createBranch, deleteBranch, moveBranch } from '../../platform/github/branches.js'
import { ontoTrailer, ownershipTrailer } from '../../platform/github/commit-message.js'
import { createCommit, type NewCommit } from '../../platform/github/commits.js'
import { isRefusal, lostRace } from '../../platform/github/refusals.js'
import type { Snapshot } from '../../platform/github/snapshot.js'
import type { RequestFailure } from '../../platform/network/failure.js'
import { fail, isError, type Problem, quote, warning } from '../../platform/text/problem.js'
import type { Plan } from '../compare/plan.js'
import { decideBranchStep } from './branch-step.js'
import type { Delivery, HeadPlan, Outcome } from './delivery.js'
import { addMissingLabelsAndReviewers } from './labels-and-reviewers.js'
import { closePullRequest, openPullRequest, redescribePullRequest } from './pull-request.js'
import { type PullRequestBranch, readPullRequestBranch, stateOf } from './pull-request-branch.js'
import { atHead } from './race.js'

export function pullRequestBranch({
  branch,
  pullRequest,
}: Pick<Delivery, 'branch' | 'pullRequest'>): string {
  return pullRequest.branch ?? `readme-assets/${branch}`
}

/**
 * Keeps one branch and one pull request in step with the plan. With `closeOnly`, it proposes
 * nothing new.
 */
export function propose(delivery: Delivery, { closeOnly = false } = {}): Promise<Outcome> {
  const branch = pullRequestBranch(delivery)
  return atHead(delivery, async (head): Promise<Outcome> => {
    const existing = await readPullRequestBranch(delivery, head, branch)
    const planned = await delivery.planner.planAt(head, existing?.pullRequest && existing.ours)
    const { plan, images } = planned
    await delivery.images.publish(images)
    const hasDrift = plan.changes.length > 0
    // The branch of refused fixes stays, so that a person can open their pull request again.
    const hasLeftovers = plan.fixes ? existing?.pullRequest : existing
    if (plan.problems.some(isError) || (hasDrift ? closeOnly : !hasLeftovers)) {
      return { operation: 'none', plan, problems: [] }
    }
    if (existing) return revise(delivery, head, planned, existing)

    const commit = await commitPlan(delivery, head, planned)
    await createBranch(delivery.api, branch, commit.sha, 'pr-branch')
    return {
      ...(await openPullRequest(delivery, branch, plan)),
      operation: 'pr-created',
      plan,
      commit,
    }
  })
}

export function refuseBranch(branch: string, role: 'base' | 'default'): never {
  fail(
    'action/invalid-input',
    `\`pr-branch\` is ${quote(branch)}, the ${role} branch. Name a branch that only this Action uses.`,
  )
}

async function revise(
  delivery: Delivery,
  head: Snapshot,
  planned: HeadPlan,
  existing: PullRequestBranch,
): Promise<Outcome> {
  const { plan } = planned
  const { api } = delivery
  const { branch, tip, pullRequest } = existing
  const untouched: Outcome = { operation: 'none', plan, problems: [], pullRequest }
  const step = decideBranchStep(await stateOf(existing, head, plan), plan.changes.length > 0)

  if (step === 'nothing') return untouched
  if (step === 'warn') {
    const message = `The branch ${quote(branch)} holds someone else’s work, so it was left alone. Merge it or delete it, and updates will resume.`
    return { ...untouched, problems: [warning('github/branch-edited', message)] }
  }
  if (existing.ahead === 0 && branch === (await api.defaultBranch())) {
    refuseBranch(branch, 'default')
  }
  if (step === 'remove') {
    const problems = await withdraw(delivery, existing, plan)
    return { ...untouched, problems, operation: pullRequest ? 'pr-closed' : 'none' }
  }

  const { commit, problems } =
    step === 'keep'
      ? { commit: { sha: tip }, problems: [] }
      : await rebuild(delivery, head, planned, existing, step === 'replace')
  if (!commit) return { ...untouched, problems }
  if (!pullRequest) {
    const opened = await openPullRequest(delivery, branch, plan)
    return {
      ...opened,
      problems: [...problems, ...opened.problems],
      operation: 'pr-created',
      plan,
      commit,
    }
  }

  await redescribePullRequest(delivery, pullRequest, plan)
  const all = [...problems, ...(await addMissingLabelsAndReviewers(delivery, pullRequest))]
  return step === 'keep'
    ? { ...untouched, problems: all }
    : { ...untouched, problems: all, operation: 'pr-updated', commit }
}

/**
 * The commit comes first and the ref moves once: a branch that equals its base, even for a moment,
 * closes the pull request for good. With no `commit`, a rule keeps the branch as it is.
 */
async function rebuild(
  delivery: Delivery,
  head: Snapshot,
  planned: HeadPlan,
  { branch, tip }: PullRequestBranch,
  force: boolean,
): Promise<{ commit?: NewCommit; problems: Problem[] }> {
  const move = (commit: NewCommit, forced: boolean): Promise<RequestFailure | undefined> =>
    moveBranch(delivery.api, branch, { from: tip, to: commit.sha, force: forced }).then(
      () => undefined,
      ruleIn,
    )
  const commit = await commitPlan(delivery, head, planned)
  const rule = await move(commit, force)
  if (!rule) return { commit, problems: [] }
  if (force && /force/i.test(rule.message)) {
    const onTop = await commitPlan(delivery, head, planned, tip)
    if (!(await move(onTop, false))) {
      return {
        commit: onTop,
        problems: [
          ruleWarning(
            `A rule forbids forcing ${quote(branch)}, so the new commit went on top.`,
            rule,
          ),
        ],
      }
    }
  }
  const cause = /added to a merge queue/i.test(rule.message)
    ? `The branch ${quote(branch)} is in a merge queue, so it was left alone. Updates resume after the merge.`
    : `A rule forbids changing ${quote(branch)}, so it was left alone. Exclude it from the rule, or set \`pr-branch\`.`
  return { problems: [ruleWarning(cause, rule)] }
}

/** For `.catch`: a rule on our own branch is no reason to fail. */
function ruleIn(thrown: unknown): RequestFailure {
  if (isRefusal(thrown, 'protected')) return thrown
  throw thrown
}

function ruleWarning(message: string, rule: RequestFailure): Problem {
  return warning('github/branch-rule', `${message} (GitHub said: ${rule.message})`)
}

function commitPlan(
  delivery: Delivery,
  head: Snapshot,
  { plan, trailers }: HeadPlan,
  onto?: string,
): Promise<NewCommit> {
  const trailersFor = (tree: string): string[] => [
    ...trailers,
    ...(onto ? [ontoTrailer(onto)] : []),
    ownershipTrailer(tree),
  ]
  return createCommit(
    delivery,
    head,
    plan.changes,
    trailersFor,
    onto ? [onto, head.commit.sha] : undefined,
  )
}

async function withdraw(
  { api }: Delivery,
  { branch, tip, pullRequest }: PullRequestBranch,
  plan: Plan,
): Promise<Problem[]> {
  if (pullRequest) {
    if ((await api.tipOf(branch)) !== tip) throw lostRace()
    await closePullRequest(api, pullRequest, plan)
  }
  const rule = await deleteBranch(api, branch, tip).then(() => undefined, ruleIn)
  // It is said once, with the closing. The branch does no harm where it is.
  return rule && pullRequest
    ? [ruleWarning(`A rule forbids deleting ${quote(branch)}, so it stays.`, rule)]
    : []
}
