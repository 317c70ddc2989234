// A manifest's relative URL, as a document has to write it.

import type { Image } from '../../core/asset.js'
import {
  isPathRelative,
  isRootRelative,
  splitUrl,
  URL_FIELDS,
  type UrlUse,
  urlsOf,
} from '../../core/urls.js'
import { encodePath, joinPath, relativePath, withSlashes } from '../../platform/text/paths.js'
import type { Scope } from '../open/scope.js'

type Folders = Pick<Scope, 'root' | 'directory'>

/**
 * Rewrites URLs that are relative to the project root, for a document's folder or onto `baseUrl`.
 */
export function relocate(
  image: Image,
  folders: Folders,
  bases: Record<UrlUse, string | undefined>,
): Image {
  const moved = { ...image }
  for (const [field, url] of urlsOf(image))
    moved[field] = relocateUrl(url, folders, bases[URL_FIELDS[field]])
  return moved
}

function relocateUrl(
  url: string,
  { root, directory }: Folders,
  baseUrl: string | undefined,
): string {
  const fromTop = isRootRelative(url)
  if (!isPathRelative(url) && !(fromTop && baseUrl)) return url
  const [typed, suffix] = splitUrl(url)
  const path = fromTop ? relativePath(encodePath(root), joinPath(typed)) : withSlashes(typed)

  if (baseUrl) return new URL(`./${path}${suffix}`, baseUrl.replace(/\/?$/, '/')).href
  if (root === directory) return path + suffix
  const moved = relativePath(encodePath(directory), joinPath(encodePath(root), path)) || '.'
  // A first segment with a colon would be read as a scheme.
  const lead = /^[^/]*:/.test(moved) ? './' : ''
  return lead + moved + (path.endsWith('/') ? '/' : '') + suffix
}
