// Tells whether a theme's label colour hides the logo of a shields.io badge. shields.io picks the
// colour of the text itself, so that can always be read.

import { contrast, cssColor } from '../../../model/badges/colors.js'
import { isShieldsUrl } from '../../../model/catalog/services/shields.js'
import { tryOrUndefinedSync } from '../../../platform/text/problem.js'
import type { ShownImage } from '../shown-images.js'

// What WCAG asks of a graphic.
const LEAST_CONTRAST = 3
// The social style has this label, whatever it is told.
const SOCIAL_LABEL = '#fcfcfc'
// These routes are in that style unless they are told otherwise.
const SOCIAL_ROUTE =
  /\/(?:(?:github|gitlab|gitea)\/(?:followers|stars|forks|watchers|gist\/stars)|modrinth\/followers|thunderstore\/likes|twitter|reddit|mastodon|bluesky|lemmy|mbin|youtube|twitch|hackernews)\//

export interface HiddenLogo {
  reason: string
  /** The logo's colour is known. */
  isCertain: boolean
}

/** Only for a badge that we theme, and not for two images that its owner chose. */
export function hiddenLogo({ listed, urls }: ShownImage): HiddenLogo | undefined {
  const isOurs =
    listed?.entry.kind === 'preset' || (listed?.entry.kind === 'image' && listed.entry.src)
  if (!isOurs || new Set(urls).size < 2 || !urls.every(isShieldsUrl)) return undefined
  return urls.map((url, index) => inVariant(url, index === 0 ? 'light' : 'dark')).find(Boolean)
}

function inVariant(url: string, page: string): HiddenLogo | undefined {
  const { pathname, searchParams: query } = new URL(url, 'https://img.shields.io')
  const logo = query.get('logo')
  if (logo?.startsWith('data:'))
    return { reason: 'its logo is an image that a theme cannot recolour', isCertain: false }
  if (!logo && pathname.startsWith('/endpoint'))
    return { reason: 'its endpoint may set a logo that a theme cannot recolour', isCertain: false }

  const isSocial = (query.get('style') ?? (SOCIAL_ROUTE.test(pathname) && 'social')) === 'social'
  const [ink, label] = [
    query.get('logoColor'),
    isSocial ? SOCIAL_LABEL : query.get('labelColor'),
  ].map((color) => color && tryOrUndefinedSync(() => cssColor(color)))
  const ratio = logo && ink && label ? contrast(ink, label) : LEAST_CONTRAST
  return ratio < LEAST_CONTRAST
    ? {
        reason: `its logo has a contrast of ${ratio.toFixed(1)} to 1 on the ${page} page`,
        isCertain: true,
      }
    : undefined
}
