// Reads a `file` source: reports, a field or a match.

import {
  type DataFormat,
  mayBeReport,
  namedReport,
  type Source,
} from '../../model/manifest/source-schema.js'
import { FORMATS, REPORT_PARTS, usualPlaces } from '../../model/reports/formats.js'
import { locateSources } from '../../model/reports/identities.js'
import { coverageOf, type Measurement } from '../../model/reports/merge.js'
import { type Report, readReport, unknownReport } from '../../model/reports/read.js'
import { giveUp } from '../../model/reports/report.js'
import { testTotals } from '../../model/reports/test-totals.js'
import { readField, readMatch } from '../../model/repository/fields.js'
import { decode } from '../../platform/text/encoding.js'
import { DATA_FILE_SIZE, REPORT_SIZE } from '../../platform/text/limits.js'
import { withUnixEndings } from '../../platform/text/lines.js'
import {
  collecting,
  type Problem,
  ProblemError,
  quote,
  tryOrUndefined,
} from '../../platform/text/problem.js'
import { listFiles } from '../../platform/workspace/list.js'
import { inProject, type Workspace } from '../../platform/workspace/workspace.js'
import type { Folder } from './sources.js'

export interface FileValue extends Measurement {
  fromJob: boolean
}

/**
 * `job` is the working tree, where the project is a commit. A report comes from there first, since
 * a step has just written it; a field comes from the commit first, since an earlier step's edit is
 * not part of the repository.
 */
export async function readFileSource(
  source: Source,
  project: Folder,
  job: Folder | undefined,
): Promise<FileValue | undefined> {
  if (source.report && !source.file)
    return findUsualReport(source, source.report, job ?? project, job !== undefined)
  for (const folder of mayBeReport(source) ? [job, project] : []) {
    const figure = folder && (await readReports(folder, source))
    if (figure) return { ...figure, fromJob: folder === job }
  }
  const [file = '', ...others] = filesOf(source)
  const isField = others.length === 0 && !namedReport(source) && (source.path ?? source.match)
  for (const folder of isField ? [project, job] : []) {
    const text = await folder?.workspace.readText(inProject(folder.root, file), DATA_FILE_SIZE)
    if (text === undefined) continue
    const value = source.match
      ? readMatch(text, source.match)
      : readField(text, file, source.path ?? '', source.format as DataFormat | undefined)
    return { value, fromJob: folder === job }
  }
  giveUp(`there is no ${filesOf(source).map(quote).join(' or no ')}`)
}

/** Nothing when there is none. Many tools write the same figures in several formats, so one is used. */
async function findUsualReport(
  source: Source,
  kind: keyof typeof REPORT_PARTS,
  folder: Folder,
  fromJob: boolean,
): Promise<FileValue | undefined> {
  const problems: Problem[] = []
  for (const file of usualPlaces(kind)) {
    const figure = await collecting(problems, () => readReports(folder, { ...source, file }))
    if (figure) return { ...figure, fromJob }
  }
  if (problems.length > 0) throw new ProblemError(problems)
  return undefined
}

export async function hasAnyFile(source: Source, { workspace, root }: Folder): Promise<boolean> {
  for (const { name } of await listFiles(workspace, root, filesOf(source)))
    if ((await workspace.resolve(name)).kind) return true
  return false
}

export function filesOf({ file = [] }: Source): string[] {
  return [file].flat()
}

/** Nothing when a named file is not there, or is no report and may have a field of that name. */
export async function readReports(
  { workspace, root }: Folder,
  source: Source,
): Promise<Measurement | undefined> {
  const names = await listFiles(workspace, root, filesOf(source))
  const named = namedReport(source)
  const found: Array<{ path: string; report: Report }> = []
  for (const { name } of names) {
    const file = await workspace.read(name, REPORT_SIZE)
    // A total of only some of the named reports would be wrong.
    if (!file) return undefined
    // Only its numbers matter, so any code page will do.
    const text = withUnixEndings(decode(file.bytes, name).text)
    const report = await naming(names.length > 1 && name, async () => {
      const mayBeField = !named && source.path && names.length === 1
      return mayBeField
        ? tryOrUndefined(() => readReport(text))
        : ((await readReport(text, named)) ?? unknownReport())
    })
    if (!report) return undefined
    if (source.report && source.report !== report.kind)
      giveUp(
        `${quote(name)} is ${FORMATS[report.format].title}, which is no ${source.report} report`,
      )
    found.push({ path: name, report })
  }
  return found.length > 0 ? figureOf(found, source.path, workspace) : undefined
}

/** Says which of several reports is at fault. */
async function naming<Result>(name: string | false, read: () => Promise<Result>): Promise<Result> {
  return read().catch((thrown: unknown) => {
    if (!name || !(thrown instanceof ProblemError)) throw thrown
    giveUp(`in ${quote(name)}, ${thrown.problems[0]?.message}`)
  })
}

async function figureOf(
  found: Array<{ path: string; report: Report }>,
  part: string | undefined,
  workspace: Workspace,
): Promise<Measurement> {
  const tests = found.flatMap(({ report }) => (report.kind === 'tests' ? report : []))
  const coverage = found.flatMap(({ path, report }) =>
    report.kind === 'coverage' ? { path, report } : [],
  )
  if (tests.length > 0 && coverage.length > 0)
    giveUp('it names both test and coverage reports. Give each kind a value of its own')
  const parts = REPORT_PARTS[tests.length > 0 ? 'tests' : 'coverage']
  if (part && !parts.includes(part))
    giveUp(
      `this kind of report has no ${quote(part)}. Remove \`path\`, or use one of ${parts.join(', ')}`,
    )
  if (tests.length > 0) return { value: testTotals(tests, part) }
  return coverageOf(
    await locateSources(coverage, workspace),
    part === 'branches' ? 'branches' : 'lines',
  )
}
