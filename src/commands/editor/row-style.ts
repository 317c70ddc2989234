// What a row looks like, so that a new badge fits into it.

import { type BadgeStyle, STYLES } from '../../core/themes.js'
import { PRESETS } from '../../model/catalog/catalog.js'
import { isShieldsUrl, isSocialRoute } from '../../model/catalog/services/shields.js'
import { entriesOf, type Manifest, type Section } from '../../model/manifest/manifest.js'
import type { ManifestEdit } from './manifest-edit.js'

/** The style that most of these shields.io badges have, unless that is the default. */
export function commonStyle(urls: readonly string[]): BadgeStyle | undefined {
  const styles = urls
    .filter(isShieldsUrl)
    .map((url) => /[?&]style=([\w-]+)/.exec(url)?.[1] ?? (isSocialRoute(url) ? 'social' : 'flat'))
  return majority(styles.filter((style) => style !== 'social'))
}

function majority(styles: ReadonlyArray<string | undefined>): BadgeStyle | undefined {
  const common = STYLES.find(
    (style) => styles.filter((each) => each === style).length * 2 > styles.length,
  )
  return common === 'flat' ? undefined : common
}

/** The style that the row's entries have by themselves, where the options name none. */
export function rowStyle({ entries, options }: Section): BadgeStyle | undefined {
  if (options.style) return undefined
  const urls = entries.flatMap((entry) =>
    entry.kind === 'image' ? (entry.src ?? entry.srcLight ?? []) : [],
  )
  const styles = entries.flatMap((entry) =>
    entry.kind === 'badge'
      ? [entry.badge.style]
      : entry.kind === 'preset' && !entry.native
        ? [entry.style]
        : [],
  )
  return styles.length > 0 ? majority(styles) : commonStyle(urls)
}

/** Among other services' badges, a first themed one would be the only pale one. */
export function themingFor(manifest: Manifest, { entries, options }: Section): ManifestEdit[] {
  const isPlainRow =
    entries.some((entry) => entry.kind === 'image') &&
    entries.every((entry) => entry.kind !== 'image' || entry.src)
  const wouldChange = entriesOf(manifest).some(
    (entry) => entry.kind === 'badge' || (entry.kind === 'preset' && !entry.native),
  )
  const isSettled = options.theming !== undefined || options.format === 'markdown'
  return isPlainRow && !wouldChange && !isSettled
    ? [{ at: ['options'], set: { theming: 'none' } }]
    : []
}

/** Whether the row has badges from shields.io, and none of them has a logo. */
export function hasNoLogos({ entries }: Section): boolean {
  const logos = entries.flatMap((entry) => {
    if (entry.kind === 'preset')
      return entry.native || entry.via ? [] : (entry.logo ?? PRESETS[entry.preset].logo ?? '')
    const url = entry.kind === 'image' ? (entry.src ?? entry.srcLight ?? '') : ''
    return isShieldsUrl(url) ? (/[?&]logo=([^&]*)/.exec(url)?.[1] ?? '') : []
  })
  return logos.length > 0 && logos.every((logo) => logo === '')
}
