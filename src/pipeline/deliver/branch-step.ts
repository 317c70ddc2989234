// Decides what happens to the pull request's branch.

export type BranchState =
  /** Someone else's tip, but all of it is in the base already. */
  | 'merged'
  /** The same, but by a squash or a rebase, so its commits are not. */
  | 'squashed'
  /** Ours, and merging it gives just what the plan wants. */
  | 'current'
  | 'stale'
  | 'edited-by-others'

export type BranchStep = 'nothing' | 'warn' | 'advance' | 'replace' | 'keep' | 'remove'

const STEPS: Record<BranchState, { drift: BranchStep; clean: BranchStep }> = {
  merged: { drift: 'advance', clean: 'nothing' },
  squashed: { drift: 'replace', clean: 'nothing' },
  current: { drift: 'keep', clean: 'remove' },
  stale: { drift: 'replace', clean: 'remove' },
  'edited-by-others': { drift: 'warn', clean: 'warn' },
}

/** What to do with a pull request branch that exists. */
export function decideBranchStep(state: BranchState, hasDrift: boolean): BranchStep {
  return STEPS[state][hasDrift ? 'drift' : 'clean']
}
