// What an import finds in a document, in whichever markup.

import type { ZoneName } from '../../model/manifest/parameters.js'
import type { EntryFields, Options } from '../../model/manifest/schema.js'
import type { SkipReason } from '../../model/page/to-asset.js'
import { commonStyle } from '../editor/row-style.js'

export type Entries = Array<EntryFields | 'break'>

/** Badges that stand side by side, and that become one zone. */
export interface FoundRow {
  entries: Entries
  /** What makes the next badge fit in. */
  options: Options
  /** The words that introduce it, if any. */
  title: string
  inHeader: boolean
  /** The document has no such row yet. */
  isProposed?: boolean
}

export interface Found {
  rows: FoundRow[]
  /** The document with a zone for each row. '' names the top-level `assets`. */
  withZones(sections: Array<string | ZoneName>): string
  kept: Array<{ offset: number; reason: SkipReason }>
  /** Badges in the lists, tables and prose below the top of the page. */
  passedOver: number
}

export function assetsIn({ entries }: Pick<FoundRow, 'entries'>): EntryFields[] {
  return entries.filter((entry) => entry !== 'break')
}

export function styleOf(entries: Entries): Options {
  const style = commonStyle(assetsIn({ entries }).map(({ src, srcLight }) => src ?? srcLight ?? ''))
  return style ? { style } : {}
}
