// An edit of a manifest, and the data that it is meant to give.

import { sortedJson } from '../../model/lock/lock.js'
import type { Path } from '../../model/manifest/yaml.js'
import { isRecord, scalarText, valueAt } from '../../platform/text/data-text.js'
import { foldKey } from '../../platform/text/suggest.js'

/** A key that is set to `undefined` is removed. */
export type Fields = Record<string, unknown>

/** A list's new items: each is the index of one that it has, or a new one. */
export type ListOrder = Array<number | { item: unknown }>

export type ManifestEdit = { at: Path } & (
  | { set: Fields }
  | { append: unknown }
  | { remove: true }
  | { order: ListOrder }
  | { anchor: string }
)

/** The data as the edit should leave it. */
export function expected(data: unknown, edit: ManifestEdit): unknown {
  const [step, ...at] = edit.at
  const list = Array.isArray(data) ? data : []
  if (step === undefined && 'append' in edit) return [...list, edit.append]
  if (step === undefined && 'order' in edit)
    return edit.order.map((each) => (typeof each === 'number' ? list[each] : each.item))
  if (typeof step === 'number') {
    return at.length === 0 && 'remove' in edit
      ? list.toSpliced(step, 1)
      : list.with(step, expected(list[step], { ...edit, at }))
  }
  const fields = folded(isRecord(data) ? data : {})
  if (step === undefined) return { ...fields, ...folded('set' in edit ? edit.set : {}) }
  return {
    ...fields,
    [foldKey(String(step))]: expected(fields[foldKey(String(step))], { ...edit, at }),
  }
}

/** Whether the edit would leave the data any different. */
export function changesData(data: unknown, edit: ManifestEdit): boolean {
  const target = edit.at.reduce(
    (value, step) => valueAt(isRecord(value) ? folded(value) : value, [foldKey(String(step))]),
    data,
  )
  return (
    !('set' in edit) ||
    fingerprint(target ?? {}) !== fingerprint(expected(target, { ...edit, at: [] }))
  )
}

function folded(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [foldKey(key), value]))
}

/** The reader gives every scalar as text, and takes a key in any spelling. */
export function fingerprint(data: unknown): string {
  const asRead = (_key: string, value: unknown): unknown =>
    isRecord(value) ? folded(value) : (scalarText(value) ?? value)
  return sortedJson(JSON.parse(JSON.stringify(data, asRead)))
}
