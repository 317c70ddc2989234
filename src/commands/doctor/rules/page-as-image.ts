// The address of a workflow's page, pasted where that of its badge belongs.

import { readLink } from '../../../model/catalog/badge-ref.js'
import { unlessInRow } from '../evidence/row.js'
import { subjectOf } from '../evidence/subject.js'
import { workflowBadge } from '../evidence/successor.js'
import type { Rule } from '../rule.js'
import { eachImage } from '../rule.js'

export const pageAsImage: Rule = {
  code: 'doctor/page-as-image',
  description: 'The image’s URL is the page of a workflow’s runs, and not its badge.',
  remedy: 'Use the workflow’s badge, whose URL ends in `/actions/workflows/FILE/badge.svg`.',
  fixDescription: 'Puts in that workflow’s badge.',
  isFatal: true,
  examples: [
    {
      text: '![CI](https://github.com/acme/widget/actions/workflows/ci.yml)',
      fixed: '![CI](https://github.com/acme/widget/actions/workflows/ci.yml/badge.svg)',
    },
  ],

  examine: eachImage(async (image, page) => {
    const link = image.badge.service ? undefined : readLink(image.src)
    if (!link?.workflow) return undefined
    const reason = 'This image’s URL is the page of a workflow, so it shows nothing.'
    const { relation } = await subjectOf({ ...image, link }, page)
    const [file, another] = await page.repository.workflows.named(link.workflow.name)
    if (relation !== 'own' || !file || another) return { reason, advice: pageAsImage.remedy }
    return unlessInRow({ reason, ...(await workflowBadge(image, page, file)) }, image, page)
  }),
}
