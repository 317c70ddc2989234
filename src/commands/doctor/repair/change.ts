// Joins the fixes to a badge's themes into one change.

import type { Fix } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

/** A badge's fix as it applies to all of its themes. */
export interface Change {
  /** Each URL that changes, with the new one. */
  urls: Map<string, string>
  href: string | undefined
  alt: string | undefined
}

/** `fixes` has the fix for each of its URLs. */
export function changeOf(fixes: Map<string, Fix>, { href, alt }: ShownImage): Change {
  const change: Change = { urls: new Map(), href: undefined, alt: undefined }
  for (const [src, fix] of fixes) {
    const badge = 'badge' in fix && fix.badge !== 'remove' ? fix.badge : {}
    if (badge.src !== undefined && badge.src !== src) change.urls.set(src, badge.src)
    if (badge.href !== href) change.href ??= badge.href
    if (badge.alt !== alt) change.alt ??= badge.alt
  }
  return change
}
