// `add --ci`: makes a workflow upload its reports, and publish their figure from a job of its own.

import { isReport } from '../../../model/manifest/entry.js'
import type { EntryFields } from '../../../model/manifest/schema.js'
import type { ReportKind } from '../../../model/reports/formats.js'
import type { Workflow } from '../../../model/repository/workflow.js'
import { fileChange, type PlannedChange } from '../../../pipeline/compare/plan.js'
import type { Project, Request } from '../../../pipeline/open/project.js'
import { decode, encode } from '../../../platform/text/encoding.js'
import { MANIFEST_SIZE } from '../../../platform/text/limits.js'
import { joinPath, relativePath } from '../../../platform/text/paths.js'
import { fail, type Problem, quote, warning } from '../../../platform/text/problem.js'
import { pinsFor } from '../../editor/action-pins.js'
import { projectInputs, readPermissions } from '../../editor/our-workflows.js'
import type { Home } from '../../editor/project-urls.js'
import { cautionsFor, checkCallers } from './cautions.js'
import { withPublishing } from './edit-workflow.js'
import type { TestJob } from './job-reports.js'
import { jobHead, jobSteps, type Publishing, uploadStep } from './publishing.js'

export interface Ci {
  workflow: Workflow
  test: TestJob
  kinds: ReportKind[]
  home: Home
}

/** A new entry, with what it takes to read this job's reports. */
export function fittedToJob(fields: EntryFields, { test }: Ci, root: string): EntryFields {
  if (!isReport(fields.preset) || fields.file) return fields
  const [file, ...more] = test[fields.preset].named.map((path) => relativePath(root, path))
  const isTotal = fields.preset === 'coverage' && test.countsBranches
  return {
    ...fields,
    ...(file && { file: more.length > 0 ? [file, ...more] : file }),
    ...(isTotal && { path: 'total' }),
  }
}

/** `project` has its new entries already. */
export async function planCi(
  project: Project,
  request: Request,
  { workflow, test, kinds, home }: Ci,
): Promise<{ changes: PlannedChange[]; problems: Problem[]; notes: string[] }> {
  const all = await project.repository.workflows.all()
  checkCallers(workflow, all)
  const sources = [...project.manifest.values].flatMap(([name, source]) =>
    name.startsWith('preset.') ? source : [],
  )
  const pathsFor = (kind: ReportKind): string[] => {
    const own = sources.filter(({ report }) => report === kind)
    const named = own.flatMap(({ file = [] }) => file).map((file) => joinPath(request.root, file))
    return own.every(({ file }) => file) && test[kind].named.length === 0
      ? named
      : [...test[kind].paths, ...named.filter((file) => !test[kind].named.includes(file))]
  }
  const publishing: Publishing = {
    workflow,
    test: test.job,
    paths: [...new Set(kinds.flatMap(pathsFor))],
    required: kinds,
    permissions: readPermissions(project.manifest.values.values()),
    inputs: projectInputs(request),
    pins: pinsFor(all, home),
  }

  const file = await project.workspace.read(workflow.path, MANIFEST_SIZE)
  const { text, encoding } = decode(file?.bytes ?? new Uint8Array(), workflow.path)
  const edited = withPublishing(text, publishing) ?? refuse(publishing)
  if (!file || edited === text) return { changes: [], problems: [], notes: [] }

  const lacking = kinds.flatMap((kind) => {
    const { advice } = test[kind]
    const message = `The job ${quote(test.job.id)} does not seem to write a ${kind === 'tests' ? 'test' : kind} report yet, and the new job fails without one. ${advice}`
    return advice ? warning('add/no-report', message, { file: workflow.path }) : []
  })
  return {
    changes: [fileChange(file.path, file.bytes, encode(edited, encoding))],
    problems: [
      ...lacking,
      ...cautionsFor(workflow, test.job, await project.repository.branches().main()),
    ],
    notes: publishing.pins.notes,
  }
}

function refuse(publishing: Publishing): never {
  const { workflow, test } = publishing
  const steps = jobSteps(publishing).replace(/^/gm, '    ')
  fail(
    'add/cannot-edit',
    `Cannot add to the job ${quote(test.id)} without rewriting it, since it is written on one line or shares its steps by an anchor. Run \`add\` again once it has a list of its own, or add this step to it, and this job under \`jobs\`:\n\n${uploadStep(publishing)}\n\n${jobHead(publishing)}\n${steps}`,
    { file: workflow.path },
  )
}
