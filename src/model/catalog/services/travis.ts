// Travis CI. Its .org has closed, and its .com goes on.
import type { Service } from '../service.js'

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
  badges: [
    '/travis[-ci]/[com/]{repo}[/{branch}]',
    'badgen.net/travis/{repo}[/{branch}]',
    '[*.]travis-ci.(com|org)/[github/|repos/]{repo}',
  ],
  pages: ['[*.]travis-ci.(com|org)/[github/]{repo}/**', 'travis-ci.(com|org)'],
  ci: {
    name: 'Travis CI',
    files: /^\.travis\.ya?ml$/,
    needsFile: true,
  },
} satisfies Service
