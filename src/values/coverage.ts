import { valueAt } from '../text/data-text.js'
import { walkXml } from '../text/xml.js'
import { giveUp } from './failure.js'
import { parseData } from './fields.js'

export interface Lines {
  covered: number
  total: number
}

export const COVERAGE_READERS = { lcov, cobertura, jacoco, istanbul } satisfies Record<
  string,
  (text: string) => Lines
>

/** A percentage with at most two decimals, in which every line weighs the same. */
export function percentage(reports: Lines[]): string {
  for (const { covered, total } of reports) {
    if (!(covered >= 0 && covered <= total && Number.isFinite(total))) {
      giveUp('its line counts make no sense')
    }
  }
  const { covered, total } = sum(reports)
  if (total === 0) giveUp('it counts no lines')
  // One line that is missed must not round up to all of them.
  return String(
    Math.min(Math.round((covered / total) * 10_000), covered < total ? 9999 : 10_000) / 100,
  )
}

function sum(parts: Lines[]): Lines {
  return parts.reduce((a, b) => ({ covered: a.covered + b.covered, total: a.total + b.total }), {
    covered: 0,
    total: 0,
  })
}

/** Whether each line was hit. A line that is listed twice counts once. */
class Hits {
  readonly #lines = new Map<string, boolean>()

  add(line: string | undefined, hits: string | undefined): void {
    if (Number.isNaN(Number(hits || undefined))) giveUp('a line’s count is not a number')
    this.#lines.set(String(line), this.#lines.get(String(line)) || Number(hits) > 0)
  }

  get lines(): Lines {
    return { covered: [...this.#lines.values()].filter(Boolean).length, total: this.#lines.size }
  }
}

/**
 * A file that has several records, as in merged reports, is counted by its lines and not its
 * totals.
 */
function lcov(text: string): Lines {
  const files = new Map<string, { hits: Hits; records: number; stated: Partial<Lines> }>()
  let file: ReturnType<typeof files.get>
  for (const [, key, rest = ''] of text.matchAll(/^[ \t]*(SF:|DA:|LF:|LH:|end_of_record)(.*)/gm)) {
    if (key === 'SF:') {
      file = files.get(rest.trim()) ?? { hits: new Hits(), records: 0, stated: {} }
      files.set(rest.trim(), file)
      file.records++
    } else if (key === 'end_of_record') file = undefined
    else if (key === 'DA:') file?.hits.add(...(rest.split(',') as [string, string]))
    else if (file) file.stated[key === 'LF:' ? 'total' : 'covered'] = Number(rest)
  }
  if (file) giveUp('its last record has no `end_of_record`, so it may be cut short')
  return sum(
    [...files.values()].map(({ hits, records, stated: { covered, total } }) =>
      covered === undefined || total === undefined || (records > 1 && hits.lines.total > 0)
        ? hits.lines
        : { covered, total },
    ),
  )
}

function cobertura(text: string): Lines {
  const hits = new Hits()
  let root: Record<string, string> = {}
  let file: string | undefined
  walkXml(text, ['coverage'], {
    open(name, attributes, parents) {
      if (parents.length === 0) root = attributes
      else if (name === 'class') file = attributes.filename ?? attributes.name
      else if (name === 'line' && !root['lines-valid']) {
        hits.add(`${file}:${attributes.number}`, attributes.hits)
      }
    },
  })
  return root['lines-valid']
    ? { covered: Number(root['lines-covered']), total: Number(root['lines-valid']) }
    : hits.lines
}

function jacoco(text: string): Lines {
  let lines: Lines = { covered: 0, total: 0 }
  walkXml(text, ['report'], {
    open(name, { type, covered, missed }, parents) {
      if (name !== 'counter' || type !== 'LINE' || parents.length !== 1) return
      lines = { covered: Number(covered), total: Number(covered) + Number(missed) }
    },
  })
  return lines
}

function istanbul(text: string): Lines {
  const lines = valueAt(parseData(text, 'json'), ['total', 'lines'])
  const [covered, total] = [valueAt(lines, ['covered']), valueAt(lines, ['total'])]
  if (typeof covered === 'number' && typeof total === 'number') return { covered, total }
  giveUp('it has no `total.lines`; use the `json-summary` reporter')
}
