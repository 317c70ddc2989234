// Turns a rule's fix into edits of the manifest.

import { escapeTemplate } from '../../model/manifest/template.js'
import { setFields } from '../editor/entry-edits.js'
import type { ManifestEdit } from '../editor/manifest-edit.js'
import type { Finding } from './finding.js'
import { plainSrc } from './shown-images.js'

export interface ManifestFix {
  summary: string
  edits: ManifestEdit[]
}

/** Nothing when the finding has no fix, or is about an image that the manifest does not list. */
export async function manifestFixFor({
  rule,
  image,
  page,
}: Finding): Promise<ManifestFix | undefined> {
  const entry = image.listed?.entry
  const fix = entry && (await rule.fix?.(image, page))
  if (!entry || !fix) return undefined
  if ('edits' in fix) return fix

  const { summary, badge } = fix
  if (badge === 'remove') return { summary, edits: [{ at: entry.path, remove: true }] }
  // A preset, a template or a themed pair has no one URL to replace.
  if (badge.src !== undefined && !plainSrc(entry)) return undefined
  const fields = Object.entries(badge).map(([key, text]) => [key, text && escapeTemplate(text)])
  return { summary, edits: [setFields(entry, Object.fromEntries(fields))] }
}
