// Decides which source files of several reports are one and the same.

import { roughText } from '../../platform/text/encoding.js'
import { DOCUMENT_SIZE } from '../../platform/text/limits.js'
import { memoized } from '../../platform/text/memoize.js'
import {
  ancestry,
  directoryOf,
  isAbsolutePath,
  joinPath,
  segmentsOf,
  withSlashes,
} from '../../platform/text/paths.js'
import { tryOrUndefined } from '../../platform/text/problem.js'
import type { Workspace } from '../../platform/workspace/workspace.js'
import { packageFolderOf } from '../repository/package-folders.js'
import type { LocatedCoverage } from './merge.js'
import type { Coverage, SourceFile } from './report.js'

/** A report, and where in the repository it was written. */
export interface FoundCoverage {
  path: string
  /** The folder of its package, where that is known. */
  home?: string | undefined
  report: Coverage & { format: string }
}

const MODULE_FOLDER =
  /^(?:(?:.+\/)?(?:packages|apps|libs|modules|crates|services)\/(?:@[^/]+\/)?[^/]+(?=\/)|.+(?=\/(?:target\/site|build\/reports)\/))/
// JaCoCo's paths start at the package.
const SOURCE_ROOTS = ['', 'src/main/java', 'src/main/kotlin']

/** A file that is in the workspace is known by its place there, and any other by its module and path. */
export async function locateSources(
  found: readonly FoundCoverage[],
  workspace: Workspace,
  needsPlaces = found.length > 1,
): Promise<LocatedCoverage[]> {
  const located: LocatedCoverage[] = []
  for (const { path, home, report } of found) {
    const identities =
      !(needsPlaces || report.exclude) || report.importPaths
        ? report.files.map(({ paths, module = '' }) => `${module}:${paths}`)
        : await identitiesIn(
            report.files,
            path,
            home || (await moduleAround(path, workspace)),
            workspace,
          )
    for (const [index, file] of report.exclude ? report.files.entries() : []) {
      const source = await tryOrUndefined(() =>
        workspace.read(identities[index]?.slice(1) ?? '', DOCUMENT_SIZE),
      )
      if (source) report.exclude?.(file, roughText(source.bytes))
    }
    located.push({ ...report, identities })
  }
  return withAbsoluteTwins(located)
}

async function identitiesIn(
  files: SourceFile[],
  report: string,
  folder: string,
  workspace: Workspace,
): Promise<string[]> {
  const isFile = async (path: string): Promise<boolean> =>
    (await tryOrUndefined(() => workspace.resolve(path)))?.kind === 'file'
  const bases = ancestry(folder).flatMap((base) => SOURCE_ROOTS.map((root) => joinPath(base, root)))

  const places: Array<{ path: string; machineRoot?: string } | undefined> = []
  for (const { paths } of files) {
    const candidates = paths
      .map(withSlashes)
      .flatMap((path): Array<NonNullable<(typeof places)[number]>> => {
        if (!isAbsolutePath(path))
          return [directoryOf(report), ...bases].map((base) => ({ path: joinPath(base, path) }))
        const segments = segmentsOf(joinPath(path))
        return segments.map((_, cut) => ({
          path: segments.slice(cut).join('/'),
          machineRoot: segments.slice(0, cut).join('/'),
        }))
      })
    let place: (typeof places)[number]
    for (const candidate of candidates)
      place ??= (await isFile(candidate.path)) ? candidate : undefined
    places.push(place)
  }

  // One machine wrote the report, so an end of a path that leaves another root matches by chance.
  const roots = places.flatMap((place) => place?.machineRoot ?? [])
  const machineRoot = roots.reduce((a, b) => (b.length < a.length ? b : a), roots[0] ?? '')
  const modules = new Set(files.map(({ module }) => module))
  return files.map(({ paths, module = '' }, index) => {
    const place = places[index]
    if (place && modules.size === 1 && (place.machineRoot ?? machineRoot) === machineRoot)
      return `:${place.path}`
    const [path = '', ...others] = paths.map(withSlashes)
    const isAbsolute = isAbsolutePath(path)
    return `${module}${others.map((other) => joinPath(other))}:${isAbsolute ? `/${joinPath(path)}` : joinPath(folder, path)}`
  })
}

async function moduleAround(report: string, workspace: Workspace): Promise<string> {
  const folder = await packageFolderOf(workspace, '', directoryOf(report))
  return folder || (MODULE_FOLDER.exec(report)?.[0] ?? '')
}

/** A relative path is the same file as the one absolute path of another report that ends in it. */
function withAbsoluteTwins(reports: LocatedCoverage[]): LocatedCoverage[] {
  const byEnding = new Map<string, Set<string>>()
  for (const identity of reports
    .flatMap(({ identities }) => identities)
    .filter((each) => each.startsWith(':/'))) {
    const segments = identity.split('/')
    for (let cut = 1; cut < segments.length; cut++) {
      memoized(byEnding, `:${segments.slice(cut).join('/')}`, () => new Set()).add(identity)
    }
  }
  return reports.map((report) => {
    const own = new Set(report.identities)
    const identities = report.identities.map((identity) => {
      const [twin, another] = byEnding.get(identity) ?? []
      return twin && !another && !own.has(twin) ? twin : identity
    })
    return { ...report, identities }
  })
}
