// Draws a design as an SVG.

import { makeBadge } from 'badge-maker'
import { THEMES } from '../../core/themes.js'
import { contrast, cssColor, parseColor } from './colors.js'
import type { BadgeDesign } from './design.js'
import { findLogo, type Logo, logoPath } from './logos.js'
import { accessibleShade } from './palette.js'

// The social style takes no colours, so its dark variant swaps the ones that are built in.
const SOCIAL_DARK: Record<string, string> = {
  '#fcfcfc': '#21262d',
  '#fafafa': '#161b22',
  '#d5d5d5': '#3d444d',
  '#333': THEMES.dark.ink,
  '#fff': '#010409',
}

// Below this, a brand's colour gives way to the label's ink.
const LEAST_LOGO_CONTRAST = 2

/** `logoSvg` is the content of the logo's file, where the design names one. */
export async function drawBadge(design: BadgeDesign, logoSvg?: string): Promise<string> {
  const logoImage = logoSvg ?? (design.logo && (await paintLogo(findLogo(design.logo), design)))
  return `${drawWith(design, logoImage)}\n`
}

function drawWith(design: BadgeDesign, logoImage: string | undefined): string {
  const { theme, style } = design
  const labelColor = labelColorOf(design)
  const shade = (color: string): string =>
    design.palette === 'accessible' ? accessibleShade(parseColor(color), style) : parseColor(color)
  const drawn = makeBadge({
    style,
    label: drawable(design.label),
    message: drawable(design.message),
    color: shade(design.color),
    ...(labelColor && { labelColor: shade(labelColor) }),
    ...(logoImage && {
      logoBase64: `data:image/svg+xml;base64,${Buffer.from(logoImage).toString('base64')}`,
    }),
  })
  const svg = withLettersJoined(drawn)
  if (style !== 'social' || theme !== 'dark') return svg
  return svg.replace(
    /(?<= (?:fill|stroke|stop-color)=")#\w+(?=")/g,
    (color) => SOCIAL_DARK[color] ?? color,
  )
}

/** With none, a badge that has no label is all one tone, as shields.io draws it. */
function labelColorOf({ theme, label, labelColor }: BadgeDesign): string | undefined {
  return labelColor ?? (theme === 'classic' && !label ? undefined : THEMES[theme].label)
}

// Hebrew, Arabic, Syriac, N'Ko, the scripts of India, Thai, Lao, Tibetan, Myanmar, Khmer and Mongolian.
const JOINING = /[\u0590-\u109f\u1780-\u18af\ufb1d-\ufdff\ufe70-\ufefc]/

/** A browser meets `textLength` by spacing the letters out, which pulls these apart, since badge-maker overrates their widths. */
function withLettersJoined(svg: string): string {
  return svg.replace(/<text [^>]*>[^<]*/g, (text) =>
    JOINING.test(text) ? text.replace(/ textLength="[^"]*"/, '') : text,
  )
}

/** XML has no way to write a control character, and a badge has one line. */
function drawable(text: string): string {
  return text.replace(/[\p{Cc}\p{Surrogate}\ufffe\uffff]+/gu, ' ')
}

async function paintLogo({ slug, hex }: Logo, design: BadgeDesign): Promise<string> {
  const { theme, style, color, logoColor } = design
  // The social style is light whatever it is told.
  const isPale = theme === 'classic' && style === 'social'
  const behind = cssColor(isPale ? THEMES.light.label : (labelColorOf(design) ?? color))
  const ink =
    contrast(THEMES.light.ink, behind) > contrast(THEMES.dark.ink, behind)
      ? THEMES.light.ink
      : THEMES.dark.ink
  // In the classic look, as in the presets beside it, a logo takes the colour of the text.
  const readable =
    theme !== 'classic' && contrast(`#${hex}`, behind) >= LEAST_LOGO_CONTRAST ? `#${hex}` : ink
  const fill = logoColor ? cssColor(logoColor) : readable
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="${fill}"><path d="${await logoPath(slug)}"/></svg>`
}
