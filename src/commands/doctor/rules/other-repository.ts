// A badge that a template or a rename may have left behind.

import { slugOf } from '../../../model/repository/name.js'
import { quote } from '../../../platform/text/problem.js'
import { relationOf, subjectOf } from '../evidence/subject.js'
import type { Rule } from '../rule.js'
import { eachImage, type Fault, type OpenPage } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

const RUNS = /^https?:\/\/github\.com\/[^/]+\/[^/]+\/actions\b/i

export const otherRepository: Rule = {
  code: 'doctor/other-repository',
  description:
    'A badge in a zone or at the top of the page is for another repository, or links to another’s workflow runs, or to this one’s name under another owner. That may be meant, so this is a warning. A preset that names its `repository` gets none.',
  remedy:
    'Correct the badge if it was copied from another project. Otherwise skip it with `--ignore`.',
  isFatal: true,
  examples: [
    {
      text: '![CI](https://github.com/acme/template/actions/workflows/ci.yml/badge.svg)',
    },
  ],

  examine: eachImage(async (image, page) => (await inImage(image, page)) ?? inLink(image, page)),
}

async function inImage(image: ShownImage, page: OpenPage): Promise<Fault | undefined> {
  const { badge, prominent, listed } = image
  const isMeant = listed?.entry.kind === 'preset' && listed.entry.repository !== undefined
  if (!prominent || isMeant || !badge.repo) return undefined
  if ((await subjectOf(image, page)).relation === 'own') return undefined
  return faultOf(`This badge is for ${quote(badge.repo)}`, 'URL', page)
}

async function inLink(
  { link, isBadge, prominent, written }: ShownImage,
  page: OpenPage,
): Promise<Fault | undefined> {
  if (!written || !isBadge || !prominent || !link.repo) return undefined
  const { relation } = await relationOf(link.repo, prominent, page)
  // A badge may well link to a tool's repository, but hardly to that one's runs.
  const isSuspect = relation === 'namesake' || (relation === 'other' && RUNS.test(link.url))
  return isSuspect ? faultOf(`This badge links to ${quote(link.repo)}`, 'link', page) : undefined
}

async function faultOf(
  lead: string,
  part: string,
  { repository }: OpenPage,
): Promise<Fault | undefined> {
  const own = await repository.checkedName()
  return (
    own && {
      reason: `${lead}, but this is ${quote(slugOf(own))}.`,
      advice: `If a template or a rename left it, correct its ${part}. In a fork, add the remote \`upstream\`.`,
      isWarning: true,
    }
  )
}
