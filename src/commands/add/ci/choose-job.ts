// Finds the workflow and the job that `--ci FILE[:JOB]` means.

import type { ReportKind } from '../../../model/reports/formats.js'
import type { Repository } from '../../../model/repository/repository.js'
import type { Job, Workflow } from '../../../model/repository/workflow.js'
import { nameOf, withSlashes } from '../../../platform/text/paths.js'
import { fail, quote } from '../../../platform/text/problem.js'
import type { Workspace } from '../../../platform/workspace/workspace.js'
import { isOurJob, OUR_JOB } from '../../editor/our-workflows.js'
import { runsOnDefaultBranch } from './cautions.js'
import { describeJob, isPython, type TestJob } from './job-reports.js'

// These may start a test runner too, for a part of the tests or for another purpose.
const SIDE_JOB =
  /lint|format|fmt|style|doc|typ(?:e|ing)|mypy|release|publish|deploy|bench|fuzz|mutation|miri|msrv|min.?version|sanitiz|audit|example/i

interface Files {
  workspace: Workspace
  repository: Repository
}

/** `typed` is empty where the user has named no workflow. */
export async function chooseJob(
  typed: string,
  kinds: ReportKind[],
  { workspace, repository }: Files,
): Promise<{ workflow: Workflow; test: TestJob }> {
  const [, file = '', id] = /^(.*?)(?::([\w-]+))?$/s.exec(nameOf(withSlashes(typed))) ?? []
  const workflow = file
    ? await repository.workflows.get(file)
    : await testingWorkflow(kinds, { workspace, repository })
  const place = { file: workflow.path }
  const jobs = workflow.jobs.filter((job) => !isOurJob(job))
  if (jobs.length === 0)
    fail('add/no-job', 'This workflow has no jobs, or is not valid YAML. Fix it first.', place)

  const packages = await repository.packages()
  const described = await Promise.all(jobs.map((job) => describeJob(job, workspace, packages)))
  const feeding = workflow.jobs.find((job) => job.id === OUR_JOB)?.needs ?? []
  const test = id
    ? described.find(({ job }) => job.id === id)
    : likeliest(described, kinds, feeding)
  if (!test) {
    const subject = id
      ? `This workflow has no job ${quote(id)}.`
      : 'Cannot tell which job runs the tests.'
    const example = [/^tests?$/, /test/, /build/, /./].flatMap((name) =>
      jobs.filter((job) => name.test(job.id)),
    )[0]
    fail(
      'add/no-job',
      `${subject} Its jobs are ${jobs.map((job) => quote(job.id)).join(', ')}. Name one as \`FILE:JOB\`, such as \`--ci ${workflow.file}:${example?.id}\`.`,
      place,
    )
  }
  checkHasSteps(test.job, place)
  return { workflow, test }
}

/** The one workflow that runs the tests on the default branch, or else the one of those that writes the reports. */
async function testingWorkflow(
  kinds: ReportKind[],
  { workspace, repository }: Files,
): Promise<Workflow> {
  const [all, packages] = [await repository.workflows.all(), await repository.packages()]
  const branch = await repository.branches().main()
  const testing: Array<{ workflow: Workflow; tests: TestJob[] }> = []
  for (const workflow of all) {
    const jobs = await Promise.all(
      workflow.jobs.map((job) => describeJob(job, workspace, packages)),
    )
    const tests = jobs.filter(({ job, runsTests }) => runsTests && !SIDE_JOB.test(job.id))
    if (tests.length > 0) testing.push({ workflow, tests })
  }
  const left = narrowed(testing, [
    ({ workflow }) => runsOnDefaultBranch(workflow, all, branch),
    ({ workflow }) => !SIDE_JOB.test(workflow.file),
    ({ tests }) => tests.some(({ uploadsCoverage }) => uploadsCoverage),
    ({ tests }) => tests.some((test) => kinds.every((kind) => writes(test, kind))),
  ])
  const candidates = left.length > 0 ? left.map(({ workflow }) => workflow) : all
  const [only, another] = candidates
  if (only && !another) return only
  const files = candidates.map(({ file }) => quote(file))
  return fail(
    'add/no-workflow',
    files.length > 0
      ? `Cannot tell which workflow runs the tests. Name one of ${files.join(', ')}, as in \`--ci FILE\`.`
      : 'There is no workflow. Add one that runs your tests first.',
  )
}

function writes({ advice, uploadsCoverage }: TestJob, kind: ReportKind): boolean {
  return advice[kind] === undefined || (kind === 'coverage' && uploadsCoverage)
}

/** Each sign narrows the choice, unless none has it. */
function narrowed<Item>(items: Item[], signs: Array<(item: Item) => boolean>): Item[] {
  return signs.reduce((left, sign) => (left.some(sign) ? left.filter(sign) : left), items)
}

/** `feeding` are the jobs that hand over reports already. */
function likeliest(jobs: TestJob[], kinds: ReportKind[], feeding: string[]): TestJob | undefined {
  const fed = jobs.filter(({ job }) => feeding.includes(job.id))
  const main = jobs.filter(({ job, runsTests }) => runsTests && !SIDE_JOB.test(job.id))
  const measuring = kinds.includes('coverage') ? jobs.filter((each) => each.uploadsCoverage) : []
  // One runner's figure is not that of a project in two languages.
  const runners = new Set(main.map(({ runner }) => (isPython(runner) ? 'Python' : runner)))
  if (fed.length === 0 && measuring.length !== 1 && runners.size > 1) return undefined

  const [only, another] = narrowed(jobs, [
    (each) => measuring.includes(each),
    ({ runsTests }) => runsTests,
    (each) => kinds.every((kind) => writes(each, kind)),
    (each) => kinds.includes('coverage') && writes(each, 'coverage'),
    (each) => fed.includes(each),
    (each) => main.includes(each),
  ])
  const isOnlySideJob =
    only && jobs.length > 1 && SIDE_JOB.test(only.job.id) && ![...fed, ...measuring].includes(only)
  return another || isOnlySideJob ? undefined : only
}

function checkHasSteps({ id, uses, steps }: Job, place: { file: string }): void {
  if (steps.length > 0) return
  fail(
    'add/no-job',
    uses
      ? `The job ${quote(id)} only calls ${quote(uses)}, so it cannot gain a step. Use a job that runs the tests itself.`
      : `The job ${quote(id)} has no steps.`,
    place,
  )
}
