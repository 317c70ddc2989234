// The Action's entry: read the inputs, run one mode, report.

import { droppedImages } from '../pipeline/compare/dropped-images.js'
import { EMPTY_PLAN } from '../pipeline/compare/plan.js'
import type { Outcome } from '../pipeline/deliver/delivery.js'
import { problemsOf } from '../platform/text/problem.js'
import { check } from './check.js'
import { findingsOf } from './findings.js'
import { readInputs } from './inputs.js'
import { report } from './report.js'
import { decideRoute, type Route } from './route.js'
import { prepareRun, type Run } from './run.js'
import { actionsRunner, type Runner } from './runner.js'

export async function main(): Promise<void> {
  process.exitCode = await runAction(actionsRunner)
}

/** Runs the Action once, and gives the exit status. */
export async function runAction(runner: Runner): Promise<number> {
  let outcome: Outcome
  try {
    const run = prepareRun(readInputs(runner), runner.env)
    const route = decideRoute(run.inputs, run.event)
    outcome = await follow(route, run)
    const dropped = await droppedImages(outcome.plan, run.checkout)
    outcome.problems.push(...route.problems, ...dropped.problems)
    outcome.notes = [...(outcome.notes ?? []), ...dropped.notes]
    if (run.inputs.doctor) outcome.problems.push(...(await findingsOf(outcome.plan)))
  } catch (thrown) {
    outcome = {
      operation: 'none',
      plan: EMPTY_PLAN,
      problems: problemsOf(thrown),
    }
  }
  return report(outcome, runner)
}

// A check, the commonest run, loads nothing that writes or talks to GitHub.
async function follow(route: Route, run: Run): Promise<Outcome> {
  if (route.mode === 'check') return check(run)
  if (route.mode === 'write') return (await import('./write.js')).write(run)
  return (await import('./publish.js')).publish(run, route.mode, route.branch)
}
