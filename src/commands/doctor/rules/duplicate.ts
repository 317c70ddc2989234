// A badge that the top of the page shows twice.

import { memoizedFor } from '../../../platform/text/memoize.js'
import { nameOf } from '../../../platform/text/paths.js'
import { quote } from '../../../platform/text/problem.js'
import type { Page, Rule } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

export const duplicate: Rule = {
  code: 'doctor/duplicate',
  description:
    'The same badge, with the same link, stands twice in a zone or at the top of the page. Outside a zone this is a warning.',
  remedy: 'Remove one of the two.',

  check(image, page) {
    const first = isCounted(image) ? firstOfEach(page).get(keyOf(image)) : undefined
    if (!first || first === image) return undefined
    const { file = '', line } = first.place()
    const message = `This badge is also at ${quote(`${nameOf(file)}:${line}`)}. Remove one.`
    return image.listed ? message : { warning: message }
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

function keyOf({ urls, href }: ShownImage): string {
  return [...urls, href].join()
}
