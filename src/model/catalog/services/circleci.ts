// CircleCI.
import type { Service } from '../service.js'

export const circleciService = {
  hosts: ['circleci'],
  presets: {
    circleci: {
      shows: 'A build',
      alt: 'Build status',
      href: 'https://circleci.com/gh/{repo}',
      shields: 'circleci/build/github/{repo}[/{branch}]',
      native: 'https://circleci.com/gh/{repo}[/tree/{branch}].svg?style=shield',
      encodesBranch: true,
      also: ['/circleci/build/gh/{repo}[/{branch}]', '/circleci/project/github/{repo}[/{branch}]'],
      source: 'circleci/circleci.service.js; CircleCI Docs, “Adding status badges”',
    },
  },
  badges: [
    '[dl.]circleci.com/[status-badge/img/]gh/{repo}[/tree/{branch}]',
    '[dl.]circleci.com/(gh|status-badge/img)/**',
    '/circleci/(build|project)/(bitbucket|bb)/**',
    '/circleci/(build|project)/[(github|gh)/]{repo}[/{branch}]',
    '/circleci/**',
    'badgen.net/circleci/**',
  ],
  pages: [
    '[*.]circleci.com/gh/*/workflows/**',
    '[*.]circleci.com/[status-badge/redirect/|pipelines/](gh|github)/{repo}(/tree/{branch}|/**)',
    'circleci.com',
  ],
  ci: {
    name: 'CircleCI',
    files: /^(?:\.circleci|circle\.yml)$/,
    needsFile: true,
  },
} satisfies Service

/** A project that CircleCI's App builds can keep its configuration in another folder or repository. */
export const circleciAppService = {
  badges: ['dl.circleci.com/status-badge/img/circleci/*/*[/tree/{branch}]'],
  ci: { ...circleciService.ci, needsFile: false },
} satisfies Service
