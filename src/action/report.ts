// Tells the runner what a run did.

import { setOutput, summary } from '@actions/core'
import type { Outcome } from '../deliver/delivery.js'
import { count, isError, messageOf, type Problem, tidyProblems } from '../text/problem.js'
import { annotate, redact, say } from './log.js'

/** Outputs, annotations, the job summary and the exit status. */
export async function report(outcome: Outcome): Promise<void> {
  const { operation, plan, commit, pullRequest, published } = outcome
  const problems = tidyProblems([...plan.problems, ...outcome.problems])
  const files = ['none', 'published'].includes(operation)
    ? []
    : (outcome.files ?? plan.changes.map(({ path }) => path))
  if (problems.some(isError)) process.exitCode = 1

  setOutput('changed', String(files.length > 0 || published !== undefined))
  setOutput('files', JSON.stringify(files))
  setOutput('operation', operation)
  setOutput('commit-sha', commit?.sha ?? '')
  setOutput('pull-request-number', pullRequest?.number ?? '')
  setOutput('pull-request-url', pullRequest?.url ?? '')
  setOutput('published-files', JSON.stringify(published?.files ?? []))
  setOutput('published-sha', published?.sha ?? '')

  const onBranch =
    published &&
    `Published ${count(published.files.length, 'image')} on ${published.branch} as ${published.sha}.`
  const headline = [onBranch, headlineOf(outcome, count(files.length, 'file'), problems)]
    .filter(Boolean)
    .join(' ')
  annotate(problems)
  say([headline, ...(outcome.notes ?? [])].join('\n'))
  if (operation !== 'none' || problems.some(isError)) {
    await writeSummary(headline, outcome, problems)
  }
}

function headlineOf(
  { operation, plan, commit, pullRequest }: Outcome,
  files: string,
  problems: Problem[],
): string {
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
      if (problems.some(isError)) return 'The update did not go through.'
      if (pullRequest) return `Left as it is: ${link}`
      return plan.changes.length > 0 ? 'Nothing was changed.' : 'Everything is up to date.'
  }
}

async function writeSummary(
  headline: string,
  outcome: Outcome,
  problems: Problem[],
): Promise<void> {
  const { summarize } = await import('./summary.js')
  const redacted = problems.map((problem) => ({ ...problem, message: redact(problem.message) }))
  const { markdown, diff } = summarize(headline, outcome, redacted)
  if (outcome.operation === 'drift' && diff) say(diff)
  if (!process.env.GITHUB_STEP_SUMMARY) return
  // The work is done by now, and must not be reported as failed for want of a summary.
  await summary
    .addRaw(redact(markdown))
    .write()
    .catch((thrown: unknown) => say(`No job summary: ${messageOf(thrown)}`))
}
