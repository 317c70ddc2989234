// A badge for a branch that has been renamed, deleted or left behind.

import { githubService } from '../../../model/catalog/services/github.js'
import { drawsPreset } from '../../../model/manifest/entry.js'
import type { Branches } from '../../../model/repository/branches.js'
import { quote } from '../../../platform/text/problem.js'
import { setFields } from '../../editor/entry-edits.js'
import { unlessInRow } from '../evidence/row.js'
import { homeFor, relationOf, subjectOf } from '../evidence/subject.js'
import { isSetUp } from '../evidence/successor.js'
import type { Fault, Rule } from '../rule.js'
import { eachImage, type OpenPage } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

export const staleBranch: Rule = {
  code: 'doctor/stale-branch',
  description:
    'The badge’s branch does not exist, as GitHub says, or it is a `master` that a full clone lacks or that is more than a year behind `main`. Any other branch that only a clone lacks is a warning, and so is a link to a file on `master`, which GitHub may redirect. A shallow or single-branch clone says nothing.',
  remedy: 'Name a branch that exists.',
  fixDescription: 'Puts in the default branch.',
  isFatal: true,
  examples: [
    {
      text: '![CI](https://github.com/acme/widget/actions/workflows/ci.yml/badge.svg?branch=master)',
      fixed: '![CI](https://github.com/acme/widget/actions/workflows/ci.yml/badge.svg?branch=main)',
    },
  ],

  examine: eachImage(async (image, page) => (await inImage(image, page)) ?? inLink(image, page)),
}

async function inImage(image: ShownImage, page: OpenPage): Promise<Fault | undefined> {
  const { badge, link, listed } = image
  const drawn =
    listed?.entry.kind === 'preset' && drawsPreset(listed.entry) && !listed.entry.repository
      ? listed.entry
      : undefined
  const branch = drawn?.branch ?? badge.branch
  if (!branch) return undefined
  const { relation, named } = await subjectOf(image, page)
  // A service that is not in use builds no branch.
  const ci = badge.service?.ci
  if (relation !== 'own' || (ci && !(await isSetUp(ci, page)))) return undefined
  const branches = page.repository.branches(named ?? (await homeFor(image, page)))
  const fault = await faultOf(branch, branches)
  if (!fault || fault.isWarning) return fault

  const main = await branches.main()
  // A badge for a line of releases would mislead if it showed the default branch.
  if (!main || /\d/.test(branch)) return fault
  const { reason } = fault
  if (drawn) {
    const summary = `Set \`branch\` to ${quote(main)}. ${reason}`
    return {
      reason,
      advice: `Use ${quote(main)}.`,
      fix: { summary, edits: [setFields(drawn, { branch: main })] },
    }
  }
  const href = link.branch === branch && !link.file ? link.with('branch', main) : undefined
  const fixed = { reason, fix: { badge: { src: badge.with('branch', main), href } } }
  // Beside a badge for the default branch, which of the two is to go is for a person to say.
  return (await unlessInRow(fixed, image, page)) === fixed ? fixed : fault
}

async function faultOf(branch: string, branches: Branches): Promise<Fault | undefined> {
  const presence = await branches.presenceOf(branch)
  const advice = 'Name another, or remove the badge.'
  // The renaming of `master` is the one thing that its absence from a clone can be trusted to mean.
  if (presence === 'gone' || (presence === 'absent' && branch === 'master'))
    return { reason: `There is no branch ${quote(branch)}.`, advice }
  if (presence === 'absent') {
    const unless = 'Unless it is newer than the last fetch, name another, or remove the badge.'
    return { reason: `This clone has no branch ${quote(branch)}.`, advice: unless, isWarning: true }
  }
  return branch === 'master' && (await branches.hasLeftMaster())
    ? {
        reason: 'The default branch is `main`, and `master` is more than a year behind it.',
        advice,
      }
    : undefined
}

async function inLink(
  { badge, link, isBadge }: ShownImage,
  page: OpenPage,
): Promise<Fault | undefined> {
  if (!isBadge || link.branch !== 'master') return undefined
  const { relation, named } = await relationOf(link.repo, false, page)
  const branches = page.repository.branches(named)
  if (relation !== 'own' || !['gone', 'absent'].includes(await branches.presenceOf('master')))
    return undefined

  const reason = 'This badge links to the branch `master`, which does not exist.'
  // GitHub redirects the links to a branch that was renamed on its site, so this proves nothing.
  if (link.service === githubService && !link.url.includes('/actions')) {
    return {
      reason,
      advice: 'Unless GitHub redirects it, link to the default branch.',
      isWarning: true,
    }
  }
  // A list of runs or a service's page for a branch that is gone stays empty, or as it last was.
  const branch = badge.branch ?? (await branches.main())
  return branch && branch !== 'master'
    ? { reason, fix: { badge: { href: link.with('branch', branch) } } }
    : undefined
}
