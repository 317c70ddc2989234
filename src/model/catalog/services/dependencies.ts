// Services that watched a project's dependencies. Most have closed.
import { onHost, onShields, type Service, SHIELDS_URL } from '../service.js'

export const dependenciesService = {
  hosts: ['david-dm', 'gemnasium', 'versioneye'],
  retired: [
    {
      pattern: `(?:${onHost('david-dm.org')}|${onShields('david')}(?:(?:dev|peer|optional)/)?)(?:gh/)?([^/]+)/([^/?]+?)(?:\\.(?:svg|png))?(?:/[^?]*)?(?:\\?(?:.*&)?(style=[\\w-]+)?|$)`,
      subject: 'David',
      successor: ([owner, name, style]) => ({
        src: `${SHIELDS_URL}/librariesio/github/${owner}/${name}${style ? `?${style}` : ''}`,
      }),
    },
    {
      pattern: `${onHost('dependabot.com')}|${onShields('dependabot')}|${onHost('badgen.net')}dependabot/`,
      subject: 'The Dependabot badge',
    },
    { pattern: onHost('greenkeeper.io'), subject: 'Greenkeeper' },
    { pattern: `${onHost('gemnasium.com')}|${onShields('gemnasium')}`, subject: 'Gemnasium' },
    { pattern: `${onHost('versioneye.com')}|${onShields('versioneye')}`, subject: 'VersionEye' },
  ],
  presets: {
    dependencies: {
      shows: 'Whether dependencies are up to date, by Libraries.io',
      alt: 'Dependencies',
      href: 'https://libraries.io/github/{repo}',
      shields: 'librariesio/github/{repo}',
      source: 'librariesio/librariesio-dependencies.service.js',
    },
  },
} satisfies Service
