// What a workflow's triggers say of when it runs.

import picomatch from 'picomatch'
import { valueAt } from '../../platform/text/data-text.js'
import type { Workflow } from './workflow.js'

export function runsOnPushedBranches({ triggers }: Workflow): boolean {
  const filters = (...keys: string[]): boolean =>
    keys.some((key) => valueAt(triggers.get('push'), [key]) !== undefined)
  const onlyForTags = filters('tags', 'tags-ignore') && !filters('branches', 'branches-ignore')
  return triggers.has('push') && !onlyForTags
}

/** Whether a push to this branch starts it. Of two patterns that match, the later one decides. */
export function runsOnPushTo(workflow: Workflow, branch: string): boolean {
  const matches = (key: string): boolean | undefined => {
    const patterns = [valueAt(workflow.triggers.get('push'), [key]) ?? []].flat().map(String)
    const last = patterns.findLast(
      (each) => each && picomatch.isMatch(branch, each.replace(/^!/, '')),
    )
    return patterns.length > 0 ? last !== undefined && !last.startsWith('!') : undefined
  }
  return runsOnPushedBranches(workflow) && (matches('branches') ?? !matches('branches-ignore'))
}

/** The run of a release is that of its tag. */
export function isOnlyForTags(workflow: Workflow): boolean {
  return hasOnly(workflow, 'push', 'release') && !runsOnPushedBranches(workflow)
}

export function isOnlyCalled(workflow: Workflow): boolean {
  return hasOnly(workflow, 'workflow_call')
}

/** Those that call it when a branch is pushed. */
export function callersOf({ path }: Workflow, all: readonly Workflow[]): Workflow[] {
  return all.filter(
    (each) => runsOnPushedBranches(each) && each.jobs.some(({ uses }) => uses === `./${path}`),
  )
}

function hasOnly({ triggers }: Workflow, ...events: string[]): boolean {
  return triggers.size > 0 && [...triggers.keys()].every((event) => events.includes(event))
}
