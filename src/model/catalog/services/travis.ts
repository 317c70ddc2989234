// Travis CI. Its .org has closed, and its .com goes on.
import { onHost, onShields, REPOSITORY, type Service, SHIELDS } from '../service.js'

export const travisService = {
  hosts: ['travis-ci'],
  presets: {
    travis: {
      shows: 'A build on travis-ci.com',
      alt: 'Build status',
      href: 'https://app.travis-ci.com/{repo}',
      shields: 'travis/com/{repo}[/{branch}]',
      native: 'https://app.travis-ci.com/{repo}.svg?branch={branch}',
      alsoNative: ['[api.]travis-ci.com/{repo}.svg?branch={branch}'],
      source: 'travis/travis-build.service.js; travis-ci/travis-web, app/services/status-images.js',
    },
  },
  repositoryUrls: [
    `${SHIELDS}/travis/(?:com/)?${REPOSITORY}`,
    `(?:app\\.|api\\.|secure\\.)?travis-ci\\.(?:com|org)/${REPOSITORY}`,
  ],
  retired: [
    {
      pattern: `${onHost('travis-ci.org')}|${onShields('travis')}(?!com/)`,
      subject: 'travis-ci.org',
      remedy: 'Use the badge of your current CI, such as `preset: workflow`.',
      successor: () => ({ workflow: 'ci' }),
    },
  ],
} satisfies Service
