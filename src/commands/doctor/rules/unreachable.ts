// A request that says nothing of its badge, since it may succeed later.

import { quote } from '../../../platform/text/problem.js'
import type { Rule } from '../rule.js'

export const unreachable: Rule = {
  code: 'doctor/unreachable',
  description:
    'A request met an outage, a rate limit or a refusal, or was not made because it leads to a private address. This is only a warning.',
  remedy:
    'Nothing is needed. Run the doctor again later. For a host on your own network, pass `--private-hosts`.',
  severity: 'warning',
  needs: 'network',

  check: (image, { probes }) =>
    probes
      ?.get(image)
      ?.filter(({ state }) => state === 'unsure' || state === 'private')
      .map(({ url, state, reason }) =>
        state === 'private'
          ? `${quote(url)} was not checked: ${reason}.`
          : `Could not check ${quote(url)}: ${reason}. That may pass; try again later.`,
      ),
}
