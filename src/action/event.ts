// The run's event, from the runner's variables and payload.

import fs from 'node:fs'
import type { Provenance } from '../pipeline/refresh/job-freshness.js'
import { scalarText, valueAt } from '../platform/text/data-text.js'
import type { Variables } from '../platform/text/variables.js'

/** What the runner says about this run. */
export interface RunEvent {
  name: string
  /** OWNER/NAME */
  repository: string | undefined
  ref: string
  sha: string | undefined
  runId: number
  isRerun: boolean
  isPrivate?: boolean
  pullRequest?:
    | {
        number: number
        headBranch: string | undefined
        fromFork: boolean
        mergedInto: string | undefined
      }
    | undefined
  /** The run that started this one, and whose reports it holds. */
  workflowRun?: Provenance
  /** The same run, as the payload describes it. */
  finishedRun?: unknown
  /** Whether the payload describes the repository, so that a workflow's guard could see a fork. */
  hasRepository?: boolean
  mergeGroup?: { base: string; head: string } | undefined
}

export function readEvent(env: Variables): RunEvent {
  const {
    GITHUB_EVENT_NAME: name = '',
    GITHUB_REF: ref = '',
    GITHUB_REPOSITORY: repository,
    GITHUB_SHA: sha,
  } = env
  const runId = Number(env.GITHUB_RUN_ID) || 0
  const isRerun = Number(env.GITHUB_RUN_ATTEMPT) > 1
  const isNeeded = isReview({ name, ref }) || name === 'workflow_run'
  const payload = readPayload(env.GITHUB_EVENT_PATH, isNeeded)
  const field = (path: string): string | undefined => scalarText(valueAt(payload, path.split('.')))
  const isPrivate = field('repository.private') === 'true'
  const hasRepository = field('repository.fork') !== undefined
  const event = { name, repository, ref, sha, runId, isRerun, isPrivate, hasRepository }
  if (!isNeeded) return event

  const isOurs = (path: string): boolean => field(path)?.toLowerCase() === repository?.toLowerCase()
  if (name === 'workflow_run') {
    const owner = 'workflow_run.head_repository.full_name'
    const branch = field('workflow_run.head_branch')
    const fromPullRequest =
      /^pull_request|^merge_group/.test(field('workflow_run.event') ?? '') ||
      (field(owner) !== undefined && !isOurs(owner))
    const commit = field('workflow_run.head_sha') ?? sha
    const finishedRun = valueAt(payload, ['workflow_run'])
    return { ...event, finishedRun, workflowRun: { commit, branch, fromPullRequest } }
  }
  const number = Number(
    field('pull_request.number') ?? field('number') ?? /^refs\/pull\/(\d+)/.exec(ref)?.[1],
  )
  const [base, head] = [field('merge_group.base_sha'), field('merge_group.head_sha')]
  const pullRequest = {
    number,
    headBranch: field('pull_request.head.ref') ?? (env.GITHUB_HEAD_REF || undefined),
    // A deleted fork has no repository at all.
    fromFork: !isOurs('pull_request.head.repo.full_name'),
    mergedInto:
      field('pull_request.merged') === 'true' ? field('pull_request.base.ref') : undefined,
  }
  return {
    ...event,
    pullRequest: number > 0 ? pullRequest : undefined,
    mergeGroup: base && head ? { base, head } : undefined,
  }
}

/** Whether the run is about a change that is still under review or in the merge queue. */
export function isReview({ name, ref }: Pick<RunEvent, 'name' | 'ref'>): boolean {
  return (
    /^(?:pull_request|merge_group)/.test(name) || ref.startsWith('refs/heads/gh-readonly-queue/')
  )
}

/** The payload of a schedule is undocumented, so a run that can do without one never fails over it. */
function readPayload(file: string | undefined, isNeeded: boolean): unknown {
  try {
    return file && fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8') || '{}') : {}
  } catch (thrown) {
    if (isNeeded) throw thrown
    return {}
  }
}
