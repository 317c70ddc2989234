// The images in a zone's content, taken out of its document.

import { tryOrUndefined } from '../../platform/text/problem.js'
import type { DocumentImage } from '../markup/document-image.js'
import { markdown } from '../markup/markdown/index.js'
import type { Markup } from '../markup/markup.js'

/** An image with its source. */
export type ZoneImage = DocumentImage & { text: string }

/** It also finds one that was pasted in a syntax which does not render there. */
export async function imagesInZone(content: string, markup: Markup): Promise<ZoneImage[]> {
  const own = markup.isMarkdown ? [] : await imagesIn(content, markup)
  // Without its margins and comments, no part of it is code or in an HTML block by chance.
  const bare = content.replace(/<!--.*?-->|^[ \t>]+/gm, '').replace(/^<\/?p\b[^<>]*>/gm, '')
  return own.length > 0 ? own : imagesIn(bare, markdown)
}

async function imagesIn(text: string, markup: Markup): Promise<ZoneImage[]> {
  const images = (await tryOrUndefined(() => markup.images(text))) ?? []
  return images.map((image) => ({ ...image, text: text.slice(image.start, image.end) }))
}
