// Takes an edit of one zone as that zone's difference from a list that others share.

import { assetId, freeName, nameAmong } from '../../model/manifest/asset-id.js'
import { isAsset } from '../../model/manifest/entry.js'
import { zoneNameOf } from '../../model/manifest/parameters.js'
import { renameZone } from '../../model/page/edit/new-zone.js'
import type { Project } from '../../pipeline/open/project.js'
import type { Edit } from '../../platform/text/splice.js'
import type { ManifestEdit } from '../editor/manifest-edit.js'
import { addedEntry } from './adopted-entry.js'
import type { DriftedZone } from './differences.js'

/** Nothing unless badges were only taken out, and put in or changed at one end. `taken` gains the new list's name. */
export async function ownDifference(
  zone: DriftedZone,
  project: Project,
  taken: Set<string>,
): Promise<{ edits: ManifestEdit[]; marker: Edit } | undefined> {
  const { document, differences, section, order } = zone
  const written = document.zones[zone.index]
  const gone = differences.flatMap((each) =>
    each.kind === 'removed' || each.kind === 'changed' ? each.entry : [],
  )
  const fresh = differences.flatMap((each) => ('edited' in each ? each.edited : []))
  const isFresh = order.map(
    (item) => item !== 'break' && (!('entry' in item) || gone.includes(item.entry)),
  )
  const isLast = !isFresh.slice(0, order.length - fresh.length).includes(true)
  const isFirst = !isFresh.slice(fresh.length).includes(true)
  const isMoved = differences.some(({ kind }) => kind === 'moved')
  if (
    !written ||
    differences.length === 0 ||
    isMoved ||
    !(isLast || (isFirst && gone.length === 0))
  )
    return undefined

  const entries = await Promise.all(fresh.map((badge) => addedEntry(badge, { ...zone, project })))
  const listed = section.entries.filter(isAsset)
  const omitted = gone.filter(isAsset).flatMap((entry) => nameAmong(entry, listed) ?? [])
  if (omitted.length < gone.length) return undefined

  const { lists, omit } = zoneNameOf(written.parameters)
  const [first] = entries
  const name = first && freeName(assetId(first) || 'more', (each) => !taken.has(each))
  if (name) taken.add(name)
  const list = name && (isLast ? [...lists, name] : [name, ...lists])
  const options = isLast ? undefined : section.lists[0]?.options
  return {
    edits: name
      ? [
          {
            at: ['sections'],
            set: {
              [name]: {
                options: options && { ...options, outputBranch: undefined },
                assets: entries,
              },
            },
          },
        ]
      : [],
    marker: renameZone(document, written, { lists: list || lists, omit: [...omit, ...omitted] }),
  }
}
