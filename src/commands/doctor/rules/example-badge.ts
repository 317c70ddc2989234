// A service's manual shows a badge for some other project, and people paste it as it is.

import { readthedocsService } from '../../../model/catalog/services/readthedocs.js'
import { slugOf } from '../../../model/repository/name.js'
import { unlessInRow } from '../evidence/row.js'
import { homeFor, subjectOf } from '../evidence/subject.js'
import type { Fault, Rule } from '../rule.js'
import { eachImage, type OpenPage } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

const EXAMPLE = 'github/docs'

export const exampleBadge: Rule = {
  code: 'doctor/example-badge',
  description:
    'The badge is still the example from its service’s manual: a workflow of `github/docs` at the top of the page, or `pip` at Read the Docs with a link to other docs.',
  remedy: 'Put in your own repository or project.',
  fixDescription: 'Puts in this repository, or the project that the badge links to.',
  isFatal: true,
  examples: [
    {
      text: '![CI](https://github.com/github/docs/actions/workflows/ci.yml/badge.svg)',
      fixed: '![CI](https://github.com/acme/widget/actions/workflows/ci.yml/badge.svg)',
    },
    {
      text: '[![Docs](https://readthedocs.org/projects/pip/badge/)](https://widget.readthedocs.io)',
      fixed:
        '[![Docs](https://readthedocs.org/projects/widget/badge/)](https://widget.readthedocs.io)',
    },
  ],

  examine: eachImage(async (image, page) => (await ofGitHub(image, page)) ?? ofReadTheDocs(image)),
}

async function ofGitHub(image: ShownImage, page: OpenPage): Promise<Fault | undefined> {
  const { badge, link, prominent } = image
  if (!prominent || !badge.workflow || badge.repo !== EXAMPLE) return undefined
  const hasWorkflows = (await page.repository.workflows.files()).length > 0
  if (!hasWorkflows || (await subjectOf(image, page)).relation !== 'other') return undefined
  const reason = `This badge shows a workflow of \`${EXAMPLE}\`, the example in GitHub’s manual.`
  const home = await homeFor(image, page)
  if (!home) return { reason, advice: exampleBadge.remedy }
  const href = link.repo === EXAMPLE ? link.with('repo', slugOf(home)) : undefined
  return unlessInRow(
    { reason, fix: { badge: { src: badge.with('repo', slugOf(home)), href } } },
    image,
    page,
  )
}

/** Only the link can tell the project's name at Read the Docs. */
function ofReadTheDocs({ badge, link }: ShownImage): Fault | undefined {
  const isDocs = badge.service === readthedocsService && link.service === readthedocsService
  if (!isDocs || badge.name !== 'pip' || !link.name || link.name === 'pip') return undefined
  return {
    reason: 'This badge shows the docs of `pip`, the example in the manual of Read the Docs.',
    fix: { badge: { src: badge.with('name', link.name) } },
  }
}
