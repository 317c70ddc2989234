// Reads a source's reports: those that it names, or else those in the usual places.

import type { Source } from '../../../model/manifest/source-schema.js'
import type { Measurement } from '../../../model/reports/merge.js'
import { giveUp } from '../../../model/reports/report.js'
import type { ReportSet } from '../../../model/reports/report-set.js'
import type { Folder } from '../sources.js'
import { figureFrom, type ReportFigure } from './figure.js'
import type { Reading } from './load.js'
import { fileLines, readingLines } from './log.js'
import { readNamed } from './named.js'
import { COMMITTED } from './results.js'
import { readUsual } from './usual.js'

export interface ReadValue extends Measurement {
  fromJob: boolean
  reports?: ReportFigure
  /** For a workflow's status, the run that it is from. */
  run?: number | undefined
  note?: string
}

/** What a job that wrote no report has to say. */
export interface NoReport {
  /** Why the files that look like one do not count. */
  lines: string[]
  /** The lines that would name those of them that are committed. */
  fileLines?: string | undefined
}

/** Nothing when a named file is not there, or is no report. */
export async function readReports(
  source: Source,
  project: Folder,
  job: Folder | undefined,
  recorded: ReportSet | undefined,
): Promise<ReadValue | NoReport | undefined> {
  async function valueFrom(reading: Reading, folder: Folder): Promise<ReadValue> {
    const reports = await figureFrom(reading, source, { ...project, root: folder.root }, recorded)
    return { value: reports.value, caveat: reports.caveat, fromJob: folder === job, reports }
  }

  if (source.report && !source.file) {
    const folder = job ?? project
    const reading = await readUsual(source, source.report, folder)
    if (reading.taken.length > 0) return valueFrom(reading, folder)
    if (reading.gaps[0]) giveUp(reading.gaps[0])
    const committed = [...reading.leftOut].flatMap(([file, why]) => (why === COMMITTED ? file : []))
    return {
      lines: readingLines(reading, undefined, folder.root),
      fileLines: committed.length > 0 ? fileLines(committed, folder.root) : undefined,
    }
  }
  for (const folder of [job, project]) {
    const reading = folder && (await readNamed(source, folder))
    if (folder && reading) return valueFrom(reading, folder)
  }
  return undefined
}
