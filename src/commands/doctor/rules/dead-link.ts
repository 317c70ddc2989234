// An image's link that is gone for good.

import { quote } from '../../../platform/text/problem.js'
import type { Rule } from '../rule.js'
import { eachProbe } from '../rule.js'

export const deadLink: Rule = {
  code: 'doctor/dead-link',
  description: 'The image’s link answers 404 or 410, or its host does not exist.',
  remedy: 'Correct the link.',
  needs: 'network',
  examples: [
    {
      given: 'The link answers 410.',
      files: {
        'logo.svg': '<svg/>',
      },
      reply: {
        status: 410,
      },
      text: '[![Logo](logo.svg)](https://example.com/docs)',
    },
  ],

  examine: eachProbe(
    ({ state, kind, url, reason }) =>
      state === 'dead' &&
      kind === 'link' && {
        reason: `The link ${quote(url)} is dead: ${reason}.`,
        advice: 'Replace or remove it.',
      },
  ),
}
