// The status of a workflow, or of one of its jobs, from its runs.

import type { Source } from '../../model/manifest/source-schema.js'
import { giveUp } from '../../model/reports/report.js'
import type { Workflow } from '../../model/repository/workflow.js'
import type { GitHubClient } from '../../platform/github/client.js'
import { ignoreNotFound } from '../../platform/github/refusals.js'
import { scalarText, valueAt } from '../../platform/text/data-text.js'
import { nameOf } from '../../platform/text/paths.js'
import { quote } from '../../platform/text/problem.js'
import { escapeRegExp, suggest } from '../../platform/text/suggest.js'
import { numberAt, textAt } from './github-replies.js'

export interface Status {
  value: string
  /** The id of the run that it is from. */
  run?: number | undefined
}

/** What is known beside GitHub's list of runs. */
export interface StatusContext {
  last?: Status | undefined
  /** The run whose end started this job, as its event describes it. */
  finishedRun?: unknown
  /** The workflow's file, where it is this repository's. */
  definition?: Workflow | undefined
}

// Other conclusions, such as `skipped`, say nothing about the code.
const STATUSES = new Map([
  ['success', 'passing'],
  ['failure', 'failing'],
  ['timed_out', 'failing'],
  ['startup_failure', 'failing'],
  // Also what a job becomes when it passes its `timeout-minutes`.
  ['cancelled', 'cancelled'],
])

const PAGE_SIZE = 100
const MOST_PAGES = 5
// A job may be skipped in many runs in a row, and each run costs a request.
const MOST_RUNS = 5

const field = (data: unknown, key: string): string => scalarText(valueAt(data, [key])) ?? ''
const statusOf = (data: unknown): string | undefined => STATUSES.get(field(data, 'conclusion'))
const idOf = (run: unknown): number | undefined => Number(field(run, 'id')) || undefined

export async function workflowStatus(
  github: GitHubClient,
  source: Source,
  context: StatusContext,
): Promise<Status> {
  const runs = await ownRuns(github, source, context.finishedRun)
  const found = source.job
    ? await jobStatus(github, runs, source.job, context.definition)
    : runs.map((run, index) => countable(statusOf(run), run, index)).find(Boolean)
  const { last } = context
  // Runs expire, and a list may lag behind one that was read before.
  const isBehind = !found || (found.run ?? Number.POSITIVE_INFINITY) < (last?.run ?? 0)
  return (isBehind ? last : found) ?? { value: 'no runs' }
}

/** A cancelled run counts only while it is the newest: otherwise a newer one has replaced it. */
function countable(value: string | undefined, run: unknown, index: number): Status | undefined {
  return value && (value !== 'cancelled' || index === 0) ? { value, run: idOf(run) } : undefined
}

/** The branch's runs, newest first, with those that are still going. */
async function ownRuns(
  github: GitHubClient,
  { workflow = '', branch: named }: Source,
  finishedRun: unknown,
): Promise<unknown[]> {
  const branch = named ?? (await github.defaultBranch())
  const path = `/actions/workflows/${encodeURIComponent(nameOf(workflow))}/runs`
  // A fork's pull request may come from a branch of the same name.
  const isOwn = (run: unknown): boolean => !field(run, 'event').startsWith('pull_request')
  const isOnBranch = (run: unknown): boolean => field(run, 'head_branch') === branch && isOwn(run)

  const listed: unknown[] = []
  for (let page = 1; page <= MOST_PAGES && !listed.some(statusOf); page++) {
    const query = { branch, per_page: PAGE_SIZE, page: page > 1 ? page : undefined }
    const runs = runsIn(await github.get(path, query))
    listed.push(...runs.filter(isOwn))
    if (runs.length < PAGE_SIZE) break
  }
  // A list with a filter comes from a search index, which can be stale.
  const unfiltered = await github.get(path, { per_page: PAGE_SIZE }).then(runsIn, ignoreNotFound)
  const fresh = (unfiltered ?? []).filter(isOnBranch)
  const newestId = Math.max(0, ...[...fresh, ...listed].map((run) => idOf(run) ?? 0))
  const isNews =
    isOnBranch(finishedRun) &&
    nameOf(field(finishedRun, 'path')) === nameOf(workflow) &&
    (idOf(finishedRun) ?? 0) >= newestId
  const all = [...(isNews ? [finishedRun] : []), ...fresh, ...listed]
  return all.filter(
    (run, index) => !idOf(run) || index === all.findIndex((other) => idOf(other) === idOf(run)),
  )
}

function runsIn(reply: unknown): unknown[] {
  const runs = valueAt(reply, ['workflow_runs'])
  return Array.isArray(runs) ? runs : giveUp('GitHub’s reply has no list of runs')
}

/** A matrix's entries are called `NAME (VALUES)`, and its bare name stands for them all. */
async function jobStatus(
  github: GitHubClient,
  runs: unknown[],
  job: string,
  definition: Workflow | undefined,
): Promise<Status | undefined> {
  const isWanted = new RegExp(`^(?:.* / )?${escapeRegExp(job)}(?: \\(.*| / .*)?$`, 'i')
  const declared = definition?.jobs.find(
    ({ id, name = id }) => name === job || job.startsWith(`${name} (`),
  )
  const names = new Set<string>()
  for (const run of runs.filter(statusOf).slice(0, MOST_RUNS)) {
    // Such a run has no jobs at all.
    if (field(run, 'conclusion') === 'startup_failure') return { value: 'failing', run: idOf(run) }
    const jobs: unknown[] = []
    for await (const each of github.items(
      `/actions/runs/${numberAt(run, 'id')}/jobs`,
      {},
      'jobs',
    )) {
      names.add(textAt(each, 'name'))
      jobs.push(each)
    }
    const own = jobs.filter((each) => isWanted.test(field(each, 'name')))
    const statuses = own.flatMap((each) => statusOf(each) ?? [])
    const wasHeldBack =
      own.length > 0 &&
      statuses.length === 0 &&
      declared?.needs.length !== 0 &&
      jobs.some((each) => statusOf(each) === 'failing')
    const worst = ['failing', 'cancelled', 'passing'].find((each) => statuses.includes(each))
    const status = countable(wasHeldBack ? 'failing' : worst, run, runs.indexOf(run))
    if (status) return status
  }
  if (names.size === 0 || [...names].some((name) => isWanted.test(name))) return undefined
  giveUp(`the workflow has no job ${quote(job)}. ${suggest(job, [...names])}`)
}
