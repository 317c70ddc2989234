// An image that a screen reader has no words for.

import { altFor } from '../../editor/entry-edits.js'
import type { Rule } from '../rule.js'

export const missingAlt: Rule = {
  code: 'doctor/missing-alt',
  description:
    'The image has no alt text. An empty one counts only for a badge or a link. Outside a zone this is a warning.',
  remedy: 'Say what the image shows.',
  fixDescription: 'Fills it in from the title or the URL.',

  check({ alt, isBadge, href, listed }) {
    // An empty `alt` rightly marks a decoration, but a badge says something and a link needs a name.
    const isMissing = alt === undefined || (alt.trim() === '' && (isBadge || href !== undefined))
    const message = 'This image has no alt text. Say what it shows.'
    if (!isMissing) return undefined
    return listed ? message : { warning: message }
  },

  fix({ listed, urls: [url = ''] }) {
    const title = listed?.entry.title
    const alt = title && !title.includes('${') ? title : altFor(url)
    return { reason: 'It had none.', badge: { alt } }
  },
}
