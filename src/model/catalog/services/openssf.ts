// The OpenSSF's Scorecard and Best Practices.
import type { Service } from '../service.js'

export const openssfService = {
  hosts: ['bestpractices'],
  presets: {
    scorecard: {
      shows: 'The OpenSSF Scorecard',
      alt: 'OpenSSF Scorecard',
      href: 'https://scorecard.dev/viewer/?uri=github.com/{repo}',
      shields: 'ossf-scorecard/github.com/{repo}',
      native: 'https://api.scorecard.dev/projects/github.com/{repo}/badge',
      alsoNative: ['api.securityscorecards.dev/projects/github.com/{repo}/badge'],
      source: 'ossf-scorecard/ossf-scorecard.service.js; the README of ossf/scorecard-action',
    },
    'best-practices': {
      shows: 'OpenSSF Best Practices, by the project’s number',
      alt: 'OpenSSF Best Practices',
      name: 'given',
      href: 'https://www.bestpractices.dev/projects/{name}',
      shields: 'cii/level/{name}',
      native: 'https://www.bestpractices.dev/projects/{name}/badge',
      alsoNative: ['bestpractices.coreinfrastructure.org/projects/{name}/badge'],
      source:
        'cii-best-practices/cii-best-practices.service.js; coreinfrastructure/best-practices-badge, docs/api.md',
    },
  },
  pages: [
    'api.(securityscorecards|scorecard).dev/projects/github.com/{repo}',
    'securityscorecards.dev/viewer?uri=github.com/{repo}',
  ],
} satisfies Service
