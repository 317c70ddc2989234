// A badge that answers 200, and shows an error in place of its message.

import { quote } from '../../../platform/text/problem.js'
import type { Rule } from '../rule.js'
import { eachProbe } from '../rule.js'

export const errorBadge: Rule = {
  code: 'doctor/error-badge',
  description: 'The badge answers 200 and says "not found" or the like.',
  remedy: 'Check the name of the package or repository in the badge’s URL.',
  needs: 'network',
  examples: [
    {
      given: 'The badge says "npm: not found".',
      reply: {
        status: 200,
        body: '<svg xmlns="http://www.w3.org/2000/svg" aria-label="npm: not found"><title>npm: not found</title></svg>',
      },
      text: '![npm](https://example.com/npm/v/wdiget.svg)',
    },
  ],

  examine: eachProbe(
    ({ state, url, reason }) =>
      state === 'error-badge' && {
        reason: `The image ${quote(url)} is dead: ${reason}.`,
        advice: 'Replace or remove it.',
      },
  ),
}
