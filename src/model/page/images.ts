// The images that a text shows, in whichever markup.

import { tryOrUndefinedSync } from '../../platform/text/problem.js'
import type { Span } from '../../platform/text/splice.js'
import { markdown } from '../markup/markdown/index.js'
import { piecesAround } from '../markup/markdown/pieces.js'
import type { Markup, Parse } from '../markup/markup.js'
import type { ImageAttributes } from './classify.js'
import { figuresIn, urlsIn } from './figures.js'
import { blocksOf } from './tokens.js'

export interface PageImage extends Span, ImageAttributes {
  /** Every URL that it may show. Relative ones start at the document's folder. */
  urls: string[]
  href: string | undefined
}

/** `suspects` narrows the search of a Markdown text to the blocks that hold these offsets. */
export function imagesIn(
  text: string,
  markup: Markup,
  parse: Parse,
  suspects = imageOffsets(text),
): PageImage[] {
  const written = markup.findImages?.(text)
  if (written)
    return written.map((image) => ({
      ...image,
      url: image.src,
      urls: [image.src],
      href: image.href,
    }))
  return blocksOf(piecesAround(text, suspects, parse), text)
    .flatMap(({ tokens }) => figuresIn(tokens))
    .filter(({ image }) => suspects.includes(image.start))
    .map((figure) => {
      const { src = '', alt, width, height } = figure.image.attributes
      const { start, end, link } = figure
      return {
        start,
        end,
        url: src,
        urls: urlsIn(figure),
        href: link?.attributes.href,
        alt,
        width,
        height,
      }
    })
}

export function imageOffsets(text: string): number[] {
  return Array.from(text.matchAll(/!\[|<img\b/gi), ({ index }) => index)
}

/** Those of a zone's content, taken out of its document. */
export function imagesInZone(
  content: string,
  markup: Markup,
  parse: Parse,
): Array<PageImage & { text: string }> {
  const own = markup.findImages?.(content).length
  // Without its margins and comments, no part of it is code or in an HTML block by chance.
  const text = own
    ? content
    : content.replace(/<!--.*?-->|^[ \t>]+/gm, '').replace(/^<\/?p\b[^<>]*>/gm, '')
  const images = tryOrUndefinedSync(() => imagesIn(text, own ? markup : markdown, parse)) ?? []
  return images.map((image) => ({ ...image, text: text.slice(image.start, image.end) }))
}
