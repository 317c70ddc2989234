// The `add` command.

import { planAddition } from '../commands/add/add.js'
import { notesOnAddition } from '../commands/add/notes.js'
import { suitablePresets } from '../commands/add/proposals.js'
import { PendingEdits } from '../commands/editor/pending-edits.js'
import { yamlText } from '../commands/editor/yaml-text.js'
import { PRESETS } from '../model/catalog/catalog.js'
import { recognise } from '../model/catalog/recognise.js'
import { entriesOf } from '../model/manifest/manifest.js'
import { branchNotes } from '../pipeline/make-plan.js'
import { type ManifestFile, openManifest, openProject } from '../pipeline/open/project.js'
import { fail, isError, sortedProblems } from '../platform/text/problem.js'
import type { Context, Result } from './result.js'
import { applyPlan, sourcesOf } from './sync.js'

export async function add(context: Context): Promise<Result> {
  const { workspace, flags } = context
  const { files: typed, ...request } = context.request
  if (!typed?.length) return listSuitable(await openManifest(workspace, request))
  const project = await openProject(workspace, request)
  const refusal = refusalOf(project)
  if (refusal) return refusal

  const addition = await planAddition(project, flags.section ?? '', typed, flags.draw === true)
  const { entries, edits } = addition
  const pendingEdits = new PendingEdits(workspace)
  if (entries.length > 0 && !(await pendingEdits.edit(project, edits))) {
    const lines = yamlText(entries)
    fail(
      'add/cannot-edit',
      `This list is shared, by an anchor or with other repositories. Add these lines yourself:\n${lines}`,
      { file: project.manifestPath },
    )
  }
  const plan = await pendingEdits.plan(request, sourcesOf(context))
  const result = await applyPlan(plan, context)
  const { rendering } = plan
  if (!rendering || plan.problems.some(isError)) return result
  if (entries.length === 0)
    return { ...result, notes: ['The manifest has that already.', ...branchNotes(plan)] }
  const notes = await notesOnAddition(project, rendering, addition)
  return { ...result, notes: [...notes, ...branchNotes(plan)] }
}

function refusalOf({ manifest: { problems } }: ManifestFile): Result | undefined {
  return problems.some(isError) ? { problems: sortedProblems(problems) } : undefined
}

async function listSuitable(project: ManifestFile): Promise<Result> {
  const refusal = refusalOf(project)
  if (refusal) return refusal
  const taken = entriesOf(project.manifest).map((entry) =>
    entry.kind === 'preset'
      ? entry.preset
      : entry.kind === 'image' && recognise(entry.src ?? '')?.preset,
  )
  const suitable = await suitablePresets(project, { directory: project.request.root })
  const lines = suitable
    .filter((name) => !taken.includes(name))
    .map((name) => `  ${name.padEnd(20)}${PRESETS[name].shows}`)
  return {
    problems: [],
    notes: ['These presets suit this repository. Add one with `readme-assets add NAME`.', ...lines],
  }
}
