// Reads a source's reports: those that it names, or else all that the run wrote.

import picomatch from 'picomatch'
import type { Source } from '../../../model/manifest/source-schema.js'
import { withOnlyFiles } from '../../../model/reports/found-report.js'
import type { Measurement } from '../../../model/reports/merge.js'
import { giveUp } from '../../../model/reports/report.js'
import type { ReportSet } from '../../../model/reports/report-set.js'
import { joinPath } from '../../../platform/text/paths.js'
import type { Folder } from '../sources.js'
import { figureFrom, type ReportFigure } from './figure.js'
import { readLegs } from './legs.js'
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
    const reports = await figureFrom(
      withoutExcluded(reading, source, folder.root),
      source,
      { ...project, root: folder.root },
      recorded,
    )
    return { value: reports.value, caveat: reports.caveat, fromJob: folder === job, reports }
  }

  const collected = job?.collected?.legs.length ? job.collected : undefined
  const handed = job && collected && readLegs(source, collected, job.root)
  if (job && handed?.taken.length) return valueFrom(handed, job)
  if (source.report && !source.file) {
    const folder = job ?? project
    const reading = handed ?? (await readUsual(source, source.report, folder))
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
  return job?.collected && source.report ? { lines: [] } : undefined
}

/** A glob starts at the project's root, or matches in any folder if it has no `/`. A folder's files go with it. */
function withoutExcluded(reading: Reading, { exclude }: Source, root: string): Reading {
  if (!exclude) return reading
  const globs = [exclude].flat().flatMap((glob) => {
    const whole = joinPath(root, glob.replace(/\/$/, '').includes('/') ? glob : `**/${glob}`)
    return [whole, `${whole}/**`]
  })
  if (reading.taken.some(({ report }) => report.kind === 'coverage' && report.files.length === 0))
    giveUp('`exclude` needs a report that lists its files, such as lcov')
  const isExcluded = picomatch(globs, { dot: true })
  const taken = withOnlyFiles(reading.taken, (path) => !isExcluded(path.replace(/^\//, '')))
  return taken.length > 0 ? { ...reading, taken } : giveUp('`exclude` leaves no file')
}
