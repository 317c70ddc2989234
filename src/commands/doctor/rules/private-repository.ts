// A badge that asks shields.io about a repository which shields.io cannot see.

import { PRESETS } from '../../../model/catalog/catalog.js'
import { githubService } from '../../../model/catalog/services/github.js'
import { isShieldsUrl } from '../../../model/catalog/services/shields.js'
import { quote } from '../../../platform/text/problem.js'
import type { Rule } from '../rule.js'
import { eachImage } from '../rule.js'

export const privateRepository: Rule = {
  code: 'doctor/private-repository',
  description:
    'The Action runs in a private repository, and a hosted preset asks shields.io about it. This is a warning.',
  remedy: 'Give the entry `draw: true`.',
  examples: [
    {
      given: 'The repository is private.',
      github: {
        isPrivate: true,
      },
      isManifest: true,
      text: '- preset: stars',
    },
  ],

  examine: eachImage(({ src, badge, listed }, { repository }) => {
    const entry = listed?.entry
    if (!repository.environment.isPrivate || entry?.kind !== 'preset' || entry.repository)
      return undefined
    if (!PRESETS[entry.preset].draw || !isShieldsUrl(src) || badge.service !== githubService)
      return undefined
    const reason = `shields.io cannot see a private repository, so ${quote(entry.preset)} shows an error.`
    return { reason, advice: 'Set `draw: true`.', isWarning: true }
  }),
}
