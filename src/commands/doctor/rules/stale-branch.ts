// A badge for a branch that has been renamed or deleted.

import { ciServiceOf } from '../../../model/catalog/lookup.js'
import { branchIn, branchInLink } from '../../../model/catalog/url-parts.js'
import { workflowIn } from '../../../model/catalog/workflow-urls.js'
import { quote } from '../../../platform/text/problem.js'
import { isSetUp } from '../evidence/ci-successor.js'
import { isOwn, repositoryNamed, subjectOf } from '../evidence/subject.js'
import { examining } from '../fault.js'
import type { Fault, Page, Rule } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

const LINK_TO_MASTER =
  /^https?:\/\/(?:github\.com\/([^/]+\/[^/]+)\/(?:blob|tree|raw|commits)|raw\.githubusercontent\.com\/([^/]+\/[^/]+))\/master(?:\/|$)/

export const staleBranch: Rule = {
  code: 'doctor/stale-branch',
  description:
    'The badge’s branch does not exist, as GitHub or a full clone says. A shallow or single-branch clone says nothing. If only its link names that branch, this is a warning.',
  remedy: 'Name a branch that exists.',
  fixDescription: 'Puts in the default branch.',
  isFatal: true,

  ...examining(async (image, page) => (await inImage(image, page)) ?? inLink(image, page)),
}

async function inImage(image: ShownImage, page: Page): Promise<Fault | undefined> {
  const branch = branchIn(image.src)
  if (!branch) return undefined
  const { relation, named, home } = await subjectOf(image, page)
  const service = ciServiceOf(image.src, 'badges')
  // An unknown service may mean something else by `branch`, and one that is not in use builds none.
  const isKnown = service ? await isSetUp(service, page) : (named ?? workflowIn(image.src))
  if (relation !== 'own' || !home || !isKnown) return undefined
  if ((await page.origin.hasBranch(home, branch.value)) !== false) return undefined

  const reason = `There is no branch ${quote(branch.value)}.`
  const usual = await page.origin.defaultBranch(home)
  // A badge for a line of releases would mislead if it showed the default branch.
  if (!usual || /\d/.test(branch.value))
    return { reason, advice: 'Name another, or remove the badge.' }
  const link = branchInLink(image.href ?? '')
  const href = link?.value === branch.value && link.replacedBy(usual)
  return { reason, badge: { src: branch.replacedBy(usual), ...(href && { href }) } }
}

/** GitHub redirects the links to a branch that was renamed on its site, so this proves nothing. */
async function inLink({ href = '', isBadge }: ShownImage, page: Page): Promise<Fault | undefined> {
  const slug = isBadge ? LINK_TO_MASTER.exec(href)?.slice(1).find(Boolean) : undefined
  const linked = repositoryNamed(slug, undefined)
  if (!linked || !(await isOwn(linked, page))) return undefined
  if ((await page.origin.hasBranch(linked, 'master')) !== false) return undefined
  return {
    reason: 'This badge links to the branch `master`, which does not exist.',
    advice: 'Unless GitHub redirects it, link to the default branch.',
    isWarning: true,
  }
}
