// An entry that several lists have is written once, with a YAML anchor, and is an alias elsewhere.

import { sortedJson } from '../../model/lock/lock.js'
import { assetId, freeName } from '../../model/manifest/asset-id.js'
import type { AssetEntry } from '../../model/manifest/entry.js'
import type { EntryFields } from '../../model/manifest/schema.js'
import { fieldsOfEntry } from '../editor/entry-edits.js'
import type { ManifestEdit } from '../editor/manifest-edit.js'
import { aliasOf, anchored } from '../editor/yaml-text.js'
import { assetsIn, type Entries } from './found.js'

/** Gives out the anchors for one manifest. The lists must be written in the order of the file. */
export class SharedEntries {
  /** The anchors that entries of the manifest that is there have to gain. */
  readonly edits: ManifestEdit[] = []
  readonly #existing: AssetEntry[]
  readonly #uses = new Map<string, number>()
  readonly #anchors = new Map<string, string>()

  constructor(lists: Entries[], existing: AssetEntry[] = []) {
    this.#existing = existing
    for (const entries of lists) {
      for (const key of new Set(assetsIn({ entries }).map(sortedJson)))
        this.#uses.set(key, (this.#uses.get(key) ?? 0) + 1)
    }
  }

  /** The entry as it is to be written. One that takes a single line is not worth an alias. */
  written(fields: EntryFields): unknown {
    const key = sortedJson(fields)
    const known = this.#anchors.get(key)
    if (known) return aliasOf(known, fields)
    const earlier = this.#existing.find((entry) => sortedJson(fieldsOfEntry(entry)) === key)
    const isShared = earlier || (this.#uses.get(key) ?? 0) > 1
    if (!isShared || Object.values(fields).filter((each) => each !== undefined).length < 2)
      return fields

    const anchor = this.#freeName(fields)
    this.#anchors.set(key, anchor)
    if (!earlier) return anchored(anchor, fields)
    this.edits.push({ at: earlier.at, anchor })
    return aliasOf(anchor, fields)
  }

  /** YAML 1.1 takes only ASCII in an anchor's name. */
  #freeName(fields: EntryFields): string {
    const stem =
      assetId(fields)
        .match(/[a-z\d]+/g)
        ?.slice(0, 3)
        .join('-') ?? 'badge'
    const taken = [...this.#anchors.values()]
    return freeName(stem, (name) => !taken.includes(name))
  }
}
