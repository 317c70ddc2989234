// Reads report files, and finds their source files in the repository.

import type { FoundReport, ReportFile } from '../../../model/reports/found-report.js'
import { locateSources } from '../../../model/reports/identities.js'
import type { Report } from '../../../model/reports/read.js'
import { giveUp } from '../../../model/reports/report.js'
import { REPORT_SIZE } from '../../../platform/text/limits.js'
import { ProblemError, quote } from '../../../platform/text/problem.js'
import type { Workspace } from '../../../platform/workspace/workspace.js'

export type ReadReport = ReportFile & { report: Report }

/** What was read for one value. */
export interface Reading {
  taken: FoundReport[]
  /** Why each of the other files does not count. */
  leftOut: Map<ReportFile, string>
  /** The reports of this run, with those that another stands in for. */
  present: ReportFile[]
  /** Why the figure may lack a package. */
  gaps: string[]
  /** It comes from the legs of a job that ended well, so no leg is missing. */
  hasAllLegs?: boolean | undefined
}

export const EMPTY = 'it is empty'

/** Empty where the file is gone. */
export async function reportBytes(workspace: Workspace, path: string): Promise<Uint8Array> {
  return (await workspace.read(path, REPORT_SIZE))?.bytes ?? new Uint8Array()
}

/** Says which of several reports is at fault. */
export async function naming<Result>(
  path: string | false,
  read: () => Promise<Result>,
): Promise<Result> {
  return read().catch((thrown: unknown) => {
    if (!path || !(thrown instanceof ProblemError)) throw thrown
    giveUp(`in ${quote(path)}, ${thrown.problems[0]?.message}`)
  })
}

export async function located(
  read: readonly ReadReport[],
  workspace: Workspace,
): Promise<FoundReport[]> {
  const coverage = read.flatMap(({ name, home, report }) =>
    report.kind === 'coverage' ? { path: name, home, report } : [],
  )
  const reports = await locateSources(coverage, workspace)
  return read.flatMap((each): FoundReport | [] => {
    const { report } = each
    if (report.kind === 'tests') return { ...each, report }
    const next = reports.shift()
    return next ? { ...each, report: { ...next, format: report.format } } : []
  })
}
