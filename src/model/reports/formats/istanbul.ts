// Istanbul's coverage-final.json and coverage-summary.json, as istanbul-lib-coverage counts them.
import { valueAt } from '../../../platform/text/data-text.js'
import {
  addArm,
  addLine,
  entriesIn,
  type Metric,
  type ReportReader,
  type SourceFile,
  type Stated,
  sourceFile,
  tallyOf,
} from '../report.js'

/** Jest wraps some entries. */
const unwrapped = (entry: unknown): unknown => valueAt(entry, ['data']) ?? entry

export const reader: ReportReader = {
  recognises: ({ json }) =>
    (valueAt(json, ['total', 'lines', 'covered']) !== undefined &&
      valueAt(json, ['meta']) === undefined) ||
    entriesIn(json).some(([, entry]) => valueAt(unwrapped(entry), ['statementMap'])),
  read({ json }) {
    const summary = valueAt(json, ['total', 'lines']) ? valueAt(json, ['total']) : undefined
    const entries = entriesIn(json).filter(([, entry]) => entry !== summary)
    if (!summary)
      return {
        kind: 'coverage',
        files: entries.map(([path, entry]) => fileOf(path, unwrapped(entry))),
      }
    const files = entries.map(([path, entry]) => ({ ...sourceFile(path), stated: statedIn(entry) }))
    return { kind: 'coverage', files, stated: statedIn(summary) }
  },
}

function statedIn(summary: unknown): Stated {
  const stated = (metric: Metric) =>
    tallyOf(valueAt(summary, [metric, 'covered']), valueAt(summary, [metric, 'total']))
  return { lines: stated('lines'), branches: stated('branches') }
}

/** A statement counts on the line where it starts. */
function fileOf(path: string, entry: unknown): SourceFile {
  const file = sourceFile(path)
  for (const [id, count] of entriesIn(valueAt(entry, ['s']))) {
    addLine(file, Number(valueAt(entry, ['statementMap', id, 'start', 'line'])), count)
  }
  const taken = new Map<string, number>()
  for (const [id, counts] of entriesIn(valueAt(entry, ['b']))) {
    const branch = valueAt(entry, ['branchMap', id])
    const line = valueAt(branch, ['line']) ?? valueAt(branch, ['loc', 'start', 'line'])
    // An id holds for one run only, and a position for all.
    const position = JSON.stringify(valueAt(branch, ['loc']) ?? id)
    taken.set(position, (taken.get(position) ?? 0) + 1)
    for (const [arm, count] of entriesIn(counts))
      addArm(file, line, [position, taken.get(position), arm], count)
  }
  return file
}
