// Finds a project's reports: by their content, and by the places where tools write them.

import picomatch from 'picomatch'
import { DOWNLOADS, originOf } from '../../../model/reports/downloads.js'
import {
  formatByStart,
  kindOf,
  REPORT_FORMATS,
  type ReportFormat,
  type ReportKind,
  type UsualPlace,
  usualPlaces,
} from '../../../model/reports/formats.js'
import type { ReportFile } from '../../../model/reports/found-report.js'
import { ownFiles } from '../../../model/repository/own-files.js'
import { packageFileIn, packageFolderOf } from '../../../model/repository/package-folders.js'
import { roughText } from '../../../platform/text/encoding.js'
import { memoized, memoizedFor } from '../../../platform/text/memoize.js'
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

// A build copies a project's test data to these, and that may well hold sample reports.
const COPIED_DATA =
  /(?:^|\/)(?:test-classes|classes|resources|intermediates|(?:bin|obj)\/(?:Debug|Release))\//

const searchesIn = memoizedFor((_: Workspace) => new Map<string, Promise<Map<string, boolean>>>())
const formatsIn = memoizedFor((_: Workspace) => new Map<string, ReportFormat | undefined>())

/** The reports that a job has downloaded are among them. */
function filesIn({ workspace, root }: Folder): Promise<Map<string, boolean>> {
  return memoized(
    searchesIn(workspace),
    root,
    async () =>
      new Map([...(await ownFiles(workspace, root)), ...(await ownFiles(workspace, DOWNLOADS))]),
  )
}

/** Those in the usual places come first, and among equals the preferred formats. */
export async function searchReports(folder: Folder, kind: ReportKind): Promise<ReportFile[]> {
  const { workspace, root } = folder
  const usual = await searchPlaces(folder, usualPlaces(kind))
  const known = new Set(usual.map(({ path }) => path))
  const others: Array<ReportFile & { rank: number }> = []
  for (const [path, isRegular] of await filesIn(folder)) {
    if (!isRegular || known.has(path) || COPIED_DATA.test(path)) continue
    const format = memoized(formatsIn(workspace), path, () =>
      formatByStart(roughText(workspace.readStart(path) ?? new Uint8Array())),
    )
    if (!format || kindOf(format) !== kind) continue
    const origin = originOf(path)
    const home = await packageFolderOf(workspace, root, directoryOf(origin.name))
    if (!isWithin(root, origin.name) || (await isCopy(home, workspace, root))) continue
    const [modifiedAt, rank] = [await workspace.modifiedAt(path), REPORT_FORMATS.indexOf(format)]
    others.push({ ...origin, path, home, holds: 'numbered', isStray: true, modifiedAt, rank })
  }
  return [...usual, ...others.sort(byRank)]
}

/** In the order of `places`. */
export async function searchPlaces(folder: Folder, places: UsualPlace[]): Promise<ReportFile[]> {
  const { workspace, root } = folder
  const globs = places.map(({ glob }) => glob.replace(ANYWHERE, ''))
  const matchers = globs.map((glob) => picomatch(glob, { dot: true }))
  const isWanted = picomatch(
    globs.flatMap((glob) => nameOf(glob.replace(/\{[^{}]*\/[^{}]*\}/g, '*'))),
    { dot: true },
  )

  const found: Array<ReportFile & { rank: number }> = []
  for (const path of (await filesIn(folder)).keys()) {
    if (!isWanted(nameOf(path))) continue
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
  return found.sort(byRank)
}

function byRank(a: { rank: number; path: string }, b: { rank: number; path: string }): number {
  return a.rank - b.rank || compareText(a.path, b.path)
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
