// Walks a project for the files that lie where a tool writes its report.

import picomatch from 'picomatch'
import { DOWNLOADS, originOf } from '../../../model/reports/downloads.js'
import type { UsualPlace } from '../../../model/reports/formats.js'
import type { ReportFile } from '../../../model/reports/found-report.js'
import {
  belongsToOthers,
  isDependencyFolder,
  packageFileIn,
  packageFolderOf,
} from '../../../model/repository/package-folders.js'
import {
  ancestry,
  directoryOf,
  isWithin,
  joinPath,
  nameOf,
  relativePath,
} from '../../../platform/text/paths.js'
import { compareText } from '../../../platform/text/problem.js'
import type { Workspace } from '../../../platform/workspace/workspace.js'
import type { Folder } from '../sources.js'

const ANYWHERE = /^\*\*\//
const BUILD_OUTPUT = /^(?:target|build|dist|_build)$/

/** In the order of `places`. The reports that a job has downloaded are among them. */
export async function searchPlaces(folder: Folder, places: UsualPlace[]): Promise<ReportFile[]> {
  const { workspace, root } = folder
  const globs = places.map(({ glob }) => glob.replace(ANYWHERE, ''))
  const matchers = globs.map((glob) => picomatch(glob, { dot: true }))
  const isWanted = picomatch(
    globs.flatMap((glob) => nameOf(glob.replace(/\{[^{}]*\/[^{}]*\}/g, '*'))),
    { dot: true },
  )
  const dotFolders = globs.flatMap((glob) => /^(\.[^/]+)\//.exec(glob)?.[1] ?? [])

  const paths = new Set<string>()
  for (const start of [root, DOWNLOADS])
    await walk(workspace, start, dotFolders, (path, name) => isWanted(name) && paths.add(path))

  const found: Array<ReportFile & { rank: number }> = []
  for (const path of paths) {
    const origin = originOf(path)
    const bases = ancestry(directoryOf(origin.name)).filter((base) => isWithin(root, base))
    for (const [rank, place] of places.entries()) {
      const matching = bases.filter((base) => matchers[rank]?.(relativePath(base, origin.name)))
      const home = await homeAmong(matching, place, origin, folder)
      if (home === undefined) continue
      const modifiedAt = await workspace.modifiedAt(path)
      found.push({ ...origin, path, home, holds: place.holds, modifiedAt, rank })
      break
    }
  }
  return found.sort((a, b) => a.rank - b.rank || compareText(a.path, b.path))
}

async function walk(
  workspace: Workspace,
  start: string,
  dotFolders: string[],
  visit: (path: string, name: string) => unknown,
): Promise<void> {
  const pending = [start]
  for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
    const entries = await workspace.list(folder)
    if (folder !== start && belongsToOthers(entries)) continue
    for (const [name, kind] of entries) {
      const path = folder ? `${folder}/${name}` : name
      // Hidden folders hold caches, with copies of earlier reports.
      const isSkipped =
        isDependencyFolder(name) || (name.startsWith('.') && !dotFolders.includes(name))
      if (kind !== 'directory') visit(path, name)
      else if (!isSkipped) pending.push(path)
    }
  }
}

/** `bases` are the folders from which the place leads to the file. Nothing unless one is a package. */
async function homeAmong(
  bases: string[],
  { glob }: UsualPlace,
  { name, artifact }: Pick<ReportFile, 'name' | 'artifact'>,
  { workspace, root }: Folder,
): Promise<string | undefined> {
  for (const base of bases) {
    const around = await packageFolderOf(workspace, root, base)
    // A build may copy a whole package into its output.
    if (await isCopy(around, workspace, root)) continue
    if (ANYWHERE.test(glob)) return around === root && /\/.*\//.test(glob) ? base : around
    if (around !== base && artifact === undefined) continue
    // Nx keeps a project's report in `coverage/`, under the project's own path.
    const [, inner] = /^coverage\/(.+)\//.exec(relativePath(base, name)) ?? []
    const project = inner && joinPath(base, inner)
    return project && (await packageFileIn(workspace, project)) ? project : around
  }
  return undefined
}

async function isCopy(folder: string, workspace: Workspace, root: string): Promise<boolean> {
  const output = ancestry(directoryOf(folder)).find((each) => BUILD_OUTPUT.test(nameOf(each)))
  return (
    output !== undefined &&
    isWithin(root, output) &&
    (await packageFileIn(workspace, directoryOf(output))) !== undefined
  )
}
