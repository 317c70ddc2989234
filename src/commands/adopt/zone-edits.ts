// The edits that make one zone's list show what the zone holds.

import { type Entry, isAsset } from '../../model/manifest/entry.js'
import type { Path } from '../../model/manifest/yaml.js'
import type { Project } from '../../pipeline/open/project.js'
import type { MessageCode } from '../../platform/text/message-codes.js'
import { error, type Problem } from '../../platform/text/problem.js'
import { changeEntry } from '../editor/entry-edits.js'
import type { ListOrder, ManifestEdit } from '../editor/manifest-edit.js'
import { addedEntry, changedEntry } from './adopted-entry.js'
import { badgeName } from './describe.js'
import type { Difference, DriftedZone } from './differences.js'

const CONTRIBUTORS =
  'It is one of the contributors that this entry lists. Use its `exclude` or `limit`.'

export async function zoneEdits(
  zone: DriftedZone,
  project: Project,
): Promise<{ edits: ManifestEdit[]; problems: Problem[] }> {
  const [edits, problems]: [ManifestEdit[], Problem[]] = [[], []]
  if (zone.obstacle) {
    const message = `Cannot take this zone into the manifest. ${zone.obstacle}`
    return { edits, problems: [error('adopt/not-a-badge', message, zone.place)] }
  }
  const order = await listOrder(zone, project)
  for (const difference of zone.differences) {
    if (difference.kind === 'added') continue
    const { entry } = difference
    if (!isAsset(entry)) {
      const isGone = !order.includes(zone.section.entries.indexOf(entry))
      if (!isGone) problems.push(refusal(difference, CONTRIBUTORS, zone, project))
    } else if (difference.kind === 'changed') {
      const fields = await changedEntry(entry, difference, { ...zone, project })
      if (typeof fields === 'string') problems.push(refusal(difference, fields, zone, project))
      else edits.push(changeEntry(entry, fields))
    }
  }
  const isSame =
    order.length === zone.section.entries.length && order.every((each, index) => each === index)
  return { edits: isSame ? edits : [...edits, { at: listPath(zone, project), order }], problems }
}

/** It stands at the entry's line, or at the list's where there is no entry. */
export function refusal(
  difference: Difference | undefined,
  reason: string,
  zone: DriftedZone,
  project: Project,
  code: MessageCode = 'adopt/entry',
): Problem {
  const at = difference && 'entry' in difference ? difference.entry.at : listPath(zone, project)
  const subject = difference ? `the edit of ${badgeName(difference)}` : 'the edit'
  const message = `Cannot take ${subject} in ${zone.place.file}:${zone.place.line}. ${reason}`
  return error(code, message, project.manifest.locate(at))
}

function listPath({ section }: DriftedZone, { manifest }: Project): Path {
  return (
    [...manifest.sections.values()].find(({ entries }) => entries === section.entries)?.path ?? []
  )
}

async function listOrder(zone: DriftedZone, project: Project): Promise<ListOrder> {
  const { entries } = zone.section
  const breaks = entries.filter(({ kind }) => kind === 'break')
  const order: ListOrder = []
  for (const item of zone.order) {
    const entry = item === 'break' ? breaks.shift() : 'entry' in item ? item.entry : undefined
    if (entry) order.push(entries.indexOf(entry))
    else if (item === 'break') order.push({ item })
    else if (!('entry' in item)) order.push({ item: await addedEntry(item, { ...zone, project }) })
  }

  // An entry that shows nothing here cannot have been removed. It stays behind its neighbour.
  const lostBreak = zone.order.filter((item) => item === 'break').length < zone.expected.breaks
  const isUnseen = (entry: Entry): boolean =>
    entry.kind === 'break'
      ? breaks.includes(entry) && !lostBreak
      : !zone.expected.entries.has(entry)
  for (const [index, entry] of entries.entries())
    if (isUnseen(entry)) order.splice(order.lastIndexOf(index - 1) + 1, 0, index)
  return [...new Set(order)]
}
