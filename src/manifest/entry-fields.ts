// Ways into an entry: its URLs, its templates, and what has to be looked up for it.
import { decodeUrlPart, isDataImage, splitUrl, type UrlUse } from '../core/urls.js'
import { nameOf, withSlashes } from '../text/paths.js'
import type { BadgeEntry } from './badge-schema.js'
import { PRESETS } from './presets.js'
import type { AssetEntry } from './schema.js'
import type { Path } from './yaml.js'

export const URL_FIELDS = {
  href: 'link',
  src: 'image',
  srcLight: 'image',
  srcDark: 'image',
} as const satisfies Record<string, UrlUse>

export type UrlField = keyof typeof URL_FIELDS

export type Key = keyof AssetEntry

export const SOURCES: Key[] = ['src', 'srcLight', 'srcDark']

export function urlsOf(
  asset: { [Field in UrlField]?: string | undefined },
): Array<[UrlField, string]> {
  return (Object.keys(URL_FIELDS) as UrlField[]).flatMap((field) => {
    const url = asset[field]
    return url === undefined ? [] : [[field, url] as [UrlField, string]]
  })
}

/** A bare image's alt text comes from its file's name. */
export function bareImage(src: string): AssetEntry {
  const name = isDataImage(src) ? '' : nameOf(withSlashes(splitUrl(src)[0]).replace(/\/+$/, ''))
  const alt = decodeUrlPart(name)
    .replace(/\.[a-z\d]{2,4}$/i, '')
    .replace(/[-_\s]+/g, ' ')
    .trim()
  return { src, alt: alt || 'image' }
}

/** What has to be looked up for a preset, named as a template would name it. */
export function presetNeeds({ preset, name, workflow }: AssetEntry): string[] {
  if (!preset) return []
  const kind = (name ?? workflow) === undefined ? PRESETS[preset].name : undefined
  const own =
    kind === 'npm' ? 'package.name' : kind === 'repository' ? 'repo.url' : kind && `preset.${kind}`
  return [own, PRESETS[preset].needsRepository && 'repo.url'].filter((need) => need !== undefined)
}

/** Each text of an asset that may hold `${…}`. */
export function templatesOf(asset: AssetEntry): Array<[Path, string | undefined]> {
  return [
    ...(['alt', 'title', 'href', 'name', 'label', 'message', 'color', ...SOURCES] as Key[]).map(
      (key): [Path, string | undefined] => [[key], asset[key] as string | undefined],
    ),
    ...variantsOf(asset.badge).flatMap(([path, variant]): Array<[Path, string | undefined]> => {
      const { label, message, color } = variant
      return [
        [[...path, 'label'], label],
        [[...path, 'message'], message],
        typeof color === 'object'
          ? [[...path, 'color', 'value'], asReference(color.value)]
          : [[...path, 'color'], color],
      ]
    }),
  ]
}

/** A badge's shared look, and what each theme changes. */
export function variantsOf(
  badge: BadgeEntry | undefined,
): Array<[Path, NonNullable<BadgeEntry['light']>]> {
  if (!badge) return []
  return [
    [['badge'], badge],
    [['badge', 'light'], badge.light ?? {}],
    [['badge', 'dark'], badge.dark ?? {}],
  ]
}

/** `value: coverage` and `value: ${coverage}` mean the same. */
export function asReference(value: string): string {
  return value.includes('${') ? value : `\${${value}}`
}
