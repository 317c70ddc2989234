// A request that says nothing of its badge, since it may succeed later.

import { quote } from '../../../platform/text/problem.js'
import type { Rule } from '../rule.js'
import { eachProbe } from '../rule.js'

export const unreachable: Rule = {
  code: 'doctor/unreachable',
  description:
    'A request met an outage, a rate limit or a refusal, or was not made because it leads to a private address. This is only a warning.',
  remedy:
    'Nothing is needed. Run the doctor again later. For a host on your own network, pass `--private-hosts`.',
  needs: 'network',
  examples: [
    {
      given: 'The URL answers 403.',
      reply: {
        status: 403,
      },
      text: '![Logo](https://example.com/logo.png)',
    },
  ],

  examine: eachProbe(({ url, state, reason }) => {
    if (state === 'private')
      return { reason: `${quote(url)} was not checked: ${reason}.`, isWarning: true }
    const advice = 'That may pass; try again later.'
    return (
      state === 'unsure' && {
        reason: `Could not check ${quote(url)}: ${reason}.`,
        advice,
        isWarning: true,
      }
    )
  }),
}
