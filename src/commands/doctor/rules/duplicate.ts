// A badge that the top of the page shows twice.

import { memoizedFor } from '../../../platform/text/memoize.js'
import { nameOf } from '../../../platform/text/paths.js'
import { quote } from '../../../platform/text/problem.js'
import type { Page, Rule } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

export const duplicate: Rule = {
  code: 'doctor/duplicate',
  description: 'The same badge stands twice in a zone or at the top of the page.',

  check(image, page) {
    const first = isCounted(image) ? firstOfEach(page).get(keyOf(image)) : undefined
    if (!first || first === image) return undefined
    const { file = '', line } = first.place()
    return `This badge is also at ${quote(`${nameOf(file)}:${line}`)}. Remove one.`
  },
}

const firstOfEach = memoizedFor(
  ({ images }: Page) =>
    new Map(
      images
        .filter(isCounted)
        .reverse()
        .map((image) => [keyOf(image), image]),
    ),
)

function isCounted({ isBadge, prominent }: ShownImage): boolean {
  return isBadge && prominent
}

function keyOf({ urls }: ShownImage): string {
  return urls.join()
}
