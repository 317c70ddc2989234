// The `doctor` command.

import { diagnose } from '../commands/doctor/doctor.js'
import { Origin } from '../commands/doctor/evidence/origin.js'
import { type Finding, grouped } from '../commands/doctor/finding.js'
import type { FixScope } from '../commands/doctor/fix.js'
import { parseIgnored, withoutIgnored } from '../commands/doctor/ignore.js'
import { openPages } from '../commands/doctor/open.js'
import type { Page } from '../commands/doctor/rule.js'
import { RULES } from '../commands/doctor/rules.js'
import type { ShownImage } from '../commands/doctor/shown-images.js'
import { type Home, requireHome } from '../commands/editor/project-urls.js'
import type { MadeFix } from '../pipeline/compare/plan.js'
import { Network } from '../pipeline/refresh/sources.js'
import { relativePath } from '../platform/text/paths.js'
import { count, fail, isError, quote, sortedProblems } from '../platform/text/problem.js'
import type { Workspace } from '../platform/workspace/workspace.js'
import { actionHome } from './installation.js'
import type { Context, Result } from './result.js'
import { accessOf, applyPlan } from './sync.js'

export async function doctor(context: Context): Promise<Result> {
  const { workspace, flags } = context
  if (flags['dry-run'] && !flags.fix && !flags['add-workflow']) {
    fail(
      'cli/usage',
      '`--dry-run` goes with `--fix` or `--add-workflow`. `doctor` alone writes nothing.',
    )
  }
  if (flags.everywhere && !flags.fix) fail('cli/usage', '`--everywhere` goes with `--fix`.')
  if (flags.action && !flags['add-workflow'])
    fail('cli/usage', '`--action` goes with `--add-workflow`.')

  const scope = scopeOf(context)
  if (!flags['add-workflow'])
    return flags.fix ? fix(context, scope) : report(workspace, context, scope)
  const home = requireHome(actionHome(context))
  const fixed = flags.fix ? await fix(context, scope) : undefined
  const isRefused = fixed?.problems.some(isError) && !fixed.failed
  if (fixed && isRefused) return fixed
  const added = await addWorkflow(context, scope, home)
  return fixed ? joined(fixed, added) : added
}

function scopeOf(context: Context): FixScope {
  const { flags, checkout, request } = context
  // An answer from GitHub is welcome, and not worth a wait.
  const network = flags.offline ? undefined : new Network({ ...accessOf(context), retries: 0 })
  return {
    origin: new Origin({ checkout, network, server: request.environment.server }),
    ignored: parseIgnored(flags.ignore ?? []),
    all: flags.all,
    everywhere: flags.everywhere,
  }
}

async function fix(context: Context, scope: FixScope): Promise<Result> {
  const { workspace, request } = context
  const { PendingEdits } = await import('../commands/editor/pending-edits.js')
  const { planFixes } = await import('../commands/doctor/plan-fixes.js')
  const pendingEdits = new PendingEdits(workspace)
  const plan = await planFixes(pendingEdits, request, scope)

  const written = await applyPlan(plan, context)
  if (plan.problems.some(isError)) return written
  const summary = plan.changes.length > 0 ? written.summary : 'No file was changed.'
  const left = await report(pendingEdits.workspace, context, scope)
  return joined(
    { ...written, summary: [...account(plan.fixes ?? [], request.root), summary].join('\n') },
    left,
  )
}

/** A Markdown list under each file, which can be pasted into a pull request. */
function account(fixes: MadeFix[], root: string): string[] {
  return [...new Set(fixes.map(({ file }) => file))].flatMap((name) => [
    `In ${quote(relativePath(root, name))}:`,
    ...new Set(fixes.filter(({ file }) => file === name).map(({ summary }) => `- ${summary}`)),
    '',
  ])
}

async function addWorkflow(context: Context, scope: FixScope, home: Home): Promise<Result> {
  const { workspace, request, flags } = context
  const { pages, problems } = await openPages(workspace, request, scope)
  const [page] = pages
  if (problems.some(isError)) return { problems }
  if (!page) fail('file/missing', 'No file matches. Paths start at the project root.')

  const names = pages.map(({ document }) => relativePath(request.root, document.name))
  const { planWatchWorkflow } = await import('../commands/doctor/watch-workflow.js')
  const plan = await planWatchWorkflow(page, request, {
    home,
    ignore: flags.ignore ?? [],
    files: flags.all && !page.project ? names : (request.files ?? []),
  })
  const notes = [
    ...(plan.notes ?? []),
    'For its pull requests, turn on Settings > Actions > General > "Allow GitHub Actions to create and approve pull requests".',
  ]
  if (plan.changes.length === 0) return { problems: plan.problems, summary: 'No file was changed.' }
  return { ...(await applyPlan(plan, context)), notes }
}

function joined(first: Result, second: Result): Result {
  return {
    ...first,
    ...second,
    problems: sortedProblems([...first.problems, ...second.problems]),
    files: [...(first.files ?? []), ...(second.files ?? [])],
    ...(first.diff && { diff: first.diff + (second.diff ?? '') }),
    summary: [first.summary, second.summary].filter(Boolean).join('\n'),
  }
}

async function report(workspace: Workspace, context: Context, scope: FixScope): Promise<Result> {
  const { request, flags } = context
  const { pages, problems: faults } = await openPages(workspace, request, scope)
  if (faults.some(isError)) return { problems: sortedProblems(faults) }

  const images = pages.flatMap((page) => page.images)
  const probes = flags.offline ? undefined : await probeWithProgress(images, context)
  const findings = await diagnose(
    pages.map((page) => ({ ...page, probes })),
    withoutIgnored(RULES, scope.ignored),
  )

  const errors = findings.filter(({ problem }) => isError(problem))
  const hint = errors.length > 0 ? await hintFor(errors, context) : ''
  return {
    problems: sortedProblems([...faults, ...grouped(findings.map(({ problem }) => problem))]),
    failed: errors.length > 0,
    summary: `Looked at ${count(images.length, 'image')}: ${count(errors.length, 'finding')}.${hint}`,
  }
}

/** The command that would fix more than this one did. */
async function hintFor(errors: Finding[], { flags }: Context): Promise<string> {
  const { repairsFor } = await import('../commands/doctor/fix.js')
  const repairs = await repairsFor(errors, { everywhere: true })
  const isOutside = repairs.some((repair) => 'image' in repair && repair.page.project)
  if (repairs.length === 0 || (flags.fix && (flags.everywhere || !isOutside))) return ''
  return ` \`readme-assets doctor --fix${isOutside ? ' --everywhere' : ''}\` fixes what it can.`
}

async function probeWithProgress(
  images: ShownImage[],
  { shell: { stderr }, flags }: Context,
): Promise<Page['probes']> {
  const shown = stderr.isTerminal() && !flags.quiet && !flags.json
  const { probeImages } = await import('../commands/doctor/probes.js')
  const show = (line: string): void => void (shown && stderr.write(`\r\x1b[K${line}`))
  try {
    return await probeImages(images, flags['private-hosts'] === true, (done, total) =>
      show(`Checking ${done} of ${total} URLs`),
    )
  } finally {
    show('')
  }
}
