// Gives each list of `init` a section, with a name that says what it is for.

import { sortedJson } from '../../model/lock/lock.js'
import { assetId, freeName, slugify } from '../../model/manifest/asset-id.js'
import type { ZoneName } from '../../model/manifest/parameters.js'
import { directoryOf, nameOf } from '../../platform/text/paths.js'
import { TRANSLATION } from '../editor/readmes.js'
import { assetsIn, type Entries, type FoundRow } from './found.js'
import type { FoundPage } from './pages.js'
import { subjectOf } from './readme.js'
import { groupsOf, type List, mainRow, share, type Usage, type Use } from './shared-lists.js'

export type Sections = Map<string, Pick<FoundRow, 'entries' | 'options'>>

export interface Arrangement {
  /** The new ones. '' is the top-level `assets`. */
  sections: Sections
  /** For each page, what the marker of each row says. */
  names: ZoneName[][]
}

/**
 * Rows that agree share a section, and a row that nearly does states its difference, unless `apart`.
 * `taken` are the sections of a manifest that is there.
 */
export function arrange(pages: FoundPage[], taken: Sections, apart: boolean): Arrangement {
  const sections: Sections = new Map()
  // A zone that was there already is the main one.
  const hasEmptyZone = (page: FoundPage): boolean =>
    page.document.zones.length > 0 && !page.rows.some(({ isProposed }) => isProposed)
  if (taken.size === 0 && pages.some(hasEmptyZone)) sections.set('', { entries: [], options: {} })
  const front = taken.size === 0 ? pages[0] : undefined
  const { zones, fresh } = share(
    groupsOf(pages, front, apart),
    taken,
    (row) => apart && !row.isProposed,
    front,
  )

  const names = new Map<List, string>([...taken].map(([name, list]) => [list, name]))
  const isFree = (name: string): boolean =>
    !taken.has(name) && !sections.has(name) && name !== 'assets'
  for (const [list, usage] of fresh) {
    const wishes = wishesFor(list, usage, front, sections)
    const name = wishes.find(isFree) ?? freeName(wishes.at(-1) ?? '', isFree)
    sections.set(name, list)
    names.set(list, name)
  }
  const zoneName = (row: FoundRow): ZoneName => {
    const { lists = [], omit = [] } = zones.get(row) ?? {}
    return { lists: lists.map((list) => names.get(list) ?? ''), omit }
  }
  return { sections, names: pages.map(({ rows }) => rows.map(zoneName)) }
}

/** Names that say what a list is for, the best first. */
function wishesFor(
  list: List,
  { uses, isExtra }: Usage,
  front: FoundPage | undefined,
  named: Sections,
): string[] {
  const [{ page, row }] = uses as [Use]
  const joined = (...parts: string[]): string => parts.filter(Boolean).join('-')
  const badgeIn = (entries: Entries): string =>
    assetId(assetsIn({ entries })[0] ?? { id: '' })
      .split('-')
      .slice(0, 3)
      .join('-')
  const subjects = page === front ? [''] : subjectsOf(uses)
  const [subject = ''] = subjects
  if (isExtra) return [joined(uses.length > 1 ? '' : subject, badgeIn(list.entries)) || 'more']

  const topic = topicOf(row, page.rows.indexOf(row))
  if (row !== mainRow(page.rows)) return subjects.map((each) => joined(each, topic))
  // A second list for packages is told from the first by a badge.
  const others = new Set(named.get(subject)?.entries.map(sortedJson))
  const own = badgeIn(list.entries.filter((entry) => !others.has(sortedJson(entry))))
  return [...subjects, joined(subject, page === front ? topic : own || 'short')]
}

/** What the list is for. One that several pages show is never named after one of them. */
function subjectsOf(uses: Use[]): string[] {
  const names = [...new Set(uses.map(({ page }) => page.name))]
  const [only = ''] = names
  if (names.length === 1) return [subjectOf(only) || 'page']
  const parents = new Set(names.map((name) => slugify(nameOf(directoryOf(directoryOf(name))))))
  const areTranslations =
    names.every((name) => TRANSLATION.test(nameOf(name))) ||
    new Set(names.map(directoryOf)).size === 1
  if (areTranslations) return ['translations']
  const [parent = ''] = parents
  return parents.size === 1 && parent ? ['packages', parent] : ['packages']
}

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth']

/** From its heading or the words before it. A row that has neither is named after its place on the page. */
function topicOf(row: FoundRow, index: number): string {
  const words = slugify(row.title.replace(/<[^<>]*>|\([^()]*\)|&\w+;|:\w+:/g, ''))
  if (/^\p{L}/u.test(words)) return words.split('-').slice(0, 3).join('-')
  return ORDINALS[index] ? `${ORDINALS[index]}-row` : `row-${index + 1}`
}
