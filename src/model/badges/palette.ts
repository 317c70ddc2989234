// `palette: accessible`: the nearest shade of a colour on which a badge's text can be read.

import { makeBadge } from 'badge-maker'
import type { BadgeStyle } from '../../core/themes.js'
import { contrast, mixed } from './colors.js'

// WCAG asks for 4.5 to 1. The rest is for a browser's rounding.
const LEAST_CONTRAST = 4.6
const STEPS = 50

/** The lightest and the darkest that a style's gradient gets behind the text, each with its opacity. */
const GRADIENTS: Partial<Record<BadgeStyle, Array<[string, number]>>> = {
  flat: [
    ['#bbb', 0.1],
    ['#000', 0.1],
  ],
  plastic: [
    ['#aaa', 0.15],
    ['#000', 0.3],
  ],
}

export function accessibleShade(color: string, style: BadgeStyle): string {
  const { background } = asDrawn(color)
  const isReadable = (shade: string): boolean => {
    const { text } = asDrawn(shade)
    const behind = [shade, ...(GRADIENTS[style] ?? []).map((layer) => mixed(shade, ...layer))]
    return behind.every((each) => contrast(text, each) >= LEAST_CONTRAST)
  }
  for (let step = 0; step <= STEPS; step++) {
    const shades = ['#000', '#fff'].map((end) => mixed(background, end, step / STEPS))
    const shade = shades.find(isReadable)
    if (shade) return shade
  }
  return '#000'
}

/** badge-maker has its own values for a colour's name, and picks the text's colour itself. */
function asDrawn(color: string): { background: string; text: string } {
  const svg = makeBadge({ message: 'a', color, style: 'flat-square' })
  return {
    background: svg.match(/(?<=<rect [^>]*fill=")#[\da-f]{3,6}/gi)?.at(-1) ?? '#000',
    text: /<text [^>]*fill="(#\w+)"/.exec(svg)?.[1] ?? '#fff',
  }
}
