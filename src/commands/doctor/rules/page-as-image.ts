// The address of a workflow's page, pasted where that of its badge belongs.

import { workflowIn, workflowInLink } from '../../../model/catalog/workflow-urls.js'
import { workflowBadge } from '../evidence/ci-successor.js'
import { subjectOf } from '../evidence/subject.js'
import { examining } from '../fault.js'
import type { Rule } from '../rule.js'

export const pageAsImage: Rule = {
  code: 'doctor/page-as-image',
  description: 'The image’s URL is the page of a workflow’s runs, and not its badge.',
  remedy: 'Use the workflow’s badge, whose URL ends in `/actions/workflows/FILE/badge.svg`.',
  fixDescription: 'Puts in that workflow’s badge.',
  isFatal: true,

  ...examining(async (image, page) => {
    const workflow = workflowIn(image.src) ? undefined : workflowInLink(image.src)
    if (!workflow) return undefined
    const reason = 'This image’s URL is the page of a workflow, so it shows nothing.'
    const { relation } = await subjectOf({ ...image, href: image.src }, page)
    const { workflows } = page.repositoryFiles
    const [file, another] = await workflows.named(workflow.name)
    if (relation !== 'own' || !file || another) return { reason, advice: pageAsImage.remedy }
    return { reason, ...(await workflowBadge(image, page, file)) }
  }),
}
