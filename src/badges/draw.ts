import { makeBadge } from 'badge-maker'
import { contrast, cssColor, parseColor } from './colors.js'
import { type BadgeDesign, THEMES } from './design.js'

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
  const { theme, style, logo } = design
  const logoImage = logoSvg ?? (logo && (await iconSvg(logo, design)))
  const svg = makeBadge({
    style,
    label: drawable(design.label),
    message: drawable(design.message),
    color: parseColor(design.color),
    labelColor: parseColor(design.labelColor ?? THEMES[theme].label),
    ...(logoImage && {
      logoBase64: `data:image/svg+xml;base64,${Buffer.from(logoImage).toString('base64')}`,
    }),
  })
  if (style !== 'social' || theme === 'light') return svg
  return svg.replace(
    /(?<= (?:fill|stroke|stop-color)=")#\w+(?=")/g,
    (color) => SOCIAL_DARK[color] ?? color,
  )
}

/** XML has no way to write a control character, and a badge has one line. */
function drawable(text: string): string {
  return text.replace(/[\p{Cc}\p{Surrogate}\ufffe\uffff]+/gu, ' ')
}

async function iconSvg(
  name: string,
  { theme, labelColor, logoColor }: BadgeDesign,
): Promise<string> {
  const { path, hex } = (await import('./icons.js')).findIcon(name)
  const behind = cssColor(labelColor ?? THEMES[theme].label)
  const ink =
    contrast(THEMES.light.ink, behind) > contrast(THEMES.dark.ink, behind)
      ? THEMES.light.ink
      : THEMES.dark.ink
  const readable = contrast(`#${hex}`, behind) >= LEAST_LOGO_CONTRAST ? `#${hex}` : ink
  const fill = logoColor ? cssColor(logoColor) : readable
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="${fill}"><path d="${path}"/></svg>`
}
