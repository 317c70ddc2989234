// The documents that differ, and the zones in which they do.

import type { Document } from '../open/documents.js'
import type { Rendering } from '../render/render.js'
import type { Filled } from '../render/renderer.js'
import type { PlannedChange } from './plan.js'

export function documentChanges({ documents }: Rendering): PlannedChange[] {
  return documents.flatMap(({ document, filled, after }) => {
    if (!after) return []
    const { path, name, bytes, scope } = document
    const inputs = [
      name,
      scope.package?.path,
      ...Object.values(scope.names).map((each) => each?.file),
    ].filter((file) => file !== undefined)
    return { path, before: bytes, after, zones: driftOf(document, filled), inputs }
  })
}

function driftOf(
  { text, zones, locate, path, markup }: Document,
  { edits }: Filled,
): PlannedChange['zones'] {
  return zones.flatMap((zone, index) => {
    const before = text.slice(zone.start, zone.end)
    const after = edits[index]?.text ?? before
    if (before === after) return []
    return {
      // Lines are counted only for those who ask.
      get start() {
        return { ...locate(zone.outer.start), file: path }
      },
      get end() {
        return { ...locate(zone.outer.end), file: path }
      },
      markup,
      before,
      after,
    }
  })
}
