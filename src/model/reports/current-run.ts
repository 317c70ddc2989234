// Picks the reports of the current run from all that were found, so that each result counts once.

import { directoryOf, isWithin, segmentsOf } from '../../platform/text/paths.js'
import { quote } from '../../platform/text/problem.js'
import { type FoundReport, figureOf, type ReportFile } from './found-report.js'
import { contains, hasDetails, shareIn } from './overlap.js'

const SECOND = 1000
/** A tool writes all its formats within this time. */
const ONE_WRITE = 10 * SECOND
/** A command may take this long between two reports on the same code. */
const ONE_COMMAND = 600 * SECOND
/** GitHub ends a job after six hours. */
const ONE_JOB = 6 * 3600 * SECOND
/** Two formats count a little differently. Further apart, in percent, they are not of one run. */
const MOST_POINTS_APART = 10

export const EARLIER_RUN = 'it is from an earlier run'

export interface Selection {
  taken: FoundReport[]
  /** Why each of the others does not count. */
  leftOut: Map<ReportFile, string>
  /** Reports on the same code, from the same time, that disagree. */
  conflict?: [FoundReport, FoundReport]
}

/** Those that are older than the newest by more than any job lasts. */
export function longOutdated(files: readonly ReportFile[]): ReportFile[] {
  const newest = files.reduce((time, { modifiedAt = 0 }) => Math.max(time, modifiedAt), 0)
  return files.filter(({ modifiedAt = newest }) => newest - modifiedAt > ONE_JOB)
}

/** `found` has the preferred formats first. */
export function currentRun(found: readonly FoundReport[]): Selection {
  const selection: Selection = { taken: [], leftOut: new Map() }
  const current = found.filter((each) => !found.some((other) => isSupersededBy(each, other)))
  for (const each of found) if (!current.includes(each)) selection.leftOut.set(each, EARLIER_RUN)

  for (const each of current.sort(widestFirst)) {
    const kept = selection.taken.filter((other) => areRelated(other, each))
    const twin = kept.find((other) => areAlternatives(other, each) && repeats(each, other))
    const whole = kept.find(
      (other) => !areAlternatives(other, each) && includes(other, each, current),
    )
    if (twin && !agree(twin, each)) return { ...selection, conflict: [twin, each] }
    if (twin) selection.leftOut.set(each, `it is the same run as ${quote(twin.name)}`)
    else if (whole) selection.leftOut.set(each, `it is part of ${quote(whole.name)}`)
    else selection.taken.push(each)
  }
  return selection
}

function widestFirst(a: FoundReport, b: FoundReport): number {
  const rank = ({ holds, home, report }: FoundReport): number =>
    holds === 'aggregate' && report.kind === 'coverage'
      ? -1 - report.files.length
      : segmentsOf(home).length * 2 + Number(holds === 'part')
  return rank(a) - rank(b)
}

/** Reports of different packages, or of different legs of a matrix, never stand in for each other. */
function areRelated(a: FoundReport, b: FoundReport): boolean {
  if (a === b || a.artifact !== b.artifact) return false
  if (a.holds === 'part' && b.holds === 'part') return areFormatsOfOneRun(a, b)
  const isAggregated =
    [a.holds, b.holds].includes('aggregate') && a.report.format === b.report.format
  return isAggregated || isWithin(a.home, b.home) || isWithin(b.home, a.home)
}

function areFormatsOfOneRun(a: FoundReport, b: FoundReport): boolean {
  return a.report.format !== b.report.format && directoryOf(a.name) === directoryOf(b.name)
}

/** Whether each of the two would be a package's whole report. */
function areAlternatives(a: FoundReport, b: FoundReport): boolean {
  return a.home === b.home && ((!a.holds && !b.holds) || areFormatsOfOneRun(a, b))
}

function isSupersededBy(older: FoundReport, newer: FoundReport): boolean {
  if (!areRelated(older, newer)) return false
  const age = timeBetween(older, newer)
  if (age <= ONE_WRITE) return false
  const isSeries =
    older.holds === 'numbered' && newer.holds === 'numbered' && older.home === newer.home
  if (isSeries && age > ONE_JOB) return true
  if (!overlap(older, newer)) return false
  if (areAlternatives(older, newer)) return true
  if (older.report.kind === 'tests' && newer.report.kind === 'tests' && isSeries)
    return older.report.target === newer.report.target
  return age > ONE_COMMAND && older.holds !== 'part' && newer.holds !== 'part'
}

/** A copy or a download gives every file the same time, so a report's own word comes first. */
function timeBetween(older: FoundReport, newer: FoundReport): number {
  const stated = Number(newer.report.writtenAt) - Number(older.report.writtenAt)
  if (older.report.format === newer.report.format && Math.abs(stated) > ONE_WRITE) return stated
  return (newer.modifiedAt ?? 0) - (older.modifiedAt ?? 0)
}

function overlap(a: FoundReport, b: FoundReport): boolean {
  if (hasDetails(a) && hasDetails(b)) return Math.max(shareIn(a, b), shareIn(b, a)) >= 0.5
  // With only totals to go by, the same folder or the same figure has to do.
  return (
    a.home === b.home &&
    ((areFormatsOfOneRun(a, b) && a.report.kind === 'coverage' && directoryOf(a.name) !== a.home) ||
      figureIn(a) === figureIn(b))
  )
}

/** Whether `found` has nothing that `kept` lacks. */
function repeats(found: FoundReport, kept: FoundReport): boolean {
  if (!hasDetails(found) || !hasDetails(kept)) return overlap(found, kept)
  return found.report.kind === 'tests' ? overlap(found, kept) : shareIn(kept, found) === 1
}

function agree(a: FoundReport, b: FoundReport): boolean {
  const [first, second] = [figureIn(a), figureIn(b)]
  const isOtherFormat = a.report.format !== b.report.format
  return (
    first === second ||
    (isOtherFormat && Math.abs(Number(first) - Number(second)) <= MOST_POINTS_APART)
  )
}

function includes(whole: FoundReport, part: FoundReport, all: readonly FoundReport[]): boolean {
  if (whole.holds !== 'aggregate' || whole.report.format !== part.report.format)
    return whole.holds !== 'part' && isWithin(whole.home, part.home) && contains(whole, part)
  // A module is outside the aggregate only where the aggregate is seen to list the others.
  const listsAny = all.some((other) => other !== whole && shareIn(whole, other) > 0)
  return shareIn(whole, part) > 0 || !listsAny
}

function figureIn(found: FoundReport): string {
  return figureOf([found], undefined).value
}
