// Tells whether a badge's neighbours already show what would take its place.

import { parameterOf } from '../../../core/urls.js'
import { type BadgeRef, readBadge } from '../../../model/catalog/badge-ref.js'
import type { Workflow } from '../../../model/repository/workflow.js'
import { memoized, memoizedFor } from '../../../platform/text/memoize.js'
import type { Fault, OpenPage } from '../rule.js'
import type { ShownImage } from '../shown-images.js'
import { subjectOf } from './subject.js'

/** The fault, with removal for its fix where the row has the new badge already. */
export async function unlessInRow(fault: Fault, image: ShownImage, page: OpenPage): Promise<Fault> {
  const src = typeof fault.fix?.badge === 'object' ? fault.fix.badge.src : undefined
  if (!src) return fault
  // Two badges that showed one workflow under two labels before may go on doing so.
  const label = image.badge.workflow && parameterOf(src, 'label')
  for (const other of (await shownOn(page)).get(await identityOf(readBadge(src), page)) ?? []) {
    if (!isInRow(other, image) || (label && label !== parameterOf(other.src, 'label'))) continue
    if (other.src !== src && (await subjectOf(other, page)).relation === 'other') continue
    return {
      reason: `${fault.reason} The row already has its successor.`,
      fix: { badge: 'remove' },
    }
  }
  return fault
}

/** Two badges with the same identity show the same thing. */
export async function identityOf(
  { url, workflow, branch, retirement }: BadgeRef,
  page: OpenPage,
): Promise<string> {
  if (!workflow || retirement) return url
  const [file = workflow.name] = await page.repository.workflows.named(workflow.name)
  const event = parameterOf(url, 'event')?.replace(/^push$/, '')
  return [file, branch?.replace(/^(?:main|master)$/, ''), event].join(' ')
}

/** People spread a row over several paragraphs, so all under one heading count as one. */
export function isInRow(other: ShownImage, { written, listed, section }: ShownImage): boolean {
  if (other.written === written && other.listed === listed) return false
  return listed && other.listed ? other.listed.row === listed.row : other.section === section
}

/** The page's working badges of one of this repository's workflows. */
export async function badgesOfWorkflow(file: string, page: OpenPage): Promise<ShownImage[]> {
  return (await shownOn(page)).get(file) ?? []
}

export async function rowShowsOneOf(
  workflows: Workflow[],
  image: ShownImage,
  page: OpenPage,
): Promise<boolean> {
  for (const { file } of workflows) {
    if ((await badgesOfWorkflow(file, page)).some((other) => isInRow(other, image))) return true
  }
  return false
}

/** The images by their identities, and those of this repository's workflows also by their files. */
const shownOn = memoizedFor(async (page: OpenPage) => {
  const index = new Map<string, ShownImage[]>()
  for (const image of page.images) {
    const { workflow, retirement } = image.badge
    const isOurs = workflow && !retirement && (await subjectOf(image, page)).relation !== 'other'
    const files = isOurs ? await page.repository.workflows.named(workflow.name) : []
    for (const key of [await identityOf(image.badge, page), ...files])
      memoized(index, key, () => []).push(image)
  }
  return index
})
