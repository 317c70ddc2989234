// From an entry as it is, to an entry as it should be.

import { decodeUrlPart, fromProjectRoot, isRemote, splitUrl, urlsOf } from '../../core/urls.js'
import { recognise } from '../../model/catalog/recognise.js'
import { withoutScheme } from '../../model/catalog/route.js'
import { isShieldsUrl } from '../../model/catalog/services/shields.js'
import { altOf } from '../../model/catalog/write.js'
import { sortedJson } from '../../model/lock/lock.js'
import { type AssetEntry, bareImage } from '../../model/manifest/entry.js'
import type { EntryFields } from '../../model/manifest/schema.js'
import { escapeTemplate } from '../../model/manifest/template.js'
import type { Imported } from '../../model/page/to-asset.js'
import type { Fields, ManifestEdit } from './manifest-edit.js'

export function fieldsOfEntry(entry: AssetEntry): EntryFields {
  const { kind: _kind, at: _at, ...fields } = entry
  return fields
}

/** Leaves the entry with just these fields. */
export function replaceEntry(entry: AssetEntry, fields: EntryFields): ManifestEdit {
  const gone = Object.keys(fieldsOfEntry(entry)).map((key) => [key, undefined])
  const { preset, ...rest } = fields
  return {
    at: entry.at,
    set: { preset, ...Object.fromEntries(gone), ...rest, ...(preset && { preset }) },
  }
}

/** The same, but it sets only the fields that differ. */
export function changeEntry(entry: AssetEntry, fields: EntryFields): ManifestEdit {
  const own: Fields = fieldsOfEntry(entry)
  const differing = Object.entries({ ...own, ...fields })
    .map(([key]): [string, unknown] => [key, (fields as Fields)[key]])
    .filter(([key, value]) => value !== own[key])
  return setFields(entry, Object.fromEntries(differing))
}

/** Sets these fields, and keeps the others. An entry that is only a URL has to be written out. */
export function setFields(entry: AssetEntry, fields: EntryFields): ManifestEdit {
  const own = fieldsOfEntry(entry)
  const mayBeBare = own.src !== undefined && sortedJson(own) === sortedJson(bareImage(own.src))
  return { at: entry.at, set: mayBeBare ? { ...own, ...fields } : fields }
}

/** What an image shows, as far as its URL says. */
export function altFor(url: string): string {
  const [path] = splitUrl(url)
  const found = recognise(url) ?? recognise(path)
  if (found) return altOf(found.preset, found) || 'Badge'
  const [host = '', ...folders] = withoutScheme(path).split('/')
  if (!isRemote(url)) return bareImage(url).alt ?? ''
  const topic = isShieldsUrl(url)
    ? folders
        .slice(0, 2)
        .filter((part) => part.length > 2)
        .join(' ')
    : ''
  return topic
    ? decodeUrlPart(topic)
    : `${host.replace(/^(?:www|api|img|app|badges?)\./, '')} badge`
}

/** The entry that renders as `asset` did, in a document that lies in `directory` of the project. */
export function importedEntry(asset: Imported, directory: string): EntryFields {
  const entry: Record<string, string | undefined> = { ...asset }
  for (const [field, url] of urlsOf(asset)) entry[field] = fromProjectRoot(url, directory)
  return Object.fromEntries(
    Object.entries(entry).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, escapeTemplate(value)]],
    ),
  )
}
