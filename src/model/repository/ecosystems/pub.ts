// pubspec.yaml.

import { parse as parseYaml } from 'yaml'
import { scalarText } from '../../../platform/text/data-text.js'
import { joinPath } from '../../../platform/text/paths.js'
import { type Ecosystem, fieldsIn, parsedOrEmpty, readmeIn } from '../ecosystem.js'

export const pub: Ecosystem = {
  preset: 'pub',
  registry: 'pub.dev',
  files: /^pubspec\.yaml$/,
  async packagesIn(folder, files) {
    const file = joinPath(folder, 'pubspec.yaml')
    const text = await files.text(file)
    if (!text) return []
    const field = parsedOrEmpty(() => parseYaml(text, { logLevel: 'error' }))
    const published = /^(?:undefined|https:\/\/pub\.(?:dev|dartlang\.org)\/?)$/.test(
      String(field('publish_to')),
    )
    return [
      {
        name: scalarText(field('name')),
        file,
        published,
        readme: await readmeIn(folder, files),
        facts: { version: fieldsIn(file, 'version') },
      },
    ]
  },
}
