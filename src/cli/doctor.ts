// The `doctor` command.

import { type Finding, grouped } from '../commands/doctor/finding.js'
import { diagnoseFully, fixFindings } from '../commands/doctor/fix.js'
import { openExamination } from '../commands/doctor/open.js'
import type { ShownImage } from '../commands/doctor/shown-images.js'
import { Revision } from '../commands/editor/revision.js'
import { retirement, withoutScheme } from '../model/catalog/questions.js'
import { count, fail, isError, type Problem, tidyProblems } from '../platform/text/problem.js'
import type { Workspace } from '../platform/workspace/workspace.js'
import type { Context, Result } from './result.js'
import { carryOut, sourcesOf } from './sync.js'

export async function doctor(context: Context): Promise<Result> {
  const { workspace, request, flags } = context
  if (flags['dry-run'] && !flags.fix)
    fail('cli/usage', '`--dry-run` goes with `--fix`. `doctor` alone writes nothing.')
  if (!flags.fix) return report(workspace, context)

  const revision = new Revision(workspace)
  const mended = await fixFindings(revision, request)
  const sources = sourcesOf({
    ...context,
    flags: { ...flags, 'no-refresh': flags.offline === true },
  })
  const plan = await revision.plan(request, sources)

  const fixed = await carryOut(plan, context)
  if (plan.problems.some(isError)) return fixed
  const left = await report(revision.workspace, context)
  return {
    ...fixed,
    ...left,
    problems: tidyProblems([...fixed.problems, ...left.problems]),
    summary: [...mended, fixed.summary, left.summary].join('\n'),
  }
}

async function report(workspace: Workspace, context: Context): Promise<Result> {
  const { request, flags } = context
  const examination = await openExamination(workspace, request)
  const faults = examination.problems
  if (faults.some(isError)) return { problems: tidyProblems(faults) }

  const pages = await diagnoseFully(examination)
  const findings = pages.flatMap((page) => page.findings)
  const images = pages.flatMap((page) => page.images)
  // A retired badge is known to be dead, and one finding says so.
  const live = images.filter(({ urls }) => !urls.some((url) => retirement(withoutScheme(url))))
  const online = flags.offline ? [] : await probeWithProgress(live, context)

  const found = tidyProblems([...findings.map(({ problem }) => problem), ...online])
  const total = found.filter(isError).length
  const isMendable = ({ problem, shown, mend }: Finding): boolean =>
    Boolean(mend ?? (shown?.listed && /retired|alt/.test(problem.code)))
  const hint =
    !flags.fix && findings.some(isMendable)
      ? ' `readme-assets doctor --fix` mends what it can in the manifest.'
      : ''
  return {
    problems: tidyProblems([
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
