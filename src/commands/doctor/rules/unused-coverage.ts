// The badge of a coverage service that the repository has left.

import { PRESETS, type PresetName, SERVICES } from '../../../model/catalog/catalog.js'
import type { CoverageService } from '../../../model/catalog/service.js'
import { travisService } from '../../../model/catalog/services/travis.js'
import { usesTool } from '../../../model/repository/workflow.js'
import { WORKFLOWS } from '../../../model/repository/workflows.js'
import { isWithin, nameOf } from '../../../platform/text/paths.js'
import { quote } from '../../../platform/text/problem.js'
import { describeCommit, isOlderThan } from '../evidence/departure.js'
import { isInRow } from '../evidence/row.js'
import { forOtherBranch, otherBranchOf, subjectOf } from '../evidence/subject.js'
import { successorBadge } from '../evidence/successor.js'
import { buildMayUpload, filesNaming, lastUploadTo } from '../evidence/uploads.js'
import type { Fault, Rule } from '../rule.js'
import { eachImage, type OpenPage } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

export const unusedCoverage: Rule = {
  code: 'doctor/unused-coverage',
  description:
    'The badge is from Coveralls or Codecov, and the repository no longer names that service. Either a workflow uploads to the other one, or git’s history shows that the upload was taken out. This is a warning where someone edited the badge after that, where only a comment or a leftover .travis.yml names the service, or for a badge of another branch.',
  remedy: 'Use the badge of the service that gets your coverage now.',
  fixDescription: 'Puts in the badge of the service that you upload to, or else removes the badge.',
  needs: 'package-files',
  isFatal: true,
  examples: [
    {
      given: 'A workflow uploads to Codecov.',
      files: {
        '.github/workflows/coverage.yml':
          'name: Coverage\non: push\njobs:\n  job:\n    steps:\n      - uses: codecov/codecov-action@v5\n',
      },
      text: '![Coverage](https://coveralls.io/repos/github/acme/widget/badge.svg)',
      fixed: '![Coverage](https://codecov.io/gh/acme/widget/graph/badge.svg)',
    },
  ],

  examine: eachImage(async (image, page) => {
    const shown = image.badge.service?.coverage
    if (!shown || (await buildMayUpload(shown, page))) return undefined
    if ((await subjectOf(image, page)).relation === 'other') return undefined
    const other = await otherBranchOf(image, page)
    if (other?.revision) return undefined
    const files = await filesNaming(shown, page)
    if (files.length > 0) return onlyInIdleFiles(shown, files, page)
    const fault = (await movedUpload(shown, image, page)) ?? withoutUpload(shown, image, page)
    return fault && other ? forOtherBranch(other.name, fault.reason) : fault
  }),
}

async function movedUpload(
  shown: CoverageService,
  image: ShownImage,
  page: OpenPage,
): Promise<Fault | undefined> {
  const workflows = await page.repository.workflows.all()
  const used = SERVICES.flatMap(({ coverage }) => coverage ?? []).find(({ uploads }) =>
    workflows.some((workflow) => usesTool(workflow, uploads)),
  )
  if (!used) return undefined
  const reason = `The workflows upload coverage to ${used.name}, and not to ${shown.name}.`
  const isShown = page.images.some(
    (other) => other.badge.service?.coverage === used && isInRow(other, image),
  )
  if (isShown)
    return { reason: `${reason} The row already has its successor.`, fix: { badge: 'remove' } }
  return { reason, ...(await successorBadge(PRESETS[used.preset as PresetName], image, page)) }
}

function withoutUpload(
  service: CoverageService,
  image: ShownImage,
  page: OpenPage,
): Fault | undefined {
  const departure = lastUploadTo(service, page)
  if (!departure) return undefined
  const reason = `Nothing uploads coverage to ${service.name} any more. It was taken out of the build in ${describeCommit(departure)}.`
  return isOlderThan(departure, image, page)
    ? { reason, fix: { badge: 'remove' }, advice: 'To keep it, upload coverage again.' }
    : { reason, advice: 'Upload coverage again, or remove the badge.', isWarning: true }
}

/** The upload may come back, and Travis CI may still run, so these are warnings. */
async function onlyInIdleFiles(
  service: CoverageService,
  files: string[],
  page: OpenPage,
): Promise<Fault | undefined> {
  const advice = 'this badge shows an old figure: upload from a workflow, or remove the badge.'
  const [workflow] = files.filter((file) => isWithin(WORKFLOWS, file))
  const isOnlySettings = (file: string): boolean =>
    isWithin(WORKFLOWS, file) || (service.mentions.test(nameOf(file)) && /\.ya?ml$/.test(file))
  if (workflow && files.every(isOnlySettings)) {
    const reason = `The upload to ${service.name} is only in a comment of ${quote(workflow)}.`
    return { reason, advice: `Until it is turned on again, ${advice}`, isWarning: true }
  }
  const travis = page.images.filter(({ badge }) => badge.service === travisService)
  const hasMovedOn =
    travis.length > 0
      ? travis.every(({ badge }) => badge.retirement)
      : await page.repository.workflows.ci()
  const file = files.find((name) => travisService.ci.files.test(name))
  if (!file || !hasMovedOn) return undefined
  const reason = `The upload to ${service.name} is in ${quote(file)}, and in no workflow.`
  return { reason, advice: `If Travis CI no longer runs, ${advice}`, isWarning: true }
}
