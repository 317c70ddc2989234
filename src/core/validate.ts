// Checks and trims the assets that the library is given.

import { isRecord } from '../platform/text/data-text.js'
import type { Asset, AssetListInput } from './asset.js'
import {
  AssetValidationError,
  type AssetValidationIssue,
  type AssetValidationIssueCode,
} from './errors.js'
import { refuseUrl, type UrlUse } from './urls.js'

type Fields = Record<string, unknown>
type Finding = [code: AssetValidationIssueCode, field: string | undefined, message: string]

interface FieldRule {
  expected: string
  accepts: (value: unknown) => boolean
  required?: true
  mayBeBlank?: true
  code?: AssetValidationIssueCode
  url?: UrlUse
}

export const DIMENSION = /^\d+(?:\.\d+)?(?:px|%)?$/

const TEXT: FieldRule = { expected: 'text', accepts: (value) => typeof value === 'string' }
const SIZE: FieldRule = {
  expected: 'a number of pixels or a percentage',
  accepts: (value) => ['string', 'number'].includes(typeof value) && DIMENSION.test(`${value}`),
}

// In the order in which issues are reported.
const FIELDS: Record<keyof Asset, FieldRule> = {
  alt: { ...TEXT, required: true, code: 'asset/missing-alt' },
  href: { ...TEXT, required: true, code: 'asset/missing-href', url: 'link' },
  src: { ...TEXT, code: 'asset/missing-src', url: 'image' },
  srcLight: { ...TEXT, url: 'image' },
  srcDark: { ...TEXT, url: 'image' },
  metadata: { expected: 'an object', accepts: isRecord },
  includeThemedPicture: { expected: 'a boolean', accepts: (value) => typeof value === 'boolean' },
  baseTheme: {
    expected: '"light" or "dark"',
    accepts: (value) => value === 'light' || value === 'dark',
  },
  title: { ...TEXT, mayBeBlank: true },
  width: SIZE,
  height: SIZE,
}

/** The checked, trimmed list. Throws an `AssetValidationError` that holds every issue. */
export function normalizeAssets(assets: AssetListInput): Asset[] {
  if (!Array.isArray(assets)) refuseList('asset-input/invalid-list', 'The assets must be a list.')
  if (assets.length === 0) refuseList('asset-list/empty', 'The list needs at least one asset.')

  const entries = Array.from(assets, (entry: unknown) => (isRecord(entry) ? trim(entry) : entry))
  const issues = entries.flatMap((entry, assetIndex) =>
    inspect(entry).map(
      ([code, field, message]): AssetValidationIssue => ({
        code,
        message: `Asset ${assetIndex}: ${message}`,
        path: field === undefined ? [assetIndex] : [assetIndex, field],
        assetIndex,
      }),
    ),
  )
  if (issues.length > 0) throw new AssetValidationError(issues)
  return entries as Asset[]
}

function refuseList(code: AssetValidationIssueCode, message: string): never {
  throw new AssetValidationError([{ code, message, path: [] }])
}

function trim(entry: Fields): Fields {
  return Object.fromEntries(
    Object.entries(entry).map(([key, value]) => [
      key,
      typeof value === 'string' && key !== 'baseTheme' ? value.trim() : value,
    ]),
  )
}

function inspect(entry: unknown): Finding[] {
  if (!isRecord(entry)) return [['asset/invalid-structure', undefined, 'it must be an object.']]
  const rules = Object.entries(FIELDS)
  const findings = rules.flatMap(([field, rule]) => inspectField(field, entry[field], rule))

  const unknown = Object.keys(entry).filter((key) => !Object.hasOwn(FIELDS, key))
  if (unknown.length > 0) {
    findings.push(['asset-input/invalid-field', undefined, `remove "${unknown.join('", "')}".`])
  }
  // How the sources fit together is only worth saying once every field has the right type.
  const typed = rules.every(([field, rule]) => hasType(entry[field], rule))
  return typed ? [...findings, ...inspectSources(entry)] : findings
}

function hasType(value: unknown, rule: FieldRule): boolean {
  return value === undefined ? !rule.required : rule.accepts(value)
}

function inspectField(field: string, value: unknown, rule: FieldRule): Finding[] {
  const code = rule.code ?? 'asset-input/invalid-field'
  if (!hasType(value, rule)) return [[code, field, `"${field}" must be ${rule.expected}.`]]
  if (value === '' && !rule.mayBeBlank) return [[code, field, `"${field}" must not be blank.`]]
  const refusal = rule.url && typeof value === 'string' ? refuseUrl(value, rule.url) : undefined
  return refusal ? [['asset-input/invalid-field', field, refusal]] : []
}

function inspectSources(asset: Fields): Finding[] {
  const variants = ['srcLight', 'srcDark'].filter((field) => asset[field])
  const findings: Finding[] = []

  if (asset.includeThemedPicture === false) {
    if (!asset.src) findings.push(['asset/missing-src', 'src', 'a plain asset needs "src".'])
    for (const field of variants) {
      findings.push(['asset/forbidden-unthemed-sources', field, `a plain asset has no "${field}".`])
    }
    return findings
  }
  if (asset.src) {
    const remedy = 'use "srcLight" and "srcDark", or set "includeThemedPicture" to false.'
    findings.push(['asset/forbidden-themed-src', 'src', `a themed asset has no "src": ${remedy}`])
  }
  if (variants.length === 0) {
    findings.push(['asset/missing-themed-source', 'srcLight', 'add "srcLight" or "srcDark".'])
  }
  const onlyTheme = asset.srcLight ? 'light' : 'dark'
  if (variants.length === 1 && asset.baseTheme !== onlyTheme) {
    findings.push(['asset/invalid-base-theme', 'baseTheme', `set "baseTheme" to "${onlyTheme}".`])
  }
  return findings
}
