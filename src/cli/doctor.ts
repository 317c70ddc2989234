// The `doctor` command.

import { type Finding, grouped } from '../commands/doctor/finding.js'
import { diagnoseFully, fixFindings } from '../commands/doctor/fix.js'
import { openExamination } from '../commands/doctor/open.js'
import type { ShownImage } from '../commands/doctor/shown-images.js'
import { PendingEdits } from '../commands/editor/pending-edits.js'
import { retirement, withoutScheme } from '../model/catalog/lookup.js'
import { count, fail, isError, type Problem, sortedProblems } from '../platform/text/problem.js'
import type { Workspace } from '../platform/workspace/workspace.js'
import type { Context, Result } from './result.js'
import { applyPlan, sourcesOf } from './sync.js'

export async function doctor(context: Context): Promise<Result> {
  const { workspace, request, flags } = context
  if (flags['dry-run'] && !flags.fix)
    fail('cli/usage', '`--dry-run` goes with `--fix`. `doctor` alone writes nothing.')
  if (!flags.fix) return report(workspace, context)

  const pendingEdits = new PendingEdits(workspace)
  const summaries = await fixFindings(pendingEdits, request)
  const sources = sourcesOf({
    ...context,
    flags: { ...flags, 'no-refresh': flags.offline === true },
  })
  const plan = await pendingEdits.plan(request, sources)

  const fixed = await applyPlan(plan, context)
  if (plan.problems.some(isError)) return fixed
  const left = await report(pendingEdits.workspace, context)
  return {
    ...fixed,
    ...left,
    problems: sortedProblems([...fixed.problems, ...left.problems]),
    summary: [...summaries, fixed.summary, left.summary].join('\n'),
  }
}

async function report(workspace: Workspace, context: Context): Promise<Result> {
  const { request, flags } = context
  const examination = await openExamination(workspace, request)
  const faults = examination.problems
  if (faults.some(isError)) return { problems: sortedProblems(faults) }

  const pages = await diagnoseFully(examination)
  const findings = pages.flatMap((page) => page.findings)
  const images = pages.flatMap((page) => page.images)
  // A retired badge is known to be dead, and one finding says so.
  const live = images.filter(({ urls }) => !urls.some((url) => retirement(withoutScheme(url))))
  const online = flags.offline ? [] : await probeWithProgress(live, context)

  const found = sortedProblems([...findings.map(({ problem }) => problem), ...online])
  const total = found.filter(isError).length
  const isFixable = ({ problem, shown, fix }: Finding): boolean =>
    Boolean(fix ?? (shown?.listed && /retired|alt/.test(problem.code)))
  const hint =
    !flags.fix && findings.some(isFixable)
      ? ' `readme-assets doctor --fix` fixes what it can in the manifest.'
      : ''
  return {
    problems: sortedProblems([
      ...faults,
      ...grouped(found.filter(isError)),
      ...found.filter((problem) => !isError(problem)),
    ]),
    failed: total > 0,
    summary: `Looked at ${count(images.length, 'image')}: ${count(total, 'finding')}.${hint}`,
  }
}

async function probeWithProgress(
  images: ShownImage[],
  { shell: { stderr }, flags }: Context,
): Promise<Problem[]> {
  const shown = stderr.isTerminal() && !flags.quiet && !flags.json
  const { probe } = await import('../commands/doctor/online.js')
  const show = (line: string): void => void (shown && stderr.write(`\r\x1b[K${line}`))
  try {
    return await probe(images, (done, total) => show(`Checking ${done} of ${total} URLs`))
  } finally {
    show('')
  }
}
