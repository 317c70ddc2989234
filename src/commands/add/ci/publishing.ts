// The steps that hand over a job's reports, and the job that publishes their figure.

import { ARTIFACT_PREFIX, DOWNLOADS } from '../../../model/reports/downloads.js'
import type { Job, Workflow } from '../../../model/repository/workflow.js'
import type { Pins } from '../../editor/action-pins.js'
import { OUR_JOB } from '../../editor/our-workflows.js'
import { yamlText } from '../../editor/yaml-text.js'

export interface Publishing {
  workflow: Workflow
  test: Job
  required: string[]
  /** Lines such as `actions: read`. */
  permissions: string[]
  inputs: Record<string, string | undefined>
  pins: Pins
}

// On these events the ref is the default branch, though the code may be anyone's.
const UNTRUSTED_EVENTS = ['pull_request_target', 'workflow_run', 'issue_comment']
const HOSTED = /^(?:ubuntu|windows|macos)-(?:latest|[\d.]+)|\$\{\{/i

/** With two spaces to a level, and the dash in the first column. Neither can fail the job. */
export function collectSteps({ pins }: Publishing): string[] {
  return [
    `- name: Collect reports for the README
  id: ${OUR_JOB}
  if: \${{ !cancelled() }}
  continue-on-error: true
  uses: ${pins.ours}
  with:
    mode: collect`,
    `- name: Upload reports for the README
  if: \${{ !cancelled() }}
  continue-on-error: true
  uses: ${pins['upload-artifact']}
  with:
    name: \${{ steps.${OUR_JOB}.outputs.artifact-name }}
    path: \${{ steps.${OUR_JOB}.outputs.artifact-path }}
    retention-days: 7`,
  ]
}

/** Up to its `steps`, with two spaces to a level. */
export function jobHead({ workflow, test, permissions }: Publishing): string {
  const conditions = [
    '!cancelled()',
    ...UNTRUSTED_EVENTS.flatMap((event) =>
      workflow.triggers.has(event) ? `github.event_name != '${event}'` : [],
    ),
    '!github.event.repository.fork',
  ]
  return `# Publishes the README's badges from the default branch. Elsewhere it only writes a summary.
${OUR_JOB}:
  needs:
    - ${test.id}
  if: \${{ ${conditions.join(' && ')} }}
  runs-on: ${runnerFor(test)}
  permissions:
${lines(['contents: write', ...permissions], 4)}  steps:`
}

/** A repository with runners of its own may have no others. */
function runnerFor({ runsOn }: Job): string {
  const isOwn =
    runsOn !== undefined &&
    !HOSTED.test(typeof runsOn === 'string' ? runsOn : JSON.stringify(runsOn).replace(/^\["/, ''))
  if (isOwn) return yamlText(runsOn, { flow: true })
  return JSON.stringify(runsOn ?? '').includes('self-hosted') ? 'self-hosted' : 'ubuntu-latest'
}

export function resultOf({ id }: Job): string {
  return `\${{ needs.${id}.result }}`
}

export function jobSteps({ pins, test, required, inputs }: Publishing): string {
  const others = Object.entries(inputs).flatMap(([key, value]) =>
    value ? yamlText({ [key]: value }) : [],
  )
  return `- uses: ${pins.checkout}
  with:
    persist-credentials: false
- uses: ${pins['download-artifact']}
  continue-on-error: true
  with:
    pattern: ${ARTIFACT_PREFIX}*
    path: ${DOWNLOADS}
- uses: ${pins.ours}
  with:
${lines(['mode: publish', ...others], 4)}    tests-result: |
      ${resultOf(test)}
    require: |
${lines(required, 6)}`.trimEnd()
}

function lines(items: string[], indent: number): string {
  return items.map((item) => `${' '.repeat(indent)}${item}\n`).join('')
}
