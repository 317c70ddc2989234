// The texts of an entry that may hold `${…}`, and so what has to be looked up for it.

import { PRESETS, takesField } from '../catalog/catalog.js'
import type { Badge } from './badge-schema.js'
import { drawsPreset, type Entry, isFact, isReport } from './entry.js'
import type { EntryFields } from './schema.js'
import type { Path } from './yaml.js'

export const TEMPLATE_KEYS = [
  'alt',
  'title',
  'href',
  'name',
  'label',
  'message',
  'color',
  'src',
  'srcLight',
  'srcDark',
] as const

type Templated = Pick<EntryFields, (typeof TEMPLATE_KEYS)[number] | 'badge'>

/** Each with its path from the entry. */
export function templatesOf(entry: Templated): Array<[Path, string]> {
  const texts: Array<[Path, string | undefined]> = TEMPLATE_KEYS.map((key) => [[key], entry[key]])
  for (const [path, { label, message, color }] of variantsOf(entry.badge)) {
    texts.push(
      [[...path, 'label'], label],
      [[...path, 'message'], message],
      typeof color === 'object'
        ? [[...path, 'color', 'value'], asReference(color.value)]
        : [[...path, 'color'], color],
    )
  }
  return texts.filter((pair): pair is [Path, string] => pair[1] !== undefined)
}

/** What a preset has to be told, named as a template would name it. */
export function presetNeeds(entry: Entry): string[] {
  if (entry.kind !== 'preset') return []
  const preset = PRESETS[entry.preset]
  const from = (entry.name ?? entry.workflow) === undefined ? preset.name : undefined
  const ofRepository = from === 'slug' || from === 'owner'
  const needs = [
    (ofRepository || takesField(preset, 'repo')) && 'repo.url',
    from && from !== 'given' && !ofRepository && `preset.${from}`,
    from === 'npm' && 'package.name',
    drawsPreset(entry) && isFact(entry.preset) && `fact.${entry.preset}`,
    isReport(entry.preset) && !entry.file && 'reports',
  ]
  return needs.filter((need) => typeof need === 'string')
}

/** A badge's shared look, and what each theme changes. */
export function variantsOf(badge: Badge | undefined): Array<[Path, NonNullable<Badge['light']>]> {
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
