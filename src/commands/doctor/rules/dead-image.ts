// An image that is gone for good.

import { quote } from '../../../platform/text/problem.js'
import type { Rule } from '../rule.js'
import { eachProbe } from '../rule.js'

export const deadImage: Rule = {
  code: 'doctor/dead-image',
  description: 'The image answers 404 or 410, its host does not exist, or the reply is no image.',
  remedy: 'Correct the URL, or remove the image.',
  needs: 'network',
  examples: [
    {
      given: 'The URL answers 404.',
      reply: {
        status: 404,
      },
      text: '![Logo](https://example.com/logo.png)',
    },
  ],

  examine: eachProbe(
    ({ state, kind, url, reason }) =>
      state === 'dead' &&
      kind === 'image' && {
        reason: `The image ${quote(url)} is dead: ${reason}.`,
        advice: 'Replace or remove it.',
      },
  ),
}
