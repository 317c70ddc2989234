import { fail, isError, quote, warning } from '../text/problem.js'
import type { Api } from './api.js'
import { type BranchStep, decideBranchStep } from './branch-decision.js'
import { createCommit } from './commit.js'
import { ownershipTrailer } from './commit-message.js'
import type { Job, Outcome } from './job.js'
import { readProposal, stateOf } from './proposal.js'
import { closePullRequest, openPullRequest, redescribePullRequest } from './pull-request.js'
import { atHead, lostRace } from './race.js'
import { absent } from './replies.js'

export function proposalBranch({ branch, pullRequest }: Job): string {
  return pullRequest.branch ?? `readme-assets/${branch}`
}

/** Keeps one branch and one pull request in step with the plan. */
export function propose(job: Job): Promise<Outcome> {
  const { api } = job
  const branch = proposalBranch(job)
  if (branch === job.branch) refuseBranch(branch, 'base')

  return atHead(job, async (head): Promise<Outcome> => {
    const proposal = await readProposal(job, head, branch)
    const plan = await job.planAt(head)
    const untouched: Outcome = { operation: 'none', plan, problems: [] }
    if (plan.problems.some(isError)) return untouched

    const step = decideBranchStep(await stateOf(proposal, head, plan), plan.changes.length > 0)
    const pullRequest = proposal?.pullRequest
    if (step === 'nothing') return untouched
    if (step === 'warn') {
      const message = `The branch ${quote(branch)} holds someone else’s work, so it was left alone. Merge it or delete it, and updates will resume.`
      return { ...untouched, pullRequest, problems: [warning('github/branch-edited', message)] }
    }
    if (proposal?.ahead === 0 && branch === (await api.defaultBranch()))
      refuseBranch(branch, 'default')
    if (step === 'remove') {
      if (pullRequest) await closePullRequest(api, pullRequest)
      await deleteBranch(api, branch, proposal?.tip)
      return { ...untouched, pullRequest, operation: pullRequest ? 'pr-closed' : 'none' }
    }

    // The commit comes first and the ref moves once: a branch that equals its base, even for a
    // moment, closes the pull request for good.
    let commit: Outcome['commit'] = proposal && { sha: proposal.tip }
    if (step !== 'keep') {
      commit = await createCommit(job, head, plan.changes, (tree) => [ownershipTrailer(tree)])
      await moveBranch(api, branch, step, proposal?.tip, commit.sha)
    }
    if (!pullRequest)
      return {
        ...(await openPullRequest(job, branch, plan)),
        operation: 'pr-created',
        plan,
        commit,
      }
    await redescribePullRequest(job, pullRequest, plan)
    return step === 'keep'
      ? { ...untouched, pullRequest }
      : { ...untouched, operation: 'pr-updated', pullRequest, commit }
  })
}

function refuseBranch(branch: string, role: string): never {
  fail(
    'action/invalid-input',
    `\`pr-branch\` is ${quote(branch)}, the ${role} branch. Name a branch that only this Action uses.`,
  )
}

async function moveBranch(
  api: Api,
  branch: string,
  step: BranchStep,
  from: string | undefined,
  sha: string,
): Promise<void> {
  const ref = `heads/${branch}`
  await api.call(async (rest, common) => {
    if (step === 'create') return rest.git.createRef({ ...common, ref: `refs/${ref}`, sha })
    // A forced update cannot name the tip it expects, so look once more just before each try.
    const { data } = await rest.git.getRef({ ...common, ref })
    if (![from, sha].includes(data.object.sha)) throw lostRace()
    return rest.git.updateRef({ ...common, ref, sha, force: step === 'replace' })
  })
}

async function deleteBranch(api: Api, branch: string, tip: string | undefined): Promise<void> {
  const ref = `heads/${branch}`
  await api
    .call(async (rest, common) => {
      const { data } = await rest.git.getRef({ ...common, ref })
      if (data.object.sha !== tip) throw lostRace()
      return rest.git.deleteRef({ ...common, ref })
    })
    .catch(absent)
}
