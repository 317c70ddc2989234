// The badge of a coverage service that the repository has left.

import { PRESETS, type PresetName } from '../../../model/catalog/catalog.js'
import { COVERAGE_SERVICES, coverageServiceOf } from '../../../model/catalog/lookup.js'
import type { CoverageService } from '../../../model/catalog/service.js'
import { circleciService } from '../../../model/catalog/services/circleci.js'
import { stepsOf, usesTool, type Workflow } from '../../../model/repository/workflow.js'
import { MANIFEST_SIZE } from '../../../platform/text/limits.js'
import { tryOrUndefined } from '../../../platform/text/problem.js'
import { isSetUp } from '../evidence/ci-successor.js'
import { departureFromCoverage, describeCommit } from '../evidence/departure.js'
import { isInRow } from '../evidence/row.js'
import { subjectOf } from '../evidence/subject.js'
import { successorBadge } from '../evidence/successor-badge.js'
import { examining } from '../fault.js'
import type { Fault, Page, Rule } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

// These speak of a service without running it.
const PROSE = /^(?:readme|change|history|news)|\.(?:md|markdown|rst|adoc)$/i
const LOCAL_ACTION = /^\.\/(?!\.github\/workflows\/)/
const REMOTE_WORKFLOW = /\/\.github\/workflows\/.*@/

export const unusedCoverage: Rule = {
  code: 'doctor/unused-coverage',
  description:
    'The badge is from Coveralls or Codecov, and the repository no longer names that service. Either a workflow uploads to the other one, or git’s history shows that the upload was taken out.',
  remedy: 'Use the badge of the service that gets your coverage now.',
  fixDescription: 'Puts in the badge of the service that you upload to, or else removes the badge.',
  needs: 'package-files',
  isFatal: true,

  ...examining(async (image, page) => {
    const shown = coverageServiceOf(image.src)
    const workflows = shown ? await page.repositoryFiles.workflows.all() : []
    if (!shown || (await mayUploadTo(shown, workflows, page))) return undefined
    if ((await subjectOf(image, page)).relation === 'other') return undefined
    const used = COVERAGE_SERVICES.find(({ uploads }) =>
      workflows.some((workflow) => usesTool(workflow, uploads)),
    )
    if (!used) return withoutUpload(shown, image, page)

    const reason = `The workflows upload coverage to ${used.name}, and not to ${shown.name}.`
    const isShown = page.images.some(
      (other) => coverageServiceOf(other.src) === used && isInRow(other, image, page),
    )
    if (isShown) return { reason: `${reason} The row already has its successor.`, badge: 'remove' }
    return { reason, ...(await successorBadge(PRESETS[used.preset as PresetName], image, page)) }
  }),
}

function withoutUpload(service: CoverageService, image: ShownImage, page: Page): Fault | undefined {
  const departure = departureFromCoverage(service, image, page)
  return (
    departure && {
      reason: `Nothing uploads coverage to ${service.name} any more. It was taken out of the build in ${describeCommit(departure)}.`,
      badge: 'remove',
      advice: 'To keep it, upload coverage again.',
    }
  )
}

async function mayUploadTo(
  { mentions }: CoverageService,
  workflows: Workflow[],
  page: Page,
): Promise<boolean> {
  if (workflows.some((each) => usesTool(each, mentions))) return true
  const owner = (await page.repositoryFiles.repository())?.owner
  if (workflows.some((each) => hasStepsElsewhere(each, owner))) return true
  if (page.origin.mayLackFiles() || (await isSetUp(circleciService.ci, page))) return true
  const ours = [page.project?.manifestPath, page.project?.lockFile.path]
  for (const name of (await page.workspace.list('')).keys()) {
    if (PROSE.test(name) || ours.includes(name)) continue
    const text = await tryOrUndefined(() => page.workspace.readText(name, MANIFEST_SIZE))
    if (mentions.test(`${name} ${text}`)) return true
  }
  return false
}

/** An owner with many repositories may keep their common steps in an action. */
function hasStepsElsewhere(workflow: Workflow, owner = ''): boolean {
  return stepsOf(workflow).some(
    ({ uses = '' }) =>
      LOCAL_ACTION.test(uses) ||
      REMOTE_WORKFLOW.test(uses) ||
      uses.toLowerCase().startsWith(`${owner.toLowerCase()}/`),
  )
}
