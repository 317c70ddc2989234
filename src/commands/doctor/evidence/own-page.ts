// The page that belongs to a badge.

import { splitUrl } from '../../../core/urls.js'
import { PRESETS } from '../../../model/catalog/catalog.js'
import { recognise } from '../../../model/catalog/recognise.js'
import { fillUrl } from '../../../model/catalog/write.js'

/** Nothing unless the badge is a preset's. */
export function pageOf(src: string): string | undefined {
  const found = recognise(splitUrl(src)[0])
  if (!found) return undefined
  const preset = PRESETS[found.preset]
  const url = found.repo && `https://github.com/${found.repo}`
  return preset.href && fillUrl(preset.href, preset, { ...found, url })
}
