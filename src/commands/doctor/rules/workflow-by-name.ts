// GitHub's older URL finds a workflow by its name, and often shows an old result or "no status".

import { workflowIn } from '../../../model/catalog/workflow-urls.js'
import { quote } from '../../../platform/text/problem.js'
import { subjectOf } from '../evidence/subject.js'
import { examining } from '../fault.js'
import type { Rule } from '../rule.js'

export const workflowByName: Rule = {
  code: 'doctor/workflow-by-name',
  description: 'The badge has the older URL `/workflows/NAME/badge.svg`.',
  remedy: 'Use the URL with the workflow’s file name.',
  fixDescription: 'Puts in the URL with the workflow’s file name.',
  isFatal: true,

  ...examining(async (image, page) => {
    const workflow = workflowIn(image.src)
    if (!workflow?.isByName || (await subjectOf(image, page)).relation === 'other') return undefined
    const files = await page.repositoryFiles.workflows.named(workflow.name)
    const [file, another] = files
    const reason = 'A badge that finds its workflow by name can show an old result, or "no status".'
    if (another) {
      const advice = `Use the URL of ${files.map(quote).join(' or ')}, which share that name.`
      return { reason, advice, isWarning: true }
    }
    return file ? { reason, badge: { src: workflow.forFile(file) } } : undefined
  }),
}
