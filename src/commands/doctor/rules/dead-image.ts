// An image that is gone for good.

import { quote } from '../../../platform/text/problem.js'
import type { Rule } from '../rule.js'

export const deadImage: Rule = {
  code: 'doctor/dead-image',
  description: 'The image answers 404 or 410, its host does not exist, or the reply is no image.',
  remedy: 'Correct the URL, or remove the image.',
  needs: 'network',

  check: (image, { probes }) =>
    probes
      ?.get(image)
      ?.filter(({ state, kind }) => state === 'dead' && kind === 'image')
      .map(
        ({ url, reason }) => `The image ${quote(url)} is dead: ${reason}. Replace or remove it.`,
      ),
}
