// A badge whose service, route or logo is gone. Most of them still answer 200.

import { parameterOf, withoutParameter } from '../../../core/urls.js'
import { readBadge } from '../../../model/catalog/badge-ref.js'
import type { Retirement } from '../../../model/catalog/retirement.js'
import { describeRetirement } from '../../../model/catalog/retirement.js'
import type { WorkflowRef } from '../../../model/catalog/services/github.js'
import { isShieldsUrl } from '../../../model/catalog/services/shields.js'
import { quote } from '../../../platform/text/problem.js'
import { unlessInRow } from '../evidence/row.js'
import { subjectOf } from '../evidence/subject.js'
import { currentCi, workflowBadge } from '../evidence/successor.js'
import { successorOfWorkflow } from '../evidence/workflow-successor.js'
import type { Fault, Remedy, Rule } from '../rule.js'
import { eachImage, type OpenPage } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

export const retired: Rule = {
  code: 'doctor/retired',
  description:
    'The badge’s service or route is retired, or shields.io does not know its logo. The message gives the date and the source. Where some such badges still work, this is a warning.',
  remedy: 'Use the badge’s successor, or remove the badge.',
  fixDescription:
    'Puts in the successor, which for a CI service is the CI that you use, or else removes the badge.',
  isFatal: true,
  examples: [
    {
      text: '[![Travis CI](https://travis-ci.org/acme/widget.svg)](https://travis-ci.org/acme/widget)',
      fixed:
        '[![Build status](https://github.com/acme/widget/actions/workflows/ci.yml/badge.svg)](https://github.com/acme/widget/actions/workflows/ci.yml)',
    },
    {
      text: '![npm](https://img.shields.io/npm/v/widget) ![Dependencies](https://david-dm.org/acme/widget.svg)',
      fixed: '![npm](https://img.shields.io/npm/v/widget)',
    },
  ],

  examine: eachImage(async (image, page) => {
    const { retirement, host } = image.badge
    if (!retirement) return logoFault(image)
    const reason = describeRetirement(retirement, host)
    if (retirement.mayStillWork) {
      const advice = [
        'Some such badges still show. If yours does not, remove it.',
        retirement.advice,
      ]
      return { reason, advice: advice.filter(Boolean).join(' '), isWarning: true }
    }
    return unlessInRow({ reason, ...(await remedyFor(retirement, image, page)) }, image, page)
  }),
}

async function remedyFor(found: Retirement, image: ShownImage, page: OpenPage): Promise<Remedy> {
  const { successor: src, successorPage, replacedBy, advice } = found
  const removal = (instead: string | undefined): Remedy => ({
    fix: { badge: 'remove' },
    advice: instead,
  })
  if (src) {
    const isLinkGone = image.link.retirement ?? readBadge(image.link.url).retirement
    return { fix: { badge: { src, href: isLinkGone && (successorPage ?? readBadge(src).page) } } }
  }
  if (!replacedBy) return removal(advice)

  const isOurs = (await subjectOf(image, page)).relation !== 'other'
  if (isOurs && page.repository.mayLackFiles()) return { advice: 'Use the badge of a workflow.' }
  if (replacedBy === 'workflow') {
    const remedy =
      isOurs && image.badge.workflow && (await sameWorkflow(image.badge.workflow, image, page))
    return remedy || { advice: 'Use `/github/actions/workflow/status/OWNER/NAME/FILE.yml`.' }
  }
  if (replacedBy === 'ci')
    return (
      (isOurs && (await currentCi(image, page))) ||
      removal('The badge of your current CI can take its place.')
    )
  const codeql = isOurs && (await page.repository.workflows.find(/codeql/i))
  return codeql
    ? workflowBadge(image, page, codeql)
    : removal('The badge of a CodeQL workflow can take its place.')
}

async function sameWorkflow(
  { name, builtIn }: WorkflowRef,
  image: ShownImage,
  page: OpenPage,
): Promise<Remedy> {
  const isFile = (await page.repository.workflows.named(name)).length > 0
  if (builtIn && !isFile) return workflowBadge(image, page, builtIn)
  const found = await successorOfWorkflow(name, page)
  return 'file' in found ? workflowBadge(image, page, found.file) : found
}

async function logoFault({ src, listed }: ShownImage): Promise<Fault | undefined> {
  // A preset's own logo is ours to keep current.
  if (listed?.entry.kind === 'preset' && listed.entry.logo === undefined) return undefined
  const logo = isShieldsUrl(src) && parameterOf(src, 'logo')
  if (!logo || /^(?:data|image)[:/]|^none$/i.test(logo)) return undefined
  const name = (await import('../../../model/badges/logos.js')).nameAtShields(logo)
  if (name === logo) return undefined

  const reason = `shields.io has no logo ${quote(logo)}, and shows none.`
  if (name) return { reason, fix: { badge: { src: src.replace(/(?<=[?&]logo=)[^&#]*/, name) } } }
  return {
    reason,
    advice: 'Remove `logo`, or draw a `badge:` with a logo file.',
    // No reader would see the change, so it is not worth a diff of the README.
    fix: listed && { badge: { src: withoutParameter(src, 'logo(?:Color)?=.*') } },
    isWarning: !listed,
  }
}
