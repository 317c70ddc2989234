// Five megabytes of icons. Import this file only when a badge names one.
import * as simpleIcons from 'simple-icons'
import { fail, quote } from '../text/problem.js'
import { nearest } from '../text/suggest.js'

export interface Icon {
  path: string
  hex: string
}

const fold = (name: string): string => name.toLowerCase().replace(/[^a-z\d+#]/g, '')

const ICONS = Object.values(simpleIcons) as simpleIcons.SimpleIcon[]
// Slugs come last, so that they win over another icon's title.
const BY_NAME = new Map([
  ...ICONS.map((icon) => [fold(icon.title), icon] as const),
  ...ICONS.map((icon) => [icon.slug, icon] as const),
])

/** By slug or title: `nodedotjs`, `Node.js` and `nodejs` are one icon. */
export function findIcon(name: string): Icon {
  const icon = BY_NAME.get(name) ?? BY_NAME.get(fold(name))
  if (icon) return icon
  const similar = BY_NAME.get(nearest(name, BY_NAME.keys()) ?? '')
  const remedy = similar
    ? `Did you mean ${quote(similar.slug)}? Or give`
    : 'Use a name from simple-icons, or give'
  fail('badge/unknown-logo', `Unknown logo ${quote(name)}. ${remedy} the path of an SVG file.`)
}
