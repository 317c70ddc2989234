// What is behind a figure: each source file's count, or the tests that failed.

import { compareText } from '../../platform/text/problem.js'
import { type FoundReport, figureOf, placeIn, suitesIn } from './found-report.js'
import { talliesByFile } from './merge.js'
import type { Metric } from './report.js'

export type FileCount = [path: string, covered: number, total: number]

export interface Details {
  value: string
  /** Sorted by path. None for tests, or for a report that has only totals. */
  files: FileCount[]
  failed: string[]
}

/** `part` is what the source's `path` asks for. */
export function detailsOf(found: readonly FoundReport[], part: string | undefined): Details {
  const coverage = found.flatMap(({ report }) => (report.kind === 'coverage' ? report : []))
  const metrics: Metric[] =
    part === 'total' ? ['lines', 'branches'] : [part === 'branches' ? part : 'lines']
  const files = Array.from(
    talliesByFile(coverage, metrics),
    ([identity, { covered, total }]): FileCount => [placeIn(identity), covered, total],
  )
  const failed = suitesIn(found).flatMap(({ cases }) =>
    [...cases].flatMap(([name, outcome]) =>
      outcome === 'failed' ? name.replace(/#\d+$/, '') : [],
    ),
  )
  return {
    value: figureOf(found, coverage.length > 0 ? part : undefined).value,
    files: files.filter(([, , total]) => total > 0).sort(([a], [b]) => compareText(a, b)),
    failed: failed.sort(compareText),
  }
}
