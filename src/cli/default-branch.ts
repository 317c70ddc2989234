// Asks a clone which branch is the default one.

import type { DefaultBranch } from '../commands/init/workflows.js'
import { type Checkout, gitOutput } from '../platform/workspace/checkout.js'

/** A person often runs a command on a branch of its own, so the current one is the last resort. */
export function defaultBranchOf(checkout: Checkout): DefaultBranch | undefined {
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
