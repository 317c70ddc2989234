// The badge of a CI service, or of one that grades code, that the repository has left.

import type { Analyser, CiService } from '../../../model/catalog/service.js'
import type { Commit } from '../../../platform/git.js'
import { departureFrom, describeCommit, statedMoveFrom } from '../evidence/departure.js'
import { unlessInRow } from '../evidence/row.js'
import { forOtherBranch, otherBranchOf, subjectOf } from '../evidence/subject.js'
import { currentCi, isSetUp } from '../evidence/successor.js'
import type { Fault, Rule } from '../rule.js'
import { eachImage, type OpenPage } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

export const unusedService: Rule = {
  code: 'doctor/unused-service',
  description:
    'The badge’s CI service has no configuration in the repository and another CI has, or git’s history records that the project left the service. It is a warning for AppVeyor, Azure Pipelines and CircleCI’s App, which need no file here, and for a badge of another branch.',
  remedy: 'Use the badge of the CI that you run now.',
  fixDescription:
    'Puts in the badge of the CI that you use. Removes the badge of Scrutinizer or StyleCI.',
  isFatal: true,
  examples: [
    {
      text: '![Build](https://circleci.com/gh/acme/widget.svg)',
      fixed: '![Build](https://github.com/acme/widget/actions/workflows/ci.yml/badge.svg)',
    },
  ],

  examine: eachImage(async (image, page) => {
    const { ci, analyser } = image.badge.service ?? {}
    if (!(ci ?? analyser) || page.repository.mayLackFiles()) return undefined
    if ((await subjectOf(image, page)).relation === 'other') return undefined
    // Another branch has its own configuration.
    const other = await otherBranchOf(image, page)
    if (other?.revision) return undefined
    const fault = ci
      ? await examineCi(ci, image, page)
      : analyser && examineAnalyser(analyser, image, page)
    if (!fault) return undefined
    return other ? forOtherBranch(other.name, fault.reason) : unlessInRow(fault, image, page)
  }),
}

function examineAnalyser(analyser: Analyser, image: ShownImage, page: OpenPage): Fault | undefined {
  const departure = departureFrom(analyser, image, page)
  return departure && { reason: hasLeft(analyser.name, departure), fix: { badge: 'remove' } }
}

async function examineCi(
  service: CiService,
  image: ShownImage,
  page: OpenPage,
): Promise<Fault | undefined> {
  if (await isSetUp(service, page)) {
    const move = await statedMoveFrom(service, image, page)
    return move && { reason: hasLeft(service.name, move), ...(await currentCi(image, page)) }
  }
  const remedy = await currentCi(image, page)
  if (!remedy) return undefined
  const reason = `${service.name} has no configuration in this repository.`
  if (service.needsFile) return { reason, ...remedy }
  const departure = departureFrom(service, image, page)
  if (departure) return { reason: hasLeft(service.name, departure), ...remedy }
  const advice = 'Unless it is set up on its website, replace or remove this badge.'
  return { reason, advice, isWarning: true }
}

function hasLeft(name: string, commit: Commit): string {
  return `The project left ${name} in ${describeCommit(commit)}.`
}
