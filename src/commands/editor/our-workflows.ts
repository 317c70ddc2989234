// Finds the steps that run this Action in a repository's workflows, and writes new ones.

import type { Job, Step, Workflow } from '../../model/repository/workflow.js'
import { yamlText } from './yaml-text.js'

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

/** The end of a job that checks out the repository and runs this Action. An empty input is left out. */
export function stepsText(
  { checkout, action }: { checkout: string; action: string },
  inputs: Record<string, string | boolean | undefined>,
): string {
  const given = Object.entries(inputs).filter(([, value]) => value)
  const block = yamlText({ with: Object.fromEntries(given) }).replace(/^/gm, '        ')
  return `    runs-on: ubuntu-latest
    steps:
      - uses: ${checkout}
        with:
          persist-credentials: false
      - uses: ${action}
${given.length > 0 ? `${block}\n` : ''}`
}

/** How the other workflows pin actions/checkout, with the comment that says which release a SHA is. */
export function usualCheckout(workflows: Workflow[]): string {
  // The first three releases run on a Node that the runners have dropped.
  const pins = workflows
    .flatMap(({ actions }) => actions)
    .filter(({ uses }) => /^actions\/checkout@(?!v[123]\b)[\w.-]+$/.test(uses))
    .map(({ uses, comment }) => uses + comment)
  const times = (pin: string): number => pins.filter((other) => other === pin).length
  return pins.toSorted((a, b) => times(b) - times(a))[0] ?? 'actions/checkout@v5'
}
