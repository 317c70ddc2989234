// GitHub's manual shows a workflow's badge with its own repository's name, and people paste it as it is.

import { repositoryIn, repositoryInLink } from '../../../model/catalog/url-parts.js'
import { workflowIn } from '../../../model/catalog/workflow-urls.js'
import { slugOf } from '../../../model/repository/repository.js'
import { subjectOf } from '../evidence/subject.js'
import { examining } from '../fault.js'
import type { Rule } from '../rule.js'

const EXAMPLE = 'github/docs'

export const exampleBadge: Rule = {
  code: 'doctor/example-badge',
  description:
    'A workflow’s badge at the top of the page is for `github/docs`, which is the example in GitHub’s manual.',
  remedy: 'Put in your own repository and workflow.',
  fixDescription: 'Puts in this repository.',
  isFatal: true,

  ...examining(async (image, page) => {
    const { src, href = '', prominent } = image
    const shown = prominent && workflowIn(src) ? repositoryIn(src) : undefined
    if (shown?.value !== EXAMPLE) return undefined
    const { relation, home } = await subjectOf(image, page)
    const hasWorkflows = (await page.repositoryFiles.workflows.files()).length > 0
    if (relation !== 'other' || !home || !hasWorkflows) return undefined
    const link = repositoryInLink(href)
    return {
      reason: `This badge shows a workflow of \`${EXAMPLE}\`, the example in GitHub’s manual.`,
      badge: {
        src: shown.replacedBy(slugOf(home)),
        ...(link?.value === EXAMPLE && { href: link.replacedBy(slugOf(home)) }),
      },
    }
  }),
}
