// A .NET project, or those of a solution.

import {
  ancestry,
  directoryOf,
  joinPath,
  nameOf,
  relativePath,
  withSlashes,
} from '../../../../platform/text/paths.js'
import { tryOrUndefinedSync } from '../../../../platform/text/problem.js'
import { escapeRegExp } from '../../../../platform/text/suggest.js'
import {
  elementsAt,
  parseXml,
  withProperties,
  type XmlElement,
} from '../../../../platform/text/xml-tree.js'
import type { Ecosystem, Files, Package } from '../../ecosystem.js'
import { factsOf } from './facts.js'
import { readProject } from './msbuild.js'

const PROJECT = /\.(?:cs|fs|vb)proj$/i
const NO_PRODUCT =
  /(?:^|[./_-])(?:(?:unit|integration)?tests?|specs|samples?|examples?|demos?|benchmarks?)(?=[./_-])|[a-z]Tests?\.\w+$/i
const NO_PACKAGE_SDK =
  /^Microsoft\.(?:Build\.(?:Traversal|NoTargets)|NET\.Sdk\.(?:Web|Worker))|^MSTest\.Sdk/i

export const nuget: Ecosystem = {
  preset: 'nuget',
  registry: 'NuGet',
  toolchain: { label: '.NET', logo: 'dotnet', labels: /^(?:\.net|dotnet)$/i, syntax: 'dotnet' },
  files: /\.(?:(?:cs|fs|vb)proj|props|targets)$/i,
  async packagesIn(folder, files) {
    const projectsIn = async (each: string): Promise<string[]> =>
      (await files.names(each))
        .filter((name) => PROJECT.test(name))
        .map((name) => joinPath(each, name))
    const describe = (paths: string[]): Promise<Package[]> =>
      Promise.all(
        [...new Set(paths)].map((path) => packageAt(path, relativePath(folder, path), files)),
      )

    const own = await describe(await projectsIn(folder))
    if (own.some(({ published }) => published)) return own
    // A solution lists its projects. With none, each is in a folder of its own, here or in src/.
    const paths: string[] = []
    for (const name of await files.names(folder)) {
      const solution = /\.slnx?$/i.test(name) ? await files.text(joinPath(folder, name)) : ''
      for (const [, path = ''] of solution.matchAll(/"([^"\n]+\.(?:cs|fs|vb)proj)"/gi))
        paths.push(joinPath(folder, withSlashes(path)))
    }
    for (const parent of [folder, joinPath(folder, 'src')]) {
      for (const name of await files.names(parent)) {
        if (!name.startsWith('.')) paths.push(...(await projectsIn(joinPath(parent, name))))
      }
    }
    return [...own, ...(await describe(paths))]
  },
}

/** `shown` is its path from where we look, in which a folder may say that it is a test or a sample. */
async function packageAt(file: string, shown: string, files: Files): Promise<Package> {
  const chain = [
    file,
    ...ancestry(directoryOf(file)).map((folder) => joinPath(folder, 'Directory.Build.props')),
  ]
  const texts = await Promise.all(chain.map((each) => files.text(each)))
  const trees = texts.flatMap((text) => (text && tryOrUndefinedSync(() => parseXml(text))) || [])
  const all = (...keys: string[]): XmlElement[] =>
    trees.flatMap((tree) => elementsAt(tree, ['Project', ...keys]))
  // What holds only on some condition, such as being a test project, says nothing of this one.
  const settings = all('PropertyGroup')
    .filter(({ attributes }) => !attributes.Condition)
    .flatMap(({ children }) => children)
  const setting = (name: string): string | undefined =>
    settings.find((each) => each.name === name && !each.attributes.Condition)?.text.trim()

  const stem = nameOf(file).replace(PROJECT, '')
  const assembly = (setting('AssemblyName') ?? stem).replace('$(MSBuildProjectName)', stem)
  const id = (setting('PackageId') ?? assembly)
    .replace('$(MSBuildProjectName)', stem)
    .replace('$(AssemblyName)', assembly)
  const packable = setting('IsPackable')?.toLowerCase()
  const isProgram =
    /exe$/i.test(setting('OutputType') ?? '') &&
    setting('PackAsTool') !== 'true' &&
    !setting('PackageId')
  const isOther =
    isProgram ||
    NO_PRODUCT.test(shown) ||
    NO_PACKAGE_SDK.test(all()[0]?.attributes.Sdk ?? '') ||
    /Microsoft\.NET\.Test\.Sdk/.test(texts[0] ?? '')
  return {
    name: trees[0] && withProperties(id, trees[0]),
    file,
    published:
      texts[0] !== '' &&
      packable !== 'false' &&
      (!isOther || /<IsPackable>\s*true/i.test(texts[0] ?? '')),
    readme: await packedReadme(
      file,
      [...texts, ...(await readProject(file, files)).texts].join(),
      files,
    ),
    facts: factsOf(file, files),
  }
}

/** `PackageReadmeFile` is its name in the package. An item's `Include` says which file that is. */
async function packedReadme(file: string, text: string, files: Files): Promise<string | undefined> {
  const name = /<PackageReadmeFile[^<>]*>(?:[^<>]*[\\/])?([^<>\\/]+?)\s*</.exec(text)?.[1]
  if (!name) return undefined
  const included =
    new RegExp(`Include="([^"$]*${escapeRegExp(name)})"`, 'i').exec(text)?.[1] ?? name
  const path = withSlashes(included)
  for (const candidate of [
    joinPath(directoryOf(file), path),
    ...ancestry(directoryOf(file)).map((folder) => joinPath(folder, name)),
  ]) {
    const found = (await files.names(directoryOf(candidate))).find(
      (each) => each.toLowerCase() === name.toLowerCase(),
    )
    if (found) return joinPath(directoryOf(candidate), found)
  }
  return undefined
}
