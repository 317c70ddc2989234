// Knows a badge by its URL, and gives the preset that shows the same. What a preset cannot carry
// over whole is not recognised.

import { STYLES, THEMES } from '../../core/themes.js'
import { decodeUrlPart } from '../../core/urls.js'
import { PRESETS, type PresetName } from './catalog.js'
import { addressOf } from './route.js'
import { badgeRoutes, matchesOf, type ServiceMatch } from './routes.js'
import type { UrlFields } from './service.js'
import { isSocialRoute, readStaticRoute } from './services/shields.js'
import type { BadgeLook } from './write.js'

export interface Recognised extends BadgeLook, Omit<UrlFields, 'url'> {
  preset: PresetName
  native?: true
  /** The host that serves it now, where the preset will have shields.io do that. */
  from?: string | undefined
}

// They steer a cache, or are no longer read.
const UNSEEN = ['maxAge', 'cacheSeconds', 'longCache', 'cache', 'logoWidth']

const LOOKS: Record<string, Record<string, keyof BadgeLook>> = {
  '': {
    label: 'label',
    color: 'color',
    colorB: 'color',
    labelColor: 'labelColor',
    colorA: 'labelColor',
    logo: 'logo',
    logoColor: 'logoColor',
    style: 'style',
  },
  'badgen.net': { label: 'label', color: 'color', labelColor: 'labelColor', icon: 'logo' },
  'poser.pugx.org': { style: 'style' },
}

/** `href` is its link, which for one badge alone says whose it is. */
export function recognise(src: string, href?: string): Recognised | undefined {
  const found = recogniseAsWritten(src, href)
  return found && !found.native ? withoutDefaults(found) : found
}

/** The same, with every parameter that the URL gives, even where a preset would give it anyway. */
export function recogniseAsWritten(src: string, href?: string): Recognised | undefined {
  const address = addressOf(src)
  const [, typedHost = '', path = ''] = /^(?:www\.)?([^/]+)(.*)/is.exec(address.path.value) ?? []
  // In a template, shields.io is the host that is left out.
  const host = typedHost.toLowerCase().replace(/^(?:img\.)?shields\.io$|^flat\.(?=badgen)/, '')
  const query = queryOf(address.parameters.map(({ value }) => value))
  const isPlain =
    !src.includes('#') && src.length <= 2000 && new Set(query.keys()).size === query.size
  if (!address.isRemote || !isPlain || host === 'raster.shields.io') return undefined

  const found =
    Array.from(matchesOf(badgeRoutes(), address), (match) => asPreset(match, host, href)).find(
      Boolean,
    ) ?? asStatic(host, path, query)
  if (!found || found.native) return found
  const style =
    found.style ??
    (typedHost.startsWith('flat.')
      ? 'flat-square'
      : !host && isSocialRoute(path)
        ? 'social'
        : undefined)
  return { ...found, style, from: host || undefined }
}

function queryOf(parameters: string[]): URLSearchParams {
  const query = new URLSearchParams(parameters.join('&'))
  for (const key of UNSEEN) query.delete(key)
  return query
}

function asPreset(
  match: ServiceMatch,
  host: string,
  href: string | undefined,
): Recognised | undefined {
  const { preset, isNative: native } = match
  if (!preset) return undefined
  const fields: Record<string, string | undefined> = Object.fromEntries(
    Object.entries(match.fields).map(([key, field]) => [key, field?.value]),
  )
  const { form, periods = {}, shields = '', href: page, name: source } = PRESETS[preset]
  if (
    typeof page === 'string' &&
    source &&
    !native &&
    !shields.includes('{name}') &&
    page.endsWith('{name}')
  ) {
    const start = page.slice(0, -'{name}'.length)
    if (!href?.startsWith(start) || /[?#]/.test(href)) return undefined
    fields.name = decodeUrlPart(href.slice(start.length))
  }
  const look = lookIn(queryOf(match.rest), native ? undefined : LOOKS[host])
  const period = Object.keys(periods)
    .slice(1)
    .find((key) => periods[key]?.split('|').includes(fields.period ?? ''))
  const name = fields.name && (form?.read?.(fields.name) ?? fields.name)
  return (
    look && {
      preset,
      ...fields,
      name,
      period,
      ...look,
      ...(native && shields && { native: true as const }),
    }
  )
}

function asStatic(host: string, path: string, given: URLSearchParams): Recognised | undefined {
  const query = new URLSearchParams(given)
  const isByQuery = !host && /^\/static\/v1(?:\.svg)?$/.test(path)
  const words = isByQuery
    ? { message: query.get('message') ?? '', color: 'lightgrey' }
    : readStaticRoute(host + path)
  // With no label, that route makes one up.
  if (isByQuery && !query.has('label')) return undefined
  if (isByQuery) query.delete('message')
  const look = lookIn(query, LOOKS[host])
  return words?.message && look ? { preset: 'static', ...words, ...look } : undefined
}

/** Nothing when a parameter has no key in a manifest. */
function lookIn(
  query: URLSearchParams,
  keys: Record<string, keyof BadgeLook> = {},
): BadgeLook | undefined {
  const look: Record<string, string> = {}
  for (const [parameter, value] of query) {
    const key = Object.hasOwn(keys, parameter) ? keys[parameter] : undefined
    if (!key || key in look) return undefined
    if (value || key === 'label') look[key] = value
  }
  return look.style === undefined || STYLES.some((style) => style === look.style) ? look : undefined
}

/** Without what the preset, or the page's theme, would give it anyway. */
function withoutDefaults(found: Recognised): Recognised {
  const isThemes = (color: string | undefined, part: 'label' | 'ink'): boolean =>
    Object.values(THEMES).some((theme) => theme[part] === `#${color}`)
  const { logo, logoColor } = found
  const labelColor = `#${found.labelColor}` === THEMES.classic.label ? undefined : found.labelColor
  const isThemed = isThemes(labelColor, 'label')
  // A preset's own logo comes in the theme's ink, and one that is named in its brand's colour.
  const isUsualLogo = logo === PRESETS[found.preset].logo && (isThemed || logoColor !== undefined)
  const isUsualInk = isThemes(logoColor, 'ink') && (isThemed || (isUsualLogo && !labelColor))
  const isStatic = found.preset === 'static'
  const kept = {
    ...found,
    label: isStatic ? found.label || undefined : found.label,
    color: isStatic && found.color === 'blue' ? undefined : found.color,
    logo: isUsualLogo ? undefined : logo,
    logoColor: !logo || isUsualInk ? undefined : logoColor,
    labelColor: isThemed ? undefined : labelColor,
  }
  return Object.fromEntries(
    Object.entries(kept).filter(([, value]) => value !== undefined),
  ) as unknown as Recognised
}
