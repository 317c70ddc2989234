// An image on a page as a manifest's asset, or why it cannot be one.

import { isDataImage, refuseUrl, URL_FIELDS, urlsOf } from '../../core/urls.js'
import { DIMENSION } from '../../core/validate.js'
import type { EntryFields } from '../../model/manifest/schema.js'
import type { Figure } from '../../model/page/figures.js'
import { COLOR_SCHEME, MODE_ONLY } from '../../model/page/theme-hints.js'
import type { Token } from '../../model/page/tokens.js'
import { quote } from '../../platform/text/problem.js'

export type Imported = Pick<
  EntryFields,
  'alt' | 'href' | 'title' | 'src' | 'srcLight' | 'srcDark' | 'baseTheme' | 'width' | 'height'
>

/** Why a figure cannot be carried over exactly. */
export type SkipReason = string

// GitHub removes these, or they change nothing that a reader sees.
const INERT =
  /^(?:target|rel|class|style|loading|decoding|referrerpolicy|role|alt|data-.*|aria-.*)$/

export function toAsset(figure: Figure): Imported | SkipReason {
  const { image, link, sources } = figure
  const { alt = '', src, title, width, height, border } = image.attributes
  const extra =
    strayAttribute(image, [
      'src',
      'title',
      'width',
      'height',
      ...(border === '0' ? ['border'] : []),
    ]) ??
    (link && strayAttribute(link, ['href', 'title']))
  if (extra) return `a manifest has no ${quote(extra)}`
  if (!src?.trim()) return 'it has no `src`'
  const size = [width, height].find((each) => each && !DIMENSION.test(each))
  if (size) return `a manifest has no size such as ${quote(size)}`

  const images = sources.length > 0 ? themedSources(sources, src.trim()) : { src: src.trim() }
  if (typeof images === 'string') return images
  const asset: Imported = {
    alt: alt.replace(/\s+/g, ' ').trim(),
    href: link?.attributes.href?.trim(),
    // Of two tooltips, the inner one shows.
    title: (title || link?.attributes.title)?.replace(/\s+/g, ' ').trim() || undefined,
    ...images,
    width: width || undefined,
    height: height || undefined,
  }
  const barred = urlsOf(asset).find(
    ([field, url]) => refuseUrl(url, URL_FIELDS[field]) || isDataImage(url),
  )
  return barred ? `a manifest takes no URL such as ${quote(barred[1].slice(0, 40))}` : asset
}

function strayAttribute({ attributes }: Token, carried: string[]): string | undefined {
  return Object.keys(attributes).find((name) => !carried.includes(name) && !INERT.test(name))
}

function themedSources(sources: Token[], fallback: string): Imported | SkipReason {
  const found = new Map<string, string>()
  for (const source of sources) {
    const { media = '', srcset = '' } = source.attributes
    const theme = COLOR_SCHEME.exec(media.trim())?.[1]?.toLowerCase()
    const isPlain =
      /^\S+$/.test(srcset.trim()) && !strayAttribute(source, ['media', 'srcset', 'type'])
    if (!theme || found.has(theme) || !isPlain) return 'its picture chooses by more than the theme'
    found.set(theme, srcset.trim())
  }
  const [srcLight, srcDark] = [found.get('light') ?? fallback, found.get('dark') ?? fallback]
  if (fallback !== srcLight && fallback !== srcDark) return 'its picture has a third image'
  return { srcLight, srcDark, baseTheme: fallback === srcLight ? undefined : 'dark' }
}

/** One themed asset from a `#gh-light-mode-only` image and its dark twin, in either order. */
export function mergeTwins(a: Imported, b: Imported): Imported | undefined {
  const themeOf = ({ src, href }: Imported): string | undefined =>
    src && (MODE_ONLY.exec(src) ?? MODE_ONLY.exec(href ?? ''))?.[1]
  const [light, dark] = ['light', 'dark'].map((theme) =>
    [a, b].find((each) => themeOf(each) === theme),
  )
  if (!light || !dark) return undefined
  const bare = (url: string | undefined): string | undefined => url?.replace(MODE_ONLY, '')
  if (
    bare(light.href) !== bare(dark.href) ||
    light.width !== dark.width ||
    light.height !== dark.height
  ) {
    return undefined
  }
  const { alt, title, width, height } = light
  return {
    alt: alt || dark.alt,
    href: bare(light.href),
    title,
    srcLight: bare(light.src),
    srcDark: bare(dark.src),
    width,
    height,
  }
}
