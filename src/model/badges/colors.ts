// Reads colours, and tells how well one shows on another.

import { getContrast, mix, toHex } from 'color2k'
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
  const hex = hexOf(color)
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
  return color.startsWith('#') ? color : (hexOf(near[color] ?? color) ?? color)
}

/** The WCAG contrast ratio of two colours, from 1 to 21. */
export const contrast: (a: string, b: string) => number = getContrast

/** A colour with another laid over it, whose opacity is from 0 to 1. */
export function mixed(color: string, other: string, opacity: number): string {
  return toHex(mix(color, other, opacity))
}

function hexOf(color: string): string | undefined {
  try {
    return toHex(color).slice(0, '#rrggbb'.length)
  } catch {
    return undefined
  }
}
