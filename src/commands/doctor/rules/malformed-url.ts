// A badge's URL or link with a slip that leaves no doubt of what was meant.

import { quoteUrl } from '../../../platform/text/problem.js'
import { examining } from '../fault.js'
import type { Rule } from '../rule.js'

/** Each slip, and what takes its place. */
const SLIPS: Array<[RegExp, string]> = [
  // Brackets or Markdown around the whole URL.
  [/^(?:!?\[[^\]]*\])?\((https?:\/\/[^\s()]+)\)$/i, '$1'],
  // The scheme twice.
  [/^https?:\/\/(?=https?:\/\/)/i, ''],
  // A letter too many or too few in the scheme, or no colon.
  [/^(?!https?:)h{0,2}t{1,3}p{1,2}(s?)s?:?\/\/(?=[\w-]+\.)/i, 'http$1://'],
  // No scheme, so that it is taken for a file of the repository.
  [/^(?=www\.[\w-]+\.[a-z]{2,3}(?:\/|$)|(?:github\.com|img\.shields\.io)\/)/i, 'https://'],
]

export const malformedUrl: Rule = {
  code: 'doctor/malformed-url',
  description:
    'The badge’s URL or its link has a mistyped or missing `https://`, or stands in a second pair of brackets.',
  remedy: 'Correct the URL.',
  fixDescription: 'Corrects it.',
  isFatal: true,

  ...examining(async ({ src, href = '', isBadge }) => {
    for (const [part, url] of isBadge ? Object.entries({ src, href }) : []) {
      const [slip, correction = ''] = SLIPS.find(([pattern]) => pattern.test(url)) ?? []
      if (!slip) continue
      return {
        reason: `${quoteUrl(url)} is no valid address.`,
        badge: { [part]: url.replace(slip, correction) },
      }
    }
    return undefined
  }),
}
