// A badge that still works, and links to a site that has closed.

import { closedPage } from '../../../model/catalog/retired/retirement.js'
import { pageOf } from '../evidence/own-page.js'
import { examining } from '../fault.js'
import type { Rule } from '../rule.js'

export const retiredLink: Rule = {
  code: 'doctor/retired-link',
  description:
    'The badge links to a site that has closed, such as travis-ci.org or CocoaDocs. Where no new page is known, this is a warning.',
  remedy: 'Link the badge to a page that exists.',
  fixDescription: 'Links it to the page’s new address, or else to the badge’s own page.',
  isFatal: true,

  ...examining(async ({ src, href, isBadge }) => {
    const closed = isBadge && href ? closedPage(href) : undefined
    if (!closed) return undefined
    const reason = `This badge links to ${closed.subject}, which is retired.`
    const page = closed.href ?? pageOf(src)
    if (page) return { reason, badge: { href: page } }
    return { reason, advice: 'Link it to another page, or remove the badge.', isWarning: true }
  }),
}
