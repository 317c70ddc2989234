// The `init` command.

import path from 'node:path'
import { planInit } from '../commands/init/init.js'
import type { DefaultBranch } from '../commands/init/workflows.js'
import { count, fail, quote } from '../platform/text/problem.js'
import { type Checkout, gitOutput } from '../platform/workspace/checkout.js'
import type { Context, Result } from './result.js'
import { applyPlan } from './sync.js'

export async function init(context: Context): Promise<Result> {
  const { workspace, request, checkout, flags } = context
  if (flags.action !== undefined && !/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(flags.action)) {
    fail(
      'cli/usage',
      `Cannot use ${quote(flags.action)} for \`--action\`. Write it as \`OWNER/NAME@REF\`.`,
    )
  }
  const plan = await planInit(workspace, request, {
    ...flags,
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

/** A person often runs `init` on a branch of its own, so the current one is the last resort. */
function defaultBranchOf(checkout: Checkout): DefaultBranch | undefined {
  const ask = (...command: string[]): string | undefined =>
    gitOutput(checkout, ...command)
      ?.toString()
      .trim()
  const has = (name: string): boolean =>
    Boolean(ask('for-each-ref', `refs/heads/${name}`, `refs/remotes/origin/${name}`))
  const known =
    ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD')?.replace(/^origin\//, '') ??
    ['main', 'master'].find(has)
  if (known) return { name: known, isGuess: false }
  const current = ask('symbolic-ref', '--short', 'HEAD')
  const branches = ask('for-each-ref', '--format=%(refname:strip=2)', 'refs/heads')?.split('\n')
  const isGuess = branches?.some((other) => other && other !== current) ?? false
  return current ? { name: current, isGuess } : undefined
}
