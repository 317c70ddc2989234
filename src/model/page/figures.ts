// Finds the images among a block's tokens.

import type { Span } from '../../platform/text/splice.js'
import type { Token } from './tokens.js'

/** An image as a reader meets it, with its picture and its link. */
export interface Figure extends Span {
  image: Token
  sources: Token[]
  link: Token | undefined
  /** Its link holds more than the image, and so is not part of its span. */
  sharesLink: boolean
  /** The indexes of its first and last tokens. */
  first: number
  last: number
}

export function figuresIn(tokens: Token[]): Figure[] {
  const figures: Figure[] = []
  const skipSpace = (from: number, step: 1 | -1): number => {
    let index = from + step
    while (tokens[index]?.kind === 'space') index += step
    return index
  }
  const kindAt = (index: number): Token['kind'] | undefined => tokens[index]?.kind
  let link: Token | undefined

  for (const [index, image] of tokens.entries()) {
    if (image.kind === 'a' || image.kind === '/a') {
      link = image.attributes.href === undefined ? undefined : image
    }
    if (image.kind !== 'img') continue

    let [first, last] = [index, index]
    const sources: Token[] = []
    let before = skipSpace(first, -1)
    for (; kindAt(before) === 'source'; before = skipSpace(before, -1)) {
      sources.unshift(tokens[before] as Token)
    }
    if (kindAt(before) === 'picture' && kindAt(skipSpace(last, 1)) === '/picture') {
      ;[first, last] = [before, skipSpace(last, 1)]
    }

    const after = skipSpace(last, 1)
    // People forget `</a>`, and the next `<a>` closes it for them.
    const ownsLink =
      link !== undefined &&
      tokens[skipSpace(first, -1)] === link &&
      (kindAt(after) === '/a' || kindAt(after) === 'a')
    if (ownsLink) [first, last] = [skipSpace(first, -1), kindAt(after) === '/a' ? after : last]
    const span = { start: tokens[first]?.start ?? 0, end: tokens[last]?.end ?? 0 }
    figures.push({
      ...span,
      image,
      sources,
      link,
      sharesLink: link !== undefined && !ownsLink,
      first,
      last,
    })
  }
  return figures
}

/** The URLs that it may show. */
export function urlsIn({ image, sources }: Figure): string[] {
  const candidates = sources.flatMap(
    ({ attributes }) => attributes.srcset?.trim().split(/\s+[\d.]+[xw]\s*,?\s*|,\s+/) ?? [],
  )
  return [...new Set([image.attributes.src?.trim() ?? '', ...candidates])].filter(Boolean)
}
