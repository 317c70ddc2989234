// Finds the steps that run this Action in a repository's workflows, and writes new ones.

import { PRESETS } from '../../model/catalog/catalog.js'
import type { Source } from '../../model/manifest/source-schema.js'
import type { Job, Step, Workflow } from '../../model/repository/workflow.js'
import type { Request } from '../../pipeline/open/project.js'
import { relativePath } from '../../platform/text/paths.js'
import type { Pins } from './action-pins.js'
import { yamlText } from './yaml-text.js'

export const SCHEDULE = '  schedule:\n    - cron: "17 4 * * *"'
/** Unlike a guard that names the repository, it outlasts a rename. */
export const NOT_IN_FORKS = 'github.event.repository.fork != true'
/** The id of the job that `add --ci` writes. */
export const OUR_JOB = 'readme-assets'

const WHOLE_HISTORY = 'fetch-depth: 0 # the history shows renamed workflows and dropped services'

export interface OurStep {
  workflow: Workflow
  job: Job
  step: Step
}

export function ourSteps(workflows: readonly Workflow[]): OurStep[] {
  return workflows.flatMap((workflow) =>
    workflow.jobs.flatMap((job) =>
      job.steps
        .filter((step) => isOurs(step, job, workflow))
        .map((step) => ({ workflow, job, step })),
    ),
  )
}

/** Someone else's job may have the same id. */
export function isOurJob({ id, steps }: Job): boolean {
  return (
    id === OUR_JOB &&
    steps.some((step) => step.with.require !== undefined || step.with.mode === 'publish')
  )
}

/** Those that check or update a manifest's documents, and not those that only watch or publish reports. */
export function ourOwnWorkflows(workflows: readonly Workflow[]): Workflow[] {
  return ourSteps(workflows)
    .filter(
      ({ job, step }) =>
        job.id !== OUR_JOB && step.with.doctor !== 'fix' && step.with.mode !== 'collect',
    )
    .map(({ workflow }) => workflow)
}

export function onlyChecks({ step }: OurStep): boolean {
  return /^\s*(?:check|collect)\s*$/i.test(step.with.mode ?? '')
}

/** After `--action`, only the name that we gave the workflow or the job tells. */
function isOurs({ uses }: Step, { id }: Job, { name = '' }: Workflow): boolean {
  if (!uses) return false
  const isOurPlace = name.startsWith('README assets') || id === OUR_JOB
  return /readme-assets@/.test(uses) || (isOurPlace && !uses.startsWith('actions/'))
}

/** The end of a job that checks out the repository and runs this Action. An empty input is left out. */
export function stepsText(
  pins: Pins,
  inputs: Record<string, string | boolean | undefined>,
  { withHistory = false } = {},
): string {
  const given = Object.entries(inputs).filter(([, value]) => value)
  const block = yamlText({ with: Object.fromEntries(given) }).replace(/^/gm, '        ')
  return `    runs-on: ubuntu-latest
    steps:
      - uses: ${pins.checkout}
        with:
          persist-credentials: false${withHistory ? `\n          ${WHOLE_HISTORY}` : ''}
      - uses: ${pins.ours}
${given.length > 0 ? `${block}\n` : ''}`
}

/** The inputs that find a project which is not in the usual place. */
export function projectInputs({ root, manifest }: Request): Record<string, string | undefined> {
  return {
    'working-directory': root || undefined,
    manifest: manifest && relativePath(root, manifest.path),
  }
}

/** What a token needs to read these sources in a private repository, as lines such as `actions: read`. */
export function readPermissions(sources: Iterable<Source>): string[] {
  return [
    ...new Set(
      [...sources].flatMap(({ github }) => (github && PRESETS[github].draw?.permission) || []),
    ),
  ]
}
