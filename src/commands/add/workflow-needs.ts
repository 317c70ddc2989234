// What a new badge needs that no workflow has, with the lines to paste.

import type { Entry } from '../../model/manifest/entry.js'
import { needsSchedule } from '../../model/manifest/schedule.js'
import type { Source } from '../../model/manifest/source-schema.js'
import { ciWorkflow } from '../../model/repository/ci-workflow.js'
import { mayRead, stepsOf, type Workflow } from '../../model/repository/workflow.js'
import { quote } from '../../platform/text/problem.js'
import { onlyChecks, ourSteps, readPermissions, SCHEDULE } from '../editor/our-workflows.js'
import { statusAdvice } from '../editor/status-trigger.js'

/** `entries` and `sources` are those that the manifest has gained. */
export function workflowNeeds(
  entries: Entry[],
  sources: Source[],
  workflows: Workflow[],
): string[] {
  const writing = ourSteps(workflows).filter((step) => !onlyChecks(step))
  const file = writing[0] ? quote(writing[0].workflow.path) : 'a workflow that runs readme-assets'
  const hasSchedule = writing.some(({ workflow }) => workflow.triggers.has('schedule'))
  const runsCommands = writing.some(({ workflow }) => stepsOf(workflow).some(({ run }) => run))
  const ci = ciWorkflow(workflows)?.file ?? 'FILE'
  const kinds = [...new Set(sources.flatMap(({ report }) => report ?? []))]
  const isGranted = (permission: string): boolean =>
    writing.some(({ job }) => mayRead(job, permission.replace(/:.*/, '')))

  return [
    needsSchedule(entries, sources) &&
      !hasSchedule &&
      `To keep it fresh, add this under \`on:\` in ${file}:\n${SCHEDULE}`,
    ...readPermissions(sources)
      .filter((permission) => !isGranted(permission))
      .map(
        (permission) =>
          `In a private repository, add this under the job’s \`permissions:\` in ${file}:\n  ${permission}`,
      ),
    statusAdvice(sources, workflows),
    kinds.length > 0 &&
      !runsCommands &&
      `To keep it fresh from CI, run \`readme-assets add ${kinds.join(' ')} --ci ${ci}\`.`,
  ].filter((need) => typeof need === 'string')
}
