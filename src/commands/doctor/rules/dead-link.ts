// An image's link that is gone for good.

import { quote } from '../../../platform/text/problem.js'
import type { Rule } from '../rule.js'

export const deadLink: Rule = {
  code: 'doctor/dead-link',
  description: 'The image’s link answers 404 or 410, or its host does not exist.',
  remedy: 'Correct the link.',
  needs: 'network',

  check: (image, { probes }) =>
    probes
      ?.get(image)
      ?.filter(({ state, kind }) => state === 'dead' && kind === 'link')
      .map(({ url, reason }) => `The link ${quote(url)} is dead: ${reason}. Replace or remove it.`),
}
