import type { Image } from '../core/asset.js'
import { isDataImage, refuseUrl } from '../core/urls.js'
import { URL_FIELDS, urlsOf } from '../manifest/entry-rules.js'
import type { Entry, Manifest, Section } from '../manifest/manifest.js'
import type { AssetEntry } from '../manifest/schema.js'
import { expandText, expandUrl } from '../manifest/template.js'
import type { Path } from '../manifest/yaml.js'
import { error, type Problem, ProblemError, warning } from '../text/problem.js'
import { relocate } from './relocate.js'
import { lookupIn, type Scope } from './scope.js'

/** An image as a document shows it, or a new row. */
export type Item = { image: Image; path: Path } | 'break'

export interface Resolution {
  items: Item[]
  problems: Problem[]
}

/** Turns a section's entries into the images that one document shows. */
export function resolveSection(section: Section, scope: Scope, manifest: Manifest): Resolution {
  const resolution: Resolution = { items: [], problems: [] }
  for (const entry of section.entries) {
    try {
      resolveEntry(entry, section, scope, manifest, resolution)
    } catch (thrown) {
      if (!(thrown instanceof ProblemError)) throw thrown
      const place = manifest.locate(entry.path)
      resolution.problems.push(...thrown.problems.map((problem) => ({ ...place, ...problem })))
    }
  }
  return resolution
}

function resolveEntry(
  { asset, path }: Entry,
  { options }: Section,
  scope: Scope,
  manifest: Manifest,
  { items, problems }: Resolution,
): void {
  if (asset === 'break') {
    items.push('break')
    return
  }
  const image = expandImage(asset, scope)
  for (const [field, url] of urlsOf(image)) {
    const refusal = refuseUrl(url, URL_FIELDS[field])
    if (refusal)
      problems.push(error('manifest/unsafe-url', refusal, manifest.locate([...path, field])))
    else if (isDataImage(url)) {
      const message = 'GitHub does not show `data:` images. Commit the image, and give its path.'
      problems.push(warning('manifest/data-image', message, manifest.locate([...path, field])))
    }
  }
  const baseUrl = options.baseUrl && expandUrl(options.baseUrl, lookupIn(scope))
  items.push({ image: relocate(image, scope, baseUrl), path })
}

function expandImage(asset: AssetEntry, scope: Scope): Image {
  const lookup = lookupIn(scope)
  const { width, height, baseTheme, includeThemedPicture } = asset
  const image: Image = {
    alt: expandText(asset.alt ?? '', lookup),
    width,
    height,
    baseTheme,
    includeThemedPicture,
  }
  if (asset.title) image.title = expandText(asset.title, lookup)
  for (const [field, url] of urlsOf(asset)) image[field] = expandUrl(url, lookup)
  return image
}
