// Travis CI. Its .org has closed, and its .com goes on.
import { BADGEN, BRANCH, REPOSITORY, type Service, SHIELDS } from '../service.js'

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
    `${BADGEN}/travis/${REPOSITORY}`,
    `(?:app\\.|api\\.|secure\\.)?travis-ci\\.(?:com|org)/(?:github/|repos/)?${REPOSITORY}`,
  ],
  branchUrls: [`${SHIELDS}/travis/(?:com/|(?!com/))[^/]+/[^/]+/${BRANCH}`],
  ci: {
    name: 'Travis CI',
    badges: `(?:app\\.|api\\.)?travis-ci\\.com/|${SHIELDS}/travis/com/|${BADGEN}/travis/`,
    pages: '(?:\\w+\\.)?travis-ci\\.(?:com|org)/',
    files: /^\.travis\.ya?ml$/,
    needsFile: true,
  },
} satisfies Service
