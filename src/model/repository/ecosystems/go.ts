// go.mod.

import { joinPath } from '../../../platform/text/paths.js'
import { type Ecosystem, fromTags } from '../ecosystem.js'

export const go: Ecosystem = {
  preset: 'go-reference',
  toolchain: { label: 'go', logo: 'go', labels: /^go(?:lang)?(?: version)?$/i, syntax: 'node' },
  files: /^go\.mod$/,
  async packagesIn(folder, files) {
    const file = joinPath(folder, 'go.mod')
    const name = /^module\s+"?([^\s"]+)/m.exec(await files.text(file))?.[1]
    // A path that starts with no host cannot be fetched, and may be that of a standard package.
    return name
      ? [
          {
            name,
            file,
            published: /^[^/]+\.\w+(?:\/|$)/.test(name),
            facts: {
              version: async () => fromTags(file, 'Go'),
              toolchain: [{ file, match: '^go +(\\d[\\d.]*)' }],
            },
          },
        ]
      : []
  },
}
