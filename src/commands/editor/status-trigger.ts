// A drawn workflow status is right only if the workflow that writes runs when that workflow ends.

import type { Source } from '../../model/manifest/source-schema.js'
import type { Workflow } from '../../model/repository/workflow.js'
import { valueAt } from '../../platform/text/data-text.js'
import { nameOf } from '../../platform/text/paths.js'
import { quote } from '../../platform/text/problem.js'
import { escapeRegExp } from '../../platform/text/suggest.js'
import { OUR_JOB, onlyChecks, ourSteps } from './our-workflows.js'
import { yamlText } from './yaml-text.js'

/** The names of this repository's workflows whose status is drawn, and whose end starts none of ours. */
export function unfollowedWorkflows(sources: Iterable<Source>, workflows: Workflow[]): string[] {
  const drawn = [...sources].flatMap(({ github, workflow = '', repository }) =>
    github === 'workflow' && !repository ? nameOf(workflow) : [],
  )
  const followed = ourSteps(workflows)
    .filter((step) => !onlyChecks(step))
    .flatMap(({ workflow }) => valueAt(workflow.triggers.get('workflow_run'), ['workflows']) ?? [])
  return workflows
    .filter(({ file }) => drawn.includes(file))
    .map(({ name, path }) => name ?? path)
    .filter((name) => !followed.some((pattern) => matches(String(pattern), name)))
}

/** `workflows` takes patterns, in which these characters have a meaning unless they are escaped. */
const SPECIAL = /[\\*+?[\]!]/g

function matches(pattern: string, name: string): boolean {
  const source = pattern.replace(/\\(.)|(\*+)|(.)/gs, (_, escaped, stars, plain) =>
    stars ? '.*' : plain && /[+?[\]]/.test(plain) ? plain : escapeRegExp(escaped ?? plain),
  )
  try {
    return new RegExp(`^${source}$`).test(name)
  } catch {
    return false
  }
}

/** The lines under `on:`. */
export function statusTrigger(names: string[]): string {
  return `  workflow_run:\n    workflows: ${yamlText(
    names.map((name) => name.replace(SPECIAL, '\\$&')),
    { flow: true },
  )}\n    types: [completed]`
}

/** What to add, and where. Nothing when every drawn status is followed. */
export function statusAdvice(sources: Iterable<Source>, workflows: Workflow[]): string | undefined {
  const names = unfollowedWorkflows(sources, workflows)
  const writer = ourSteps(workflows).find((each) => !onlyChecks(each) && each.job.id !== OUR_JOB)
  const file = writer
    ? quote(writer.workflow.path)
    : 'a workflow of its own that runs readme-assets'
  return names.length === 0
    ? undefined
    : `The drawn status of ${names.map(quote).join(' and ')} lags until something else starts readme-assets. To redraw it when a run ends, add this under \`on:\` in ${file}:\n${statusTrigger(names)}`
}
