// Gives each row a section: the main one, one that is shared, or one with a name that says what it is.

import { sortedJson } from '../../model/lock/lock.js'
import { slugify } from '../../model/manifest/asset-id.js'
import { directoryOf } from '../../platform/text/paths.js'
import { assetsIn, type FoundRow } from './found.js'
import type { FoundPage } from './pages.js'
import { subjectOf } from './readme.js'

export type Sections = Map<string, Pick<FoundRow, 'entries' | 'options'>>

export interface Arrangement {
  /** The new ones. '' is the top-level `assets`. */
  sections: Sections
  /** For each page, the section of each row. */
  names: string[][]
}

/** Rows that agree share a section, unless `apart`. `taken` are those of a manifest that is there. */
export function arrange(pages: FoundPage[], taken: Sections, apart: boolean): Arrangement {
  const sections: Sections = new Map()
  const [front] = pages
  // A zone that was there already is the main one.
  const hasEmptyZone = (page: FoundPage): boolean =>
    page.document.zones.length > 0 && !page.rows.some(({ isProposed }) => isProposed)
  if (taken.size === 0 && pages.some(hasEmptyZone)) sections.set('', { entries: [], options: {} })
  const identity = ({ entries, options }: Pick<FoundRow, 'entries' | 'options'>): string =>
    sortedJson([
      entries,
      options.format ?? 'html',
      assetsIn({ entries }).some(({ preset }) => preset) && [
        options.style ?? 'flat',
        options.theming ?? (options.format === 'markdown' ? 'none' : 'own'),
      ],
    ])
  const all = pages.flatMap((page) => page.rows.map((row) => ({ page, row })))

  const names = pages.map((page) => {
    const main = mainRow(page.rows)
    const nameOfRow = (row: FoundRow): string => {
      const known = [...taken, ...sections]
      const shared =
        apart && !row.isProposed
          ? undefined
          : known.find(([, section]) => identity(section) === identity(row))
      if (shared) return shared[0]
      const isFree = (name: string): boolean => !known.some(([other]) => other === name)
      const folders = new Set(
        all
          .filter((each) => identity(each.row) === identity(row))
          .map((each) => directoryOf(each.page.name)),
      )
      const subject =
        page === front && taken.size === 0
          ? ''
          : folders.size > 1 && (row !== main || isFree('packages'))
            ? 'packages'
            : subjectOf(page.name)
      const topics = [...(row === main ? [''] : []), topicOf(row, page.rows.indexOf(row))].map(
        (topic) => [subject, topic].filter(Boolean).join('-'),
      )
      const name = topics.find(isFree) ?? numbered(topics.at(-1) ?? '', isFree)
      sections.set(name, row)
      return name
    }
    // The main row has the first choice.
    const first = main && nameOfRow(main)
    return page.rows.map((row) => (row === main ? (first ?? '') : nameOfRow(row)))
  })
  return { sections, names }
}

/** The longest at the top of the page. */
function mainRow(rows: FoundRow[]): FoundRow | undefined {
  return rows.toSorted(
    (a, b) => Number(b.inHeader) - Number(a.inHeader) || assetsIn(b).length - assetsIn(a).length,
  )[0]
}

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth']

/** From its heading or the words before it. A row that has neither is named after its place on the page. */
function topicOf(row: FoundRow, index: number): string {
  const words = slugify(row.title.replace(/<[^<>]*>|\([^()]*\)|&\w+;|:\w+:/g, ''))
  if (/^\p{L}/u.test(words)) return words.split('-').slice(0, 3).join('-')
  return ORDINALS[index] ? `${ORDINALS[index]}-row` : `row-${index + 1}`
}

function numbered(name: string, isFree: (name: string) => boolean): string {
  let number = 2
  while (!isFree(`${name}-${number}`)) number++
  return `${name}-${number}`
}
