// A badge for a branch that has been renamed or deleted.

import { ciServiceOf } from '../../../model/catalog/lookup.js'
import { branchIn, branchInLink } from '../../../model/catalog/url-parts.js'
import { workflowIn } from '../../../model/catalog/workflow-urls.js'
import { quote } from '../../../platform/text/problem.js'
import { isSetUp } from '../evidence/ci-successor.js'
import { subjectOf } from '../evidence/subject.js'
import { examining } from '../fault.js'
import type { Rule } from '../rule.js'

export const staleBranch: Rule = {
  code: 'doctor/stale-branch',
  description:
    'The badge’s branch does not exist, as GitHub or a full clone says. A shallow or single-branch clone says nothing.',
  fixDescription: 'Puts in the default branch.',
  isFatal: true,

  ...examining(async (image, page) => {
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
  }),
}
