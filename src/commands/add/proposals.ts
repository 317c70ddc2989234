// The presets that suit a repository.

import { PRESET_NAMES, PRESETS, type PresetName } from '../../model/catalog/catalog.js'
import type { EntryFields } from '../../model/manifest/schema.js'
import { ECOSYSTEMS } from '../../model/repository/ecosystems.js'
import type { DocumentContext } from '../../model/repository/packages.js'
import { usesTool } from '../../model/repository/workflow.js'
import type { ManifestFile } from '../../pipeline/open/project.js'

type ProjectFiles = Pick<ManifestFile, 'repository'>

/** A row for a README that has no badges. */
export async function proposePresets(
  project: ProjectFiles,
  documentContext: DocumentContext,
): Promise<EntryFields[]> {
  const { repository } = project
  const onGitHub = (await repository.name()) !== undefined
  const workflow = onGitHub ? (await repository.workflows.ci())?.file : undefined
  const workflows = await repository.workflows.all()
  const signs: Array<[PresetName, unknown]> = [
    ['codecov', workflows.some((each) => usesTool(each, /codecov/i))],
    ['license', await repository.licenseFile(documentContext.directory)],
  ]
  return [
    // By name, since a second workflow would make the default ambiguous.
    ...(workflow ? [{ preset: 'workflow' as const, workflow }] : []),
    ...(await publishedIn(project, documentContext)).map((key) => ({
      preset: ECOSYSTEMS[key]?.preset,
    })),
    ...signs.filter(([, sign]) => onGitHub && sign).map(([preset]) => ({ preset })),
  ]
}

/** Those, and all others that need no more than their name here. */
export async function suitablePresets(
  project: ProjectFiles,
  documentContext: DocumentContext,
): Promise<PresetName[]> {
  const ecosystems = await publishedIn(project, documentContext)
  const suitable = new Set(
    (await proposePresets(project, documentContext)).flatMap(({ preset }) => preset ?? []),
  )
  for (const name of PRESET_NAMES)
    if (ecosystems.includes(PRESETS[name].name ?? '')) suitable.add(name)
  for (const fact of ['version', 'toolchain'] as const)
    if (await project.repository.knownFact(fact, documentContext)) suitable.add(fact)
  const ofRepository: PresetName[] = ['release', 'stars', 'issues', 'contributors', 'last-commit']
  return [
    ...suitable,
    'coverage',
    'tests',
    ...((await project.repository.name()) ? ofRepository : []),
  ]
}

async function publishedIn(
  { repository }: ProjectFiles,
  documentContext: DocumentContext,
): Promise<string[]> {
  const packages = await repository.packages()
  const keys: string[] = []
  for (const key of Object.keys(ECOSYSTEMS)) {
    const choice = await packages.choose(key, documentContext)
    if ('package' in choice && choice.package.published && choice.package.name) keys.push(key)
  }
  return keys
}
