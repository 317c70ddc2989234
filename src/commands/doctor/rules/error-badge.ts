// A badge that answers 200, and shows an error in place of its message.

import { quote } from '../../../platform/text/problem.js'
import type { Rule } from '../rule.js'

export const errorBadge: Rule = {
  code: 'doctor/error-badge',
  description: 'The badge answers 200 and says "not found" or the like.',
  remedy: 'Check the name of the package or repository in the badge’s URL.',
  needs: 'network',

  check: (image, { probes }) =>
    probes
      ?.get(image)
      ?.filter(({ state }) => state === 'error-badge')
      .map(
        ({ url, reason }) => `The image ${quote(url)} is dead: ${reason}. Replace or remove it.`,
      ),
}
