// Tells a badge from a logo or a screenshot, with only its URL, alt text and size to go by.

import { isRemote, splitUrl } from '../../core/urls.js'
import { nameOf } from '../../platform/text/paths.js'
import { isBadgeHost } from '../catalog/lookup.js'
import { isShieldsUrl } from '../catalog/services/shields.js'

export interface ImageAttributes {
  url: string
  alt: string | undefined
  width?: string | number | undefined
  height?: string | number | undefined
}

const BADGE_WORDS = /badge|shield|[/._-]status\b|\/(?:buildstatus|buttons?)\b|[?&]svg=true/i

const BADGE_ALT =
  /\b(?:build|status|coverage|version|licen[cs]e|downloads?|release|tests?|ci|npm|docs|documentation|chat|badge)\b/i
const ARTWORK =
  /logo|banner|screen|demo|header|hero|icon|preview|diagram|avatar|cover(?!age)|\.(?:jpe?g|gif|webp|mp4)$/i

function isKnownBadge(clues: ImageAttributes): boolean {
  const { url } = clues
  const host = /^(?:https?:)?\/\/([^/]+)/i.exec(url)?.[1]?.toLowerCase() ?? ''
  const isBitmap = /\.(?:png|jpe?g|gif|webp)$/i.test(splitUrl(url)[0])
  if (isBitmap && ARTWORK.test(nameOf(splitUrl(url)[0]))) return false
  if (isBadgeHost(host)) return true
  // A file may have one of these words in its name by chance.
  return BADGE_WORDS.test(url) && ((host !== '' && !isBitmap) || couldBeBadge(clues))
}

/** Nothing speaks against it. Beside real badges, that is enough. */
export function couldBeBadge({ url, alt = '', width, height }: ImageAttributes): boolean {
  const isLarge =
    Number.parseFloat(`${height}`) > 40 ||
    Number.parseFloat(`${width}`) > 250 ||
    `${width}`.endsWith('%')
  return (
    !isLarge &&
    !ARTWORK.test(nameOf(splitUrl(url)[0])) &&
    !/\b(?:logo|banner|screenshot)\b/i.test(alt)
  )
}

export function isBadge(clues: ImageAttributes): boolean {
  const isDrawn =
    /\.svg$/i.test(splitUrl(clues.url)[0]) ||
    (isRemote(clues.url) && !/\.\w{3,4}$/.test(splitUrl(clues.url)[0]))
  return isKnownBadge(clues) || (isDrawn && couldBeBadge(clues) && BADGE_ALT.test(clues.alt ?? ''))
}

const CARD =
  /readme-stats|streak-stats|profile-(?:summary|trophy)|[/-]cards?\b|star-history|contrib\.rocks|trendshift|nodei\.co|producthunt|repobeats|opencollective\.com\/.*(?:avatar|(?:backers|sponsors|contributors)\.svg)|[?&]type=large/i

/** A panel of statistics or of faces, which is far larger than a badge. */
export function isCard({ url }: ImageAttributes): boolean {
  return !isShieldsUrl(url) && CARD.test(url)
}
