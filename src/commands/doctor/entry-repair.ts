// Puts a fix in terms of an entry of the manifest.

import { URL_FIELDS } from '../../core/urls.js'
import { isShieldsUrl } from '../../model/catalog/services/shields.js'
import type { AssetEntry } from '../../model/manifest/entry.js'
import type { EntryFields } from '../../model/manifest/schema.js'
import { escapeTemplate } from '../../model/manifest/template.js'
import type { Row } from '../../pipeline/render/row.js'
import { fieldsOfEntry, replaceEntry, setFields } from '../editor/entry-edits.js'
import type { ManifestEdit } from '../editor/manifest-edit.js'
import { themingFor } from '../editor/row-style.js'
import { type PresetContext, toPreset } from '../editor/to-preset.js'
import type { BadgeChange, OpenPage } from './rule.js'
import type { ShownImage } from './shown-images.js'

/** A fix as it applies to all of a badge's themes. */
export type Change = (BadgeChange & { urls: Map<string, string> }) | 'remove'

export async function entryEdits(
  image: ShownImage,
  change: Change,
  { project, context: documentContext }: OpenPage,
): Promise<{ edits: ManifestEdit[] } | undefined> {
  if (!image.listed || !project) return undefined
  const { entry, row } = image.listed
  if (change === 'remove') return { edits: [{ at: entry.at, remove: true }] }

  const words: EntryFields = {
    ...(change.href && { href: escapeTemplate(change.href) }),
    ...(change.alt && { alt: escapeTemplate(change.alt) }),
  }
  if (change.urls.size === 0) return { edits: [setFields(entry, words)] }

  const context = { project, documentContext, options: row.options }
  const fields =
    entry.kind === 'image'
      ? await imageFields({ ...fieldsOfEntry(entry), ...words }, image, change.urls, row, context)
      : await presetFields(entry, change.urls.get(image.src), words, context)
  if (!fields) return undefined
  const section = { entries: row.entries, options: project.manifest.options }
  const theming =
    fields.preset && !fields.native && !fields.via ? themingFor(project.manifest, section) : []
  return { edits: [replaceEntry(entry, fields), ...theming] }
}

/** A badge of another service becomes a preset where there is one. Any other keeps its form. */
async function imageFields(
  fields: EntryFields,
  image: ShownImage,
  urls: Map<string, string>,
  row: Row,
  context: PresetContext,
): Promise<EntryFields> {
  const next = urls.get(image.src)
  if (next && routeOf(next) !== routeOf(image.src)) {
    const { srcLight: _light, srcDark: _dark, baseTheme: _theme, ...rest } = fields
    const single = { ...rest, src: escapeTemplate(next) }
    // A service's own badge cannot be themed, nor take a style.
    const isStyled =
      row.options.theming === 'all' ||
      row.options.style !== undefined ||
      row.items.some((item) => item !== 'break' && !item.image.src)
    return (await toPreset(single, context, isStyled))?.fields ?? single
  }
  const changed = Object.keys(URL_FIELDS).flatMap((key) => {
    const typed = fields[key as keyof typeof URL_FIELDS]
    const url = typed?.includes('${') && key === 'src' ? next : urls.get(typed ?? '')
    return url ? [[key, escapeTemplate(url)]] : []
  })
  return { ...fields, ...Object.fromEntries(changed) }
}

/** Only what says which badge it is comes from the new URL. Its look stays as the entry has it. */
async function presetFields(
  entry: AssetEntry,
  src: string | undefined,
  words: EntryFields,
  context: PresetContext,
): Promise<EntryFields | undefined> {
  const own = fieldsOfEntry(entry)
  const found = src && (await toPreset({ src }, context))?.fields
  if (!found) return undefined
  const { preset, name, workflow, repository, branch, native, via, logo } = found
  return {
    ...own,
    ...(own.href !== undefined && words),
    ...{ preset, name, workflow, repository, branch, native, via },
    ...(own.logo && { logo, logoColor: logo && own.logoColor }),
  }
}

/** The host and, at shields.io, the first two folders. */
function routeOf(url: string): string {
  return url.split(/[/?]/, isShieldsUrl(url) ? 5 : 3).join('/')
}
