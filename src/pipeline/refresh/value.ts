// Refreshes one value, or says why it keeps its last one.

import { lockedRow } from '../../model/lock/lock.js'
import type { Source } from '../../model/manifest/source-schema.js'
import { giveUp } from '../../model/reports/report.js'
import { MAX_VALUE_LENGTH } from '../../platform/text/limits.js'
import type { MessageCode } from '../../platform/text/message-codes.js'
import { quote, warning } from '../../platform/text/problem.js'
import type { ImageStore } from '../open/image-store.js'
import type { Project } from '../open/project.js'
import type { ReportFigure } from './reports/figure.js'
import type { NoReport, ReadValue } from './reports/read.js'
import type { SourceReader } from './source-reader.js'
import type { Refreshed, Sources } from './sources.js'

export interface RefreshRun {
  project: Project
  store: ImageStore
  sources: Sources
  reader: SourceReader
  result: Refreshed
}

/** A preset's value goes by the name of its preset. */
export function shortName(name: string): string {
  return name.replace(/^preset\.([^:]+).*/, '$1')
}

/** A value as messages name it. */
export function valueLabel(name: string, source: Source): string {
  const label = quote(shortName(name))
  return source.package ? `${label} of ${quote(source.package)}` : label
}

/** Throws a `ProblemError` where the source has no answer. */
export async function refreshValue(name: string, source: Source, run: RefreshRun): Promise<void> {
  const { project, store, sources, reader, result } = run
  const last = lockedRow(result.lock, project.manifest, name)
  const label = valueLabel(name, source)
  const found: ReadValue | NoReport =
    last && (await reader.isAnotherJobs(source)) ? { lines: [] } : await reader.read(name, source)

  if (!('value' in found)) {
    // As with an input, another job may be the one that writes the report.
    if (!last) giveUp(noReport(source, found))
    result.readings.push({
      name,
      title: `No report was read for ${label}, so it stays as it is.`,
      lines: found.lines,
    })
    return
  }

  const { fromJob, caveat, reports, note } = found
  if (note) result.readings.push({ name, title: note, lines: [] })
  const warn = (code: MessageCode, message: string): unknown =>
    result.problems.push(warning(code, message, project.manifest.locate(['values', name], 'key')))
  if (reports)
    result.readings.push({ name, title: `Reports read for ${label}:`, lines: reports.lines })
  const isPartial = last !== undefined && reports !== undefined && reports.missing.length > 0
  // A failure often stops the other packages' tests, and must not hide behind the last figure.
  if (isPartial && !reports.hasFailures) {
    if (sources.collected?.isComplete !== false) giveUp(lacking(reports, store))
    const title = `Not every leg of the tests ended well, so ${label} stays as it is.`
    result.readings.push({
      name,
      title,
      lines: reports.missing.map((path) => `${quote(path)} is missing.`),
    })
    return
  }

  const value = checked(found.value)
  const isFree = fromJob ? await sources.freshness?.mayReplace(name, store) : undefined
  result.supplied.add(name)
  if (isFree) result.measured.add(name)
  if (isFree === false && last) {
    result.readings.push({
      name,
      title: `This job measured an older commit, so ${label} stays as it is.`,
      lines: [],
    })
    return
  }
  if (reports)
    result.details.set(name, { ...reports.details, commit: sources.freshness?.origin.checkout })
  const set = isPartial ? last.reports : reports?.set
  result.lock.values[name] = {
    source,
    value,
    ...(set && { reports: set }),
    ...(found.run && { run: found.run }),
  }

  if (
    isFree &&
    last &&
    last.value !== value &&
    (await sources.freshness?.wasRecordedByThisRun(name, store))
  ) {
    warn(
      'value/replaced',
      `Another job of this run recorded ${quote(last.value)} for ${label}, and this one replaces it. To publish one figure from all the jobs, run \`readme-assets add coverage --ci FILE\`.`,
    )
  }
  if (caveat) warn('value/not-merged', `For ${quote(name)}, ${caveat}.`)
  const gaps = [
    ...(reports?.gaps ?? []),
    ...(isPartial ? [`this run has no ${listed(reports.missing)}`] : []),
  ]
  for (const gap of gaps)
    warn('value/partial', `The figure for ${label} may be incomplete: ${gap}.`)
}

function checked(read: string): string {
  // Fixed-width exports pad with NUL, which HTML cannot hold.
  const value = read.replaceAll('\0', '').trim()
  if (value === '') giveUp('it is empty')
  if (value.length > MAX_VALUE_LENGTH)
    giveUp(`it is longer than ${MAX_VALUE_LENGTH} characters, the limit for a value`)
  return value
}

function noReport({ report }: Source, { lines, fileLines }: NoReport): string {
  const reason = `there is no ${report} report. ${lines
    .slice(0, 10)
    .map((line) => `${line} `)
    .join('')}Run the tests first, with the flag that makes them write one`
  return fileLines ? `${reason}\n\n${fileLines}` : reason
}

function lacking({ missing, fileLines }: ReportFigure, { lockPath, kind }: ImageStore): string {
  const lock = `${quote(lockPath)}${kind === 'branch' ? ' on the badges branch' : ''}`
  return `this run has no ${listed(missing)}, which the recorded figure includes. To accept the smaller set, delete this value’s \`reports\` from ${lock}, or name the reports in its entry\n\n${fileLines}`
}

function listed(paths: string[]): string {
  const more = paths.length > 20 ? ` (and ${paths.length - 20} more)` : ''
  return paths.slice(0, 20).map(quote).join(' and no ') + more
}
