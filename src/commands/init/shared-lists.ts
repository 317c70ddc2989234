// Decides which rows share a list, and what a row that nearly agrees has to add or omit.

import { sortedJson } from '../../model/lock/lock.js'
import { isCalled, nameAmong } from '../../model/manifest/asset-id.js'
import { memoized } from '../../platform/text/memoize.js'
import { assetsIn, type Entries, type FoundRow } from './found.js'
import type { FoundPage } from './pages.js'

export type List = Pick<FoundRow, 'entries' | 'options'>

export interface Usage {
  uses: Use[]
  /** It holds only what some rows have beyond another list. */
  isExtra: boolean
}

export interface Use {
  page: FoundPage
  row: FoundRow
}

/** The rows that agree. The front page has the first choice, and then the rows that the most pages show. */
export function groupsOf(
  pages: FoundPage[],
  front: FoundPage | undefined,
  apart: boolean,
): Use[][] {
  const groups = new Map<unknown, Use[]>()
  for (const page of pages) {
    const main = mainRow(page.rows)
    for (const row of new Set([...(main ? [main] : []), ...page.rows]))
      memoized(groups, apart && !row.isProposed ? row : identityOf(row), () => []).push({
        page,
        row,
      })
  }
  const weight = (uses: Use[]): number =>
    uses[0]?.page === front ? Number.MAX_SAFE_INTEGER : uses.length
  return [...groups.values()].sort((a, b) => weight(b) - weight(a))
}

/** Gives each row its lists, and says who shows each new list. */
export function share(
  groups: Use[][],
  taken: Map<string, List>,
  isApart: (row: FoundRow) => boolean,
  front: FoundPage | undefined,
): { zones: Map<FoundRow, { lists: List[]; omit: string[] }>; fresh: Map<List, Usage> } {
  const zones = new Map<FoundRow, { lists: List[]; omit: string[] }>()
  const fresh = new Map<List, Usage>()
  const known = new Map([...taken.values()].map((list) => [identityOf(list), list]))
  const whole = [...taken.values()]
  const listFor = (list: List, isExtra: boolean, mayShare: boolean): List => {
    const same = mayShare ? known.get(identityOf(list)) : undefined
    if (same) return same
    known.set(identityOf(list), list)
    fresh.set(list, { uses: [], isExtra })
    if (!isExtra) whole.push(list)
    return list
  }

  for (const uses of groups) {
    const [{ page, row }] = uses as [Use]
    const isOwn = isApart(row) || page === front || known.has(identityOf(row))
    const near = isOwn ? undefined : nearestList(row, uses.length, whole)
    const more = near?.extra.length
      ? [listFor({ entries: near.extra, options: row.options }, true, true)]
      : []
    const lists = !near
      ? [listFor(row, false, !isApart(row))]
      : near.isFirst
        ? [...more, near.list]
        : [near.list, ...more]
    for (const list of lists) fresh.get(list)?.uses.push(...uses)
    for (const use of uses) zones.set(use.row, { lists, omit: near?.omit ?? [] })
  }
  for (const [list, usage] of [...fresh]) if (!usage.isExtra) moveOwnEntry(list, zones, fresh)
  return { zones, fresh }
}

/** A last entry that only one of a list's pages shows is that page's, and the next package must not get it. */
function moveOwnEntry(
  list: List,
  zones: Map<FoundRow, { lists: List[]; omit: string[] }>,
  fresh: Map<List, Usage>,
): void {
  const last = list.entries.at(-1)
  const name = last && last !== 'break' ? nameAmong(last, assetsIn(list)) : undefined
  const uses = fresh.get(list)?.uses ?? []
  const [owner, another] = uses.filter(({ row }) => !zones.get(row)?.omit.includes(name ?? ''))
  if (!last || !name || !owner || another || uses.length < 3) return
  const own = { entries: [last], options: list.options }
  list.entries = list.entries.slice(0, -1)
  fresh.set(own, { uses: [owner], isExtra: true })
  for (const { row } of uses) {
    const { lists = [], omit = [] } = zones.get(row) ?? {}
    zones.set(row, {
      lists: row === owner.row ? [...lists, own] : lists,
      omit: omit.filter((each) => each !== name),
    })
  }
}

function identityOf(list: List): string {
  return sortedJson([
    list.entries,
    lookOf(
      list,
      assetsIn(list).some(({ preset }) => preset),
    ),
  ])
}

function lookOf({ options }: List, hasPresets: boolean): string {
  const theming = options.theming ?? (options.format === 'markdown' ? 'none' : 'own')
  return JSON.stringify([
    options.format ?? 'html',
    hasPresets && [options.style ?? 'flat', theming],
  ])
}

interface Difference {
  list: List
  omit: string[]
  extra: Entries
  /** The extra entries come before the list. */
  isFirst: boolean
}

/** The list that gives this row with the fewest entries left out, and added at one end. */
function nearestList(row: FoundRow, users: number, lists: List[]): Difference | undefined {
  const own = row.entries.map(sortedJson)
  const hasPresets = assetsIn(row).some(({ preset }) => preset)
  const cost = ({ omit, extra }: Difference): number => omit.length + extra.length
  const found = lists.flatMap((list): Difference | [] => {
    const kept = list.entries.filter((entry) => own.includes(sortedJson(entry)))
    const at = own.indexOf(sortedJson(kept[0] ?? null))
    const isRun = at >= 0 && kept.every((entry, index) => sortedJson(entry) === own[at + index])
    const isAtEnd = at === 0 || at + kept.length === own.length
    if (!isRun || !isAtEnd || lookOf(list, hasPresets) !== lookOf(row, hasPresets)) return []
    const gone = list.entries.filter((entry) => !kept.includes(entry))
    const omit = gone.flatMap(
      (entry) => (entry !== 'break' && nameAmong(entry, [...assetsIn(list)])) || [],
    )
    const extra = row.entries.toSpliced(at, kept.length)
    const clashes =
      at > 0 &&
      assetsIn({ entries: extra }).some((entry) => omit.some((each) => isCalled(entry, each)))
    const difference = { list, omit, extra, isFirst: at > 0 }
    // Many markers that each leave something out are harder to keep than one more list.
    const isWorthIt =
      cost(difference) <= kept.length &&
      omit.length <= (users === 1 ? 3 : Number(users < 5 && kept.length > 1))
    return omit.length === gone.length && !clashes && isWorthIt && !extra.includes('break')
      ? difference
      : []
  })
  return found.sort((a, b) => cost(a) - cost(b))[0]
}

/** The longest at the top of the page. */
export function mainRow(rows: FoundRow[]): FoundRow | undefined {
  return rows.toSorted(
    (a, b) => Number(b.inHeader) - Number(a.inHeader) || assetsIn(b).length - assetsIn(a).length,
  )[0]
}
