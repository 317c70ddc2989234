// Finds the workflow and the job that `--ci FILE[:JOB]` means.

import type { ReportKind } from '../../../model/reports/formats.js'
import type { Repository } from '../../../model/repository/repository.js'
import type { Job, Workflow } from '../../../model/repository/workflow.js'
import { nameOf, withSlashes } from '../../../platform/text/paths.js'
import { fail, quote } from '../../../platform/text/problem.js'
import type { Workspace } from '../../../platform/workspace/workspace.js'
import { OUR_JOB } from '../../editor/our-workflows.js'
import { describeJob, type TestJob } from './job-reports.js'

// These may start a test runner too, for a part of the tests or for another purpose.
const SIDE_JOB =
  /lint|format|fmt|style|doc|typ(?:e|ing)|mypy|release|publish|deploy|bench|fuzz|mutation|miri|msrv|min.?version|sanitiz|audit|example/i

export async function chooseJob(
  typed: string,
  kinds: ReportKind[],
  { workspace, repository }: { workspace: Workspace; repository: Repository },
): Promise<{ workflow: Workflow; test: TestJob }> {
  const [, file = '', id] = /^(.*?)(?::([\w-]+))?$/s.exec(nameOf(withSlashes(typed))) ?? []
  const workflow = await repository.workflows.get(file)
  const place = { file: workflow.path }
  const jobs = workflow.jobs.filter((job) => job.id !== OUR_JOB)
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

/** Each sign narrows the choice, unless no job has it. `feeding` are the jobs that upload reports already. */
function likeliest(jobs: TestJob[], kinds: ReportKind[], feeding: string[]): TestJob | undefined {
  const fed = jobs.filter(({ job }) => feeding.includes(job.id))
  const main = jobs.filter(({ job, runsTests }) => runsTests && !SIDE_JOB.test(job.id))
  // One runner's figure is not that of a project in two languages.
  if (fed.length === 0 && new Set(main.map(({ runner }) => runner)).size > 1) return undefined

  const signs: Array<(job: TestJob) => boolean> = [
    ({ runsTests }) => runsTests,
    (each) => kinds.every((kind) => each[kind].advice === undefined),
    (each) => kinds.includes('coverage') && each.coverage.advice === undefined,
    (each) => fed.includes(each),
    (each) => main.includes(each),
  ]
  const [only, another] = signs.reduce(
    (left, sign) => (left.some(sign) ? left.filter(sign) : left),
    jobs,
  )
  const isOnlySideJob = only && jobs.length > 1 && SIDE_JOB.test(only.job.id) && !fed.includes(only)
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
