// pom.xml, and the modules of a parent.

import { joinPath } from '../../../platform/text/paths.js'
import { tryOrUndefinedSync } from '../../../platform/text/problem.js'
import {
  elementsAt,
  parseXml,
  withProperties,
  type XmlElement,
} from '../../../platform/text/xml-tree.js'
import { type Ecosystem, type FileField, type Files, fieldsIn, type Package } from '../ecosystem.js'

const MOST_LEVELS = 4

export const maven: Ecosystem = {
  preset: 'maven',
  toolchain: { label: 'java', logo: 'openjdk', labels: /^(?:java|jdk)$/i },
  packagesIn: (folder, files) => packagesAt(folder, files, []),
}

async function packagesAt(folder: string, files: Files, parents: string[]): Promise<Package[]> {
  const file = joinPath(folder, 'pom.xml')
  const text = await files.text(file)
  const pom = text && tryOrUndefinedSync(() => parseXml(text))
  if (!pom || parents.length > MOST_LEVELS) return []
  const all = (...keys: string[]): XmlElement[] => elementsAt(pom, ['project', ...keys])
  const field = (...keys: string[]): string | undefined =>
    all(...keys).map((element) => withProperties(element.text, pom))[0]

  const modules: Package[] = []
  for (const module of all('modules', 'module')) {
    modules.push(
      ...(await packagesAt(joinPath(folder, module.text.trim()), files, [file, ...parents])),
    )
  }
  // A parent only gathers its modules.
  if (field('packaging') === 'pom' && all('modules', 'module').length > 0) {
    return modules.length > 0 ? modules : [{ name: undefined, file, published: true, facts: {} }]
  }

  const [group, artifact] = [
    all('groupId').length > 0 ? field('groupId') : field('parent', 'groupId'),
    field('artifactId'),
  ]
  const inherited = (...paths: string[]): FileField[] =>
    [file, ...parents].flatMap((each) => fieldsIn(each, ...paths))
  const properties = ['maven.compiler.release', 'maven.compiler.target', 'java.version']
  return [
    {
      name: group && artifact && `${group}:${artifact}`,
      file,
      published: field('properties', 'maven.deploy.skip') !== 'true',
      facts: {
        version: inherited('project.version'),
        license: inherited('project.licenses.license.name'),
        toolchain: inherited(...properties.map((name) => `project.properties["${name}"]`)),
      },
    },
  ]
}
