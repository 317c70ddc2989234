// Makes a rule's `check` and `fix` from one function, so that the two cannot disagree.

import { quoteUrl } from '../../platform/text/problem.js'
import { unlessInRow } from './evidence/row.js'
import type { Fault, Page, Rule } from './rule.js'
import { type ShownImage, variantsOf } from './shown-images.js'

/** Looks at `image.src`. A themed image is examined once for each of its URLs. */
export type Examine = (image: ShownImage, page: Page) => Promise<Fault | undefined>

export function examining(examine: Examine): Required<Pick<Rule, 'check' | 'fix'>> {
  async function faultOf(image: ShownImage, page: Page): Promise<Fault | undefined> {
    const fault = await examine(image, page)
    return fault && unlessInRow(fault, image, page)
  }

  return {
    async check(image, page) {
      for (const variant of variantsOf(image)) {
        const fault = await faultOf(variant, page)
        if (!fault) continue
        const message = `${fault.reason} ${adviceFor(fault)}`
        return fault.isWarning ? { warning: message } : message
      }
      return undefined
    },

    async fix(image, page) {
      const { reason = '', badge, isWarning } = (await faultOf(image, page)) ?? {}
      return badge && !isWarning ? { reason, badge } : undefined
    },
  }
}

function adviceFor({ badge, advice }: Fault): string {
  if (badge === 'remove') return ['Remove the badge.', advice].filter(Boolean).join(' ')
  if (advice) return advice
  return badge?.src ? `Use ${quoteUrl(badge.src)}.` : `Link it to ${quoteUrl(badge?.href ?? '')}.`
}
