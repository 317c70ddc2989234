// What could go wrong once a workflow publishes badges.

import picomatch from 'picomatch'
import { ARTIFACT_PREFIX } from '../../../model/reports/downloads.js'
import { type RepositoryName, serverOf } from '../../../model/repository/name.js'
import { runsOnPushedBranches, runsOnPushTo } from '../../../model/repository/triggers.js'
import { type Job, mayRead, type Workflow } from '../../../model/repository/workflow.js'
import { fail, type Problem, quote, warning } from '../../../platform/text/problem.js'
import { isOurJob, OUR_JOB } from '../../editor/our-workflows.js'
import type { Publishing } from './publishing.js'

// A condition that holds only for a pull request, with no alternative beside it.
const ONLY_FOR_REVIEWS =
  /^(?!.*\|\|).*(?:event_name *== *'(?:pull_request\w*|merge_group)'|event_name *!= *'push'|(?:^|[{&] *)github\.event\.pull_request(?:\.number)? *(?:$|[}&]))/s

/** Refuses where the new job could never publish, or would keep a workflow from starting. */
export function checkCanPublish(
  { workflow, test, permissions }: Publishing,
  all: Workflow[],
  repository: RepositoryName | undefined,
  branch: string | undefined,
): void {
  const refuse = (reason: string): never =>
    fail('add/cannot-publish', reason, { file: workflow.path })
  const server = repository ? serverOf(repository) : 'github.com'
  if (!/(?:^|\.)(?:github|ghe)\.com$/.test(server.replace(/^https?:\/\//, '')))
    refuse(
      `This repository is on ${quote(server)}. The new steps need GitHub’s API and its current artifacts, which Enterprise Server, Gitea and Forgejo lack. Run \`readme-assets update\` after the tests instead.`,
    )
  const namesake = workflow.jobs.find(({ id }) => id === OUR_JOB)
  if (namesake && !isOurJob(namesake))
    refuse(`This workflow has a job ${quote(OUR_JOB)} already. Give that job another name.`)
  if (namesake && !namesake.steps.some((step) => step.with.mode === 'publish'))
    refuse(
      `The job ${quote(OUR_JOB)} is from version 1, and still works. To get the new steps, delete it and the step “Upload reports for the README”, and run this command again.`,
    )
  if (!namesake && !runsOnDefaultBranch(workflow, all, branch))
    refuse(
      'This workflow does not run on a push to the default branch, so it would never publish. Add that under `on:`.',
    )
  const skipping = withNeeds(test, workflow).find(({ condition = '' }) =>
    ONLY_FOR_REVIEWS.test(condition),
  )
  if (!namesake && skipping)
    refuse(
      `The job ${quote(skipping.id)} does not run on a push, so nothing would be published. Change its \`if\`, or name another job.`,
    )
  if (!namesake) checkCallers(workflow, all, permissions)
}

export function runsOnDefaultBranch(
  workflow: Workflow,
  all: Workflow[],
  branch: string | undefined,
): boolean {
  const runs = (each: Workflow): boolean =>
    each.triggers.has('schedule') ||
    (branch ? runsOnPushTo(each, branch) : runsOnPushedBranches(each))
  return runs(workflow) || callsOf(workflow, all).some(({ caller }) => runs(caller))
}

/** A job is skipped when one that it needs is, unless its condition says otherwise. */
function withNeeds(job: Job, { jobs }: Workflow): Job[] {
  const chain = new Set([job])
  for (const { needs, condition = '' } of chain) {
    if (/\b(?:always|cancelled)\(\)/.test(condition)) continue
    for (const other of jobs) if (needs.includes(other.id)) chain.add(other)
  }
  return [...chain]
}

function callsOf({ path }: Workflow, all: Workflow[]): Array<{ caller: Workflow; job: Job }> {
  return all.flatMap((caller) =>
    caller.jobs
      .filter(({ uses }) => uses?.split('@')[0]?.endsWith(`/${path}`))
      .map((job) => ({ caller, job })),
  )
}

/** GitHub refuses to start a caller whose callee has a job that asks for more than the caller grants. */
function checkCallers(workflow: Workflow, all: Workflow[], permissions: string[]): void {
  const calls = callsOf(workflow, all)
  for (const { caller, job } of calls) {
    const lacking = mayWrite(job)
      ? permissions.find((each) => !mayRead(job, each.replace(/:.*/, '')))
      : 'contents: write'
    const isRepeated =
      job.hasMatrix || calls.some((other) => other.caller === caller && other.job !== job)
    const reason = isRepeated
      ? 'several times in one run, and each call would publish a part of the figure. Use a workflow that runs the tests itself'
      : lacking &&
        `without ${quote(lacking)}, and would no longer start if a job here asked for it. Grant it there, or use a workflow that no other calls`
    if (reason)
      fail('add/reusable-workflow', `${quote(caller.file)} calls this workflow ${reason}.`, {
        file: workflow.path,
      })
  }
}

export function cautionsFor(workflow: Workflow, test: Job): Problem[] {
  const takesAll = workflow.jobs.find(({ steps }) =>
    steps.some(({ uses = '', with: { name, pattern = '*', ...inputs } }) => {
      const isOurs = pattern.startsWith(ARTIFACT_PREFIX)
      const takes =
        !name &&
        !inputs['artifact-ids'] &&
        !isOurs &&
        picomatch.isMatch(`${ARTIFACT_PREFIX}${test.id}`, pattern || '*')
      return uses.startsWith('actions/download-artifact@') && takes
    }),
  )
  const messages = [
    takesAll &&
      `The job ${quote(takesAll.id)} downloads every artifact, and will now get the new ones too, whose names start with ${quote(ARTIFACT_PREFIX)}. If that disturbs it, set a \`pattern\` for its own artifacts under \`with:\` in its download step.`,
    mayWrite(test) &&
      `The job ${quote(test.id)} runs the tests with \`contents: write\`. The badges do not need that, so remove it if nothing else does.`,
  ]
  return messages.flatMap((message) =>
    message ? warning('add/workflow', message, { file: workflow.path }) : [],
  )
}

function mayWrite({ permissions }: Job): boolean {
  return (
    (typeof permissions === 'object' ? permissions.contents : permissions)?.startsWith('write') ===
    true
  )
}
