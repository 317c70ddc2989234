// The one applier: turns a finding into a change of its document, of the manifest or of another file.

import { createHash } from 'node:crypto'
import type { ImageEdit } from '../../../model/markup/edit/edit-images.js'
import type { MadeFix, PlannedChange } from '../../../pipeline/compare/plan.js'
import { isError, quote, quoteUrl } from '../../../platform/text/problem.js'
import type { ManifestEdit } from '../../editor/manifest-edit.js'
import { identityOf } from '../evidence/row.js'
import type { Finding } from '../finding.js'
import type { BadgeFix, Fix, Page } from '../rule.js'
import { variantsOf } from '../shown-images.js'
import { changeOf } from './change.js'
import { documentChange } from './document.js'
import { entryEdits } from './manifest.js'

export type Repair = MadeFix & {
  page: Page
  /** What the new badge shows, if there is one. */
  shows?: string | undefined
  /** What the old badge showed, if it is an entry of the manifest. */
  listedUrls?: string[] | undefined
} & (ImageEdit | { edits: ManifestEdit[] } | { file: string; fileChange: PlannedChange })

/** Nothing when the finding has no fix, or one that cannot be written. */
export async function repairFor(finding: Finding): Promise<Repair | undefined> {
  const { rule, page, problem } = finding
  const file = problem.file ?? ''
  if (!('image' in finding)) {
    if (!finding.fix) return undefined
    const { summary, ...how } = finding.fix
    const made = { id: idOf(file, rule.code), file, summary, page }
    return 'edits' in how ? { ...made, ...how } : { ...made, fileChange: how.change }
  }

  const { image } = finding
  if (!isError(problem) || image.madeBy) return undefined
  const fixes = new Map<string, Fix>()
  for (const variant of variantsOf(image)) {
    const fix = await rule.fix?.(variant, page)
    if (fix) fixes.set(variant.src, fix)
  }
  const [[src = '', first] = []] = fixes
  if (!first) return undefined
  const made = { id: idOf(file, image.src), file, page, listedUrls: image.listed && image.urls }
  if ('edits' in first) return image.listed && { ...made, ...first }

  const change = first.badge === 'remove' ? 'remove' : changeOf(fixes, image)
  const how = image.written
    ? documentChange(image.written, change, page)
    : await entryEdits(image, change, page)
  if (!how) return undefined
  const next = change === 'remove' ? undefined : change.urls.get(src)
  const keepsLink = 'keepsLink' in how && how.keepsLink
  const summary = summaryOf(src, first, keepsLink ? undefined : image.href)
  return { ...made, ...how, summary, shows: next && (await identityOf(next, page)) }
}

/** Names the badge, says what took its place, and why. */
function summaryOf(src: string, { reason, badge }: BadgeFix, oldLink: string | undefined): string {
  const old = quoteUrl(src)
  if (badge === 'remove') return `Removed ${old}. ${reason}`
  const link = oldLink && badge.href && badge.href !== oldLink ? quoteUrl(badge.href) : undefined
  if (badge.src && badge.src !== src) {
    return `Replaced ${old} with ${quoteUrl(badge.src)}${link ? `, linked to ${link}` : ''}. ${reason}`
  }
  return link
    ? `Linked ${old} to ${link}. ${reason}`
    : `Gave ${old} the alt text ${quote(badge.alt ?? '')}. ${reason}`
}

/** The same for every fix to one badge, so that a refusal covers them all. */
function idOf(file: string, subject: string): string {
  return createHash('sha256').update(`${file}\n${subject}`).digest('hex').slice(0, 10)
}
