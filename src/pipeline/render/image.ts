// An entry's own words and URLs, with their values filled in.

import type { Image } from '../../core/asset.js'
import { THEMES } from '../../core/themes.js'
import { urlsOf } from '../../core/urls.js'
import { isShieldsUrl, withColors } from '../../model/catalog/services/shields.js'
import type { AssetEntry, ImageEntry, PresetEntry } from '../../model/manifest/entry.js'
import { expandText, expandUrl, type Lookup } from '../../model/manifest/template.js'
import { lookupOf, type RowContext, themingOfEntry } from './context.js'
import { presetImage } from './preset.js'

/** What the entry says itself, on top of `defaults`. */
export function ownImage(entry: AssetEntry, defaults: Image, lookup: Lookup): Image {
  const { alt, title, width, height, baseTheme, includeThemedPicture } = entry
  const image: Image = { ...defaults, width, height, baseTheme, includeThemedPicture }
  if (alt !== undefined) image.alt = expandText(alt, lookup)
  if (title) image.title = expandText(title, lookup)
  for (const [field, url] of urlsOf(entry)) image[field] = expandUrl(url, lookup)
  return image
}

/** The image at its own address, as it is before any mirror. */
export function hostedImage(entry: ImageEntry | PresetEntry, context: RowContext): Image {
  const defaults = entry.kind === 'preset' ? presetImage(entry, context) : { alt: '' }
  const { src, ...image } = ownImage(entry, defaults, lookupOf(context))
  if (themingOfEntry(entry, context) !== 'all' || !src || !isShieldsUrl(src))
    return { ...image, src }
  return {
    ...image,
    srcLight: withColors(src, THEMES.light, THEMES.light),
    srcDark: withColors(src, THEMES.dark, THEMES.light),
  }
}
