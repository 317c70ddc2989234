// An image that a screen reader has no words for.

import { quote } from '../../../platform/text/problem.js'
import { altFor } from '../../editor/entry-edits.js'
import type { Rule } from '../rule.js'

export const missingAlt: Rule = {
  code: 'doctor/missing-alt',
  description: 'The image has no alt text. An empty one counts only for a badge or a link.',
  fixDescription: 'Fills it in from the title or the URL.',

  check({ alt, isBadge, href }) {
    // An empty `alt` rightly marks a decoration, but a badge says something and a link needs a name.
    const isMissing = alt === undefined || (alt.trim() === '' && (isBadge || href !== undefined))
    return isMissing ? 'This image has no alt text. Say what it shows.' : undefined
  },

  fix({ listed, urls: [url = ''] }) {
    const title = listed?.entry.title
    const alt = title && !title.includes('${') ? title : altFor(url)
    return { summary: `Gave a badge the alt text ${quote(alt)}.`, badge: { alt } }
  },
}
