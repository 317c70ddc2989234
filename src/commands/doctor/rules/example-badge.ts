// A service's manual shows a badge for some other project, and people paste it as it is.

import { repositoryIn, repositoryInLink } from '../../../model/catalog/url-parts.js'
import { workflowIn } from '../../../model/catalog/workflow-urls.js'
import { slugOf } from '../../../model/repository/repository.js'
import { subjectOf } from '../evidence/subject.js'
import { examining } from '../fault.js'
import type { Fault, Page, Rule } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

const EXAMPLE = 'github/docs'
const DOCS_EXAMPLE = /(?<=readthedocs(?:\.org\/projects)?\/)pip(?![\w-])/
const DOCS_SITE = /^https?:\/\/([\w-]+)\.(?:readthedocs|rtfd)\.(?:io|org)(?:\/(?!projects\/)|$)/

export const exampleBadge: Rule = {
  code: 'doctor/example-badge',
  description:
    'The badge is still the example from its service’s manual: a workflow of `github/docs` at the top of the page, or `pip` at Read the Docs with a link to other docs.',
  remedy: 'Put in your own repository or project.',
  fixDescription: 'Puts in this repository, or the project that the badge links to.',
  isFatal: true,

  ...examining(async (image, page) => (await ofGitHub(image, page)) ?? ofReadTheDocs(image)),
}

async function ofGitHub(image: ShownImage, page: Page): Promise<Fault | undefined> {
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
}

/** Only the link can tell the project's name at Read the Docs. */
function ofReadTheDocs({ src, href = '' }: ShownImage): Fault | undefined {
  const project = DOCS_SITE.exec(href)?.[1]
  if (!project || project === 'pip' || !DOCS_EXAMPLE.test(src)) return undefined
  return {
    reason: 'This badge shows the docs of `pip`, the example in the manual of Read the Docs.',
    badge: { src: src.replace(DOCS_EXAMPLE, project) },
  }
}
