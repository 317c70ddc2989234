// A badge that the top of the page shows twice.

import { memoizedFor } from '../../../platform/text/memoize.js'
import { nameOf } from '../../../platform/text/paths.js'
import { quote } from '../../../platform/text/problem.js'
import type { Rule } from '../rule.js'
import { eachImage, type OpenPage } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

export const duplicate: Rule = {
  code: 'doctor/duplicate',
  description:
    'The same badge, with the same link, stands twice in a zone or at the top of the page. Outside a zone this is a warning.',
  remedy: 'Remove one of the two.',
  examples: [
    {
      text: '![npm](https://img.shields.io/npm/v/widget) ![npm](https://img.shields.io/npm/v/widget)',
    },
  ],

  examine: eachImage((image, page) => {
    const first = isCounted(image) ? firstOfEach(page).get(keyOf(image)) : undefined
    if (!first || first.place === image.place) return undefined
    const { file = '', line } = first.place()
    const reason = `This badge is also at ${quote(`${nameOf(file)}:${line}`)}.`
    return { reason, advice: 'Remove one.', isWarning: !image.listed }
  }),
}

const firstOfEach = memoizedFor(
  ({ images }: OpenPage) =>
    new Map(
      images
        .filter(isCounted)
        .reverse()
        .map((image) => [keyOf(image), image]),
    ),
)

function isCounted({ isBadge, section }: ShownImage): boolean {
  return isBadge && !section
}

function keyOf({ urls, href }: ShownImage): string {
  return [...urls, href].join()
}
