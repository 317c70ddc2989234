// A drawn preset is short for a badge and a value. This spells the two out.

import { encodeComponent } from '../../core/urls.js'
import { PRESETS, type PresetName } from '../../model/catalog/catalog.js'
import type { Badge } from '../../model/manifest/badge-schema.js'
import { isDrawnPreset, isReport, type PresetEntry } from '../../model/manifest/entry.js'
import type { Manifest, Section } from '../../model/manifest/manifest.js'
import type { Source } from '../../model/manifest/source-schema.js'
import { escapeTemplate } from '../../model/manifest/template.js'
import type { Path } from '../../model/manifest/yaml.js'
import type { Ecosystem, Unstated } from '../../model/repository/ecosystem.js'
import { joinPath, relativePath } from '../../platform/text/paths.js'
import { fail, quote, tryOrUndefinedSync } from '../../platform/text/problem.js'
import { type DefaultName, factIn, type Scope } from './scope.js'

export interface ExpandedPreset {
  badge: Badge
  /** The value's name in the lock. */
  name: string
  source: Source
}

export function expandPreset(entry: PresetEntry, scope: Scope): ExpandedPreset {
  const { preset, label, color, labelColor, logo, logoColor, style, job } = entry
  const { draw, logo: presetLogo } = PRESETS[preset]
  const { source, parts, toolchain } = sourceOf(entry, scope)
  // It has no space, and nothing that would end a template.
  const name = [
    `preset.${preset}`,
    ...parts.flatMap((part) => (part ? encodeComponent(part) : [])),
  ].join(':')
  const syntax = toolchain ? `(${toolchain.syntax})` : ''
  const unit = { coverage: '%', toolchain: '+' }[preset as string] ?? ''
  return {
    name,
    source,
    badge: {
      label: label ?? (job && escapeTemplate(job)) ?? toolchain?.label ?? draw?.label,
      message: `\${${draw?.message.replace('$v', () => name)}${syntax}}${unit}`,
      color: color ?? (draw?.steps && { value: name, steps: draw.steps }),
      logo: (logo ?? toolchain?.logo ?? presetLogo) || undefined,
      labelColor,
      logoColor,
      style,
    },
  }
}

function sourceOf(
  entry: PresetEntry,
  scope: Scope,
): { source: Source; parts: Array<string | undefined>; toolchain?: Ecosystem['toolchain'] } {
  const { preset, repository, branch, job, file } = entry
  if (isReport(preset)) {
    const { path, exclude } = entry
    const folder =
      file || !scope.packageFolder ? undefined : relativePath(scope.root, scope.packageFolder)
    const source = { report: preset, file, path, package: folder, exclude }
    return {
      source,
      parts: [
        ...[file ?? []].flat(),
        folder,
        path,
        ...[exclude ?? []].flat().map((glob) => `!${glob}`),
      ],
    }
  }

  const fact = repository ? undefined : factIn(scope, preset)
  if (fact) {
    const path = relativePath(scope.root, fact.field.file)
    return {
      source: { ...fact.field, file: path },
      parts: [relativePath(scope.root, fact.folder)],
      toolchain: preset === 'toolchain' ? fact.ecosystem.toolchain : undefined,
    }
  }
  if (preset === 'version' || preset === 'toolchain') missingFact(preset, scope)
  const prerelease = entry.prerelease || undefined
  const workflow =
    preset === 'workflow'
      ? (entry.workflow ?? entry.name ?? scope.names.workflow?.name ?? missingName(preset, {}))
      : undefined
  return {
    source: { github: preset as Source['github'], repository, branch, workflow, job, prerelease },
    parts: [repository, workflow, branch, job, prerelease && 'prerelease'],
  }
}

function missingFact(preset: 'version' | 'toolchain', { facts, root }: Scope): never {
  const found = facts[preset]
  const { reason = '', isTagged, hint }: Partial<Unstated> = found && 'reason' in found ? found : {}
  if (isTagged && preset === 'version')
    fail(
      'preset/missing-fact',
      `${reason} Use \`preset: release\`, which shows the latest release.`,
    )
  const { file, ...where } = hint ?? { file: joinPath(root, 'FILE'), match: 'PATTERN' }
  const [[key, text] = []] = Object.entries(where)
  const lines = [
    'assets:',
    `  - badge: { label: ${preset}, message: '\${${preset}}' }`,
    'values:',
    `  ${preset}:`,
    `    file: ${JSON.stringify(relativePath(root, file))}`,
    `    ${key}: '${text?.replaceAll("'", "''")}'`,
  ]
  fail(
    'preset/missing-fact',
    `${reason} In place of the preset, say where to read it with a \`path\` or a \`match\`, as in these lines.\n\n${lines.join('\n')}`,
  )
}

export function missingName(preset: PresetName, { candidates = [] }: Partial<DefaultName>): never {
  const choices = candidates.length > 0 ? `: ${candidates.slice(0, 8).map(quote).join(', ')}` : ''
  fail(
    'preset/missing-name',
    `The repository’s files do not say which one \`preset: ${preset}\` is for${choices}. Add ${preset === 'workflow' ? '`workflow: FILE`' : '`name`'} to its entry, or run \`readme-assets add ${preset}=${preset === 'workflow' ? 'FILE' : 'NAME'}\`.`,
  )
}

/** The manifest with the values that its drawn presets need. A message about one points at its entry. */
export function withPresetValues(
  manifest: Manifest,
  shown: Array<{ section: Section; scope: Scope }>,
): Manifest {
  const values = new Map(manifest.values)
  const entries = new Map<unknown, Path>()
  for (const { section, scope } of shown) {
    for (const entry of section.entries.filter(isDrawnPreset)) {
      // The render reports an entry that cannot be spelled out.
      const expanded = tryOrUndefinedSync(() => expandPreset(entry, scope))
      if (!expanded) continue
      values.set(expanded.name, expanded.source)
      entries.set(expanded.name, entry.at)
    }
  }
  const locate: Manifest['locate'] = (path, part) =>
    manifest.locate((path[0] === 'values' && entries.get(path[1])) || path, part)
  return { ...manifest, values, locate }
}
