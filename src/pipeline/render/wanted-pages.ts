// The figures that come from reports. On a badges branch, each has a page that its badge links to.

import { assetId } from '../../model/manifest/asset-id.js'
import { isReport, type PresetEntry } from '../../model/manifest/entry.js'
import type { Manifest } from '../../model/manifest/manifest.js'
import type { ReportKind } from '../../model/reports/formats.js'
import { encodePath } from '../../platform/text/paths.js'
import { error, type Problem, tryOrUndefinedSync } from '../../platform/text/problem.js'
import { expandPreset } from '../open/drawn-presets.js'
import type { Project } from '../open/project.js'
import { requireRepository } from '../open/scope.js'
import { shownSections } from '../open/sections.js'
import type { RowContext } from './context.js'
import { stemOf } from './generated-files.js'

export interface WantedPage {
  id: string
  kind: ReportKind
  /** Its path on the branch, without an extension. */
  stem: string
  /** The name of its value. */
  name: string
  entry: PresetEntry
}

export function wantedPages({ documents, manifest, lockFile }: Project): WantedPage[] {
  const pages = shownSections(documents).flatMap(({ section, scope }) =>
    section.entries.flatMap((entry): WantedPage | [] => {
      if (entry.kind !== 'preset' || !isReport(entry.preset)) return []
      const name = tryOrUndefinedSync(() => expandPreset(entry, scope).name)
      const stem = stemOf(entry, { section, scope, manifest, lock: lockFile.lock }, undefined)
      return name ? { id: assetId(entry), kind: entry.preset, stem, name, entry } : []
    }),
  )
  return [...new Map(pages.map((page) => [page.stem, page])).values()]
}

/** Nothing for a badge that has no page. */
export function urlOfPage(entry: PresetEntry, context: RowContext): string | undefined {
  const { outputBranch } = context.section.options
  if (!outputBranch || !isReport(entry.preset)) return undefined
  const path = `${outputBranch}/${stemOf(entry, context, undefined)}.md`
  return `${requireRepository(context.scope).url}/blob/${encodePath(path)}`
}

/** `value` is what this run measured, if it did. */
export function belowMinimum(
  { entry }: WantedPage,
  value: string | undefined,
  manifest: Manifest,
): Problem[] {
  const minimum = Number.parseFloat(entry.minimum ?? '')
  const message = `Coverage is ${value}%, which is below the \`minimum\` of ${minimum}%. Add tests, or lower it.`
  return Number(value) < minimum
    ? [error('value/below-minimum', message, manifest.locate([...entry.at, 'minimum']))]
    : []
}
