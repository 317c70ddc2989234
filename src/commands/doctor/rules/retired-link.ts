// A badge that still works, and links to a site that has closed.

import { describeRetirement } from '../../../model/catalog/retirement.js'
import type { Rule } from '../rule.js'
import { eachImage } from '../rule.js'

export const retiredLink: Rule = {
  code: 'doctor/retired-link',
  description:
    'The badge links to a site that has closed, such as travis-ci.org or CocoaDocs. Where no new page is known, this is a warning.',
  remedy: 'Link the badge to a page that exists.',
  fixDescription: 'Links it to the page’s new address, or else to the badge’s own page.',
  isFatal: true,
  examples: [
    {
      text: '[![Pod](https://img.shields.io/cocoapods/v/Widget)](http://cocoadocs.org/docsets/Widget)',
      fixed:
        '[![Pod](https://img.shields.io/cocoapods/v/Widget)](https://cocoapods.org/pods/Widget)',
    },
  ],

  examine: eachImage(({ badge, link, isBadge }) => {
    if (!isBadge || !link.retirement) return undefined
    const reason = `This badge links to a page that is gone. ${describeRetirement(link.retirement, link.host)}`
    const href = link.retirement.successor ?? badge.page
    if (href) return { reason, fix: { badge: { href } } }
    return { reason, advice: 'Link it to another page, or remove the badge.', isWarning: true }
  }),
}
