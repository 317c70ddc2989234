// The package that a README is about, where a repository has several or mixes languages.

import { ancestry, directoryOf, joinPath } from '../../platform/text/paths.js'
import type { Ecosystem, FileField, Package } from './ecosystem.js'
import { ECOSYSTEMS } from './ecosystems.js'
import { OTHER_PROJECTS } from './other-projects.js'
import { type DocumentContext, namesInBadges, type Packages } from './packages.js'

export interface Candidate {
  key: string
  ecosystem: Ecosystem
  package: Package
  /** It is one of several members of a workspace, of which none stands out. */
  isMember: boolean
}

export type MainPackage =
  /** More than one where the signs do not decide. */
  { candidates: Candidate[] } | { otherProject: string; version: FileField | undefined }

/** `among` are the ecosystems to look in. */
export async function mainPackage(
  packages: Packages,
  context: DocumentContext,
  among: string[] | undefined,
): Promise<MainPackage> {
  for (const folder of ancestry(context.directory)) {
    const found = await candidatesIn(folder, packages, context, among ?? Object.keys(ECOSYSTEMS))
    const isTooling = found.every(
      ({ key, package: { published, isHelper }, isMember }) =>
        key === 'npm' && !isMember && (!published || isHelper),
    )
    const other =
      isTooling && !among ? await otherProjectIn(folder, packages, found.length > 0) : undefined
    if (other) return other
    if (found.length > 0) return { candidates: await narrowed(found, folder, packages, context) }
  }
  return { candidates: [] }
}

async function candidatesIn(
  folder: string,
  packages: Packages,
  context: DocumentContext,
  keys: string[],
): Promise<Candidate[]> {
  const candidates: Candidate[] = []
  for (const key of keys) {
    const [all, ecosystem] = [await packages.in(key, folder), ECOSYSTEMS[key]]
    if (all.length === 0 || !ecosystem) continue
    const choice = await packages.choose(key, context)
    const published = all.filter((each) => each.published)
    const chosen =
      'package' in choice ? [choice.package] : published.length > 0 ? published : all.slice(0, 1)
    candidates.push(
      ...chosen.map((each) => ({ key, ecosystem, package: each, isMember: chosen.length > 1 })),
    )
  }
  return candidates
}

async function otherProjectIn(
  folder: string,
  packages: Packages,
  hasPackageJson: boolean,
): Promise<MainPackage | undefined> {
  const names = await packages.files.names(folder)
  for (const { file, version } of OTHER_PROJECTS) {
    const name = names.find((each) => file.test(each))
    // A Gemfile or the like in a folder of docs does not hide the package above it.
    if (!name || (!version && !hasPackageJson && folder !== '')) continue
    const hint = version && { ...version, file: joinPath(folder, version.file ?? name) }
    return { otherProject: joinPath(folder, name), version: hint }
  }
  return undefined
}

/** Each sign narrows the choice, unless no package has it. */
async function narrowed(
  found: Candidate[],
  folder: string,
  packages: Packages,
  { images }: DocumentContext,
): Promise<Candidate[]> {
  const signs: Array<(candidate: Candidate) => unknown> = [
    ({ package: { isHelper } }) => !isHelper,
    ({ key, package: { published } }) => published || key !== 'npm',
    ({ package: { published } }) => published,
    ({ package: own }) => packages.isNamedAsRepository(own),
    ({ key, package: { name = '' } }) =>
      namesInBadges(images?.() ?? [], key).includes(name.toLowerCase()),
    ({ package: { file } }) => directoryOf(file) === folder,
  ]
  let left = found
  for (const sign of signs) {
    if (new Set(left.map(({ key }) => key)).size === 1) break
    const holds = await Promise.all(left.map(sign))
    const keys = left.flatMap(({ key }, index) => (holds[index] ? key : []))
    if (keys.length > 0) left = left.filter(({ key }) => keys.includes(key))
  }
  return left
}
