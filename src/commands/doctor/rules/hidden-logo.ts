// A themed badge whose logo cannot be seen on one of the two pages. shields.io picks the colour of the
// text itself, so that can always be read.

import { contrast, cssColor } from '../../../model/badges/colors.js'
import { isShieldsUrl, isSocialRoute } from '../../../model/catalog/services/shields.js'
import { quote, tryOrUndefinedSync } from '../../../platform/text/problem.js'
import { setFields } from '../../editor/entry-edits.js'
import type { Rule } from '../rule.js'
import { eachImage } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

// What WCAG asks of a graphic.
const LEAST_CONTRAST = 3
// The social style has this label, whatever it is told.
const SOCIAL_LABEL = '#fcfcfc'

interface HiddenLogo {
  reason: string
  /** The logo's colour is known. */
  isCertain: boolean
}

export const hiddenLogo: Rule = {
  code: 'doctor/hidden-logo',
  description:
    'A themed badge has a logo that is hard to see on the light or the dark page. This is a warning where the logo’s colour is not known.',
  remedy: 'Remove its `logoColor`, or give its entry `theming: none`.',
  fixDescription: 'Sets `theming: none` on its entry.',
  examples: [
    {
      isManifest: true,
      text: 'options: { theming: all }\nassets:\n  - alt: Rust\n    src: https://img.shields.io/badge/made_with-rust-blue?logo=rust&logoColor=black',
      fixed:
        'options: { theming: all }\nassets:\n  - alt: Rust\n    src: https://img.shields.io/badge/made_with-rust-blue?logo=rust&logoColor=black\n    theming: none',
    },
  ],

  examine: eachImage((image) => {
    const found = hiddenLogoOf(image)
    if (!found || !image.listed) return undefined
    const name = quote(image.alt || image.src)
    const summary = `Gave ${name} one look, since a theme hid its logo.`
    return {
      reason: `${name} is themed, but ${found.reason}.`,
      advice: 'Give its entry `theming: none`.',
      isWarning: !found.isCertain,
      fix: found.isCertain
        ? { summary, edits: [setFields(image.listed.entry, { theming: 'none' })] }
        : undefined,
    }
  }),
}

/** Only for a badge that we theme, and not for two images that its owner chose. */
export function hiddenLogoOf({ listed, urls }: ShownImage): HiddenLogo | undefined {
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

  const isSocial = (query.get('style') ?? (isSocialRoute(pathname) && 'social')) === 'social'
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
