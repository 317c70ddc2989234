// Puts a fix in terms of the parts of an image that a person wrote into a document.

import {
  type DocumentImage,
  type ImagePart,
  isShared,
  partsOf,
  spansOf,
} from '../../../model/markup/document-image.js'
import type { ImageEdit } from '../../../model/markup/edit/edit-images.js'
import type { Page } from '../rule.js'
import type { Change } from './change.js'

/** A link that other text also uses stays as it is, and `keepsLink` says so. */
export function documentChange(
  image: DocumentImage,
  wanted: Change | 'remove',
  page: Page,
): (ImageEdit & { keepsLink?: boolean }) | undefined {
  if (wanted === 'remove') return { image, change: wanted }
  const change = new Map<ImagePart, string>()
  for (const part of [image.src, ...image.sources.map(({ srcset }) => srcset)]) {
    const url = wanted.urls.get(part.value.trim())
    if (url === undefined) continue
    if (!isOnlyFor(image, part, page)) return undefined
    change.set(part, url)
  }
  const { href, alt } = image
  const keepsLink = !href?.span || image.sharesLink === true || !isOnlyFor(image, href, page)
  if (href && wanted.href && !keepsLink) change.set(href, wanted.href)
  if (alt?.span && wanted.alt && isPlain(alt, image, page)) change.set(alt, wanted.alt)
  return change.size > 0 ? { image, change, keepsLink } : undefined
}

/** Whether a definition serves only this badge, and copies of it, which get the same fix. */
function isOnlyFor(image: DocumentImage, part: ImagePart, { document, images }: Page): boolean {
  const copies = images.flatMap(({ written, isIgnored }) =>
    written && !isIgnored && written.src.value === image.src.value && usesSame(written, part)
      ? spansOf(written)
      : [],
  )
  return !isShared(document.text, document.markup.usesOf, part, copies)
}

function usesSame(image: DocumentImage, { definition }: ImagePart): boolean {
  return partsOf(image).some((part) => part.definition?.start === definition?.start)
}

/** In `![name]` the alt text is also the reference, and one with escapes is not worth the risk. */
function isPlain({ value, span }: ImagePart, image: DocumentImage, { document }: Page): boolean {
  const isReference = image.references.includes(value.toLowerCase())
  return !isReference && document.text.slice(span?.start, span?.end) === value
}
