// Entries that differ only in their packages' names become one, with a template for the name.

import { URL_FIELDS } from '../../core/urls.js'
import { readBadge, readLink } from '../../model/catalog/badge-ref.js'
import { EMPTY_LOCK } from '../../model/lock/lock.js'
import { TEMPLATE_KEYS } from '../../model/manifest/entry-templates.js'
import { parseManifest } from '../../model/manifest/manifest.js'
import type { EntryFields } from '../../model/manifest/schema.js'
import type { Lookup } from '../../model/manifest/template.js'
import { lookupIn, type Opened, scopeOf } from '../../pipeline/open/scope.js'
import { scalarText, valueAt } from '../../platform/text/data-text.js'
import { memoized } from '../../platform/text/memoize.js'
import { directoryOf } from '../../platform/text/paths.js'
import { tryOrUndefined } from '../../platform/text/problem.js'
import { templatesFor } from '../editor/templates.js'
import { assetsIn, type Entries } from './found.js'
import type { FoundPage } from './pages.js'

const NAMES = ['package.name', 'package.version', 'folder.name']
// Among those that suit as many pages, the first is taken.
const REFERENCES = [
  '${package.name}',
  '${package.name | snake}',
  '${package.name | kebab}',
  '${package.version}',
  '${folder.name}',
]
// A path in the repository follows the folder, whatever its package is called.
const IN_REPOSITORY = /^(?![a-z]+:)|\/(?:tree|blob|raw)\//i

/** Each text is written in the way that suits the most pages. `known` are the entries of a manifest that is there. */
export async function withSharedNames(
  pages: FoundPage[],
  known: Entries,
  opened: Omit<Opened, 'manifest'>,
): Promise<FoundPage[]> {
  if (pages.length < 2 && known.length === 0) return pages
  const votes = new Map<string, { rank: number; pages: Set<unknown> }>()
  const voteFor = (key: string, template: string) =>
    memoized(votes, `${key} ${template}`, () => ({ rank: votes.size, pages: new Set() }))
  for (const entry of assetsIn({ entries: known }))
    for (const key of TEMPLATE_KEYS)
      if (entry[key]) for (const voter of [0, 1]) voteFor(key, entry[key]).pages.add(voter)

  const ways = new Map<FoundPage, Map<string, string[]>>()
  for (const page of pages) {
    const names = await namesFor(page.name, opened)
    const own = memoized(ways, page, () => new Map())
    for (const entry of names ? page.rows.flatMap(assetsIn) : []) {
      for (const key of TEMPLATE_KEYS) {
        const text = entry[key]
        if (!names || !text) continue
        own.set(`${key} ${text}`, waysToWrite(key, text, entry, names))
        for (const template of own.get(`${key} ${text}`)) voteFor(key, template).pages.add(page)
      }
    }
  }

  const best = (page: FoundPage, key: string, text: unknown): unknown => {
    const ranked = (ways.get(page)?.get(`${key} ${text}`) ?? [])
      .map((template) => ({ template, ...voteFor(key, template) }))
      .sort((a, b) => b.pages.size - a.pages.size || a.rank - b.rank)
    return ranked[0]?.template ?? text
  }
  return pages.map((page) => ({
    ...page,
    rows: page.rows.map((row) => ({
      ...row,
      entries: row.entries.map((entry) =>
        entry === 'break'
          ? entry
          : Object.fromEntries(
              Object.entries(entry).map(([key, text]) => [key, best(page, key, text)]),
            ),
      ),
    })),
  }))
}

/** What a page's templates can refer to. */
interface Names {
  lookup: Lookup
  references: string[]
  /** That of its package, unless that is the root's or is not published. */
  own: string | undefined
}

/** A link to a site's page is the same with a last slash and without. */
function waysToWrite(
  key: string,
  text: string,
  entry: EntryFields,
  { lookup, references, own }: Names,
): string[] {
  if (text.includes('${')) return [text]
  const isPage =
    key === 'href' && /^https?:[^?#]*$/.test(text) && !/\/[^/]+\/.*\.\w+$/.test(text.slice(7))
  const spellings = isPage ? [text, text.endsWith('/') ? text.slice(0, -1) : `${text}/`] : [text]
  const isInRepository = key in URL_FIELDS && IN_REPOSITORY.test(text)
  const [typed = [], other = []] = spellings.map((each) =>
    templatesFor(key, each, isInRepository ? references.toReversed() : references, lookup),
  )
  const all = [...typed, ...other.filter((template) => template.includes('${'))]
  // A badge about the package has to follow a rename, whatever the other pages have.
  const { src = '', href = '' } = entry
  const isAboutOwn =
    own &&
    (own.includes('/') ||
      [readBadge(src).name, readLink(href).name, /=([^=&]+)$/.exec(href)?.[1]].includes(own))
  const following =
    isAboutOwn && key in URL_FIELDS && !isInRepository
      ? all.filter((each) => each.includes('${package.name'))
      : []
  return following.length > 0 ? following : all
}

function namesFor(name: string, opened: Omit<Opened, 'manifest'>): Promise<Names | undefined> {
  return tryOrUndefined(async () => {
    const manifest = { ...parseManifest('[]'), names: new Set(NAMES) }
    const scope = await scopeOf({ ...opened, manifest }, { directory: directoryOf(name) })
    const isBelowRoot = directoryOf(scope.package?.path ?? '') !== scope.root
    return {
      lookup: lookupIn(scope, manifest, EMPTY_LOCK),
      // A registry's badge for the name of such a package would be left out.
      references: scope.isUnpublished ? ['${folder.name}'] : REFERENCES,
      own:
        isBelowRoot && !scope.isUnpublished
          ? scalarText(valueAt(scope.package?.data, ['name']))
          : undefined,
    }
  })
}
