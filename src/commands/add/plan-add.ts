// All that `add` changes: the manifest, which it may have to make, the documents and a workflow.

import { isReport } from '../../model/manifest/entry.js'
import type { EntryFields } from '../../model/manifest/schema.js'
import type { ReportKind } from '../../model/reports/formats.js'
import type { Plan } from '../../pipeline/compare/plan.js'
import {
  findManifest,
  openProject,
  type Project,
  type Request,
} from '../../pipeline/open/project.js'
import { countsBranchesToo } from '../../pipeline/refresh/reports/figure.js'
import { readNamed } from '../../pipeline/refresh/reports/named.js'
import { readUsual } from '../../pipeline/refresh/reports/usual.js'
import type { Sources } from '../../pipeline/refresh/sources.js'
import {
  fail,
  isError,
  ProblemError,
  sortedProblems,
  tryOrUndefined,
} from '../../platform/text/problem.js'
import type { Workspace } from '../../platform/workspace/workspace.js'
import { fixFindings } from '../doctor/fix.js'
import { otherHome } from '../doctor/rules/other-home.js'
import type { ManifestEdit } from '../editor/manifest-edit.js'
import { repositoryToPin } from '../editor/new-manifest.js'
import { PendingEdits } from '../editor/pending-edits.js'
import { type Home, requireHome } from '../editor/project-urls.js'
import { yamlText } from '../editor/yaml-text.js'
import { type Addition, planAddition } from './add.js'
import { chooseJob } from './ci/choose-job.js'
import { type Ci, fittedToJob, planCi } from './ci/plan-ci.js'
import { addEverywhere } from './everywhere.js'
import { startProject } from './new-project.js'
import { notesOnAddition } from './notes.js'
import { entryToReplace, removeHosted } from './replace.js'

export interface AddRequest {
  typed: string[]
  section: string
  everywhere: boolean
  draw: boolean
  /** The coverage badge takes the place of a hosted one. */
  replace: boolean
  /** `FILE[:JOB]`, or '' to find the workflow. */
  ci: string | undefined
  home: Home | undefined
  sources: Sources
}

export async function planAdd(
  workspace: Workspace,
  request: Request,
  wanted: AddRequest,
): Promise<Plan & { notes: string[] }> {
  const pendingEdits = new PendingEdits(workspace)
  const isNew = !request.manifest && !(await findManifest(workspace, request.root))
  if (wanted.replace && !wanted.typed.some((each) => /^coverage(?:=|$)/i.test(each)))
    fail(
      'cli/usage',
      '`--replace` goes with `coverage`, as in `readme-assets add coverage --ci --replace`.',
    )
  const hasReplaced = isNew && (await startProject(pendingEdits, request, wanted))
  const project = await openProject(pendingEdits.workspace, request)
  if (project.manifest.problems.some(isError))
    throw new ProblemError(sortedProblems(project.manifest.problems))

  const ci = wanted.ci === undefined ? undefined : await ciFor(wanted.ci, wanted, project)
  const refine = (fields: EntryFields) =>
    ci ? fittedToJob(fields, ci) : fittedToReports(fields, project)
  const replaced = wanted.replace && !hasReplaced ? await entryToReplace(project) : undefined
  const additionTo = (section: string) =>
    planAddition(project, section, wanted.typed, { draw: wanted.draw, refine, replaced })
  const addition: Addition & { notes?: string[] } = wanted.everywhere
    ? await addEverywhere(project, additionTo)
    : await additionTo(wanted.section)
  const { entries } = addition
  const edits = [...addition.edits, ...(ci ? await branchEdits(project) : [])]
  if (edits.length > 0 && !(await pendingEdits.edit(project, edits))) {
    const lines = yamlText(entries.length > 0 ? entries : { options: { outputBranch: 'badges' } })
    fail(
      'add/cannot-edit',
      `This list is shared, by an anchor or with other repositories. Add these lines yourself:\n${lines}`,
      { file: project.manifestPath },
    )
  }
  // A manifest of our own making should suit the registries that show the README.
  if (isNew) await fixFindings(pendingEdits, request, { rules: [otherHome] })

  if (wanted.replace) await removeHosted(pendingEdits, request)

  const plan = await pendingEdits.plan(request, wanted.sources)
  const { rendering } = plan
  if (!rendering || plan.problems.some(isError)) return { ...plan, notes: [] }
  const inCi = ci
    ? await planCi(rendering.project, request, ci)
    : { changes: [], problems: [], notes: [] }
  const notes =
    entries.length > 0
      ? await notesOnAddition(project, rendering, addition, ci !== undefined)
      : inCi.changes.length > 0
        ? []
        : ['The manifest has that already.']
  return {
    ...plan,
    changes: [...plan.changes, ...inCi.changes],
    problems: [...plan.problems, ...inCi.problems],
    notes: [...notes, ...(addition.notes ?? []), ...inCi.notes],
  }
}

async function ciFor(typed: string, wanted: AddRequest, project: Project): Promise<Ci> {
  const presets = wanted.typed.map((each) => each.replace(/=.*/s, '').toLowerCase())
  const kinds: ReportKind[] = [...new Set(presets.filter(isReport))]
  if (kinds.length === 0)
    fail(
      'cli/usage',
      '`--ci` goes with `coverage` or `tests`, as in `readme-assets add coverage --ci ci.yml`.',
    )
  const job = await chooseJob(typed, kinds, project)
  return { ...wanted, ...job, kinds, home: requireHome(wanted.home) }
}

/** With coverage.py's branches, the badge shows the figure that the tool prints. */
async function fittedToReports(
  fields: EntryFields,
  { workspace, request: { root } }: Project,
): Promise<EntryFields> {
  if (fields.preset !== 'coverage') return fields
  const source = { report: 'coverage' as const, file: fields.file }
  const reading = await tryOrUndefined(() =>
    fields.file
      ? readNamed(source, { workspace, root })
      : readUsual(source, 'coverage', { workspace, root }),
  )
  return reading && countsBranchesToo(reading) ? { ...fields, path: 'total' } : fields
}

async function branchEdits({ manifest, repository }: Project): Promise<ManifestEdit[]> {
  if (manifest.options.outputBranch) return []
  const outputBranch = repository.branches().isTaken('badges') ? 'readme-badges' : 'badges'
  const name = manifest.repository ? undefined : await repositoryToPin(repository)
  return [
    { at: ['options'], set: { outputBranch } },
    ...(name ? [{ at: [], set: { repository: name } }] : []),
  ]
}
