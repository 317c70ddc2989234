// A badge that a template or a rename has left behind.

import { quote } from '../../../platform/text/problem.js'
import { foreignRepository } from '../foreign-repository.js'
import type { Rule } from '../rule.js'

export const otherRepository: Rule = {
  code: 'doctor/other-repository',
  description:
    'A badge in a zone or at the top of the page is for another repository. A preset that names its `repository` is taken as meant.',
  isFatal: true,

  async check({ urls, prominent, listed }, page) {
    const isMeant = listed?.entry.kind === 'preset' && listed.entry.repository !== undefined
    for (const url of prominent && !isMeant ? urls : []) {
      const foreign = await foreignRepository(url, page)
      if (foreign)
        return `This badge is for ${quote(foreign.named)}, but this is ${quote(foreign.own)}. If a template or a rename left it, correct its URL.`
    }
    return undefined
  },
}
