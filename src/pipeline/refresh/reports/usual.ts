// Reads the reports that the current run left in a working tree, and picks those that count.

import type { Source } from '../../../model/manifest/source-schema.js'
import { currentRun, EARLIER_RUN, longOutdated } from '../../../model/reports/current-run.js'
import { describeForeign, FOREIGN_FORMATS } from '../../../model/reports/foreign-formats.js'
import type { ReportKind } from '../../../model/reports/formats.js'
import {
  type FoundReport,
  type ReportFile,
  withOnlyFiles,
} from '../../../model/reports/found-report.js'
import { isBlank, isEmpty, readReport } from '../../../model/reports/read.js'
import { giveUp } from '../../../model/reports/report.js'
import { dataText } from '../../../platform/text/data-text.js'
import { roughText } from '../../../platform/text/encoding.js'
import { withUnixEndings } from '../../../platform/text/lines.js'
import { memoized, memoizedFor } from '../../../platform/text/memoize.js'
import { isWithin, relativePath } from '../../../platform/text/paths.js'
import { quote, tryOrUndefined } from '../../../platform/text/problem.js'
import { inProject, type Workspace } from '../../../platform/workspace/workspace.js'
import type { Folder } from '../sources.js'
import { EMPTY, located, naming, type Reading, type ReadReport, reportBytes } from './load.js'
import { fileLines } from './log.js'
import { nonResults } from './results.js'
import { searchPlaces, searchReports } from './search.js'

const searches = memoizedFor((_: Workspace) => new Map<string, Promise<ReportFile[]>>())

/** Every report of one kind that a run left, before any stands in for another. */
export interface Found {
  reports: FoundReport[]
  leftOut: Map<ReportFile, string>
  /** Those of `leftOut` that would have counted, if they could be read. */
  unread: Array<[ReportFile, string]>
}

/** It takes none where the run wrote none. Every package's value shares one search. */
export async function readUsual(
  source: Source,
  kind: ReportKind,
  folder: Folder,
): Promise<Reading> {
  const scope = inProject(folder.root, source.package ?? '')
  const all = await reportFiles(kind, folder)
  const own = pick(
    await readFiles(
      all.filter(({ home }) => isWithin(scope, home)),
      kind,
      folder,
    ),
    folder.root,
  )
  const reading =
    own.taken.length > 0 || scope === folder.root
      ? own
      : sliceOf(pick(await readFiles(all, kind, folder), folder.root), scope)
  return {
    ...reading,
    gaps: [...own.gaps, ...(await foreignFiles(kind, folder, scope, reading.taken))],
  }
}

export function reportFiles(kind: ReportKind, folder: Folder): Promise<ReportFile[]> {
  return memoized(searches(folder.workspace), `${kind} ${folder.root}`, () =>
    searchReports(folder, kind),
  )
}

/** `sources` has the source files, where the reports lie outside the checkout. */
export async function readFiles(
  files: ReportFile[],
  kind: ReportKind,
  folder: Folder,
  sources = folder.workspace,
): Promise<Found> {
  const leftOut = await nonResults(files, folder)
  const outdated = longOutdated(files.filter((file) => !leftOut.has(file)))
  for (const file of outdated) leftOut.set(file, EARLIER_RUN)

  const read: ReadReport[] = []
  const unread: Found['unread'] = outdated.map((file) => [file, EARLIER_RUN])
  for (const file of files.filter((each) => !leftOut.has(each))) {
    const bytes = await reportBytes(folder.workspace, file.path)
    const text = withUnixEndings(roughText(bytes))
    const foreign = describeForeign(text)
    const attempt = () => naming(file.path, async () => readReport(dataText(bytes, file.path)))
    // A damaged report stops the figure. A file of some other kind does not.
    const report = await (foreign ? tryOrUndefined(attempt) : attempt())
    if (report?.kind === kind && !isEmpty(report)) read.push({ ...file, report })
    else if (report?.kind === kind || isBlank(text)) leftOut.set(file, EMPTY)
    else leftOut.set(file, `it is ${(!report && foreign) || `no ${kind} report`}`)
    if (foreign && !report) unread.push([file, `it is ${foreign}`])
  }
  // A repository may have any number of samples, and nobody expects those to count.
  for (const file of files) if (file.isStray && !outdated.includes(file)) leftOut.delete(file)
  return { reports: await located(read, sources), leftOut, unread }
}

export function pick({ reports, leftOut, unread }: Found, root: string): Reading {
  const { taken, conflict, ...run } = currentRun(reports)
  if (conflict) {
    const [first, second] = conflict.map(({ name }) => quote(relativePath(root, name)))
    giveUp(
      `${first} and ${second} are about the same code and disagree, and neither is clearly newer. Delete the one that is out of date, or add these lines to the entry and keep the reports that belong together\n\n${fileLines(reports, root)}`,
    )
  }
  return {
    taken,
    leftOut: new Map([...leftOut, ...run.leftOut]),
    present: reports.filter((each) => run.leftOut.get(each) !== EARLIER_RUN),
    gaps: unread.flatMap(([file, reason]) => gapFor(file, reason, taken, root)),
  }
}

/** What a report over the whole repository says of one package. */
export function sliceOf(reading: Reading, scope: string): Reading {
  const taken = withOnlyFiles(reading.taken, (path) => `/${path}`.includes(`/${scope}/`))
  return { ...reading, taken, leftOut: new Map(), present: taken, gaps: [] }
}

/** The raw data or the page that a tool leaves where it was not asked for a report. */
export async function foreignFiles(
  kind: ReportKind,
  folder: Folder,
  scope: string,
  taken: FoundReport[],
): Promise<string[]> {
  const formats = FOREIGN_FORMATS.filter((format) => format.kind === kind)
  const places = formats.flatMap(({ usual = [] }) => usual.map((glob) => ({ glob })))
  const all = await memoized(searches(folder.workspace), `foreign ${kind} ${folder.root}`, () =>
    searchPlaces(folder, places),
  )
  const files = all.filter(({ home }) => isWithin(scope, home) && !isCovered(home, taken))
  const others = await nonResults(files, folder)
  const gaps = new Map<string, string[]>()
  for (const file of files) {
    if (others.has(file) || gaps.has(file.home)) continue
    const bytes = await tryOrUndefined(() => reportBytes(folder.workspace, file.path))
    const foreign = bytes && describeForeign(roughText(bytes))
    if (foreign) gaps.set(file.home, gapFor(file, `it is ${foreign}`, taken, folder.root))
  }
  return [...gaps.values()].flat()
}

function isCovered(folder: string, taken: FoundReport[]): boolean {
  return taken.some(({ home, holds }) => holds === 'aggregate' || isWithin(home, folder))
}

/** Nothing where another report speaks for the file's package. */
function gapFor(
  { path, home }: ReportFile,
  reason: string,
  taken: FoundReport[],
  root: string,
): string[] {
  const isAboveOthers = taken.some((other) => isWithin(home, other.home)) && reason === EARLIER_RUN
  if (isCovered(home, taken) || isAboveOthers) return []
  return [`${quote(relativePath(root, path))} does not count, because ${reason}`]
}
