import type { Outcome } from '../github/job.js'
import { localWorkspace } from '../plan/local.js'
import { makePlan, type PlannedChange } from '../plan/plan.js'
import { openProject } from '../plan/project.js'
import { error, type Problem, quote, warning } from '../text/problem.js'
import type { Run } from './run.js'

/** Needs no token and makes no request, unless `changed-only` has drift to ask about. */
export async function check(run: Run): Promise<Outcome> {
  const plan = await makePlan(await openProject(localWorkspace(run.checkout), run.request))
  if (plan.changes.length === 0) return { operation: 'none', plan, problems: [] }

  const problems: Problem[] = []
  const touched = run.inputs.changedOnly
    ? await (await import('./changed-files.js')).changedFiles(run, problems)
    : undefined
  const command = quote(mendCommand(run))
  for (const change of plan.changes) {
    const caused = !touched || [change.path, ...change.inputs].some((path) => touched.has(path))
    problems.push(...driftProblems(change, caused, command))
  }
  return { operation: 'drift', plan, problems }
}

function driftProblems(
  { path, zones }: PlannedChange,
  caused: boolean,
  command: string,
): Problem[] {
  const subject = zones.length > 0 ? 'This zone' : 'This file'
  const places =
    zones.length > 0
      ? zones.map(({ start, end }) => ({ ...start, endLine: end.line }))
      : [{ file: path }]
  return places.map((place) =>
    caused
      ? error(
          'check/drift',
          `${subject} is out of date. Run ${command}, and commit the result.`,
          place,
        )
      : warning(
          'check/drift',
          `${subject} is out of date, but not through this change. ${command} mends it.`,
          place,
        ),
  )
}

/** The command that does, from the repository's root, what this check found undone. */
export function mendCommand({ inputs, checkout }: Pick<Run, 'inputs' | 'checkout'>): string {
  const words = [
    ...inputs.files,
    ...(checkout.root ? ['--cwd', checkout.root] : []),
    ...(inputs.manifest ? ['--manifest', inputs.manifest] : []),
  ]
  const forShell = (word: string): string =>
    /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`
  return ['readme-assets update', ...words.map(forShell)].join(' ')
}
