// A badge for a workflow that the repository does not have.

import { isWorkflowFile } from '../../../model/catalog/services/github.js'
import { quote } from '../../../platform/text/problem.js'
import { exactly } from '../../../platform/text/suggest.js'
import { unlessInRow } from '../evidence/row.js'
import { forOtherBranch, mayHaveWorkflow, otherBranchOf, subjectOf } from '../evidence/subject.js'
import { successorOfWorkflow } from '../evidence/workflow-successor.js'
import type { Rule } from '../rule.js'
import { eachImage } from '../rule.js'

export const missingWorkflow: Rule = {
  code: 'doctor/missing-workflow',
  description:
    'The badge’s workflow is not in .github/workflows. With no workflow at all there, or for a badge of another branch, this is a warning.',
  remedy: 'Point the badge at a workflow that exists, or remove it.',
  fixDescription:
    'Points it at the one workflow that has a like name or the same purpose, or else at the one that had its file name or its `name`, by git’s history. Removes it only if a commit deleted the workflow, and no other could be meant.',
  isFatal: true,
  examples: [
    {
      text: '![Tests](https://github.com/acme/widget/actions/workflows/tests.yml/badge.svg)',
      fixed: '![Tests](https://github.com/acme/widget/actions/workflows/ci.yml/badge.svg)',
    },
  ],

  examine: eachImage(async (image, page) => {
    const { workflows } = page.repository
    const { badge, link } = image
    const { name = '', isByName, builtIn } = badge.workflow ?? {}
    if (!name || builtIn) return undefined
    const isThere = isByName
      ? (await workflows.named(name)).length > 0
      : await workflows.find(exactly(name, isWorkflowFile(name) ? '' : 'i'))
    if (isThere || page.repository.mayLackFiles()) return undefined
    if ((await subjectOf(image, page)).relation !== 'own') return undefined

    const reason = `There is no workflow ${quote(name)} in .github/workflows.`
    const other = await otherBranchOf(image, page)
    if (other?.revision && (isByName || mayHaveWorkflow(other, name, page))) return undefined
    // A line of releases, as in `2.x-test.yml`, has its workflows on its own branch.
    const branch = other?.name ?? /\d+\.x\b/.exec(name)?.[0]
    if (branch) return forOtherBranch(branch, reason)
    const found = await successorOfWorkflow(name, page)
    if (!('file' in found))
      return { reason, ...found, isWarning: (await workflows.files()).length === 0 }
    const isLinkDead = link.workflow && (await workflows.named(link.workflow.name)).length === 0
    const href = isLinkDead ? link.withWorkflow(found.file) : undefined
    const fix = { badge: { src: badge.withWorkflow(found.file), href } }
    return unlessInRow({ reason, advice: `Did you mean ${quote(found.file)}?`, fix }, image, page)
  }),
}
