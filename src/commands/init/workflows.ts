// A workflow that checks, and one that writes. GitHub turns off all of an idle workflow that has a
// schedule, so the two are kept apart.

import { slugify } from '../../model/manifest/asset-id.js'
import { entriesOf } from '../../model/manifest/manifest.js'
import { needsSchedule } from '../../model/manifest/schedule.js'
import { slugOf } from '../../model/repository/repository.js'
import type { Workflow } from '../../model/repository/workflow.js'
import { WORKFLOWS } from '../../model/repository/workflows.js'
import { fileChange, type Plan, type PlannedChange } from '../../pipeline/compare/plan.js'
import type { Project } from '../../pipeline/open/project.js'
import { utf8 } from '../../platform/text/encoding.js'
import { relativePath } from '../../platform/text/paths.js'
import { type Problem, quote, warning } from '../../platform/text/problem.js'
import { ourSteps, SCHEDULE, stepsText, usualCheckout } from '../editor/our-workflows.js'
import { ACTION_REFERENCE } from '../editor/project-urls.js'
import { yamlText } from '../editor/yaml-text.js'

export interface DefaultBranch {
  name: string
  isGuess: boolean
}

export interface WorkflowOptions {
  /** What `uses:` says. */
  action: string | undefined
  defaultBranch: DefaultBranch
  existing: Workflow[]
}

export async function planWorkflows(
  project: Project,
  context: WorkflowOptions,
): Promise<Pick<Plan, 'changes' | 'problems'> & { notes: string[] }> {
  const { workspace, request } = project
  const { root } = request
  const stem = slugify(`readme-assets ${root}`)
  const kept = (file: string): Problem =>
    warning('init/kept', 'This workflow is there already, so none was added.', { file })
  const existingFile = root === '' && ourSteps(context.existing)[0]?.workflow.path
  if (existingFile) return { changes: [], problems: [kept(existingFile)], notes: [] }

  const checkout = usualCheckout(context.existing)
  const job = { checkout, action: context.action ?? ACTION_REFERENCE }
  const inputs = {
    'working-directory': root || undefined,
    manifest: request.manifest && relativePath(root, project.manifestPath),
  }
  const texts = {
    [`${stem}-check`]: CHECK + stepsText(job, { mode: 'check', ...inputs }),
    [stem]: (await writerHead(project, stem, context)) + stepsText(job, inputs),
  }

  const result = { changes: [] as PlannedChange[], problems: [] as Problem[] }
  for (const [name, text] of Object.entries(texts)) {
    const { path, kind } = await workspace.resolve(`${WORKFLOWS}/${name}.yml`)
    if (kind) result.problems.push(kept(path))
    else result.changes.push(fileChange(path, undefined, utf8(text)))
  }
  const isUnpinned = /@[\da-f]{40}/.test(checkout) && !context.action
  const { name, isGuess } = context.defaultBranch
  const notes = [
    isUnpinned &&
      'Your workflows pin actions by SHA. Pin readme-assets too, in the new ones or with `--action OWNER/NAME@SHA`.',
    isGuess &&
      `The workflow that writes runs on a push to ${quote(name)}. If that is not your default branch, change it there.`,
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

async function writerHead(
  { manifest, repositoryFiles }: Project,
  group: string,
  { defaultBranch }: WorkflowOptions,
): Promise<string> {
  const repository = await repositoryFiles.repository()
  const sources = [...manifest.values.values()]
  const isLive = needsSchedule(entriesOf(manifest), sources)
  return `# Keeps the README's badges in step with their manifest.
name: README assets
on:
  push:
    branches: [${yamlText(defaultBranch.name, { flow: true })}]
${isLive ? `${SCHEDULE}\n` : ''}  workflow_dispatch:
permissions:
  contents: write
  pull-requests: write # for a protected branch
${sources.some(({ github }) => github === 'workflow') ? '  actions: read\n' : ''}concurrency:
  group: ${group}
jobs:
  assets:
    if: ${repository ? `github.repository == '${slugOf(repository)}'` : 'github.event.repository.fork != true'} # not in forks
`
}
