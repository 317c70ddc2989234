// Knows a badge by its URL, and gives the preset that shows the same. What a preset cannot carry
// over whole is not recognised.

import { STYLES, THEMES } from '../../core/themes.js'
import { decodeUrlPart } from '../../core/urls.js'
import { PRESET_NAMES, PRESETS, type PresetName } from './catalog.js'
import type { UrlFields } from './service.js'
import { isSocialRoute, readStaticRoute } from './services/shields.js'
import type { BadgeLook } from './write.js'

export interface Recognised extends BadgeLook, Omit<UrlFields, 'url'> {
  preset: PresetName
  native?: true
  /** The host that serves it now, where the preset will have shields.io do that. */
  from?: string | undefined
}

interface UrlPattern {
  preset: PresetName
  native: boolean
  path: RegExp
  query: URLSearchParams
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

let urlPatterns: UrlPattern[] | undefined

/** `href` is its link, which for one badge alone says whose it is. */
export function recognise(src: string, href?: string): Recognised | undefined {
  const found = recogniseAsWritten(src, href)
  return found && !found.native ? withoutDefaults(found) : found
}

/** The same, with every parameter that the URL gives, even where a preset would give it anyway. */
export function recogniseAsWritten(src: string, href?: string): Recognised | undefined {
  const [, typedHost = '', path = '', search = ''] =
    /^(?:https?:)?\/\/(?:www\.)?([^/]+)([^?#]*)(?:\?([^#]*))?$/i.exec(src) ?? []
  // In a template, shields.io is the host that is left out.
  const host = typedHost.toLowerCase().replace(/^(?:img\.)?shields\.io$|^flat\.(?=badgen)/, '')
  const query = new URLSearchParams(search.replaceAll('&amp;', '&'))
  for (const key of UNSEEN) query.delete(key)
  if (!path || src.length > 2000 || new Set(query.keys()).size < query.size) return undefined

  urlPatterns ??= PRESET_NAMES.flatMap(urlPatternsOf)
  const found =
    urlPatterns.map((pattern) => matchPattern(pattern, host, path, query, href)).find(Boolean) ??
    asStatic(host, path, query)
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

function urlPatternsOf(name: PresetName): UrlPattern[] {
  const preset = PRESETS[name]
  const { shields, native, also = [], alsoNative = [], form, periods = {} } = preset
  const patterns: Record<string, string> = {
    name: form?.pattern ?? '[^/]+?',
    repo: '[\\w.-]+/[\\w.-]+?',
    branch: '.+?',
    period: Object.values(periods).join('|'),
  }
  const compile = (template: string, isNative: boolean): UrlPattern => {
    const [address = '', query] = template
      .replace('{url}', 'github.com/{repo}')
      .replace(/^https:\/\/(?:www\.)?/, '')
      .split('?')
    const path = address
      .replace(/\.svg$|\/$/, '')
      .replaceAll('.', '\\.')
      .replace(/\[(.*?)\]/g, '(?:$1)?')
      .replace(/\{(\w+)\}/g, (_, key) => `(?<${key}>${patterns[key]})`)
    return {
      preset: name,
      native: isNative,
      path: new RegExp(`^${path}(?:\\.svg|\\.png|/)?$`),
      query: new URLSearchParams(query),
    }
  }
  return [
    ...[...(shields && name !== 'static' ? [`/${shields}`] : []), ...also].map((template) =>
      compile(template, false),
    ),
    ...[...(typeof native === 'string' ? [native] : []), ...alsoNative].map((template) =>
      compile(template, true),
    ),
  ]
}

function matchPattern(
  pattern: UrlPattern,
  host: string,
  path: string,
  given: URLSearchParams,
  href: string | undefined,
): Recognised | undefined {
  const match = pattern.path.exec(host + path)
  if (!match) return undefined
  const { preset, native } = pattern
  const fields: Record<string, string | undefined> = Object.fromEntries(
    Object.entries({ ...match.groups }).map(([key, value]) => [key, value && decodeUrlPart(value)]),
  )
  const rest = new URLSearchParams(given)
  for (const [key, expected] of pattern.query) {
    const [field, value] = [/^\{(\w+)\}$/.exec(expected)?.[1], rest.get(key)]
    if (field ? field === 'name' && !value : value !== expected) return undefined
    if (field) fields[field] = value || undefined
    rest.delete(key)
  }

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
  // `npm/v/@scope/name` and `npm/v/name/tag` are not told apart by their slashes.
  if (/^@[^/]*$/.test(fields.name ?? '')) return undefined
  const look = lookIn(rest, native ? undefined : LOOKS[host])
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
