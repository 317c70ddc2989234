// The step that uploads a job's reports, and the job that publishes their figure.

import { ARTIFACT_PREFIX, DOWNLOADS } from '../../../model/reports/downloads.js'
import type { Job, Workflow } from '../../../model/repository/workflow.js'
import { joinPath, segmentsOf } from '../../../platform/text/paths.js'
import type { Pins } from '../../editor/action-pins.js'
import { OUR_JOB } from '../../editor/our-workflows.js'
import { yamlText } from '../../editor/yaml-text.js'

export interface Publishing {
  workflow: Workflow
  test: Job
  /** From the repository's root. */
  paths: string[]
  required: string[]
  /** Lines such as `actions: read`. */
  permissions: string[]
  inputs: Record<string, string | undefined>
  pins: Pins
}

// On these events the ref is the default branch, though the code may be anyone's.
const UNTRUSTED_EVENTS = ['pull_request_target', 'workflow_run', 'issue_comment']

/** As `path` has them. An artifact starts at the folder that its paths share, which has to be the root. */
export function uploadPaths({ test, paths }: Publishing): string[] {
  const tops = new Set(paths.map((path) => (path.includes('/') ? segmentsOf(path)[0] : '*')))
  const isRooted = tops.size > 1 || [...tops].some((top) => top?.includes('*'))
  const checkout =
    test.steps.find(({ uses }) => uses?.startsWith('actions/checkout@'))?.with.path ?? ''
  const atRoot = paths.some((path) => /\.xml$|\.trx$/.test(path) && /junit|test/i.test(path))
    ? 'junit.xml'
    : 'lcov.info'
  return [...paths, ...(isRooted ? [] : [atRoot])].map((path) => joinPath(checkout, path))
}

export function needsHiddenFiles(paths: string[]): boolean {
  return paths.some((path) => /(?:^|\/)\./.test(path))
}

/** With two spaces to a level, and the dash in the first column. */
export function uploadStep(publishing: Publishing): string {
  const { test, pins } = publishing
  const paths = uploadPaths(publishing)
  const leg = test.hasMatrix ? '-${{ strategy.job-index }}-of-${{ strategy.job-total }}' : ''
  return `- name: Upload reports for the README
  if: \${{ !cancelled() }}
  uses: ${pins['upload-artifact']}
  with:
    name: ${ARTIFACT_PREFIX}${test.id}${leg}
    path: |
${lines(paths, 6)}${needsHiddenFiles(paths) ? '    include-hidden-files: true\n' : ''}    if-no-files-found: ignore
    retention-days: 1`
}

/** Up to its `steps`, with two spaces to a level. */
export function jobHead({ workflow, test, permissions }: Publishing): string {
  const conditions = [
    '!cancelled()',
    // A job that was skipped has no reports to miss.
    (test.hasCondition || test.needs.length > 0) && `needs.${test.id}.result != 'skipped'`,
    ...UNTRUSTED_EVENTS.map(
      (event) => workflow.triggers.has(event) && `github.event_name != '${event}'`,
    ),
    'github.ref_name == github.event.repository.default_branch',
    '!github.event.repository.fork',
  ]
  return `# Publishes the README's live badges. It runs none of this project's code.
${OUR_JOB}:
  needs: [${test.id}]
  if: \${{ ${conditions.filter(Boolean).join(' && ')} }}
  runs-on: ubuntu-latest
  permissions:
${lines(['contents: write', ...permissions], 4)}  steps:`
}

export function jobSteps({ pins, required, inputs }: Publishing): string {
  const others = Object.entries(inputs).flatMap(([key, value]) =>
    value ? yamlText({ [key]: value }) : [],
  )
  return `- uses: ${pins.checkout}
  with:
    persist-credentials: false
- uses: ${pins['download-artifact']}
  with:
    pattern: ${ARTIFACT_PREFIX}*
    path: ${DOWNLOADS}
- uses: ${pins.ours}
  with:
${lines([...others, 'doctor: false'], 4)}    require: |
${lines(required, 6)}`.trimEnd()
}

function lines(items: string[], indent: number): string {
  return items.map((item) => `${' '.repeat(indent)}${item}\n`).join('')
}
