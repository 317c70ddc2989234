// What a new badge needs that no workflow has, with the lines to paste.

import { PRESETS } from '../../model/catalog/catalog.js'
import type { Entry } from '../../model/manifest/entry.js'
import { needsSchedule } from '../../model/manifest/schedule.js'
import type { Source } from '../../model/manifest/source-schema.js'
import { mayRead, stepsOf, type Workflow } from '../../model/repository/workflow.js'
import { quote } from '../../platform/text/problem.js'
import { onlyChecks, ourSteps, SCHEDULE } from '../editor/our-workflows.js'
import { ACTION_REFERENCE } from '../editor/project-urls.js'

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
  const permissions = new Set(
    sources.flatMap(({ github }) => (github && PRESETS[github].draw?.permission) || []),
  )
  const isGranted = (permission: string): boolean =>
    writing.some(({ job }) => mayRead(job, permission.replace(/:.*/, '')))

  return [
    needsSchedule(entries, sources) &&
      !hasSchedule &&
      `To keep it fresh, add this under \`on:\` in ${file}:\n${SCHEDULE}`,
    ...[...permissions]
      .filter((permission) => !isGranted(permission))
      .map(
        (permission) =>
          `In a private repository, add this under \`permissions:\` in ${file}:\n  ${permission}`,
      ),
    sources.some(({ report }) => report) &&
      !runsCommands &&
      `To keep it fresh, add this step after the tests, in a job with \`contents: write\`:\n      - uses: ${ACTION_REFERENCE}\n        if: github.ref_name == github.event.repository.default_branch && !github.event.repository.fork`,
  ].filter((need) => typeof need === 'string')
}
