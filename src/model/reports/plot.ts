// Draws coverage over time, for a light or a dark page.

import { toHtml } from 'hast-util-to-html'
import { s } from 'hastscript'
import type { FigureRecord } from './record.js'

const COLORS = {
  light: { line: '#1a7f37', grid: '#d1d9e0', text: '#59636e' },
  dark: { line: '#3fb950', grid: '#3d444d', text: '#9198a1' },
}
const [WIDTH, HEIGHT] = [560, 150]
const AREA = { left: 44, right: WIDTH - 12, top: 12, bottom: HEIGHT - 26 }

/** Its points are evenly spaced, since each is a change. */
export function drawPlot(history: FigureRecord['history'], theme: keyof typeof COLORS): string {
  const { line, grid, text } = COLORS[theme]
  const figures = history.map(([, figure]) => figure)
  const low = Math.max(0, Math.ceil(Math.min(...figures) / 5) * 5 - 5)
  const high = Math.min(100, Math.floor(Math.max(...figures) / 5) * 5 + 5)
  const between = (from: number, to: number, share: number): number =>
    Math.round((from + (to - from) * share) * 10) / 10
  const yOf = (figure: number): number =>
    between(AREA.bottom, AREA.top, (figure - low) / (high - low))
  const points = figures.map((figure, index) => [
    between(AREA.left, AREA.right, figures.length > 1 ? index / (figures.length - 1) : 1),
    yOf(figure),
  ])
  const label = (x: number, y: number, textAnchor: string, words = '') =>
    s('text', { x, y, textAnchor, fill: text }, words)
  const [cx, cy] = points.at(-1) ?? []
  const size = { width: WIDTH, height: HEIGHT, viewBox: `0 0 ${WIDTH} ${HEIGHT}` }
  const svg = s(
    'svg',
    { xmlns: 'http://www.w3.org/2000/svg', ...size, fontFamily: 'sans-serif', fontSize: 11 },
    [
      ...[low, (low + high) / 2, high].flatMap((figure) => [
        s('path', { d: `M${AREA.left} ${yOf(figure)}H${AREA.right}`, stroke: grid }),
        label(AREA.left - 6, yOf(figure) + 4, 'end', `${figure}%`),
      ]),
      s('polyline', { points: points.join(' '), fill: 'none', stroke: line, strokeWidth: 2 }),
      s('circle', { cx, cy, r: 3.5, fill: line }),
      label(AREA.left, HEIGHT - 8, 'start', history.length > 1 ? history[0]?.[0] : ''),
      label(AREA.right, HEIGHT - 8, 'end', history.at(-1)?.[0]),
    ],
  )
  return `${toHtml(svg, { space: 'svg' })}\n`
}
