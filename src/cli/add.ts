// The `add` command.

import { PRESETS } from '../catalog/catalog.js'
import { recognise } from '../catalog/recognise.js'
import { planAddition } from '../edit/add.js'
import { suitablePresets } from '../edit/proposals.js'
import { Revision } from '../edit/revision.js'
import { workflowNeeds } from '../edit/workflow-needs.js'
import { yamlText } from '../edit/yaml-text.js'
import { entriesOf } from '../manifest/manifest.js'
import { branchNotes } from '../plan/make-plan.js'
import { type ManifestFile, openManifest } from '../project/project.js'
import { readWorkflows } from '../repository/workflows.js'
import { fail, isError, tidyProblems } from '../text/problem.js'
import type { Context, Result } from './result.js'
import { carryOut, sourcesOf } from './sync.js'

export async function add(context: Context): Promise<Result> {
  const { workspace, flags } = context
  const { files: typed, ...request } = context.request
  const project = await openManifest(workspace, request)
  if (project.manifest.problems.some(isError))
    return { problems: tidyProblems(project.manifest.problems) }
  if (!typed?.length) return listSuitable(project)

  const { entries, edits } = planAddition(
    project.manifest,
    flags.section ?? '',
    typed,
    flags.draw === true,
  )
  const revision = new Revision(workspace)
  if (entries.length > 0 && !(await revision.edit(project, edits))) {
    const lines = yamlText(entries)
    fail(
      'add/cannot-edit',
      `This list is shared, by an anchor or with other repositories. Add these lines yourself:\n${lines}`,
      { file: project.manifestPath },
    )
  }
  const plan = await revision.plan(request, sourcesOf(context))
  const result = await carryOut(plan, context)
  if (plan.problems.some(isError)) return result
  const notes =
    entries.length > 0
      ? workflowNeeds(entries, await readWorkflows(workspace))
      : ['The manifest has that already.']
  return { ...result, notes: [...notes, ...branchNotes(plan)] }
}

async function listSuitable(project: ManifestFile): Promise<Result> {
  const taken = entriesOf(project.manifest).map((entry) =>
    entry.kind === 'preset'
      ? entry.preset
      : entry.kind === 'image' && recognise(entry.src ?? '')?.preset,
  )
  const suitable = await suitablePresets(project, { directory: project.request.root, text: '' })
  const lines = suitable
    .filter((name) => !taken.includes(name))
    .map((name) => `  ${name.padEnd(20)}${PRESETS[name].shows}`)
  return {
    problems: [],
    notes: ['These presets suit this repository. Add one with `readme-assets add NAME`.', ...lines],
  }
}
