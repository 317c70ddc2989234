// What could go wrong once a workflow publishes badges.

import picomatch from 'picomatch'
import { ARTIFACT_PREFIX } from '../../../model/reports/downloads.js'
import { runsOnPushedBranches, runsOnPushTo } from '../../../model/repository/triggers.js'
import type { Job, Workflow } from '../../../model/repository/workflow.js'
import { fail, type Problem, quote, warning } from '../../../platform/text/problem.js'
import { OUR_JOB } from '../../editor/our-workflows.js'

/** GitHub refuses to start a caller whose callee has a job that asks for more than the caller grants. */
export function checkCallers(workflow: Workflow, all: Workflow[]): void {
  const caller = all.find(({ jobs }) =>
    jobs.some((job) => job.uses?.endsWith(`/${workflow.path}`) && !mayWrite(job)),
  )
  if (!caller || workflow.jobs.some(({ id }) => id === OUR_JOB)) return
  fail(
    'add/reusable-workflow',
    `${quote(caller.file)} calls this workflow without \`contents: write\`, and would no longer start if a job here asked for it. Grant it there, or use a workflow that no other calls.`,
    { file: workflow.path },
  )
}

export function cautionsFor(
  workflow: Workflow,
  test: Job,
  defaultBranch: string | undefined,
): Problem[] {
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
    !runsOn(workflow, defaultBranch) &&
      'This workflow does not run on a push to the default branch, so it would never publish. Add that under `on:`.',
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

function runsOn(workflow: Workflow, branch: string | undefined): boolean {
  if (workflow.triggers.has('schedule') || workflow.triggers.has('workflow_call')) return true
  return branch ? runsOnPushTo(workflow, branch) : runsOnPushedBranches(workflow)
}
