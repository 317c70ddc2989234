// Read the Docs.
import type { Service } from '../service.js'

export const readthedocsService = {
  presets: {
    readthedocs: {
      shows: 'Whether the documentation builds. `branch` is its version',
      alt: 'Documentation status',
      name: 'given',
      href: 'https://{name}.readthedocs.io/[en/{branch}/]',
      shields: 'readthedocs/{name}[/{branch}]',
      native: 'https://app.readthedocs.org/projects/{name}/badge/?version={branch}',
      alsoNative: ['readthedocs.org/projects/{name}/badge/?version={branch}'],
      source: 'readthedocs/readthedocs.service.js; Read the Docs, “Status badges”',
    },
  },
  badges: ['[app.]readthedocs.org/projects/{name}/badge'],
  pages: ['[app.]readthedocs.org/projects/{name}/**', '{name}.(readthedocs|rtfd).(io|org)/**'],
  branchIsVersion: true,
} satisfies Service
