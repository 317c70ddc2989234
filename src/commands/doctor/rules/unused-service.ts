// The badge of a CI service that the repository has left.

import { ciServiceOf } from '../../../model/catalog/lookup.js'
import { currentCi, isSetUp } from '../evidence/ci-successor.js'
import { departureFromCi, describeCommit } from '../evidence/departure.js'
import { subjectOf } from '../evidence/subject.js'
import { examining } from '../fault.js'
import type { Rule } from '../rule.js'

export const unusedService: Rule = {
  code: 'doctor/unused-service',
  description:
    'The badge’s CI service has no configuration in the repository, and another CI has. For AppVeyor and Azure Pipelines, which need no file, this is a warning unless git’s history records that the project left them.',
  remedy: 'Use the badge of the CI that you run now.',
  fixDescription: 'Puts in the badge of the CI that you use.',
  isFatal: true,

  ...examining(async (image, page) => {
    const service = ciServiceOf(image.src, 'badges')
    if (!service || (await isSetUp(service, page)) || page.origin.mayLackFiles()) return undefined
    if ((await subjectOf(image, page)).relation === 'other') return undefined
    const remedy = await currentCi(image, page)
    if (!remedy) return undefined

    const reason = `${service.name} has no configuration in this repository.`
    if (service.needsFile) return { reason, ...remedy }
    const departure = departureFromCi(service, image, page)
    if (departure) {
      return {
        reason: `The project left ${service.name} in ${describeCommit(departure)}.`,
        ...remedy,
      }
    }
    const advice = 'Unless it is set up on its website, replace or remove this badge.'
    return { reason, advice, isWarning: true }
  }),
}
