// Tells the runner what a run did.

import { readingNotes } from '../pipeline/compare/plan.js'
import type { Outcome } from '../pipeline/deliver/delivery.js'
import {
  count,
  isError,
  messageOf,
  type Problem,
  sortedProblems,
} from '../platform/text/problem.js'
import { annotate, redact, say } from './log.js'
import type { Runner } from './runner.js'

/** Sets the outputs, writes the annotations and the job summary, and gives the exit status. */
export async function report(outcome: Outcome, runner: Runner): Promise<number> {
  const { operation, plan, commit, pullRequest, published } = outcome
  const problems = sortedProblems([
    ...plan.problems,
    ...(plan.lateErrors ?? []),
    ...outcome.problems,
  ])
  const files = filesOf(outcome)

  runner.setOutput('changed', String(files.length > 0 || published !== undefined))
  runner.setOutput('files', JSON.stringify(files))
  runner.setOutput('operation', operation)
  runner.setOutput('commit-sha', commit?.sha ?? '')
  runner.setOutput('pull-request-number', pullRequest?.number ?? '')
  runner.setOutput('pull-request-url', pullRequest?.url ?? '')
  runner.setOutput('published-files', JSON.stringify(published?.files ?? []))
  runner.setOutput('published-sha', published?.sha ?? '')

  const onBranch =
    published &&
    `Published ${count(published.files.length, 'file')} on ${published.branch} as ${published.sha}.`
  const headline = [onBranch, headlineOf(outcome)].filter(Boolean).join(' ')
  annotate(runner, problems)
  say(runner, [headline, ...readingNotes(plan), ...(outcome.notes ?? [])].join('\n'))
  const hasReport = outcome.hasReport || plan.readings?.some(({ lines }) => lines.length > 0)
  if (
    operation !== 'none' ||
    hasReport ||
    problems.some((problem) => isError(problem) || problem.code.startsWith('value/'))
  ) {
    await writeSummary(headline, outcome, problems, runner)
  }
  return problems.some(isError) ? 1 : 0
}

function filesOf({ operation, files, plan }: Outcome): string[] {
  return ['none', 'published'].includes(operation)
    ? []
    : (files ?? plan.changes.map(({ path }) => path))
}

export function headlineOf(outcome: Outcome): string {
  const { operation, plan, commit, pullRequest } = outcome
  const files = count(filesOf(outcome).length, 'file')
  const problems = [...plan.problems, ...outcome.problems]
  const link = `pull request ${pullRequest?.number}: ${pullRequest?.url}`
  switch (operation) {
    case 'drift':
      return `${files} out of date.`
    case 'written':
      return `Wrote ${files}.`
    case 'committed':
      return `Committed ${files} as ${commit?.sha} (${commit?.verified ? 'verified' : 'not verified'}).`
    case 'published':
      return pullRequest ? `Left as it is: ${link}` : ''
    case 'pr-created':
      return `Opened ${link}`
    case 'pr-updated':
      return `Updated ${link}`
    case 'pr-closed':
      return `Nothing differs any more. Closed ${link}`
    case 'none':
      if (outcome.figures)
        return 'Only a run on the default branch publishes, so nothing was written.'
      if (problems.some(isError)) return 'The update did not go through.'
      if (pullRequest) return `Left as it is: ${link}`
      if (plan.lateErrors?.length) return 'Nothing was changed.'
      if (plan.fixes?.length === 0) return 'There is no fix to make.'
      return plan.changes.length > 0 ? 'Nothing was changed.' : 'Everything is up to date.'
  }
}

async function writeSummary(
  headline: string,
  outcome: Outcome,
  problems: Problem[],
  runner: Runner,
): Promise<void> {
  const { summarize } = await import('./summary.js')
  const redacted = problems.map((problem) => ({
    ...problem,
    message: redact(runner, problem.message),
  }))
  const { markdown, diff } = summarize(headline, outcome, redacted, runner.env)
  if (outcome.operation === 'drift' && diff) say(runner, diff)
  // The work is done by now, and must not be reported as failed for want of a summary.
  await runner
    .writeSummary(redact(runner, markdown))
    .catch((thrown: unknown) => say(runner, `No job summary: ${messageOf(thrown)}`))
}
