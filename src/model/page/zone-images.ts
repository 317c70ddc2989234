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
  return own.length > 0 ? own : imagesIn(bareContent(content), markdown)
}

/** Without its margins and comments, no part of it is code or in an HTML block by chance. */
export function bareContent(content: string): string {
  return content.replace(/<!--.*?-->|^[ \t>]+/gm, '').replace(/^<\/?p\b[^<>]*>/gm, '')
}

/** A badge may be in reference style, with its URLs further down in the document. */
export function withDefinitions(content: string, document: string): string {
  const definitions = /\](?!\()/.test(content) ? document.match(/^\[[^\]\n]+\]: .*/gm) : undefined
  return [content, ...(definitions ?? [])].join('\n\n')
}

async function imagesIn(text: string, markup: Markup): Promise<ZoneImage[]> {
  const images = (await tryOrUndefined(() => markup.images(text))) ?? []
  return images.map((image) => ({ ...image, text: text.slice(image.start, image.end) }))
}
