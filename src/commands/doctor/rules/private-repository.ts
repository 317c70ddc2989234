// A badge that asks shields.io about a repository which shields.io cannot see.

import { PRESETS } from '../../../model/catalog/catalog.js'
import { isShieldsUrl } from '../../../model/catalog/services/shields.js'
import { quote } from '../../../platform/text/problem.js'
import type { Rule } from '../rule.js'

export const privateRepository: Rule = {
  code: 'doctor/private-repository',
  description:
    'The Action runs in a private repository, and a hosted preset asks shields.io about it. This is a warning.',
  remedy: 'Give the entry `draw: true`.',
  severity: 'warning',

  check({ src, listed }, { origin }) {
    const entry = listed?.entry
    if (!origin.isPrivate || entry?.kind !== 'preset' || entry.repository) return undefined
    if (!PRESETS[entry.preset].draw || !isShieldsUrl(src) || !src.includes('/github/'))
      return undefined
    return `shields.io cannot see a private repository, so ${quote(entry.preset)} shows an error. Set \`draw: true\`.`
  },
}
