// Asks a checkout's git each question once, since the rules ask again for every badge.

import { memoized } from '../../../platform/text/memoize.js'
import { type Checkout, gitOutput } from '../../../platform/workspace/checkout.js'

/** What the command prints. It is empty where there is no checkout or no answer. */
export type AskGit = (...command: string[]) => string

export function gitAnswers(checkout: Checkout | undefined): AskGit {
  const answers = new Map<string, string>()
  return (...command) =>
    memoized(answers, command.join(' '), () =>
      String((checkout && gitOutput(checkout, ...command)) ?? ''),
    )
}
