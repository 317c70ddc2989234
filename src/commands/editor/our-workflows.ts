// Finds the steps that run this Action in a repository's workflows.

import type { Job, Step, Workflow } from '../../model/repository/workflow.js'

export const SCHEDULE = "  schedule:\n    - cron: '17 4 * * *'"

export interface OurStep {
  workflow: Workflow
  job: Job
  step: Step
}

export function ourSteps(workflows: readonly Workflow[]): OurStep[] {
  return workflows.flatMap((workflow) =>
    workflow.jobs.flatMap((job) =>
      job.steps.filter((step) => isOurs(step, workflow)).map((step) => ({ workflow, job, step })),
    ),
  )
}

export function onlyChecks({ step }: OurStep): boolean {
  return step.with.mode?.trim().toLowerCase() === 'check'
}

/** After `init --action`, only the name that `init` gave the workflow tells. */
function isOurs({ uses }: Step, { name = '' }: Workflow): boolean {
  if (!uses) return false
  return (
    /readme-assets@/.test(uses) ||
    (name.startsWith('README assets') && !uses.startsWith('actions/'))
  )
}
