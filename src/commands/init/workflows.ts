// A workflow that checks, and one that writes. GitHub turns off all of an idle workflow that has a
// schedule, so the two are kept apart.

import { slugify } from '../../model/manifest/asset-id.js'
import { entriesOf } from '../../model/manifest/manifest.js'
import { needsSchedule } from '../../model/manifest/schedule.js'
import type { Workflow } from '../../model/repository/workflow.js'
import { WORKFLOWS } from '../../model/repository/workflows.js'
import { fileChange, type Plan, type PlannedChange } from '../../pipeline/compare/plan.js'
import type { Project } from '../../pipeline/open/project.js'
import { utf8 } from '../../platform/text/encoding.js'
import { type Problem, quote, warning } from '../../platform/text/problem.js'
import { pinsFor } from '../editor/action-pins.js'
import {
  NOT_IN_FORKS,
  ourOwnWorkflows,
  projectInputs,
  readPermissions,
  SCHEDULE,
  stepsText,
} from '../editor/our-workflows.js'
import { HOME_REMEDY, type Home } from '../editor/project-urls.js'
import { statusTrigger, unfollowedWorkflows } from '../editor/status-trigger.js'
import { yamlText } from '../editor/yaml-text.js'

export interface WorkflowOptions {
  home: Home | undefined
  checkOnly: boolean | undefined
  existing: Workflow[]
}

export async function planWorkflows(
  project: Project,
  context: WorkflowOptions,
): Promise<Pick<Plan, 'changes' | 'problems'> & { notes: string[] }> {
  const { workspace, request, repository } = project
  const { root } = request
  const stem = slugify(`readme-assets ${root}`)
  const kept = (file: string): Problem =>
    warning('init/kept', 'This workflow is there already, so none was added.', { file })
  const existingFile = root === '' && ourOwnWorkflows(context.existing)[0]?.path
  if (existingFile) return { changes: [], problems: [kept(existingFile)], notes: [] }

  if (!context.home) {
    const note = `No workflow was written, because this copy of readme-assets did not come from GitHub, so a workflow has no name to run it by. ${HOME_REMEDY} \`readme-assets init --action OWNER/NAME@COMMIT\` then adds the workflows.`
    return { changes: [], problems: [], notes: [note] }
  }
  const pins = pinsFor(context.existing, context.home)
  const known = await repository.branches().main()
  const branch = known ?? repository.git.currentBranch() ?? 'main'
  const inputs = projectInputs(request)
  const check = { [`${stem}-check`]: CHECK + stepsText(pins, { mode: 'check', ...inputs }) }
  const texts = context.checkOnly
    ? check
    : { ...check, [stem]: writerHead(project, branch, context.existing) + stepsText(pins, inputs) }

  const result = { changes: [] as PlannedChange[], problems: [] as Problem[] }
  for (const [name, text] of Object.entries(texts)) {
    const { path, kind } = await workspace.resolve(`${WORKFLOWS}/${name}.yml`)
    if (kind) result.problems.push(kept(path))
    else result.changes.push(fileChange(path, undefined, utf8(text)))
  }
  const notes = [
    ...pins.notes,
    !context.checkOnly &&
      !known &&
      repository.git.branches().length > 0 &&
      `The workflow that writes runs on a push to ${quote(branch)}. If that is not your default branch, change it there.`,
  ]
  return { ...result, notes: notes.filter((note) => typeof note === 'string') }
}

const CHECK = `# Fails a pull request whose README does not match its manifest.
name: README assets check
on:
  pull_request:
  merge_group:
permissions:
  contents: read
jobs:
  assets:
`

function writerHead({ manifest }: Project, branch: string, existing: Workflow[]): string {
  const sources = [...manifest.values.values()]
  const branches = `    branches: ${yamlText([branch], { flow: true })}`
  const followed = unfollowedWorkflows(sources, existing)
  const triggers = [
    `  push:\n${branches}`,
    followed.length > 0 && `${statusTrigger(followed)}\n${branches}`,
    needsSchedule(entriesOf(manifest), sources) && SCHEDULE,
    '  workflow_dispatch:',
  ]
  const reading = readPermissions(sources).filter((line) => !line.startsWith('pull-requests'))
  return `# Keeps the README's badges in step with their manifest.
name: README assets
on:
${triggers.filter(Boolean).join('\n')}
permissions:
  contents: read
jobs:
  assets:
    if: ${NOT_IN_FORKS} # not in forks
    permissions:
      contents: write
      pull-requests: write # for a protected branch
${reading.map((line) => `      ${line}\n`).join('')}`
}
