// The `init` command.

import path from 'node:path'
import { planInit } from '../commands/init/init.js'
import { count } from '../platform/text/problem.js'
import { defaultBranchOf } from './default-branch.js'
import { actionHome } from './installation.js'
import type { Context, Result } from './result.js'
import { applyPlan } from './sync.js'

export async function init(context: Context): Promise<Result> {
  const { workspace, request, checkout, flags } = context
  const plan = await planInit(workspace, request, {
    ...flags,
    home: actionHome(context),
    checkOnly: flags['check-only'],
    workflow: !flags['no-workflow'],
    title: path.basename(path.join(checkout.directory, checkout.root)),
    defaultBranch: defaultBranchOf(checkout),
  })
  const result = await applyPlan(plan, context)

  const { imported, passedOver, proposed, seen, notes } = plan
  const lines = [
    imported > 0 && `Found ${count(imported, 'badge')} to move into the manifest.`,
    proposed > 0 &&
      `Found no badges to move, so the manifest proposes ${count(proposed, 'preset')}.`,
    imported + proposed + seen.length === 0 && 'Found no badges to move.',
    passedOver > 0 && `Left ${count(passedOver, 'badge')} in headings, lists, tables and prose.`,
    result.summary,
  ]
  const changes =
    seen.length > 0 ? ['What a reader will see:', ...seen.map((line) => `- ${line}`)] : []
  return { ...result, summary: lines.filter(Boolean).join('\n'), notes: [...changes, ...notes] }
}
