// The `doctor` command.

import { manifestFixFor } from '../commands/doctor/apply-fix.js'
import { diagnose } from '../commands/doctor/doctor.js'
import { grouped } from '../commands/doctor/finding.js'
import { fixFindings } from '../commands/doctor/fix.js'
import { openPages } from '../commands/doctor/open.js'
import type { Page } from '../commands/doctor/rule.js'
import { RULES } from '../commands/doctor/rules.js'
import type { ShownImage } from '../commands/doctor/shown-images.js'
import { PendingEdits } from '../commands/editor/pending-edits.js'
import { count, fail, isError, sortedProblems } from '../platform/text/problem.js'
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
  const { pages, problems: faults } = await openPages(workspace, request)
  if (faults.some(isError)) return { problems: sortedProblems(faults) }

  const images = pages.flatMap((page) => page.images)
  const probes = flags.offline ? undefined : await probeWithProgress(images, context)
  const findings = await diagnose(
    pages.map((page) => ({ ...page, probes })),
    RULES,
  )

  const found = sortedProblems(findings.map(({ problem }) => problem))
  const errors = found.filter(isError)
  const isFixable = !flags.fix && (await Promise.all(findings.map(manifestFixFor))).some(Boolean)
  const hint = isFixable ? ' `readme-assets doctor --fix` fixes what it can in the manifest.' : ''
  return {
    problems: sortedProblems([
      ...faults,
      ...grouped(errors),
      ...found.filter((problem) => !isError(problem)),
    ]),
    failed: errors.length > 0,
    summary: `Looked at ${count(images.length, 'image')}: ${count(errors.length, 'finding')}.${hint}`,
  }
}

async function probeWithProgress(
  images: ShownImage[],
  { shell: { stderr }, flags }: Context,
): Promise<Page['probes']> {
  const shown = stderr.isTerminal() && !flags.quiet && !flags.json
  const { probeImages } = await import('../commands/doctor/probes.js')
  const show = (line: string): void => void (shown && stderr.write(`\r\x1b[K${line}`))
  try {
    return await probeImages(images, (done, total) => show(`Checking ${done} of ${total} URLs`))
  } finally {
    show('')
  }
}
