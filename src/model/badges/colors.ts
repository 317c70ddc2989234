// Reads colours, and tells how well one shows on another.

import { fromString } from 'css-color-converter'
import { fail, quote } from '../../platform/text/problem.js'
import { suggest } from '../../platform/text/suggest.js'

const BADGE_COLORS = [
  ...[
    'brightgreen',
    'green',
    'yellowgreen',
    'yellow',
    'orange',
    'red',
    'blue',
    'grey',
    'lightgrey',
  ],
  ...['gray', 'lightgray', 'success', 'important', 'critical', 'informational', 'inactive'],
]

/**
 * One of badge-maker's names, or `#rrggbb`. badge-maker itself would drop an unknown colour
 * silently.
 */
export function parseColor(typed: string): string {
  const color = typed.toLowerCase()
  if (BADGE_COLORS.includes(color)) return color
  if (/^#?(?:[\da-f]{3}){1,2}$/.test(color)) return color.replace(/^#?/, '#')
  const hex = color in Object.prototype ? undefined : fromString(color)?.toHexString()
  return (
    hex ??
    fail(
      'badge/unknown-color',
      `Unknown colour ${quote(typed)}. ${suggest(typed, BADGE_COLORS)} Hex and CSS colours work too.`,
    )
  )
}

/** For what badge-maker does not draw, where a name has its meaning in CSS. */
export function cssColor(typed: string): string {
  const color = parseColor(typed)
  const near: Record<string, string> = {
    brightgreen: 'limegreen',
    success: 'limegreen',
    important: 'orange',
    critical: 'red',
    informational: 'blue',
    inactive: 'grey',
  }
  return color.startsWith('#') ? color : (fromString(near[color] ?? color)?.toHexString() ?? color)
}

/** The WCAG contrast ratio of two hex colours, from 1 to 21. */
export function contrast(a: string, b: string): number {
  const [darker = 0, lighter = 0] = [luminance(a), luminance(b)].sort((x, y) => x - y)
  return (lighter + 0.05) / (darker + 0.05)
}

/** A hex colour with another laid over it, whose opacity is from 0 to 1. */
export function mixed(color: string, other: string, opacity: number): string {
  const top = channelsOf(other)
  const digits = channelsOf(color).map((channel, index) =>
    Math.round(channel * (1 - opacity) + (top[index] ?? 0) * opacity)
      .toString(16)
      .padStart(2, '0'),
  )
  return `#${digits.join('')}`
}

function channelsOf(color: string): number[] {
  const digits = color.length === 4 ? color.replace(/\w/g, '$&$&') : color
  return [1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16))
}

function luminance(color: string): number {
  const [red = 0, green = 0, blue = 0] = channelsOf(color)
    .map((channel) => channel / 255)
    .map((channel) => (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}
