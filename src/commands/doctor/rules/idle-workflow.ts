// A badge for runs that the workflow's triggers never start. GitHub shows "no status", or an old result.

import { withoutParameter } from '../../../core/urls.js'
import { callersOf, isOnlyCalled, isOnlyForTags } from '../../../model/repository/triggers.js'
import type { Workflow } from '../../../model/repository/workflow.js'
import { quote } from '../../../platform/text/problem.js'
import { unlessInRow } from '../evidence/row.js'
import { otherBranchOf, subjectOf } from '../evidence/subject.js'
import type { Fault, Rule } from '../rule.js'
import { eachImage } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

export const idleWorkflow: Rule = {
  code: 'doctor/idle-workflow',
  description:
    'The badge’s workflow is only called by other workflows, or the badge names a branch and the workflow runs only for tags and releases.',
  remedy: 'Use the badge of the workflow that calls it, or leave out the branch.',
  fixDescription: 'Points it at the one workflow that calls it on a push, or takes out the branch.',
  needs: 'package-files',
  isFatal: true,
  examples: [
    {
      given: 'release.yml runs only for releases.',
      files: {
        '.github/workflows/release.yml':
          'name: Release\non: release\njobs:\n  job:\n    steps:\n      - run: npm test\n',
      },
      text: '![Release](https://github.com/acme/widget/actions/workflows/release.yml/badge.svg?branch=main)',
      fixed: '![Release](https://github.com/acme/widget/actions/workflows/release.yml/badge.svg)',
    },
  ],

  examine: eachImage(async (image, page) => {
    const file = image.badge.workflow?.name
    const all = file ? await page.repository.workflows.all() : []
    const workflow = all.find((each) => each.file === file)
    const fault =
      workflow && (neverOnItsOwn(workflow, all, image) ?? neverOnBranch(workflow, image))
    if (!fault || (await subjectOf(image, page)).relation !== 'own') return undefined
    // Another branch may have other triggers.
    return (await otherBranchOf(image, page))?.revision
      ? undefined
      : unlessInRow(fault, image, page)
  }),
}

// ProjectPythia/cookbook-template#19, hypothesis/client#4839
function neverOnItsOwn(
  workflow: Workflow,
  all: Workflow[],
  { badge, link }: ShownImage,
): Fault | undefined {
  if (!isOnlyCalled(workflow)) return undefined
  const reason = `${quote(workflow.file)} only runs as a part of other workflows, so it has no status of its own.`
  const [caller, another] = callersOf(workflow, all)
  if (!caller || another) return { reason, advice: 'Use the badge of a workflow that calls it.' }
  const href = link.workflow?.name === workflow.file ? link.withWorkflow(caller.file) : undefined
  return { reason, fix: { badge: { src: badge.withWorkflow(caller.file), href } } }
}

// aliengiraffe/vigilante#265, axodotdev/oranda#380
function neverOnBranch(
  workflow: Workflow,
  { src, badge: { branch } }: ShownImage,
): Fault | undefined {
  // `branch` also takes the name of a tag.
  if (!branch || /\d/.test(branch) || !isOnlyForTags(workflow)) return undefined
  return {
    reason: `${quote(workflow.file)} only runs for tags, so it has no status on ${quote(branch)}.`,
    fix: { badge: { src: withoutParameter(src, 'branch=.*') } },
  }
}
