// A badge with a licence, a version or a toolchain typed in, that the package's file contradicts.

import { isRemote } from '../../../core/urls.js'
import { recognise } from '../../../model/catalog/recognise.js'
import type { StaticText } from '../../../model/catalog/services/shields.js'
import { sortedJson } from '../../../model/lock/lock.js'
import { assetId, slugify } from '../../../model/manifest/asset-id.js'
import { templatesOf } from '../../../model/manifest/entry-templates.js'
import { expandText } from '../../../model/manifest/template.js'
import type { Fact } from '../../../model/repository/ecosystem.js'
import type { DocumentContext, KnownFact, Packages } from '../../../model/repository/packages.js'
import { directoryOf, relativePath } from '../../../platform/text/paths.js'
import { quote, tryOrUndefinedSync } from '../../../platform/text/problem.js'
import { fieldsOfEntry, replaceEntry } from '../../editor/entry-edits.js'
import { themingFor } from '../../editor/row-style.js'
import { type PresetContext, toPreset } from '../../editor/to-preset.js'
import type { Fix, Page, Rule } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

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

export const staleFact: Rule = {
  code: 'doctor/stale-fact',
  description: 'The package’s file contradicts a typed licence, version or least toolchain.',
  fixDescription: 'Makes the badge take its value from that file.',
  needs: 'package-files',

  async check(image, page) {
    const stale = await findStale(image, page)
    return (
      stale &&
      `This badge says ${quote(stale.typed)}, and ${quote(stale.known.field.file)} says ${quote(stale.known.value)}. Take the value from that file.`
    )
  },

  async fix(image, page) {
    const { project, context } = page
    const [words, stale] = [typedWords(image), await findStale(image, page)]
    if (!project || !words || !stale || isShownInOtherFolders(image, page)) return undefined
    return followFile(image, words, stale, { project, documentContext: context })
  },
}

async function findStale(
  image: ShownImage,
  { repositoryFiles, context }: Page,
): Promise<Staleness | undefined> {
  const words = image.prominent ? typedWords(image) : undefined
  const stale = words && (await staleness(words, await repositoryFiles.packages(), context))
  // A badge that links to a branch speaks of that branch, such as an older line of releases.
  return stale?.fact === 'version' && /\/tree\/\D*\d/.test(image.href ?? '') ? undefined : stale
}

/** An entry that several packages show cannot follow the file of one. */
function isShownInOtherFolders({ listed }: ShownImage, { project, context }: Page): boolean {
  return (project?.documents ?? []).some(
    ({ name, sections }) =>
      directoryOf(name) !== context.directory &&
      sections.some(({ entries }) => entries === listed?.row.entries),
  )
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
  const { ECOSYSTEMS } = await import('../../../model/repository/ecosystems.js')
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

async function followFile(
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
    summary: `The badge said ${quote(typed)}, but ${quote(source.file)} says ${quote(known.value)}. It now follows that file.`,
    edits: [
      replaceEntry(entry, { ...fields, ...words, alt, href }),
      ...(fields.badge ? [{ at: [...entry.path, 'badge'], set: { message: tied(message) } }] : []),
      { at: ['values'], set: { [name]: source } },
      ...themingFor(project.manifest, section),
    ],
  }
}
