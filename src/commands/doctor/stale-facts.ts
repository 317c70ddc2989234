// Badges with a licence, a version or a toolchain typed in, that the package's file contradicts.

import { isRemote } from '../../core/urls.js'
import { recognise } from '../../model/catalog/recognise.js'
import type { StaticText } from '../../model/catalog/services/shields.js'
import { sortedJson } from '../../model/lock/lock.js'
import { assetId, slugify } from '../../model/manifest/asset-id.js'
import { templatesOf } from '../../model/manifest/entry-templates.js'
import { expandText } from '../../model/manifest/template.js'
import type { Fact } from '../../model/repository/ecosystem.js'
import { ECOSYSTEMS } from '../../model/repository/ecosystems.js'
import type { DocumentContext, KnownFact, Packages } from '../../model/repository/packages.js'
import { contextOf } from '../../pipeline/open/scope.js'
import { directoryOf, relativePath } from '../../platform/text/paths.js'
import { error, quote, tryOrUndefinedSync } from '../../platform/text/problem.js'
import { fieldsOfEntry, replaceEntry } from '../editor/entry-edits.js'
import { themingFor } from '../editor/row-style.js'
import { type PresetContext, toPreset } from '../editor/to-preset.js'
import type { Diagnosis } from './doctor.js'
import type { Finding, Fix } from './finding.js'
import type { Examination } from './open.js'
import type { ShownImage } from './shown-images.js'

/** The part of a badge's message that is out of date, and the template for what is true. */
interface Staleness {
  fact: Fact
  known: KnownFact
  typed: string
  filter?: string
}

const FAMILIES =
  /\b(MIT|Apache|BSD|[AL]?GPL|MPL|ISC|Unlicense|CC0|EPL|Zlib)(?![a-uw-z])(?:[\s_-]*(?:license)?[\s_-]*v?(\d))?/gi
const NUMBER = /\d+(?:\.\d+)*/

export async function staleFacts(
  project: Examination,
  { document, images }: Diagnosis,
): Promise<Finding[]> {
  const documentContext = contextOf(document, document.name)
  const findings: Finding[] = []
  for (const shown of images.filter(({ prominent }) => prominent)) {
    const words = typedWords(shown)
    const stale =
      words && (await staleness(words, await project.repositoryFiles.packages(), documentContext))
    // A badge that links to a branch speaks of that branch, such as an older line of releases.
    if (!stale || (stale.fact === 'version' && /\/tree\/\D*\d/.test(shown.href ?? ''))) continue
    const { known, typed } = stale
    const message = `This badge says ${quote(typed)}, and ${quote(known.field.file)} says ${quote(known.value)}. Take the value from that file.`
    const fix =
      project.project &&
      (await tieToFile(shown, words, stale, { project: project.project, documentContext }))
    findings.push({ problem: error('doctor/stale-fact', message, shown.place()), shown, fix })
  }
  return findings
}

function typedWords({ listed, urls: [url = ''] }: ShownImage): StaticText | undefined {
  const entry = listed?.entry
  if (entry && templatesOf(entry).some(([, text]) => text.includes('${'))) return undefined
  if (entry?.kind === 'badge') return { label: entry.badge.label, message: entry.badge.message }
  const found = recognise(url)
  return found?.preset === 'static' ? found : undefined
}

async function staleness(
  { label = '', message = '' }: StaticText,
  packages: Packages,
  documentContext: DocumentContext,
): Promise<Staleness | undefined> {
  const number = NUMBER.exec(message)?.[0] ?? ''
  if (/^licen[cs]e$/i.test(label)) {
    const known = await packages.fact('license', documentContext)
    return known && areOtherLicenses(message, known.value)
      ? { fact: 'license', known, typed: message }
      : undefined
  }
  if (/^version$/i.test(label) && /^v?\d+(?:\.\d+)+$/.test(message)) {
    const known = await packages.fact('version', documentContext)
    // A release tool fills in a placeholder such as 0.0.0-development.
    const isOther =
      known && /^(?!0\.0\.0)\d/.test(known.value) && !`${known.value}.`.startsWith(`${number}.`)
    return isOther ? { fact: 'version', known, typed: number } : undefined
  }
  const among = Object.keys(ECOSYSTEMS).filter((key) =>
    ECOSYSTEMS[key]?.toolchain?.labels.test(label),
  )
  // A bare number may be the version that the project is built with, and not the least.
  const isLeast =
    /^(?:(?:>=|≥) ?v?[\d.]+|v?[\d.]+\+)$/.test(message) ||
    (/^(?:msrv|min)/i.test(label) && message === number)
  const known = isLeast ? await packages.fact('toolchain', documentContext, among) : undefined
  const least = known && tryOrUndefinedSync(() => expandText('${value | least}', () => known.value))
  const short = (version: string): string => version.replace(/(?:\.0)+$/, '')
  const isOther = known && least && !`${short(least)}.`.startsWith(`${short(number)}.`)
  return isOther ? { fact: 'toolchain', known, typed: number, filter: ' | least' } : undefined
}

/** Only where both are known, and have no family and edition in common. */
function areOtherLicenses(...texts: [string, string]): boolean {
  const [a = [], b = []] = texts.map((text) => [...text.toUpperCase().matchAll(FAMILIES)])
  const agree = a.some(([, family, edition]) =>
    b.some(([, other, its]) => family === other && (!edition || !its || edition === its)),
  )
  return a.length > 0 && b.length > 0 && !agree
}

async function tieToFile(
  { listed }: ShownImage,
  { message = '' }: StaticText,
  { fact, known, typed, filter = '' }: Staleness,
  { project, documentContext }: Omit<PresetContext, 'options'>,
): Promise<Fix | undefined> {
  if (!listed) return undefined
  const { entry, row } = listed
  const source = { ...known.field, file: relativePath(project.request.root, known.field.file) }
  const isFree = (name: string): boolean =>
    sortedJson(project.manifest.values.get(name) ?? source) === sortedJson(source)
  const name = [slugify(`${directoryOf(source.file)} ${fact}`), `own-${fact}`].find(isFree)
  const fields =
    entry.kind === 'image'
      ? (await toPreset(fieldsOfEntry(entry), { project, documentContext, options: row.options }))
          ?.fields
      : fieldsOfEntry(entry)
  if (!name || !fields) return undefined

  const tied = (text: string): string => text.replace(typed, () => `\${${name}${filter}}`)
  const [family] = typed.match(FAMILIES) ?? [typed]
  const mentionsOld = (text = ''): boolean =>
    text.toLowerCase().includes(family.replace(/[\s_-].*/, '').toLowerCase())
  const alt =
    fields.alt &&
    (fields.alt.includes(typed) || !mentionsOld(fields.alt) ? tied(fields.alt) : 'License')
  const href =
    mentionsOld(fields.href) && isRemote(fields.href ?? '')
      ? fact === 'license'
        ? await project.repositoryFiles.licenseFile(documentContext.directory)
        : tied(fields.href ?? '')
      : fields.href
  const words = fields.badge ? { id: assetId(entry) } : { message: tied(message) }
  const section = { entries: row.entries, options: project.manifest.options }
  return {
    says: `Tied ${quote(typed)} to ${quote(source.file)}, which says ${quote(known.value)}.`,
    edits: [
      replaceEntry(entry, { ...fields, ...words, alt, href }),
      ...(fields.badge ? [{ at: [...entry.path, 'badge'], set: { message: tied(message) } }] : []),
      { at: ['values'], set: { [name]: source } },
      ...themingFor(project.manifest, section),
    ],
  }
}
