// Tells a run's results from the files that only look like them.

import type { ReportFile } from '../../../model/reports/found-report.js'
import { ECOSYSTEMS } from '../../../model/repository/ecosystems.js'
import { isAmongSamples, packageFileIn } from '../../../model/repository/package-folders.js'
import { Packages } from '../../../model/repository/packages.js'
import { roughText } from '../../../platform/text/encoding.js'
import { withUnixEndings } from '../../../platform/text/lines.js'
import { directoryOf, nameOf, relativePath } from '../../../platform/text/paths.js'
import type { Folder } from '../sources.js'
import { reportBytes } from './load.js'

export const COMMITTED = 'it is committed to git, so it is no result of this run'

/** Why each of these files is not a result, for those that are not. */
export async function nonResults(
  files: readonly ReportFile[],
  folder: Folder,
): Promise<Map<ReportFile, string>> {
  const { workspace, root } = folder
  const reasons = new Map<ReportFile, string>()
  const committed = workspace.committedAmong(files.map(({ name }) => name))
  const declared = files.some(({ name }) => directoryOf(name) !== root)
    ? await declaredPackages(folder)
    : []
  const npmMembers = declared.filter((file) => nameOf(file) === 'package.json')
  const textOf = async (path: string): Promise<string> =>
    withUnixEndings(roughText(await reportBytes(workspace, path)))

  for (const file of files) {
    const { path, name, home } = file
    const isDeclared = home !== root && declared.some((each) => directoryOf(each) === home)
    const isCopy = async (): Promise<boolean> =>
      path === name || (await textOf(path)) === (await textOf(name))
    const isOutsider = async (): Promise<boolean> =>
      home !== root &&
      npmMembers.length > 1 &&
      nameOf((await packageFileIn(workspace, home)) ?? '') === 'package.json'

    if (committed.has(name) && (await isCopy())) reasons.set(file, COMMITTED)
    else if (isAmongSamples(relativePath(isDeclared ? home : root, directoryOf(name))))
      reasons.set(file, 'it lies among samples')
    else if (!isDeclared && (await isOutsider()))
      reasons.set(file, 'its package is not one of the workspace’s')
  }
  return reasons
}

/** The files of the packages that the root lists as its members, modules or projects. */
async function declaredPackages({ workspace, root }: Folder): Promise<string[]> {
  const packages = new Packages(workspace, async () => undefined)
  const lists = await Promise.all(Object.keys(ECOSYSTEMS).map((key) => packages.near(key, root)))
  return lists.flat().map(({ file }) => file)
}
