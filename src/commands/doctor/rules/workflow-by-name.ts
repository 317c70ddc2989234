// GitHub's older URL finds a workflow by its name, and often shows an old result or "no status".

import { quote } from '../../../platform/text/problem.js'
import { mayHaveWorkflow, otherBranchOf, subjectOf } from '../evidence/subject.js'
import type { Rule } from '../rule.js'
import { eachImage } from '../rule.js'

export const workflowByName: Rule = {
  code: 'doctor/workflow-by-name',
  description:
    'The badge has the older URL `/workflows/NAME/badge.svg`. It often still works, so this is a warning.',
  remedy: 'Use the URL with the workflow’s file name.',
  fixDescription: 'Puts in the URL with the workflow’s file name.',
  isFatal: true,
  examples: [
    {
      text: '![CI](https://github.com/acme/widget/workflows/CI/badge.svg)',
      fixed: '![CI](https://github.com/acme/widget/actions/workflows/ci.yml/badge.svg)',
    },
  ],

  examine: eachImage(async (image, page) => {
    const { workflow } = image.badge
    if (!workflow?.isByName || (await subjectOf(image, page)).relation === 'other') return undefined
    const files = await page.repository.workflows.named(workflow.name)
    const [file, another] = files
    const reason = 'A badge that finds its workflow by name can show an old result, or "no status".'
    if (another) {
      const advice = `Use the URL of ${files.map(quote).join(' or ')}, which share that name.`
      return { reason, advice, isWarning: true }
    }
    // On another branch, that name may belong to another file.
    const other = await otherBranchOf(image, page)
    if (!file || (other && !mayHaveWorkflow(other, file, page))) return undefined
    return { reason, isWarning: true, fix: { badge: { src: image.badge.withWorkflow(file) } } }
  }),
}
